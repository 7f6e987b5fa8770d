// The domain of the symbols: the inequalities that cut it out, and what the variables stand for.
#pragma once

#include <string>

#include "field/context.h"

namespace surd {

/// What the variables stand for, which only the reader of expressions knows.
class interpretation {
 public:
  /// The name of the elementary function that the variable calls, "power", or nothing.
  virtual std::string function_of(atom_id variable) = 0;
  /// Of such a call. Empty if they have no values in the tower.
  virtual std::vector<quotient> arguments_of(atom_id variable) = 0;
  /// A function that function_of() can name, at a constant.
  virtual std::optional<quotient> call(const std::string& function, const quotient& constant) = 0;
  virtual quotient pi() = 0;

  /// The symbols that the variable holds, or is.
  virtual const std::vector<atom_id>& symbols_in(atom_id variable) = 0;
  /// Whether values for those determine a ball for it. They do not for an unknown function.
  virtual bool is_computable(atom_id variable) = 0;
  virtual ball value(atom_id variable, valuation& symbols, slong precision) = 0;
  /// Every symbol met so far.
  virtual std::vector<atom_id> symbols() = 0;

 protected:
  ~interpretation() = default;
};

struct cartesian {
  element real;
  element imaginary;
};

class sampler;
class formal_signs;

class domain {
 public:
  interpretation* interpreter = nullptr;  ///< Without it, every variable is a symbol.
  /// What is true of a call, such as exp(u) >= 1 + u.
  std::map<atom_id, std::vector<inequality>> facts;
  /// The variables for the parts of the complex symbols that the assumptions hold.
  std::map<atom_id, cartesian> parts;
  /// Symbols that the assumptions fix in terms of the others.
  std::map<atom_id, element> equations;
  /// Whether the caller's whole question is a sign, so that it may take the whole budget.
  bool thorough = false;
  int proofs = 0;  ///< How many are under way.
  std::optional<atom_id> parameter;
  std::shared_ptr<sampler> samples;
  std::shared_ptr<formal_signs> formal;
};

domain& domain_of(context& c);

/// A real variable that stands for nothing, for use within one step of a proof.
atom_id parameter_of(context& c);

/// Whether a point gives the variable a value of its own: it is a symbol or an unknown function.
bool is_coordinate(context& c, atom_id variable);
/// Those on which x depends, in increasing order.
std::vector<atom_id> coordinates_of(context& c, const element& x);

/// Appends the inequalities which say that x is real with one of these signs.
void append_inequalities(const element& x, signs allowed, std::vector<inequality>& conditions);

/// Restricts the domain to where x is real with a sign in `allowed`. Returns false if that is
/// plainly nowhere.
bool assume(context& c, const quotient& x, signs allowed);

/// The assumptions and facts that bear on the elements, directly or through each other.
std::vector<inequality> conditions_on(context& c, const std::vector<element>& elements);

/// x with the domain's equations applied, inside its roots too. Throws division_by_zero.
quotient on_equations(context& c, const element& x);

/// Runs a step on which a sign hangs. It leaves most of the budget to the rest of the call, and
/// half of what it has to a proof that it is part of.
template <class Step>
bool try_proof(context& c, Step step) {
  domain& d = domain_of(c);
  struct nesting {
    int& depth;
    ~nesting() { --depth; }
  } const level{++d.proofs};
  return c.limit.try_with(d.thorough        ? effort::most
                          : level.depth > 1 ? effort::half
                                            : effort::quarter,
                          step);
}

}  // namespace surd
