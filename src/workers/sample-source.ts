/** A sample file inside a worker. It crosses threads as a Blob, which copies no bytes, and is read once in each. */
import type { GivenSamples } from '../experiment/samples';
import type { Settings } from '../experiment/settings';
import type { RawFile } from '../formats/samples/raw';
import type { Sample } from '../plwe/oracle';

export interface SampleFile {
  /** Differs between files, even of one name. */
  readonly id: number;
  readonly name: string;
  readonly blob: Blob;
}

let opened: { id: number; raw: RawFile; ring: string; samples: Sample[] } | null = null;

export async function rawFileOf({ id, blob }: SampleFile): Promise<RawFile> {
  if (opened?.id === id) return opened.raw;
  const [{ checkFileSize }, { readSampleFile }] = await Promise.all([
    import('../formats/samples/decode'),
    import('../formats/samples/read'),
  ]);
  checkFileSize(blob.size);
  const raw = readSampleFile(new Uint8Array(await blob.arrayBuffer()));
  opened = { id, raw, ring: '', samples: [] };
  return raw;
}

export async function samplesOf(file: SampleFile, { f, q }: Settings): Promise<Sample[]> {
  const raw = await rawFileOf(file);
  const ring = `${f.length} ${q}`;
  if (opened?.id === file.id && opened.ring === ring) return opened.samples;
  const { fitSamples } = await import('../formats/samples/read');
  const samples = fitSamples(raw, f.length - 1, q);
  opened = { id: file.id, raw, ring, samples };
  return samples;
}

export async function givenBy(file: SampleFile | null, settings: Settings): Promise<GivenSamples> {
  return file && samplesOf(file, settings);
}
