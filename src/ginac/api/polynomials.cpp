// radical_minpoly and radical_solve.
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ginac/api/arguments.h"
#include "ginac/api/pivots.h"
#include "ginac/calls/function_reader.h"
#include "ginac/calls/function_values.h"
#include "ginac/calls/joined_powers.h"
#include "ginac/decide/poles.h"
#include "ginac/decide/verify.h"
#include "ginac/decide/zero_test.h"
#include "ginac/expr/height.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"
#include "ginac/passes/denest.h"
#include "ginac/write/formula_writer.h"
#include "solve/minimal_polynomial.h"
#include "solve/root_order.h"
#include "solve/solver.h"

namespace surd {
namespace {

using GiNaC::ex;

ex minpoly(exact_call& call, const ex& e, const ex& x) {
  workspace& w = call.w;
  call.require_symbol(x);
  const node_id id = call.read(e);
  call.require_scalar(id);
  const std::optional<quotient> value = in_field_of(w, id, [&] {
    const auto x = w.graph[id].is_algebraic ? w.values.value(id) : algebraic_value(w, id);
    return x ? std::optional(simplified(w.field, *x)) : std::nullopt;
  });
  if (!value || depends(w.field.atoms, *value) != dependence::algebraic) {
    if (w.graph[id].has_symbol) call.fail<std::invalid_argument>(excerpt(e) + " is not a constant");
    call.fail<std::domain_error>(excerpt(e) + " is transcendental, or not found to be algebraic");
  }
  GiNaC::exvector terms;
  for (const integer& a : minimal_polynomial(w.field, *value)) {
    w.limit.charge(1500 + 200 * a.words());
    terms.push_back(to_numeric(a) * GiNaC::pow(x, terms.size()));
  }
  return sum_of(terms);
}

/// As it is written: (x^2-1)/(x-1) has no root at 1.
void require_polynomial(exact_call& call, node_id top, node_id x) {
  const expression_graph& graph = call.w.graph;
  graph.fold<bool>(top, every_node, [&](const node& n, const auto& holds_x) {
    const bool below = std::ranges::any_of(n.children, [&](node_id k) { return holds_x[k]; });
    const bool allowed = n.is == node::kind::power ? graph[n.children[1]].number().is_pos_integer()
                                                   : n.is_arithmetic();
    if (below && !allowed) {
      call.fail<std::invalid_argument>(excerpt(graph[top].expression) + " is not a polynomial in " +
                                       excerpt(graph[x].expression));
    }
    return below || n.id == x;
  });
}

class equation {
 public:
  /// Without a reading, each call in a coefficient is a variable.
  equation(exact_call& call, node_id x, function_reader* reading = nullptr)
      : call_(call),
        w_(call.w),
        reading_(reading),
        x_(w_.graph[x].expression),
        ring_(w_.field, w_.variables.variable_for(x),
              [this](const quotient& a) { return zero_test(w_).is_generically_zero(a); }) {}

  ex solutions(node_id p) {
    // A product is solved as it was factored, which spares expanding it and factoring it again.
    std::vector<located_root> roots;
    for (const auto& [factor, times] : written_factors(p)) {
      const quotient value =
          reading_ != nullptr ? reading_->value(factor) : w_.values.value(factor);
      const ring_polynomial f = ring_.from_element(value.num);
      for (located_root& r : roots_of(f)) {
        r.multiplicity = checked_product(r.multiplicity, times);
        roots.push_back(std::move(r));
      }
      note_factor(written(multiply(w_.field.atoms, f.back(), {1, value.den})), times);
    }
    sort_roots(w_.field, roots);
    GiNaC::lst list;
    for (const located_root& r : roots) {
      w_.limit.charge(1000 * static_cast<work>(r.multiplicity));
      // What the ring has left as a formula is long, and seldom gets shorter.
      const double among = static_cast<double>(roots.size()) * (r.spelling.is_leaf() ? 1 : 8);
      const ex root = w_.graph[denested_if_cheap(w_, written(r.spelling), among)].expression;
      for (std::int64_t k = 0; k < r.multiplicity; ++k) list.append(root);
      note_factor(w_.graph.insert(x_ - root), r.multiplicity);
    }
    const auto product = can_check_ ? join(w_.graph, node::kind::product, factors_) : std::nullopt;
    if (product && verified(w_, p, *product) != *product) {
      call_.fail<std::logic_error>("the roots failed their last check, which is a bug");
    }
    return list;
  }

 private:
  void note_factor(node_id base, std::int64_t times) {
    const auto raised = safe_power(w_.graph, w_.limit, base, times);
    can_check_ = can_check_ && raised.has_value();
    if (raised) factors_.push_back(w_.graph.insert(*raised));
  }

