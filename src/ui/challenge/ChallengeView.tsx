import type { ReactElement } from 'react';
import { formatLink, type Fields } from '../../formats/link';
import { LEVELS, type Level } from '../../teaching/levels';
import { useProgress } from '../state/progress';
import { useRoute } from '../state/route';
import { Game } from './Game';

function customLevel(fields: Fields): Level {
  return {
    id: 'custom',
    title: 'A challenge set for you',
    brief:
      'This challenge runs on trust: its link holds the seed, so you could work out the answer. Please don’t.',
    fields,
  };
}

export default function ChallengeView(): ReactElement {
  const { page, fields } = useRoute();
  const results = useProgress((progress) => progress.levels);
  const custom = page.level === 'custom' && fields;
  const level = custom ? customLevel(custom) : (LEVELS.find(({ id }) => id === page.level) ?? LEVELS[0]);
  const linkTo = ({ id }: Level): string =>
    formatLink(null, { view: 'challenge', level: id, present: page.present });
  const next = custom ? undefined : LEVELS[LEVELS.indexOf(level) + 1];
  return (
    <article className="article wide">
      <nav className="levels" aria-label="Levels">
        {LEVELS.map((each) => (
          <a key={each.id} href={linkTo(each)} aria-current={each === level ? 'step' : undefined}>
            Level {each.id}
            {results[each.id]?.wins > 0 && (
              <span>
                {' '}
                ✓<span className="visually-hidden"> won</span>
              </span>
            )}
          </a>
        ))}
      </nav>
      <h1>{level.title}</h1>
      <p className="standfirst">
        A hidden coin has chosen PLWE or uniform samples. Attack them, then make your call. {level.brief}
      </p>
      <Game key={formatLink(level.fields)} level={level} nextLink={next && linkTo(next)} />
    </article>
  );
}
