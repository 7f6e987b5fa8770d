// A descent by identities. Each one trades a sum s for N(s) over its cofactor, or two sums for
// their product or their quotient, and is kept if the factors get shorter.
#include "root/cancellation.h"

#include "field/monomial_group.h"
#include "root/least_degree.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// A norm from a field of higher degree is longer than whatever it could cancel.
constexpr double largest_norm_degree = 12;
/// The most pairs of terms in a product that is only tried.
constexpr double most_tried_pairs = 4e4;
/// The highest power of a constant sum that is tried in expanded form.
constexpr std::int64_t highest_tried_power = 32;

bool is_worth_trying(const element& a, const element& b) {
  return static_cast<double>(a.size()) * static_cast<double>(b.size()) <= most_tried_pairs;
}

bool share_a_factor(const monomial& a, const monomial& b) {
  return std::ranges::any_of(a, [&](const atom_power& f) { return exponent_of(f.atom, b) != 0; });
}

class descent {
 public:
  descent(factor_table& table, bool rational_denominator)
      : table_(table), c_(table.ring()), rational_denominator_(rational_denominator) {}

  product_form run(const product_form& given) {
    best_ = table_.split(with_roots_related(given));
    for (bool gained = !best_.is_zero(); gained;) {
      x_ = best_;
      try_identities();
      gained = !(best_ == x_);
    }
    return best_;
  }

 private:
  /// s * cofactor = norm.
  struct conjugates {
    element cofactor;
    product_form norm;  ///< Split.
  };

  product_form with_roots_related(const product_form& x) {
    const monomial roots = radical_part(x.atoms);
    if (roots.empty()) return x;
    return table_.multiply({x.coefficient, x.atoms / roots, x.sums}, table_.of({element(roots)}));
  }

  /// The depth first, and then about the length.
  std::pair<int, double> weight(const product_form& x) const {
    double total = 0;
    const auto add = [&](const monomial& m) {
      for (const atom_power& f : m) {
        total += is_radical(f) ? 1 + static_cast<double>(c_.atoms[f.atom].radicand.size()) : 1;
      }
    };
    add(x.atoms);
    for (const atom_power& f : x.sums) {
      c_.limit.charge(20 * static_cast<work>(table_[f.atom].size()));
      total += static_cast<double>(table_[f.atom].size()) +
               (f.exponent == 1 || f.exponent == -1 ? 0 : 1);
      for (const term& t : table_[f.atom].terms()) add(t.powers);
    }
    return {table_.depth(x), total};
  }

  /// The cofactor over the norm, unless that is too long.
  const std::optional<quotient>& inverse_of(sum_id id) {
    if (const auto known = inverses_.find(id); known != inverses_.end()) return known->second;
    const element& s = table_[id];
    std::optional<quotient> found;
    if (is_worth_trying(s, s) && degree_of(s) <= largest_norm_degree) {
      found = rationalized(c_, quotient{1, s});
      if (found->den.has_radicals()) found.reset();
    }
    return inverses_.emplace(id, std::move(found)).first->second;
  }

  const std::optional<conjugates>& conjugates_of(sum_id id) {
    if (const auto known = conjugates_.find(id); known != conjugates_.end()) return known->second;
    std::optional<conjugates> found;
    if (!table_[id].has_radicals()) {
      found = {1, product_form::of_sum(id)};
    } else if (const auto& inverse = inverse_of(id)) {
      found = {inverse->num, table_.split(table_.of({inverse->den}))};
    }
    return conjugates_.emplace(id, std::move(found)).first->second;
  }

  /// By trial division, which spares most norms their factoring.
  bool has_factor_of_x(const element& norm) const {
    return share_a_factor(norm.common_monomial(), x_.atoms) ||
           std::ranges::any_of(x_.sums, [&](const atom_power& f) {
             return !table_[f.atom].has_radicals() &&
                    exact_quotient(c_.atoms, norm, table_[f.atom]);
           });
  }

  double degree_of(const element& s) const {
    return (c_.atoms.depth(s) > 1 ? monomial_group::of_tower(c_.atoms, s)
                                  : monomial_group::of_ratios(s, c_.limit))
        .order();
  }

  /// a / t, over the norm of t.
  std::optional<product_form> over_norm(const element& a, sum_id t) {
    const auto& of_t = conjugates_of(t);
    if (!of_t || !is_worth_trying(a, of_t->cofactor)) return std::nullopt;
    return table_.divide(table_.of({c_.atoms.multiply(a, of_t->cofactor)}), of_t->norm);
  }

