// Links terms by the keys that they share.
#include "ginac/choose/term_groups.h"

#include <cmath>
#include <numeric>

namespace surd {
namespace {

/// A term with more monomials than this is left to the sum as a whole.
constexpr double most_monomials = 32;

/// Disjoint sets of terms.
class partition {
 public:
  explicit partition(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  void link(std::size_t member, monomial key) {
    const std::size_t other = owners_.try_emplace(std::move(key), member).first->second;
    parent_[find(member)] = find(other);
  }

  std::vector<std::vector<node_id>> groups(const std::vector<node_id>& members) {
    std::map<std::size_t, std::vector<node_id>> by_root;
    for (std::size_t i = 0; i < members.size(); ++i) by_root[find(i)].push_back(members[i]);
    std::vector<std::vector<node_id>> found;
    found.reserve(by_root.size());
    for (auto& [root, set] : by_root) found.push_back(std::move(set));
    return found;
  }

 private:
  std::size_t find(std::size_t i) {
    while (parent_[i] != i) i = parent_[i] = parent_[parent_[i]];
    return i;
  }

  std::vector<std::size_t> parent_;
  std::unordered_map<monomial, std::size_t, monomial_hash> owners_;
};

/// Keys that no monomial equals, since -1 has no whole or negative exponent.
monomial denominator_key(sum_id id) { return {{tower::unity, std::int64_t{id} + 1}}; }
monomial nested_key() { return {{tower::unity, -1}}; }

/// The monomials of the numerator of x. With `roots_only` its polynomial factors are left out.
std::vector<monomial> monomials_of(factor_table& table, product_form x, bool roots_only) {
  double count = 1;
  std::erase_if(x.sums, [&](const atom_power& f) {
    if (roots_only ? !table[f.atom].has_radicals() : f.exponent < 0) return true;
    count *=
        std::pow(static_cast<double>(table[f.atom].size()), std::abs(f.exponent.approximation()));
    return false;
  });
  if (count > most_monomials) return {};
  const quotient value = table.expanded(x);
  std::vector<monomial> found;
  for (const term& t : value.num.terms()) {
    found.push_back(roots_only ? radical_part(t.powers) : t.powers / value.den.leading().powers);
  }
  // The inverse of a sum lies in the field of its ratios.
  if (value.den.size() > 1) {
    const std::size_t above = found.size();
    for (const term& t : value.den.terms()) {
      for (std::size_t i = 0; i < above; ++i) found.push_back(radical_part(found[i] / t.powers));
    }
  }
  return found;
}

std::vector<std::vector<node_id>> groups_by(product_reader& values,
                                            const std::vector<node_id>& terms, bool roots_only) {
  factor_table& table = values.table();
  const tower& atoms = table.ring().atoms;
  partition linked(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const product_form& x = values.form(terms[i]);
    for (monomial& key : monomials_of(table, x, roots_only)) {
      atoms.limit().charge(200);
      // Nested roots and roots of unity can cancel without sharing a monomial.
      if (roots_only && (atoms.depth(key) > 1 || exponent_of(tower::unity, key).den() > 2)) {
        linked.link(i, nested_key());
      }
      linked.link(i, std::move(key));
    }
    for (const atom_power& f : x.sums) {
      if (f.exponent < 0 && (!roots_only || table[f.atom].has_radicals())) {
        linked.link(i, denominator_key(f.atom));
      }
    }
  }
  return linked.groups(terms);
}

}  // namespace

std::vector<std::vector<node_id>> term_groups(product_reader& values,
                                              const std::vector<node_id>& terms) {
  auto groups = groups_by(values, terms, true);
  return groups.size() > 1 ? groups : groups_by(values, terms, false);
}

}  // namespace surd
