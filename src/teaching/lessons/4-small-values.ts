import { overall } from '../../attacks/attack';
import { intervalOf } from '../../plwe/region';
import { figure, percent, whole } from '../../support/words';
import { guessesLeft, nearest, type Facts, type Lesson } from './lesson';
import { minusOne } from './rings';

const TARGET = 0.99;
const halvings = ({ q }: Facts): number[] => [3, Math.round(Math.log2(q)), Math.floor(q / 2)];

export const smallValues: Lesson = {
  title: 'Small values',
  steps: [
    {
      title: 'Half the circle',
      fields: minusOne(),
      panels: ['noise'],
      text: ({ N, q, analysis }) => [
        `At the root −1 the weights are just ±1, so e(α) is a plain sum of ${N} small numbers. Its typical size is σ̄ = ${figure(analysis.sigmaBar)}, well below q = ${whole(q)}.`,
        'There is no need to list Σ. The small values attack only asks whether a residual is in I, the residues from −q/4 to q/4.',
      ],
      task: {
        kind: 'predict',
        question: () => 'q is odd. How often does a uniform residue land in I?',
        options: () => [
          'A little under half the time',
          'Exactly half the time',
          'A little over half the time',
        ],
        answer: ({ q }) => 1 + Math.sign(2 * intervalOf(q).size - q),
        response: ({ q, analysis }) =>
          `I holds ${whole(intervalOf(q).size)} of the ${whole(q)} residues, which is ½ ${q % 4 === 1 ? '+' : '−'} 1/2q. The sign is + when q leaves 1 modulo 4, and − when it leaves 3. The true error lands there ${percent(analysis.inInterval)} of the time.`,
      },
    },
    {
      title: 'Halving',
      fields: minusOne(),
      panels: ['attack'],
      text: () => [
        'Each sample now rules out only about half of the wrong guesses. That is slower than a small set, but halving is still fast.',
      ],
      task: {
        kind: 'predict',
        question: ({ q }) => `About how many samples bring ${whole(q)} guesses down to a last one or two?`,
        options: (facts) => halvings(facts).map(whole),
        answer: (facts) =>
          nearest(
            halvings(facts),
            Array.from({ length: facts.samples + 1 }, (_, used) => guessesLeft(facts, used)).findIndex(
              (left) => left <= 2,
            ),
          ),
        response: (facts) => {
          const used = Math.round(Math.log2(facts.q));
          return `log₂ q is ${figure(Math.log2(facts.q))}. In this run, ${used} samples leave ${guessesLeft(facts, used)}. Press play to watch.`;
        },
      },
    },
    {
      title: 'Enough to be sure',
      fields: minusOne({ samples: '8' }),
      panels: ['odds'],
      controls: ['samples'],
      text: ({ samples, odds }) => [
        `The attack says PLWE if any guess is left. With M = ${samples} it does so on PLWE samples, as it should. But lucky guesses survive on uniform samples too, so there it is right ${percent(odds.uniform)} of the time.`,
      ],
      task: {
        kind: 'move',
        prompt: () => `Raise M until the attack is right ${100 * TARGET}% of the time overall.`,
        done: ({ odds }) => overall(odds) >= TARGET,
        meanwhile: ({ odds, samples }) =>
          `With ${samples} samples it is right ${percent(overall(odds))} of the time.`,
        response: ({ odds, samples }) =>
          `With ${samples} samples it is right ${percent(overall(odds))} of the time. Beyond log₂ q, each sample halves the chance of a lucky survivor.`,
      },
    },
  ],
};
