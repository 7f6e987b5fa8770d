// Values for the variables: exact ones, balls, and seeded ones for whatever has been given none.
#pragma once

#include "arith/real_roots.h"
#include "field/context.h"

namespace surd {

using exact_coordinates = std::map<atom_id, real_algebraic>;

class point final : public valuation {
 public:
  explicit point(context& c, int seed = 0) : c_(&c), seed_(seed) {}

  void set(atom_id variable, real_algebraic value);
  void set(atom_id variable, ball value);
  void erase(atom_id variable);
  /// Takes the value that the variable has been given in `other`, or none.
  void take(atom_id variable, const point& other);
  void reseed(int seed) { seed_ = seed; }
  const exact_coordinates& exact() const { return exact_; }

  ball value(atom_id variable, slong precision) override;
  const real_algebraic* exactly(atom_id variable) const override;

  ball of(const element& x, slong precision);

 private:
  context* c_;
  int seed_;
  exact_coordinates exact_;
  std::map<atom_id, ball> balls_;
};

/// An exact number with one of these signs. Later seeds give a wider range of sizes. It lies off
/// both axes if it may, except for two seeds in eight, since the cuts are on the real one.
ball seeded_number(atom_id variable, int seed, signs allowed);

/// The signs that the ball leaves possible, with `nonreal` unless it is exactly real.
signs signs_of(const ball& z);

}  // namespace surd
