/** A PARI/GP script that repeats the attack with PARI's own arithmetic and trace. */
import type { Check, Rule } from './check';

const COMMON = `N = poldegree(f); m = Mod(1, q) * (x^n - a);
if (f % m != 0 || !polisirreducible(m), error("x^n - a is not an irreducible factor of f"));
at(p) = Mod(Mod(1, q) * Polrev(p), m);
part(t, k) = lift(polcoef(lift(t), k));
\\\\ After pairing, each two rows are one sample: their difference.
value(j) = vector(#samples / errors, i, if (errors == 1, at(samples[i][j]), at(samples[2*i-1][j] - samples[2*i][j])));
A = value(1); B = value(2); M = #A;
u = [part(t, 0) | t <- A]; v = [lift(trace(t) / n) | t <- B];
r = if (a, znorder(Mod(a, q)), 1);
weights(k) = if (a, vector(ceil((N - k) / n), j, lift(Mod(a, q)^(j - 1))), [1]);
{small_set(k) = my(S = [0], W = matreduce(weights(k)));
  for (i = 1, #W~, my(b = floor(2 * sd * sqrt(errors * W[i, 2]) + 1e-9));
    if (#S < q, S = setbinop((s, t) -> (s + t * W[i, 1]) % q, S, [-b..b]))); S;}
centre(t) = centerlift(Mod(t, q));
in_interval(t) = -q/4 <= centre(t) && centre(t) < q/4;
sd_bar = sd * sqrt(vecsum([centre(w)^2 | w <- weights(0)]));
verdicts = ["not-plwe", "plwe", "not-enough-samples"]; guess = -1;`;

const SIEVE = String.raw`region = if (uses_set, small_set(0), Set([-(q\4)..q\4] % q));
{survivors(from, to) = my(G = if (u[from], [(v[from] - e) / u[from] % q | e <- region], [0..q-1]));
  for (i = from, to, G = [g | g <- G, setsearch(region, (v[i] - u[i] * g) % q)]); G;}`;

const ALL_GUESSES = 'residuals(g) = vector(M, i, (v[i] - u[i] * g) % q);';

