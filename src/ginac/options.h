// What a radical_options holds.
#pragma once

#include <ginac-denest/denest.h>

#include <csignal>
#include <cstdint>
#include <optional>

namespace surd {

struct settings {
  GiNaC::exvector assumptions;
  bool squarefree = false;
  bool rationalized = false;
  bool combined = false;
  std::optional<std::uint64_t> budget;
  std::optional<double> deadline;
  /// Polled with the budget. Once it is nonzero the call throws surd::interrupted.
  const volatile std::sig_atomic_t* interrupt = nullptr;
};

}  // namespace surd

namespace GiNaC {

struct radical_options_access {
  static const surd::settings& read(const radical_options& options);
  /// Unshares the settings, so that copies of `options` keep theirs.
  static surd::settings& write(radical_options& options);
};

}  // namespace GiNaC
