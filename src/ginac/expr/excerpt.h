// Expressions in messages. Printed whole, one with shared parts can outlast the machine.
#pragma once

#include <ginac/ginac.h>

#include <string>

namespace surd {

/// The printed form, cut short with "..." past 400 characters.
std::string excerpt(const GiNaC::ex& e);

}  // namespace surd
