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

bool field_reader::is_atom_as_written(const node& root) const {
  if (!root.is_root || !has_value(root.id) || !has_value(root.children[0]) ||
      root.exponent < fraction(0)) {
    return false;
  }
  const quotient& value = (*this)[root.id];
  const quotient& radicand = (*this)[root.children[0]];
  if (!value.is_whole() || value.num.size() != 1 || !radicand.is_whole()) return false;
  const monomial& m = value.num.leading().powers;
  if (m.empty() || m[0].atom == tower::unity) return false;
  if (m.size() == 1) return radicand.num == c_.atoms[m[0].atom].radicand;
  const auto deepest = deepest_root(c_.atoms, m);
  return deepest && radicand.num.denominator().is_one() && value.num == element(m) &&
         c_.atoms[deepest->atom].radicand == radicand.num.primitive_part();
}

quotient field_reader::with_plain_denominator(const quotient& x) {
  const bool cheap = rationalizing_ != rationalizing::none && !x.is_whole() &&
                     c_.atoms.depends(x.den) == dependence::algebraic &&
                     monomial_group::of_tower(c_.atoms, x.den).order() <= cheaply_inverted_degree;
  return cheap ? rationalized(c_, x) : x;
}

/// The factors of a root's radicand, if one of them is a power of a sum with symbolic roots in it.
/// The tower could not find that again in their product.
std::vector<std::pair<quotient, std::int64_t>> field_reader::written_factors(
    const node& root) const {
  const node& radicand = graph_[root.children[0]];
  if (radicand.is != node::kind::product || !radicand.has_radical || c_.rule == branch::formal ||
      rationalizing_ == rationalizing::cheap_and_radicands ||
      !std::ranges::all_of(radicand.children, [&](node_id id) { return has_value(id); })) {
    return {};
  }
  std::vector<std::pair<quotient, std::int64_t>> factors;
  bool hidden = false;
  for (const node_id id : radicand.children) {
    const node& f = graph_[id];
    const bool raised = f.exponent && !f.is_root && has_value(f.children[0]);
    factors.emplace_back((*this)[raised ? f.children[0] : id], raised ? f.exponent->num() : 1);
    hidden = hidden || (f.has_radical && f.has_symbol &&
                        std::abs(factors.back().second) >= root.exponent->den());
  }
  if (!hidden) factors.clear();
  return factors;
}

bool field_reader::enters(const node& n) {
  c_.limit.charge(220 + 20 * static_cast<work>(n.children.size()));
  return n.is_arithmetic() || is_exact_part_function(graph_, n);
}

quotient field_reader::visit_number(const node& n) {
  c_.limit.charge(10 * n.cost.bits);
  if (!n.has_imaginary) return {read_rational(n.number())};
  return {read_rational(n.number().real()) +
          c_.atoms.multiply(root_of_unity({1, 2}), read_rational(n.number().imag()))};
}

quotient field_reader::visit_power(const node& n) {
  return with_plain_denominator(power(c_, (*this)[n.children[0]], n.small_exponent()));
}

quotient field_reader::visit_root(const node& n) {
  const fraction e = n.small_exponent();
  if (const auto factors = written_factors(n); !factors.empty()) {
    return power_of_product(c_, factors, e);
  }
  const quotient& given = (*this)[n.children[0]];
  const bool whole = rationalizing_ == rationalizing::cheap_and_radicands;
  const quotient base = whole ? rationalized(c_, simplified(c_, given)) : given;
  return with_plain_denominator(irreducible_.contains(n.id) ? power_as_written(c_, base, e)
                                                            : power(c_, base, e));
}

quotient field_reader::visit_call(const node& n) {
  std::optional<quotient> known = part_function_value(c_, n, (*this)[n.children[0]]);
  return known ? std::move(*known) : visit_other(n);
}

}  // namespace surd
