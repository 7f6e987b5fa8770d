// Telling GiNaC's classes apart quickly.
#pragma once

#include <ginac/ginac.h>

#include <typeinfo>

namespace surd {

/// is_exactly_a. That compares the names of two classes letter by letter whenever they differ,
/// which the addresses of the common ones spare.
template <class Class>
bool is_just(const GiNaC::ex& e) {
  const GiNaC::basic& object = GiNaC::ex_to<GiNaC::basic>(e);
  const std::type_info* type = &typeid(object);
  if (type == &typeid(Class)) return true;
  return type != &typeid(GiNaC::numeric) && type != &typeid(GiNaC::mul) &&
         type != &typeid(GiNaC::add) && type != &typeid(GiNaC::power) &&
         type != &typeid(GiNaC::symbol) && *type == typeid(Class);
}

}  // namespace surd
