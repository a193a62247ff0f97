import type { ReactElement } from 'react';
import { REGION_NAMES } from '../../attacks/sieving';
import { attackOf } from '../../experiment/settings';
import { intervalOf } from '../../plwe/region';
import { Prose } from '../common/Term';
import { Tex, texNumber } from '../common/Tex';
import { useExplored } from '../state/SessionScope';

/** How the prediction was made, and the paper's conditions, with this instance's numbers. */
export function OddsFormulas(): ReactElement | null {
  const {
    input: { settings },
    overview: { analysis, predicted, bound },
  } = useExplored();
  if (!analysis.ok || !predicted.ok) return null;
  const { q, samples, batch } = settings;
  const attack = attackOf(settings);
  const onSet = attack.region === 'set';
  const [size, p] = onSet
    ? [analysis.value.setSize ?? q, analysis.value.inSet ?? 1]
    : [intervalOf(q).size, analysis.value.inInterval];
  const length = attack.batched ? batch : samples;
  const [plwe, uniform] = [predicted.value.plwe, predicted.value.uniform].map((value) => texNumber(value));
  const isSieve = attack.algorithms && settings.attack !== 'unbounded-small-values';
  return (
    <>
      {isSieve && (
        <>
          <p>
            <Prose>{`The true guess passes a sample with chance p, and a wrong guess passes all ${length} with chance w.${onSet ? '' : ' On PLWE samples the wrong guesses are counted in mirror pairs, which can lower the first figure.'} The region is ${REGION_NAMES[attack.region]}.`}</Prose>
          </p>
          <Tex
            block
          >{`p = ${texNumber(p, 5)},\\quad w = (${size}/${q})^{${length}} = ${texNumber((size / q) ** length)}`}</Tex>
          <Tex
            block
          >{`P(\\text{a guess is left} \\mid \\text{PLWE}) \\approx 1 - (1 - p^{${length}})(1 - w)^{q-1}${attack.batched ? '' : ` \\approx ${plwe}`}`}</Tex>
          <Tex
            block
          >{`P(\\text{none is left} \\mid \\text{uniform}) \\approx (1 - w)^q${attack.batched ? '' : ` = ${uniform}`}`}</Tex>
        </>
      )}
      {(!isSieve || attack.batched) && (
        <>
          <p>
            <Prose>{attack.predictionMethod}</Prose>
          </p>
          <Tex block>{`P(\\text{right} \\mid \\text{PLWE}) = ${plwe}`}</Tex>
          <Tex block>{`P(\\text{right} \\mid \\text{uniform}) = ${uniform}`}</Tex>
        </>
      )}
      {bound ? (
        <ul className="conditions">
          {bound.hypotheses.map(({ condition, figures, holds }) => (
            <li key={condition}>
              <Prose>{`The paper needs ${condition}, which ${holds ? 'holds' : 'fails'}: ${figures}.`}</Prose>
            </li>
          ))}
          {bound.posterior !== null && (
            <li>
              <Prose>{`Its bound on the posterior is ${bound.posterior.toFixed(3)}: the chance of PLWE given that answer, not a success rate.`}</Prose>
            </li>
          )}
        </ul>
      ) : (
        <p>This attack is an addition, so the paper gives no bound for it.</p>
      )}
    </>
  );
}
