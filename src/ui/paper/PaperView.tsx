import type { ReactElement } from 'react';
import { formatLink } from '../../formats/link';
import { PRINTED_ALGORITHMS } from '../../paper/algorithms';
import type { ClaimRow } from '../../paper/claims';
import { JobBar } from '../common/JobBar';
import { Symbols } from '../common/Symbols';
import { Prose } from '../common/Term';
import { bulkPool } from '../state/pools';
import { useJob } from '../state/use-job';

function ClaimTable({ topic, rows }: { topic: string; rows: ClaimRow[] }): ReactElement {
  return (
    <section className="claims">
      <h2>{topic}</h2>
      {rows.map(({ id, subject, printed, computed, agrees, remark, fields }) => (
        <div key={id} className="claim" data-claim={id}>
          <h3>
            <Prose>{subject}</Prose>
          </h3>
          <dl>
            <div>
              <dt>Printed</dt>
              <dd>
                <Symbols>{printed}</Symbols>
              </dd>
            </div>
            <div>
              <dt>Computed</dt>
              <dd>
                <Symbols>{computed}</Symbols>
              </dd>
            </div>
          </dl>
          <p>
            <span className={agrees ? 'badge' : 'badge differs'}>{agrees ? 'agrees' : 'differs'}</span>{' '}
            <Prose>{remark}</Prose>{' '}
            <a href={formatLink(fields)}>
              Open in Explore
              <span className="visually-hidden">
                : {topic}, {subject}
              </span>
            </a>
          </p>
        </div>
      ))}
    </section>
  );
}

export default function PaperView(): ReactElement {
  const claims = useJob<ClaimRow[]>('claims', ({ signal }) => bulkPool.call('claims', [], { signal }));
  const rows = claims.value ?? [];
  const topics = [...new Set(rows.map(({ topic }) => topic))];
  const agreeing = rows.filter(({ agrees }) => agrees).length;
  return (
    <article className="article paper">
      <h1>The paper, recomputed</h1>
      <p className="standfirst">
        This explorer is built on{' '}
        <a href="https://arxiv.org/abs/2410.01017" rel="noreferrer">
          <cite>A Generalized Approach to Root-based Attacks against PLWE</cite>
        </a>
        , by Iván Blanco-Chacón, Raúl Durán Díaz and Rodrigo Martín Sánchez-Ledesma. Its central idea holds:
        the trace carries root attacks into field extensions, and its trace instances are even weaker than it
        claims.
      </p>
      <h2>The eleven algorithms</h2>
      <p>Each runs exactly as printed.</p>
      <ol className="algorithms">
        {PRINTED_ALGORITHMS.map(({ number, name, over, fields }) => (
          <li key={number}>
            <a href={formatLink(fields)}>
              <Symbols>{number === 7 ? name : `${name}, over ${over}`}</Symbols>
            </a>
          </li>
        ))}
      </ol>
      <h2>The claims</h2>
      <p>
        Success rates here are predicted from the exact law. Only the printed values are stored. Your browser
        has just computed the others
        {rows.length > 0
          ? `: ${agreeing} agree, and ${rows.length - agreeing} differ or need a word of explanation.`
          : '.'}
      </p>
      {rows.length === 0 && <JobBar job={claims} what="the recomputation" />}
      {topics.map((topic) => (
        <ClaimTable key={topic} topic={topic} rows={rows.filter((row) => row.topic === topic)} />
      ))}
    </article>
  );
}
