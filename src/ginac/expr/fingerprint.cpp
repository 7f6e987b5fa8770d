// The fingerprints of numbers and names.
#include "ginac/expr/fingerprint.h"

#include <string_view>

#include "ginac/expr/excerpt.h"
#include "ginac/expr/numbers.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

std::uint64_t fingerprint_of_name(std::string_view name) {
  std::uint64_t f = 0;
  for (const char letter : name) f = mix(f + static_cast<unsigned char>(letter));
  return f | 1;
}

std::uint64_t fingerprint_of_ratio(bool negative, std::uint64_t num, std::uint64_t den) {
  const std::uint64_t f = num <= 1 && den == 1 ? num : scrambled(mix(num) + den);
  return negative ? -f : f;
}

}  // namespace

std::uint64_t fingerprint_of_number(const numeric& z) {
  if (const auto q = to_fraction(z)) {
    return fingerprint_of_ratio(q->num() < 0, std::abs(q->num()), q->den());
  }
  if (z.is_rational()) {
    return fingerprint_of_ratio(z.is_negative(), abs(to_integer(z.numer())).hash(),
                                to_integer(z.denom()).hash());
  }
  if (z.is_real() && z.is_negative()) return -fingerprint_of_number(-z);
  if (!z.is_crational()) return scrambled(z.gethash());
  return fingerprint_of_number(z.real()) +
         fingerprint_of_name("I") * fingerprint_of_number(z.imag());
}

std::uint64_t fingerprint_of_head(const ex& e) {
  if (is_a<symbol>(e)) return fingerprint_of_name(ex_to<symbol>(e).get_name());
  if (is_a<function>(e)) {
    std::uint64_t f = fingerprint_of_name(ex_to<function>(e).get_name());
    if (!is_a<fderivative>(e)) return f;
    for (const unsigned parameter : ex_to<fderivative>(e).derivatives()) {
      f = scrambled(f + parameter);
    }
    return f;
  }
  return fingerprint_of_name(is_a<constant>(e) ? excerpt(e) : ex_to<basic>(e).class_name());
}

}  // namespace surd
