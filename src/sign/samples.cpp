// One point of each part is found by the cheapest means that works: chance, the simplex method, or
// cells. The samples wander from it one coordinate at a time.
#include "sign/samples.h"

#include <array>

#include "induction.h"
#include "sign/algebra.h"
#include "sign/cells.h"
#include "sign/domain.h"
#include "sign/linear.h"

namespace surd {
namespace {

constexpr slong rough = 64;
constexpr slong fine = 512;
/// Chance is tried this often before the exact methods, and after them for what they cannot see.
constexpr int early_draws = 6;
constexpr int late_draws = 200;
/// The powers of 2 by which a step or an epsilon shrinks until it stays inside.
constexpr std::array<slong, 7> shrinkings{0, 2, 5, 9, 16, 32, 56};

ball midpoint(ball z) {
  acb_get_mid(z.raw(), z.raw());
  return z;
}

ball shrunk(ball z, slong bits) {
  acb_mul_2exp_si(z.raw(), z.raw(), -bits);
  return z;
}

bool is_unknown_function(context& c, atom_id coordinate) {
  interpretation* interpreter = domain_of(c).interpreter;
  return interpreter != nullptr && !interpreter->is_computable(coordinate);
}

/// Whether the cells of the part's conditions are those of the part itself, with no function or
/// constant standing in as a variable.
bool is_purely_algebraic(context& c, const domain_part& part) {
  return std::ranges::all_of(part.conditions, [&](const inequality& g) {
    return is_semialgebraic(c.atoms, g.side) &&
           std::ranges::all_of(variables_of(c.atoms, g.side),
                               [&](atom_id v) { return is_coordinate(c, v); });
  });
}

/// Whether every seeded value meets the condition.
bool is_met_by_any_draw(context& c, const inequality& g) {
  return termwise_signs(c.atoms, g.side).within(g.allowed) &&
         !g.side.any_power([&](const atom_power& f) {
           return !is_coordinate(c, f.atom) || is_unknown_function(c, f.atom) ||
                  c.atoms[f.atom].sign == signs::zero;
         });
}

/// Solves side = 0 for a coordinate that it holds in one linear term only.
bool add_equation(context& c, const element& side) {
  for (const term& t : side.terms()) {
    if (t.powers.size() != 1 || t.powers[0].exponent != 1) continue;
    const atom_id v = t.powers[0].atom;
    const element value = element_of(v) - side.scaled(side.denominator(), t.coefficient);
    const auto blocks = [&](atom_id u) {
      return u == v || (c.atoms[u].depends == dependence::symbolic && !is_coordinate(c, u));
    };
    if (!is_coordinate(c, v) || std::ranges::any_of(variables_of(c.atoms, value), blocks)) continue;
    // The value must keep a real coordinate real.
    if (c.atoms[v].sign.within(signs::real) && !c.atoms.is_written_real(value)) continue;
    domain_of(c).equations.emplace(v, value);
    return true;
  }
  return false;
}

}  // namespace

sampler::sampler(context& c) : c_(c), base_(c) {
  divide_into_parts();
  for (domain_part& part : parts_) {
    try_proof(c, [&] { part.found = find_base(part); });
    if (empty_) return;
    for (const atom_id v : part.coordinates) {
      if (is_unknown_function(c, v)) part.found = std::min(part.found, point_quality::guessed);
      if (part.found == point_quality::none) base_.set(v, ball::unknown(rough));
    }
  }
}

void sampler::divide_into_parts() {
  for (const inequality& g : c_.assumptions) {
    if (is_met_by_any_draw(c_, g)) continue;
    domain_part joined{coordinates_of(c_, g.side), {}};
    for (auto other = parts_.begin(); other != parts_.end();) {
      c_.limit.charge(50 * static_cast<work>(other->coordinates.size()));
      if (std::ranges::find_first_of(other->coordinates, joined.coordinates) ==
          other->coordinates.end()) {
        ++other;
        continue;
      }
      std::ranges::move(other->conditions, std::back_inserter(joined.conditions));
      for (const atom_id v : other->coordinates) {
        if (std::ranges::count(joined.coordinates, v) == 0) joined.coordinates.push_back(v);
      }
      other = parts_.erase(other);
    }
    joined.conditions.push_back(g);
    parts_.push_back(std::move(joined));
  }
  for (domain_part& part : parts_) {
    for (const atom_id v : part.coordinates) {
      const signs sign = c_.atoms[v].sign;
      if (sign.within(signs::real) && sign != signs::real) {
        append_inequalities(element_of(v), sign, part.conditions);
      }
    }
  }
}

point_quality sampler::find_base(domain_part& part) {
  if (draw_base(part, 0, early_draws)) return point_quality::interior;
  if (place_by_simplex(part)) return point_quality::interior;
  if (!solve_linear(c_, part.conditions)) {
    empty_ = true;
    return point_quality::none;
  }
  domain_part solved = part;
  if (find_equations(solved) && (draw_base(solved, 0, early_draws) || place_by_simplex(solved))) {
    part = std::move(solved);
    return point_quality::interior;
  }
  const bool algebraic = is_purely_algebraic(c_, part);
  if (!algebraic && draw_base(solved, early_draws, late_draws)) {
    part = std::move(solved);
    return point_quality::interior;
  }
  const point_quality found = place_by_cells(part);
  if (found != point_quality::none || empty_ || !algebraic) return found;
  return draw_base(part, early_draws, late_draws) ? point_quality::interior : point_quality::none;
}

bool sampler::draw_base(const domain_part& part, int first_seed, int last_seed) {
  for (int seed = first_seed; seed < last_seed; ++seed) {
    for (const atom_id v : part.coordinates) {
      base_.erase(v);
      if (domain_of(c_).equations.contains(v)) continue;
      // The range of sizes starts over, since most domains lie near the origin.
      base_.set(v, seeded_number(v + 1024 * (seed / 24), seed % 24, c_.atoms[v].sign));
    }
    if (holds_strictly(c_, part.conditions, base_, rough)) return true;
  }
  return false;
}

/// Removes the conditions that can hold only as equations, where those can be solved.
bool sampler::find_equations(domain_part& part) {
  std::vector<inequality> probe = part.conditions;
  std::vector<inequality> others;
  for (inequality& g : probe) {
    bool solved = false;
    if (g.allowed == signs::nonnegative && polynomial_degree(c_.atoms, g.side)) {
      g.allowed = signs::positive;
      if (!solve_linear(c_, probe)) {
        const element side = on_equations(c_, g.side).num;
        solved = side.is_zero() || add_equation(c_, side);
      }
      g.allowed = signs::nonnegative;
    }
    if (!solved) others.push_back(g);
  }
  std::erase_if(others, [&](const inequality& g) {
    return g.allowed == signs::nonnegative && polynomial_degree(c_.atoms, g.side) &&
           on_equations(c_, g.side).num.is_zero();
  });
  part.conditions = std::move(others);
  return part.conditions.size() < probe.size();
}

bool sampler::place_by_simplex(const domain_part& part) {
  const auto& equations = domain_of(c_).equations;
  std::vector<inequality> strict = part.conditions;
  for (inequality& g : strict) {
    if (polynomial_degree(c_.atoms, g.side)) g.side = on_equations(c_, g.side).num;
    g.allowed = g.allowed.both(signs::nonzero);
  }
  const auto solution = solve_linear(c_, strict);
  if (!solution) return false;
  for (const slong bits : shrinkings) {
    const ball epsilon = shrunk(ball(1, rough), bits);
    for (const atom_id v : part.coordinates) {
      base_.erase(v);
      if (equations.contains(v)) continue;
      // A small seeded offset keeps the point off the conditions that say only "not zero".
      ball value = shrunk(seeded_number(v, 0, signs::positive), 2 * bits + 8);
      if (const auto entry = solution->find({{v, 1}}); entry != solution->end()) {
        const auto& [constant, slope, denominator] = entry->second;
        value += (c_.numbers.of(constant, rough) + epsilon * c_.numbers.of(slope, rough)) /
                 c_.numbers.of(denominator, rough);
      }
      base_.set(v, midpoint(value));
    }
    if (holds_strictly(c_, part.conditions, base_, 2 * rough)) return true;
  }
  return false;
}

point_quality sampler::place_by_cells(const domain_part& part) {
  std::vector<element> sides;
  for (const inequality& g : part.conditions) sides.push_back(g.side);
  std::vector<inequality> conditions = conditions_on(c_, sides);
  std::erase_if(conditions,
                [&](const inequality& g) { return !is_semialgebraic(c_.atoms, g.side); });
  const bool algebraic = is_purely_algebraic(c_, part);
  if (algebraic) conditions = part.conditions;
  std::optional<exact_coordinates> found;
  if (!try_proof(c_, [&] { found = point_by_cells(c_, conditions, placing::simple); })) {
    return point_quality::none;
  }
  empty_ = !found;
  if (!found) return point_quality::none;
  point around = base_;
  for (const atom_id v : part.coordinates) {
    base_.set(v, seeded_number(v, 0, c_.atoms[v].sign));
    if (found->contains(v)) base_.set(v, found->at(v));
    ball z = base_.value(v, fine);
    arb_add_error_2exp_si(acb_realref(z.raw()), -fine / 2);
    around.set(v, std::move(z));
  }
  // A strict condition may hold at so simple a point alone, as x^y > 0 does at x = -1 and y = 2.
  if (holds_strictly(c_, part.conditions, around, fine)) return point_quality::interior;
  return algebraic || holds_strictly(c_, part.conditions, base_, fine) ? point_quality::boundary
                                                                       : point_quality::none;
}

void sampler::wander(point& at, const domain_part& part, int seed) {
  for (std::size_t i = 0; i < part.coordinates.size(); ++i) {
    const atom_id v = part.coordinates[(i + seed) % part.coordinates.size()];
    if (domain_of(c_).equations.contains(v)) continue;
    std::vector<inequality> involved;
    if (part.found == point_quality::boundary) {
      std::ranges::copy_if(part.conditions, std::back_inserter(involved), [&](const inequality& g) {
        return std::ranges::binary_search(coordinates_of(c_, g.side), v);
      });
    }
    const auto moves_to = [&](ball z) {
      at.set(v, midpoint(std::move(z)));
      return holds_strictly(c_, part.found == point_quality::boundary ? involved : part.conditions,
                            at, rough);
    };
    const ball here = at.value(v, rough);
    const signs sign = c_.atoms[v].sign;
    const ball step = seeded_number(v, seed, sign.either(signs::real));
    if (!moves_to(seeded_number(v, seed, sign)) &&
        std::ranges::none_of(shrinkings, [&](slong bits) {
          return moves_to(here + shrunk(step, bits)) || moves_to(here - shrunk(step, bits));
        })) {
      at.take(v, base_);
    }
  }
}

sampler::sample& sampler::sample_at(int k) {
  if (const auto known = samples_.find(k); known != samples_.end()) return known->second;
  c_.limit.charge(500);
  point at = base_;
  at.reseed(k);
  for (const domain_part& part : parts_) {
    if (part.found != point_quality::none) wander(at, part, k);
  }
  return samples_.try_emplace(k, c_.atoms, std::move(at)).first->second;
}

ball sampler::value(const element& x, int k) { return sample_at(k).values.of(x, rough); }

const domain_part* sampler::part_of(atom_id coordinate) const {
  for (const domain_part& part : parts_) {
    if (std::ranges::count(part.coordinates, coordinate) != 0) return &part;
  }
  return nullptr;
}

point_quality sampler::quality_for(const element& x) const {
  point_quality worst = point_quality::interior;
  if (parts_.empty()) return worst;
  for (const atom_id v : coordinates_of(c_, x)) {
    if (const domain_part* part = part_of(v)) worst = std::min(worst, part->found);
  }
  return worst;
}

sampler& samples_of(context& c) {
  std::shared_ptr<sampler>& samples = domain_of(c).samples;
  if (!samples) samples = std::make_shared<sampler>(c);
  return *samples;
}

bool is_on_thin_domain(context& c, const element& x) {
  if (c.assumptions.empty()) return false;
  return samples_of(c).quality_for(x) != point_quality::interior ||
         std::ranges::any_of(coordinates_of(c, x),
                             [&](atom_id v) { return domain_of(c).equations.contains(v); });
}

bool seems_to_vanish(context& c, const element& x) {
  const auto is_free = [&](atom_id v) { return is_coordinate(c, v); };
  if (c.assumptions.empty() && std::ranges::all_of(variables_of(c.atoms, x), is_free)) return false;
  const auto may_be_zero = [](const ball& z) { return z.is_finite() && !z.excludes_zero(); };
  if (c.atoms.depends(x) != dependence::symbolic) {
    return may_be_zero(c.numbers.of(x, rough)) && may_be_zero(c.numbers.of(x, 4 * fine));
  }
  sampler& samples = samples_of(c);
  int zeros = 0;
  for (int k = 0; k < first_samples && zeros < 2 && !samples.is_empty(); ++k) {
    if (may_be_zero(samples.value(x, k)) && may_be_zero(samples[k].of(x, 4 * fine))) ++zeros;
  }
  return zeros == 2;
}

bool holds_strictly(context& c, const std::vector<inequality>& conditions, point& at,
                    slong precision) {
  enclosure values(c.atoms, &at);
  return std::ranges::all_of(conditions, [&](const inequality& g) {
    return signs_of(values.of(g.side, precision))
        .within(g.allowed == signs::nonnegative ? signs::positive : g.allowed);
  });
}

signs sampled_signs(context& c, const element& x, int first, int last) {
  sampler& samples = samples_of(c);
  signs seen = signs::none;
  for (int k = first; k < last && seen.is_one_sided() && !samples.is_empty(); ++k) {
    if (const int s = samples.value(x, k).real_sign(); s != 0) seen = seen.either(signs::of(s));
  }
  return seen;
}

}  // namespace surd
