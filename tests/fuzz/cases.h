// Random expressions, each with a domain and some points in it.
#pragma once

#include <ginac/ginac.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/evaluator.h"

namespace fuzz {

struct test_case {
  GiNaC::ex input;
  GiNaC::lst symbols;
  GiNaC::lst assumptions;
  /// Never empty: a constant has one point without coordinates.
  std::vector<support::point> points;
  /// Where radcan must keep the value, if such a point is known.
  std::optional<support::point> formal_point;
  /// Small, so that the hard cases exercise the limits and do not take most of the time.
  unsigned long long budget = 5000000;
  bool all_positive = false;
  bool formal_logs = false;
  bool squarefree = false;
  bool rationalized = false;
  bool combined = false;
};

using symbol_names = std::pair<std::string, std::string>;

/// The same case in every run, but over fresh symbols, which GiNaC orders anew.
test_case make_case(std::uint64_t seed, const symbol_names& names = {"x", "y"});

/// A small expression over the case's symbols.
GiNaC::ex another_input(const test_case& c, std::uint64_t seed);

bool has_float(const GiNaC::ex& e);

}  // namespace fuzz
