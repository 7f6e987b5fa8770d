// A subexpression, with what is known of it from its operands alone.
#pragma once

#include <ginac/ginac.h>

#include <optional>
#include <vector>

#include "arith/fraction.h"
#include "arith/stable_vector.h"
#include "ginac/expr/cost.h"
#include "ginac/expr/node_index.h"

namespace surd {

struct node {
  enum class kind {
    number,
    sum,
    product,
    power,   ///< With a rational exponent, which is its second child.
    opaque,  ///< A symbol, a constant, a function, or any other commuting scalar.
    foreign  ///< A list, a matrix, a relation, a series, an indexed or non-commuting object.
  };

  node_id id = 0;
  GiNaC::ex expression;  ///< It may differ from the children by a sign that GiNaC has moved.
  kind is = kind::opaque;
  /// Those of a sum, a product, a list or a matrix are in the structural order, numbers first.
  /// Of an integral: its limits, and then the free symbols of its integrand. No walk enters the
  /// integrand, where the bound variable is another symbol than outside.
  std::vector<node_id> children;
  std::optional<fraction> exponent;  ///< Of a power, unless it is too large.
  bool is_root = false;

  bool exact = true;  ///< It has a value in a tower: no float or foreign object in its arithmetic.
  bool is_algebraic = true;  ///< Built of numbers by arithmetic, abs and conjugate.
  bool has_radical = false;
  bool has_part_function = false;  ///< abs, real_part and their kin.
  bool has_call = false;  ///< Any other function, or a power whose exponent is not rational.
  bool has_symbol = false;
  bool has_sum = false;
  bool has_denominator = false;  ///< In its arithmetic.
  bool has_imaginary = false;
  bool has_negative_surd = false;  ///< A root of a negative number.
  bool has_float = false;
  bool has_derivative = false;  ///< Of an unknown function.
  bool has_integral = false;
  /// Its arithmetic holds something whose powers GiNaC evaluates to another value.
  bool unsafe_to_raise = false;
  std::uint32_t head = 0;  ///< The place of its name in the store, unless it is arithmetic.
  /// The first number in it, apart from its own coefficient. It settles most comparisons at once.
  double first_number = 0;
  surd::cost cost;
  std::uint64_t fingerprint = 0;  ///< See fingerprint.h.

  /// With any exponent.
  bool is_power() const {
    return is == kind::power ||
           (is == kind::opaque && GiNaC::is_exactly_a<GiNaC::power>(expression));
  }
  bool is_integral() const { return has_integral && GiNaC::is_a<GiNaC::integral>(expression); }
  /// GiNaC takes I*sqrt(2) for positive, and tells of f' what it knows of f.
  bool misleads_info() const { return has_imaginary || has_derivative; }
  bool is_abs_or_conjugate() const {
    return is_ex_the_function(expression, GiNaC::abs) ||
           is_ex_the_function(expression, GiNaC::conjugate_function);
  }
  /// Built of rationals, I and roots alone.
  bool is_radical_constant() const { return exact && is_algebraic && !has_part_function; }
  /// For denest, the part functions count as radicals.
  bool needs_denesting() const { return has_radical || has_part_function; }
  bool is_arithmetic() const { return is < kind::opaque; }
  /// Of a power. Throws limit_reached if it is too large.
  fraction small_exponent() const {
    if (!exponent) exponent_too_large();
    return *exponent;
  }
  const GiNaC::numeric& number() const { return GiNaC::ex_to<GiNaC::numeric>(expression); }
};

/// A value for each node, unset until it is assigned.
template <class T>
class node_table {
 public:
  bool has(node_id id) const {
    const std::size_t page = id / page_size;
    return page < pages_.size() && pages_[page] != 0 && places_[slot(id)] != 0;
  }
  /// References stay valid.
  const T& operator[](node_id id) const { return values_[places_[slot(id)] - 1]; }
  const T& set(node_id id, T value) {
    const std::size_t page = id / page_size;
    if (page >= pages_.size()) pages_.resize(page + 1);
    if (pages_[page] == 0) {
      places_.resize(places_.size() + page_size);
      pages_[page] = static_cast<std::uint32_t>(places_.size());
    }
    const T& stored = values_.push_back(std::move(value));
    places_[slot(id)] = static_cast<std::uint32_t>(values_.size());
    return stored;
  }

 private:
  /// In pages, so that a walk over a few nodes of a large graph costs little.
  static constexpr std::size_t page_size = 64;
  std::size_t slot(node_id id) const { return pages_[id / page_size] - page_size + id % page_size; }

  stable_vector<T> values_;
  /// Where each page ends among the places, or 0.
  std::vector<std::uint32_t, recycling<std::uint32_t>> pages_;
  /// One past each value's place, or 0.
  std::vector<std::uint32_t, recycling<std::uint32_t>> places_;
};

}  // namespace surd
