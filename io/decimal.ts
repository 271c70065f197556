// As many as a spreadsheet keeps, and few enough that a whole number of them is exact in a double.
const DIGITS = 15;
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-7, 1e14];
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, MINUS] = Buffer.from("0.-");
const FOUR_ZEROS = 0x30303030;

/** The most bytes that `writeDecimal` writes, with those that it scribbles on past its end. */
export const WIDEST_DECIMAL = 28;

// The digits of each number below 100, as two bytes.
const PAIRS = Int32Array.from({ length: 100 }, (_, n) => ((ZERO + Math.floor(n / 10)) << 8) | (ZERO + (n % 10)));

function fourDigits(n: number): number {
  const high = (n / 100) | 0;
  return (PAIRS[high] << 16) | PAIRS[n - 100 * high];
}

/**
 * Writes a finite number to 15 significant digits, without trailing zeros, and returns where it ends.
 * JavaScript's own conversion would take longer than all of a cached run.
 */
export function writeDecimal(out: DataView, start: number, numbers: Float64Array, row: number): number {
  // Read here, since a number passed as an argument would be boxed.
  const number = numbers[row];
  // Zeros and years are a third of a table's cells.
  if (number === 0) {
    out.setUint8(start, ZERO);
    return start + 1;
  }
  if (number >= 1000 && number < 10_000 && number === (number | 0)) {
    out.setInt32(start, fourDigits(number | 0));
    return start + 4;
  }
  const size = Math.abs(number);
  if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) return writeRare(out, start, number);
  out.setUint8(start, MINUS);
  const first = start + (number < 0 ? 1 : 0);

  let decimals = DIGITS - 1 - (Math.floor(Math.log10(size)) | 0);
  decimals -= Math.round(size * POWERS[decimals]) >= POWERS[DIGITS] ? 1 : 0;
  const whole = Math.round(size * POWERS[decimals]);
  // Sixteen digits, the first a zero, after any zeros that follow the point. Then the units move left to make room for it.
  const zeros = Math.max(0, decimals - DIGITS + 1);
  const high = (whole / 1e8) | 0;
  const low = (whole - high * 1e8) | 0;
  const highest = (high / 1e4) | 0;
  const lower = (low / 1e4) | 0;
  const at = first + zeros;
  out.setInt32(first, FOUR_ZEROS);
  out.setInt32(first + 4, FOUR_ZEROS);
  out.setInt32(at, fourDigits(highest));
  out.setInt32(at + 4, fourDigits(high - 1e4 * highest));
  out.setInt32(at + 8, fourDigits(lower));
  out.setInt32(at + 12, fourDigits(low - 1e4 * lower));
  let end = at + DIGITS + 1;
  const point = end - decimals - 1;
  for (let i = first; i < point; i++) out.setUint8(i, out.getUint8(i + 1));
  out.setUint8(point, POINT);
  while (out.getUint8(end - 1) === ZERO) end--;
  return end - (end - 1 === point ? 1 : 0);
}

function writeRare(out: DataView, start: number, number: number): number {
  const text = String(Number(number.toPrecision(DIGITS)));
  for (let i = 0; i < text.length; i++) out.setUint8(start + i, text.charCodeAt(i));
  return start + text.length;
}