  void try_identities() {
    monomial radical = x_.sums;
    std::erase_if(radical, [&](const atom_power& f) { return !table_[f.atom].has_radicals(); });
    try_constants_together(radical);
    for (auto f = radical.begin(); f != radical.end(); ++f) {
      try_alone(*f);
      for (auto g = radical.begin(); g != f; ++g) try_together(*f, *g);
    }
  }

  void try_constants_together(monomial sums) {
    std::erase_if(sums, [&](const atom_power& f) {
      return c_.atoms.depends(table_[f.atom]) != dependence::algebraic ||
             std::abs(f.exponent.num()) > highest_tried_power;
    });
    double terms = 1;
    for (const atom_power& f : sums) terms *= static_cast<double>(table_[f.atom].size());
    if (sums.size() < 2 || terms > most_tried_pairs) return;
    quotient value = table_.expanded({1, {}, sums});
    if (degree_of(value.den) <= largest_norm_degree) {
      value = rationalized(c_, simplified(c_, value));
    }
    consider({1, {}, sums}, table_.of(value), 1);
  }

  void try_alone(const atom_power& f) {
    const element& s = table_[f.atom];
    // The roots outside a sum may be related to those inside.
    if (const monomial roots = radical_part(x_.atoms);
        f.exponent == 1 && c_.atoms.depth(roots) > 1) {
      consider({1, roots, {f}}, table_.of({c_.atoms.multiply(s, element(roots))}), 1);
    }
    const auto is_opposite = [&](const atom_power& g) {
      return !is_radical(g) && (g.exponent > 0) != (f.exponent > 0);
    };
    if (std::ranges::none_of(x_.sums, is_opposite) && std::ranges::none_of(x_.atoms, is_opposite)) {
      return;
    }
    if (const auto& inverse = inverse_of(f.atom); inverse && has_factor_of_x(inverse->den)) {
      consider(product_form::of_sum(f.atom, -1), *over_norm(1, f.atom), -f.exponent.num());
    }
  }

  void try_together(const atom_power& f, const atom_power& g) {
    const std::int64_t common = std::min(std::abs(f.exponent.num()), std::abs(g.exponent.num()));
    if ((f.exponent > 0) == (g.exponent > 0)) {
      if (!is_worth_trying(table_[f.atom], table_[g.atom])) return;
      const element product = c_.atoms.multiply(table_[f.atom], table_[g.atom]);
      const auto classes = [&](const element& x) {
        return std::pair(c_.atoms.depth(x), components_over(x, is_radical).size());
      };
      // Unless roots cancel, splitting the product would only bring the two back.
      if (product.is_zero() ||
          classes(product) >= std::max(classes(table_[f.atom]), classes(table_[g.atom]))) {
        return;
      }
      return consider({1, {}, {{g.atom, 1}, {f.atom, 1}}}, table_.of({product}),
                      f.exponent > 0 ? common : -common);
    }
    const auto [s, t] = f.exponent > 0 ? std::pair(f.atom, g.atom) : std::pair(g.atom, f.atom);
    if (!may_share_a_factor(s, t)) return;
    const monomial ratio = monomial{{s, 1}} / monomial{{t, 1}};
    if (const auto value = over_norm(table_[s], t)) consider({1, {}, ratio}, *value, common);
    if (const auto value = over_norm(table_[t], s)) {
      consider({1, {}, pow(ratio, -1)}, *value, -common);
    }
    if (table_[s].size() < 3 || table_[t].size() < 3 || !conjugates_of(s)) return;
    if (const auto value = of_least_degree(c_, table_[s], table_[t])) {
      consider({1, {}, ratio}, table_.of(*value), common);
    }
  }

  /// A common factor shows in the norms, unless it is a unit.
  bool may_share_a_factor(sum_id s, sum_id t) {
    const auto& of_s = conjugates_of(s);
    const auto& of_t = conjugates_of(t);
    if (!of_s || !of_t) return of_s || of_t;
    return of_s->norm.sums.empty() || of_t->norm.sums.empty() ||
           share_a_factor(of_s->norm.sums, of_t->norm.sums) ||
           share_a_factor(of_s->norm.atoms, of_t->norm.atoms);
  }

