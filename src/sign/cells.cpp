// Visits the cells depth first. A condition is tested as soon as its last variable has a value, and
// nothing is built above a cell that fails one.
#include "sign/cells.h"

#include "field/polynomials.h"
#include "induction.h"
#include "sign/algebra.h"
#include "sign/domain.h"

namespace surd {
namespace {

/// Dyadic bounds on a real constant.
void append_bounds(context& c, atom_id v, std::vector<inequality>& conditions) {
  constexpr ulong bits = 40;
  const integer scale = pow(integer(2), bits);
  const ball z = c.numbers.of(monomial{{v, 1}}, 128) * ball(scale, 128);
  if (!z.is_smaller_than_two_to_the(2 * bits)) return;
  integer middle;
  arf_get_fmpz(middle.raw(), arb_midref(acb_realref(z.raw())), ARF_RND_NEAR);
  if (!(z - ball(middle, 128)).is_smaller_than_two_to_the(0)) return;
  const element offset = element_of(v).scaled(scale) - middle;
  conditions.push_back({1 + offset, signs::positive});
  conditions.push_back({1 - offset, signs::positive});
}

class decomposition_walk {
 public:
  decomposition_walk(context& c, const element& x, std::vector<inequality> conditions, cells kind,
                     placing where)
      : c_(c),
        x_(x),
        where_(where),
        conditions_(completed(std::move(conditions))),
        variables_(ordered_variables()),
        cuts_(c, variables_, kind),
        tests_(variables_.size()),
        at_(c) {
    for (const inequality& g : conditions_) {
      cuts_.cut_for(g.side);
      tests_[cuts_.level_of(g.side)].push_back(&g);
    }
    cuts_.cut_for(x);
    cuts_.close();
    level_of_x_ = cuts_.level_of(x);
  }

  survey run(signs sought) {
    sought_ = sought;
    visit(0, signs::none);
    // A closed polyhedron is the closure of its interior, if it has one.
    if (polyhedral_ && result_.found == signs::none) result_.dense = false;
    return result_;
  }

  /// Where the last sign was found.
  const exact_coordinates& last() const { return last_; }

 private:
  /// With what the atoms imply, in the order of testing: strict polynomial conditions, radicands
  /// from the inside out, and then whatever needs those to be real.
  std::vector<inequality> completed(std::vector<inequality> given) const {
    std::set<atom_id> held;
    for (const atom_id id : c_.atoms.closure(x_)) held.insert(id);
    for (const inequality& g : given) {
      for (const atom_id id : c_.atoms.closure(g.side)) held.insert(id);
    }
    std::vector<inequality> radicands;
    for (const atom_id id : held) {
      const atom& a = c_.atoms[id];
      if (a.depends == dependence::algebraic) continue;
      if (a.is_variable()) {
        append_inequalities(element_of(id), a.sign, given);
        if (a.depends == dependence::numeric) append_bounds(c_, id, given);
      } else {
        radicands.push_back({a.radicand, a.sign});
      }
    }
    std::erase_if(given, [](const inequality& g) { return g.allowed == signs::real; });
    const auto is_strict = [](const inequality& g) { return !g.allowed.allows(signs::zero); };
    const auto weak = std::stable_partition(given.begin(), given.end(), is_strict);
    const auto rest = std::stable_partition(given.begin(), weak, [&](const inequality& g) {
      return polynomial_degree(c_.atoms, g.side).has_value();
    });
    given.insert(rest, radicands.begin(), radicands.end());
    return given;
  }

  /// Constants first. Brown's heuristic then leaves for last, so that it is projected first, the
  /// variable of least degree in the fewest terms.
  std::vector<atom_id> ordered_variables() const {
    std::map<atom_id, std::pair<std::int64_t, int>> weights;
    const auto weigh = [&](const element& y) {
      for (const term& t : y.terms()) {
        for (const atom_power& f : t.powers) {
          if (is_radical(f)) continue;
          auto& [degree, terms] = weights[f.atom];
          degree = std::max(degree, f.exponent.num());
          ++terms;
        }
      }
    };
    weigh(x_);
    for (const inequality& g : conditions_) weigh(g.side);
    std::vector<atom_id> variables;
    for (const auto& [v, weight] : weights) variables.push_back(v);
    std::ranges::stable_sort(variables, [&](atom_id u, atom_id v) {
      const atom& a = c_.atoms[u];
      const atom& b = c_.atoms[v];
      if (a.depends != b.depends) return a.depends < b.depends;
      return where_ == placing::high ? a.rank() < b.rank() : weights.at(u) > weights.at(v);
    });
    return variables;
  }

  bool is_done() const {
    return sought_.within(result_.found) ||
           (result_.found.allows(signs::negative) && result_.found.allows(signs::positive));
  }

