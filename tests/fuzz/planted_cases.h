// Random cases with a planted relation, or with a trap that is a relation only on some domains.
#pragma once

#include "fuzz/cases.h"
#include "support/random.h"

namespace fuzz {

struct planted_case : test_case {
  /// Two spellings. The input is built from them.
  GiNaC::ex left;
  GiNaC::ex right;
  /// They are equal for all complex values.
  bool is_identity = false;
  /// radical_is_zero must then say so. Otherwise it must only not deny it.
  bool demands_proof = true;
};

/// Exponentials, logarithms and trigonometry.
planted_case make_call_case(std::uint64_t seed);
planted_case make_derivative_case(std::uint64_t seed);
planted_case make_integral_case(std::uint64_t seed);
planted_case make_power_case(std::uint64_t seed);
planted_case make_many_variable_case(std::uint64_t seed);

/// Two formulas, as text.
struct law {
  const char* left;
  const char* right;
};

enum class call_domain { constant, complex, real, positive, negative, above_one, unit_interval };

/// Adds x and y. The points are real, imaginary and complex, inside and outside the unit circle, as
/// far as the domain allows. So arguments lie on each function's cuts as well as off them.
void add_symbols(planted_case& c, support::random_source& random, call_domain where);

/// Builds the input from the two sides and `other`, mostly with a radical.
void hide(planted_case& c, support::random_source& random, const GiNaC::ex& other);

/// Draws until GiNaC can build the case.
void plant_without_pole(planted_case& c, support::random_source& random,
                        void (*plant)(planted_case&, support::random_source&));

}  // namespace fuzz
