// Random choices that depend on the seed alone, which the standard distributions do not promise.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>

namespace support {

class random_source {
 public:
  explicit random_source(std::uint64_t seed) : engine_(seed) {}

  /// Both ends are included.
  int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
  bool one_in(int n) { return between(1, n) == 1; }
  int nonzero(int bound) {
    const int size = between(1, bound);
    return one_in(2) ? size : -size;
  }
  template <class T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[engine_() % choices.size()];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace support
