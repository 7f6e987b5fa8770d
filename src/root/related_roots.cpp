// Divides each new radicand by those that are lighter, and the heavier ones by it.
#include "root/related_roots.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "sign/algebra.h"
#include "sign/arguments.h"

namespace surd {
namespace {

/// So that a long sum of roots does not take quadratic time.
constexpr int most_divisions = 16;
constexpr std::size_t most_candidates = 500;
constexpr double largest_divisor_degree = 4;

/// Both factors must be lighter than their product, or a unit would divide for ever.
struct weight {
  weight(const tower& atoms, const element& x)
      : size(total_degree(x), x.size()), depth(atoms.depth(x)), variables(variables_of(atoms, x)) {}

  bool may_divide(const weight& other) const {
    return size < other.size && depth <= other.depth &&
           std::ranges::includes(other.variables, variables);
  }

  std::pair<double, std::size_t> size;
  int depth;
  std::vector<atom_id> variables;
};

bool takes_part(const context& c, const element& x) {
  return c.rule == branch::principal && c.atoms.depends(x) == dependence::symbolic;
}

/// x / f, if that is whole and its argument adds to f's.
std::optional<element> cofactor(context& c, const element& x, const element& f) {
  if (degree_bound(periods_of(c.atoms, f)) > largest_divisor_degree) return std::nullopt;
  const norm_identity identity = norm_of(c.atoms, f);
  if (identity.norm.is_zero()) return std::nullopt;
  const quotient g = divide(c.atoms, c.atoms.multiply(x, identity.cofactor), identity.norm);
  if (!g.is_whole() || !weight(c.atoms, g.num).may_divide({c.atoms, x}) ||
      c.atoms.multiply(f, g.num) != x || !arguments_add(c, f, g.num)) {
    return std::nullopt;
  }
  return g.num;
}

}  // namespace

class related_roots {
 public:
  std::map<atom_id, weight, std::greater<>> known;  ///< The latest first.
  std::unordered_map<element, std::pair<element, element>, element_hash> splits;
};

std::optional<std::pair<element, element>> split_by_known_roots(context& c, const element& x,
                                                                signs sign) {
  if (!c.related || !takes_part(c, x)) return std::nullopt;
  auto& splits = c.related->splits;
  if (splits.contains(x)) return splits.at(x);
  // Relations among real roots are found by their products.
  if (sign.within(signs::nonnegative) || c.atoms.find(x)) return std::nullopt;
  const weight whole(c.atoms, x);
  c.limit.charge(30 * static_cast<work>(c.related->known.size()));
  int divisions = 0;
  for (const auto& [id, part] : c.related->known) {
    if (!part.may_divide(whole)) continue;
    if (++divisions > most_divisions) break;
    const element& f = c.atoms[id].radicand;
    if (auto g = cofactor(c, x, f)) return splits[x] = {f, std::move(*g)};
  }
  return std::nullopt;
}

void split_known_roots_by(context& c, atom_id root) {
  const element& f = c.atoms[root].radicand;
  if (!takes_part(c, f)) return;
  if (!c.related) c.related = std::make_shared<related_roots>();
  const auto [entry, is_new] = c.related->known.try_emplace(root, c.atoms, f);
  if (!is_new) return;
  const weight own = entry->second;
  if (c.related->known.size() > most_candidates) {
    c.related->known.erase(std::prev(c.related->known.end()));
  }
  c.limit.charge(30 * static_cast<work>(c.related->known.size()));
  int divisions = 0;
  for (const auto& [id, whole] : c.related->known) {
    atom& a = c.atoms[id];
    if (!own.may_divide(whole) || a.sign.within(signs::nonnegative) || a.is_retired()) {
      continue;
    }
    if (++divisions > most_divisions) break;
    if (auto g = cofactor(c, a.radicand, f)) {
      c.related->splits[a.radicand] = {f, std::move(*g)};
      a.kind = radical_atom{.retired = true};
      ++c.radicand_refinements;
      c.known_roots.clear();
    }
  }
}

}  // namespace surd
