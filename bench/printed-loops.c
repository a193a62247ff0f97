/* The attacks as plain loops, for comparison. Usage: printed-loops small-values|small-set|best-guess|likelihood
 * Input: q, M, the number of trials and of table entries; the table; then M pairs (u, v) for each trial.
 * Output: one line for each trial, then the seconds spent in the loops and the peak memory in kB. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SLOTS (1 << 15)

static uint64_t q, M, *u, *v, slots[SLOTS];
static double *table;

static inline uint64_t residual(uint64_t i, uint64_t g) { return (v[i] + (q - u[i]) * g) % q; }

/* For q below 2^16, where the faster 32-bit division is enough. */
static inline uint32_t narrow_residual(uint64_t i, uint32_t g) { return (uint32_t)(v[i] + (q - u[i]) * g) % (uint32_t)q; }

static inline int in_interval(uint64_t x) { return x <= q / 4 || x >= q - q / 4; }

/* The paper's look-up table for the small set, as a sparse hash table that stays in the cache. */
static inline uint64_t slot_of(uint64_t x) {
  uint64_t slot = x % SLOTS;
  while (slots[slot] && slots[slot] != x + 1) slot = (slot + 1) % SLOTS;
  return slot;
}

static inline void sieve(int on_set) {
  for (uint64_t g = 0; g < q; g++) {
    uint64_t i = 0;
    while (i < M && (on_set ? slots[slot_of(residual(i, g))] != 0 : in_interval(residual(i, g)))) i++;
    if (i == M) printf("%lu ", (unsigned long)g);
  }
  printf("\n");
}

static void best_guess(void) {
  uint32_t best = 0;
  for (uint32_t g = 0; g < q; g++) {
    uint32_t count = 0;
    for (uint64_t i = 0; i < M; i++) {
      uint32_t x = narrow_residual(i, g);
      count += (x <= q / 4) | (x >= q - q / 4);
    }
    if (count > best) best = count;
  }
  printf("%u\n", best);
}

static void likelihood(void) {
  double total = 0;
  for (uint32_t g = 0; g < q; g++) {
    double score = 0;
    for (uint64_t i = 0; i < M; i++) score += table[narrow_residual(i, g)];
    total += exp(score);
  }
  printf("%.12g\n", log(total / q));
}

static uint64_t read_integer(void) {
  unsigned long x;
  if (scanf("%lu", &x) != 1) exit(1);
  return x;
}

static long peak_kilobytes(void) {
  char line[256];
  long peak = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
  return peak;
}

int main(int argc, char **argv) {
  if (argc != 2) return 1;
  q = read_integer();
  M = read_integer();
  uint64_t trials = read_integer(), entries = read_integer();
  table = malloc((entries + 1) * sizeof *table);
  u = malloc(M * sizeof *u);
  v = malloc(M * sizeof *v);
  for (uint64_t i = 0; i < entries; i++) {
    if (scanf("%lf", &table[i]) != 1) return 1;
    if (!strcmp(argv[1], "small-set")) slots[slot_of((uint64_t)table[i])] = (uint64_t)table[i] + 1;
  }
  double seconds = 0;
  while (trials--) {
    for (uint64_t i = 0; i < M; i++) {
      u[i] = read_integer();
      v[i] = read_integer();
    }
    clock_t start = clock();
    if (!strcmp(argv[1], "small-values")) sieve(0);
    if (!strcmp(argv[1], "small-set")) sieve(1);
    if (!strcmp(argv[1], "best-guess")) best_guess();
    if (!strcmp(argv[1], "likelihood")) likelihood();
    seconds += (double)(clock() - start) / CLOCKS_PER_SEC;
  }
  printf("%g %ld\n", seconds, peak_kilobytes());
  return 0;
}
