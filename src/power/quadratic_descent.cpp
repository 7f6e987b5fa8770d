// Descent by norms (Borodin et al., Theorems 1 and 2, §2, §4 and §6).
//
// Split gamma = a + B over a subfield of index 2. If d^2 = a^2 - B^2, then
//
//     (gamma + d)^2 = 2 * (a + d) * gamma,
//
// so gamma is a square exactly when a + d is. This is progress if d lies beside a, and no
// denesting exists otherwise, unless the same holds with a and B exchanged: the fourth-root case.
// d may use a shallower surd that gamma never mentions, as in Shanks's example. Nothing is
// factored, and towers and symbols need no change.
#include "power/quadratic_descent.h"

#include "field/cyclotomic.h"
#include "field/polynomials.h"
#include "induction.h"
#include "power/dependence.h"
#include "power/lean_root.h"
#include "sign/sign.h"

namespace surd {
namespace {

class descent {
 public:
  descent(context& c, int depth, const element& gamma, const periods& box)
      : c_(c), depth_(depth), gamma_(gamma), box_(box), grades_(halving(gamma, box)) {}

  std::optional<decomposition> run() {
    auto halves = grades_.split(gamma_);
    const quotient norm =
        reduce(c_, c_.atoms.add(c_.atoms.power(halves[0], 2), -c_.atoms.power(halves[1], 2)));
    if (norm.num.is_zero()) return std::nullopt;
    const element whole = c_.atoms.multiply(norm.num, norm.den);
    if (is_obstructed_norm(whole)) return std::nullopt;
    const auto square = decompose_at(c_, depth_, whole, 2);
    if (!square) return std::nullopt;
    const quotient& b = square->multiplier;
    const element denominator = c_.atoms.multiply(norm.den, b.den);
    for (const quotient& d : roots_beside(c_.atoms.multiply(b.num, b.den), square->root)) {
      if (auto found = descend(halves[grades_.class_of(d.num.leading().powers)], d.num,
                               c_.atoms.multiply(denominator, d.den))) {
        return found;
      }
    }
    return std::nullopt;
  }

 private:
  /// The root of the norm is a radical over gamma's field, so the norm is a square there up to a
  /// shallower factor even if gamma needs a new surd. That lets characters refuse it.
  bool is_obstructed_norm(const element& norm) const {
    return depth_ > 1 && c_.atoms.depth(norm) == depth_ &&
           c_.atoms.depends(norm) == dependence::algebraic && !is_small_field(c_.atoms, norm) &&
           screen(c_, norm, 2) == verdict::obstructed;
  }

  /// With the root of the norm given as d / scale.
  std::optional<decomposition> descend(const element& beside, const element& d,
                                       const element& scale) {
    // Scaling gamma by d's denominator changes only the multiplier.
    const quotient half = reduce(c_, c_.atoms.add(c_.atoms.multiply(beside, scale), d));
    if (half.num.is_zero()) return std::nullopt;
    const auto smaller = decompose_at(c_, depth_, half.num, 2);
    if (!smaller) return std::nullopt;
    const element sum = c_.atoms.add(c_.atoms.multiply(gamma_, scale), d);
    const element cofactor = norm_of(c_.atoms, smaller->root, depth_).cofactor;
    auto found = certify(c_, depth_, gamma_, c_.atoms.multiply(sum, cofactor), 2);
    if (!found && depth_ > 1) c_.refusals_proved = false;
    // A needless factor would double in length with each step back up.
    if (found && depth_ > 1 && found->root.bits() > 2 * gamma_.bits() + FLINT_BITS) {
      return with_lean_root(c_, gamma_, std::move(*found), 2);
    }
    return found;
  }

  static grading halving(const element& gamma, const periods& box) {
    const auto even = std::find_if(box.rbegin(), box.rend(),
                                   [](const auto& entry) { return entry.second % 2 == 0; });
    return grading::of(gamma, even->first, even->second, 2);
  }

  bool is_in_box(const atom_power& ratio) const {
    if (c_.atoms[ratio.atom].depth != depth_) return true;
    const auto period = box_.find(ratio.atom);
    return (ratio.exponent * (period == box_.end() ? 1 : period->second)).is_integer();
  }

  bool lies_in_class(const element& x, std::int64_t j) const {
    return std::ranges::all_of(x.terms(), [&](const term& t) {
      return std::ranges::all_of(t.powers / gamma_.leading().powers,
                                 [&](const atom_power& f) { return is_in_box(f); }) &&
             grades_.class_of(t.powers) == j;
    });
  }

  /// The monomials g in the deepest atoms other than integers, with g^2 = m up to whole powers,
  /// that take beta into the box. The base settles the integer atoms without a search.
  std::vector<monomial> halves_of(const monomial& m, const element& beta) const {
    const monomial offset = beta.leading().powers / gamma_.leading().powers;
    std::map<atom_id, fraction> exponents;
    for (const auto& [id, n] : box_) exponents[id] = 0;
    for (const atom_power& f : offset) exponents[f.atom] = 0;
    for (const atom_power& f : m) exponents[f.atom] = f.exponent * fraction(1, 2);
    std::vector<monomial> found(1);
    for (const auto& [id, e] : exponents) {
      if (c_.atoms[id].depth != depth_ || c_.atoms[id].is<integer_atom>()) continue;
      std::vector<monomial> longer;
      for (const fraction choice : {e, e + fraction(1, 2)}) {
        if (!is_in_box({id, choice + exponent_of(id, offset)})) continue;
        c_.limit.charge(1000 * static_cast<work>(found.size()));
        for (const monomial& g : found) longer.push_back(g * pow({{id, 1}}, choice));
      }
      found = std::move(longer);
    }
    return found;
  }

