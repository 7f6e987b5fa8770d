// Ownership of a FLINT structure that is set up and freed by a pair of functions.
#pragma once

namespace surd {

template <class Struct, auto Init, auto Clear>
class owned {
 public:
  template <class... Arguments>
  explicit owned(Arguments... arguments) {
    Init(&value_, arguments...);
  }
  owned(const owned&) = delete;
  owned& operator=(const owned&) = delete;
  ~owned() { Clear(&value_); }

  operator Struct*() { return &value_; }              // NOLINT(google-explicit-constructor)
  operator const Struct*() const { return &value_; }  // NOLINT(google-explicit-constructor)
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }

 private:
  Struct value_;
};

}  // namespace surd
