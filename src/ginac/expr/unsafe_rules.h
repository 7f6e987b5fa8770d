// All that we know of GiNaC's automatic rules: where they are right, and what they cost. GiNaC
// applies them to whatever is built, so rebuild.h asks here first.
#pragma once

#include "arith/budget.h"
#include "ginac/expr/node_store.h"

namespace surd {

/// Whether info() gives true answers about the node, and soon.
bool can_ask_info(const node& n);
/// info() visits a shared subexpression as often as it is printed.
void charge_for_info(const node_store& graph, budget& limit, const node& n);

/// The flag of that name, for a node whose children have theirs.
bool is_unsafe_to_raise(const node_store& graph, const node& n);
/// Whether the rules for (u^c)^e are right, for inner = u^c and an e that is not whole.
bool has_right_power_rules(const node_store& graph, const node& inner, bool nonnegative);
/// The length of the numbers that GiNaC computes at once when it raises n to a power.
double bits_of_power(const node_store& graph, const node& n, const GiNaC::ex& exponent);

/// Whether every rule for this call is right at these arguments, as far as it is no modulus.
bool has_right_rules(const node_store& graph, const node& call,
                     const std::vector<node_id>& arguments);
/// Whether GiNaC would turn the argument of a sine over for ever, as it does while that seems to be
/// negative.
bool never_returns(const node& call, const node& argument);
/// Throws limit_reached if GiNaC would evaluate a special function at a large number.
void require_small_arguments(const node_store& graph, const node& call,
                             const std::vector<node_id>& arguments);

enum class modulus_rules {
  right,
  slow,  ///< abs(exp(v)) takes the real part of v, which multiplies out its powers of sums.
  wrong
};
modulus_rules rules_for_modulus(const node_store& graph, node_id u);

}  // namespace surd
