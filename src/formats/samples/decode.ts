/** The one place where a file's bytes become text. */
import { LIMITS } from '../../experiment/settings';
import { InputError } from '../../support/problems';

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `The file has ${Math.ceil(bytes / 2 ** 20)} MB, past the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`,
  );
}

/** UTF-16 shows itself by its byte-order mark, or by the zero half of each plain character. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0x50 && second === 0x4b && third === 3) || (first === 0xd0 && second === 0xcf)) {
    throw new InputError('This is a workbook or an archive. Save the sheet as CSV and open that.');
  }
  if ((third === 0 && fourth === 0 && (second === 0 || second === 0xfe)) || (first === 0 && second === 0)) {
    throw new InputError('This file is UTF-32 or not text. Save it as UTF-8.');
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Line ends become \n. Bytes that are not UTF-8 are read as Windows-1252: code pages agree on digits and signs. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0'))
    throw new InputError('This is not a text file. Expected JSON, CSV or a Python list.');
  if (text.includes('\r')) text = text.replace(/\r+\n?/g, '\n');
  // Text copied from a chat or a README comes in a Markdown fence.
  if (/^\s*```/.test(text)) text = text.replace(/^[ \t]*```\w*[ \t]*$/gm, '');
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\u001a') ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '');
}
