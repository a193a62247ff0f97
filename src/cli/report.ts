/** `plwe-explorer report`: a link and perhaps a sample file in, the page's JSON out. */
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Report } from '../experiment/report';
import { fieldsOfLink } from '../formats/defaults';
import { firstFault } from '../formats/faults';
import { parseLink, type Fields } from '../formats/link';
import { checkFileSize } from '../formats/samples/decode';
import { InputError } from '../support/problems';
import { buildReport } from '../workers/jobs';
import type { Compute } from '../workers/pool';
import type { SampleFile } from '../workers/sample-source';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A pipe has no size to check beforehand, so the bytes are counted as they come too. */
async function loadFile(path: string): Promise<SampleFile> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    let size = 0;
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 22 })) as AsyncIterable<Uint8Array<ArrayBuffer>>) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? code}.`) : error;
  }
  return { id: 1, name: basename(path), blob: new Blob(chunks) };
}

/** The link has the last word. A factor is one choice, so its n and a never come from different places. */
function withStated(fields: Fields, stated: Fields): Fields {
  const { n: _n, a: _a, ...rest } = stated;
  return { ...(fields.n === undefined && fields.a === undefined ? stated : rest), ...fields };
}

export async function reportOn(
  compute: Compute,
  text: string,
  samplesPath: string | undefined,
  maxSeconds: number | undefined,
): Promise<Report> {
  const link = parseLink(text);
  if (link.versionProblem) throw new InputError(link.versionProblem);
  if (link.blank && link.notices.length > 0) {
    throw new InputError(`This is not a link: it names no setting. ${link.notices[0]}`);
  }
  const file = samplesPath === undefined ? null : await loadFile(samplesPath);
  const stated = file ? await compute.call('statedFields', [file]) : {};
  const fields = link.blank && stated.f !== undefined ? stated : withStated(fieldsOfLink(link), stated);
  const explored = await compute.call('explore', [fields, {}, file]);
  const { errors, fileSummary } = explored.input;
  const fault = firstFault(errors) ?? (fileSummary?.ok === false ? fileSummary.reason : null);
  if (fault) throw new InputError(fault);
  return buildReport(compute, explored, { notes: link.notices, maxSeconds });
}
