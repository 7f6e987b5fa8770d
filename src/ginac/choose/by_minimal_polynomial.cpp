// The polynomial is irreducible, so its roots are distinct, and the constant is the only one whose
// ball meets its own. They are taken in a tower of their own, where no deep atom can spell them.
#include "ginac/choose/by_minimal_polynomial.h"

#include <algorithm>
#include <optional>

#include "field/monomial_group.h"
#include "ginac/write/formula_writer.h"
#include "solve/minimal_polynomial.h"
#include "solve/solver.h"

namespace surd {
namespace {

/// The largest algebra in which a minimal polynomial is cheap.
constexpr double largest_dimension = 256;
/// Past this, factoring it seldom leaves anything that radicals solve.
constexpr std::size_t largest_degree = 16;
constexpr slong root_precision = 256;

bool is_written_real(context& c, const formula& f) {
  if (f.is_leaf()) return is_written_real(c.atoms, f.value);
  return enclose(c, f, root_precision).is_real();
}

std::optional<node_id> solved(workspace& w, node_id id) {
  const quotient x = simplified(w.field, w.values.value(id));
  const tower& atoms = w.field.atoms;
  if (depends(atoms, x) != dependence::algebraic ||
      field_of(atoms, {x}).order() > largest_dimension) {
    return std::nullopt;
  }
  const std::vector<integer> coefficients = minimal_polynomial(w.field, x);
  if (coefficients.size() - 1 > largest_degree) return std::nullopt;

  context fresh(w.limit);
  const polynomial_ring ring(fresh, fresh.atoms.add_indeterminate());
  ring_polynomial f;
  for (const integer& a : coefficients) f.push_back({element::rational(a, coefficients.back())});
  auto roots = solver(ring).roots_of(f);
  if (!roots) return std::nullopt;
  const ball z = enclose(w.field, x, root_precision);
  std::erase_if(*roots, [&](const formula& r) {
    return (enclose(fresh, r, root_precision) - z).excludes_zero();
  });
  if (roots->size() != 1 ||
      (is_written_real(atoms, x) && !is_written_real(fresh, roots->front()))) {
    return std::nullopt;
  }
  return write(fresh, w.graph, w.variables, roots->front());
}

}  // namespace

node_id by_minimal_polynomial(workspace& w, node_id id) {
  const node& n = w.graph[id];
  if (n.cost.depth < least_solved_depth || !n.is_radical_constant()) return id;
  std::optional<node_id> found;
  w.limit.try_optional(effort::trial, [&] { found = solved(w, id); });
  return found && w.graph[*found].cost.depth < n.cost.depth ? *found : id;
}

}  // namespace surd
