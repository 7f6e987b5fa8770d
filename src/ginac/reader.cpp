#include "ginac/reader.h"

#include "denest/normal_form.h"
#include "denest/root.h"
#include "denest/sign.h"
#include "field/monomial_group.h"
#include "ginac/elementary.h"
#include "ginac/numbers.h"
#include "ginac/operands.h"

namespace surd {
namespace {

/// Inverses in fields up to this degree are cheap.
constexpr double small_degree = 64;

element read_rational(const GiNaC::numeric& q) {
  if (q.is_integer()) return to_integer(q);
  return element::rational(to_integer(q.numer()), to_integer(q.denom()));
}

/// Symbols by name, then other variables by fingerprint.
std::string rank_of(const node& n) {
  if (!GiNaC::is_a<GiNaC::symbol>(n.expression)) return "1" + std::to_string(n.fingerprint);
  const auto& s = GiNaC::ex_to<GiNaC::symbol>(n.expression);
  const std::string serial = std::to_string(serial_of(s));
  return "0" + s.get_name() + std::string(12 - serial.size(), ' ') + serial;
}

}  // namespace

const quotient& reader::value(node_id id) {
  graph_.bottom_up(
      id, [&](node_id k) { return values_.has(k); },
      [&](node_id k) {
        c_.limit.charge(20);
        return graph_[k].is_arithmetic() || is_transparent(graph_[k]);
      },
      [&](node_id k) { values_.set(k, evaluate(k)); });
  return values_[id];
}

void reader::give_up(node_id id) { values_.set(id, {element(monomial{{variable_for(id), 1}})}); }

bool reader::is_transparent(const node& n) const {
  return n.is_abs_or_conjugate() && graph_[n.children[0]].exact;
}

std::optional<quotient> reader::through_function(const node& n) {
  const quotient& x = values_[n.children[0]];
  const bool is_abs = is_ex_the_function(n.expression, GiNaC::abs);
  const bool constant = depends(c_.atoms, x) == nature::algebraic;
  const signs sign = signs_of(c_, x);
  // radcan would take the formal branch of a square root, or nest it.
  if (is_abs && c_.rule == branch::formal && !sign.is_one_sided()) return std::nullopt;
  if (sign.within(signs::real)) return is_abs ? modulus(c_, x) : x;
  if (!constant) return std::nullopt;
  const quotient mirror =
      multiply(c_.atoms, conjugate(c_, x.num), inverse(c_.atoms, conjugate(c_, x.den)));
  return is_abs ? power(c_, multiply(c_.atoms, x, mirror), {1, 2}) : mirror;
}

quotient reader::with_plain_denominator(const quotient& x) {
  const bool cheap = rationalizing_ != rationalizing::none && !x.is_whole() &&
                     c_.atoms.depends(x.den) == nature::algebraic &&
                     monomial_group::of_tower(c_.atoms, x.den).order() <= small_degree;
  return cheap ? rationalized(c_, x) : x;
}

quotient reader::evaluate(node_id id) {
  const node& n = graph_[id];
  c_.limit.charge(200);
  if (n.is == node::kind::number) {
    c_.limit.charge(10 * n.size.bits);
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
    const quotient& given = values_[n.children[0]];
    const bool whole = n.is_root && rationalizing_ == rationalizing::cheap_and_radicands;
    const quotient base = whole ? rationalized(c_, simplified(c_, given)) : given;
    return with_plain_denominator(irreducible_.contains(id)
                                      ? power_as_written(c_, base, *n.exponent)
                                      : power(c_, base, *n.exponent));
  }
  if (auto known = is_transparent(n) ? through_function(n) : std::nullopt) return std::move(*known);
  return {element(monomial{{variable_for(id), 1}})};
}

atom_id reader::variable_for(node_id id) {
  const node& n = graph_[id];
  if (const auto known = variables_.find(id); known != variables_.end()) {
    return known->second;
  }
  atom variable;
  variable.depends = n.has_symbol ? nature::symbolic : nature::numeric;
  variable.sign = evident_signs(id);
  variable.hides_root = n.has_radical && is_transparent(n);
  variable.rank = rank_of(n);
  if (!n.has_symbol) {
    variable.value = [this, id](slong precision) {
      return enclose(graph_, c_.limit, id, precision);
    };
  }
  const atom_id made = c_.atoms.add_variable(std::move(variable));
  variables_.emplace(id, made);
  nodes_.emplace(made, id);
  const elementary_function* f = find_elementary(n.expression);
  if (f != nullptr && f->bounded && n.has_symbol &&
      evident_signs(n.children[0]).within(f->domain)) {
    const element v(monomial{{made, 1}});
    c_.assumptions.push_back({1 - v, signs::nonnegative});
    c_.assumptions.push_back({1 + v, signs::nonnegative});
  }
  return made;
}

void reader::declare_real(node_id id) {
  // First the symbols at any depth, so that the functions of them come out real.
  for (const bool symbols : {true, false}) {
    std::unordered_set<node_id> seen;
    graph_.bottom_up(
        id, [&](node_id k) { return seen.contains(k); },
        [&](node_id k) { return symbols || graph_[k].is_arithmetic(); },
        [&](node_id k) {
          seen.insert(k);
          const node& n = graph_[k];
          if (n.is_arithmetic() || !n.has_symbol || n.children.empty() != symbols) return;
          atom& variable = c_.atoms[variable_for(k)];
          variable.sign = variable.sign.both(signs::real);
        });
    evident_.clear();
  }
}

signs reader::evident_signs(node_id id) {
  graph_.bottom_up(
      id, [&](node_id k) { return evident_.contains(k); }, [](node_id) { return true; },
      [&](node_id k) { evident_.emplace(k, evident_signs_given_children(k)); });
  return evident_.at(id);
}

signs reader::evident_signs_given_children(node_id id) const {
  const node& n = graph_[id];
  const auto child = [&](std::size_t i) { return evident_.at(n.children[i]); };
  if (n.is == node::kind::number) {
    return n.has_imaginary ? signs::nonreal : signs::of(n.number().csgn());
  }
  if (n.is == node::kind::sum || n.is == node::kind::product) {
    signs total = child(0);
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      total = n.is == node::kind::sum ? total + child(i) : total * child(i);
    }
    return total;
  }
  if (n.is_power()) {
    if (n.is == node::kind::power && !n.is_root) {
      return child(0).power(graph_[n.children[1]].number().is_even() ? 2 : 3);
    }
    const bool real = child(1).within(signs::real) &&
                      child(0).within(n.is_root ? signs::nonnegative : signs::positive);
    return real ? child(0) : signs::any;
  }
  if (const elementary_function* f = find_elementary(n.expression)) {
    return child(0).within(f->domain) ? f->range : signs::any;
  }
  if (!GiNaC::is_a<GiNaC::symbol>(n.expression) && !GiNaC::is_a<GiNaC::constant>(n.expression)) {
    return signs::any;
  }
  if (const auto known = variables_.find(id); known != variables_.end()) {
    return c_.atoms[known->second].sign;
  }
  // info() is reliable on a leaf.
  if (n.expression.info(GiNaC::info_flags::positive)) return signs::positive;
  return n.expression.info(GiNaC::info_flags::real) ? signs::real : signs::any;
}

}  // namespace surd
