// The elementary functions: their balls, and where they are real or positive.
#pragma once

#include <ginac/ginac.h>

#include "arith/ball.h"
#include "field/signs.h"
#include "function/transcendental.h"

namespace surd {

struct elementary_function {
  const char* name;
  const unsigned* serial;  ///< An application may have a function of the same name.
  /// Sets a ball that was zero.
  void (*enclose)(acb_ptr, acb_srcptr, slong);
  signs domain;  ///< For an argument in here,
  signs range;   ///< the value is in here.
  transcendental is = transcendental::none;
};

/// The function that e calls, if it is one of them.
const elementary_function* find_elementary(const GiNaC::ex& e);

}  // namespace surd
