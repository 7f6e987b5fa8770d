// Which bases a product is written over. f^k * f^e = f^(k+e) for every complex f, so a root can
// take in the factors of its radicand, however the ring has split them.
#pragma once

#include <functional>
#include <set>

#include "ginac/choose/input_bases.h"

namespace surd {

/// The sums and the variables that are not zero wherever some expression is defined.
struct nonzero_factors {
  std::set<sum_id> sums;
  std::set<atom_id> variables;

  /// Adds the factors of the denominators in the split x, and all its factors if it is `nonzero`.
  void include(factor_table& table, const product_form& x, bool nonzero);
};

/// A product of powers of bases, and the rest of a value, whose only roots are of integers.
struct power_product {
  std::vector<std::pair<const power_base*, fraction>> powers;
  product_form rest;
};

class base_selection {
 public:
  /// The atom's own radicand as a base, or null if it cannot be written.
  using radicands = std::function<const power_base*(atom_id)>;

  base_selection(workspace& w, factor_table& table, const input_bases& bases, radicands own,
                 bool rational_denominators)
      : w_(w),
        c_(w.field),
        table_(table),
        bases_(bases),
        own_(std::move(own)),
        rational_denominators_(rational_denominators) {}

  /// A short product for the split x, whose denominators are all `allowed` or proved nonzero.
  std::optional<power_product> of(const product_form& x, const nonzero_factors& allowed);

  /// An estimate of the product's cost::leaves, which spares building most candidates.
  double leaves(const power_product& p) const;
  /// Those of its loose polynomials, which no spelling of it can save.
  double fewest_leaves(const power_product& p) const;

 private:
  /// One more power of a base, and what it leaves.
  struct step {
    const power_base* base;
    fraction exponent;
    product_form rest;
    double leaves;
  };

  std::vector<const power_base*> bases_for(atom_id id);
  std::vector<std::pair<fraction, product_form>> powers_holding(const power_base& base,
                                                                const atom_power& root);
  void try_whole_powers(const power_base& base, fraction e, const product_form& rest,
                        const nonzero_factors& allowed, std::optional<step>& best);
  bool has_no_new_pole(const step& s, const nonzero_factors& allowed);
  bool must_stay_split(const power_product& p, const atom_power& sum) const;
  bool merge_two_sums(power_product& p);

  double leaves(const power_base& base, fraction e) const;
  double leaves(const atom_power& f) const;
  double leaves(const element& x) const;
  double leaves(const product_form& x) const;

  workspace& w_;
  context& c_;
  factor_table& table_;
  const input_bases& bases_;
  radicands own_;
  bool rational_denominators_;
};

}  // namespace surd
