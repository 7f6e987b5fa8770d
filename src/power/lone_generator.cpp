// Let alpha = u + v, where the single term v alone holds the atom. Sorting gamma = b * alpha^p by
// that atom's exponent separates X = p*b*u*v^(p-1) and Y = C(p,2)*b*u^2*v^(p-2). With the single
// term T = p*b*v^p, X + T is a multiple of alpha, and T = (p-1)/2 * X^2/Y.
//
// For a square root among square roots, Y merges with T/2, and instead X^2 = 2*T*(Y - T/2).
// This makes Jeffrey and Rich's sums of k surds polynomial in k.
#include "power/lone_generator.h"

namespace surd {
namespace {

/// The atoms, those that the fewest terms single out first.
std::vector<atom_id> by_rarity(const components& parts) {
  std::map<atom_id, std::map<fraction, std::size_t>> counts;
  for (const auto& [key, coefficient] : parts) {
    for (const atom_power& f : key) ++counts[f.atom][f.exponent];
  }
  std::vector<std::pair<std::size_t, atom_id>> ranked;
  for (const auto& [atom, by_exponent] : counts) {
    std::size_t without = parts.size();
    std::size_t commonest = 0;
    for (const auto& [exponent, count] : by_exponent) {
      without -= count;
      commonest = std::max(commonest, count);
    }
    const std::size_t others = parts.size() - std::max(commonest, without);
    if (others > 0) ranked.emplace_back(others, atom);
  }
  std::ranges::sort(ranked);
  std::vector<atom_id> atoms;
  for (const auto& [others, atom] : ranked) atoms.push_back(atom);
  return atoms;
}

class lone_search {
 public:
  lone_search(context& c, int depth, const element& gamma, std::int64_t p, const element& x)
      : c_(c),
        depth_(depth),
        gamma_(gamma),
        p_(p),
        x_(x),
        square_(c.atoms.components_at(depth_, c.atoms.power(x, 2))) {}

  std::optional<decomposition> against(const element& y) {
    const components parts = c_.atoms.components_at(depth_, y);
    const auto accept = [&](const quotient& ratio) {
      const element t = ratio.num.scaled(p_ - 1, 2);
      found_ = certify(c_, depth_, gamma_, c_.atoms.multiply(x_, ratio.den) + t, p_);
      return found_.has_value();
    };
    if (parts.size() == square_.size() && find_ratio(c_, square_, parts, accept)) return found_;
    if (p_ != 2 || parts.size() + 1 < square_.size() || parts.size() > square_.size() + 1) {
      return std::nullopt;
    }
    // One component of Y is spoilt by T/2, so one of two halves is intact.
    const auto middle = std::next(parts.begin(), static_cast<std::ptrdiff_t>(parts.size() / 2));
    for (const components& half :
         {components(parts.begin(), middle), components(middle, parts.end())}) {
      if (!half.empty() && find_ratio(c_, square_, half, accept)) return found_;
    }
    return std::nullopt;
  }

 private:
  context& c_;
  int depth_;
  const element& gamma_;
  std::int64_t p_;
  const element& x_;
  components square_;
  std::optional<decomposition> found_;
};

}  // namespace

std::optional<decomposition> by_lone_generator(context& c, int depth, const element& gamma,
                                               std::int64_t p) {
  const components parts = c.atoms.components_at(depth, gamma);
  for (const atom_id atom : by_rarity(parts)) {
    std::vector<element> classes;
    c.limit.charge(300 * static_cast<work>(gamma.size()));
    for (const auto& [key, coefficient] :
         components_over(gamma, [&](const atom_power& f) { return f.atom == atom; })) {
      classes.push_back(c.atoms.multiply(coefficient, element(key)));
    }
    if (std::ssize(classes) > p + 1) continue;
    bool sparse = false;
    for (const element& x : classes) {
      // X has a term for each term of u, and gamma has one for most pairs of them.
      const std::size_t size = c.atoms.components_at(depth, x).size();
      if (size * size > 3 * parts.size()) continue;
      sparse = true;
      lone_search search(c, depth, gamma, p, x);
      for (const element& y : classes) {
        if (&y == &x) continue;
        if (auto found = search.against(y)) return found;
      }
    }
    if (!sparse) break;
  }
  return std::nullopt;
}

}  // namespace surd
