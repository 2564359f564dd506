// The fonts that the hosted folder has for scripts that the engine's own lack. The build copies them by this list.

export interface FontPack {
  /** The end of its name: Noto Sans Thai is `Thai`. */
  name: string;
  letters: RegExp;
  isEastAsian?: true;
}

const SCRIPTS = [
  ...[
    "Bengali",
    "Devanagari",
    "Gujarati",
    "Gurmukhi",
    "Kannada",
    "Malayalam",
    "Oriya",
    "Sinhala",
    "Tamil",
    "Telugu",
  ],
  ...["Ethiopic", "Khmer", "Lao", "Myanmar", "Thaana", "Thai"],
];
/** Han characters, and the punctuation and wide forms that go with them. */
const HAN = "\\p{scx=Han}\\u3000-\\u303f\\uff00-\\uffef";

export const FONT_PACKS: FontPack[] = [
  ...SCRIPTS.map((name) => ({ name, letters: new RegExp(`\\p{scx=${name}}`, "u") })),
  { name: "SC", letters: new RegExp(`[${HAN}]`, "u"), isEastAsian: true },
  { name: "TC", letters: new RegExp(`[${HAN}\\p{sc=Bopomofo}]`, "u"), isEastAsian: true },
  { name: "JP", letters: new RegExp(`[${HAN}\\p{scx=Hiragana}\\p{scx=Katakana}]`, "u"), isEastAsian: true },
  { name: "KR", letters: new RegExp(`[${HAN}\\p{sc=Hangul}]`, "u"), isEastAsian: true },
];

/** An East Asian font has up to 10 MB a weight, so those come without their bold. */
export function weightsOf(pack: FontPack): string[] {
  return pack.isEastAsian ? ["Regular"] : ["Regular", "Bold"];
}

/** The same in the hosted folder and in a project. */
export function pathOf(pack: FontPack, weight: string): string {
  return `fonts/NotoSans${pack.name}-${weight}.ttf`;
}
