// For a real u and an odd q, the real u^(p/q) is sign(u)^p * |u|^(p/q). Real roots are
// multiplicative, so where a sign is open they go over the factors: the cube root of x^3 is x.
#include "ginac/input/real_roots.h"

#include <map>
#include <optional>
#include <vector>

#include "arith/factoring.h"
#include "ginac/decide/node_signs.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/rebuild.h"
#include "ginac/write/element_writer.h"
#include "root/radicand.h"
#include "sign/domain.h"
#include "sign/sign.h"

namespace surd {
namespace {

using GiNaC::ex;

/// An odd root whose radicand is proved real.
struct odd_root {
  node_id radicand;
  GiNaC::numeric exponent;
  signs sign;

  bool is_open() const { return !sign.is_one_sided(); }
};

using exponent_table = std::map<element, fraction, decltype(&precedes)>;

class real_root_visitor : public visitor<real_root_visitor, node_id> {
 public:
  real_root_visitor(workspace& w, const std::unordered_set<node_id>& known_real)
      : visitor(w.graph.nodes()), w_(w), c_(w.field), graph_(w.graph), known_real_(known_real) {}

 private:
  friend visitor;

  bool enters(const node& n) {
    c_.limit.charge(100 + 20 * static_cast<work>(n.children.size()));
    return n.has_radical;
  }
  static node_id visit_leaf(const node& n) { return n.id; }

  node_id visit_root(const node& n) {
    const GiNaC::numeric& e = graph_[n.children[1]].number();
    if (e.denom().is_even()) return visit_other(n);
    const node_id radicand = (*this)[n.children[0]];
    const signs given = known_real_.contains(n.children[0]) ? signs::real : signs::any;
    const odd_root root{radicand, e, signs_of_node(w_, radicand, sign_question::side).both(given)};
    if (!root.sign.within(signs::real)) return visit_other(n);
    roots_.emplace(n.id, root);
    if (const auto product = with_open_roots_together(n.id)) return *product;
    if (!root.sign.allows(signs::negative)) return visit_other(n);
    const auto power = real_power(root);
    if (!power) cannot_hold(n);
    return *power;
  }

  node_id visit_product(const node& n) {
    const auto product = with_open_roots_together(n.id);
    return product ? *product : visit_other(n);
  }

  node_id visit_other(const node& n) {
    const std::vector<node_id> children = of_operands(n);
    if (children == n.children) return n.id;
    // Elsewhere a refused rebuilding keeps the value. Here it would not.
    const auto built = n.is == node::kind::product ? join(graph_, n.is, children)
                                                   : rebuild(graph_, c_.limit, n.id, children);
    if (!built || *built == n.id) cannot_hold(n);
    return *built;
  }

  std::optional<node_id> real_power(const odd_root& root) {
    const node& u = graph_[root.radicand];
    const GiNaC::numeric& e = root.exponent;
    const bool odd = e.numer().is_odd();
    const auto raised = [&](const ex& base, const GiNaC::numeric& k, const ex& factor) {
      const auto power = safe_power(graph_, c_.limit, graph_.insert(base), k, true);
      return power ? std::optional(graph_.insert(*power * factor)) : std::nullopt;
    };
    if (e.is_integer() || !root.sign.allows(signs::negative)) return raised(u.expression, e, 1);
    if (!root.is_open()) return raised(-u.expression, e, odd ? -1 : 1);
    const ex size = modulus_call(graph_, c_.limit, root.radicand);
    if (odd && e > 1) return raised(size, e - 1, u.expression);
    return raised(size, e, odd ? ex(GiNaC::csgn(u.expression)) : 1);
  }

  /// For a root or a product in which some radicand has an open sign.
  std::optional<node_id> with_open_roots_together(node_id id) {
    const node& n = graph_[id];
    std::vector<odd_root> roots;
    std::vector<node_id> factors;
    for (const node_id k : n.is == node::kind::product ? n.children : std::vector{id}) {
      if (roots_.contains(k)) {
        roots.push_back(roots_.at(k));
      } else if (k != id) {
        factors.push_back((*this)[k]);
      }
    }
    const bool has_had_its_turn = n.is == node::kind::product && roots.size() == 1;
    if (has_had_its_turn || std::ranges::none_of(roots, &odd_root::is_open)) return std::nullopt;
    std::optional<std::vector<odd_root>> regrouped;
    c_.limit.try_optional(effort::trial, [&] { regrouped = by_exponent(roots); });
    if (!regrouped) return std::nullopt;
    for (const odd_root& root : *regrouped) {
      const auto power = real_power(root);
      if (!power) return std::nullopt;
      factors.push_back(*power);
    }
    return join(graph_, node::kind::product, factors);
  }

  /// Adds the real root x^e, over factors that are no odd powers of anything real.
  void collect(const quotient& x, fraction e, exponent_table& exponents) {
    const auto [unit, factors] = split(c_, x);
    exponents[unit] = exponents[unit] + e;
    for (const auto& [base, k] : factors) {
      if (!collect_as_power(base, e * k, exponents)) exponents[base] = exponents[base] + e * k;
    }
  }

  /// Cardano's radicands are cubes, whose roots change sign where they do.
  bool collect_as_power(const element& x, fraction e, exponent_table& exponents) {
    if (!x.has_radicals() || x.size() == 1 || signs_of(c_, x).is_one_sided()) return false;
    for (const slong p : prime_divisors(e.den())) {
      const auto parts = decompose(c_, x, p);
      if (!parts || !signs_of(c_, parts->root).within(signs::real)) continue;
      collect(parts->multiplier, e, exponents);
      collect({parts->root}, e * p, exponents);
      return true;
    }
    return false;
  }

  /// The same product, with one root for all the open factors that have one exponent. Nothing if a
  /// factor is not real.
  std::optional<std::vector<odd_root>> by_exponent(const std::vector<odd_root>& roots) {
    exponent_table exponents(precedes);
    for (const odd_root& root : roots) {
      const auto e = to_fraction(root.exponent);
      if (!e || !graph_[root.radicand].exact) return std::nullopt;
      const quotient x = simplified(c_, w_.values.value(root.radicand));
      if (x.num.is_zero()) return std::nullopt;
      collect(x, *e, exponents);
    }
    std::map<std::pair<fraction, bool>, quotient> groups;
    for (const auto& [base, e] : exponents) {
      const signs sign = signs_of(c_, base);
      if (!sign.within(signs::real)) return std::nullopt;
      if (e == 0) continue;
      quotient& group = groups.try_emplace({e, sign.is_one_sided()}, quotient{1}).first->second;
      group = multiply(c_.atoms, group, {base});
    }
    std::vector<odd_root> found;
    for (const auto& [key, group] : groups) {
      const auto id = element_writer(c_, graph_, w_.variables, {}).write(group);
      if (!id) return std::nullopt;
      found.push_back({*id, to_numeric(key.first), signs_of(c_, group).both(signs::real)});
    }
    return found;
  }

  [[noreturn]] static void cannot_hold(const node& n) {
    throw std::domain_error("real_roots: GiNaC would change the value of " + excerpt(n.expression) +
                            " once its roots are real");
  }

  workspace& w_;
  context& c_;
  expression_graph& graph_;
  const std::unordered_set<node_id>& known_real_;
  std::map<node_id, odd_root> roots_;
};

}  // namespace

node_id with_real_roots(workspace& w, node_id top, const std::unordered_set<node_id>& known_real) {
  return real_root_visitor(w, known_real)(top);
}

}  // namespace surd
