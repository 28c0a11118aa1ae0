/** The handbook's text, in the order of `LANGUAGES`. Stars mark bold; `~` is a soft hyphen. */

export const LANGUAGES = ['en', 'de', 'ja', 'ar'];

export const WORDS = {
  handbook: ['Lighthouse handbook', 'Leuchtturm-Handbuch', '灯台ハンドブック', 'دليل المنارة'],
  welcome: [
    'Welcome to the rock. The light must burn from *sunset to sunrise*, whatever the weather. This hand~book shows a new keeper how to tend it, and how to speak to the ships that pass.',
    'Willkommen auf dem Felsen. Das Feuer muss von *Sonnen~unter~gang bis Sonnen~auf~gang* brennen, bei jedem Wetter. Dieses Hand~buch zeigt neuen Leucht~turm~wärtern, wie man es pflegt und wie man sich mit den Schiffen verständigt.',
    'この岩礁へようこそ。灯火はどんな天候でも*日没から日の出まで*ともし続けます。このハンドブックでは、灯火の手入れと、行き交う船への合図の方法を紹介します。',
    'مرحبًا بك على الصخرة. يجب أن يبقى الضوء مشتعلًا *من الغروب إلى الشروق* مهما كان الطقس. يشرح هذا الدليل للحارس الجديد كيف يعتني به وكيف يخاطب السفن العابرة.',
  ],
  light: ['The light', 'Das Leuchtfeuer', '灯火', 'الضوء'],
  signals: ['Signals', 'Signale', '信号', 'الإشارات'],

  rhythms: ['Light rhythms', 'Kennungen', '灯質', 'إيقاعات الضوء'],
  rhythmsLead: [
    'Ships tell one light from another by its rhythm.',
    'Schiffe erkennen ein Feuer an seinem Takt.',
    '船は光り方のリズムで灯台を見分けます。',
    'تميّز السفن كل منارة بإيقاع ضوئها.',
  ],
  flashing: ['Flashing', 'Blitzfeuer', '閃光', 'وامض'],
  flashingText: [
    'More dark than light. Ours shows *two flashes* every four seconds.',
    'Länger dunkel als hell. Unseres zeigt *zwei Blitze* alle vier Sekunden.',
    '暗い時間のほうが長い光です。この灯台は4秒ごとに*2回*光ります。',
    'الظلام أطول من الضوء. تُظهر منارتنا *ومضتين* كل أربع ثوانٍ.',
  ],
  isophase: ['Isophase', 'Gleichtakt', '等明暗光', 'متساوي الطور'],
  isophaseText: [
    'Light and dark last *equally long*, as on the harbour wall.',
    'Hell und dunkel dauern *gleich lang*, wie auf der Hafen~mole.',
    '明るい時間と暗い時間が*同じ長さ*です。防波堤の灯がその例です。',
    'للضوء والظلام *المدة نفسها*، كما على حاجز الميناء.',
  ],
  occulting: ['Occulting', 'Unterbrochen', '明暗光', 'محتجب'],
  occultingText: [
    'More light than dark. It marks the *reef* to the north.',
    'Länger hell als dunkel. Es bezeichnet das *Riff* im Norden.',
    '明るい時間のほうが長い光です。北の*暗礁*を示します。',
    'الضوء أطول من الظلام. يدل على *الشعاب* في الشمال.',
  ],
  lens: ['The lens', 'Die Linse', 'レンズ', 'العدسة'],
  lensText: [
    'The lamp itself never goes out. A ring of prisms gathers its light into a beam and turns around it, so a ship sees a *flash* each time the beam sweeps past.\n\nKeep the curtains drawn by day: the lens gathers sun~light just as well.',
    'Die Lampe selbst erlischt nie. Ein Prismen~kranz bündelt ihr Licht und dreht sich um sie; ein Schiff sieht einen *Blitz*, sooft der Strahl vorbei~streicht.\n\nTagsüber bleiben die Vorhänge zu: Die Linse bündelt auch das Sonnen~licht.',
    'ランプそのものは消えません。プリズムの輪が光を束ねて回転するため、光線が通り過ぎるたびに船からは*閃光*に見えます。\n\n日中はカーテンを閉めてください。レンズは日光も集めてしまいます。',
    'المصباح نفسه لا ينطفئ. تجمع حلقة من المناشير ضوءه في حزمة وتدور حوله، فترى السفينة *ومضة* كلما مرّت بها الحزمة.\n\nأبقِ الستائر مسدلة نهارًا، فالعدسة تجمع ضوء الشمس أيضًا.',
  ],

  day: ["A keeper's day", 'Der Tag des Wärters', '灯台守の一日', 'يوم الحارس'],
  dayLead: [
    'Four duties, from dawn to the night watch.',
    'Vier Pflichten, vom Morgen~grauen bis zur Nacht~wache.',
    '夜明けから夜の当直まで、四つの仕事があります。',
    'أربع مهام، من الفجر إلى مناوبة الليل.',
  ],
  dawn: ['Dawn', 'Morgengrauen', '夜明け', 'الفجر'],
  dawnText: [
    'Put out the lamp and draw the curtains. Write the *hours burned* in the logbook.',
    'Lampe löschen, Vorhänge schließen. Die *Brenn~dauer* ins Logbuch eintragen.',
    'ランプを消してカーテンを閉めます。*点灯時間*を日誌に記入します。',
    'أطفئ المصباح وأسدل الستائر. دوّن *ساعات التشغيل* في السجل.',
  ],
  noon: ['Noon', 'Mittag', '正午', 'الظهر'],
  noonText: [
    'Wash the salt from the panes, and polish every prism with a *dry linen cloth*.',
    'Das Salz von den Scheiben waschen und jedes Prisma mit einem *trockenen Leinen~tuch* polieren.',
    '窓の塩を洗い落とし、*乾いた麻布*でプリズムを一つずつ磨きます。',
    'اغسل الملح عن الزجاج، ولمّع كل منشور *بقطعة كتان جافة*.',
  ],
  dusk: ['Dusk', 'Dämmerung', '夕暮れ', 'الغسق'],
  duskText: [
    'Light the lamp at sunset, then time *ten turns* of the lens against the clock.',
    'Bei Sonnen~unter~gang die Lampe zünden, dann *zehn Umdrehungen* der Linse mit der Uhr prüfen.',
    '日没に点灯し、レンズが*10回転*する時間を時計で確かめます。',
    'أشعل المصباح عند الغروب، ثم قِس زمن *عشر دورات* للعدسة.',
  ],
  night: ['Night', 'Nacht', '夜', 'الليل'],
  nightText: [
    'Wind the clockwork *every two hours*, and watch the horizon for fog.',
    'Das Uhrwerk *alle zwei Stunden* aufziehen und am Horizont auf Nebel achten.',
    '*2時間ごと*に回転装置を巻き上げ、水平線の霧を見張ります。',
    'عبّئ آلة الدوران *كل ساعتين*، وراقب الأفق تحسبًا للضباب.',
  ],

  flagsAndFog: ['Flags and fog', 'Flaggen und Nebel', '旗と霧', 'الأعلام والضباب'],
  flagsLead: [
    'What to hoist by day, and what to sound in fog.',
    'Was am Tag gesetzt wird und was bei Nebel ertönt.',
    '昼に掲げる旗と、霧のときに鳴らす音です。',
    'ما يُرفع نهارًا، وما يُطلق في الضباب.',
  ],
  flagsHint: [
    'Point at a flag, or tap it, to see what it means.',
    'Zeigen oder tippen Sie auf eine Flagge, um ihre Bedeutung zu sehen.',
    '旗にポインターを合わせるかタップすると、意味が表示されます。',
    'أشِر إلى علم أو المسه لتعرف معناه.',
  ],
  U: [
    'U: danger lies ahead of you',
    'U: Sie steuern auf eine Gefahr zu',
    'U：危険に向かっている',
    'U: أنت تتجه نحو خطر',
  ],
  K: [
    'K: I want to speak with you',
    'K: Ich möchte mit Ihnen sprechen',
    'K：通信したい',
    'K: أرغب في الاتصال بك',
  ],
  O: ['O: someone is overboard', 'O: Mensch über Bord', 'O：人が海に落ちた', 'O: سقط شخص في البحر'],
  V: ['V: I need help', 'V: Ich brauche Hilfe', 'V：援助を求む', 'V: أحتاج إلى مساعدة'],
  W: [
    'W: I need a doctor',
    'W: Ich brauche ärztliche Hilfe',
    'W：医療の援助を求む',
    'W: أحتاج إلى طبيب',
  ],
  horn: ['The foghorn', 'Das Nebelhorn', '霧笛', 'بوق الضباب'],
  hornText: [
    'When the headland fades from sight, sound *two blasts* every minute.',
    'Verschwindet die Land~spitze im Nebel, jede Minute *zwei Töne* geben.',
    '岬が見えなくなったら、1分ごとに*2回*鳴らします。',
    'إذا اختفى رأس اليابسة عن النظر فأطلق *نفختين* كل دقيقة.',
  ],
  bell: ['The bell', 'Die Glocke', '霧鐘', 'الجرس'],
  bellText: [
    'If the horn fails, strike the bell by hand *every ten seconds*.',
    'Fällt das Horn aus, die Glocke *alle zehn Sekunden* von Hand schlagen.',
    '霧笛が故障したら、*10秒ごと*に手で鐘を打ちます。',
    'إذا تعطل البوق فاقرع الجرس بيدك *كل عشر ثوانٍ*.',
  ],
  logbook: ['Read the logbook', 'Das Logbuch lesen', '日誌を読む', 'اقرأ السجل'],
  album: ['Open the album', 'Das Album öffnen', 'アルバムを開く', 'افتح الألبوم'],
};

export type Phrase = keyof typeof WORDS;
