// Builds the few natural spellings of a product and of a sum, and keeps the shortest.
#include "ginac/choose/product_writer.h"

#include "ginac/expr/numbers.h"
#include "ginac/expr/rebuild.h"
#include "sign/arguments.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// The work of GiNaC building one node and of measuring it.
constexpr work node_work = 1000;
/// A longer coefficient of a root is never better term by term.
constexpr std::size_t most_loose_terms = 4;

}  // namespace

product_writer::product_writer(workspace& w, factor_table& table, const input_bases& bases,
                               objective wanted)
    : w_(w),
      c_(w.field),
      table_(table),
      goal_(wanted),
      writer_(w.field, w.graph, w.variables, wanted),
      selection_(
          w, table, bases, [this](atom_id id) { return own_base(id); },
          wanted.rational_denominators) {}

std::optional<node_id> product_writer::better(std::optional<node_id> a,
                                              std::optional<node_id> b) const {
  return !a || (b && goal_.prefers(w_.graph[*b].cost, w_.graph[*a].cost)) ? b : a;
}

std::optional<node_id> product_writer::joined(node::kind operation,
                                              const std::vector<std::optional<node_id>>& operands) {
  c_.limit.charge(node_work * static_cast<work>(operands.size()));
  std::vector<node_id> all;
  for (const auto& id : operands) {
    if (!id) return std::nullopt;
    all.push_back(*id);
  }
  return join(w_.graph, operation, all);
}

std::optional<node_id> product_writer::raised(std::optional<node_id> base, fraction e,
                                              bool nonnegative) {
  if (!base || e == 1) return base;
  c_.limit.charge(node_work);
  const auto power = safe_power(w_.graph, w_.limit, *base, to_numeric(e), nonnegative);
  return power ? std::optional(w_.graph.insert(*power)) : std::nullopt;
}

std::optional<node_id> product_writer::raised(const power_base& base, fraction e) {
  const auto root =
      base.index == 1 && !e.is_integer() ? deepest_root(c_.atoms, base.root.atoms) : std::nullopt;
  if (root && e.den() == 2 && c_.atoms[root->atom].is<modulus_atom>()) {
    return raised(writer_.write({element(monomial{{root->atom, {1, 2}}})}), e * 2);
  }
  return raised(base.base, e, root && c_.atoms[root->atom].sign.within(signs::nonnegative));
}

/// The atom's own radicand as a base, or null if GiNaC cannot hold a root of it. Index 1 marks a
/// base that takes any exponent.
const power_base* product_writer::own_base(atom_id id) {
  if (!own_bases_.contains(id)) {
    const product_form& value = table_.radicand(id);
    std::optional<power_base> own;
    const auto base = spell(value, {});
    // GiNaC cannot hold sqrt(1/u), but the user may have another base for it.
    const bool nonnegative = c_.atoms[id].sign.within(signs::nonnegative);
    if (base && (w_.graph.lone_power(*base) == nullptr || raised(base, {1, 2}, nonnegative))) {
      own = {*base, value, 1, {1, {{id, 1}}, {}}};
    }
    own_bases_.emplace(id, std::move(own));
  }
  const std::optional<power_base>& own = own_bases_.at(id);
  return own ? &*own : nullptr;
}

std::optional<node_id> product_writer::sum(sum_id id) {
  if (const auto known = sums_.find(id); known != sums_.end()) return known->second;
  const element& x = table_[id];
  std::optional<node_id> found;
  if (c_.atoms.depends(x) == dependence::algebraic) {
    found = writer_.write({x});
  } else {
    found = x.has_radicals() ? distributed(x, {}, {}) : writer_.write_expanded(x);
  }
  return sums_[id] = found;
}

/// x times the factor, as a term for each monomial in the roots.
std::optional<node_id> product_writer::distributed(const element& x, const product_form& factor,
                                                   const nonzero_factors& allowed) {
  const auto is_compound = [&](const atom_power& f) { return c_.atoms[f.atom].is_compound(); };
  const auto term_for = [&](const element& coefficient, const monomial& key) {
    const product_form value =
        table_.multiply(factor, table_.multiply(table_.of({coefficient}), {1, key, {}}));
    nonzero_factors poles = allowed;
    poles.include(table_, value, false);
    return product(table_.split(value), poles);
  };
  std::vector<std::optional<node_id>> terms;
  for (const auto& [key, coefficient] : x.any_power(is_compound) ? components_over(x, is_compound)
                                                                 : components_over(x, is_radical)) {
    terms.push_back(term_for(coefficient, key));
    if (coefficient.size() == 1 || coefficient.size() > most_loose_terms) continue;
    std::vector<std::optional<node_id>> loose;
    for (const term& t : coefficient.terms()) {
      loose.push_back(term_for({{t}, coefficient.denominator()}, key));
    }
    terms.back() = better(terms.back(), joined(node::kind::sum, loose));
  }
  return joined(node::kind::sum, terms);
}

std::optional<node_id> product_writer::built(const power_product& p) {
  monomial surds;
  std::vector<std::optional<node_id>> factors;
  for (const auto& [base, e] : p.powers) factors.push_back(raised(*base, e));
  for (const atom_power& f : p.rest.sums) factors.push_back(raised(sum(f.atom), f.exponent));
  for (const atom_power& f : p.rest.atoms) {
    if (is_radical(f)) {
      surds.push_back(f);
    } else {
      factors.push_back(raised(w_.variables.node_of(f.atom), f.exponent));
    }
  }
  const element constant = c_.atoms.multiply(p.rest.coefficient, element(surds));
  if (!constant.is_one() || factors.empty()) factors.push_back(writer_.write_expanded(constant));
  return joined(node::kind::product, factors);
}

