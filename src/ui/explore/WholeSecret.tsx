import type { ReactElement } from 'react';
import { factorText } from '../../algebra/factors';
import type { SecretRecovery } from '../../experiment/secret';
import { polynomialText } from '../../formats/polynomial-text';
import { whole } from '../../support/words';
import { Prose } from '../common/Term';
import { Tex } from '../common/Tex';

const SHOWN_PARTS = 16;

export function WholeSecret({ recovery }: { recovery: SecretRecovery }): ReactElement {
  const { parts, secret, matches, largestError, obstacle } = recovery;
  const check = matches === null ? '' : matches ? ' It equals the true s.' : ' It is not the true s.';
  return (
    <div className="whole-secret">
      <h3>
        The whole secret <span className="badge">added</span>
      </h3>
      <ul>
        {parts.slice(0, SHOWN_PARTS).map((part) => (
          <li key={`${part.n} ${part.a}`}>
            <span className="aside">at {factorText(part)}:</span>{' '}
            {part.residue?.join(', ') ?? 'nothing found'}
          </li>
        ))}
      </ul>
      <p>
        <Prose>
          {secret
            ? `The Chinese remainder theorem joins the values at all ${parts.length} factors into s, which leaves no error coefficient above ${whole(largestError ?? 0)}.${check}`
            : `f splits into factors xⁿ − a, but s is not recovered. ${obstacle}`}
        </Prose>
      </p>
      {secret && <Tex block>{`s = ${polynomialText(secret, 'tex', 32)}`}</Tex>}
    </div>
  );
}
