// Exponentials over a basis (Caviness and Fateman §2). exp(u+v) = exp(u)*exp(v) for all complex
// values, so a basis of the exponents over the rationals, scaled until all are whole multiples,
// makes every exponential a monomial. A multiple of a logarithm gives a root instead.
#pragma once

#include <map>
#include <vector>

#include "function/exponent_cones.h"
#include "function/identities.h"
#include "function/inverse.h"
#include "function/span.h"

namespace surd {

/// The variables that stand for exp(b).
enum class chart {
  circular,     ///< cos(b/I) + I*sin(b/I)
  exponential,  ///< exp(b)
  hyperbolic    ///< cosh(b) + sinh(b)
};

struct generator {
  quotient exponent;
  chart kind = chart::exponential;
  /// If there are any, the exponent is their sum, and the generator needs no variable.
  std::vector<log_term> logarithms = {};
  /// Its exponential is `base`, but a root of that is to be a variable.
  std::optional<quotient> base = {};
  /// For a power of a base that may vanish, the variable for the logarithm of that base.
  std::optional<atom_id> singular = {};
  /// The variables stand for exp(exponent / divisor).
  std::int64_t divisor = 1;
  quotient value = {};
  quotient inverse = {};

  bool is_named() const { return !logarithms.empty() || !value.num.is_zero(); }
};

class exponential_basis {
 public:
  /// `divisors` has those that an earlier reading found to be needed, by generator.
  exponential_basis(context& c, identities& ring, std::map<std::size_t, std::int64_t>& divisors)
      : c_(c), ring_(ring), span_(c.atoms), divisors_(divisors) {}

  std::size_t size() const { return generators_.size(); }
  const generator& operator[](std::size_t i) const { return generators_[i]; }

  /// For an exponent of one term that holds a new variable.
  void add_logarithm(generator g);
  /// The exponent over the generators, which are extended as needed. With `termwise`, each term
  /// enters alone, so that the basis does not depend on how the input grouped them.
  combination enter(const quotient& exponent, chart kind, bool termwise);
  /// Announces the exponents of a base that may vanish, whose logarithm is this variable. Returns
  /// false if the powers cannot all have a value where it does.
  bool expect_powers(atom_id logarithm, std::vector<quotient> exponents);
  /// exponent * logarithm, for one of those, with no negative coefficient.
  combination enter_power(atom_id logarithm, const quotient& exponent);
  /// Whether a relation among such powers is missing, as u^a * u^(1-a) = u is.
  bool has_dependent_powers() const;
  /// Asks that exp(exponent / n) be a monomial, for generator i.
  void require_root(std::size_t i, std::int64_t n);
  /// Whether a generator was asked for a finer root after it had its variables.
  bool is_stale() const { return stale_; }

  /// The exponent of generator i's variables.
  quotient step(std::size_t i) const;
  void name(std::size_t i, atom_id exponential);
  void name(std::size_t i, atom_id sine, atom_id cosine);

  /// exp(sign * exponent), once all its generators are named.
  quotient exp(const combination& exponent, int sign = 1) const;
  /// sin, cos or tan of exponent / I, or another function of the exponent itself.
  quotient apply(transcendental f, const combination& exponent) const;

 private:
  struct vanishing_base {
    exponent_cones exponents;
    std::map<std::size_t, std::size_t> generators;  ///< By ray.
  };

  std::size_t add(generator g);
  combination enter_whole(const quotient& exponent, chart kind, bool termwise);
  quotient power_of(const generator& g, fraction q) const;

  context& c_;
  identities& ring_;
  rational_span span_;
  std::vector<generator> generators_;
  std::set<monomial, monomial_order> logarithm_terms_;
  std::map<atom_id, vanishing_base> vanishing_;  ///< By logarithm.
  std::map<std::size_t, fraction> largest_multiples_;
  std::map<std::size_t, std::int64_t>& divisors_;
  bool stale_ = false;
};

}  // namespace surd
