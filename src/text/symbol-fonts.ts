/**
 * In these fonts a byte is the number of a glyph. Each table has a character for every byte from
 * 0x20 on, 32 to a row. Where Unicode's exact match is in few fonts, a common look-alike stands in.
 */

/** Marks a byte for which the font has no glyph, or one that Unicode lacks. */
const NO_GLYPH = '·';
const UNKNOWN_GLYPH = '▫';
const EMPTY_ROW = NO_GLYPH.repeat(32);

const SYMBOL = [
  ' !∀#∃%&∋()∗+,−./0123456789:;<=>?',
  '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_',
  '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼·',
  // The font has nothing here. Word processors leave their own bullets, dashes and quotes in it.
  '··‚ƒ„…†‡·‰·‹·····‘’“”•–—·™·›····',
  '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵',
  'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓',
  '◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪·⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭·',
];

const WINGDINGS = [
  ' ✏✂✁👓🔔📖🕯☎✆✉🖃📪📫📬📭📁📂📄🗏🗐🗄⌛⌨🖱🖲💻🖴💾🖬✇✍',
  '🖎✌👌👍👎☜☞☝☟🖐☺😐☹💣☠⚐⚑✈☼💧❄✝✞✝✠✡☪☯ॐ☸♈♉',
  '♊♋♌♍♎♏♐♑♒♓&&●❍■□◻❑❒⬧⧫◆❖⬥⌧⮹⌘❀✿❝❞·',
  '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿❧❧❧❧☙☙❦❦∙•',
  '▪○○○◉◎❍▪◻▲✦★✶✴✹✵⌖⌖⟡⌑⯑✪✰🕐🕑🕒🕓🕔🕕🕖🕗🕘',
  '🕙🕚🕛↲↳↰↱⬑⬏⬐⬎✤✤❧❧❧❧☙☙❦❦⌫⌦⮜➢⮝⮟⮈➲⮉⮋←',
  '→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑⊞',
];

const WINGDINGS_2 = [
  ' 🖊🖋🖌🖍✄✀☎✆🗅🗆🗇🗈🗉🗊🗋🗌🗍📋🗑🗔🖵🖶🖷🖸🖭🖯🖱👍👎🖘🖙',
  '☚☛👈👉☜☞☚☛☝☟☝☟👆👇🖐✗✓☒☑☒☒⊗⊗⦸⦸&&&&‽‽‽',
  '‽❧❧❧❧☙☙❦❦⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿·',
  '☉○☽☾⸿✝✝🕜🕝🕞🕟🕠🕡🕢🕣🕤🕥🕦🕧❖❖⋅•⦁●○○○⊙⦿▪▪',
  '◾■□□□□▣▣▣▣⬩⬩⬥◆◇◈◈◈◈⬪⬪⬧⧫◊◈◖◗⯊⯋◼◆⬟',
  '⯂⬣⬢⯃⯄++✚✚✚✚✚✕✕✕✖✖✖✖✱✱✱✱✱✱✲✲✱✱✱✱✳',
  '✳✳✳✳▲▲✦✦★★✶✶✷✴✹✹✦✯✶✹✦✧※⁂········',
];

const WINGDINGS_3 = [
  ' ←→↑↓↖↗↙↘⇤⇥⤒⤓↖↘⇞⇟↔↕⇠⇢⇡⇣↯↲↳↰↱⬑⬏⬐⬎',
  '↵↳⏎↪⇆⇅↹⇅⇇⇉⇈⇊↩↪↶↷↻↺⎋⌤⌃⌥␣⍽⇪⇪⇦⇨⇦⇨⇦⇨',
  '⇦⇨⇦⇨⇦⇨←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷◣◢◤◥◂▸▴·',
  '▾▲▼◀▶⮜➤⮝⮟←→↑↓←→↑↓←→↑↓←→↑↓←→↑↓←→↑',
  '↓←→↑↓←→↑↓⬅➡⬆⬇⬅➡⬆⬇⬅➡➡➡➡➡⬅➡⬆⬇⬅➡⬆⬇⬅',
  '➡⬆⬇⬅➡⬆⬇⬅➡⬆⬇⬅➡⬆⬇⬅➡⬆⬇←→↑↓←→↑↓←→↑↓←',
  '→↑↓◀▶▲▼·························',
];

