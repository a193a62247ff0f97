import { useEffect, type ReactElement } from 'react';
import { formatLink } from '../../formats/link';
import { LESSONS } from '../../teaching/lessons';
import { useArrowKeys } from '../common/use-arrow-keys';
import { isOn, useRoute } from '../state/route';
import { Contents, stepLink } from './Contents';
import { StepView } from './StepView';

const ALL_STEPS = LESSONS.flatMap(({ title, steps }, i) =>
  steps.map((step, j) => ({ step, title, lesson: i + 1, number: j + 1, of: steps.length })),
);

export default function LearnView(): ReactElement {
  const page = useRoute((route) => route.page);
  const { present } = page;
  const index = ALL_STEPS.findIndex(
    ({ lesson, number }) => lesson === Number(page.lesson) && number === Number(page.step ?? 1),
  );
  const contents = formatLink(null, { view: 'learn', present });
  const linkTo = (at: number): string =>
    ALL_STEPS[at] ? stepLink(ALL_STEPS[at].lesson, ALL_STEPS[at].number, present) : contents;
  useArrowKeys(isOn(present), (direction) => (location.hash = linkTo(index + direction)));
  useEffect(() => {
    scrollTo(0, 0);
    // The link that had the focus is gone with its step.
    document.querySelector('main')?.focus({ preventScroll: true });
  }, [index]);
  if (index < 0) return <Contents present={present} />;

  const { step, title, lesson, number, of } = ALL_STEPS[index];
  const isLast = index === ALL_STEPS.length - 1;
  const heading = (
    <>
      <p className="eyebrow">
        <a href={contents}>Lesson {lesson}</a> · {title} ·{' '}
        <a href={linkTo(index)}>
          step {number} of {of}
        </a>
      </p>
      <h1>{step.title}</h1>
    </>
  );
  const navigation = (
    <>
      <a className="button" href={linkTo(index - 1)}>
        Back
      </a>
      <a
        className="button primary"
        href={isLast ? formatLink(null, { view: 'challenge', present }) : linkTo(index + 1)}
      >
        {isLast ? 'Take the challenge' : number === of ? 'Next lesson' : 'Next'}
      </a>
    </>
  );
  return <StepView key={index} id={`${lesson}.${number}`} {...{ step, heading, navigation }} />;
}
