// If some product of roots denests, then so does one of p-th roots, for a prime p. Its exponents
// lie in the kernel of the characters of the radicands, so linear algebra over F_p proposes every
// relation, and one exact test for each dependent root confirms it.
#include "power/dependence.h"

#include <set>

#include "arith/factoring.h"
#include "field/monomial_group.h"
#include "field/norm.h"
#include "power/certificate.h"
#include "power/products.h"

namespace surd {
namespace {

/// The most nested atoms of a tower that is not tall.
constexpr std::ptrdiff_t tall = 7;
/// In a deeper tower no relations are sought below the top, since each level asks again for all.
constexpr int deepest_related = 5;
/// Exact tests for proposals that the characters could not exclude.
constexpr int most_failures = 256;
/// Above depth 2 square roots can be related by a new surd, which the characters cannot see. So
/// every product of this many is tested.
constexpr std::size_t exactly_tested = 5;

void cover_depth(const tower& atoms, periods& box, const element& x, int depth) {
  for (const auto& [key, coefficient] : atoms.components_at(depth, x)) cover(box, key);
}

/// The roots of one depth in some elements and in the radicands below them.
periods roots_at(const tower& atoms, const std::vector<element>& elements, int depth) {
  periods box;
  for (const element& x : elements) {
    cover_depth(atoms, box, x, depth);
    for (const atom_id id : atoms.closure(x)) {
      if (atoms[id].depth > depth) cover_depth(atoms, box, atoms[id].radicand, depth);
    }
  }
  return box;
}

/// The atoms with a p-th root in the box, those that should stay first: the highest index, since a
/// square root may be the square of a fourth root, and then the shortest radicand.
std::vector<atom_id> by_priority(const tower& atoms, const periods& box, std::int64_t p) {
  std::vector<atom_id> ids;
  for (const auto& [id, n] : box) {
    if (n % p == 0) ids.push_back(id);
  }
  std::ranges::stable_sort(ids, {}, [&](atom_id id) {
    const element& g = atoms[id].radicand;
    return std::tuple(-part_at(p, box.at(id)), g.size(), g.bits());
  });
  return ids;
}

/// The search for relations among the p-th roots of some atoms.
class kernel_search {
 public:
  kernel_search(context& c, std::vector<atom_id> ids, std::int64_t p, const known_identities& below)
      : c_(c), ids_(std::move(ids)), p_(p), system_(p, ids_.size()) {
    const bool new_surds = p == 2 && c.atoms[ids_[0]].depth > 2;
    if (new_surds && ids_.size() <= exactly_tested) return;
    if (new_surds) c.refusals_proved = false;
    system_ = character_equations(c, ids_, p, below);
  }

  /// The p-th roots that are shallower multiples of products of earlier ones.
  std::vector<substitution> run() {
    std::vector<substitution> found;
    monomial_group unconfirmed(c_.limit);
    for (std::size_t i = 0; i < ids_.size(); ++i) {
      if (!system_.is_free(i)) continue;
      const monomial root{{ids_[i], {1, p_}}};
      const monomial proposal = product(system_.solution_for(i));
      std::optional<quotient> value;
      if (failures_ + unconfirmed.order() > most_failures) {
        c_.refusals_proved = false;
        value = as_multiple(c_, root, complement(proposal / root));
      } else {
        for (const monomial& m : unconfirmed.members()) {
          value = as_multiple(c_, root, complement(proposal * m / root));
          if (value) break;
          ++failures_;
        }
      }
      if (value) {
        found.push_back({root[0], std::move(*value)});
      } else {
        unconfirmed.insert(proposal);
      }
    }
    return found;
  }

 private:
  monomial product(const std::vector<ulong>& exponents) const {
    c_.limit.charge(10 * static_cast<work>(ids_.size() * ids_.size()));
    monomial m;
    for (std::size_t i = 0; i < ids_.size(); ++i) {
      if (exponents[i] != 0) m.push_back({ids_[i], {static_cast<std::int64_t>(exponents[i]), p_}});
    }
    std::ranges::sort(m, {}, &atom_power::atom);
    return m;
  }

  context& c_;
  std::vector<atom_id> ids_;
  std::int64_t p_;
  modular_system system_;
  int failures_ = 0;
};

/// The relations among the roots in a box, given those that hold below them.
std::vector<substitution> relations_in(context& c, periods box, int depth,
                                       const known_identities& below) {
  std::set<std::int64_t> primes;
  for (const auto& [id, n] : box) {
    for (const slong p : prime_divisors(n)) primes.insert(p);
  }
  const double degree = degree_bound(box);
  std::vector<substitution> found;
  bool new_roots = false;
  for (const std::int64_t p : primes) {
    std::vector<atom_id> ids = by_priority(c.atoms, box, p);
    if (ids.size() < 2) continue;
    for (auto& [root, value] : kernel_search(c, std::move(ids), p, below).run()) {
      const std::int64_t index = part_at(p, box.at(root.atom));
      // A finer root of the atom is a root of its value, and may bring in another atom.
      if (index != p) value = power(c, value, {p, index});
      if (c.atoms.depth(value.num) > depth || c.atoms.depth(value.den) >= depth) {
        c.refusals_proved = false;  // Characters prove nothing among related atoms.
        continue;
      }
      new_roots = new_roots || index != p;
      box.at(root.atom) /= index;
      cover_depth(c.atoms, box, value.num, depth);
      found.push_back({{root.atom, {1, index}}, std::move(value)});
    }
  }
  if (new_roots && degree_bound(box) < degree) {
    for (substitution& rule : relations_in(c, std::move(box), depth, below)) {
      found.push_back(std::move(rule));
    }
  } else if (new_roots) {
    c.refusals_proved = false;
  }
  return found;
}

/// In a tall tower, forgets what lies below the nested atoms that gamma shows.
int horizon_for(const tower& atoms, const element& gamma) {
  int shallowest = atoms.depth(gamma);
  for (const term& t : gamma.terms()) {
    for (const atom_power& f : t.powers) {
      if (atoms[f.atom].depth > 1) shallowest = std::min(shallowest, atoms[f.atom].depth);
    }
  }
  return shallowest - 1;
}

}  // namespace

bool is_tall(const tower& atoms, const element& x) {
  return std::ranges::count_if(atoms.closure(x), [&](atom_id id) { return atoms[id].depth > 1; }) >
         tall;
}

bool is_small_field(const tower& atoms, const element& x) {
  return monomial_group::of_tower(atoms, x).order() <= small_field_degree;
}

std::vector<substitution> dependent_roots(context& c, const element& x, int depth) {
  periods box;
  cover_depth(c.atoms, box, x, depth);
  return relations_in(c, std::move(box), depth, identities_below(c, x, depth));
}

known_identities identities_below(context& c, const element& x, int depth) {
  known_identities found;
  if (depth <= 2 || depth > deepest_related) return found;
  std::vector<element> tower{x};
  for (int level = 2; level < depth; ++level) {
    for (auto& [root, value] : relations_in(c, roots_at(c.atoms, tower, level), level, found)) {
      found.push_back({c.atoms.multiply(element(monomial{root}), value.den), std::move(value.num)});
    }
  }
  return found;
}

verdict screen(context& c, const element& gamma, std::int64_t p) {
  const int depth = c.atoms.depth(gamma);
  const known_identities below = identities_below(c, gamma, depth);
  if (!is_tall(c.atoms, gamma)) return by_characters(c, gamma, p, below);
  c.refusals_proved = false;
  return by_characters(c, gamma, p, below, below.empty() ? horizon_for(c.atoms, gamma) : 0);
}

}  // namespace surd
