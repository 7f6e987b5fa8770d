// The roots of a polynomial, by radicals.
#pragma once

#include "function/identities.h"
#include "solve/binomials.h"
#include "solve/factors.h"

namespace surd {

class solver {
 public:
  /// `relations` are those among the variables of the coefficients, if there are any.
  explicit solver(const polynomial_ring& ring, const identities* relations = nullptr)
      : ring_(ring), c_(ring.field()), relations_(relations) {}

  /// All roots of a monic f, with multiplicity, or nothing.
  std::optional<root_list> roots_of(const ring_polynomial& f);
  /// The factor at which the last roots_of() failed.
  const ring_polynomial& unsolved() const { return unsolved_; }

 private:
  using method = std::function<std::optional<root_list>(const ring_polynomial&)>;

  static std::optional<root_list> over_factors(const ring_factors& factors, const method& solve);
  std::optional<root_list> over_field(const ring_polynomial& f, const monomial_group& field);
  std::optional<root_list> by_shape(const ring_polynomial& f);
  std::optional<root_list> as_composition(const ring_polynomial& f, std::size_t inner_degree);
  std::optional<root_list> as_reciprocal(const ring_polynomial& f, const quotient& product);
  root_list as_binomial(const ring_polynomial& f, const formula& value = {});
  root_list by_cardano(const ring_polynomial& f);
  root_list by_ferrari(const ring_polynomial& f);
  formula radicand(formula x) const;
  formula resolvent_root(const ring_polynomial& resolvent);
  ring_factors field_factors(const ring_polynomial& f, const monomial_group& field);

  const polynomial_ring& ring_;
  context& c_;
  const identities* relations_;
  ring_polynomial unsolved_;
};

}  // namespace surd
