// Covers the exponents with simplicial cones, each widened by exchanging rays. One cone is enough
// unless the extreme rays are dependent.
#include "function/exponent_cones.h"

#include <algorithm>

namespace surd {

std::unique_ptr<exponent_cones::cone> exponent_cones::spanned_by(
    std::vector<std::size_t> rays) const {
  auto made = std::make_unique<cone>(cone{std::move(rays), rational_span(atoms_)});
  for (const std::size_t i : made->rays) made->span.add(rays_[i]);
  return made;
}

std::optional<combination> exponent_cones::find(const quotient& exponent) const {
  for (const auto& c : cones_) {
    atoms_.limit().charge(500);
    const auto known = c->span.express(exponent);
    if (!known || std::ranges::any_of(*known, [](auto& t) { return t.second < 0; })) continue;
    combination found;
    for (const auto& [member, q] : *known) found[c->rays[member]] = q;
    return found;
  }
  // The span may miss a member whose denominator has radicals.
  const auto same = std::ranges::find(rays_, exponent);
  if (same == rays_.end()) return std::nullopt;
  return combination{{same - rays_.begin(), 1}};
}

combination exponent_cones::express(const quotient& exponent) const {
  return find(exponent).value();
}

/// Takes into cone k what it can hold while it stays simplicial and loses nothing.
bool exponent_cones::widen(std::size_t k, const std::vector<quotient>& exponents) {
  const std::size_t settled = rays_.size();  // Earlier rays may have variables already.
  for (const quotient& x : exponents) {
    if (find(x)) continue;
    const auto known = cones_[k]->span.express(x);
    if (!known) {
      cones_[k]->rays.push_back(rays_.size());
      cones_[k]->span.add(rays_.emplace_back(x));
      continue;
    }
    std::vector<std::size_t> positive;
    for (const auto& [member, q] : *known) {
      if (q > 0) positive.push_back(cones_[k]->rays[member]);
    }
    if (positive.empty()) return false;
    // If x = r - s for rays r and s, then r = x + s, and x takes the place of r.
    if (positive.size() > 1 || positive[0] < settled) continue;
    rays_[positive[0]] = x;
    cones_[k] = spanned_by(cones_[k]->rays);
  }
  return true;
}

bool exponent_cones::include(std::vector<quotient> exponents) {
  for (std::size_t k = 0; !exponents.empty(); ++k) {
    if (k == cones_.size()) cones_.push_back(spanned_by({0}));
    if (!widen(k, exponents)) return false;
    std::erase_if(exponents, [&](const quotient& x) { return find(x).has_value(); });
  }
  return true;
}

}  // namespace surd
