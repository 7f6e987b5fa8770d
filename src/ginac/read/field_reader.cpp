// Gives each node a value from the values of its children.
#include "ginac/read/field_reader.h"

#include "field/monomial_group.h"
#include "ginac/expr/numbers.h"
#include "ginac/read/part_functions.h"
#include "root/normal_form.h"
#include "root/root.h"

namespace surd {
namespace {

/// Inverses in fields up to this degree are cheap.
constexpr double cheaply_inverted_degree = 64;

element read_rational(const GiNaC::numeric& q) {
  if (q.is_integer()) return to_integer(q);
  return element::rational(to_integer(q.numer()), to_integer(q.denom()));
}

}  // namespace

const quotient& field_reader::value(node_id id) {
  graph_.bottom_up(
      id, [&](node_id k) { return values_.has(k); },
      [&](node_id k) {
        c_.limit.charge(20);
        return graph_[k].is_arithmetic() || is_exact_part_function(graph_, graph_[k]);
      },
      [&](node_id k) { values_.set(k, evaluate(k)); });
  return values_[id];
}

void field_reader::treat_as_variable(node_id id) {
  values_.set(id, {element_of(variables_.variable_for(id))});
}

quotient field_reader::with_plain_denominator(const quotient& x) {
  const bool cheap = rationalizing_ != rationalizing::none && !x.is_whole() &&
                     c_.atoms.depends(x.den) == nature::algebraic &&
                     monomial_group::of_tower(c_.atoms, x.den).order() <= cheaply_inverted_degree;
  return cheap ? rationalized(c_, x) : x;
}

/// The factors of a root's radicand, if one of them is a power of a sum with symbolic roots in it.
/// The tower could not find that again in their product.
std::vector<std::pair<quotient, std::int64_t>> field_reader::written_factors(
    const node& root) const {
  const node& radicand = graph_[root.children[0]];
  if (!root.is_root || radicand.is != node::kind::product || !radicand.has_radical ||
      c_.rule == branch::formal || rationalizing_ == rationalizing::cheap_and_radicands ||
      !std::ranges::all_of(radicand.children, [&](node_id id) { return values_.has(id); })) {
    return {};
  }
  std::vector<std::pair<quotient, std::int64_t>> factors;
  bool hidden = false;
  for (const node_id id : radicand.children) {
    const node& f = graph_[id];
    const bool raised = f.exponent && !f.is_root && values_.has(f.children[0]);
    factors.emplace_back(values_[raised ? f.children[0] : id], raised ? f.exponent->num() : 1);
    hidden = hidden || (f.has_radical && f.has_symbol &&
                        std::abs(factors.back().second) >= root.exponent->den());
  }
  if (!hidden) factors.clear();
  return factors;
}

quotient field_reader::evaluate(node_id id) {
  const node& n = graph_[id];
  c_.limit.charge(200);
  if (n.is == node::kind::number) {
    c_.limit.charge(10 * n.cost.bits);
    if (!n.has_imaginary) return {read_rational(n.number())};
    return {read_rational(n.number().real()) +
            c_.atoms.multiply(root_of_unity({1, 2}), read_rational(n.number().imag()))};
  }
  if (n.is == node::kind::sum) {
    std::vector<quotient> terms;
    terms.reserve(n.children.size());
    for (const node_id child : n.children) terms.push_back(values_[child]);
    return add(c_.atoms, std::move(terms));
  }
  if (n.is == node::kind::product) {
    quotient product = values_[n.children[0]];
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      product = multiply(c_.atoms, product, values_[n.children[i]]);
    }
    return product;
  }
  if (n.is == node::kind::power) {
    if (!n.exponent) exponent_too_large();
    if (const auto factors = written_factors(n); !factors.empty()) {
      return power_of_product(c_, factors, *n.exponent);
    }
    const quotient& given = values_[n.children[0]];
    const bool whole = n.is_root && rationalizing_ == rationalizing::cheap_and_radicands;
    const quotient base = whole ? rationalized(c_, simplified(c_, given)) : given;
    return with_plain_denominator(irreducible_.contains(id)
                                      ? power_as_written(c_, base, *n.exponent)
                                      : power(c_, base, *n.exponent));
  }
  if (auto known = is_exact_part_function(graph_, n)
                       ? part_function_value(c_, n, values_[n.children[0]])
                       : std::nullopt) {
    return std::move(*known);
  }
  return {element_of(variables_.variable_for(id))};
}

}  // namespace surd