/// Whether the bases' arguments add up to one in (-Pi, Pi].
bool product_writer::arguments_add_up(const std::vector<const power_base*>& bases) {
  element product = 1;
  for (const power_base* base : bases) {
    const quotient value = table_.expanded(base->value);
    if (!value.is_whole() || (!product.is_one() && !arguments_add(c_, product, value.num))) {
      return false;
    }
    product = c_.atoms.multiply(product, value.num);
  }
  return true;
}

/// f^e * g^e = (f*g)^e if the arguments add up, as they do if only one factor can be negative.
std::optional<node_id> product_writer::built_with_roots_joined(const power_product& p,
                                                               const nonzero_factors& allowed) {
  const auto is_nonnegative = [&](const power_base* base) {
    return std::ranges::all_of(base->root.atoms,
                               [&](const atom_power& f) {
                                 return c_.atoms[f.atom].sign.within(signs::nonnegative);
                               }) &&
           base->root.sums.empty() && base->root.coefficient.leading().coefficient.sign() > 0;
  };
  const auto is_modulus = [&](const power_base* base) {
    return std::ranges::any_of(
        base->root.atoms, [&](const atom_power& f) { return c_.atoms[f.atom].is<modulus_atom>(); });
  };
  power_product others{{}, p.rest};
  std::map<fraction, std::vector<std::pair<const power_base*, fraction>>> by_size;
  for (const auto& [base, e] : p.powers) {
    (e.is_integer() || is_modulus(base) ? others.powers : by_size[std::max(e, -e)])
        .emplace_back(base, e);
  }
  std::deque<power_base> products;
  for (const auto& [size, roots] : by_size) {
    const fraction e =
        std::ranges::max(roots, {}, &std::pair<const power_base*, fraction>::second).second;
    product_form radicand;
    std::vector<const power_base*> open;
    bool inverted = false;
    for (const auto& [base, own] : roots) {
      radicand = table_.multiply(radicand, table_.power(base->value, own == e ? 1 : -1));
      if (is_nonnegative(base)) continue;
      open.push_back(base);
      inverted = inverted || own != e;
    }
    const bool joins = roots.size() > 1 && !inverted && (open.size() < 2 || arguments_add_up(open));
    const auto base = joins ? product(radicand, allowed) : std::nullopt;
    if (base) {
      others.powers.emplace_back(&products.emplace_back(power_base{*base, radicand, e.den(), {}}),
                                 e);
    }
    if (!base) others.powers.insert(others.powers.end(), roots.begin(), roots.end());
  }
  return products.empty() ? std::nullopt : built(others);
}

std::optional<node_id> product_writer::product(const product_form& x,
                                               const nonzero_factors& allowed, double most) {
  if (x.is_zero()) return w_.graph.insert(0);
  const auto p = selection_.of(x, allowed);
  // The estimate can fall by half as roots are joined.
  if (!p || selection_.leaves(*p) > 2 * most + 8 || selection_.fewest_leaves(*p) > most) {
    return std::nullopt;
  }
  const auto plain = built(*p);
  return p->powers.size() < 2 ? plain : better(plain, built_with_roots_joined(*p, allowed));
}

std::optional<node_id> product_writer::spell(const product_form& x, nonzero_factors allowed,
                                             double most) {
  allowed.include(table_, x, false);
  const auto whole = product(x, allowed, most);
  // The one sum of roots in a numerator may be shorter with the other factors taken into its terms.
  monomial radical = x.sums;
  std::erase_if(radical, [&](const atom_power& f) {
    return f.exponent < 0 || !table_[f.atom].has_radicals();
  });
  if (radical.size() != 1 || radical[0].exponent != 1 || (x.atoms.empty() && x.sums.size() == 1)) {
    return whole;
  }
  const element& roots = table_[radical[0].atom];
  if (static_cast<double>(roots.size()) > 4 * most) return whole;
  return better(whole, distributed(roots, {x.coefficient, x.atoms, x.sums / radical}, allowed));
}

std::optional<node_id> product_writer::spell_collected(const product_form& x,
                                                       nonzero_factors allowed,
                                                       const std::set<atom_id>& variables) {
  allowed.include(table_, x, false);
  const auto is_collected = [&](const atom_power& f) { return variables.contains(f.atom); };
  product_form inside = x;
  std::erase_if(inside.atoms, std::not_fn(is_collected));
  std::erase_if(inside.sums, [&](const atom_power& f) {
    return f.exponent < 0 || !table_[f.atom].any_power(is_collected);
  });
  const quotient polynomial = table_.expanded(inside);
  std::vector<std::optional<node_id>> terms;
  for (const auto& [key, coefficient] : components_over(polynomial.num, is_collected)) {
    const product_form monomial_part{1, key / polynomial.den.leading().powers, {}};
    terms.push_back(
        product(table_.multiply(monomial_part, table_.split(table_.of({coefficient}))), allowed));
  }
  return joined(node::kind::product,
                {joined(node::kind::sum, terms),
                 product({1, x.atoms / inside.atoms, x.sums / inside.sums}, allowed)});
}

}  // namespace surd
