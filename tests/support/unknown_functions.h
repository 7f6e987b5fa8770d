// Two functions of which GiNaC and the library know only the names. The evaluator gives them
// values.
#pragma once

#include <ginac/ginac.h>

#include <vector>

namespace support {

GiNaC::ex unknown_f(const GiNaC::ex& u);
GiNaC::ex unknown_g(const GiNaC::ex& u, const GiNaC::ex& v);

/// coefficient * exp(rates[0] * u + rates[1] * v).
struct exponential_term {
  GiNaC::numeric coefficient;
  std::vector<GiNaC::numeric> rates;
};

/// The terms whose sum is the value of a call of f or g, or of any derivative. None for any other
/// expression. f takes both signs on the real line, and g is not real there.
std::vector<exponential_term> meaning_of(const GiNaC::ex& call);

}  // namespace support
