// The expressions that the generators of an exponential basis stand for.
#pragma once

#include <optional>

#include "ginac/calls/logarithm_reader.h"

namespace surd {

class generator_namer {
 public:
  generator_namer(workspace& w, const function_rules& rules, const logarithm_reader& logs)
      : w_(w), c_(w.field), rules_(rules), logs_(logs) {}

  /// Gives generator i its variables, unless GiNaC cannot hold them. `call` has exactly its
  /// exponent.
  bool name(exponential_basis& basis, std::size_t i, std::optional<node_id> call) const;
  /// The variable for exp(exponent), spelled with powers where it can be. The exponent is a
  /// rational multiple of g's.
  std::optional<atom_id> exponential_variable(const generator& g, const quotient& exponent) const;

 private:
  std::optional<GiNaC::ex> power_of(node_id base, const GiNaC::ex& exponent) const;

  workspace& w_;
  context& c_;
  const function_rules& rules_;
  const logarithm_reader& logs_;
};

}  // namespace surd