const WEBDINGS = [
  ' 🕷🕸🕲🕶🏆🎖🖇🗨🗩🗰🗱🌶🎗▞🙼▁□❐◀▶▲▼⏪⏩⏮⏭⏸⏹⏺🗚🗳',
  '🛠🏗🏘🏙🏚🏜🏭🏛🏠🏖🏝🛣🔍🏔👁👂🏞🏕🛤🏟🛳📢📢🔊🔈🎔💐🗬🙽💭🗪🗫',
  '↩✔🚲□🛡📦🚒■🚑ℹ🛩🛰✦🕴●🚤🚔↻✕❓🚆🚇🚍⛳🚫⛔🚭🗮|🗯⚡·',
  '🚹🚺🛉🛊🚼👽🏋⛷🏂🏌🏊🏄🏍🏎🚘📈🛢💰🏷💳👪🗡🗢🗣✯🖄🖅🖃🖆🖹🖺🖻',
  '🕵🕰🖽🖾📋🗒🗓📖📚🗞🗟🗃🗂🖼🎭♫🎹🎙🎧💿🎞📷🎟🎬📽📹📾📻🎚🎛📺💻',
  '🖥🖦🖧🕹🎮🕻🕼📟📱☎🖨🖩📁💾🗜🔒🔓🗝📥📤🕳☀🌤🌥🌦☁🌨🌧🌩🌪🌬🌫',
  '🌜🌡🛋🛏🍽🍸🛎🛍Ⓟ♿△📌🎓🗤🗥🗦🗧✈🐿🐦🐟🐕🐈🚀🚀🚀🚀🗺🌍🌏🌎🕊',
];

const ZAPF_DINGBATS = [
  ' ✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟',
  '✠✡✢✣✤✥✦✧★✩✪✫✬✭✮✯✰✱✲✳✴✵✶✷✸✹✺✻✼✽✾✿',
  '❀❁❂❃❄❅❆❇❈❉❊❋●❍■❏❐❑❒▲▼◆❖◗❘❙❚❛❜❝❞·',
  '❨❩❪❫❬❭❮❯❰❱❲❳❴❵··················',
  '·❡❢❣❤❥❦❧♣♦♥♠①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿',
  '➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔→↔↕➘➙➚➛➜➝➞➟',
  '➠➡➢➣➤➥➦➧➨➩➪➫➬➭➮➯·➱➲➳➴➵➶➷➸➹➺➻➼➽➾·',
];

/** The parts of window frames and controls. */
const MARLETT = [' ···············▁□❐◀▶▲▼▾▸▾······', EMPTY_ROW, '·✓✓┌┘┌┘■••◜◞◜◞●◢◢▭✕?▲▼↕◀◣◣······'];

/** What Equation Editor needs beyond Symbol. */
const MT_EXTRA = [
  ' ··`^~······················◁·▷·',
  '···∐ƛ····∩·…⋯⋮⋰⋱·∵···∪··········',
  '·↦↕⇕··≻·ℏ···ℓ∓·∘≺·→··←·↔···⏟⏟⏟··',
];

/** By the face's name in lower case, without spaces. */
const FONTS: readonly [RegExp, string[]][] = [
  [/^(symbol(mt|ps|propbt)?|standardsymbols(l|ps))$/, SYMBOL],
  [/^wingdings1?$/, WINGDINGS],
  [/^wingdings2$/, WINGDINGS_2],
  [/^wingdings3$/, WINGDINGS_3],
  [/^webdings$/, WEBDINGS],
  [/^((itc)?(zapf)?dingbats(bt|itc)?|monotypesorts)$/, ZAPF_DINGBATS],
  [/^marlett$/, MARLETT],
  [/^mtextra$/, MT_EXTRA],
];

/** Reads text set in a font of symbols as Unicode. Undefined for any other font. */
export function symbolFontDecoder(faceName: string): ((bytes: Uint8Array) => string) | undefined {
  const name = faceName.toLowerCase().replace(/[\s_-]/g, '');
  const rows = FONTS.find(([pattern]) => pattern.test(name))?.[1];
  if (!rows) return undefined;
  const glyphs = [...rows.join('').replaceAll(NO_GLYPH, UNKNOWN_GLYPH)];
  return (bytes) => {
    let text = '';
    for (const byte of bytes) {
      text += byte < 0x20 ? String.fromCharCode(byte) : (glyphs[byte - 0x20] ?? UNKNOWN_GLYPH);
    }
    return text;
  };
}
