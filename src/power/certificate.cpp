// Compares gamma with alpha^p, component by component.
#include "power/certificate.h"

#include "field/polynomials.h"
#include "induction.h"

namespace surd {
namespace {

/// x / y, if they are proportional term by term. That is the usual case, and needs no components.
std::optional<element> rational_ratio(const element& x, const element& y) {
  const auto proportional = [&](const term& s, const term& t) {
    return s.powers == t.powers &&
           s.coefficient * y.leading().coefficient == t.coefficient * x.leading().coefficient;
  };
  if (x.is_zero() || !std::ranges::equal(x.terms(), y.terms(), proportional)) return std::nullopt;
  return element::rational(x.leading().coefficient * y.denominator(),
                           y.leading().coefficient * x.denominator());
}

}  // namespace

std::optional<quotient> find_ratio(context& c, const components& x, const components& y,
                                   const std::function<bool(const quotient&)>& accept) {
  const auto& [first_key, first] = *y.begin();
  for (const auto& [target_key, target] : x) {
    const monomial shift = radical_part(target_key / first_key);
    const auto shifted = [&](const monomial& key, const element& coefficient) {
      const monomial product = key * shift;
      return c.atoms.multiply(coefficient, c.atoms.expand(product / radical_part(product)));
    };
    std::optional<element> scale;
    const bool fits =
        std::all_of(std::next(y.begin()), y.end(), [&, &target = target](const auto& part) {
          c.limit.charge(300);
          const auto match = x.find(radical_part(part.first * shift));
          if (match == x.end()) return false;
          if (!scale) scale = shifted(y.begin()->first, y.begin()->second);
          const element left = c.atoms.multiply(match->second, *scale);
          const element right = c.atoms.multiply(target, shifted(part.first, part.second));
          return left == right || (left.has_radicals() && reduce(c, left - right).num.is_zero());
        });
    if (!fits) continue;
    const quotient ratio = divide(c.atoms, c.atoms.multiply(target, element(shift)),
                                  scale ? *scale : shifted(first_key, first));
    if (!accept || accept(ratio)) return ratio;
  }
  return std::nullopt;
}

std::optional<decomposition> certify(context& c, int depth, const element& gamma,
                                     const element& alpha, std::int64_t p) {
  if (alpha.is_zero()) return std::nullopt;
  element root = split_content(c.atoms, c.base.refreshed(alpha)).primitive;
  // A common I belongs to the multiplier, where it does not stand in the way of a sign.
  if (const fraction e = exponent_of(tower::unity, root.common_monomial()); e != 0) {
    root = root.without({{tower::unity, e}});
  }
  const element target = c.base.refreshed(gamma);
  const element expanded = c.atoms.power(root, p);
  c.limit.charge(gcd_work(target.words()) +
                 2 * static_cast<work>(target.size()) *
                     multiplication_work(target.words(), expanded.words()));
  if (auto b = rational_ratio(target, expanded)) {
    return decomposition{{std::move(*b)}, std::move(root)};
  }
  const components wanted = c.atoms.components_at(depth, target);
  const components power = c.atoms.components_at(depth, expanded);
  components found;
  for (const auto& [key, coefficient] : power) {
    if (depth == 1 || !reduce(c, coefficient).num.is_zero()) found.emplace(key, coefficient);
  }
  if (found.size() != wanted.size()) return std::nullopt;
  auto multiplier = find_ratio(c, wanted, found);
  if (!multiplier) return std::nullopt;
  return decomposition{depth == 1 ? std::move(*multiplier) : simplified(c, *multiplier),
                       std::move(root)};
}

}  // namespace surd
