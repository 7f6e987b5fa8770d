// Signs term by term, from the arguments of calls and the radicands of roots.
#include "function/formal_reals.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "sign/domain.h"
#include "sign/formal.h"

namespace surd {
namespace {

constexpr std::array<std::string_view, 10> real_on_real_line{
    "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "asinh", "conjugate"};

bool counts_as_nonnegative(context& c, const quotient& x) {
  return (signs_on_branch(c, x.num) * signs_on_branch(c, x.den)).within(signs::nonnegative);
}

bool variable_counts_as_real(context& c, atom_id v) {
  if (const auto* inverse = c.atoms[v].as<reciprocal_atom>()) {
    return counts_as_real(c, {inverse->of});
  }
  const domain& d = domain_of(c);
  const std::string f = d.interpreter != nullptr ? d.interpreter->function_of(v) : "";
  if (f.empty()) return is_coordinate(c, v) && !d.parts.contains(v);
  const std::vector<quotient> arguments = d.interpreter->arguments_of(v);
  if (arguments.empty()) return false;
  if (f == "log" || f == "power") {
    return counts_as_nonnegative(c, arguments.front()) && counts_as_real(c, arguments.back());
  }
  return std::ranges::count(real_on_real_line, f) != 0 && counts_as_real(c, arguments.front());
}

/// For a symbolic atom. Only a radicand's sign is chosen, unless `with_signs`.
signs signs_of_power(context& c, const atom_power& f, bool with_signs) {
  const element power(monomial{f});
  const signs proved = signs_of(c, power);
  if (proved.is_one_sided() || proved == signs::nonreal) return proved;
  if (is_radical(f)) {
    return counts_as_nonnegative(c, {c.atoms[f.atom].radicand}) ? signs::nonnegative : proved;
  }
  if (!proved.within(signs::real) && !variable_counts_as_real(c, f.atom)) return proved;
  return with_signs ? formal_sign(c, power).value_or(signs::real) : signs::real;
}

signs formal_termwise_signs(context& c, const element& x, bool with_signs) {
  const auto is_symbolic = [&](const atom_power& f) {
    return c.atoms[f.atom].depends == dependence::symbolic;
  };
  signs total = signs::zero;
  for (const auto& [key, coefficient] : components_over(x, is_symbolic)) {
    c.limit.charge(200);
    signs product = signs_of(c, coefficient);
    for (const atom_power& f : key) product = product * signs_of_power(c, f, with_signs);
    total = total + product;
  }
  return total;
}

}  // namespace

bool counts_as_real(context& c, const quotient& x) {
  const auto is_real = [&](const element& y) {
    return formal_termwise_signs(c, y, false).within(signs::real);
  };
  return (c.rule == branch::formal && is_real(x.num) && is_real(x.den)) ||
         signs_of(c, x).within(signs::real);
}

signs signs_on_branch(context& c, const element& x) {
  const signs proved = signs_of(c, x);
  if (c.rule != branch::formal || proved.is_one_sided() || !counts_as_real(c, {x})) return proved;
  return x.has_radicals() ? proved.both(formal_termwise_signs(c, x, true))
                          : formal_sign(c, x).value_or(proved);
}

}  // namespace surd
