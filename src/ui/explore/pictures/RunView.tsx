import type { ReactElement } from 'react';
import { saysPlwe, type Verdict } from '../../../attacks/attack';
import { Prose } from '../../common/Term';
import type { ShownRun } from '../../state/SessionScope';
import { BatchView, CountView } from './CountingViews';
import type { PictureProps } from './picture-props';
import { Playback } from './Playback';
import { ResidueView } from './ResidueView';
import { ScoreView } from './ScoreView';
import { SieveView } from './SieveView';
import { stopIndex, stopsOf } from './stops';

const VERDICT_NAMES: Record<Verdict, string> = {
  plwe: 'PLWE',
  'not-plwe': 'Not PLWE',
  'not-enough-samples': 'Not enough samples',
  uniform: 'Uniform',
};

function PictureOf(props: Omit<PictureProps<never>, 'picture'>): ReactElement {
  const { picture } = props.run;
  switch (picture.kind) {
    case 'sieve':
      return <SieveView {...props} picture={picture} />;
    case 'batches':
      return <BatchView {...props} picture={picture} />;
    case 'count':
      return <CountView {...props} picture={picture} />;
    case 'scores':
      return <ScoreView {...props} picture={picture} />;
    default:
      return <ResidueView {...props} picture={picture} />;
  }
}

function judgement({ verdict, guess, truth, settings }: ShownRun): string {
  if (saysPlwe(verdict) !== (settings.source === 'plwe')) return 'The attack is wrong this time.';
  if (verdict === 'not-enough-samples') return 'That counts as saying PLWE, which is right.';
  return guess === null || guess === truth
    ? 'The attack is right.'
    : 'The right source, but the wrong value.';
}

function VerdictLine({
  run,
  known,
  finished,
}: {
  run: ShownRun;
  known: boolean;
  finished: boolean;
}): ReactElement {
  const { verdict, guess, residue, truth, trueResidue, settings } = run;
  const isExtension = (settings.factor?.n ?? 1) > 1;
  const whole = isExtension && run.picture.kind === 'residue';
  const valueText = (trace: number | null, coordinates: number[] | null): string =>
    whole && coordinates
      ? `s(α) = (${coordinates.join(', ')})`
      : `${isExtension ? 'Tr(s(α))' : 's(α)'} = ${trace}`;
  return (
    <dl className="verdict">
      <div>
        <dt>Verdict</dt>
        <dd data-verdict={finished ? verdict : undefined}>
          {finished ? (
            <strong className={saysPlwe(verdict) ? 'plwe' : 'uniform'}>{VERDICT_NAMES[verdict]}</strong>
          ) : (
            'Still testing…'
          )}
          {finished && guess !== null && (
            <span>
              <Prose>{valueText(guess, residue)}</Prose>
            </span>
          )}
        </dd>
      </div>
      <div>
        <dt>Truth</dt>
        {known ? (
          <dd>
            <strong className={settings.source}>{settings.source === 'plwe' ? 'PLWE' : 'Uniform'}</strong>
            <span className={truth === null ? undefined : 'truth'}>
              {truth === null ? 'no secret' : valueText(truth, trueResidue)}
            </span>
            {finished && <span className="aside">{judgement(run)}</span>}
          </dd>
        ) : (
          <dd>{run.fromFile ? 'Not known: these samples come from your file.' : 'Hidden'}</dd>
        )}
      </div>
    </dl>
  );
}

interface Props {
  run: ShownRun;
  /** For a challenge: nothing may show the source or the secret. */
  hideTruth?: boolean;
  playhead: number | null;
  onSeek: (playhead: number | null) => void;
}

/** A run's picture, its playback and its verdict. */
export function RunView({ run, hideTruth = false, playhead, onSeek }: Props): ReactElement {
  const stops = stopsOf(run);
  const index = stopIndex(stops, playhead);
  const known = !hideTruth && !run.fromFile;
  return (
    <>
      <Playback stops={stops} index={index} onSeek={onSeek} />
      <div className="picture">
        <PictureOf
          run={run}
          used={stops[index]}
          colour={known ? run.settings.source : 'ink'}
          truth={known ? run.truth : null}
        />
      </div>
      <VerdictLine run={run} known={known} finished={index === stops.length - 1} />
    </>
  );
}
