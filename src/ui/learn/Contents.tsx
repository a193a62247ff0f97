import type { ReactElement } from 'react';
import { formatLink } from '../../formats/link';
import { GLOSSARY, TERM_IDS } from '../../teaching/glossary';
import { LESSONS } from '../../teaching/lessons';
import { Disclosure } from '../common/Disclosure';
import { Symbols } from '../common/Symbols';
import { useProgress } from '../state/progress';

/** Lessons and steps count from 1. */
export function stepLink(lesson: number, step: number, present?: string): string {
  return formatLink(null, { view: 'learn', lesson: String(lesson), step: String(step), present });
}

export function Contents({ present }: { present?: string }): ReactElement {
  const finished = useProgress((progress) => progress.steps);
  return (
    <article className="article">
      <h1>How a root gives a secret away</h1>
      <p className="standfirst">
        Eight short lessons, about half an hour in all. You need modular arithmetic and no cryptography. Each
        step asks you to predict or move something, and any word with a dotted line explains itself.
      </p>
      <ol className="contents">
        {LESSONS.map(({ title, steps }, i) => {
          const done = steps.map((_, j) => finished.includes(`${i + 1}.${j + 1}`));
          const count = done.filter(Boolean).length;
          return (
            <li key={title}>
              <a href={stepLink(i + 1, Math.max(0, done.indexOf(false)) + 1, present)}>{title}</a>
              <span className="aside">
                {count === steps.length ? 'finished' : `${count} of ${steps.length} steps`}
              </span>
            </li>
          );
        })}
      </ol>
      <Disclosure summary="Glossary">
        {() => (
          <dl className="glossary">
            {TERM_IDS.map((id) => (
              <div key={id}>
                <dt>
                  <Symbols>{GLOSSARY[id].name}</Symbols>
                </dt>
                <dd>
                  <Symbols>{GLOSSARY[id].text}</Symbols>
                </dd>
              </div>
            ))}
          </dl>
        )}
      </Disclosure>
    </article>
  );
}