const RULES: Record<Rule, string> = {
  sieve: `${SIEVE}
G = survivors(1, M); verdict = verdicts[min(#G, 2) + 1]; if (#G == 1, guess = n * G[1] % q);`,
  batches: `${SIEVE}
c = M \\ batch; p0 = if (is_clipped || is_windowed, 1, 1 - erfc(sqrt(2)));
T = if (given_threshold >= 0, given_threshold, ceil(c * p0^(batch * if (uses_set, r, 1))));
verdict = if (sum(j = 1, c, #survivors((j - 1) * batch + 1, j * batch) > 0) >= T, "plwe", "uniform");`,
  count: `${ALL_GUESSES}
rho = q / (sqrt(2 * errors) * sd_bar);
delta = 2 / Pi * sum(k = 0, ceil(4 * rho), (-1)^k / (2*k + 1) * exp(-min(1000, (Pi * (2*k + 1) / rho)^2)));
T = ceil(M * (q - 1) * (2 * (q\\4) + 1) / q + M * (1/2 + delta));
verdict = if (sum(g = 0, q - 1, #select(in_interval, residuals(g))) >= T, "plwe", "uniform");`,
  best: `${ALL_GUESSES}
top = vecmax(vector(q, g, #select(in_interval, residuals(g - 1))), &best);
verdict = if (top >= given_threshold, guess = n * (best - 1) % q; "plwe", "uniform");`,
  likelihood: `${ALL_GUESSES}
k = round(2 * sd^2); reach = if (is_binomial, k, ceil(9 * sd));
if (is_clipped, reach = min(reach, floor(2 * sd + 1e-9)));
weight(e) = if (is_binomial, binomial(2 * k, k + e), exp(-e^2 / (2 * sd^2)));
\\\\ Laws are polynomials modulo x^q - 1, in 100-bit fixed point.
scaled(P) = P * 2^100 \\/ vecsum(P);
times(P, Q) = my(R = Vecrev(Polrev(P) * Polrev(Q), 2 * q)); scaled(R[1..q] + R[q+1..2*q]);
single(w) = my(P = vector(q)); for (e = -reach, reach, P[e * w % q + 1] += round(2^100 * weight(e))); scaled(P);
P = fold(times, [single(w) | w <- weights(0)]);
if (is_windowed, P = scaled(vector(q, e, P[e] * (abs(centre(e - 1)) <= 2 * sd_bar + 1e-9))));
if (errors == 2, P = times(P, P));
ratios = P * 1. * q / vecsum(P); scores = vector(q, g, vecprod([ratios[e + 1] | e <- residuals(g - 1)]));
vecmax(scores, &best);
verdict = if (vecsum(scores) / q > 1 + 1e-9, guess = n * (best - 1) % q; "plwe", "uniform");`,
  chiSquare: `${ALL_GUESSES}
bins = min(16, q); bin = vector(q, e, floor(centre(e - 1) * bins / q + 1/2) % bins); sizes = matreduce(bin);
{score(g) = my(H = matreduce([bin[e + 1] | e <- residuals(g)]));
  2 * sum(i = 1, #H~, H[i, 2] * log(H[i, 2] * q / (M * sizes[H[i, 1] + 1, 2])));}
top = vecmax(vector(q, g, round(1e9 * score(g - 1))), &best) / 1e9;
verdict = if (top > given_threshold, guess = n * (best - 1) % q; "plwe", "uniform");`,
  residue: `sets = vector(n, k, small_set(k - 1)); first = select(t -> t != 0, A, 1)[1]; inverse = 1 / A[first]; G = List();
fits(s) = for (i = 1, M, my(e = B[i] - A[i] * s); for (k = 1, n, if (!setsearch(sets[k], part(e, k - 1)), return(0)))); 1;
{forvec(pick = [[1, #S] | S <- sets], my(s = (B[first] - at(vector(n, k, sets[k][pick[k]]))) * inverse);
  if (fits(s), listput(G, s); if (#G > 1, break)));}
verdict = verdicts[min(#G, 2) + 1];
if (#G == 1, print("s(alpha): ", vector(n, k, part(G[1], k - 1))); guess = lift(trace(G[1])));`,
  guess: `\\\\ The whole search is too long for GP, so only the explorer's guess is tested: are its residuals small?
s = if (#claimed_residue, at(claimed_residue), Mod(claimed_guess, q) / n);
left = vector(M, i, lift(trace(B[i] - A[i] * s) / n));
region = if (uses_set && claimed_guess >= 0, small_set(0), []);
small = #select(e -> if (uses_set, setsearch(region, e), in_interval(e)), left);
print(if (claimed_guess >= 0, Str(small, " of ", M, " residuals of the explorer's guess are small"), "there is no guess to test"));`,
};

const VERDICT = `print("verdict: ", verdict); if (guess >= 0, print("Tr(s(alpha)): ", guess));
print("agrees with the explorer: ", if (verdict == claimed_verdict && guess == claimed_guess, "yes", "no"));`;

const SECRET = `print("true Tr(s(alpha)): ", lift(trace(at(secret))));
error_of(t) = centerlift((Mod(1, q) * (Polrev(t[2]) - Polrev(t[1]) * Polrev(secret))) % f);
print("largest error coefficient: ", vecmax([normlp(error_of(t)) | t <- samples]));`;

export function gpScript({ title, rule, constants, set }: Check): string {
  return [
    `\\\\ ${title}`,
    '\\\\ Run it with: gp -q -s 1G < check.gp',
    ...constants.map(([name, value]) => `${name} = ${value};`),
    `f = ${set.f};`,
    ...(set.secret ? [`secret = [${set.secret.join()}];`] : []),
    `{samples = [\n${set.samples.map(({ a, b }) => `[[${a.join()}], [${b.join()}]]`).join(',\n')}];}`,
    COMMON,
    RULES[rule],
    ...(rule === 'guess' ? [] : [VERDICT]),
    ...(set.secret ? [SECRET] : []),
    '',
  ].join('\n');
}
