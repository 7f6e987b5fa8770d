// Reaches a library function that the plugin replaces.
#pragma once

#include <dlfcn.h>

namespace surd::ginsh {

template <class function>
function* original(const char* name) {
  return reinterpret_cast<function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace surd::ginsh
