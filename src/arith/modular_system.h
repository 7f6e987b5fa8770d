// Linear algebra modulo a small prime.
#pragma once

#include <vector>

#include "arith/flint.h"

namespace surd {

/// A linear system over the field with p elements that grows by one equation at a time.
class modular_system {
 public:
  enum class effect { new_pivot, redundant, inconsistent };

  modular_system(ulong p, std::size_t unknowns) : p_(p), pivots_(unknowns) {}
  /// The coefficients, then the right-hand side.
  effect add(std::vector<ulong> equation);
  /// The solution whose free unknowns are zero.
  std::vector<ulong> solution() const;
  bool is_free(std::size_t unknown) const { return pivots_[unknown].empty(); }
  /// The solution of a homogeneous system in which this free unknown is 1 and the others are zero.
  /// It involves no later unknown.
  std::vector<ulong> solution_for(std::size_t unknown) const;

 private:
  std::vector<ulong> completed(std::vector<ulong> x) const;

  ulong p_;
  std::vector<std::vector<ulong>> pivots_;
};

}  // namespace surd
