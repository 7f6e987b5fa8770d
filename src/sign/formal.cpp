// Caviness and Fateman take each symbol to be far larger than all later ones, so that a polynomial
// has the sign of its leading term. That is kept for the parts of the domain that reach so far. In
// any other part the symbols take fixed values, as high as it allows.
#include "sign/formal.h"

#include "field/polynomials.h"
#include "induction.h"
#include "sign/algebra.h"
#include "sign/cells.h"
#include "sign/domain.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// A call needs numbers where a polynomial needs only orders of size. The last symbol then has this
/// many bits, and each earlier one more, up to the largest.
constexpr slong smallest_far_bits = 24;
constexpr slong largest_far_bits = 1536;
constexpr slong growth = 4;
constexpr slong near_precision = 512;

/// Just past a multiple of 2*Pi, where the sines and cosines of small multiples are positive.
ball far_number(slong bits) {
  ball z(bits + 64);
  acb_const_pi(z.raw(), z.precision());
  acb_mul_2exp_si(z.raw(), z.raw(), bits);
  z += ball(1, 64) / ball(16, 64);
  acb_get_mid(z.raw(), z.raw());
  return z;
}

bool is_polynomial(const context& c, const element& x) {
  return !x.any_power([&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    return f.atom == tower::unity || (a.is<variable_atom>() && a.as<variable_atom>()->hides_root) ||
           (is_radical(f) && a.depends != dependence::algebraic);
  });
}

bool is_strict(signs s) { return s == signs::positive || s == signs::negative; }

}  // namespace

class formal_signs {
 public:
  explicit formal_signs(context& c) : c_(c), at_(samples_of(c).base()) {
    for (const domain_part& part : samples_of(c).parts()) {
      if (!reaches_far(part)) place(part);
    }
  }

  std::optional<signs> take(const element& x) {
    if (const auto known = taken_.find(x); known != taken_.end()) return known->second;
    if (has_no_known_value(x)) return std::nullopt;
    const bool numeric = numeric_ || has_restricted_call(x);
    if (numeric && !numeric_ && !with_numbers()) return std::nullopt;
    const signs found = numeric ? signs_of(at_.of(x, precision_)) : leading_sign(x);
    if (!is_strict(found)) return std::nullopt;
    numeric_ = numeric;
    return taken_[x] = found;
  }

  const std::unordered_map<element, signs, element_hash>& taken() const { return taken_; }

  /// The point with numbers for the far symbols, if the signs taken so far hold there.
  std::optional<point> with_numbers() {
    if (!numeric_ && domain_of(c_).interpreter != nullptr) {
      std::vector<atom_id> symbols = domain_of(c_).interpreter->symbols();
      std::erase_if(symbols, [&](atom_id v) { return !is_far(v); });
      place_far(symbols, at_, smallest_far_bits + growth * largest_fixed_bits());
    }
    const bool all_hold = std::ranges::all_of(taken_, [&](const auto& entry) {
      return signs_of(at_.of(entry.first, precision_)) == entry.second;
    });
    return all_hold ? std::optional(at_) : std::nullopt;
  }

 private:
  bool is_far(atom_id v) {
    const atom& a = c_.atoms[v];
    if (a.depends != dependence::symbolic || !a.is_variable() || fixed_.contains(v)) return false;
    if (a.sign.allows(signs::positive)) return true;
    // Its sign is all that is assumed of it.
    at_.set(v, real_algebraic::rational(a.sign == signs::zero ? 0 : -1, slong{1} << 20));
    fixed_.insert(v);
    return false;
  }

  /// A call of unrestricted complex symbols counts as a symbol, and so does an unknown function as
  /// long as nothing is assumed. Any other has only its true values.
  bool is_restricted_call(atom_id v) {
    const std::vector<atom_id> held = coordinates_of(c_, element_of(v));
    if (is_coordinate(c_, v) && (held.size() == 1 || c_.assumptions.empty())) return false;
    return std::ranges::any_of(
        held, [&](atom_id u) { return u != v && (c_.atoms[u].sign != signs::any || !is_far(u)); });
  }
  bool has_restricted_call(const element& x) {
    return std::ranges::any_of(variables_of(c_.atoms, x),
                               [&](atom_id v) { return is_restricted_call(v); });
  }
  bool has_no_known_value(const element& x) {
    return samples_of(c_).quality_for(x) < point_quality::boundary ||
           std::ranges::any_of(coordinates_of(c_, x), [&](atom_id v) {
             return is_coordinate(c_, v) && is_restricted_call(v);
           });
  }

