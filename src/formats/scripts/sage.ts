/** A Sage script that repeats the attack with Sage's own arithmetic and trace. */
import type { Check, Rule } from './check';

const COMMON = `F = GF(q); R = F['x']; N = f.degree(); m = R.gen()^n - a
assert R(f) % m == 0 and m.is_irreducible(), "x^n - a is not an irreducible factor of f"
K = R.quotient(m, 'alpha')
def at(p): return K(R(list(p)))
def tr(t): return t.matrix().trace()
A, B = [[at(s[j]) for s in samples] for j in (0, 1)]
if errors == 2:  # After pairing, each two rows are one sample: their difference.
    A, B = [[s - t for s, t in zip(X[::2], X[1::2])] for X in (A, B)]
M = len(A); u = [t[0] for t in A]; v = [tr(t) / n for t in B]
def weights(k): return [F(a)^j for j in range(ceil((N - k) / n))] if a else [F(1)]
def small_set(k):
    S = {F(0)}
    for w, size in Counter(weights(k)).items():
        b = floor(2 * sd * math.sqrt(errors * size) + 1e-9)
        if len(S) < q: S = {s + t * w for s in S for t in range(-b, b + 1)}
    return S
def in_interval(t): return -q <= 4 * t.lift_centered() < q
def residuals(g): return [y - x * g for x, y in zip(u, v)]
sd_bar = sd * math.sqrt(sum(w.lift_centered()^2 for w in weights(0)))
verdicts = ["not-plwe", "plwe", "not-enough-samples"]; guess = -1`;

const SIEVE = `region = small_set(0) if uses_set else {t for t in F if in_interval(t)}
def survivors(rows):
    G = [(v[rows[0]] - e) / u[rows[0]] for e in region] if u[rows[0]] else F
    return [g for g in G if all(v[i] - u[i] * g in region for i in rows)]`;

const LEADER = (passes: string): string => `best = max(range(q), key=lambda g: scores[g])
verdict = "plwe" if ${passes} else "uniform"
if verdict == "plwe": guess = n * best % q`;

const RULES: Record<Rule, string> = {
  sieve: `${SIEVE}
G = survivors(range(M)); verdict = verdicts[min(len(G), 2)]
if len(G) == 1: guess = ZZ(n * G[0])`,
  batches: `${SIEVE}
c = M // batch; p0 = 1 if is_clipped or is_windowed else RR(math.erf(math.sqrt(2)))
r = F(a).multiplicative_order() if a and uses_set else 1
T = given_threshold if given_threshold >= 0 else ceil(c * p0^(batch * r))
verdict = "plwe" if sum(1 for j in range(c) if survivors(range(j * batch, (j + 1) * batch))) >= T else "uniform"`,
  count: `rho = q / (math.sqrt(2 * errors) * sd_bar)
delta = 2 / math.pi * sum((-1)^k / (2*k + 1) * math.exp(-(math.pi * (2*k + 1) / rho)^2) for k in range(ceil(4 * rho) + 1))
T = ceil(M * (q - 1) * (2 * (q // 4) + 1) / q + M * (1/2 + QQ(delta)))
verdict = "plwe" if sum(in_interval(e) for g in F for e in residuals(g)) >= T else "uniform"`,
  best: `scores = [sum(in_interval(e) for e in residuals(g)) for g in range(q)]
${LEADER('scores[best] >= given_threshold')}`,
  likelihood: `k = ZZ(round(2 * sd^2)); reach = k if is_binomial else ceil(9 * sd)
if is_clipped: reach = min(reach, floor(2 * sd + 1e-9))
def weight(e): return float(binomial(2 * k, k + e) / 4^k) if is_binomial else math.exp(-e^2 / (2 * sd^2))
def spread(P, shifts): P = sum(p * numpy.roll(P, int(shift)) for shift, p in shifts); return P / P.sum()
P = numpy.zeros(int(q)); P[0] = 1
for w in weights(0): P = spread(P, [(e * w, weight(e)) for e in range(-reach, reach + 1)])
if is_windowed: P = spread(P * [bool(abs(t.lift_centered()) <= 2 * sd_bar + 1e-9) for t in F], [(0, float(1))])
if errors == 2: P = spread(P, enumerate(P))
scores = [prod(RR(q * P[int(e)]) for e in residuals(g)) for g in range(q)]
${LEADER('sum(scores) / q > 1 + 1e-9')}`,
  chiSquare: `bins = min(16, q); bin_of = [floor(t.lift_centered() * bins / q + 1/2) % bins for t in F]; sizes = Counter(bin_of)
def score(g): return 2 * sum(h * math.log(h * q / (M * sizes[b])) for b, h in Counter(bin_of[int(e)] for e in residuals(g)).items())
scores = [round(score(g), 9) for g in range(q)]
${LEADER('scores[best] > given_threshold')}`,
  residue: `sets = [small_set(k) for k in range(n)]; first = next(i for i in range(M) if A[i]); inverse = 1 / A[first]
def fits(s): return all(e in S for x, y in zip(A, B) for e, S in zip((y - x * s).list(), sets))
G = list(itertools.islice(filter(fits, ((B[first] - at(e)) * inverse for e in itertools.product(*sets))), int(2)))
verdict = verdicts[len(G)]
if len(G) == 1: print("s(alpha):", G[0].list()); guess = ZZ(tr(G[0]))`,
  guess: `# The whole search is too long for Sage, so only the explorer's guess is tested: are its residuals small?
if claimed_guess >= 0:
    s = at(claimed_residue or [F(claimed_guess) / n]); is_small = small_set(0).__contains__ if uses_set else in_interval
    print(sum(is_small(tr(y - x * s) / n) for x, y in zip(A, B)), "of", M, "residuals of the explorer's guess are small")
else: print("there is no guess to test")`,
};

const VERDICT = `print("verdict:", verdict)
if guess >= 0: print("Tr(s(alpha)):", guess)
print("agrees with the explorer:", "yes" if (verdict, guess) == (claimed_verdict, claimed_guess) else "no")`;

const SECRET = `print("true Tr(s(alpha)):", tr(at(secret)))
print("largest error coefficient:", max(abs(e.lift_centered()) for x, y in samples for e in ((R(y) - R(x) * R(secret)) % R(f)).padded_list(N)))`;

export function sageScript({ title, rule, constants, set }: Check): string {
  return [
    `# ${title}`,
    '# Run it with: sage check.sage',
    'import itertools, json, math, numpy',
    'from collections import Counter',
    ...constants.map(([name, value]) => `${name} = ${value}`),
    // Strings keep a long polynomial and long lists away from Sage's preparser and Python's recursion limit.
    `f = ZZ['x'](pari("${set.f}"))`,
    ...(set.secret ? [`secret = json.loads("[${set.secret.join()}]")`] : []),
    `samples = json.loads("""[\n${set.samples.map(({ a, b }) => `[[${a.join()}], [${b.join()}]]`).join(',\n')}]""")`,
    COMMON,
    RULES[rule],
    ...(rule === 'guess' ? [] : [VERDICT]),
    ...(set.secret ? [SECRET] : []),
    '',
  ].join('\n');
}
