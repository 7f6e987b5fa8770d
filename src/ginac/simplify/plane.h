// Powers and elementary functions of a + I*b, as their real and imaginary parts.
#pragma once

#include <cstdint>

#include "function/transcendental.h"
#include "ginac/convert/workspace.h"

namespace surd {

/// The work of GiNaC building one term, and of the graph taking it in.
constexpr work part_work = 5000;

/// Both are written real, so GiNaC's arithmetic on them is safe.
struct planar {
  GiNaC::ex real;
  GiNaC::ex imaginary;

  bool is_real() const { return imaginary.is_zero(); }
  planar operator-() const { return {-real, -imaginary}; }
  planar scaled(const GiNaC::ex& k) const { return {real * k, imaginary * k}; }
  planar conjugate() const { return {real, -imaginary}; }
  planar times_i() const { return {-imaginary, real}; }
  GiNaC::ex norm() const { return GiNaC::pow(real, 2) + GiNaC::pow(imaginary, 2); }

  friend planar operator+(const planar& a, const planar& b) {
    return {a.real + b.real, a.imaginary + b.imaginary};
  }
  friend planar operator*(const planar& a, const planar& b) {
    return {a.real * b.real - a.imaginary * b.imaginary,
            a.real * b.imaginary + a.imaginary * b.real};
  }
};

class plane {
 public:
  explicit plane(workspace& w) : w_(w), graph_(w.graph), reserve_(w.limit.remaining() / 2) {}

  /// Denested and shortened, as far as it stays written real.
  GiNaC::ex tidy(const GiNaC::ex& e);
  planar tidy(const planar& z) { return {tidy(z.real), tidy(z.imaginary)}; }

  /// For a whole exponent, or a base that is not negative.
  GiNaC::ex real_power(const GiNaC::ex& base, const GiNaC::ex& exponent);
  GiNaC::ex length(const planar& z);
  /// |z|^(2k).
  GiNaC::ex norm_power(const planar& z, fraction k);
  GiNaC::ex argument(const planar& z);

  planar raised(const planar& z, fraction e);
  planar raised(const planar& z, const planar& exponent);
  planar whole_power(const planar& z, std::int64_t k);
  /// For a function of one argument.
  planar applied(transcendental f, const planar& z);
  /// Whether f is proved real at the real u.
  bool is_real_at(transcendental f, const GiNaC::ex& u);

 private:
  signs signs_of_part(const GiNaC::ex& e);
  GiNaC::ex real_power(const GiNaC::ex& base, fraction e);
  GiNaC::ex side(const GiNaC::ex& u);
  bool is_below_axis(const planar& z);
  planar turn(const GiNaC::ex& angle);
  planar exponential(const planar& z);
  planar logarithm(const planar& z);
  planar square_root(const planar& z);
  planar inverse_call(transcendental f, const planar& z);

  workspace& w_;
  expression_graph& graph_;
  work reserve_;  ///< What tidying leaves to the formulas and to the caller.
};

}  // namespace surd