  /// Tries x with `times` of the factor `old` replaced by its value.
  void consider(const product_form& old, const product_form& value, std::int64_t times) {
    if (value.is_zero() && times < 0) return;
    const product_form rest{x_.coefficient, x_.atoms / pow(old.atoms, times),
                            x_.sums / pow(old.sums, times)};
    product_form y = table_.multiply(rest, table_.power(table_.split(value), times));
    if (weight(y) < weight(best_) && has_no_new_pole(y)) best_ = std::move(y);
  }

  bool has_no_new_pole(const product_form& y) {
    const auto is_new = [](const atom_power& f, const monomial& old) {
      return f.exponent < 0 && exponent_of(f.atom, old) >= 0;
    };
    for (const atom_power& f : y.atoms) {
      const product_form variable{1, {{f.atom, 1}}, {}};
      if (is_new(f, x_.atoms) && !is_true_pole(variable, y) &&
          c_.atoms[f.atom].sign.allows(signs::zero)) {
        return false;
      }
    }
    return std::ranges::all_of(y.sums, [&](const atom_power& f) {
      if (!is_new(f, x_.sums)) return true;
      if (rational_denominator_) return !table_[f.atom].has_radicals();
      const auto& own = conjugates_of(f.atom);
      return (own && is_true_pole(own->norm, y)) || divides_a_denominator(f.atom) ||
             !signs_of(c_, table_[f.atom]).allows(signs::zero);
    });
  }

  /// If a denominator's norm is coprime to the numerator's, y is unbounded wherever that
  /// denominator vanishes. Then x is too.
  bool is_true_pole(const product_form& norm, const product_form& y) {
    const auto is_above = [&](const atom_power& f) { return exponent_of(f.atom, y.atoms) > 0; };
    return std::ranges::none_of(norm.atoms, is_above) &&
           std::ranges::all_of(y.sums, [&](const atom_power& f) {
             if (f.exponent < 0) return true;
             const auto& other = conjugates_of(f.atom);
             return other && !share_a_factor(norm.sums, other->norm.sums) &&
                    !share_a_factor(norm.atoms, other->norm.atoms);
           });
  }

  bool divides_a_denominator(sum_id id) {
    const auto is_whole = [](const monomial& m) {
      return std::ranges::all_of(m, [](const atom_power& f) { return f.exponent > 0; });
    };
    const auto divides = [&](const element& multiple) {
      const auto ratio = over_norm(multiple, id);
      if (!ratio) return false;
      const product_form factors = table_.split(*ratio);
      return is_whole(factors.atoms) && is_whole(factors.sums);
    };
    element all = 1;
    for (const atom_power& f : x_.sums) {
      if (f.exponent > 0 || !is_worth_trying(all, table_[f.atom])) continue;
      if (divides(table_[f.atom])) return true;
      if (table_[f.atom].has_radicals()) all = c_.atoms.multiply(all, table_[f.atom]);
    }
    return divides(all);
  }

  factor_table& table_;
  context& c_;
  bool rational_denominator_;
  product_form x_;
  product_form best_;
  std::map<sum_id, std::optional<quotient>> inverses_;
  std::map<sum_id, std::optional<conjugates>> conjugates_;
};

}  // namespace

product_form in_lowest_terms(factor_table& table, const product_form& x) {
  return descent(table, false).run(x);
}

quotient in_lowest_terms(context& c, const quotient& x) {
  if (!x.den.has_radicals() || depends(c.atoms, x) == dependence::algebraic) return x;
  factor_table table(c);
  const quotient expanded = table.expanded(in_lowest_terms(table, table.of(x)));
  const quotient y = simplified(c, divide(c.atoms, expanded.num, expanded.den));
  return y.num.size() + y.den.size() < x.num.size() + x.den.size() ? y : x;
}

product_form rationalized(factor_table& table, const product_form& x) {
  const product_form lowest = in_lowest_terms(table, x);
  product_form y = lowest;
  for (const atom_power& f : lowest.sums) {
    if (f.exponent > 0 || !table[f.atom].has_radicals()) continue;
    y.sums = y.sums / monomial{f};
    const product_form inverse = table.of(rationalized(table.ring(), quotient{1, table[f.atom]}));
    y = table.multiply(y, table.power(inverse, -f.exponent.num()));
  }
  return descent(table, true).run(y);
}

}  // namespace surd
