import { overall } from '../../attacks/attack';
import { presetFields } from '../../experiment/presets';
import { figure, percent, whole } from '../../support/words';
import { nearest, type Facts, type Lesson } from './lesson';
import { minusOne } from './rings';

const FAINT = 0.65;
const rates = ({ analysis }: Facts): number[] => [0.5, analysis.inInterval, 0.95];

export const wideNoise: Lesson = {
  title: 'Wide noise',
  steps: [
    {
      title: 'The error wraps around',
      fields: minusOne(),
      panels: ['noise', 'ratio'],
      controls: ['sigma'],
      text: ({ analysis }) => [
        'As the noise widens, the projected error spills out of I and wraps around the circle of residues.',
        `All that matters is how q compares with its width σ̄. The paper calls this the distribution ratio, here ρ = ${figure(analysis.ratio)}, and turns it into the chance of landing in I.`,
      ],
      task: {
        kind: 'move',
        prompt: () => `Raise σ until the error lands in I less than ${100 * FAINT}% of the time.`,
        done: ({ analysis }) => analysis.inInterval < FAINT,
        meanwhile: ({ analysis }) =>
          `At ρ = ${figure(analysis.ratio)} it lands there ${percent(analysis.inInterval)} of the time.`,
        response: ({ analysis, sigma }) =>
          `At σ = ${sigma} the ratio is ${figure(analysis.ratio)} and the chance is ${percent(analysis.inInterval)}. The true guess would fail a sieve almost as fast as any other, so we must count instead of ruling out.`,
      },
    },
    {
      title: 'Counting everything',
      fields: presetFields('unbounded-1'),
      panels: ['headline', 'attack'],
      text: ({ analysis, samples, q }) => [
        `Here the true guess lands in I ${percent(analysis.inInterval)} of the time. The paper’s unbounded attack adds up the hits of all ${whole(q)} guesses on ${samples} samples, and says PLWE if the total C reaches what PLWE would give on average.`,
      ],
      task: {
        kind: 'predict',
        question: () => 'How often is it right?',
        options: (facts) => rates(facts).map((rate) => `About ${Math.round(100 * rate)}%`),
        answer: (facts) => nearest(rates(facts), overall(facts.odds)),
        response: ({ odds }) =>
          `It is right ${(100 * overall(odds)).toFixed(2)}% of the time: above half, as the paper proves, but barely. Unless u = 0, the residuals of all the guesses run through every residue once, so each sample adds exactly |I| hits whatever its source.`,
      },
    },
    {
      title: 'Keep the counts apart',
      fields: presetFields('unbounded-1', { samples: '1000', trials: '200' }),
      panels: ['headline', 'attack'],
      controls: ['attack'],
      text: ({ samples }) => [
        'The signal is there, but it belongs to one guess, and the total drowns it. The fix, which this explorer adds, is to keep a count for each guess and look at the highest.',
        `The leak is faint, so we now have ${whole(samples)} samples.`,
      ],
      task: {
        kind: 'move',
        prompt: () => 'Choose the best guess attack.',
        done: ({ attack }) => attack === 'best-guess',
        meanwhile: ({ odds }) => `This attack is right ${percent(overall(odds))} of the time.`,
        response: ({ odds, run }) =>
          `The guess ${run.guess} stands out from the crowd, and the attack is right ${percent(overall(odds))} of the time. The likelihood attack weighs each residual exactly, and does a little better still.`,
      },
    },
  ],
};