  /// `sign` is that of x, once its variables all have values.
  void visit(std::size_t level, signs sign) {
    if (level == variables_.size()) {
      result_.found = result_.found.either(sign);
      last_ = at_.exact();
      return;
    }
    std::vector<real_algebraic> samples = cuts_.samples_above(at_, level, where_);
    for (auto sample = samples.rbegin(); sample != samples.rend() && !is_done(); ++sample) {
      c_.limit.charge(1000);
      at_.set(variables_[level], std::move(*sample));
      enclosure values(c_.atoms, &at_);
      const auto sign_of = [&](const element& y) {
        const auto z = values.nonzero(y);
        return signs::of(z ? z->real_sign() : 0);
      };
      const auto failed = std::ranges::find_if(
          tests_[level], [&](const inequality* g) { return !sign_of(g->side).within(g->allowed); });
      if (failed != tests_[level].end()) {
        note_exclusion(**failed);
        continue;
      }
      if (level == level_of_x_) sign = sign_of(x_);
      if (level < level_of_x_ || (sign.within(sought_) && !sign.within(result_.found))) {
        visit(level + 1, sign);
      }
    }
    at_.erase(variables_[level]);
  }

  /// A strict condition that fails on a cell fails on its border too. Any other may hold there.
  void note_exclusion(const inequality& g) {
    if (!g.allowed.allows(signs::zero)) return;
    if (polynomial_degree(c_.atoms, g.side) == 1) {
      polyhedral_ = true;
    } else {
      result_.dense = false;
    }
  }

  context& c_;
  const element& x_;
  placing where_;
  std::vector<inequality> conditions_;
  std::vector<atom_id> variables_;
  projection cuts_;
  std::vector<std::vector<const inequality*>> tests_;
  std::size_t level_of_x_ = 0;
  point at_;
  signs sought_;
  bool polyhedral_ = false;
  survey result_;
  exact_coordinates last_;
};

/// Whether x is a form in the symbols, so that it keeps its sign along each ray from the origin.
bool is_homogeneous(const tower& atoms, const element& x) {
  return polynomial_degree(atoms, x) &&
         std::ranges::all_of(x.terms(),
                             [&](const term& t) {
                               return total_degree(element(t.powers)) ==
                                      total_degree(element(x.leading().powers));
                             }) &&
         !x.any_power(
             [&](const atom_power& f) { return atoms[f.atom].depends == dependence::numeric; });
}

/// The open cells of a cone are those of its sections at v = 1 and v = -1.
survey survey_sections(context& c, const element& x, const std::vector<inequality>& conditions,
                       atom_id v, signs sought) {
  survey all;
  for (const int s : {1, -1}) {
    if (!c.atoms[v].sign.allows(signs::of(s)) || !all.found.is_one_sided()) continue;
    std::vector<inequality> section = conditions;
    for (inequality& g : section) g.side = specialized(c.atoms, g.side, v, s, 1);
    const element y = specialized(c.atoms, x, v, s, 1);
    const survey part =
        decomposition_walk(c, y, std::move(section), cells::open, placing::simple).run(sought);
    all.found = all.found.either(part.found);
    all.dense = all.dense && part.dense;
  }
  // The sections do not see v = 0, where a weak condition such as v*y >= 0 may hold in isolation.
  const auto may_isolate = [&](const inequality& g) {
    return g.allowed.allows(signs::zero) && total_degree(g.side) > 1;
  };
  if (all.found == signs::none ||
      (c.atoms[v].sign.allows(signs::zero) && std::ranges::any_of(conditions, may_isolate))) {
    all.dense = false;
  }
  return all;
}

}  // namespace

bool is_semialgebraic(const tower& atoms, const element& x) {
  return atoms.is_written_real(x) && std::ranges::all_of(atoms.closure(x), [&](atom_id id) {
           return atoms[id].depends == dependence::algebraic ||
                  (!atoms[id].is<reciprocal_atom>() && atoms.is_written_real(atoms[id].radicand));
         });
}

survey survey_cells(context& c, const element& x, const std::vector<inequality>& conditions,
                    cells kind, signs sought) {
  const std::vector<atom_id> variables = variables_of(c.atoms, x);
  if (kind == cells::open && variables.size() > 2 && is_homogeneous(c.atoms, x) &&
      std::ranges::all_of(conditions,
                          [&](const inequality& g) { return is_homogeneous(c.atoms, g.side); })) {
    return survey_sections(c, x, conditions, variables[0], sought);
  }
  return decomposition_walk(c, x, conditions, kind, placing::simple).run(sought);
}

std::optional<exact_coordinates> point_by_cells(context& c,
                                                const std::vector<inequality>& conditions,
                                                placing where) {
  const element one = 1;
  const auto has_variables = [&](const inequality& g) {
    return g.allowed != signs::real && c.atoms.depends(g.side) != dependence::algebraic;
  };
  if (std::ranges::none_of(conditions, has_variables)) return exact_coordinates();
  for (const cells kind : {cells::open, cells::all}) {
    decomposition_walk walk(c, one, conditions, kind, where);
    const survey seen = walk.run(signs::positive);
    if (seen.found != signs::none) return walk.last();
    if (seen.dense) break;
  }
  return std::nullopt;
}

}  // namespace surd
