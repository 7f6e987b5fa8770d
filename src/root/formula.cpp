// Measures and evaluates formulas.
#include "root/formula.h"

namespace surd {

formula add(const tower& atoms, const formula& a, const formula& b) {
  if (a.is_leaf() && b.is_leaf()) return add(atoms, {a.value, b.value});
  return {formula::kind::sum, {a, b}};
}

formula multiply(const tower& atoms, const formula& a, const formula& b) {
  if (a.is_leaf() && b.is_leaf()) return multiply(atoms, a.value, b.value);
  return {formula::kind::product, {a, b}};
}

dependence depends(const tower& atoms, const formula& f) {
  dependence most = depends(atoms, f.value);
  for (const formula& operand : f.operands) most = std::max(most, depends(atoms, operand));
  return most;
}

ball enclose(context& c, const formula& f, slong precision) {
  if (f.is_leaf()) {
    return c.numbers.of(f.value.num, precision) / c.numbers.of(f.value.den, precision);
  }
  const bool is_power = f.is == formula::kind::power;
  c.limit.charge(100 + ball_work(precision) * (is_power ? 100 : 4));
  if (is_power) return pow(enclose(c, f.operands[0], precision), f.exponent);
  const bool is_sum = f.is == formula::kind::sum;
  ball total(is_sum ? 0 : 1, precision);
  for (const formula& operand : f.operands) {
    const ball z = enclose(c, operand, precision);
    total = is_sum ? std::move(total) + z : std::move(total) * z;
  }
  return total;
}

quotient value_of(context& c, const formula& f) {
  if (f.is_leaf()) return f.value;
  if (f.is == formula::kind::power) return power(c, value_of(c, f.operands[0]), f.exponent);
  const bool is_sum = f.is == formula::kind::sum;
  quotient total{is_sum ? 0 : 1};
  for (const formula& operand : f.operands) {
    const quotient x = value_of(c, operand);
    total = is_sum ? add(c.atoms, {total, x}) : multiply(c.atoms, total, x);
  }
  return total;
}

}  // namespace surd
