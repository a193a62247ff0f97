/** Every symbol and term that the page uses. `pattern` finds it in running text, where it then shows its definition. */

export interface Definition {
  readonly name: string;
  readonly text: string;
  readonly pattern?: RegExp;
}

const ENTRIES = {
  plwe: {
    name: 'PLWE',
    pattern: /\bPLWE\b/,
    text: 'Polynomial Learning With Errors. A sample is a pair (A, B) with A random and B = A·s + e. The problem is to tell such pairs from purely random ones.',
  },
  uniform: {
    name: 'uniform',
    pattern: /\buniform\b/,
    text: 'Every value equally likely. In a uniform sample B is random too, and hides no secret.',
  },
  f: {
    name: 'f and N',
    pattern: /\bf\b(?![(_])/,
    text: 'f is a monic polynomial (its leading coefficient is 1) of degree N. All arithmetic is done with remainders on division by f.',
  },
  q: {
    name: 'q',
    pattern: /(?<![\w{/·])q\b(?![,/]0?[\d}])/,
    text: 'The modulus, an odd prime. Every coefficient is taken modulo q.',
  },
  field: {
    name: 'F_q',
    pattern: /F_q/,
    text: 'The numbers 0, …, q − 1 with arithmetic modulo q. Since q is prime, you can divide by anything but 0.',
  },
  ring: {
    name: 'R_q, the ring',
    pattern: /R_q|\bring\b/,
    text: 'The polynomials of degree below N, added and multiplied modulo both f and q.',
  },
  residue: {
    name: 'residue',
    pattern: /(?<!full )\bresidues?\b/,
    text: 'A remainder modulo q. Pictures centre them, from −q/2 to q/2, so that q − 1 appears as −1.',
  },
  secret: {
    name: 's, the secret',
    pattern: /\bsecret\b/,
    text: 'A random polynomial, the same in every PLWE sample. s(α) is its value at the root.',
  },
  error: {
    name: 'e, the error or noise',
    pattern: /(?<!projected )\berrors?\b/,
    text: 'A polynomial with small random coefficients, drawn afresh for each sample. Without it, s would just be B divided by A.',
  },
  sigma: {
    name: 'σ',
    pattern: /σ(?!\u0304)/,
    text: 'The width of the noise: the standard deviation of each error coefficient. Some papers give w = σ√(2π) instead.',
  },
  noise: {
    name: 'noise law, η',
    pattern: /η/,
    text: 'Gaussian noise gives x a chance proportional to exp(−x²/2σ²). Binomial noise is η coin flips minus η more, so σ = √(η/2).',
  },
  truncation: {
    name: 'truncation',
    pattern: /\btruncat(?:ion|ed)\b/,
    text: 'Redrawing noise that is too large: either each coefficient beyond 2σ, or the whole error when its projection falls outside Σ or ±2σ̄.',
  },
  factor: {
    name: 'factor xⁿ − a',
    pattern: /\bfactors?\b/,
    text: 'A polynomial xⁿ − a that divides f modulo q and cannot be split further. For n = 1 it says that a is a root of f.',
  },
  root: {
    name: 'α, the root',
    pattern: /\broot\b|α/,
    text: 'A solution of xⁿ = a, and so of f = 0. For n = 1 it is the number a. For n > 1 it lives in a larger field, as i lives outside the reals.',
  },
  order: {
    name: 'r, the order',
    pattern: /\border\b/,
    text: 'The first power r at which aʳ = 1 modulo q. The powers of a then repeat, so there are only r of them.',
  },
  extension: {
    name: 'extension',
    pattern: /\bextension\b/,
    text: 'F_q with α added. Each of its elements has n coordinates: c₀ + c₁α + … .',
  },
  trace: {
    name: 'Tr, the trace',
    pattern: /\bTr\b|\btrace\b/,
    text: 'A map from the extension down to F_q. Here it is n times the constant coordinate, so for n = 1 it changes nothing.',
  },
  projection: {
    name: 'π, the projection',
    pattern: /π(?=\()|\bprojected errors?\b|\bprojection\b/,
    text: 'The single number that an attack keeps of a polynomial p: the constant coordinate of p(α). For n = 1 it is simply p(a).',
  },
  block: {
    name: 'block, K',
    pattern: /\bblocks?\b/,
    text: 'The projection weights K = ⌈N/n⌉ coefficients by the powers of a. Those that share a weight form a block, of size k.',
  },
  subring: {
    name: 'R_{q,0}',
    pattern: /R_\{q,0\}/,
    text: 'The polynomials whose value at α is an ordinary number of F_q. The paper’s attacks need A to be one, and only 1 in qⁿ⁻¹ is.',
  },
  uv: {
    name: 'u and v',
    pattern: /\bu\b/,
    text: 'What is left of a sample at the root: u = A(α) and v = π(B). For PLWE, v = u·π(s) + π(e).',
  },
  guess: {
    name: 'g, a guess',
    pattern: /(?<!best )\bguess(?:es)?\b/,
    text: 'A candidate for π(s). There are only q of them. Results name it as the paper does, by the trace n·g.',
  },
  residual: {
    name: 'residual',
    pattern: /\bresiduals?\b/,
    text: 'v − u·g: what the projected error would have to be if the guess g were right.',
  },
  set: {
    name: 'Σ, the small set',
    pattern: /\|Σ\||Σ/,
    text: 'The residues that the projected error can take when each block stays within two standard deviations. |Σ| is how many there are.',
  },
  interval: {
    name: 'I, the interval',
    pattern: /\bI\b/,
    text: 'The half of the residues nearest 0, from −q/4 to q/4.',
  },
  sigmaBar: {
    name: 'σ̄',
    pattern: /σ\u0304/,
    text: 'The standard deviation of the projected error before it is reduced modulo q.',
  },
  ratio: {
    name: 'ρ and F(ρ)',
    pattern: /ρ|\bdistribution ratio\b/,
    text: 'The distribution ratio ρ = q/(√2·σ̄) compares q with the noise. F(ρ) is the chance that a Gaussian of that width lands in I, computed with the error function erf.',
  },
  advantage: {
    name: 'δ and Δ',
    pattern: /[δΔ]/,
    text: 'δ = F(ρ) − ½. Δ is the same excess measured from |I|/q: the true guess’s advantage on each sample.',
  },
  p0: {
    name: 'p₀',
    pattern: /p₀/,
    text: 'The paper’s chance that a Gaussian stays within two standard deviations: erf(√2), or 1 under truncation.',
  },
  packs: {
    name: 'N′ and N″',
    pattern: /N[′″]/,
    text: 'The paper’s rounded counts: N′ = ⌊N/n⌋ projected coefficients, N″ = ⌊N′/r⌋ in each block.',
  },
  bits: {
    name: 'bits per sample',
    pattern: /\bbits\b/,
    text: 'How far the projected error is from uniform. Finding one guess among q takes log₂ q bits, so divide to see roughly how many samples any attack needs.',
  },
  spectrum: {
    name: 'Fourier spectrum',
    pattern: /\bFourier\b|\bspectrum\b/,
    text: 'How strongly the law repeats at each frequency t. A uniform law is 0 at every t, so any peak is a leak.',
  },
  attack: {
    name: 'attack',
    text: 'A rule that looks at the samples and says PLWE or uniform. The first five are the paper’s, run as printed; the others are this explorer’s additions.',
  },
  samples: { name: 'M', pattern: /\bM\b(?!₀)/, text: 'The number of samples that the attack is given.' },
  batch: {
    name: 'M₀, a batch',
    pattern: /M₀|\bbatch(?:es)?\b/,
    text: 'The extended attacks cut the M samples into c batches of M₀, and test each on its own.',
  },
  threshold: {
    name: 'C and T',
    pattern: /\b[CT]\b/,
    text: 'C is what an attack counts. It says PLWE when C reaches the threshold T. A tuned T is the one of highest predicted success.',
  },
  likelihood: {
    name: 'likelihood',
    pattern: /\blikelihood\b(?! attack)|\bevidence\b/,
    text: 'How many times more probable the samples are under a guess than under uniform. The evidence is its average over all guesses.',
  },
  gStatistic: {
    name: 'G',
    pattern: /\bG\b/,
    text: 'The chi-square test’s measure of how uneven a histogram is, in its likelihood-ratio form.',
  },
  oracle: {
    name: 'oracle',
    pattern: /\boracle\b/,
    text: 'The source of samples. Each call gives one, with A drawn at random from the whole ring.',
  },
  route: {
    name: 'route',
    pattern: /\b[Rr]ejection\b|\b[Pp]airing\b/,
    text: 'How samples get into R_{q,0}. Rejection calls the oracle until one happens to be there. Pairing subtracts two that agree off the constant coordinate, which doubles the noise. Direct only simulates the result.',
  },
  seed: {
    name: 'seed',
    text: 'A number that decides every random draw. The same link always gives the same samples.',
  },
  trials: {
    name: 'trials, measured',
    pattern: /\b[Mm]easured\b|\btrials\b/,
    text: 'The attack is run many times on fresh samples from each source. Bars are Wilson 95% intervals: the true rate is very likely inside.',
  },
  predicted: {
    name: 'predicted',
    pattern: /\b[Pp]redicted\b/,
    text: 'Worked out from the exact law of the projected error, taking wrong guesses as independent. No samples are drawn.',
  },
  bound: {
    name: 'paper’s bound',
    pattern: /\b[Pp]aper’s bound\b/,
    text: 'A lower bound from the paper’s propositions. There is none where their conditions fail.',
  },
  posterior: {
    name: 'posterior',
    pattern: /\bposterior\b/,
    text: 'The chance that the samples really are PLWE, given that the attack said so. It says nothing of how often the attack says so.',
  },
  irreducible: {
    name: 'irreducible',
    pattern: /\b(?:ir)?reducible\b/,
    text: 'Not a product of two polynomials of lower degree. PLWE asks for an f that is irreducible over the integers Z, though it may well split modulo q.',
  },
  crt: {
    name: 'Chinese remainder theorem',
    pattern: /Chinese remainder theorem/,
    text: 'A polynomial is fixed by its remainders on division by all the factors of f, so the pieces can be joined.',
  },
  lattice: {
    name: 'lattice attacks',
    pattern: /\blattice attacks?\b/,
    text: 'The general attacks on PLWE, which search a grid of points for a short vector. They need no root, and they set the real parameters.',
  },
} as const satisfies Record<string, Definition>;

export type TermId = keyof typeof ENTRIES;

export const GLOSSARY: Readonly<Record<TermId, Definition>> = ENTRIES;

export const TERM_IDS = Object.keys(ENTRIES) as TermId[];

/** Cuts text at the first mention of each term. */
export function markTerms(text: string): { text: string; term: TermId | null }[] {
  const mentions = TERM_IDS.flatMap((term) => {
    const match = GLOSSARY[term].pattern?.exec(text);
    return match ? [{ term, start: match.index, end: match.index + match[0].length }] : [];
  }).toSorted((x, y) => x.start - y.start);
  const pieces: { text: string; term: TermId | null }[] = [];
  let at = 0;
  for (const { term, start, end } of mentions) {
    if (start < at) continue;
    pieces.push({ text: text.slice(at, start), term: null }, { text: text.slice(start, end), term });
    at = end;
  }
  return [...pieces, { text: text.slice(at), term: null }];
}
