// What differs between a program that links the library and ginsh. Each links its own definitions:
// library_host.cpp and ginsh/ginsh_host.cpp.
#pragma once

#include <ginac-denest/denest.h>

#include <functional>

namespace surd::host {

using computation = std::function<GiNaC::ex(const GiNaC::radical_options&)>;

/// Runs one call of a registered function.
GiNaC::ex run(const computation& compute, const GiNaC::radical_options& options);

/// Told when denest returns a form that it could not examine in full.
void note_limit();

}  // namespace surd::host