  /// A d in class 0 with d^2 = b * beta^2, or in class 1 with d^2 = -b * beta^2. In a field any one
  /// will do. Among moduli x^2 has the roots x and |x|, and only one of them may lead on.
  std::vector<quotient> roots_beside(const element& b, const element& beta) {
    const bool field = std::ranges::none_of(
        box_, [&](const auto& entry) { return c_.atoms[entry.first].template is<modulus_atom>(); });
    std::vector<quotient> roots;
    const components parts = components_over(b, [&](const atom_power& f) {
      return c_.atoms[f.atom].depth == depth_ && !c_.atoms[f.atom].is<integer_atom>();
    });
    const auto& [m, coefficient] = *parts.begin();
    for (const monomial& g : halves_of(m, beta)) {
      const element carried = c_.atoms.expand(pow(g, 2) / m);
      const element y = c_.atoms.multiply(coefficient, carried);
      const element outside = c_.atoms.multiply(beta, element(g));
      for (const int j : {0, 1}) {
        if (depth_ > 1 && !lies_in_class(outside, j)) continue;
        const element signed_y = j == 0 ? y : -y;
        const auto w = depth_ == 1 ? root_of_term(signed_y, beta) : shallower_root(signed_y);
        if (!w) continue;
        element d = c_.atoms.multiply(outside, w->num);
        if (depth_ == 1 && unity_index(d) > 2) d = cyclotomic_normal_form(c_.atoms, c_.base, d);
        if (!lies_in_class(d, j)) continue;
        roots.push_back({std::move(d), c_.atoms.multiply(carried, w->den)});
        if (field) return roots;
      }
    }
    return roots;
  }

  /// A square root of a polynomial times a monomial in integers, over the primes in sight.
  std::optional<quotient> root_of_term(const element& y, const element& beta) {
    monomial radical = radical_part(y.leading().powers);
    factorization polynomial{y.without(radical), {}};
    const bool negative = orientation(c_.atoms, polynomial.unit) < 0;
    const bool complex =
        box_.contains(tower::unity) || unity_index(gamma_) > 1 || unity_index(beta) > 1;
    if (negative && !complex) return std::nullopt;
    if (!polynomial.unit.is_rational()) {
      polynomial = factor(c_.atoms, polynomial.unit, factoring::squarefree);
    }
    element root = root_of_unity(negative ? fraction(1, 2) : 0);
    for (const auto& [f, k] : polynomial.factors) {
      if (k % 2 != 0) return std::nullopt;
      root = c_.atoms.multiply(root, c_.atoms.power(f, k / 2));
    }
    std::vector<atom_id> primes;
    const auto include = [&](atom_id id) {
      if (c_.atoms[id].is_prime()) primes.push_back(id);
    };
    for (const auto& [id, n] : box_) include(id);
    const monomial in_sight = radical * beta.leading().powers * gamma_.leading().powers;
    for (const atom_power& f : in_sight) include(f.atom);
    if (complex) include(c_.base.factor(2)[0].atom);
    const integer& den = polynomial.unit.denominator();
    const auto constant =
        c_.base.square_root_over(abs(polynomial.unit.leading().coefficient) * den, radical, primes);
    if (!constant) return std::nullopt;
    return quotient{c_.atoms.multiply(root, constant->scaled(1, den))};
  }

  /// The principal root of x^2 or 1/x is a new atom, but either root will do here.
  quotient either_root(const quotient& b) {
    const auto [content, primitive] = split_content(c_.atoms, c_.atoms.multiply(b.num, b.den));
    if (content.is_rational()) return power(c_, b, {1, 2});
    const factorization polynomial = factor(c_.atoms, content, factoring::squarefree);
    element outside = 1;
    element inside = c_.atoms.multiply(primitive, polynomial.unit);
    for (const auto& [f, k] : polynomial.factors) {
      outside = c_.atoms.multiply(outside, c_.atoms.power(f, k / 2));
      if (k % 2 != 0) inside = c_.atoms.multiply(inside, f);
    }
    return multiply(c_.atoms, power(c_, {inside}, {1, 2}), {outside, b.den});
  }

  /// A square root of y that is shallower than gamma, and real if gamma is written so.
  std::optional<quotient> shallower_root(const element& x) {
    const quotient reduced = reduce(c_, x);
    const element y = c_.atoms.multiply(reduced.num, reduced.den);
    const bool real = c_.atoms.is_written_real(gamma_);
    if (y.is_zero() || (real && signs_of(c_, y).within(signs::nonpositive))) return std::nullopt;
    const auto square =
        c_.atoms.depth(y) == depth_ - 1 ? decompose(c_, y, 2) : decomposition{{y}, 1};
    if (!square) return std::nullopt;
    const quotient root =
        multiply(c_.atoms, either_root(square->multiplier), {square->root, reduced.den});
    if (depth(c_.atoms, root) >= depth_) return std::nullopt;
    return in_field_of(c_, gamma_, root);
  }

  context& c_;
  int depth_;
  const element& gamma_;
  const periods& box_;
  grading grades_;
};

}  // namespace

std::optional<decomposition> by_quadratic_descent(context& c, int depth, const element& gamma,
                                                  const periods& box) {
  return descent(c, depth, gamma, box).run();
}

}  // namespace surd
