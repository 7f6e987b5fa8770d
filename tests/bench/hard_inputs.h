// Inputs that would take hours or gigabytes if nothing stopped them.
#pragma once

#include <ginac/ginac.h>

#include <functional>
#include <vector>

namespace bench {

struct hard_input {
  const char* name;
  std::function<GiNaC::ex()> build;
};

std::vector<hard_input> hard_inputs();

}  // namespace bench
