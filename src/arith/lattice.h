// Integer relations among complex numbers, by lattice reduction, and among integer vectors.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "arith/ball.h"
#include "arith/budget.h"
#include "arith/integer.h"

namespace surd {

using integer_vector = std::vector<integer>;

/// Some numbers, at the working precision asked for.
using number_source = std::function<std::vector<ball>(slong precision)>;

struct relation_search {
  number_source numbers;
  /// Decides a candidate exactly. The search ends at the first that passes.
  std::function<bool(const integer_vector&)> accept;
  /// A guess at the length of the coefficients, and a length past which to give up.
  slong expected_bits = 0;
  slong most_bits = 0;
};

/// Looks for c with sum(c[i] * numbers[i]) = 0. Returns whether one was accepted.
bool find_relation(const relation_search& search, budget& limit);

/// A basis of the relations among the numbers whose coefficients have up to about this many bits.
/// It rests on digits, not on a proof. The numbers may all be zero.
std::vector<integer_vector> short_relations(const number_source& numbers, slong most_bits,
                                            budget& limit);

/// A basis of the c with sum(c[i] * vectors[i]) = 0. The vectors have one length.
std::vector<integer_vector> dependencies(const std::vector<integer_vector>& vectors, budget& limit);

}  // namespace surd
