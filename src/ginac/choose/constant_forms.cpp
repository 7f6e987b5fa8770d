// Offers the writer each form of a constant that may be the shortest.
#include "ginac/choose/constant_forms.h"

#include "field/cyclotomic.h"
#include "field/monomial_group.h"
#include "ginac/expr/numbers.h"
#include "ginac/write/surds.h"
#include "root/complex_constant.h"
#include "sign/sign.h"

namespace surd {

std::vector<node_id> constant_forms::spellings(const quotient& x, const cost& current) {
  std::vector<node_id> found;
  const auto offer = [&](const quotient& y) {
    // A spelling has at least one leaf for each few terms.
    const bool hopeless = !goal_.rational_denominators && depth(c_.atoms, y) >= current.depth &&
                          static_cast<double>(y.num.size()) > 4 * current.length;
    if (const auto written = hopeless ? std::nullopt : writer_.write(y)) found.push_back(*written);
  };
  const quotient plain =
      goal_.rational_denominators ? rationalized(c_, x) : values_.with_plain_denominator(x);
  offer(plain);
  if (c_.atoms.is_written_real(plain.num)) return found;
  // The 24th roots of unity can be written with I and square roots.
  if (const std::int64_t n = unity_index(plain.num); n > 2 && 12 % n == 0) {
    offer({cyclotomic_normal_form(c_.atoms, c_.base, plain.num), plain.den});
  }
  if (plain.num.size() > 1) {
    if (const auto polar = polar_form(c_, plain.num)) offer({*polar, plain.den});
  }
  return found;
}

std::optional<node_id> constant_forms::real_spelling(const quotient& x, int depth) {
  const quotient plain = values_.with_plain_denominator(x);
  if (!c_.atoms.is_written_real(plain.den) || !signs_of(c_, plain.num).within(signs::real)) {
    return std::nullopt;
  }
  const auto parts = rectangular_form(c_, plain.num, depth);
  if (!parts) return std::nullopt;
  const quotient real =
      values_.with_plain_denominator(multiply(c_.atoms, parts->real, {1, plain.den}));
  const bool found = surd::is_written_real(c_.atoms, real);
  const auto written = found ? writer_.write(real) : std::nullopt;
  return written && w_.graph[*written].cost.depth <= depth ? written : std::nullopt;
}

std::optional<node_id> constant_forms::reduced_surd(const node& root) {
  const node& base = w_.graph[root.children[0]];
  if (base.is != node::kind::number || base.has_imaginary || !root.exponent ||
      base.number().is_zero()) {
    return std::nullopt;
  }
  const fraction e = *root.exponent;
  const auto above = split_powers(abs(to_integer(base.number().numer())), e.den(), w_.limit);
  const auto below = split_powers(to_integer(base.number().denom()), e.den(), w_.limit);
  if (above.outside.is_one() && below.outside.is_one()) return std::nullopt;
  const GiNaC::ex outside =
      to_numeric(above.outside.leading().coefficient, below.outside.leading().coefficient);
  const GiNaC::ex inside = to_numeric(above.inside * base.number().csgn(), below.inside);
  return w_.graph.insert(GiNaC::pow(outside, to_numeric(fraction(e.num()))) *
                         GiNaC::pow(inside, to_numeric(e)));
}

bool constant_forms::is_written_real(const node& n, const quotient& value) const {
  return !n.has_imaginary && surd::is_written_real(c_.atoms, value) &&
         std::ranges::all_of(n.children, [&](node_id k) {
           return !values_.has_value(k) || surd::is_written_real(c_.atoms, values_[k]);
         });
}

bool constant_forms::is_reduced(const node& n, const quotient& value) {
  if (n.cost.depth != 1 || n.has_imaginary || !value.is_whole() || value.num.is_zero()) {
    return false;
  }
  if (!reduced_.has(n.id) && has_reduced_shape(n, value)) reduced_.set(n.id, true);
  return reduced_.has(n.id);
}

bool constant_forms::has_reduced_shape(const node& n, const quotient& value) const {
  const auto is_number = [&](node_id k) { return w_.graph[k].is == node::kind::number; };
  if (n.is_root) {
    const monomial& m = value.num.leading().powers;
    return is_number(n.children[0]) && n.exponent->num() == 1 && value.num == element(m) &&
           !m.empty() && std::ranges::all_of(m, [&](const atom_power& f) {
             return f.exponent == *n.exponent && c_.atoms[f.atom].is_prime();
           });
  }
  if (!std::ranges::all_of(n.children,
                           [&](node_id k) { return is_number(k) || reduced_.has(k); })) {
    return false;
  }
  if (n.is == node::kind::product) return w_.graph.lone_power(n.id) != nullptr;
  return n.is == node::kind::sum && value.num.size() == n.children.size() &&
         value.num.common_monomial().empty();
}

void constant_forms::note_written(node_id surd, const quotient& x) {
  if (w_.graph[surd].is_root && x.num.size() == 1 &&
      x == quotient{element(x.num.leading().powers)}) {
    reduced_.set(surd, true);
  }
}

}  // namespace surd
