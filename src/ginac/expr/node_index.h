// Node numbers filed under hashes in one flat array. A graph of 10^5 nodes spends most of its time
// on cache misses, and the standard hash tables add several for each look-up.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace surd {

using node_id = std::uint32_t;

class node_index {
 public:
  /// The first node under this well-mixed hash that `matches`.
  template <class Matches>
  std::optional<node_id> find(std::uint64_t hash, Matches matches) const {
    for (std::size_t at = hash & mask(); slots_[at].used; at = (at + 1) & mask()) {
      if (slots_[at].hash == hash && matches(slots_[at].id)) return slots_[at].id;
    }
    return std::nullopt;
  }

  void insert(std::uint64_t hash, node_id id) {
    if (3 * ++count_ > 2 * slots_.size()) {
      std::vector<slot> old(2 * slots_.size());
      old.swap(slots_);
      for (const slot& s : old) {
        if (s.used) place(s);
      }
    }
    place({hash, id, true});
  }

 private:
  struct slot {
    std::uint64_t hash = 0;
    node_id id = 0;
    bool used = false;
  };

  std::size_t mask() const { return slots_.size() - 1; }
  void place(const slot& s) {
    std::size_t at = s.hash & mask();
    while (slots_[at].used) at = (at + 1) & mask();
    slots_[at] = s;
  }

  std::vector<slot> slots_ = std::vector<slot>(64);
  std::size_t count_ = 0;
};

}  // namespace surd
