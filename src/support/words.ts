/** Numbers as they appear in sentences. Nothing here depends on the reader's locale. */

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function superscript(value: number): string {
  return String(value).replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS[Number(digit)]));
}

/** A whole number with thousands separators. */
export function whole(value: number | bigint): string {
  const digits = String(typeof value === 'bigint' ? value : BigInt(Math.round(value)));
  return digits.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−');
}

/** A real number to about `digits` significant figures, as a power of ten when it is far from 1. */
export function figure(value: number, digits: number = 3): string {
  if (!Number.isFinite(value)) return 'over 10³⁰⁸';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    const [mantissa, exponent] = value.toExponential(Math.min(digits, 3) - 1).split('e');
    return `${Number(mantissa)} × 10${superscript(Number(exponent))}`.replace('-', '−');
  }
  if (size >= 10 ** digits) return whole(value);
  const rounded = Number(value.toPrecision(digits));
  return Number.isInteger(rounded) ? whole(rounded) : String(rounded).replace('-', '−');
}

/** A probability. Rounding never turns a near-certainty into a certainty. */
export function percent(p: number): string {
  if (p > 0.9995) return 'over 99.9%';
  if (p < 0.0005) return 'under 0.1%';
  return `${(100 * p).toFixed(p > 0.985 || p < 0.015 ? 1 : 0)}%`;
}

/** A rate in a table, to one decimal place. */
export function rate(p: number): string {
  if (p === 0 || p === 1) return `${100 * p}%`;
  if (p > 0.9995) return '>99.9%';
  return p < 0.0005 ? '<0.1%' : `${(100 * p).toFixed(1)}%`;
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count < 1e15 ? whole(count) : figure(count)} ${count === 1 ? noun : plural}`;
}

const TIME_UNITS: [string, number][] = [
  ['year', 31_557_600],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

export function duration(seconds: number): string {
  if (seconds < 1) return 'under a second';
  if (seconds > 1e18) return 'longer than the age of the universe';
  const [unit, length] = TIME_UNITS.find(([, size]) => seconds >= 1.5 * size) ?? ['second', 1];
  return `about ${counted(Math.round(Number((seconds / length).toPrecision(2))), unit)}`;
}

/** A short, printable excerpt of the user's text for a message. */
export function quoted(text: string): string {
  const excerpt = text.slice(0, 40).replace(/\p{C}+/gu, ' ');
  return `“${excerpt}${text.length > 40 ? '…' : ''}”`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
