import { useMemo, type ReactElement } from 'react';
import { counted, figure, whole } from '../../../support/words';
import { Legend } from '../../charts/Legend';
import type { LegendEntry } from '../../charts/spec';
import { Canvas } from './Canvas';
import { cellPainter } from './cells';
import { Funnel } from './Funnel';
import type { PictureProps } from './picture-props';

export const TRUTH_ENTRY: LegendEntry = { name: 'the true secret', colour: 'truth', style: 'ring' };

export function SieveView({ picture, run, used, colour, truth }: PictureProps<'sieve'>): ReactElement {
  const { alive, guesses, lives, depth, capped, keptShare, truthLife } = picture;
  const { q } = run.settings;
  const paint = useMemo(
    () =>
      cellPainter({
        lives,
        used,
        colour,
        labels: guesses,
        truthCell: truth === null ? null : guesses.indexOf(truth),
      }),
    [lives, guesses, used, colour, truth],
  );
  // A tilde marks a count that the sweep skipped, which is then the expected one.
  const counts = alive
    .slice(0, used + 1)
    .map((count, i) =>
      count === null
        ? `~${figure(Number((q * keptShare ** i).toPrecision(2)), 2)}`
        : capped && i > 0
          ? `over ${whole(count - 1)}`
          : count,
    );
  const whose =
    depth === 0
      ? `All ${whole(q)} guesses`
      : `${counted(guesses.length, 'guess', 'guesses')} left after ${counted(depth, 'sample')}`;
  const lost = truth !== null && truthLife !== null && truthLife < used;
  return (
    <>
      <Canvas
        className="field-of-guesses"
        paint={paint}
        label={`${whose}, one cell each. After ${counted(used, 'sample')}, ${counts.at(-1)} remain.`}
      />
      <div className="picture-foot">
        <Funnel
          counts={counts}
          noun={counts.some((count) => String(count).startsWith('~')) ? 'guesses (~ predicted)' : 'guesses'}
        />
        <Legend
          entries={[
            {
              name:
                depth === 0
                  ? 'still possible'
                  : `still possible, of those left after ${counted(depth, 'sample')}`,
              colour,
              style: 'bars',
            },
            { name: 'ruled out', colour: 'muted', style: 'bars', opacity: 0.35 },
            ...(truth === null
              ? []
              : [
                  {
                    ...TRUTH_ENTRY,
                    name: lost ? `the true secret, lost at sample ${whole(truthLife + 1)}` : TRUTH_ENTRY.name,
                  },
                ]),
          ]}
        />
      </div>
    </>
  );
}
