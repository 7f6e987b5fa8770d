// What the caller has asked for: the contents of a radical_options.
#pragma once

#include <ginac/ginac.h>

#include <csignal>
#include <cstdint>
#include <optional>

namespace surd {

struct settings {
  GiNaC::exvector assumptions;
  /// What holds for every symbol that is not declared complex.
  bool all_real = false;
  bool all_positive = false;
  GiNaC::exset real_symbols;
  GiNaC::exset complex_symbols;
  /// Those of the integrals around, of which all_real and all_positive say nothing.
  GiNaC::exset bound_symbols;
  bool squarefree = false;
  bool rationalized = false;
  bool combined = false;
  bool formal_logs = false;
  bool real_roots = false;
  bool canonical_ranks = false;  ///< Set by radcan: see variable_table::rank_of.
  std::size_t enclosing_integrals = 0;
  std::optional<std::uint64_t> budget;
  std::optional<double> deadline;
  /// Polled with the budget. Once it is nonzero the call throws surd::interrupted.
  const volatile std::sig_atomic_t* interrupt = nullptr;
  long* charges_until_fault = nullptr;  ///< For tests: see budget::fail_at_zero.
};

}  // namespace surd
