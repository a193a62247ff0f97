/** The pictures of the attacks that compare a count C with a threshold T. */
import { useMemo, type ReactElement } from 'react';
import { whole } from '../../../support/words';
import { Chart } from '../../charts/Chart';
import { roundedUp, type ChartSpec } from '../../charts/spec';
import { Prose } from '../../common/Term';
import type { PictureProps } from './picture-props';

const MOST_POINTS = 400;

export function BatchView({
  picture: { passed, batch, threshold },
  used,
  colour,
}: PictureProps<'batches'>): ReactElement {
  const seen = Math.min(passed.length, Math.floor(used / batch));
  const [spec, count] = useMemo((): [ChartSpec, number] => {
    const totals = [0];
    for (let j = 0; j < seen; j++) totals.push(totals[j] + passed[j]);
    const stride = Math.ceil(totals.length / MOST_POINTS);
    const end = Math.max(1, passed.length);
    const ticks = end < 6 ? Array.from({ length: end + 1 }, (_, i) => i) : undefined;
    const chart: ChartSpec = {
      title: 'Batches that keep a guess, against the threshold T',
      x: { label: `batches of ${whole(batch)} samples tested`, domain: [0, end], ticks },
      y: { label: 'batches that keep a guess', domain: [0, end], ticks },
      series: [
        {
          name: `T = ${whole(threshold)}`,
          colour: 'ink',
          style: 'dashed',
          points: [0, end].map((x) => ({ x, y: threshold })),
        },
        {
          name: 'count C',
          colour,
          style: 'step',
          points: totals.map((y, x) => ({ x, y })).filter(({ x }) => x % stride === 0 || x === seen),
        },
      ],
    };
    return [chart, totals[seen]];
  }, [passed, batch, threshold, seen, colour]);
  return (
    <>
      <Chart spec={spec} />
      <p className="funnel">
        <Prose>{`C = ${whole(count)} of ${whole(seen)} batches, against T = ${whole(threshold)}`}</Prose>
      </p>
    </>
  );
}

export function CountView({
  picture: { jumps, perSample, thresholdExcess },
  run,
  used,
  colour,
}: PictureProps<'count'>): ReactElement {
  const seen = useMemo(() => jumps.filter(({ sample }) => sample <= used), [jumps, used]);
  const excess = seen.at(-1)?.excess ?? 0;
  const spec = useMemo((): ChartSpec => {
    const largest = jumps.reduce(
      (most, jump) => Math.max(most, Math.abs(jump.excess)),
      Math.abs(thresholdExcess),
    );
    const reach = roundedUp(Math.max(20, 1.2 * largest));
    const stride = Math.ceil(seen.length / MOST_POINTS);
    const path = seen.filter((_, i) => i % stride === 0).map((jump) => ({ x: jump.sample, y: jump.excess }));
    return {
      title: 'The total count C, against the threshold T',
      x: { label: 'samples used', domain: [0, run.samples] },
      y: { label: 'count, less |I| a sample', domain: [-reach, reach] },
      series: [
        {
          name: 'threshold T',
          colour: 'ink',
          style: 'dashed',
          points: [0, run.samples].map((x) => ({ x, y: thresholdExcess })),
        },
        {
          name: 'count C, which moves only when u = 0',
          colour,
          style: 'step',
          points: [{ x: 0, y: 0 }, ...path, { x: used, y: excess }],
        },
      ],
    };
  }, [jumps, seen, thresholdExcess, run.samples, used, excess, colour]);
  const total = (samples: number, extra: number): string =>
    whole(BigInt(samples) * BigInt(perSample) + BigInt(extra));
  return (
    <>
      <Chart spec={spec} />
      <p className="funnel">
        <Prose>{`C = ${total(used, excess)}, against T = ${total(run.samples, thresholdExcess)}. Samples with u = 0 so far: ${whole(seen.length)}.`}</Prose>
      </p>
    </>
  );
}
