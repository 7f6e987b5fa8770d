// Discrete logarithms from tables or from FLINT.
#include "arith/prime_field.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

#include <algorithm>
#include <cmath>

#include "arith/owned.h"

namespace surd {
namespace {

constexpr ulong table_bound = 2048;
/// Products of two residues must fit a word.
constexpr ulong size_bound = UWORD(1) << 31;

}  // namespace

// Most characters are taken at tiny primes, where FLINT's set-up would cost more than the logs.
struct prime_field::table {
  std::vector<std::uint16_t> exp;
  std::vector<std::uint16_t> log;

  /// Indexed by l, and empty unless l is an odd prime. Never destroyed, since the destructor of a
  /// program's global may still call us.
  static const std::vector<table>& all() {
    static const std::vector<table>& tables = *[] {
      auto& built = *new std::vector<table>(table_bound);
      for (std::uint32_t l = 3; l < table_bound; l = n_nextprime(l, 1)) {
        const std::uint32_t generator = n_primitive_root_prime(l);
        built[l].exp.resize(l - 1);
        built[l].log.resize(l);
        for (std::uint32_t k = 0, power = 1; k < l - 1; ++k, power = power * generator % l) {
          built[l].exp[k] = power;
          built[l].log[power] = k;
        }
      }
      return &built;
    }();
    return tables;
  }
};

struct prime_field::logarithms
    : owned<nmod_discrete_log_pohlig_hellman_struct, nmod_discrete_log_pohlig_hellman_init,
            nmod_discrete_log_pohlig_hellman_clear> {};

prime_field prime_field::next(ulong after, ulong step, budget& limit,
                              const std::function<bool(const prime_field&)>& wanted) {
  const std::vector<table>& tables = table::all();
  for (ulong l = (after + step - 1) / step * step + 1; l < size_bound; l += step) {
    limit.charge(l < table_bound ? 3 : 60);
    if (l < table_bound ? tables[l].exp.empty() : n_is_prime(l) == 0) continue;
    prime_field field(l, l < table_bound ? &tables[l] : nullptr);
    if (wanted && !wanted(field)) continue;
    if (field.table_ == nullptr) {
      limit.charge(4000 + 40 * std::sqrt(static_cast<double>(l)));
      auto prepared = std::make_shared<logarithms>();
      nmod_discrete_log_pohlig_hellman_precompute_prime(*prepared, l);
      field.logarithms_ = std::move(prepared);
    }
    return field;
  }
  throw limit_reached("a root index needs a prime past the fixed limit of 31 bits");
}

ulong prime_field::log(ulong a) const {
  return table_ != nullptr ? table_->log[a] : nmod_discrete_log_pohlig_hellman_run(*logarithms_, a);
}

ulong prime_field::exp(ulong k) const {
  k %= size_ - 1;
  if (table_ != nullptr) return table_->exp[k];
  return power(nmod_discrete_log_pohlig_hellman_primitive_root(*logarithms_), k);
}

ulong prime_field::power(ulong a, ulong k) const {
  if (k == 1 || a == 0) return a;
  k %= size_ - 1;
  return table_ != nullptr ? exp(k * table_->log[a]) : n_powmod(a, static_cast<slong>(k), size_);
}

ulong prime_field::norm(std::span<const ulong> a) const {
  using polynomial = owned<nmod_poly_struct, nmod_poly_init, nmod_poly_clear>;
  polynomial modulus(size_);
  polynomial element(size_);
  nmod_poly_set_coeff_ui(modulus, static_cast<slong>(a.size()), 1);
  nmod_poly_set_coeff_ui(modulus, 0, size_ - exp(1));
  for (std::size_t j = 0; j < a.size(); ++j) {
    nmod_poly_set_coeff_ui(element, static_cast<slong>(j), a[j]);
  }
  return nmod_poly_resultant(modulus, element);
}

work prime_field::log_work() const {
  return table_ != nullptr ? 10 : 500 + 5 * std::sqrt(static_cast<double>(size_));
}

}  // namespace surd
