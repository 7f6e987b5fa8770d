// Most signs that are asked about are open, and two samples show it. For the others, each method
// that is quick where it applies has its turn before the cells, which decide but may be slow.
#include "sign/prover.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "sign/algebra.h"
#include "sign/calls.h"
#include "sign/cells.h"
#include "sign/idle_roots.h"
#include "sign/linear.h"
#include "sign/monotone.h"
#include "sign/parts.h"
#include "sign/quadratic.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// Samples taken before the cells.
constexpr int all_samples = 40;
/// In fewer variables the cells are as quick as any shortcut.
constexpr std::size_t few_variables = 3;
constexpr std::size_t most_multiplied_sides = 16;

std::vector<inequality> semialgebraic(const tower& atoms, std::vector<inequality> conditions) {
  std::erase_if(conditions, [&](const inequality& g) {
    return g.allowed == signs::real || !is_semialgebraic(atoms, g.side);
  });
  return conditions;
}

bool is_quadratic(const tower& atoms, const element& x) {
  return polynomial_degree(atoms, x).value_or(3) <= 2 && atoms.is_written_real(x);
}

class sign_proof {
 public:
  sign_proof(context& c, const element& x) : c_(c), x_(x) {}

  signs of_real() {
    if (learn(termwise_signs(c_.atoms, x_))) return known_;
    if (see(0, known_.is_one_sided() ? 1 : first_samples)) return known_;
    if (vanishes_on_axes()) seen_ = seen_.either(signs::zero);
    const std::optional<limit_reached> omission = c_.limit.omission;
    if (!learn(known_)) try_proof(c_, [&] { prove(); });
    // A limit that was met on the way to an answer has cost nothing.
    if (known_.is_one_sided() && !(domain_of(c_).thorough && known_.allows(signs::zero))) {
      c_.limit.omission = omission;
    }
    return known_;
  }

  signs of_complex() {
    if (learn(termwise_signs(c_.atoms, x_)) || learn(signs_by_parts(c_, x_))) return known_;
    if (const auto real = with_moduli_under_roots(c_, x_)) return signs_of(c_, *real);
    if (std::ranges::any_of(c_.assumptions, [&](const inequality& g) {
          return !c_.atoms.is_written_real(g.side);
        })) {
      learn(signs_by_simplex(c_, x_, conditions_on(c_, {x_}), signs::none));
    }
    return known_;
  }

 private:
  void prove() {
    learn_calls(c_, x_);
    if (learn(termwise_signs(c_.atoms, x_))) return;
    conditions_ = conditions_on(c_, {x_});
    for (const auto method :
         {&sign_proof::by_simplex, &sign_proof::by_quadratic_forms, &sign_proof::by_factors,
          &sign_proof::by_powers, &sign_proof::by_products, &sign_proof::by_discriminant,
          &sign_proof::by_cells}) {
      bool done = false;
      if (!with_due_effort([&] { done = (this->*method)(); }) || done) return;
    }
  }

  /// Once only a zero is in question, a step in several variables gets little work.
  template <class Step>
  bool with_due_effort(Step step) {
    if (!known_.is_one_sided() || domain_of(c_).thorough ||
        variables_of(c_.atoms, x_).size() == 1) {
      return step(), true;
    }
    return c_.limit.try_optional(effort::glance, step);
  }

  /// Returns whether nothing is left to learn. What holds nowhere says only that the domain is
  /// empty.
  bool learn(signs more) {
    if (known_.allows(more)) known_ = known_.both(more);
    return known_ == signs::positive || known_ == signs::negative || known_ == signs::zero ||
           known_.within(seen_);
  }

  /// Most zeros of a one-sided element are where its symbols are zero.
  bool vanishes_on_axes() {
    sampler& samples = samples_of(c_);
    if (samples.is_empty()) return false;
    point at = samples[0];
    for (const atom_id v : coordinates_of(c_, x_)) {
      if (c_.atoms[v].sign.allows(signs::zero) && samples.part_of(v) == nullptr) {
        at.set(v, ball(64));
      }
    }
    return signs_of(at.of(x_, 64)) == signs::zero;
  }

  /// Returns whether the sign is open.
  bool see(int first, int last) {
    seen_ = seen_.either(sampled_signs(c_, x_, first, last));
    return !seen_.is_one_sided();
  }

  bool by_simplex() {
    const bool linear =
        is_linear(c_.atoms, x_) && std::ranges::all_of(conditions_, [&](const inequality& g) {
          return is_linear(c_.atoms, g.side) && g.allowed.is_one_sided();
        });
    const bool constants = x_.any_power(
        [&](const atom_power& f) { return c_.atoms[f.atom].depends != dependence::symbolic; });
    if ((constants || !conditions_.empty()) &&
        learn(signs_by_simplex(c_, x_, conditions_, seen_))) {
      return true;
    }
    return linear && std::ranges::all_of(variables_of(c_.atoms, x_), [&](atom_id v) {
             return c_.atoms[v].depends != dependence::symbolic || is_coordinate(c_, v);
           });
  }

