// Writes each largest exact part from its value, and each argument of another function likewise.
#include "ginac/passes/function_form.h"

#include "ginac/calls/function_reader.h"
#include "ginac/calls/joined_powers.h"
#include "ginac/expr/elementary.h"
#include "ginac/expr/rebuild.h"
#include "ginac/read/part_functions.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// x with variable^k replaced by `coarse`, for a k that divides its exponents.
element deflated(const element& x, atom_id variable, std::int64_t k, atom_id coarse) {
  std::vector<term> terms = x.terms();
  for (term& t : terms) {
    const fraction e = exponent_of(variable, t.powers);
    if (e != 0) t.powers = t.powers / monomial{{variable, e}} * monomial{{coarse, e.num() / k}};
  }
  return {std::move(terms), x.denominator()};
}

/// The value of a complex modulus is a square root, which would nest the roots in its argument.
void keep_complex_moduli(workspace& w, node_id top) {
  const auto may_hold_one = [](const node& n) { return n.has_part_function; };
  w.graph.for_each_node(top, may_hold_one, [&](const node& n) {
    if (is_ex_the_function(n.expression, GiNaC::abs) && is_exact_part_function(w.graph, n) &&
        !n.has_call && !signs_of(w.field, w.values.value(n.children[0])).within(signs::real)) {
      w.values.treat_as_variable(n.id);
    }
  });
}

class function_form {
 public:
  function_form(workspace& w, node_id top, canonical_visitor& radicals)
      : w_(w),
        radicals_(radicals),
        reading_(w, top, {.canonical = true, .split_logarithms = true, .trigonometry = false}),
        related_(reading_.found_relation()) {}

  /// A root of a base is written as exp(log(u)/2), to keep it from the formal branch. If that joins
  /// no power of u it is a new pole at u = 0, and the calls stay as they are.
  node_id run(node_id top) {
    const node_id form = joined_form(top);
    return reading_.logarithms().holds_singular(form) ? with_powers_joined(w_, top, entered())
                                                      : form;
  }

 private:
  node_id joined_form(node_id top) {
    const node_id form = of(top);
    const node_id joined = with_powers_joined(w_, form, entered());
    // What joins is written from its value, whether or not its calls are related.
    if (joined == form || std::exchange(related_, true)) return joined;
    rebuilt_calls_.clear();
    return with_powers_joined(w_, of(top), entered());
  }

  radicands entered() const {
    return w_.field.rule == branch::formal ? radicands::all : radicands::of_known_sign;
  }

  /// Whether the node's value is found from its children's.
  bool is_read_through(const node& n) const {
    const transcendental f = function_of(w_.graph, n);
    return n.is_arithmetic() ? n.exact : f == transcendental::exp || f == transcendental::log;
  }

  node_id of(node_id top) {
    const auto enters = [](const node& n) { return !n.is_algebraic; };
    w_.graph.for_each_node(top, enters, [&](const node& n) {
      if (n.is_algebraic || is_read_through(n)) return;
      std::vector<node_id> children = n.children;
      for (node_id& child : children) child = part(child);
      rebuilt_calls_[n.id] = rebuild(w_.graph, w_.limit, n.id, std::move(children));
    });
    return part(top);
  }

  node_id part(node_id id) {
    if (!w_.graph[id].exact) return with_rebuilt_calls(id);
    node_id form = id;
    if (related_ && reading_.calls().holds_call(id)) {
      form = radicals_.written(coarsest(reading_.reduced_value(id))).value_or(id);
    }
    return without_sines(with_rebuilt_calls(form));
  }

  node_id with_rebuilt_calls(node_id top) {
    const auto enters = [&](const node& n) { return !rebuilt_calls_.contains(n.id); };
    return rewritten(w_.graph, w_.limit, top, enters, [&](const node& given, node_id rebuilt) {
      return enters(given) ? rebuilt : rebuilt_calls_.at(given.id);
    });
  }

  /// x over the coarsest exponentials that it needs, since their choice decides how it factors.
  quotient coarsest(quotient x) {
    const exponential_basis& basis = reading_.basis();
    for (std::size_t i = 0; i < basis.size(); ++i) {
      if (basis[i].base || !basis[i].logarithms.empty()) continue;
      const atom_id variable = basis[i].value.num.leading().powers[0].atom;
      std::int64_t k = 0;
      for (const element* side : {&x.num, &x.den}) {
        w_.limit.charge(10 * static_cast<work>(side->size()));
        for (const term& t : side->terms()) k = std::gcd(k, exponent_of(variable, t.powers).num());
      }
      if (k <= 1) continue;
      const quotient step = basis.step(i);
      if (const auto coarse =
              reading_.names().exponential_variable(basis[i], {step.num.scaled(k), step.den})) {
        x = {deflated(x.num, variable, k, *coarse), deflated(x.den, variable, k, *coarse)};
      }
    }
    return divide(w_.field.atoms, std::move(x.num), std::move(x.den));
  }

  /// The node written without its sines, if they cancel. The attempts end with the first that
  /// fails.
  node_id without_sines(node_id id) {
    if (w_.graph[id].is_algebraic || !tries_sines_) return id;
    tries_sines_ = w_.limit.try_optional(effort::trial, [&] { id = cancel_sines(id); });
    return id;
  }

  node_id cancel_sines(node_id id) {
    const auto is_sine = [&](node_id k) { return has_angle(function_of(w_.graph, w_.graph[k])); };
    const call_survey calls(w_.graph, w_.limit, id);
    const bool lone = calls.count() == 1 && w_.graph[calls.levels()[0][0]].has_symbol;
    if (lone || !calls.any(is_sine)) return id;
    function_reader reading(w_, id, {.canonical = true, .split_logarithms = true});
    if (!reading.found_relation()) return id;
    const quotient x = reading.reduced_value(id);
    if (has_variable(w_, x, is_sine)) return id;
    const node_id form = radicals_.written(x).value_or(id);
    const cost& now = w_.graph[form].cost;
    const cost& before = w_.graph[id].cost;
    return now.depth <= before.depth && shortest_form.size(now) < shortest_form.size(before) ? form
                                                                                             : id;
  }

  workspace& w_;
  canonical_visitor& radicals_;
  function_reader reading_;
  bool related_;
  bool tries_sines_ = true;
  /// The nodes that are variables here, with their operands in the form.
  std::unordered_map<node_id, node_id> rebuilt_calls_;
};

}  // namespace

node_id over_function_basis(workspace& w, node_id top, canonical_visitor& radicals) {
  keep_complex_moduli(w, top);
  return function_form(w, top, radicals).run(top);
}

}  // namespace surd
