// The exponents of a base u that may vanish. u^(a-1) is not u^a/u where u is zero, so only
// nonnegative combinations are allowed: u^(a-1) is the generator, and u^a is u times it.
#pragma once

#include <memory>
#include <vector>

#include "function/span.h"

namespace surd {

class exponent_cones {
 public:
  explicit exponent_cones(const tower& atoms) : atoms_(atoms), rays_{{1}} {}

  /// Adds rays, from among the exponents, until each is a nonnegative combination. Returns false if
  /// it finds that they cannot all have positive real parts, as a and -a: then u is not zero.
  bool include(std::vector<quotient> exponents);
  /// An exponent that was included, over the rays.
  combination express(const quotient& exponent) const;
  /// Ray 0 is the exponent 1.
  const quotient& ray(std::size_t i) const { return rays_[i]; }
  /// Whether the rays have a linear relation, as 1, a and 1-a do.
  bool has_dependent_rays() const { return cones_.size() > 1; }

 private:
  /// Independent rays, of which ray 0 is the first.
  struct cone {
    std::vector<std::size_t> rays;
    rational_span span;
  };

  std::unique_ptr<cone> spanned_by(std::vector<std::size_t> rays) const;
  std::optional<combination> find(const quotient& exponent) const;
  bool widen(std::size_t k, const std::vector<quotient>& exponents);

  const tower& atoms_;
  std::vector<quotient> rays_;
  std::vector<std::unique_ptr<cone>> cones_;
};

}  // namespace surd
