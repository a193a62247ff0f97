/** The worked table: one sample, from its coefficients to the residual of a guess. */
import { useState, type ReactElement } from 'react';
import type { WorkedSample } from '../../experiment/worked-sample';
import { range } from '../../support/ranges';
import { superscript } from '../../support/words';
import { PANEL_NAMES } from '../../teaching/parts';
import { NumberBox } from '../common/NumberBox';
import { Panel } from '../common/Panel';
import { Scroller } from '../common/Scroller';
import { Prose } from '../common/Term';
import { useRun, useSession, type ShownRun } from '../state/SessionScope';
import { useWorkedSample } from './use-worked-sample';

const COLUMNS = 24;

const signed = (value: number): string => String(value).replace('-', '−');

function Coefficients({ worked: { a, b, hidden } }: { worked: WorkedSample }): ReactElement {
  const rows: [string, number[], string?][] = hidden
    ? [
        ['A, public', a],
        ['s, the secret', hidden.secret, 'truth'],
        ['A·s', hidden.product],
        ['e, the error', hidden.error],
        ['B = A·s + e', b],
      ]
    : [
        ['A', a],
        ['B', b],
      ];
  const columns = range(Math.min(COLUMNS, a.length));
  const more = a.length > COLUMNS;
  return (
    <Scroller label="Coefficients of the sample">
      <table className="coefficients">
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Polynomial</span>
            </th>
            {columns.map((i) => (
              <th key={i} scope="col">
                {i === 0 ? '1' : `x${i > 1 ? superscript(i) : ''}`}
              </th>
            ))}
            {more && <th scope="col">…</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, values, className]) => (
            <tr key={name} className={className}>
              <th scope="row">{name}</th>
              {columns.map((i) => (
                <td key={i}>{signed(values[i])}</td>
              ))}
              {more && <td>…</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Steps({ worked, run }: { worked: WorkedSample; run: ShownRun }): ReactElement {
  const { aAtRoot, bAtRoot, g, trace, residual, inSet, inInterval } = worked;
  const n = aAtRoot.length;
  const value = (coordinates: number[]): string =>
    n > 1 ? `(${coordinates.slice(0, 6).join(', ')}${n > 6 ? ', …' : ''})` : String(coordinates[0]);
  const where = `${inSet === null ? '' : `${inSet ? 'in' : 'outside'} Σ, and `}${inInterval ? 'in' : 'outside'} I`;
  const rows = [
    ['A at the root', `A(α) = ${value(aAtRoot)}${residual === null ? '' : `, so u = ${aAtRoot[0]}`}`],
    ['B at the root', `B(α) = ${value(bAtRoot)}, so v = π(B) = ${bAtRoot[0]}`],
    ['The guess', n > 1 ? `Tr = ${trace}, so g = ${trace}/${n} = ${g}` : `g = ${g}`],
    [
      'The residual',
      residual === null
        ? 'None: A is not in R_{q,0}, so this attack uses every coordinate.'
        : `v − u·g = ${bAtRoot[0]} − ${aAtRoot[0]}·${g} ≡ ${signed(residual)} (mod ${run.settings.q}), which is ${where}`,
    ],
  ];
  return (
    <table className="steps">
      <tbody>
        {rows.map(([name, text]) => (
          <tr key={name}>
            <th scope="row">
              <Prose>{name}</Prose>
            </th>
            <td>
              <Prose>{text}</Prose>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SamplePanel(): ReactElement | null {
  const run = useRun().value;
  const [index, setIndex] = useState(0);
  const [guess, chooseGuess] = [useSession((state) => state.guess), useSession((state) => state.chooseGuess)];
  const job = useWorkedSample(index);
  const worked = job.value;
  if (!run || !worked) return null;
  const tools = (
    <div className="tools">
      <NumberBox
        label="Sample"
        value={Math.min(index + 1, run.samples)}
        low={1}
        high={run.samples}
        onChange={(value) => setIndex(value - 1)}
      />
      <NumberBox
        label="Guess"
        value={guess ?? worked.trace}
        low={0}
        high={run.settings.q - 1}
        onChange={chooseGuess}
      />
    </div>
  );
  return (
    <Panel
      name="sample"
      title={PANEL_NAMES.sample}
      reading="Pick a sample and a guess. The true guess leaves a small residual on nearly every sample; a wrong one leaves a random residual."
      tools={tools}
    >
      <div className={job.stale ? 'behind' : undefined}>
        <Coefficients worked={worked} />
        <Steps worked={worked} run={run} />
      </div>
    </Panel>
  );
}

/** The first sample's coefficients alone, for a reader who has not met roots yet. */
export function CoefficientsPanel(): ReactElement | null {
  const { value } = useWorkedSample(0);
  return (
    value && (
      <Panel
        name="sample"
        title={PANEL_NAMES.coefficients}
        reading="Each row is a polynomial, and each column one of its coefficients."
      >
        <Coefficients worked={value} />
      </Panel>
    )
  );
}
