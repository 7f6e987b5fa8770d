// A vector whose elements never move. std::deque would allocate while it is empty, and divide at
// each access.
#pragma once

#include <bit>
#include <cstddef>
#include <utility>
#include <vector>

#include "arith/recycler.h"

namespace surd {

template <class T>
class stable_vector {
 public:
  std::size_t size() const { return size_; }
  const T& operator[](std::size_t i) const { return blocks_[i / block_size][i % block_size].item; }
  T& operator[](std::size_t i) { return blocks_[i / block_size][i % block_size].item; }

  T& push_back(T value) {
    if (size_ / block_size == blocks_.size()) {
      block next;
      next.reserve(block_size);
      blocks_.push_back(std::move(next));
    }
    ++size_;
    return blocks_.back().emplace_back(std::move(value)).item;
  }

 private:
  struct slot {  // Keeps std::vector<bool> from packing its elements.
    explicit slot(T&& value) : item(std::move(value)) {}
    T item;
  };
  /// A power of two, and small enough for the recycler.
  static constexpr std::size_t block_size = std::bit_floor(recycler::largest / sizeof(T));
  using block = std::vector<slot, recycling<slot>>;

  std::vector<block, recycling<block>> blocks_;
  std::size_t size_ = 0;
};

}  // namespace surd
