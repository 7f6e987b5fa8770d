// What the caller has asked for: the contents of a radical_options.
#pragma once

#include <ginac/ginac.h>

#include <csignal>
#include <cstdint>
#include <optional>

namespace surd {

struct settings {
  GiNaC::exvector assumptions;
  bool squarefree = false;
  bool rationalized = false;
  bool combined = false;
  bool formal_logs = false;
  std::optional<std::uint64_t> budget;
  std::optional<double> deadline;
  /// Polled with the budget. Once it is nonzero the call throws surd::interrupted.
  const volatile std::sig_atomic_t* interrupt = nullptr;
};

}  // namespace surd
