/** Safari ends a composition before it reports the key that did so, with only this code to tell. */
const INPUT_METHOD_KEY = 229;

/** Whether a key belongs to an input method, which is composing Japanese, Chinese or Korean. */
export const isForInputMethod = ({ isComposing, keyCode }: KeyboardEvent): boolean =>
  isComposing || keyCode === INPUT_METHOD_KEY;

/** Whether a key is a Latin letter, or has that letter's place in a layout of another script. */
export function isLetterKey({ key, code }: KeyboardEvent, letter: string): boolean {
  return /^[ -~]$/.test(key) ? key.toLowerCase() === letter : code === `Key${letter.toUpperCase()}`;
}
