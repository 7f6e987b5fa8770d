// The table of elementary functions. On their cuts, Arb and GiNaC's floats both take the values of
// the usual formulas in principal logarithms and roots. A ball that crosses a cut holds both sides.
#include "ginac/convert/elementary.h"

#include <array>

namespace surd {
namespace {

/// A function whose values are real. The whole plane may stand for a pole, so it stays whole.
template <auto Function>
void enclose_real(acb_ptr result, acb_srcptr z, slong precision) {
  if (acb_is_finite(z) == 0) return acb_indeterminate(result);
  Function(acb_realref(result), z, precision);
}

void real_part(arb_ptr result, acb_srcptr z, slong /*precision*/) { acb_get_real(result, z); }
void imag_part(arb_ptr result, acb_srcptr z, slong /*precision*/) { acb_get_imag(result, z); }
void csgn(arb_ptr result, acb_srcptr z, slong /*precision*/) { acb_csgn(result, z); }

/// GiNaC's step is 1/2 on the whole imaginary axis.
void step(arb_ptr result, acb_srcptr z, slong precision) {
  arb_sgn(result, acb_realref(z));
  arb_add_ui(result, result, 1, precision);
  arb_mul_2exp_si(result, result, -1);
}

void conjugate(acb_ptr result, acb_srcptr z, slong /*precision*/) { acb_conj(result, z); }

}  // namespace

const elementary_function* find_elementary(const GiNaC::ex& e) {
  using enum transcendental;
  static const std::array<elementary_function, 20> table{{
      {"abs", enclose_real<acb_abs>, signs::any, signs::nonnegative},
      {"conjugate", conjugate, signs::any, signs::any},
      {"real_part", enclose_real<real_part>, signs::any, signs::real},
      {"imag_part", enclose_real<imag_part>, signs::any, signs::real},
      {"csgn", enclose_real<csgn>, signs::any, signs::real},
      {"step", enclose_real<step>, signs::any, signs::nonnegative},
      {"exp", acb_exp, signs::real, signs::positive, exp},
      {"log", acb_log, signs::positive, signs::real, log},
      {"sin", acb_sin, signs::real, signs::real, sin},
      {"cos", acb_cos, signs::real, signs::real, cos},
      {"tan", acb_tan, signs::real, signs::real, tan},
      {"sinh", acb_sinh, signs::real, signs::real, sinh},
      {"cosh", acb_cosh, signs::real, signs::positive, cosh},
      {"tanh", acb_tanh, signs::real, signs::real, tanh},
      {"atan", acb_atan, signs::real, signs::real, atan},
      {"asinh", acb_asinh, signs::real, signs::real, asinh},
      // No sign of the argument makes these real.
      {"asin", acb_asin, signs::any, signs::any, asin},
      {"acos", acb_acos, signs::any, signs::any, acos},
      {"acosh", acb_acosh, signs::any, signs::any, acosh},
      {"atanh", acb_atanh, signs::any, signs::any, atanh},
  }};
  if (!GiNaC::is_exactly_a<GiNaC::function>(e) || e.nops() != 1) return nullptr;
  const std::string name = GiNaC::ex_to<GiNaC::function>(e).get_name();
  const auto* found = std::ranges::find_if(table, [&](const auto& f) { return name == f.name; });
  return found == table.end() ? nullptr : found;
}

}  // namespace surd
