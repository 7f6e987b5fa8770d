// The generators of a tower. Each kind is a type, which holds what only that kind needs.
#pragma once

#include <functional>
#include <string>
#include <variant>

#include "arith/ball.h"
#include "field/element.h"
#include "field/signs.h"

namespace surd {

/// What the value of an element depends on.
enum class dependence {
  algebraic,  ///< Nothing: rationals and roots alone.
  numeric,    ///< Variables with known values, such as Pi.
  symbolic    ///< Free variables.
};

/// A symbol, a constant such as Pi, or a call.
struct variable_atom {
  std::string rank;  ///< Orders variables whichever way the input was spelled.
  std::function<ball(slong precision)> value;  ///< If it holds no symbol.
  bool hides_root = false;                     ///< It is the modulus or conjugate of a radical.
};

/// A variable for 1/of, so that a radicand can hold a denominator of unknown argument.
struct reciprocal_atom {
  element of;
  std::string rank;
};

/// The roots of -1, or of an integer of the coprime base.
struct integer_atom {
  bool prime = false;    ///< Proved so.
  bool retired = false;  ///< It has since been split. Still valid, no longer independent.
};

/// The roots of a polynomial or of a sum of radicals.
struct radical_atom {
  bool retired = false;  ///< As for an integer.
};

/// The roots of the square of a real element, which are the powers of its modulus.
struct modulus_atom {
  element of;
};

struct atom {
  std::variant<variable_atom, reciprocal_atom, integer_atom, radical_atom, modulus_atom> kind;
  element radicand;  ///< With whole coefficients. Zero for the two kinds of variable.
  int depth = 0;     ///< One more than the radicand's.
  dependence depends = dependence::algebraic;
  signs sign;  ///< Of the variable, or of the radicand's fractional powers.

  template <class Kind>
  bool is() const {
    return std::holds_alternative<Kind>(kind);
  }
  /// Null for another kind.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&kind);
  }

  /// Its exponents are whole.
  bool is_variable() const { return depth == 0; }
  /// A root whose radicand holds other atoms.
  bool is_compound() const { return is<radical_atom>() || is<modulus_atom>(); }
  bool is_prime() const { return is<integer_atom>() && as<integer_atom>()->prime; }
  bool is_retired() const {
    return is<integer_atom>() ? as<integer_atom>()->retired
                              : is<radical_atom>() && as<radical_atom>()->retired;
  }
  /// Of a variable.
  const std::string& rank() const {
    return is<reciprocal_atom>() ? as<reciprocal_atom>()->rank : std::get<variable_atom>(kind).rank;
  }
  /// Of an integer atom.
  const integer& base() const { return radicand.leading().coefficient; }
};

}  // namespace surd