  bool by_quadratic_forms() {
    const std::vector<atom_id> variables = variables_of(c_.atoms, x_);
    if (variables.size() < 2 || !is_quadratic(c_.atoms, x_)) return false;
    if (learn(signs_by_squares(c_, x_))) return true;
    if (conditions_.empty() && std::ranges::all_of(variables, [&](atom_id v) {
          return c_.atoms[v].sign == signs::real && is_coordinate(c_, v);
        })) {
      return true;
    }
    return std::ranges::any_of(conditions_, [&](const inequality& g) {
      return g.allowed.is_one_sided() && is_quadratic(c_.atoms, g.side) &&
             total_degree(g.side) == 2 && learn(signs_by_pencil(c_, x_, g));
    });
  }

  /// As far as they show without a root's relations.
  factorization factors() const {
    const monomial common = x_.common_monomial();
    const auto [content, primitive] = split_content(c_.atoms, x_.without(common));
    factorization found{content, {}};
    if (!content.is_rational()) found = factor(c_.atoms, content, factoring::cheap);
    for (const auto& [id, e] : common) {
      const std::int64_t k = e.is_integer() ? e.num() : 1;
      found.factors.emplace_back(element(monomial{{id, e * fraction(1, k)}}), k);
    }
    if (primitive.is_rational()) {
      found.unit = c_.atoms.multiply(found.unit, primitive);
    } else {
      found.factors.emplace_back(primitive, 1);
    }
    return found;
  }

  bool by_factors() {
    auto [unit, parts] = factors();
    if (parts.size() > 1 || parts[0].second > 1) {
      signs product = termwise_signs(c_.atoms, unit);
      bool open = false;
      for (const auto& [f, k] : parts) {
        const signs sign = signs_of(c_, f);
        product = product * sign.power(k);
        open = open || !sign.is_one_sided();
      }
      // A factor's zero is the product's, but nobody has looked for those of an open one. On a thin
      // domain they may also take turns to vanish.
      if (learn(product) || (!open && seen_.allows(signs::nonzero))) return true;
    }
    bool undone = false;
    for (auto& [f, k] : parts) {
      const auto plain = with_calls_undone(c_, f);
      undone = undone || plain.has_value();
      f = plain.value_or(f);
    }
    if (!undone) return false;
    for (const auto& [f, k] : parts) unit = c_.atoms.multiply(unit, c_.atoms.power(f, 2 - k % 2));
    return learn(signs_of(c_, unit));
  }

  /// x = a + b * r^e. If the two may have opposite signs, compare powers that remove the root.
  bool by_powers() {
    const periods roots = periods_of(c_.atoms, x_);
    const auto last = std::find_if(roots.rbegin(), roots.rend(), [&](const auto& entry) {
      return c_.atoms[entry.first].depends == dependence::symbolic;
    });
    if (last == roots.rend() || !x_.common_monomial().empty()) return false;
    const components parts =
        components_over(x_, [&](const atom_power& f) { return f.atom == last->first; });
    signs total = signs::zero;
    signs rooted = signs::zero;
    for (const auto& [key, coefficient] : parts) {
      rooted = termwise_signs(c_.atoms, element(key)) * signs_of(c_, coefficient);
      total = total + rooted;
    }
    if (learn(total)) return true;
    if (total.is_one_sided() || parts.size() != 2 || !parts.begin()->first.empty()) return false;
    const element& a = parts.begin()->second;
    const std::int64_t n = order(parts.rbegin()->first);
    // For odd n this has the sign of x. For even n it has that of |a| - |x - a|.
    const signs gap = signs_of(c_, c_.atoms.power(a, n) - c_.atoms.power(a - x_, n));
    if (n % 2 != 0) return learn(gap);
    const signs plain = signs_of(c_, a);
    if (gap.within(signs::nonnegative) && plain.is_one_sided()) return learn(dominated(plain, gap));
    return gap.within(signs::nonpositive) && rooted.is_one_sided() &&
           learn(dominated(rooted, -gap));
  }

  /// The signs of a sum whose larger term has the signs `term`, and exceeds the other by `excess`.
  static signs dominated(signs term, signs excess) {
    return excess == signs::positive ? term.both(signs::nonzero) : term.either(signs::zero);
  }

  /// A quadratic on a polyhedron is often a positive combination of products of its sides
  /// (Handelman).
  bool by_products() {
    const std::vector<atom_id> variables = variables_of(c_.atoms, x_);
    if (variables.size() < few_variables || !is_quadratic(c_.atoms, x_)) return false;
    std::vector<inequality> sides = conditions_;
    for (const atom_id v : variables) append_inequalities(element_of(v), c_.atoms[v].sign, sides);
    std::erase_if(sides, [&](const inequality& g) {
      return !g.allowed.is_one_sided() || !is_quadratic(c_.atoms, g.side) ||
             total_degree(g.side) != 1;
    });
    if (sides.size() < 2 || sides.size() > most_multiplied_sides) return false;
    std::vector<inequality> all = conditions_;
    for (auto g = sides.begin(); g != sides.end(); ++g) {
      for (auto h = sides.begin(); h <= g; ++h) {
        all.push_back({c_.atoms.multiply(g->side, h->side), g->allowed * h->allowed});
      }
    }
    return learn(signs_by_simplex(c_, x_, std::move(all), seen_));
  }

