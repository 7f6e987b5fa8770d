// The table of elementary functions. On their cuts, Arb and GiNaC's floats both take the values of
// the usual formulas in principal logarithms and roots. A ball that crosses a cut holds both sides.
#include "ginac/expr/elementary.h"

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
      {"abs", &GiNaC::abs_SERIAL::serial, enclose_real<acb_abs>, signs::any, signs::nonnegative},
      {"conjugate", &GiNaC::conjugate_function_SERIAL::serial, conjugate, signs::any, signs::any},
      {"real_part", &GiNaC::real_part_function_SERIAL::serial, enclose_real<real_part>, signs::any,
       signs::real},
      {"imag_part", &GiNaC::imag_part_function_SERIAL::serial, enclose_real<imag_part>, signs::any,
       signs::real},
      {"csgn", &GiNaC::csgn_SERIAL::serial, enclose_real<csgn>, signs::any, signs::real},
      {"step", &GiNaC::step_SERIAL::serial, enclose_real<step>, signs::any, signs::nonnegative},
      {"exp", &GiNaC::exp_SERIAL::serial, acb_exp, signs::real, signs::positive, exp},
      {"log", &GiNaC::log_SERIAL::serial, acb_log, signs::positive, signs::real, log},
      {"sin", &GiNaC::sin_SERIAL::serial, acb_sin, signs::real, signs::real, sin},
      {"cos", &GiNaC::cos_SERIAL::serial, acb_cos, signs::real, signs::real, cos},
      {"tan", &GiNaC::tan_SERIAL::serial, acb_tan, signs::real, signs::real, tan},
      {"sinh", &GiNaC::sinh_SERIAL::serial, acb_sinh, signs::real, signs::real, sinh},
      {"cosh", &GiNaC::cosh_SERIAL::serial, acb_cosh, signs::real, signs::positive, cosh},
      {"tanh", &GiNaC::tanh_SERIAL::serial, acb_tanh, signs::real, signs::real, tanh},
      {"atan", &GiNaC::atan_SERIAL::serial, acb_atan, signs::real, signs::real, atan},
      {"asinh", &GiNaC::asinh_SERIAL::serial, acb_asinh, signs::real, signs::real, asinh},
      // No sign of the argument makes these real.
      {"asin", &GiNaC::asin_SERIAL::serial, acb_asin, signs::any, signs::any, asin},
      {"acos", &GiNaC::acos_SERIAL::serial, acb_acos, signs::any, signs::any, acos},
      {"acosh", &GiNaC::acosh_SERIAL::serial, acb_acosh, signs::any, signs::any, acosh},
      {"atanh", &GiNaC::atanh_SERIAL::serial, acb_atanh, signs::any, signs::any, atanh},
  }};
  if (!GiNaC::is_exactly_a<GiNaC::function>(e) || e.nops() != 1) return nullptr;
  const unsigned serial = GiNaC::ex_to<GiNaC::function>(e).get_serial();
  const auto* found =
      std::ranges::find_if(table, [&](const auto& f) { return serial == *f.serial; });
  return found == table.end() ? nullptr : found;
}

}  // namespace surd
