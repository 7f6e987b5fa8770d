// What a pass remembers between calls. Only finished answers enter it, so an exception in the
// middle of a call leaves it right.
#pragma once

#include <ginac/ginac.h>

#include <optional>
#include <unordered_map>

namespace surd {

class radical_cache {
 public:
  static constexpr std::size_t capacity = 4096;
  /// GiNaC's hashes repeat along a long chain of roots, which would make look-ups slow.
  static constexpr int deepest = 12;

  std::optional<GiNaC::ex> find(const GiNaC::ex& radical) const {
    const auto found = answers_.find(radical);
    return found == answers_.end() ? std::nullopt : std::optional(found->second);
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
