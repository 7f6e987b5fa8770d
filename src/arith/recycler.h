// Keeps a thread's small freed blocks for its next allocations. Monomials and sums are made and
// dropped by the thousand, and malloc would take a quarter of a small call.
#pragma once

#include <array>
#include <cstddef>
#include <new>
#include <type_traits>
#include <utility>

namespace surd {

/// Every block comes from operator new, so any thread may take one back.
class recycler {
 public:
  static constexpr std::size_t largest = 1024;  ///< In bytes.

  void* take(std::size_t bytes) {
    if (bytes > largest) return ::operator new(bytes);
    free_list& s = lists_[size_class(bytes)];
    if (s.first == nullptr) return ::operator new(size_class(bytes) * step);
    --s.count;
    return std::exchange(s.first, s.first->next);
  }

  void give(void* memory, std::size_t bytes) {
    if (bytes > largest || lists_[size_class(bytes)].count >= room_) {
      return ::operator delete(memory);
    }
    free_list& s = lists_[size_class(bytes)];
    ++s.count;
    s.first = new (memory) block{s.first};
  }

  /// Starts keeping blocks. The thread must close() before it ends.
  void open();
  void close();

 private:
  struct block {
    block* next;
  };
  struct free_list {
    block* first = nullptr;
    std::size_t count = 0;
  };

  static constexpr std::size_t step = 16;
  static constexpr std::size_t size_class(std::size_t bytes) { return (bytes + step - 1) / step; }

  std::array<free_list, largest / step + 1> lists_{};
  std::size_t room_ = 0;
};

extern constinit thread_local recycler spare_blocks;

/// A type of ours derives its std::allocator from this, so that its vectors stay plain vectors.
template <class T>
struct recycling {
  using value_type = T;
  using size_type = std::size_t;
  using difference_type = std::ptrdiff_t;
  using propagate_on_container_move_assignment = std::true_type;
  using is_always_equal = std::true_type;

  constexpr recycling() = default;
  template <class Other>
  constexpr explicit recycling(const Other& /*allocator*/) {}

  T* allocate(std::size_t n) { return static_cast<T*>(spare_blocks.take(n * sizeof(T))); }
  void deallocate(T* memory, std::size_t n) { spare_blocks.give(memory, n * sizeof(T)); }
  friend bool operator==(const recycling&, const recycling&) = default;
};

}  // namespace surd
