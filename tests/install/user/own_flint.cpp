// Keeps FLINT numbers of its own across calls, and clears FLINT's caches between them.
#include <ginac-denest/denest.h>

#include <flint/fmpz.h>

namespace {

bool denests_beside_our_number() {
  fmpz_t power;
  fmpz_init_set_ui(power, 10);
  fmpz_pow_ui(power, power, 100);

  const GiNaC::ex root = GiNaC::pow(GiNaC::ex(10), 50) + GiNaC::sqrt(GiNaC::ex(2));
  const bool denests = GiNaC::denest(sqrt(expand(root * root))).is_equal(root);

  const bool intact = fmpz_fdiv_ui(power, 7) == 4;
  fmpz_clear(power);
  flint_cleanup();
  return denests && intact;
}

}  // namespace

int main() {
  for (int round = 0; round < 2; ++round) {
    if (!denests_beside_our_number()) return 1;
  }
}
