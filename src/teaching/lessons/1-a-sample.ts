import { superscript, whole } from '../../support/words';
import { listOf, type Facts, type Lesson } from './lesson';
import { toy } from './rings';

const WIDER = 3;
const candidates = ({ f, q }: Facts): number[] => [0, q - f[0], f[0]];

export const aSample: Lesson = {
  title: 'What a PLWE sample is',
  steps: [
    {
      title: 'Arithmetic with two moduli',
      fields: toy(),
      panels: ['coefficients'],
      text: ({ q, N, f }) => [
        `Much of post-quantum cryptography computes with polynomials. Ours have ${N} coefficients, each taken modulo q = ${q}.`,
        `Multiplying two of them gives too high a degree, so we also take the remainder on division by f = x${superscript(N)} + ${f[0]}. That is the same as agreeing that f = 0. These polynomials are the ring, and it has ${whole(q ** N)} elements.`,
      ],
      task: {
        kind: 'predict',
        question: ({ N }) => `In this ring, which number equals x${superscript(N)}?`,
        options: (facts) => candidates(facts).map(String),
        answer: (facts) => candidates(facts).findIndex((x) => (x + facts.f[0]) % facts.q === 0),
        response: ({ q, N, f, worked: { a, hidden } }) =>
          `From f = 0, x${superscript(N)} = −${f[0]}, which is ${q - f[0]} modulo ${q}. So powers wrap around. Check it on the table: the constant term of A·s is ${a.map((x, i) => `${x}·${hidden?.secret[(N - i) % N]}`).join(' + ')}, which leaves ${hidden?.product[0]} modulo ${q}.`,
      },
    },
    {
      title: 'A secret behind a little noise',
      fields: toy(),
      panels: ['coefficients'],
      controls: ['sigma'],
      text: ({ worked: { hidden }, sigma }) => [
        'Someone holds a secret polynomial s. To make a sample, they pick a random A, multiply it by s, add a small random error e, and publish A and B = A·s + e. This is a PLWE sample.',
        `Without the error, anyone could divide B by A and read off s. Here the error’s coefficients are ${listOf(hidden?.error ?? [])}. Their typical size is σ = ${sigma}.`,
      ],
      task: {
        kind: 'move',
        prompt: () => `Raise σ to ${WIDER} or more, and watch which rows of the table change.`,
        done: ({ sigma }) => sigma >= WIDER,
        meanwhile: ({ sigma }) => `σ is ${sigma}.`,
        response: ({ worked: { hidden } }) =>
          `The error has grown to ${listOf(hidden?.error ?? [])}, and B has moved with it. A, s and A·s are as they were. More noise hides s better, but a real scheme needs it small to decrypt.`,
      },
    },
    {
      title: 'The game',
      fields: toy(),
      panels: ['coefficients'],
      controls: ['source'],
      text: () => [
        'An attacker sees only the rows A and B. PLWE is safe to build on if they cannot even tell such pairs from uniform ones, where B is plain random and there is no secret at all.',
        'So an attack here is any rule that answers “PLWE or uniform?” better than a coin toss.',
      ],
      task: {
        kind: 'move',
        prompt: () => 'Note the row B, then set the source to uniform samples.',
        done: ({ source }) => source === 'uniform',
        meanwhile: ({ worked: { b } }) => `B is ${listOf(b)}.`,
        response: ({ worked: { b } }) =>
          `Now B is ${listOf(b)}, and it looks no more random than before. To tell the two apart we need a trick.`,
      },
    },
  ],
};
