/** The markers of lists that count in letters or Roman numerals. */

export function letterOf(number: number): string {
  const last = String.fromCharCode(97 + ((number - 1) % 26));
  return number > 26 ? letterOf(Math.floor((number - 1) / 26)) + last : last;
}

const ROMAN = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
};

export function romanOf(number: number): string {
  const [numeral, value] = Object.entries(ROMAN).find(([, value]) => value <= number) ?? [];
  return numeral && value ? numeral + romanOf(number - value) : '';
}
