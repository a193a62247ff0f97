import { overall } from '../../attacks/attack';
import { presetFields } from '../../experiment/presets';
import { percent } from '../../support/words';
import { nearest, type Facts, type Lesson } from './lesson';
import { orderThree } from './rings';

const MANY = '350';
const rates = ({ analysis }: Facts): number[] => [analysis.paperPosterior ?? NaN, 0.5, 0.01];

export const moreSamples: Lesson = {
  title: 'Why more samples can hurt',
  steps: [
    {
      title: 'The tail bites',
      fields: orderThree({ sigma: '0.65' }),
      panels: ['odds'],
      text: ({ samples, odds, analysis }) => [
        `Back to the small set attack. With ${samples} samples it recognises PLWE ${percent(odds.plwe)} of the time.`,
        `Gaussian noise has tails: now and then an error is unusually large. Here the projected error misses Σ on ${percent(1 - (analysis.inSet ?? NaN))} of samples.`,
      ],
      task: {
        kind: 'predict',
        question: () => `With ${MANY} samples, how often will it recognise PLWE?`,
        options: () => ['Almost always', 'About half the time', 'Almost never'],
        reveal: { samples: MANY },
        answer: ({ odds }) => nearest([1, 0.5, 0], odds.plwe),
        response: ({ odds, samples }) =>
          `It does so in ${percent(odds.plwe)} of runs. The attack never forgives: one stray error among the ${samples} kills the true guess, and then no guess is left.`,
      },
    },
    {
      title: 'Cut off the tail',
      fields: orderThree({ sigma: '0.65', samples: MANY }),
      panels: ['odds'],
      controls: ['truncate'],
      text: () => [
        'Proofs often avoid this by assuming truncation: noise that is too large is redrawn. But what exactly must be cut off, each coefficient or their weighted sum?',
      ],
      task: {
        kind: 'move',
        prompt: () => 'Find the truncation under which the attack always recognises PLWE.',
        done: ({ odds }) => odds.plwe === 1,
        meanwhile: ({ odds, truncate }) =>
          `It recognises ${percent(odds.plwe)} of PLWE runs.${truncate === 'coefficients' ? ' Small coefficients can still add up to a large sum.' : ''}`,
        response: () =>
          'Only truncating the projection keeps every error in Σ. An attacker cannot choose the noise, though, so we need a better attack.',
      },
    },
    {
      title: 'Vote in batches',
      fields: orderThree({ sigma: '0.65', samples: MANY }),
      panels: ['headline', 'attack'],
      controls: ['attack'],
      text: ({ batch }) => [
        `The paper’s remedy is to cut the samples into batches of M₀ = ${batch} and attack each on its own. A stray error then spoils one batch, and the others outvote it.`,
      ],
      task: {
        kind: 'move',
        prompt: () => 'Choose the extended small set attack.',
        done: ({ attack }) => attack === 'extended-small-set',
        meanwhile: ({ odds }) => `This attack is right ${percent(overall(odds))} of the time overall.`,
        response: ({ odds, samples }) =>
          `The same ${samples} samples now give the right answer ${percent(overall(odds))} of the time.`,
      },
    },
    {
      title: 'A posterior is not a success rate',
      fields: presetFields('trace-1', { samples: MANY }),
      panels: ['odds'],
      text: ({ analysis, samples }) => [
        `For one of its examples with ${samples} samples, the paper proves a posterior of at least ${percent(analysis.paperPosterior ?? NaN)}: if the small set attack says PLWE, that is the chance that it is right.`,
      ],
      task: {
        kind: 'predict',
        question: () => 'So, given PLWE samples, how often does it say PLWE?',
        options: (facts) => rates(facts).map((rate) => `About ${Math.round(100 * rate)}%`),
        answer: (facts) => nearest(rates(facts), facts.odds.plwe),
        response: ({ odds }) =>
          `In ${percent(odds.plwe)} of runs. The proof is correct: an alarm that hardly ever rings can still be right whenever it does. Being trustworthy and being useful are different things.`,
      },
    },
  ],
};
