/** Input past each limit, with the refusal that it must get. The tests check the words; the benchmark, the time. */
const row = `${Array.from({ length: 46 }, () => '4098').join()}\n`;

export const EXCESSIVE_LINKS: [name: string, link: string, refusal: RegExp][] = [
  ['q', 'q=2^50+55', /below 2\^50/],
  ['degree', 'f=x^4097+1', /limit of 4,096/],
  ['degree of a product', 'f=(x^4000+1)(x^4000+2)', /limit of 4,096/],
  ['degree of a power', 'f=(x+1)^99999999999999999999', /limit of 4,096/],
  ['degree of a cyclotomic', 'f=Phi(10^18)', /limit of 4,096/],
  ['length of a list', `f=[1${',0'.repeat(50_000)},1]`, /limit of 4,096/],
  ['samples', 'samples=100001', /100,000, the limit/],
  ['trials', 'trials=1000001', /1,000,000, the limit/],
  ['tower in f', 'f=x^2+9^9^9^9', /too large/],
  ['tower in q', 'q=2^2^2^2^2^2', /too large/],
  ['tower in σ', 'sigma=9^9^9^9', /not a finite number/],
  ['nesting', `f=${'('.repeat(60_000)}x${')'.repeat(60_000)}`, /nest at most/],
  ['nested powers', `f=x${'^1'.repeat(60_000)}`, /nest at most/],
  ['digits', `f=x^2+${'9'.repeat(120_000)}`, /too large/],
  ['work of a sum', `f=${'(x+1)^4096+'.repeat(10_000)}1`, /too large to expand/],
  ['work of a product', 'f=(x+3)^2000*(x+5)^2000', /too large to expand/],
  ['work of many powers', `f=x^2${'+3^10000*0'.repeat(12_000)}`, /too large to expand/],
];

export const EXCESSIVE_FILES: [name: string, content: () => string, refusal: RegExp][] = [
  ['size', () => '1'.repeat(2 ** 26 + 1), /limit of 64 MB/],
  ['rows', () => row.repeat(100_001), /more than 100,000 samples/],
  [
    'pairs',
    () => `[${`([${'1,'.repeat(23)}],[${'2,'.repeat(23)}]),`.repeat(100_001)}]`,
    /more than 100,000 samples/,
  ],
  [
    'objects',
    () => `{"samples":[${`{"a":[${'4098,'.repeat(22)}1],"b":[${'4098,'.repeat(22)}1]},`.repeat(250_000)}]}`,
    /more than 100,000 samples/,
  ],
  ['nesting', () => '['.repeat(6e7), /nest at most/],
  ['nesting of objects', () => '{"x":'.repeat(1e7), /nest at most/],
  ['length of a row', () => '1,'.repeat(3e7), /row is longer/],
  ['length of a list', () => `[([${'1,'.repeat(3e7)}1],[1])]`, /more than 4096 coefficients|too long/],
  ['tower', () => '[(9^9^9, 1)]', /too large/],
  ['degree of sparse polynomials', () => `[${'(x^4095,x^4095),'.repeat(90_000)}]`, /too sparse/],
];
