// Gaussian elimination, an equation at a time.
#include "arith/modular_system.h"

namespace surd {

modular_system::effect modular_system::add(std::vector<ulong> equation) {
  for (std::size_t i = 0; i < pivots_.size(); ++i) {
    const ulong lead = equation[i];
    if (lead == 0) continue;
    if (pivots_[i].empty()) {
      const ulong inverse = n_invmod(lead, p_);
      for (ulong& entry : equation) entry = entry * inverse % p_;
      pivots_[i] = std::move(equation);
      return effect::new_pivot;
    }
    for (std::size_t j = i; j < equation.size(); ++j) {
      equation[j] = (equation[j] + (p_ - lead) * pivots_[i][j]) % p_;
    }
  }
  return equation.back() == 0 ? effect::redundant : effect::inconsistent;
}

std::vector<ulong> modular_system::solution() const {
  return completed(std::vector<ulong>(pivots_.size()));
}

std::vector<ulong> modular_system::solution_for(std::size_t unknown) const {
  std::vector<ulong> x(pivots_.size());
  x[unknown] = 1;
  return completed(std::move(x));
}

std::vector<ulong> modular_system::completed(std::vector<ulong> x) const {
  for (std::size_t i = x.size(); i-- > 0;) {
    if (pivots_[i].empty()) continue;
    x[i] = pivots_[i].back();
    for (std::size_t j = i + 1; j < x.size(); ++j) x[i] = (x[i] + (p_ - pivots_[i][j]) * x[j]) % p_;
  }
  return x;
}

}  // namespace surd
