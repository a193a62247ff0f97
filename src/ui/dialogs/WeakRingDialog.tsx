import { useState, type ReactElement } from 'react';
import { factorText } from '../../algebra/factors';
import type { WeakRing } from '../../experiment/weak-ring';
import { polynomialText } from '../../formats/polynomial-text';
import { counted, percent } from '../../support/words';
import { Dialog } from '../common/Dialog';
import { JobBar } from '../common/JobBar';
import { Prose } from '../common/Term';
import { Tex } from '../common/Tex';
import { factorFields } from '../controls/RingControls';
import { bulkPool } from '../state/pools';
import { useSession } from '../state/SessionScope';
import { freshValue } from '../state/use-job';
import type { DialogProps } from './Dialogs';
import { NumberFields, readNumbers } from './NumberFields';
import { useAction } from '../state/use-action';

const LABELS = { N: 'Degree N', bits: 'Bits in q', n: 'Factor degree n', order: 'Order r' };

export default function WeakRingDialog({ onClose }: DialogProps): ReactElement {
  const open = useSession((state) => state.open);
  const [texts, setTexts] = useState({ N: '32', bits: '14', n: '1', order: '3' });
  const [job, start] = useAction<WeakRing>();
  const ring = freshValue(job);
  const make = (): void =>
    start(async ({ signal }) => {
      const [seed] = crypto.getRandomValues(new Uint32Array(1));
      return bulkPool.call('makeWeakRing', [{ ...(await readNumbers(LABELS, texts)), seed }], { signal });
    });
  const explore = ({ f, q, factor, falls }: WeakRing): void => {
    open({
      f: polynomialText(f),
      q: String(q),
      ...factorFields(factor),
      ...(falls && { sigma: String(falls.sigma), samples: String(falls.samples) }),
    });
    onClose();
  };
  return (
    <Dialog title="Make a weak ring" onClose={onClose}>
      <p>
        <Prose>
          You get a fresh prime q and an f that has a factor xⁿ − a modulo q, where a has order r. Over Z, f
          is irreducible by Eisenstein’s criterion.
        </Prose>
      </p>
      <form
        className="form-row"
        onSubmit={(event) => {
          event.preventDefault();
          make();
        }}
      >
        <NumberFields labels={LABELS} texts={texts} onChange={setTexts} />
        <button type="submit" className={ring ? undefined : 'primary'}>
          {ring ? 'Make another' : 'Make it'}
        </button>
      </form>
      <div aria-live="polite">
        <JobBar job={job} what="the search" />
        {ring && (
          <>
            <Tex block>{`f = ${polynomialText(ring.f, 'tex')}`}</Tex>
            <p>
              With q = {ring.q}, f has the factor {factorText(ring.factor)}.{' '}
              {ring.falls
                ? `At σ = ${ring.falls.sigma} the small set attack is predicted to be right ${percent(ring.falls.success)} of the time with ${counted(ring.falls.samples, 'sample')}.`
                : 'This order is too large for the small set attack at this size of q. Lower r or raise the bits for a ring that falls.'}
            </p>
            <button type="button" className="primary" onClick={() => explore(ring)}>
              Open in Explore
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}
