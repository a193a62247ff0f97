/** One integer of a list or a spreadsheet, as programs and people really write it. */
import { InputError } from '../support/problems';
import { quoted } from '../support/words';

/** A number where that is exact, since files hold millions. */
export type Integer = number | bigint;

const DIGIT_LIMIT = 400;

function exactly(digits: string): Integer {
  return digits.length < 16 ? Number(digits) + 0 : BigInt(digits);
}

/**
 * With `decimalComma`, the cell comes from a locale where "1.000" and "1,000" may each be one or a
 * thousand, so both are refused.
 */
export function parseCell(cell: string, decimalComma: boolean = false): Integer {
  if (/^-?\d{1,15}$/.test(cell)) return Number(cell) + 0;
  if (cell.length > DIGIT_LIMIT)
    throw new InputError(`${quoted(cell)} is longer than ${DIGIT_LIMIT} characters`);
  const text = cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^(?:="(.*)"|'(.*?)'?|"(.*)")$/, '$1$2$3')
    .replace(/^[\u2010-\u2015\u2212]/, '-')
    .replace(/^\+|L$/g, '');
  if (/^-?\d+$/.test(text)) return exactly(text);
  if (decimalComma && /^-?[1-9]\d{0,2}[.,]000$/.test(text)) {
    throw new InputError(
      `${quoted(cell)} could be read two ways; save the numbers with no separators or decimals`,
    );
  }
  if (/^-?[1-9]\d{0,2}([,'’\s_]\d{3})+(\.0+)?$/.test(text)) return exactly(text.replace(/\.0+$|[^\d-]/g, ''));
  if (/^-?\d+[.,]0*$/.test(text)) return exactly(text.replace(/[.,].*/, ''));
  const scientific = /^(-?\d+)(?:[.,](\d*))?e([-+]?\d{1,3})$/i.exec(text);
  if (scientific) {
    const [, head, fraction = '', exponent] = scientific;
    const places = Number(exponent);
    if (places > fraction.length)
      throw new InputError(
        `${quoted(cell)} has lost digits to scientific notation; format the cells as whole numbers`,
      );
    if (places >= 0 && !/[1-9]/.test(fraction.slice(places)))
      return exactly(head + fraction.slice(0, places));
  }
  throw new InputError(text === '' ? 'a value is missing' : `${quoted(cell.trim())} is not an integer`);
}