  /// a*v^2 + b*v + c has the sign that a and c share if b^2 <= 4*a*c, whatever v is.
  bool by_discriminant() {
    const std::vector<atom_id> variables = variables_of(c_.atoms, x_);
    if (variables.size() < few_variables || !polynomial_degree(c_.atoms, x_) ||
        known_.is_one_sided()) {
      return false;
    }
    for (const atom_id v : variables) {
      auto in_v = coefficients_in(x_, v);
      if (in_v.rbegin()->first != 2) continue;
      const element gap =
          c_.atoms.multiply(in_v[2], in_v[0]).scaled(4) - c_.atoms.power(in_v[1], 2);
      const signs margin = signs_of(c_, gap);
      if (!margin.within(signs::nonnegative)) return false;
      const signs ends = signs_of(c_, in_v[2]).either(signs_of(c_, in_v[0]));
      return ends.is_one_sided() && learn(dominated(ends, margin));
    }
    return false;
  }

  bool by_cells() {
    if (!is_semialgebraic(c_.atoms, x_)) return false;
    const std::vector<inequality> all = semialgebraic(c_.atoms, conditions_);
    const std::vector<atom_id> own = variables_of(c_.atoms, x_);
    // Conditions on other variables add dimensions, so they come in only if they are needed.
    std::vector<inequality> near = all;
    std::erase_if(near, [&](const inequality& g) {
      return std::ranges::any_of(variables_of(c_.atoms, g.side), [&](atom_id v) {
        return c_.atoms[v].depends == dependence::symbolic && !std::ranges::binary_search(own, v);
      });
    });
    const bool line = own.size() == 1;
    if (line && by_all_cells(near)) return true;
    if (line && near.size() == all.size()) return false;
    if (!known_.is_one_sided() && see(first_samples, all_samples)) return true;
    if (!line && near.size() < all.size() && by_open_cells_first(near)) return true;
    return by_open_cells_first(all);
  }

  bool by_open_cells_first(const std::vector<inequality>& conditions) {
    if (!known_.is_one_sided()) {
      const survey open = survey_cells(c_, x_, conditions, cells::open, known_);
      if (!open.found.is_one_sided()) return false;
      if (open.dense && learn(open.found.either(signs::zero))) return true;
    }
    bool done = false;
    return !with_due_effort([&] { done = by_all_cells(conditions); }) || done;
  }

  bool by_all_cells(const std::vector<inequality>& conditions) {
    const signs found = survey_cells(c_, x_, conditions, cells::all, lacking(seen_)).found;
    return found.is_one_sided() && learn(seen_.either(found));
  }

  /// The signs that are still possible and not among those found.
  signs lacking(signs found) const {
    signs missing = signs::none;
    for (const int s : {-1, 0, 1}) {
      if (!found.allows(signs::of(s))) missing = missing.either(signs::of(s));
    }
    return missing.both(known_);
  }

  context& c_;
  const element& x_;
  signs known_;
  signs seen_ = signs::none;
  std::vector<inequality> conditions_;
};

}  // namespace

signs signs_on_domain(context& c, const element& x) {
  learn_reality(c, x);
  learn_parts(c, x);
  sign_proof proof(c, x);
  return c.atoms.is_written_real(x) ? proof.of_real() : proof.of_complex();
}

signs thorough_signs(context& c, const element& x) {
  struct scope {
    bool& thorough;
    ~scope() { thorough = false; }
  } const raised{domain_of(c).thorough = true};
  c.known_signs.clear();
  return signs_of(c, x);
}

bool are_impossible(context& c, const std::vector<inequality>& conditions) {
  sampler& samples = samples_of(c);
  for (int k = 0; k < first_samples && !samples.is_empty(); ++k) {
    if (std::ranges::all_of(conditions, [&](const inequality& g) {
          return signs_of(samples.value(g.side, k)).within(g.allowed);
        })) {
      return false;
    }
  }
  std::vector<element> sides;
  for (const inequality& g : conditions) {
    if (!signs_of(c, g.side).allows(g.allowed)) return true;
    learn_calls(c, g.side);
    sides.push_back(g.side);
  }
  std::vector<inequality> all = conditions_on(c, sides);
  all.insert(all.end(), conditions.begin(), conditions.end());
  if (!solve_linear(c, all)) return true;
  bool impossible = false;
  try_proof(c,
            [&] { impossible = !point_by_cells(c, semialgebraic(c.atoms, all), placing::simple); });
  return impossible;
}

}  // namespace surd
