// The way from a radical_options to the settings that it holds.
#pragma once

#include <ginac-denest/denest.h>

#include "ginac/expr/settings.h"

namespace GiNaC {

struct radical_options_access {
  static const surd::settings& read(const radical_options& options);
  /// Unshares the settings, so that copies of `options` keep theirs.
  static surd::settings& write(radical_options& options);
};

}  // namespace GiNaC
