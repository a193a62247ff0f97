import { useMemo, type ReactElement } from 'react';
import { counted, whole } from '../../../support/words';
import { Legend } from '../../charts/Legend';
import { Symbols } from '../../common/Symbols';
import { Canvas } from './Canvas';
import { cellPainter } from './cells';
import { Funnel } from './Funnel';
import type { PictureProps } from './picture-props';
import { TRUTH_ENTRY } from './SieveView';

const SHOWN_COORDINATES = 6;

/** One strip for each coordinate of the first error. A candidate picks one cell from each. */
export function ResidueView({
  picture: { alive, coordinates },
  used,
  colour,
  truth,
}: PictureProps<'residue'>): ReactElement {
  const painters = useMemo(
    () =>
      coordinates
        .slice(0, SHOWN_COORDINATES)
        .map(({ lives, truth: cell }) =>
          cellPainter({ lives, used, colour, truthCell: truth === null ? null : cell }),
        ),
    [coordinates, used, colour, truth],
  );
  return (
    <>
      <div className="strips">
        {painters.map((paint, k) => (
          <div key={k}>
            <span>
              <Symbols>{`Σ_${k}`}</Symbols>
              <small>{whole(coordinates[k].size)} values</small>
            </span>
            <Canvas
              className="strip"
              paint={paint}
              label={`Coordinate ${k} of the first error: ${whole(coordinates[k].lives.filter((life) => life >= used).length)} of ${counted(coordinates[k].lives.length, 'cell')} remain.`}
            />
          </div>
        ))}
      </div>
      <div className="picture-foot">
        <Funnel counts={alive.slice(0, used + 1)} noun="candidates" />
        <Legend
          entries={[
            { name: 'still possible as the first sample’s error', colour, style: 'bars' },
            ...(truth === null ? [] : [{ ...TRUTH_ENTRY, name: 'the true error' }]),
          ]}
        />
      </div>
    </>
  );
}
