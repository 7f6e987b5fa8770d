// The table of elementary functions.
#include "ginac/convert/elementary.h"

#include <array>

namespace surd {
namespace {

void enclose_abs(acb_ptr result, acb_srcptr z, slong precision) {
  acb_abs(acb_realref(result), z, precision);
}

}  // namespace

const elementary_function* find_elementary(const GiNaC::ex& e) {
  static const std::array<elementary_function, 10> table{{
      {"abs", enclose_abs, signs::any, signs::nonnegative, false},
      {"exp", acb_exp, signs::real, signs::positive, false},
      {"log", acb_log, signs::positive, signs::real, false},
      {"sin", acb_sin, signs::real, signs::real, true},
      {"cos", acb_cos, signs::real, signs::real, true},
      {"tan", acb_tan, signs::real, signs::real, false},
      {"atan", acb_atan, signs::real, signs::real, false},
      {"sinh", acb_sinh, signs::real, signs::real, false},
      {"cosh", acb_cosh, signs::real, signs::positive, false},
      {"tanh", acb_tanh, signs::real, signs::real, true},
  }};
  if (!GiNaC::is_exactly_a<GiNaC::function>(e) || e.nops() != 1) return nullptr;
  const std::string name = GiNaC::ex_to<GiNaC::function>(e).get_name();
  const auto* found = std::ranges::find_if(table, [&](const auto& f) { return name == f.name; });
  return found == table.end() ? nullptr : found;
}

}  // namespace surd
