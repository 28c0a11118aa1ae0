/** The same few sentences of a manual in many languages, model-written, each with its code page. */
export const PROSE: readonly [language: string, encoding: string, text: string][] = [
  [
    'en',
    'windows-1252',
    'To save a document, choose “Save” from the File menu. If the file does not have a name yet, you can type one in the box. The program asks before it replaces a file that is already on the disk.',
  ],
  [
    'de',
    'windows-1252',
    'Um ein Dokument zu speichern, wählen Sie den Befehl im Menü Datei. Wenn die Datei noch keinen Namen hat, können Sie ihn in das Feld eingeben. Das Programm fragt, bevor eine größere Datei überschrieben wird.',
  ],
  [
    'fr',
    'windows-1252',
    'Pour enregistrer un document, choisissez la commande dans le menu Fichier. Si le fichier n’a pas encore de nom, vous pouvez le taper dans la boîte. Le programme vous prévient avant de remplacer un fichier qui existe déjà.',
  ],
  [
    'es',
    'windows-1252',
    'Para guardar un documento, elija la opción en el menú Archivo. Si el archivo todavía no tiene nombre, puede escribirlo en el cuadro. El programa pregunta antes de sustituir los archivos que ya están en el disco.',
  ],
  [
    'it',
    'windows-1252',
    'Per salvare un documento, scegliere il comando dal menu File. Se il file non ha ancora un nome, è possibile scriverlo nella casella. Il programma chiede conferma prima di sostituire un file che si trova già sul disco.',
  ],
  [
    'pt',
    'windows-1252',
    'Para guardar um documento, escolha a opção no menu Arquivo. Se o arquivo ainda não tem nome, você pode escrevê-lo na caixa. O programa pede confirmação antes de substituir os arquivos que já estão no disco.',
  ],
  [
    'nl',
    'windows-1252',
    'Kies de opdracht in het menu Bestand om een document op te slaan. Als het bestand nog geen naam heeft, kunt u er één in het vak typen. Het programma vraagt om bevestiging voordat een bestand op de schijf wordt vervangen.',
  ],
  [
    'sv',
    'windows-1252',
    'Välj kommandot på menyn Arkiv för att spara ett dokument. Om filen inte har något namn kan du skriva ett i rutan. Programmet frågar innan det ersätter en fil som redan är sparad på disken.',
  ],
  [
    'fi',
    'windows-1252',
    'Kun haluat tallentaa asiakirjan, valitse komento valikosta. Jos tiedostolla ei vielä ole nimeä, voit kirjoittaa sen ruutuun. Ohjelma kysyy ennen kuin se korvaa tiedoston, joka on jo levyllä.',
  ],
  [
    'pl',
    'windows-1250',
    'Aby zapisać dokument, wybierz polecenie z menu Plik. Jeśli plik nie ma jeszcze nazwy, można ją wpisać w polu. Program pyta o zgodę, zanim zastąpi plik, który już znajduje się na dysku.',
  ],
  [
    'cs',
    'windows-1250',
    'Chcete-li uložit dokument, zvolte příkaz v nabídce Soubor. Pokud soubor ještě nemá název, lze jej napsat do pole. Program se zeptá, než přepíše soubor, který už je na disku, nebo když není dost místa.',
  ],
  [
    'hu',
    'windows-1250',
    'A dokumentum mentéséhez válassza ki az első parancsot a Fájl menüből. Ha a fájlnak még nincs neve, akkor be kell írni egy nevet a mezőbe. A program a művelet előtt megkérdezi, hogy felülírja-e a már meglévő fájlt.',
  ],
  [
    'hr',
    'windows-1250',
    'Da biste spremili dokument, odaberite naredbu u izborniku. Ako datoteka još nema naziv, možete ga upisati u označeni okvir. Program će pitati prije nego što zamijeni postojeću datoteku koja je već na tvrdom disku ili će prekinuti učitavanje.',
  ],
  [
    'ro',
    'windows-1250',
    'Pentru a salva un document, alegeţi comanda din meniul Fişier. Dacă fişierul nu are încă un nume, puteţi să îl scrieţi în casetă. Programul întreabă înainte de a înlocui un fişier care există deja pe disc.',
  ],
  [
    'tr',
    'windows-1254',
    'Bir belgeyi kaydetmek için Dosya menüsünden komutu seçin. Dosyanın henüz bir adı yok ise kutuya yazabilirsiniz. Program, diskte var olan bir dosyayı değiştirmeden önce bu işlem için onayınızı ister.',
  ],
  [
    'lt',
    'windows-1257',
    'Jei norite įrašyti dokumentą, pasirinkite komandą iš meniu. Kai failas dar neturi vardo, jį galima įvesti į langelį. Programa paklausia prieš pakeisdama failą, kuris jau yra diske, ir praneša apie klaidų priežastis.',
  ],
  [
    'ru',
    'windows-1251',
    'Чтобы сохранить документ, выберите команду в меню «Файл». Если у файла ещё нет имени, его можно ввести в поле. Программа спросит, прежде чем заменить файл, который уже есть на диске.',
  ],
  [
    'uk',
    'windows-1251',
    'Щоб зберегти документ, виберіть команду в меню «Файл». Якщо файл ще не має назви, її можна ввести у поле. Програма запитає, перш ніж замінити файл, що вже є на диску.',
  ],
  [
    'bg',
    'windows-1251',
    'За да запишете документ, изберете командата от менюто. Ако файлът още няма име, може да го въведете в полето. Програмата ще попита, преди да замени файл, който вече е на диска.',
  ],
  [
    'el',
    'windows-1253',
    'Για να αποθηκεύσετε ένα έγγραφο, επιλέξτε την εντολή από το μενού. Αν το αρχείο δεν έχει ακόμη όνομα, γράψτε το στο πλαίσιο.',
  ],
  [
    'he',
    'windows-1255',
    'כדי לשמור מסמך, בחר בפקודה מתפריט קובץ. אם לקובץ אין עדיין שם, אפשר להקליד אותו בתיבה.',
  ],
  [
    'ar',
    'windows-1256',
    'لحفظ المستند، اختر الأمر من قائمة ملف. إذا لم يكن للملف اسم، يمكن أن تكتبه في المربع ثم تنقر على الزر.',
  ],
  ['th', 'windows-874', 'หากต้องการบันทึกเอกสาร ให้เลือกคำสั่งจากเมนูแฟ้ม ถ้าแฟ้มยังไม่มีชื่อ ให้พิมพ์ชื่อลงในช่อง'],
  [
    'ja',
    'shift_jis',
    '文書を保存するには、[ファイル] メニューのコマンドを選びます。名前がまだないときは、表示されたボックスに入力してください。',
  ],
  [
    'ko',
    'euc-kr',
    '문서를 저장하려면 파일 메뉴에서 명령을 선택하십시오. 파일에 아직 이름이 없으면 상자에 이름을 입력할 수 있습니다.',
  ],
  [
    'zh-CN',
    'gbk',
    '要保存文档，请从“文件”菜单中选择命令。如果这个文件还没有名称，可以在框中输入。程序在替换已有文件之前会先询问。',
  ],
  [
    'zh-TW',
    'big5',
    '要儲存文件，請從「檔案」功能表中選擇指令。如果這個檔案還沒有名稱，可以在方塊中輸入。程式在取代現有檔案之前會先詢問。',
  ],
];

export function proseIn(language: string): string {
  const text = PROSE.find(([tag]) => tag === language)?.[2];
  if (text === undefined) throw new Error(`There is no sample in ${language}.`);
  return text;
}
