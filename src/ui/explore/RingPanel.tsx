import { useState, type ReactElement } from 'react';
import { factorText, sameFactor } from '../../algebra/factors';
import type { Irreducibility } from '../../algebra/irreducibility';
import { PRESETS } from '../../experiment/presets';
import type { RankedFactor } from '../../experiment/scan';
import { counted, figure, whole } from '../../support/words';
import { Panel } from '../common/Panel';
import { Scroller } from '../common/Scroller';
import { Prose } from '../common/Term';
import { Tex } from '../common/Tex';
import { factorFields } from '../controls/RingControls';
import { bulkPool, Priority } from '../state/pools';
import { keyOf, useExplored, useRanking, useSession } from '../state/SessionScope';
import { freshValue, useJob } from '../state/use-job';
import { Clock } from './Clock';

const FIRST_ROWS = 4;
const MORE_ROWS = 64;

function irreducibilityText({ status, reason }: Irreducibility): string {
  if (status === 'proved') return `Over Z, f is irreducible (proved): ${reason}.`;
  if (status === 'disproved')
    return `Over Z, f is reducible (irreducibility disproved): ${reason}. The attacks run all the same.`;
  return `Whether f is irreducible over Z is not determined: ${reason}.`;
}

function bitsText({ bitsPerSample, exact }: RankedFactor): string {
  if (!exact) return bitsPerSample > 0 ? `≥ ${figure(bitsPerSample, 2)}` : 'unknown';
  return bitsPerSample > 0 && bitsPerSample < 1e-4 ? '≈ 0' : figure(bitsPerSample, 2);
}

function FactorTable({ ranking, stale }: { ranking: RankedFactor[]; stale: boolean }): ReactElement {
  const { factor } = useExplored().input.settings;
  const edit = useSession((state) => state.edit);
  const [count, setCount] = useState(FIRST_ROWS);
  const isChosen = (other: RankedFactor): boolean => factor !== null && sameFactor(other, factor);
  const rows = ranking.filter((other, i) => i < count || isChosen(other));
  return (
    <div className={stale ? 'factors behind' : 'factors'}>
      <Scroller label="Factors, weakest first">
        <table>
          <thead>
            <tr>
              {['factor', 'order', '|Σ|', 'σ̄', 'bits'].map((name) => (
                <th key={name} scope="col">
                  <Prose>{name}</Prose>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={`${row.n} ${row.a}`} className={isChosen(row) ? 'chosen' : undefined}>
                <th scope="row">
                  <button
                    type="button"
                    className="link"
                    aria-pressed={isChosen(row)}
                    onClick={() => edit(factorFields(row))}
                  >
                    {factorText(row)}
                  </button>
                </th>
                <td>{row.order === null ? 'none' : figure(row.order, 8)}</td>
                <td>{row.setSize === null ? 'large' : whole(row.setSize)}</td>
                <td>{figure(row.sigmaBar)}</td>
                <td>{bitsText(row)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.length < ranking.length && (
        <button type="button" className="link" onClick={() => setCount(count + MORE_ROWS)}>
          Show more of the {whole(ranking.length)}
        </button>
      )}
    </div>
  );
}

export function RingPanel(): ReactElement {
  const { input, overview } = useExplored();
  const { q, f, factor } = input.settings;
  const ranking = useRanking();
  const irreducibility = useJob<Irreducibility>(
    keyOf(input, ['f']) + input.factored,
    ({ signal }) =>
      bulkPool.call('irreducibility', [input.integers, input.factored], { signal, priority: Priority.point }),
    100,
  );
  const finding = freshValue(irreducibility);
  const preset = PRESETS.find(({ id }) => id === input.preset);
  const weights = overview.blocks.map(({ weight }) => weight);
  const K = Math.ceil((f.length - 1) / (factor?.n ?? 1));

  const count = ranking.value?.length ?? 0;
  const reading = factor
    ? `${count > 1 ? `f has ${whole(count)} factors xⁿ − a, listed weakest first.` : 'f has one factor xⁿ − a.'} At the root of ${factorText(factor)}, ${counted(factor.a === 0 ? 1 : K, 'error coefficient')} ${weights.length < K ? 'share only' : 'have'} ${counted(weights.length, 'weight')}: the powers of ${factor.a}.`
    : `Modulo ${whole(q)}, no irreducible xⁿ − a divides f.`;

  const formulas = (): ReactElement => (
    <>
      <Tex block>{`R_q = \\mathbb{F}_{${q}}[x]/(f),`}</Tex>
      <Tex block>{`f = ${input.tex}`}</Tex>
      {factor && (
        <>
          <Tex
            block
          >{`\\pi(e) = \\tfrac{1}{${factor.n}}\\operatorname{Tr}(e(\\alpha)) = \\sum_{j<${K}} e_{${factor.n > 1 ? factor.n : ''}j}\\cdot ${factor.a}^j`}</Tex>
          <p>
            <Prose>{`The blocks have sizes ${overview.blocks
              .slice(0, 12)
              .map(({ size }) => size)
              .join(
                ', ',
              )}${weights.length > 12 ? ', …' : ''}. Factors are ranked by how many samples they need, and then by degree, since samples in R_{q,0} are costly.`}</Prose>
          </p>
        </>
      )}
    </>
  );

  return (
    <Panel name="ring" title="The ring" reading={reading} formulas={formulas}>
      {factor && (
        <div className="ring-body">
          <FactorTable key={keyOf(input, ['f', 'q'])} ranking={ranking.value ?? []} stale={ranking.stale} />
          <Clock weights={weights} q={q} />
        </div>
      )}
      <p className="aside">
        <Prose>{finding ? irreducibilityText(finding) : 'Checking whether f is irreducible over Z…'}</Prose>
      </p>
      {preset && (
        <p className="aside">
          <strong>{preset.name}.</strong> {preset.story} <cite>{preset.source}.</cite>
        </p>
      )}
    </Panel>
  );
}
