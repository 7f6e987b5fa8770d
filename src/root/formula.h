// A way to write a value, with the ring's elements for leaves. The ring keeps only normal forms,
// and those of Ferrari's or Gauss's nested roots are far longer and costlier than their formulas.
#pragma once

#include <vector>

#include "induction.h"

namespace surd {

struct formula {
  enum class kind { leaf, sum, product, power };

  formula(quotient x = {}) : value(std::move(x)) {}  // NOLINT(google-explicit-constructor)
  formula(kind operation, std::vector<formula> parts, fraction e = 1)
      : is(operation), operands(std::move(parts)), exponent(e) {}

  bool is_leaf() const { return is == kind::leaf; }
  friend bool operator==(const formula&, const formula&) = default;

  kind is = kind::leaf;
  quotient value;  ///< Of a leaf.
  std::vector<formula> operands;
  fraction exponent;  ///< Of a power, which is the principal one.
};

/// Two leaves give a leaf.
formula add(const tower& atoms, const formula& a, const formula& b);
formula multiply(const tower& atoms, const formula& a, const formula& b);
inline formula pow(formula base, fraction e) {
  return {formula::kind::power, {std::move(base)}, e};
}

dependence depends(const tower& atoms, const formula& f);

ball enclose(context& c, const formula& f, slong precision);
quotient value_of(context& c, const formula& f);

}  // namespace surd
