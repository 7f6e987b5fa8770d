// What every public function promises, checked on one case.
#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace fuzz {

struct tally {
  std::map<std::string, long> failures;
  /// What is no failure: limits reached, poles, gains in depth.
  std::map<std::string, long> events;
};

/// Prints a line for each broken promise.
void check_case(std::uint64_t seed, tally& counts);

/// The input and every function's answer, in a text that must be the same in every run.
std::string transcript(std::uint64_t seed);

}  // namespace fuzz
