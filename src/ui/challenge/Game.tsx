import { useState, type ReactElement } from 'react';
import { firstFault } from '../../formats/faults';
import { hiddenDraw } from '../../teaching/hidden-draw';
import type { Level } from '../../teaching/levels';
import { JobBar } from '../common/JobBar';
import { bulkPool, quickPool } from '../state/pools';
import { record, useProgress } from '../state/progress';
import { useJob } from '../state/use-job';
import { Round, type Setup } from './Round';

/** One level, round after round. A lecturer's challenge always starts at its first round, so a class sees the same samples. */
export function Game({ level, nextLink }: { level: Level; nextLink?: string }): ReactElement {
  const result = useProgress((progress) => progress.levels[level.id]) ?? { rounds: 0, wins: 0 };
  const isCustom = level.id === 'custom';
  const [round, setRound] = useState(isCustom ? 0 : result.rounds);
  const setup = useJob<Setup>('setup', async ({ signal }) => {
    const { input } = await quickPool.call('explore', [level.fields, {}, null], { signal });
    const fault = firstFault(input.errors);
    if (fault) throw new Error(`This challenge’s link is broken. ${fault}`);
    const [factors, best] = await Promise.all([
      bulkPool.call('ranking', [input.settings], { signal }),
      bulkPool.call('bestPlay', [input.settings, input.settings.samples], { signal }),
    ]);
    // The ranking would give the game away.
    return {
      input,
      best,
      factors: factors.toSorted((x, y) => x.n - y.n || x.a - y.a).map(({ n, a, order }) => ({ n, a, order })),
    };
  });
  if (!setup.value) return <JobBar job={setup} what="the set-up" />;

  const onResult = (won: boolean): void => {
    if (isCustom) return;
    record(({ levels }) => {
      const { rounds, wins } = levels[level.id] ?? { rounds: 0, wins: 0 };
      return { levels: { ...levels, [level.id]: { rounds: rounds + 1, wins: wins + Number(won) } } };
    });
  };
  return (
    <Round
      key={round}
      {...setup.value}
      hidden={hiddenDraw(setup.value.input.settings.seed, round)}
      onResult={onResult}
    >
      <span className="buttons">
        <button type="button" onClick={() => setRound(round + 1)}>
          Play again
        </button>
        {nextLink && (
          <a className="button primary" href={nextLink}>
            Next level
          </a>
        )}
        {!isCustom && (
          <span className="aside">
            Won {result.wins} of {result.rounds} at this level.
          </span>
        )}
      </span>
    </Round>
  );
}
