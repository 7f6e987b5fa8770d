// Collects the exponents of each base in a product.
#include "ginac/calls/joined_powers.h"

#include "ginac/calls/call_survey.h"
#include "ginac/expr/elementary.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"

namespace surd {
namespace {

using GiNaC::ex;

/// base^exponent, or exp(exponent) if there is no base.
struct factor_as_power {
  node_id factor;
  std::optional<node_id> base;
  ex exponent;
  bool symbolic = false;
  bool raised = false;  ///< It is a whole power of a symbolic power or an exponential.
};

factor_as_power as_power(const expression_graph& graph, node_id id) {
  const node& n = graph[id];
  const bool whole = n.is == node::kind::power && !n.is_root;
  const node& inner = whole ? graph[n.children[0]] : n;
  if (function_of(graph, inner) == transcendental::exp) {
    const ex& u = graph[inner.children.back()].expression;
    return {id, inner.is_power() ? std::optional(inner.children[0]) : std::nullopt,
            whole ? u * graph[n.children[1]].expression : u, true, whole};
  }
  if (n.is != node::kind::power) return {id, id, 1};
  return {id, n.children[0], graph[n.children[1]].expression};
}

class product_joiner {
 public:
  product_joiner(workspace& w, const std::vector<node_id>& factors, vanishing_bases* bases)
      : w_(w), bases_(bases) {
    for (const node_id id : factors) {
      factor_as_power f = as_power(w.graph, id);
      // 0^u * 0^-u would become 0^0.
      if (f.base && w.graph[*f.base].expression.is_zero()) f = {id, id, 1};
      if (f.symbolic && f.base) {
        groups_[f.base].push_back(std::move(f));
      } else {
        others_.push_back(std::move(f));
      }
    }
  }

  /// Nothing if there is nothing to join, or GiNaC might get it wrong.
  std::optional<node_id> run() {
    std::vector<node_id> factors;
    for (factor_as_power& f : others_) {
      if (!absorb(f) && !absorb_as_factor_of_base(f, factors)) factors.push_back(f.factor);
    }
    bool changed = false;
    for (const auto& [base, members] : groups_) {
      if (members.size() == 1 && !members[0].raised) {
        factors.push_back(members[0].factor);
        continue;
      }
      GiNaC::exvector exponents;
      for (const factor_as_power& f : members) exponents.push_back(f.exponent);
      w_.limit.charge(2000 * static_cast<work>(members.size()));
      const ex total = sum_of(exponents);
      const auto joined = base ? safe_power(w_.graph, w_.limit, *base, total) : ex(exp(total));
      if (!joined) return std::nullopt;
      factors.push_back(w_.graph.insert(*joined));
      changed = true;
    }
    if (!changed) return std::nullopt;
    if (negative_) factors.push_back(w_.graph.insert(-1));
    return join(w_.graph, node::kind::product, factors);
  }

 private:
  bool absorb(factor_as_power& f) {
    if (!f.base) {
      // exp(q*log(b)) is b^q.
      const ex logarithm = f.exponent / w_.graph.coefficient(w_.graph.insert(f.exponent));
      if (is_ex_the_function(logarithm, GiNaC::log)) {
        const node_id base = w_.graph.insert(logarithm.op(0));
        if (groups_.contains(base)) f = {f.factor, base, f.exponent / logarithm};
      }
      groups_[f.base].push_back(f);
      return true;
    }
    const node& base = w_.graph[*f.base];
    if (base.is == node::kind::number && f.factor == f.base) return false;
    if (!groups_.contains(f.base)) {
      if (groups_.empty() || base.is != node::kind::sum ||
          !f.exponent.info(GiNaC::info_flags::integer)) {
        return false;
      }
      f.base = w_.graph.insert(-base.expression);
      if (!groups_.contains(f.base)) return false;
      negative_ ^= f.exponent.info(GiNaC::info_flags::odd);
    }
    groups_[f.base].push_back(f);
    return true;
  }

  /// c^k is (c*x)^k / x^k. Appends the divisors.
  bool absorb_as_factor_of_base(const factor_as_power& f, std::vector<node_id>& factors) {
    if (bases_ == nullptr || !w_.graph[*f.base].has_symbol ||
        !f.exponent.info(GiNaC::info_flags::posint)) {
      return false;
    }
    for (auto& [base, members] : groups_) {
      if (!base || w_.graph[*base].is != node::kind::product) continue;
      std::vector<node_id> rest = w_.graph[*base].children;
      if (std::erase(rest, *f.base) == 0) continue;
      const auto cofactor = join(w_.graph, node::kind::product, rest);
      if (!cofactor || bases_->may_vanish(*cofactor, w_.values.value(*cofactor))) continue;
      const auto divisor = safe_power(w_.graph, w_.limit, *cofactor, -f.exponent);
      if (!divisor) continue;
      factors.push_back(w_.graph.insert(*divisor));
      members.push_back({f.factor, base, f.exponent});
      return true;
    }
    return false;
  }

  workspace& w_;
  vanishing_bases* bases_;
  /// In the structural order of the bases, which the nodes' numbers do not follow.
  struct base_order {
    const node_store* graph;
    bool operator()(std::optional<node_id> a, std::optional<node_id> b) const {
      return a && b ? graph->precedes(*a, *b) : b.has_value();
    }
  };
  std::map<std::optional<node_id>, std::vector<factor_as_power>, base_order> groups_{
      base_order{&w_.graph}};
  std::vector<factor_as_power> others_;
  bool negative_ = false;
};

}  // namespace

node_id with_powers_joined(workspace& w, node_id id, radicands entered, vanishing_bases* bases) {
  const auto is_open = [&](const node& n) {
    return !n.is_algebraic && (entered == radicands::all || !n.is_root || !n.has_symbol ||
                               w.variables.evident_signs(n.children[0]).within(signs::nonnegative));
  };
  return rewritten(w.graph, w.limit, id, is_open, [&](const node& given, node_id rebuilt) {
    const node& n = w.graph[rebuilt];
    if (!is_open(given) || (n.is != node::kind::product && n.is != node::kind::power)) {
      return rebuilt;
    }
    const auto factors = n.is == node::kind::product ? n.children : std::vector{rebuilt};
    return product_joiner(w, factors, bases).run().value_or(rebuilt);
  });
}

}  // namespace surd