  std::vector<std::pair<node_id, std::int64_t>> written_factors(node_id p) const {
    const node& whole = w_.graph[p];
    std::vector<std::pair<node_id, std::int64_t>> factors;
    for (const node_id id : whole.is == node::kind::product ? whole.children : std::vector{p}) {
      const node& n = w_.graph[id];
      const bool repeated = n.exponent && n.exponent->is_integer() && *n.exponent > 0;
      factors.emplace_back(repeated ? n.children[0] : id, repeated ? n.exponent->num() : 1);
    }
    return factors;
  }

  std::vector<located_root> roots_of(const ring_polynomial& given) {
    if (given.empty()) {
      call_.fail<std::domain_error>("the polynomial is zero, so every value is a root");
    }
    if (degree(given) == 0) return {};
    try {
      const ring_polynomial f = ring_.monic(given);
      solver method(ring_, reading_ != nullptr ? &reading_->ring() : nullptr);
      if (auto roots = method.roots_of(f)) return locate(ring_, f, std::move(*roots));
      call_.fail<std::domain_error>("no roots in radicals are found for the factor " +
                                    text({ring_.to_element(method.unsolved())}));
    } catch (const undecided_divisor& divisor) {
      call_.fail<undecided_pivot>("cannot decide whether " + text(divisor.value) + " is zero");
    }
  }

  node_id written(const formula& f) {
    const auto id = write(w_.field, w_.graph, w_.variables, f);
    if (!id) call_.fail<std::domain_error>("GiNaC would change the value of a root");
    return *id;
  }

  std::string text(const quotient& a) { return excerpt(w_.graph[written(a)].expression); }

  exact_call& call_;
  workspace& w_;
  function_reader* reading_;
  ex x_;
  polynomial_ring ring_;
  std::vector<node_id> factors_;  ///< The leading coefficients, and x minus each root.
  bool can_check_ = true;         ///< GiNaC can hold their powers.
};

/// The better of these roots and those found with the relations among the calls in p. Over a basis
/// p may factor further, but its calls lose their spelling.
ex improved_over_basis(exact_call& call, node_id p, node_id x, const ex& roots) {
  workspace& w = call.w;
  node_id best = w.graph.insert(roots);
  if (!w.graph[best].has_radical || !w.graph[p].has_call) return roots;
  try {
    w.limit.try_optional(effort::trial, [&] {
      function_reader reading(w, p, {});
      const node_id other =
          with_powers_joined(w, w.graph.insert(equation(call, x, &reading).solutions(p)));
      if (shortest_form.size(w.graph[other].cost) < shortest_form.size(w.graph[best].cost)) {
        best = other;
      }
    });
  } catch (const std::domain_error&) {
    // The basis has hidden a shape or a pivot, and the first roots stand.
  }
  return w.graph[best].expression;
}

/// The sides of x^2+1/(x-1) == 1+1/(x-1) differ by a polynomial, and so have the same poles.
ex without_poles(exact_call& call, node_id side, node_id x, const ex& roots) {
  GiNaC::lst kept;
  for (const ex& root : roots) {
    const auto pole = has_pole_at(call.w, side, {{x, call.w.graph.insert(root)}});
    if (!pole) {
      call.fail<std::domain_error>("cannot decide whether " + excerpt(root) + " is a pole");
    }
    if (!*pole) kept.append(root);
  }
  return kept;
}

ex solve(exact_call& call, const ex& p, const ex& x) {
  call.require_symbol(x);
  const bool is_equation = p.info(GiNaC::info_flags::relation_equal);
  if (is_equation) {
    for (const ex& side : {p.lhs(), p.rhs()}) call.require_scalar(call.read(side));
  }
  const ex difference = is_equation ? p.lhs() - p.rhs() : p;
  const node_id given = call.read(difference);
  call.require_scalar(given);
  charge_for_height(call.w.graph, call.w.limit, given);
  const node_id unknown = call.w.graph.insert(x);
  require_polynomial(call, call.w.graph.insert(difference), unknown);
  const ex roots = with_pivots_decided(call.w, given, [&](node_id id) {
    return improved_over_basis(call, id, unknown, equation(call, unknown).solutions(id));
  });
  return is_equation ? without_poles(call, call.read(p.lhs()), unknown, roots) : roots;
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex radical_minpoly(const ex& e, const ex& x, const radical_options& options) {
  return surd::with_exact_call("radical_minpoly", options,
                               [&](surd::exact_call& call) { return surd::minpoly(call, e, x); });
}

ex radical_solve(const ex& p, const ex& x, const radical_options& options) {
  return surd::with_exact_call("radical_solve", options,
                               [&](surd::exact_call& call) { return surd::solve(call, p, x); });
}

}  // namespace GiNaC
