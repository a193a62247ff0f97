import { useState, type ReactElement } from 'react';
import { Unavailable } from '../../support/problems';
import type { Homework as HomeworkSet } from '../../teaching/homework';
import { download } from '../common/download';
import { JobBar } from '../common/JobBar';
import { bulkPool } from '../state/pools';
import { useExplored } from '../state/SessionScope';
import { freshValue } from '../state/use-job';
import { NumberFields, readNumbers } from './NumberFields';
import { useAction } from '../state/use-action';

const LABELS = { count: 'Number of files', seed: 'Private seed' };
const MOST_FILES = 500;

export function Homework(): ReactElement {
  const { input } = useExplored();
  // Not the page's seed, which the class may have seen in a link.
  const [texts, setTexts] = useState(() => ({
    count: '10',
    seed: String(crypto.getRandomValues(new Uint32Array(1))[0]),
  }));
  const [job, start] = useAction<HomeworkSet>();
  const made = freshValue(job);
  const make = (): void =>
    start(async ({ signal }) => {
      const { count, seed } = await readNumbers(LABELS, texts);
      if (count < 1 || count > MOST_FILES)
        throw new Unavailable(`The number of files must be from 1 to ${MOST_FILES}.`);
      if (seed < 0 || !Number.isSafeInteger(seed))
        throw new Unavailable('The seed must be from 0 to 2^53 − 1.');
      return bulkPool.call('homework', [{ ...input, settings: { ...input.settings, seed } }, count], {
        signal,
      });
    });
  return (
    <>
      <p>
        Each file is PLWE or uniform by a coin toss, and holds neither the answer nor the seed. The same
        private seed gives the same set again.
      </p>
      <div className="form-row">
        <NumberFields labels={LABELS} texts={texts} onChange={setTexts} />
        <button type="button" onClick={make}>
          Make the files
        </button>
      </div>
      <JobBar job={job} what="making the files" />
      {made && (
        <span className="buttons">
          <button
            type="button"
            onClick={() => download('homework-samples.zip', made.archive.slice(), 'application/zip')}
          >
            Download the sample files
          </button>
          <button type="button" onClick={() => download('homework-answer-key.csv', made.key, 'text/csv')}>
            Download the answer key
          </button>
        </span>
      )}
    </>
  );
}
