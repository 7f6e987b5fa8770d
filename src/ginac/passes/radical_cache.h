// What a pass remembers between calls. Only finished answers enter it, so an exception in the
// middle of a call leaves it right.
#pragma once

#include <ginac/ginac.h>

#include <unordered_map>

#include "ginac/expr/node.h"

namespace surd {

class radical_cache {
 public:
  static constexpr std::size_t capacity = 4096;

  /// GiNaC's hashes repeat along a long chain of roots, which would make look-ups slow. And it
  /// holds 0.5 equal to 1/2.
  static bool admits(const node& n) {
    return n.is_root && n.exact && !n.has_float && !n.has_symbol && n.cost.depth <= 12;
  }

  const GiNaC::ex* find(const GiNaC::ex& radical) const {
    const auto known = answers_.find(radical);
    return known == answers_.end() ? nullptr : &known->second;
  }

  /// A full cache starts again from nothing.
  void store(const GiNaC::ex& radical, const GiNaC::ex& answer) {
    if (answers_.size() == capacity) answers_.clear();
    answers_.emplace(radical, answer);
  }

  std::size_t size() const { return answers_.size(); }

 private:
  std::unordered_map<GiNaC::ex, GiNaC::ex> answers_;
};

}  // namespace surd
