/** The claims of the paper's appendix, on finding elements of R_{q,0}. */
import { valueAtRoot } from '../algebra/extension';
import { poly } from '../algebra/polynomial';
import { presetFields } from '../experiment/presets';
import { modelFor } from '../experiment/settings';
import { expectedPairingCalls, expectedRejectionCalls } from '../plwe/routes';
import { sum } from '../support/ranges';
import { figure, percent, whole } from '../support/words';
import type { Claim } from './claim';
import { factorClaim } from './trace-claims';

const topic = 'The appendix';
const fields = presetFields('appendix');

/** The printed elements, constant term first, with the oracle calls that each took. */
const ELEMENTS = [
  {
    calls: 25_522_319_025,
    coefficients: [
      1883, 3553, 3474, 2298, 972, 2315, 2353, 1247, 1079, 4082, 3019, 51, 4123, 1361, 2592, 3717, 1890, 1182,
      2362, 555, 304, 1529, 2031, 3151, 2551, 1879, 2083, 2907, 3599, 539, 1166, 342, 2448, 4021, 2059, 4032,
      2802, 1369, 2452, 609, 231, 2369, 1557, 3292, 2113, 3383, 977, 296, 1417, 75, 3950, 3526, 1763, 2724,
      143, 1126, 2054, 2292, 3017, 1684, 3674, 1163, 3572, 524,
    ],
  },
  {
    calls: 79_228_885_824,
    coefficients: [
      1083, 1126, 3335, 1975, 991, 3916, 2459, 2811, 2475, 3072, 1247, 132, 1449, 2342, 2802, 3362, 1700,
      2247, 411, 1665, 2885, 3689, 3596, 3609, 1265, 2385, 1159, 856, 3115, 3886, 1104, 1145, 141, 2638, 2244,
      260, 995, 37, 1342, 3742, 2618, 3893, 112, 1599, 1421, 3342, 3220, 3828, 2722, 1708, 2762, 1625, 1714,
      3378, 3362, 2532, 3922, 438, 691, 802, 979, 1216, 3353, 945,
    ],
  },
  {
    calls: 104_055_278_839,
    coefficients: [
      838, 2162, 802, 1341, 1859, 2232, 2745, 3198, 2452, 2699, 3342, 64, 1647, 1811, 50, 27, 4075, 642, 251,
      2646, 1641, 3290, 3922, 2587, 4019, 1723, 1389, 1027, 3892, 1655, 4009, 1267, 295, 3882, 2851, 2116,
      3788, 3279, 1866, 3234, 3445, 3641, 1964, 1463, 3963, 201, 382, 3234, 3578, 1958, 2190, 1938, 3769,
      1165, 1281, 1794, 3874, 2288, 1736, 1695, 162, 1098, 3199, 4125,
    ],
  },
  {
    calls: 144_485_523_325,
    coefficients: [
      2986, 822, 1526, 3869, 2266, 3078, 3689, 3431, 1570, 3443, 1917, 1755, 2738, 3598, 3259, 2743, 2518,
      439, 2760, 3771, 2489, 2095, 3640, 2150, 2352, 2825, 2395, 488, 1222, 990, 2638, 3496, 3444, 271, 1313,
      2234, 1122, 3991, 499, 964, 2707, 410, 377, 1548, 1442, 1472, 3670, 3876, 1976, 3621, 3328, 3686, 4046,
      1603, 1490, 1019, 3596, 1434, 1079, 1069, 1416, 3829, 2817, 1701,
    ],
  },
];

const inMillions = (calls: number): string => `${Math.floor(calls / 1e6)} · 10⁶`;

export const APPENDIX_CLAIMS: Claim[] = [
  factorClaim('appendix-factor', topic, 'appendix', 'x⁴ − 733, order 4'),
  ...ELEMENTS.map(({ calls, coefficients }, i): Claim => ({
    id: `appendix-element-${i + 1}`,
    topic,
    subject: `Element ${i + 1}, found after ${whole(calls)} calls`,
    printed: 'lies in R_{q,0}',
    fields,
    check(settings) {
      const { q, factor } = modelFor(settings);
      const value = valueAtRoot(poly(...coefficients), factor, q);
      const longer = Math.exp(-calls / expectedRejectionCalls(q, factor.n, 1));
      return {
        computed: `its value at α is (${value.join(', ')})`,
        agrees: value.subarray(1).every((coordinate) => coordinate === 0),
        remark: `Under the geometric law, ${percent(longer)} of searches take longer.`,
      };
    },
  })),
  {
    id: 'appendix-expected',
    topic,
    subject: 'Expected calls for one element, as N^(2(n−1))',
    printed: '68719 · 10⁶',
    fields,
    check(settings) {
      const { q, N, factor } = modelFor(settings);
      const computed = inMillions(N ** (2 * (factor.n - 1)));
      return {
        computed,
        agrees: computed === this.printed,
        remark: `The exact mean qⁿ⁻¹ is ${inMillions(expectedRejectionCalls(q, factor.n, 1))}. The added pairing route makes ${settings.samples} samples from about ${figure(expectedPairingCalls(q, factor.n, settings.samples), 2)} calls.`,
      };
    },
  },
  {
    id: 'appendix-average',
    topic,
    subject: 'The average of the four counts',
    printed: '88323 · 10⁶',
    fields,
    check() {
      const computed = inMillions(sum(ELEMENTS.map(({ calls }) => calls)) / ELEMENTS.length);
      return { computed, agrees: computed === this.printed, remark: '' };
    },
  },
];
