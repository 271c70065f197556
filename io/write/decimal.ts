// As many as a spreadsheet keeps, and few enough that a whole number of them is exact in a double.
const DIGITS = 15;
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-7, 1e14];
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, MINUS] = Buffer.from("0.-");
const BITS = new DataView(new ArrayBuffer(8));
const FOUR_ZEROS = 0x30303030;

/** The most bytes that `writeDecimal` writes, with those that it scribbles on past its end. */
export const WIDEST_DECIMAL = 28;

// The digits of each number below 10,000, as four bytes.
const QUADS = new Int32Array(10_000);
for (let n = 0; n < 100; n++) QUADS[n] = FOUR_ZEROS + (((n / 10) | 0) << 8) + (n % 10);
for (let n = 100; n < QUADS.length; n++) QUADS[n] = (QUADS[(n / 100) | 0] << 16) | (QUADS[n % 100] & 0xffff);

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
    out.setInt32(start, QUADS[number | 0]);
    return start + 4;
  }
  const size = Math.abs(number);
  if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) return writeRare(out, start, number);
  out.setUint8(start, MINUS);
  const first = start + (number < 0 ? 1 : 0);

  // The power of two gives the power of ten, or one too few. 1233 / 4096 is log10(2).
  BITS.setFloat64(0, size);
  let decimals = DIGITS - 1 - ((((BITS.getUint16(0) >> 4) - 1023) * 1233) >> 12);
  let whole = Math.floor(size * POWERS[decimals] + 0.5);
  if (whole >= POWERS[DIGITS]) whole = Math.floor(size * POWERS[--decimals] + 0.5);
  // Sixteen digits, the first a zero, after any zeros that follow the point. Then the units move left to make room for it.
  const zeros = Math.max(0, decimals - DIGITS + 1);
  const high = (whole / 1e8) | 0;
  const low = (whole - high * 1e8) | 0;
  const highest = (high / 1e4) | 0;
  const lower = (low / 1e4) | 0;
  const at = first + zeros;
  out.setInt32(first, FOUR_ZEROS);
  out.setInt32(first + 4, FOUR_ZEROS);
  out.setInt32(at, QUADS[highest]);
  out.setInt32(at + 4, QUADS[(high - 10_000 * highest) | 0]);
  out.setInt32(at + 8, QUADS[lower]);
  out.setInt32(at + 12, QUADS[(low - 10_000 * lower) | 0]);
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