  /// The sign of the leading term in the far variables, with the others at their values.
  signs leading_sign(const element& x) {
    if (!x.has_radicals() && c_.assumptions.empty()) return signs::of(orientation(c_.atoms, x));
    std::vector<term> terms;
    for (const auto& [key, coefficient] :
         components_over(x, [&](const atom_power& f) { return is_far(f.atom); })) {
      const signs sign = c_.atoms.depends(coefficient) == dependence::symbolic
                             ? signs_of(at_.of(coefficient, near_precision))
                             : signs_of(c_, coefficient);
      if (!is_strict(sign)) return signs::any;
      terms.push_back({key, sign == signs::positive ? 1 : -1});
    }
    return signs::of(orientation(c_.atoms, element(std::move(terms), 1)));
  }

  bool reaches_far(const domain_part& part) {
    const auto is_free = [&](atom_id v) {
      return !domain_of(c_).equations.contains(v) && c_.atoms[v].sign.allows(signs::positive);
    };
    return part.found == point_quality::interior &&
           std::ranges::all_of(part.coordinates, is_free) &&
           std::ranges::all_of(part.conditions, [&](const inequality& g) {
             return c_.atoms.is_written_real(g.side) && is_polynomial(c_, g.side) &&
                    !has_restricted_call(g.side) && leading_sign(g.side).within(g.allowed);
           });
  }

  slong largest_fixed_bits() {
    slong bits = 0;
    for (const atom_id v : fixed_) {
      const ball z = at_.value(v, near_precision);
      if (!z.is_smaller_than_two_to_the(largest_far_bits)) continue;
      while (!z.is_smaller_than_two_to_the(bits)) ++bits;
    }
    return bits;
  }

  void place_far(std::vector<atom_id> symbols, point& at, slong bits) {
    std::ranges::sort(symbols, std::greater(), [&](atom_id v) { return c_.atoms[v].rank(); });
    for (const atom_id v : symbols) {
      precision_ = std::max(precision_, 4 * bits);
      c_.limit.charge(100 * ball_work(bits));
      at.set(v, far_number(bits));
      bits = std::min(growth * bits, std::max(largest_far_bits, bits + smallest_far_bits));
    }
  }

  /// Large numbers if they will do, or else the highest cell, or else the point that is known.
  void place(const domain_part& part) {
    fixed_.insert(part.coordinates.begin(), part.coordinates.end());
    if (part.found != point_quality::interior) return;
    std::vector<atom_id> free = part.coordinates;
    std::erase_if(free, [&](atom_id v) { return domain_of(c_).equations.contains(v); });
    point high = at_;
    place_far(free, high, smallest_far_bits);
    if (!holds_strictly(c_, part.conditions, high, precision_)) {
      std::vector<inequality> conditions;
      for (const inequality& g : part.conditions) {
        const quotient side = on_equations(c_, g.side);
        if (is_semialgebraic(c_.atoms, side.num)) conditions.push_back({side.num, g.allowed});
      }
      std::optional<exact_coordinates> top;
      c_.limit.try_optional(effort::trial,
                            [&] { top = point_by_cells(c_, conditions, placing::high); });
      for (const atom_id v : free) {
        if (top && top->contains(v)) high.set(v, top->at(v));
      }
      if (!holds_strictly(c_, part.conditions, high, precision_)) return;
    }
    at_ = std::move(high);
  }

  context& c_;
  point at_;
  std::set<atom_id> fixed_;  ///< The symbols that are not far.
  slong precision_ = near_precision;
  bool numeric_ = false;  ///< Whether some sign has been taken from the far symbols' numbers.
  std::unordered_map<element, signs, element_hash> taken_;
};

namespace {

formal_signs& formal_signs_of(context& c) {
  std::shared_ptr<formal_signs>& formal = domain_of(c).formal;
  if (!formal) formal = std::make_shared<formal_signs>(c);
  return *formal;
}

}  // namespace

std::optional<signs> formal_sign(context& c, const element& x) {
  if (c.rule != branch::formal || c.atoms.depends(x) != dependence::symbolic ||
      !is_polynomial(c, x)) {
    return std::nullopt;
  }
  return formal_signs_of(c).take(x);
}

const std::unordered_map<element, signs, element_hash>& formal_signs_taken(context& c) {
  return formal_signs_of(c).taken();
}

bool is_formally_positive(context& c, const element& x) {
  const auto is_far = [&](atom_id v) {
    if (is_coordinate(c, v)) return c.atoms[v].sign.allows(signs::positive);
    const std::vector<atom_id> held = coordinates_of(c, element_of(v));
    return std::ranges::all_of(held, [&](atom_id u) { return c.atoms[u].sign == signs::any; });
  };
  return c.assumptions.empty() && std::ranges::all_of(variables_of(c.atoms, x), is_far) &&
         orientation(c.atoms, x) > 0;
}

std::optional<point> point_of_formal_signs(context& c) { return formal_signs_of(c).with_numbers(); }

}  // namespace surd
