// Powers and elementary functions of a + I*b, as their real and imaginary parts.
#pragma once

#include <cstdint>

#include "function/transcendental.h"
#include "ginac/read/workspace.h"

namespace surd {

/// The work of GiNaC building one term, and of the graph taking it in.
constexpr work part_work = 5000;

/// Both are written real, so GiNaC's arithmetic on them is safe.
struct cartesian_ex {
  GiNaC::ex real;
  GiNaC::ex imaginary;

  bool is_real() const { return imaginary.is_zero(); }
  cartesian_ex operator-() const { return {-real, -imaginary}; }
  cartesian_ex scaled(const GiNaC::ex& k) const { return {real * k, imaginary * k}; }
  cartesian_ex conjugate() const { return {real, -imaginary}; }
  cartesian_ex times_i() const { return {-imaginary, real}; }
  GiNaC::ex norm() const { return GiNaC::pow(real, 2) + GiNaC::pow(imaginary, 2); }

  friend cartesian_ex operator+(const cartesian_ex& a, const cartesian_ex& b) {
    return {a.real + b.real, a.imaginary + b.imaginary};
  }
  friend cartesian_ex operator*(const cartesian_ex& a, const cartesian_ex& b) {
    return {a.real * b.real - a.imaginary * b.imaginary,
            a.real * b.imaginary + a.imaginary * b.real};
  }
};

class cartesian_formulas {
 public:
  explicit cartesian_formulas(workspace& w)
      : w_(w), graph_(w.graph), reserve_(w.limit.remaining() / 2) {}

  /// Denested and shortened, as far as it stays written real.
  GiNaC::ex denested(const GiNaC::ex& e);
  cartesian_ex denested(const cartesian_ex& z) { return {denested(z.real), denested(z.imaginary)}; }

  /// For a whole exponent, or a base that is not negative.
  GiNaC::ex real_power(const GiNaC::ex& base, const GiNaC::ex& exponent);
  GiNaC::ex modulus(const cartesian_ex& z);
  /// |z|^(2k).
  GiNaC::ex norm_power(const cartesian_ex& z, fraction k);
  GiNaC::ex argument(const cartesian_ex& z);

  cartesian_ex raised(const cartesian_ex& z, fraction e);
  cartesian_ex raised(const cartesian_ex& z, const cartesian_ex& exponent);
  cartesian_ex whole_power(const cartesian_ex& z, std::int64_t k);
  /// For a function of one argument.
  cartesian_ex applied(transcendental f, const cartesian_ex& z);
  /// Whether f is proved real at the real u.
  bool is_real_at(transcendental f, const GiNaC::ex& u);

 private:
  signs signs_of_part(const GiNaC::ex& e);
  GiNaC::ex real_power(const GiNaC::ex& base, fraction e);
  GiNaC::ex sign_or_one(const GiNaC::ex& u);
  bool is_below_axis(const cartesian_ex& z);
  cartesian_ex cis(const GiNaC::ex& angle);
  cartesian_ex exponential(const cartesian_ex& z);
  cartesian_ex logarithm(const cartesian_ex& z);
  cartesian_ex square_root(const cartesian_ex& z);
  cartesian_ex inverse_call(transcendental f, const cartesian_ex& z);

  workspace& w_;
  expression_graph& graph_;
  work reserve_;  ///< What denesting leaves to the formulas and to the caller.
};

}  // namespace surd
