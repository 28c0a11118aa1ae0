/** The languages that share a script, each with the short words that fill its manuals. */

interface Vocabulary {
  /** ISO 639-3, as franc names the language. Absent where franc does not know it. */
  code?: string;
  words: string;
}

export type Vocabularies = Readonly<Record<string, Vocabulary>>;

export const LATIN: Vocabularies = {
  en: {
    code: 'eng',
    words:
      'the of and to is in for you that this with are be on it or can by not from an as if will your when which use how',
  },
  de: {
    code: 'deu',
    words:
      'der die das und ist sie den von zu mit nicht ein eine auf für wird werden im in des oder wenn dem können um auch aus einen sich',
  },
  fr: {
    code: 'fra',
    words:
      'le la les de des du et est un une pour dans vous que qui sur pas en ce par au ou ne avec être si cette sont à',
  },
  es: {
    code: 'spa',
    words:
      'el la los las de del y en que es un una para por con se no al como puede este esta si su lo más está son hay',
  },
  pt: {
    code: 'por',
    words:
      'o os as de do da dos das em que um uma para por com se não ao no na é pode ou como ser este são foi você',
  },
  it: {
    code: 'ita',
    words:
      'il la le di del della che è un una per con non in si da dei nel sono al gli questo essere se come alla può viene delle',
  },
  ca: {
    code: 'cat',
    words:
      'el la els les de del que és un una per amb no en al es aquest aquesta si pot com més dels als són ha quan hi està',
  },
  nl: {
    code: 'nld',
    words:
      'de het een van en is in op te voor met niet dat die wordt worden als om aan kunt zijn deze naar of door bij kan dit ook',
  },
  af: {
    code: 'afr',
    words:
      'die van en is in op te vir met nie dat wat word as om aan kan hierdie na of deur by dit ook moet sal jy wees het',
  },
  sv: {
    code: 'swe',
    words:
      'och att är en ett som för på med av till inte den det om du kan har ska eller från när de vid denna detta också inga ut',
  },
  da: {
    code: 'dan',
    words:
      'og at er en et som for på med af til ikke den det hvis du kan har skal eller fra når der ved denne dette blev efter ud',
  },
  nb: {
    code: 'nob',
    words:
      'og å er en et som for på med av til ikke den det hvis du kan har skal eller fra når ut ved denne dette ble etter inn',
  },
  is: {
    words:
      'og að er á í sem fyrir með af til ekki það ef þú við eða frá þegar um eru þetta hægt skal vera þessi sé úr var hvort',
  },
  fi: {
    code: 'fin',
    words:
      'ja on ei että tai jos kun se voit voi ovat ole tämä joka sen myös kanssa jotka tämän kuin vain mutta olla sitten niin onko valitse jälkeen tiedosto',
  },
  et: {
    code: 'ekk',
    words:
      'ja on ei et või kui see saab mis ka ole kas selle oma seda mida siis ning kuid ainult jaoks olla peab pole kõik saa tuleb vahel faili',
  },
  eu: {
    words:
      'eta da ez du bat edo dira ezin izan behar den hau ere baina dago duen ditu egin gabe baino bada honek beste diren nahi dagoen bere zure guztiak',
  },
  id: {
    code: 'ind',
    words:
      'yang dan di untuk dengan ini tidak dari dalam akan pada ke atau anda dapat adalah jika itu bisa oleh sebagai saat ada telah harus sebuah bila juga secara',
  },
  pl: {
    code: 'pol',
    words:
      'w z na się nie do jest że to lub dla jak po od przez są może aby oraz tego być czy jeśli można który które tylko przy za',
  },
  cs: {
    code: 'ces',
    words:
      'v na se je pro nebo že to do jako při jsou být pokud není lze ze který které této tento může jen také bude po má nelze když',
  },
  sk: {
    code: 'slk',
    words:
      'v na sa je pre alebo že to do ako pri sú byť ak nie možno zo ktorý ktoré tejto tento môže len tiež bude po má či keď',
  },
  sl: {
    code: 'slv',
    words:
      'v na se je za ali da in ki kot pri so biti če ni lahko iz ne to tudi samo bo po naj ko med mogoče kjer z',
  },
  hr: {
    code: 'hrv',
    words:
      'u na se je za ili da od koji kao pri su biti ako nije može iz ne to će samo koja koje li kada sa što treba nakon',
  },
  hu: {
    code: 'hun',
    words:
      'az és hogy nem egy van ha vagy meg is ez el be ki csak lehet kell nincs mint akkor amely között után ezt minden már által esetén lesz',
  },
  ro: {
    code: 'ron',
    words:
      'de în şi și la cu nu un este pentru să se din care pe sau că fi poate dacă sunt acest această ale al fost când mai prin',
  },
  sq: {
    code: 'als',
    words:
      'të në për një me dhe nuk që është së nga ose duhet mund do nëse ky kjo janë ka tek si kur më pa këtë jo gjatë apo',
  },
  tr: {
    code: 'tur',
    words:
      've bir bu için ile olarak veya değil da de daha olan gibi çok en sonra her ise yok kadar tüm ya ancak önce var olup göre zaman dosya',
  },
  lt: {
    code: 'lit',
    words:
      'ir yra ar su kad į iš jei arba kaip būti tik kai šis gali turi nėra po per tai bus prie kuris apie nuo bet reikia galima iki',
  },
  lv: {
    code: 'lvs',
    words:
      'un ir ar vai uz no lai ja kas par nav kā var šo tiek tikai kad šis būt pēc to tiks līdz bet nevar pie ko tas starp',
  },
  vi: {
    code: 'vie',
    words:
      'và của là có không các được cho trong một này để với khi thể bạn những sẽ đã từ hay nếu vào tin cần dùng trên hoặc phải',
  },
};

