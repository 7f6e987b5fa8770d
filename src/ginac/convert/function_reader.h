// Reads expressions into the tower with the relations among their calls: exponentials, symbolic
// powers, logarithms, and the circular and hyperbolic functions with their inverses. Every value is
// the principal one, unless the workspace takes the formal branch.
#pragma once

#include <memory>
#include <set>

#include "function/exponentials.h"
#include "function/logarithms.h"
#include "ginac/convert/calls.h"
#include "ginac/convert/workspace.h"

namespace surd {

struct function_rules {
  /// radcan's basis, which depends on the values alone, and under which no root gets a radicand
  /// whose formal sign would be a new choice. Otherwise the basis is made of the input's own calls.
  bool canonical = false;
  /// A logarithm is a sum over the factors of its argument.
  bool split_logarithms = false;
  bool trigonometry = true;
  /// Multiples of I*Pi and of inverse functions give roots.
  bool disguises = true;
  bool half_angles = false;
  chart hyperbolas = chart::hyperbolic;
};

class function_reader {
 public:
  /// Chooses a basis for all calls under `top`. Throws limit_reached and division_by_zero.
  function_reader(workspace& w, node_id top, function_rules rules);

  /// The value of an exact node under `top`, not yet reduced.
  const quotient& value(node_id id);
  quotient reduced_value(node_id id) { return ring().reduced(value(id)); }
  const identities& ring() const { return state_->ring; }
  const exponential_basis& basis() const { return state_->basis; }
  const call_survey& calls() const { return calls_; }

  /// Whether some call is more than a variable of its own.
  bool found_relation();
  /// Whether a sine or its kin has been read as radicals.
  bool met_disguise() const { return state_->met_disguise; }
  /// The variable for exp(exponent), spelled with powers where it can be.
  std::optional<atom_id> exponential_variable(const quotient& exponent);

 private:
  /// What is thrown away when the basis turns out too coarse.
  struct state {
    state(context& c, const element& pi, std::map<std::size_t, std::int64_t>& divisors)
        : ring(c), logs(c, ring, pi), log_span(c.atoms), basis(c, ring, divisors) {}

    identities ring;
    logarithm_table logs;
    rational_span log_span;
    std::vector<quotient> log_values;  ///< Of that span's members.
    exponential_basis basis;
    std::size_t offered = 0;    ///< So many generators have been offered to the logarithms.
    bool shares_angle = false;  ///< The argument of a sine or its kin is not a new generator.
    bool met_disguise = false;
    node_table<quotient> values;
    node_table<quotient> base_logarithms;      ///< Of the symbolic powers.
    std::map<atom_id, node_id> log_arguments;  ///< For each variable that is a log.
    std::vector<std::pair<quotient, atom_id>> kept_radicands;
    /// For each function, its calls and their arguments.
    std::map<unsigned, std::vector<std::pair<node_id, std::vector<quotient>>>> other_calls;
  };

  bool read();
  void read_logarithms(const std::vector<node_id>& level);
  void name_factors(const std::set<std::size_t>& coordinates);
  quotient logarithm_of(node_id call, const element& vector, std::vector<log_term> terms);
  void add_log_member(const element& vector, quotient value);
  element log_variable(node_id argument, const quotient& value);
  bool read_exponentials(const std::vector<node_id>& level);
  bool name_generator(std::size_t i, std::optional<node_id> call);
  quotient evaluate(node_id id);
  quotient root_of(node_id radicand, fraction e);
  quotient kept_root(node_id radicand, const quotient& value, fraction e);
  node_id first_equal_call(node_id id);
  std::optional<node_id> written(const quotient& x);

  workspace& w_;
  context& c_;
  function_rules rules_;
  call_survey calls_;
  element pi_;
  element i_pi_;
  std::map<std::size_t, std::int64_t> divisors_;
  std::set<node_id> given_up_;  ///< Calls that stay variables.
  bool has_negative_base_ = false;
  std::unique_ptr<state> state_;
};

}  // namespace surd
