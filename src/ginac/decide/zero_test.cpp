// The order of the stages, the witnesses, and the stage of the normal form.
#include "ginac/decide/zero_test.h"

#include "field/norm.h"
#include "ginac/calls/function_values.h"
#include "ginac/decide/node_signs.h"
#include "ginac/decide/zero_numerators.h"
#include "ginac/expr/balls.h"
#include "ginac/read/field_builder.h"
#include "ginac/read/points.h"
#include "ginac/write/element_writer.h"
#include "sign/prover.h"
#include "sign/samples.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Points tried before the exact work, and in all.
constexpr int first_points = 8;
constexpr int all_points = 64;
constexpr slong witness_precision = 256;

}  // namespace

bool zero_test::is_evidently_zero(node_id id) {
  bool zero = false;
  if (w_.graph[id].is != node::kind::sum || !w_.graph[id].has_denominator) return zero;
  w_.limit.try_optional(effort::trial, [&] {
    // A constant is expanded at about the cost of its ball, and the expansion serves other sums
    // too.
    zero =
        formal_.proves_zero(id, [&] { return w_.graph[id].has_symbol && has_witness(id, 0, 1); });
  });
  return zero;
}

std::optional<bool> zero_test::is_zero(node_id id) {
  if (has_witness(id, 0, first_points)) return false;
  id = without_zero_numerators(w_, id);
  if (w_.graph[id].expression.is_zero() || is_evidently_zero(id)) return true;
  std::optional<bool> found;
  w_.limit.try_with(effort::most, [&] {
    found = in_field_of(w_, id, [&] {
      return signs_by_function_relations(w_, id) == signs::zero ? true : by_normal_form(id);
    });
  });
  if (found) return found;
  w_.limit.try_optional(effort::quarter, [&] {
    if (has_witness(id, first_points, all_points)) found = false;
  });
  return found;
}

std::optional<bool> zero_test::is_generically_zero(const quotient& x) {
  if (const auto found = by_normal_form(x.num)) return found;
  w_.limit.charge(5000 * static_cast<work>(x.num.size()));
  const auto id = element_writer(w_.field, w_.graph, w_.variables, canonical_form).write({x.num});
  if (id && signs_by_function_relations(w_, *id) == signs::zero) return true;
  return std::nullopt;
}

/// Whether a certified ball shows the node to be nonzero at one of these points of the domain.
bool zero_test::has_witness(node_id id, int first, int last) {
  if (!w_.graph[id].has_symbol) {
    return first == 0 && enclose(w_.graph, w_.limit, id, witness_precision).excludes_zero();
  }
  for (int k = first; k < last; ++k) {
    const auto at = point_of_domain(w_, witness_precision, k);
    if (at && enclose(w_.graph, w_.limit, id, witness_precision, *at).excludes_zero()) return true;
  }
  return false;
}

std::optional<bool> zero_test::by_normal_form(node_id id) {
  const auto found = by_normal_form(simplified(w_.field, w_.values.value(id)).num);
  return !found && signs_by_factors(w_, id) == signs::zero ? true : found;
}

std::optional<bool> zero_test::by_normal_form(const element& given) {
  context& c = w_.field;
  const element x =
      domain_of(c).equations.empty() ? given : simplified(c, on_equations(c, given)).num;
  if (c.atoms.depends(x) == dependence::algebraic) return vanishes(c, x);
  // A polynomial that is not zero cannot vanish on an open set.
  const point_quality points = samples_of(c).quality_for(x);
  const bool open = points == point_quality::interior;
  if (open && !x.has_radicals() && is_over_independent_variables(x)) return false;
  const signs found = open ? signs_of(c, x) : thorough_signs(c, x);
  if (found == signs::zero) return true;
  if (!found.allows(signs::zero) && points != point_quality::none) return false;
  if (!open) return std::nullopt;
  // x divides its norm.
  const element norm = norm_of(c.atoms, x).norm;
  if (norm.is_zero()) {
    return thorough_signs(c, x) == signs::zero ? std::optional(true) : std::nullopt;
  }
  const bool nonzero = is_over_independent_variables(norm) || is_seen_nonzero(norm);
  return nonzero ? std::optional(false) : std::nullopt;
}

/// Symbols and Pi satisfy no polynomial. Other variables might: sin(x)^2 + cos(x)^2 is 1.
bool zero_test::is_over_independent_variables(const element& x) const {
  return !x.any_power([&](const atom_power& f) {
    if (w_.field.atoms[f.atom].is<reciprocal_atom>()) return true;
    const GiNaC::ex& e = w_.variables.expression_of(f.atom);
    return !GiNaC::is_a<GiNaC::symbol>(e) && !e.is_equal(GiNaC::Pi);
  });
}

/// Whether every sample shows x to be nonzero. One would not do for a pivot: step(x) and step(-x)
/// are each nonzero somewhere, but never together.
bool zero_test::is_seen_nonzero(const element& x) {
  const auto is_computable = [&](atom_id v) { return w_.interpreter.is_computable(v); };
  if (!std::ranges::all_of(coordinates_of(w_.field, x), is_computable)) return false;
  for (int k = 0; k < first_points; ++k) {
    if (!samples_of(w_.field)[k].of(x, witness_precision).excludes_zero()) return false;
  }
  return true;
}

}  // namespace surd