export const CYRILLIC: Vocabularies = {
  ru: {
    code: 'rus',
    words:
      'и в на не с для по что это или как из при если к от чтобы быть можно может только его все будет был нет этот также есть',
  },
  uk: {
    code: 'ukr',
    words:
      'і в на не з для та що це або як із при якщо до від щоб бути можна може лише його у буде чи є цей також які',
  },
  be: {
    code: 'bel',
    words:
      'і ў на не з для па што гэта або як ці пры калі да ад каб быць можна можа толькі яго у будзе няма ёсць гэты таксама які',
  },
  bg: {
    code: 'bul',
    words:
      'и в на не с за да се е или като от при ако към че са това може само ще този бъде във със който които трябва дали',
  },
  mk: {
    code: 'mkd',
    words:
      'и во на не со за да се е или како од при ако кон дека го ова може само ќе овој биде ја ги кој кои треба дали',
  },
  sr: {
    code: 'srp',
    words:
      'и у на не са за да се је или као од при ако из што су ово може само ће овај бити није ли који које треба када',
  },
};

export const ARABIC: Vocabularies = {
  ar: {
    code: 'arb',
    words: 'في من على إلى أن أو هذا التي لا عن مع إذا ثم يمكن هذه الذي ما عند غير كان',
  },
  // In code page 1256, Persian is written with the Arabic forms of yeh and kaf.
  fa: { code: 'pes', words: 'در از به را که كه این اين است با برای براي یا يا شود یک يك می مي آن' },
  ur: {
    code: 'urd',
    words: 'کے کی میں ميں ہے کو سے اور کا نہیں نہيں پر یہ ہیں ہيں آپ کریں کريں لیے ہو',
  },
};

/** Only the words that set the two written forms apart. */
export const NORWEGIAN: Vocabularies = {
  nb: {
    words:
      'ikke en et fra hva hvis hvor hvordan hvilken bare de dem disse noen noe være ble hver velg velger viser bruker brukes vises åpne uten flere',
  },
  nn: {
    words:
      'ikkje ein eit frå kva viss kvar korleis berre dei desse nokon noko vere vera vart vert vel brukar opne utan fleire òg',
  },
};
