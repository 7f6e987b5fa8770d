/* Times Calcium on the work of dft.cpp, with the same arguments. It computes as it builds, so
 * there is one time. Its headers are not valid C++. FLINT 3 holds Calcium itself. */
#include <flint/flint.h>
#if __FLINT_RELEASE >= 30000
#include <flint/ca.h>
#include <flint/ca_vec.h>
#else
#include <calcium/ca.h>
#include <calcium/ca_vec.h>
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* exp(2*Pi*I/n) */
static void set_turn(ca_t z, slong n, ca_ctx_t ctx) {
  ca_pi_i(z, ctx);
  ca_mul_si(z, z, 2, ctx);
  ca_div_si(z, z, n, ctx);
  ca_exp(z, z, ctx);
}

static void set_entry(ca_t z, const char* sequence, slong k, ca_ctx_t ctx) {
  ca_set_si(z, k, ctx);
  if (strcmp(sequence, "log") == 0) ca_log(z, z, ctx);
  if (strcmp(sequence, "unity") == 0) set_turn(z, k, ctx);
  if (strncmp(sequence, "sqrt", 4) == 0) ca_sqrt(z, z, ctx);
  if (strstr(sequence, "pi") == NULL) return;
  ca_t pi;
  ca_init(pi, ctx);
  ca_pi(pi, ctx);
  ca_mul(z, z, pi, ctx);
  ca_add_si(z, z, 1, ctx);
  ca_inv(z, z, ctx);
  ca_clear(pi, ctx);
}

/* Adds sum(x[j] * roots[step*j*k]) to y[k]. */
static void transform(ca_ptr y, ca_srcptr x, ca_srcptr roots, slong step, slong n, ca_ctx_t ctx) {
  ca_t term;
  ca_init(term, ctx);
  for (slong k = 0; k < n; ++k) {
    for (slong j = 0; j < n; ++j) {
      ca_mul(term, x + j, roots + step * j * k % n, ctx);
      ca_add(y + k, y + k, term, ctx);
    }
  }
  ca_clear(term, ctx);
}

static int proves_inversion(const char* sequence, slong n) {
  ca_ctx_t ctx;
  ca_ctx_init(ctx);
  ca_ptr x = _ca_vec_init(4 * n, ctx);
  ca_ptr roots = x + n;
  ca_ptr spectrum = x + 2 * n;
  ca_ptr back = x + 3 * n;
  for (slong j = 0; j < n; ++j) set_entry(x + j, sequence, j + 2, ctx);
  ca_one(roots, ctx);
  set_turn(roots + 1, n, ctx);
  for (slong j = 2; j < n; ++j) ca_mul(roots + j, roots + j - 1, roots + 1, ctx);
  transform(spectrum, x, roots, n - 1, n, ctx);
  transform(back, spectrum, roots, 1, n, ctx);
  int proved = 1;
  for (slong j = 0; j < n; ++j) {
    ca_div_si(back + j, back + j, n, ctx);
    ca_sub(back + j, x + j, back + j, ctx);
    proved = proved && ca_check_is_zero(back + j, ctx) == T_TRUE;
  }
  _ca_vec_clear(x, 4 * n, ctx);
  ca_ctx_clear(ctx);
  return proved;
}

int main(int argc, char** argv) {
  if (argc != 4 || atol(argv[2]) < 2) {
    fputs("Usage: time-calcium SEQUENCE LENGTH SECONDS\n", stderr);
    return 2;
  }
  const slong n = atol(argv[2]);
  int proved = proves_inversion("integers", 4); /* Loads the code. */
  const clock_t start = clock();
  double seconds = 0;
  long calls = 0;
  do {
    proved = proves_inversion(argv[1], n) && proved;
    ++calls;
    seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  } while (seconds < atof(argv[3]));
  printf("%d %g\n", proved, seconds / (double)calls);
  return 0;
}
