import { factorText } from '../../algebra/factors';
import { overall } from '../../attacks/attack';
import { presetFields } from '../../experiment/presets';
import { expectedRejectionCalls } from '../../plwe/routes';
import { percent, superscript, whole } from '../../support/words';
import { listOf, type Facts, type Lesson } from './lesson';

const odds = ({ q, factor }: Facts): number[] => [factor.n, q, q ** 2];

export const extensions: Lesson = {
  title: 'No root? Make one',
  steps: [
    {
      title: 'An imaginary root',
      fields: presetFields('trace-1'),
      panels: ['ring', 'noise'],
      text: ({ factor, q }) => [
        `This f has no root modulo ${q}, but it does have the factor ${factorText(factor)}. The paper’s idea is to invent a root α with α${superscript(factor.n)} = ${factor.a}, just as i is invented for i² = −1. In this extension, a value has ${factor.n} coordinates.`,
        `The trace keeps only the constant coordinate. Of the error’s coefficients, only e₀ and every ${factor.n === 3 ? 'third' : 'n-th'} one after it reach that, weighted by the powers of ${factor.a}.`,
      ],
      task: {
        kind: 'predict',
        question: ({ factor }) =>
          `${factor.a} has order ${factor.order}. Where does the projected error land?`,
        options: () => ['In a small set, as before', 'Anywhere, evenly'],
        answer: ({ analysis, q }) => Number((analysis.setSize ?? q) > q / 2),
        response: ({ analysis, q }) =>
          `Σ has ${analysis.setSize} of the ${whole(q)} residues. Having no root in F_q does not protect a ring.`,
      },
    },
    {
      title: 'The catch',
      fields: presetFields('trace-1'),
      panels: ['routes', 'sample'],
      text: ({ factor }) => [
        `To be left with one unknown number, A(α) must be an ordinary number: its other ${factor.n - 1} coordinates must be 0. Such A make up R_{q,0}.`,
        'The attacker does not choose A. The paper’s method is rejection: keep asking the oracle for samples until one fits.',
      ],
      task: {
        kind: 'predict',
        question: () => 'One sample in how many fits?',
        options: (facts) => odds(facts).map(whole),
        answer: (facts) => odds(facts).indexOf(expectedRejectionCalls(facts.q, facts.factor.n, 1)),
        response: ({ q, factor }) =>
          `Each coordinate is 0 one time in q, so it takes ${whole(expectedRejectionCalls(q, factor.n, 1))} calls on average. With a factor of one degree more, the paper’s authors waited days for each sample.`,
      },
    },
    {
      title: 'A birthday shortcut',
      fields: presetFields('trace-1'),
      panels: ['headline', 'attack'],
      controls: ['route'],
      text: () => [
        'If two samples happen to agree in those other coordinates, their difference is in R_{q,0}. Matching pairs turn up long before a perfect sample does, as shared birthdays do in a class. The price is two errors in place of one.',
      ],
      task: {
        kind: 'move',
        prompt: () => 'Set the route to pairing.',
        done: ({ route }) => route === 'pairing',
        meanwhile: ({ route, run }) =>
          route === 'direct'
            ? 'The direct route only simulates such samples.'
            : `Rejection took ${whole(run.oracleCalls ?? NaN)} calls.`,
        response: ({ run, q, factor, samples, analysis }) =>
          `${whole(run.oracleCalls ?? NaN)} real calls were enough, where rejection expects ${whole(expectedRejectionCalls(q, factor.n, samples))}. The doubled noise has grown Σ to ${analysis.setSize} members, so it helps to ask for a sample or two more.`,
      },
    },
    {
      title: 'Or use every coordinate',
      fields: presetFields('trace-1'),
      panels: ['attack'],
      controls: ['attack'],
      text: ({ factor, analysis }) => [
        `Every coordinate of e(α) lies in a small set, not just the first. So the whole of e(α) has only about ${whole((analysis.setSize ?? NaN) ** factor.n)} possible values, and a computer can try them all on any ordinary sample.`,
      ],
      task: {
        kind: 'move',
        prompt: () => 'Choose the full residue attack.',
        done: ({ attack }) => attack === 'full-residue',
        meanwhile: () => 'This attack still needs samples in R_{q,0}.',
        response: (facts) =>
          `${facts.samples} ordinary samples give all of s(α): ${listOf(facts.run.residue ?? [])}. The attack is right ${percent(overall(facts.odds))} of the time, with no waiting.`,
      },
    },
  ],
};
