// The exceptions that the public interface promises.
#pragma once

#include <ginac-denest/denest.h>

#include <string>

#include "arith/floating_point.h"
#include "field/tower.h"

namespace surd {

/// Runs `body` in the default floating-point environment, and turns our exceptions into those that
/// the public interface promises.
template <class Body>
auto with_public_errors(const char* function, Body body) {
  const default_floating_point environment;
  try {
    return body();
  } catch (const division_by_zero&) {
    throw GiNaC::pole_error(std::string(function) + "(): division by zero", 1);
  } catch (const limit_reached& limit) {
    throw GiNaC::radical_limit_error(std::string(function) + "(): " + limit.what());
  }
}

}  // namespace surd
