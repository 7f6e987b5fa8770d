// Values as products of powers of sums. Nothing is expanded until terms are added, and then only
// what they do not share, so (a+b*sqrt(x))^15 costs no more than its base.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "field/polynomials.h"
#include "induction.h"

namespace surd {

/// A sum's place in a factor_table.
using sum_id = atom_id;

struct product_form {
  element coefficient = 1;  ///< A rational.
  /// A variable has any whole exponent. A root's lies between 0 and 1, and its whole powers are
  /// among the other factors.
  monomial atoms;
  monomial sums;  ///< Whole powers of the sums of a table.

  bool is_zero() const { return coefficient.is_zero(); }
  static product_form of_sum(sum_id id, fraction k = 1) { return {1, {}, {{id, k}}}; }
  friend bool operator==(const product_form&, const product_form&) = default;
};

/// The sums of one call, each primitive and kept once, and the arithmetic of their products.
/// Every denominator of a result is a factor of something that was inverted.
class factor_table {
 public:
  explicit factor_table(context& c) : c_(c) {}

  context& ring() const { return c_; }
  const element& operator[](sum_id id) const { return sums_[id]; }

  /// Applies the relations among the roots. Throws division_by_zero.
  product_form of(const quotient& x);
  quotient expanded(const product_form& x) const;

  product_form multiply(const product_form& a, const product_form& b);
  product_form divide(const product_form& a, const product_form& b) {
    return multiply(a, power(b, -1));
  }
  /// Throws division_by_zero.
  product_form power(const product_form& x, std::int64_t k);
  product_form add(const std::vector<product_form>& terms);

  /// x with its sums factored, as far as that is cheap.
  product_form split(const product_form& x);
  /// The split radicand of a root.
  const product_form& radicand(atom_id root);

  int depth(const product_form& x) const;
  dependence depends(const product_form& x) const;

 private:
  product_form of_reduced(const element& x);
  product_form carried(product_form x);
  element expanded(const monomial& atoms, const monomial& sums) const;
  const product_form& factors_of(sum_id id);
  product_form find_factors(sum_id id);
  product_form product_of(const factorization& found);

  context& c_;
  std::deque<element> sums_;
  std::unordered_map<element, sum_id, element_hash> places_;
  std::map<sum_id, product_form> factors_;
  std::map<atom_id, product_form> radicands_;
  std::vector<atom_id> spare_variables_;
};

}  // namespace surd
