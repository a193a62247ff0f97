import { counted, figure, percent, whole } from '../../support/words';
import { guessesLeft, listOf, type Facts, type Lesson } from './lesson';
import { minusOne, orderThree } from './rings';

const LARGE_ORDER = 16;
const weightChoices = ({ factor, N, q }: Facts): number[] => [factor.order ?? 1, N, q - 1];
const survivorChoices = ({ analysis, q }: Facts): number[] => [1, analysis.setSize ?? 0, Math.floor(q / 2)];

export const smallSets: Lesson = {
  title: 'Small order, small set',
  steps: [
    {
      title: 'A large root can be as bad as 1',
      fields: orderThree(),
      panels: ['ring', 'noise'],
      text: ({ N, q, factor }) => [
        `Take a larger ring, with N = ${N} and q = ${q}, and its root ${factor.a}. Now e(α) = e₀ + e₁α + e₂α² + … weights each small coefficient by a power of the root. Surely such large weights scatter the sum everywhere?`,
        `But this root has order ${factor.order}: raised to that power, it gives 1 modulo q.`,
      ],
      task: {
        kind: 'predict',
        question: ({ N }) => `How many different weights do the ${N} coefficients get?`,
        options: (facts) => weightChoices(facts).map(whole),
        answer: (facts) => weightChoices(facts).indexOf(facts.weights.length),
        response: ({ weights, analysis, q }) =>
          `The powers just repeat ${listOf(weights)}. So e(α) is made of only ${weights.length} small sums, and ${percent(analysis.inSet ?? NaN)} of the time it lands in a small set Σ of ${analysis.setSize} residues out of ${whole(q)}.`,
      },
    },
    {
      title: 'The first sample',
      fields: orderThree({ samples: '1' }),
      panels: ['attack'],
      text: ({ q, analysis }) => [
        `The small set attack starts with all ${whole(q)} guesses, and drops each one whose residual v − u·g is not among the ${analysis.setSize} members of Σ.`,
        'As g runs through every residue, so does v − u·g, hitting each exactly once.',
      ],
      task: {
        kind: 'predict',
        question: () => 'How many guesses survive one sample?',
        options: (facts) => survivorChoices(facts).map(whole),
        answer: (facts) => survivorChoices(facts).indexOf(guessesLeft(facts, 1)),
        response: (facts) =>
          `One for each member of Σ: ${guessesLeft(facts, 1)}. That is so for uniform samples too, so one sample can never decide.`,
      },
    },
    {
      title: 'Guesses die',
      fields: orderThree(),
      panels: ['attack'],
      playhead: 0,
      text: ({ analysis: { setSize, inSet }, q }) => [
        `A wrong guess leaves a random residual, so it passes each new sample only ${percent((setSize ?? NaN) / q)} of the time. The true guess, ringed in the picture, passes ${percent(inSet ?? NaN)} of the time.`,
      ],
      task: {
        kind: 'move',
        prompt: () => 'Step forward, or press play, until one guess is left.',
        done: (facts) => guessesLeft(facts, facts.used) === 1,
        meanwhile: (facts) =>
          `After ${counted(facts.used, 'sample')}, ${whole(guessesLeft(facts, facts.used))} are left.`,
        response: ({ used, run }) =>
          `After ${counted(used, 'sample')} only ${run.guess} is left, and s(α) is indeed ${run.truth}. Switch the samples to uniform to see every guess die.`,
      },
    },
    {
      title: 'Order is what matters',
      fields: minusOne({ a: '1', sigma: '1', attack: 'small-set', samples: '4' }),
      panels: ['headline', 'ring', 'noise'],
      controls: ['a'],
      text: ({ ranking, factor, analysis }) => [
        `This f has ${ranking.length} roots, of many orders. At the root ${factor.a}, Σ has just ${analysis.setSize} members.`,
        'Each further weight multiplies the number of possible sums, so Σ grows exponentially with the order.',
      ],
      task: {
        kind: 'move',
        prompt: () => `Choose a factor of order ${LARGE_ORDER} or more.`,
        done: ({ factor }) => (factor.order ?? 1) >= LARGE_ORDER,
        meanwhile: ({ factor, analysis }) =>
          `At order ${factor.order}, Σ has ${whole(analysis.setSize ?? NaN)} members.`,
        response: ({ factor, analysis, q }) =>
          `At order ${factor.order}, Σ has ${whole(analysis.setSize ?? NaN)} of the ${whole(q)} residues, and a sample leaks ${figure(analysis.bitsPerSample, 2)} bits. No guess can be ruled out. A root is harmless; a root of small order is not.`,
      },
    },
  ],
};
