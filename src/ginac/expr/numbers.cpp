// Converts integers limb by limb.
#include "ginac/expr/numbers.h"

#include <cln/integer.h>
#include <cln/rational.h>

#include <span>
#include <vector>

namespace surd {
namespace {

constexpr unsigned small_bits = 61;

// Both directions halve the number, so that the cost is not quadratic.

void to_limbs(const cln::cl_I& n, std::span<ulong> limbs) {
  if (limbs.size() == 1) {
    limbs[0] = cln::cl_I_to_ulong(n);
    return;
  }
  const std::size_t low = limbs.size() / 2;
  to_limbs(cln::ldb(n, cln::cl_byte(low * FLINT_BITS, 0)), limbs.first(low));
  to_limbs(cln::ash(n, -static_cast<sintC>(low * FLINT_BITS)), limbs.subspan(low));
}

cln::cl_I from_limbs(std::span<const ulong> limbs) {
  if (limbs.size() == 1) return {limbs[0]};
  const std::size_t low = limbs.size() / 2;
  return from_limbs(limbs.first(low)) +
         cln::ash(from_limbs(limbs.subspan(low)), static_cast<sintC>(low * FLINT_BITS));
}

cln::cl_I to_cln(const integer& n) {
  if (const auto small = n.small()) return {*small};
  std::vector<ulong> limbs(fmpz_size(n.raw()));
  fmpz_get_ui_array(limbs.data(), static_cast<slong>(limbs.size()), abs(n).raw());
  return n.sign() < 0 ? -from_limbs(limbs) : from_limbs(limbs);
}

}  // namespace

integer to_integer(const GiNaC::numeric& n) {
  const cln::cl_I value = cln::the<cln::cl_I>(n.to_cl_N());
  if (cln::integer_length(value) <= small_bits) return cln::cl_I_to_long(value);
  std::vector<ulong> limbs(cln::integer_length(value) / FLINT_BITS + 1);
  to_limbs(cln::abs(value), limbs);
  integer result;
  fmpz_set_ui_array(result.raw(), limbs.data(), static_cast<slong>(limbs.size()));
  return cln::minusp(value) ? -result : result;
}

GiNaC::numeric to_numeric(const integer& n) { return GiNaC::numeric(to_cln(n)); }

GiNaC::numeric to_numeric(const integer& num, const integer& den) {
  return den.is_one() ? to_numeric(num) : GiNaC::numeric(cln::cl_RA(to_cln(num)) / to_cln(den));
}

GiNaC::numeric to_numeric(fraction e) { return to_numeric(e.num(), e.den()); }

std::optional<fraction> to_fraction(const GiNaC::numeric& e) {
  if (e.is_integer()) {
    const cln::cl_I n = cln::the<cln::cl_I>(e.to_cl_N());
    if (cln::integer_length(n) <= small_bits) return fraction(cln::cl_I_to_long(n));
  }
  if (!e.is_rational()) return std::nullopt;
  const cln::cl_RA q = cln::the<cln::cl_RA>(e.to_cl_N());
  const cln::cl_I num = cln::numerator(q);
  const cln::cl_I den = cln::denominator(q);
  if (cln::integer_length(num) > small_bits || cln::integer_length(den) > small_bits) {
    return std::nullopt;
  }
  return fraction(cln::cl_I_to_long(num), cln::cl_I_to_long(den));
}

double excess_bits(const GiNaC::numeric& q) {
  const cln::cl_RA value = cln::the<cln::cl_RA>(q.to_cl_N());
  if (cln::zerop(value)) return 0;
  const uintC den = cln::integer_length(cln::denominator(value));
  return static_cast<double>(cln::integer_length(cln::abs(cln::numerator(value))) - 1 + den - 1) +
         (den > 1 ? bar_bits : 0);
}

}  // namespace surd
