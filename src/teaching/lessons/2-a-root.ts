import { sum } from '../../support/ranges';
import { superscript, whole } from '../../support/words';
import { listOf, type Lesson } from './lesson';
import { toy } from './rings';

const TRIED = [3, 2, 1];

export const aRoot: Lesson = {
  title: 'A root leaves one unknown',
  steps: [
    {
      title: 'Find a root',
      fields: toy(),
      panels: ['ring'],
      text: ({ q }) => [
        `The trick is to put a number in place of x. That only makes sense in our ring if the number respects the rule f = 0: it must be a root of f modulo ${q}.`,
        'At a root α, the equation B = A·s + e between polynomials becomes B(α) = A(α)·s(α) + e(α), between ordinary numbers.',
      ],
      task: {
        kind: 'predict',
        question: ({ N, f, q }) => `Which of these is a root of x${superscript(N)} + ${f[0]} modulo ${q}?`,
        options: () => TRIED.map(String),
        answer: ({ ranking }) => TRIED.findIndex((x) => ranking.some(({ n, a }) => n === 1 && a === x)),
        response: ({ factor: { a }, N, f, q }) =>
          `${a}${superscript(N)} + ${f[0]} = ${a ** N + f[0]}, which is 0 modulo ${q}. Put another way, x − ${a} is a factor of f. Evaluating at this root just adds up a polynomial’s coefficients.`,
      },
    },
    {
      title: 'Test a guess',
      fields: toy(),
      panels: ['sample'],
      guess: 3,
      text: ({ worked: { aAtRoot, bAtRoot } }) => [
        `At the root, the first sample gives u = A(α) = ${aAtRoot[0]} and v = B(α) = ${bAtRoot[0]}. An attacker can work out both. Only one number is unknown: s(α).`,
        'So make a guess g for it, and look at the residual v − u·g. If the guess is right, what is left is e(α), a sum of a few small numbers.',
      ],
      task: {
        kind: 'move',
        prompt: ({ q }) =>
          `You are allowed to peek. Add up the coefficients of s modulo ${q}, and enter that as the guess.`,
        done: ({ worked, run }) => worked.trace === run.truth,
        meanwhile: ({ worked }) =>
          `The guess ${worked.trace} leaves the residual ${listOf([worked.residual ?? NaN])}. It is not s(α).`,
        response: ({ worked: { trace, residual, hidden } }) =>
          `The guess ${trace} leaves ${listOf([residual ?? NaN])}, and the error’s coefficients do add up to ${listOf([sum(hidden?.error ?? [])])}. Try the other samples: this guess stays small on them, and no other does.`,
      },
    },
    {
      title: 'Try them all',
      fields: toy(),
      panels: ['attack'],
      text: () => [
        'An attacker cannot peek, but does not need to. They can try every guess on every sample, and keep those whose residuals are all small.',
      ],
      task: {
        kind: 'predict',
        question: () => 'How many guesses must they try?',
        options: ({ q, N }) => [N, q, q ** N].map(whole),
        answer: ({ q, N, ...facts }) =>
          [N, q, q ** N].indexOf(facts.run.picture.kind === 'sieve' ? (facts.run.picture.alive[0] ?? 0) : 0),
        response: ({ q, N, run }) =>
          `There are ${whole(q ** N)} possible secrets but only ${q} values of s(α), one cell each. After ${run.samples} samples only ${run.guess} is left. On uniform samples, almost surely none would be, and that tells the two apart.`,
      },
    },
  ],
};
