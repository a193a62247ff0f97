import { overall } from '../../attacks/attack';
import { presetFields } from '../../experiment/presets';
import { figure, percent, superscript, whole } from '../../support/words';
import { nearest, type Facts, type Lesson } from './lesson';

const sizes = ({ weights, q }: Facts): number[] => [weights.length, Math.floor(q / 2), q];

export const realRings: Lesson = {
  title: 'Why deployed rings resist',
  steps: [
    {
      title: 'The ring of ML-KEM',
      fields: presetFields('ml-kem'),
      panels: ['ring', 'noise'],
      text: ({ N, q, ranking, factor, analysis }) => [
        `ML-KEM is the standard for post-quantum key exchange. It uses f = x${superscript(N)} + 1 with q = ${q}, and very little noise. Modulo q, f splits into ${ranking.length} factors x${superscript(factor.n)} − a: exactly the shape that the paper attacks.`,
        `But f = 0 says that a to the power ${N / analysis.n} is −1, and that forces every a to have order ${factor.order}.`,
      ],
      task: {
        kind: 'predict',
        question: () => 'How many residues does Σ hold?',
        options: (facts) => sizes(facts).map(whole),
        answer: (facts) => nearest(sizes(facts), facts.analysis.setSize ?? NaN),
        response: ({ weights, analysis }) =>
          `All of them. The ${weights.length} coefficients have ${weights.length} different weights, spread around the whole circle, so the projected error is uniform and leaks ${figure(analysis.bitsPerSample)} bits.`,
      },
    },
    {
      title: 'Try your best',
      fields: presetFields('ml-kem', { samples: '100' }),
      panels: ['headline', 'odds'],
      controls: ['attack', 'samples'],
      text: () => [
        'Perhaps a cleverer attack finds something. No test of the projected samples can beat the likelihood attack, so that one settles the matter.',
      ],
      task: {
        kind: 'move',
        prompt: () => 'Choose the likelihood attack, with as many samples as you like.',
        done: ({ attack }) => attack === 'likelihood',
        meanwhile: ({ odds }) => `This attack is right ${percent(overall(odds))} of the time.`,
        response: ({ odds, samples }) =>
          `With ${whole(samples)} samples it is right ${percent(overall(odds))} of the time. When the projected error is uniform, so is v, and the two sources are the same. ML-DSA and Falcon have rings of the same kind.`,
      },
    },
    {
      title: 'What this does not show',
      fields: presetFields('ml-kem'),
      panels: ['headline'],
      text: () => [
        'You can now say why a root of small order breaks PLWE: it folds the error into a few values, so that one number can be guessed and checked. And you can say why ML-KEM’s ring is untouched: its roots have large order.',
      ],
      task: {
        kind: 'predict',
        question: () => 'Has this explorer shown that ML-KEM is secure?',
        options: () => ['Yes', 'No'],
        answer: () => 1,
        response: () =>
          'It has only ruled out one family of attacks on one ring. It says nothing of lattice attacks, which set the real parameters, nor of side channels or bugs. And ML-KEM itself is built on modules over this ring, not on plain PLWE.',
      },
    },
  ],
};
