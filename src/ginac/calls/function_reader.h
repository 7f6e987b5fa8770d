// The visitor that reads into the tower with the relations among their calls: exponentials,
// symbolic powers, logarithms, and the circular and hyperbolic functions with their inverses. Every
// value is the principal one, unless the workspace takes the formal branch.
#pragma once

#include <memory>
#include <set>

#include "ginac/calls/call_survey.h"
#include "ginac/calls/generator_namer.h"

namespace surd {

class function_reader : private quotient_visitor<function_reader> {
 public:
  /// Chooses a basis for all calls under `top`. Throws limit_reached and division_by_zero.
  function_reader(workspace& w, node_id top, function_rules rules);
  function_reader(const function_reader&) = delete;
  function_reader& operator=(const function_reader&) = delete;

  /// The value of an exact node under `top`, not yet reduced.
  const quotient& value(node_id id) { return (*this)(id); }
  quotient reduced_value(node_id id) { return ring().reduced(value(id)); }
  const identities& ring() const { return state_->ring; }
  const exponential_basis& basis() const { return state_->basis; }
  const generator_namer& names() const { return state_->names; }
  const logarithm_reader& logarithms() const { return state_->logs; }
  const call_survey& calls() const { return calls_; }

  /// Whether some call is more than a variable of its own.
  bool found_relation();
  /// Whether a sine or its kin has been read as radicals.
  bool used_algebraic_value() const { return state_->used_algebraic_value; }

 private:
  /// What is thrown away when the basis turns out too coarse.
  struct state {
    state(workspace& w, const function_rules& rules, std::map<std::size_t, std::int64_t>& divisors,
          vanishing_bases& bases)
        : ring(w.field),
          basis(w.field, ring, divisors),
          logs(w, rules, ring, basis, bases),
          names(w, rules, logs) {}

    identities ring;
    exponential_basis basis;
    logarithm_reader logs;
    generator_namer names;
    bool shares_angle = false;  ///< The argument of a sine or its kin is not a new generator.
    bool used_algebraic_value = false;
    node_table<quotient> base_logarithms;  ///< Of the symbolic powers.
    std::vector<std::pair<quotient, atom_id>> kept_radicands;
    /// For each function or derivative, its calls and their arguments.
    std::map<callee, std::vector<std::pair<node_id, std::vector<quotient>>>> other_calls;
  };

  /// The argument of exp that a call amounts to.
  struct exponent_parts {
    quotient regular;
    std::map<atom_id, quotient> singular;  ///< The coefficient of each singular logarithm.
  };

  bool read();
  std::optional<exponent_parts> exponent_of_call(node_id id);
  bool expect_powers(const std::vector<std::pair<node_id, exponent_parts>>& calls);
  std::optional<std::vector<log_term>> log_terms_of(node_id id);
  void read_logarithms(const std::vector<node_id>& level);
  bool read_exponentials(const std::vector<node_id>& level);

  friend visitor;
  bool enters(const node& n);
  quotient visit_leaf(const node& n);
  quotient visit_power(const node& n);
  quotient visit_root(const node& n);
  quotient visit_call(const node& n);
  quotient visit_other(const node& n);
  quotient kept_root(node_id radicand, const quotient& value, fraction e);
  node_id first_equal_call(node_id id);

  workspace& w_;
  context& c_;
  function_rules rules_;
  call_survey calls_;
  vanishing_bases bases_;
  std::map<std::size_t, std::int64_t> divisors_;
  std::set<node_id> opaque_;  ///< Calls that stay variables.
  std::unique_ptr<state> state_;
};

}  // namespace surd
