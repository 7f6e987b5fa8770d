// A strict inequality g > 0 is taken as g >= epsilon, for an infinitesimal epsilon (Dutertre and de
// Moura). Each gets a slack that must not be negative, and pivots follow Bland's rule, so they end.
// By Farkas's lemma a refusal is an identity among the sides, which is why monomials that are not
// real do no harm.
#include "sign/linear.h"

#include "field/norm.h"
#include "induction.h"

namespace surd {
namespace {

bool is_unknown(const tower& atoms, const atom_power& f) {
  return atoms[f.atom].depends == dependence::symbolic || !atoms[f.atom].sign.within(signs::real);
}

class simplex {
 public:
  simplex(context& c, const std::vector<inequality>& conditions) : c_(c) {
    std::vector<std::pair<components, bool>> forms;
    const auto append = [&](const element& side, signs allowed) {
      if (!allowed.is_one_sided()) return;
      c_.limit.charge(400 * static_cast<work>(side.size()));
      forms.emplace_back(
          components_over(allowed.within(signs::nonnegative) ? side : -side,
                          [&](const atom_power& f) { return is_unknown(c_.atoms, f); }),
          !allowed.allows(signs::zero));
    };
    for (const inequality& g : conditions) append(g.side, g.allowed);
    for (const auto& [parts, strict] : forms) {
      for (const auto& [key, coefficient] : parts) {
        if (!key.empty()) unknowns_.emplace(key, first_column + unknowns_.size());
      }
    }
    for (const auto& [key, column] : unknowns_) {
      const signs sign = termwise_signs(c_.atoms, element(key));
      append(element(key), sign);
      if (sign == signs::zero) append(-element(key), sign);
    }
    const std::size_t width = first_slack() + forms.size();
    budget::require_memory(40 * static_cast<double>(width * forms.size()));
    c_.limit.charge(20 * static_cast<work>(width * forms.size()));
    for (auto& [parts, strict] : forms) {
      row equation{std::vector<element>(width), first_slack() + rows_.size()};
      for (auto& [key, coefficient] : parts) {
        equation.entries[key.empty() ? constant : unknowns_.at(key)] = -coefficient;
      }
      equation.entries[epsilon] = strict ? 1 : 0;
      equation.entries[equation.basic] = 1;
      rows_.push_back(std::move(equation));
    }
  }

  std::optional<linear_solution> solve() {
    // An unknown has no bound, so once it is basic its row only defines it.
    for (std::size_t column = first_column; column < first_slack(); ++column) {
      const auto holder = std::ranges::find_if(rows_, [&](const row& r) {
        return r.basic >= first_slack() && sign(r.entries[column]) != 0;
      });
      if (holder != rows_.end()) pivot(*holder, column);
    }
    while (row* violated = first_violated()) {
      std::size_t column = first_slack();
      while (column < violated->entries.size() && sign(violated->entries[column]) >= 0) ++column;
      if (undecided_) break;
      if (column == violated->entries.size()) return std::nullopt;
      pivot(*violated, column);
    }
    linear_solution solution;
    for (const auto& [key, column] : unknowns_) {
      const auto r = std::ranges::find(rows_, column, &row::basic);
      if (r == rows_.end()) continue;
      solution[key] = {-r->entries[constant], -r->entries[epsilon], r->entries[column]};
    }
    return solution;
  }

 private:
  /// The entries, times 1, epsilon, the unknowns and the slacks, add up to zero. That of the basic
  /// variable is positive, and the other variables are at zero.
  struct row {
    std::vector<element> entries;
    std::size_t basic;
  };
  static constexpr std::size_t constant = 0;
  static constexpr std::size_t epsilon = 1;
  static constexpr std::size_t first_column = 2;
  std::size_t first_slack() const { return first_column + unknowns_.size(); }

  int sign(const element& x) {
    if (x.is_rational()) return x.is_zero() ? 0 : x.leading().coefficient.sign();
    const signs found = signs_of(c_, x);
    for (const int s : {-1, 0, 1}) {
      if (found == signs::of(s)) return s;
    }
    undecided_ = true;
    return 0;
  }

  row* first_violated() {
    row* first = nullptr;
    for (row& r : rows_) {
      if (r.basic < first_slack() || (first != nullptr && first->basic < r.basic)) continue;
      const int s = sign(r.entries[constant]);
      if ((s != 0 ? s : sign(r.entries[epsilon])) > 0) first = &r;
    }
    return first;
  }

  void scale(row& r, const element& factor) {
    for (element& entry : r.entries) entry = c_.atoms.multiply(entry, factor);
  }

  void make_primitive(row& r) {
    integer common;
    for (const element& entry : r.entries) {
      if (!entry.denominator().is_one()) return;
      c_.limit.charge(20 + static_cast<work>(entry.size()) * gcd_work(entry.words()));
      for (const term& t : entry.terms()) common = gcd(common, t.coefficient);
    }
    if (common.is_one()) return;
    for (element& entry : r.entries) entry = entry.scaled(1, common);
  }

  void pivot(row& source, std::size_t column) {
    const element& entry = source.entries[column];
    // Over rational pivots, common factors are integers and the rows stay small.
    if (entry.has_radicals() && c_.atoms.depends(entry) == dependence::algebraic) {
      const norm_identity identity = norm_of(c_.atoms, entry);
      if (!identity.norm.is_zero() && c_.atoms.is_written_real(identity.cofactor)) {
        scale(source, identity.cofactor);
      }
    }
    if (sign(entry) < 0) scale(source, -1);
    source.basic = column;
    for (row& r : rows_) {
      if (&r == &source || r.entries[column].is_zero()) continue;
      const element factor = -r.entries[column];
      scale(r, entry);
      for (std::size_t j = 0; j < r.entries.size(); ++j) {
        if (source.entries[j].is_zero()) continue;
        r.entries[j] = r.entries[j] + c_.atoms.multiply(source.entries[j], factor);
      }
      make_primitive(r);
    }
  }

  context& c_;
  std::map<monomial, std::size_t, monomial_order> unknowns_;
  std::vector<row> rows_;
  bool undecided_ = false;  ///< Some transcendental constant could not be told from zero.
};

}  // namespace

bool is_linear(const tower& atoms, const element& x) {
  return std::ranges::all_of(
      components_over(x, [&](const atom_power& f) { return is_unknown(atoms, f); }),
      [](const auto& part) {
        return part.first.empty() || (part.first.size() == 1 && part.first[0].exponent == 1);
      });
}

std::optional<linear_solution> solve_linear(context& c, const std::vector<inequality>& conditions) {
  return simplex(c, conditions).solve();
}

signs signs_by_simplex(context& c, const element& x, std::vector<inequality> conditions,
                       signs seen) {
  inequality& query = conditions.emplace_back();
  for (const int s : {1, -1}) {
    if (seen.allows(signs::of(-s))) continue;
    const auto is_excluded = [&](signs opposite) {
      query = {x.scaled(-s), opposite};
      return !solve_linear(c, conditions);
    };
    if (!is_excluded(signs::positive)) continue;
    if (is_excluded(signs::nonnegative)) return signs::of(s);
    query = {x.scaled(s), signs::positive};
    const bool zero = !seen.allows(signs::of(s)) && !solve_linear(c, conditions);
    return zero ? signs::zero : signs::of(s).either(signs::zero);
  }
  return signs::any;
}

}  // namespace surd
