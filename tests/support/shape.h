// What an expression looks like, found without the library.
#pragma once

#include <ginac/ginac.h>

#include <functional>
#include <map>
#include <string>
#include <unordered_map>

namespace support {

/// Remembers a result for each node, so that a shared subexpression is visited once.
template <class T>
class node_memo {
 public:
  template <class Compute>
  T get(const GiNaC::ex& e, const Compute& compute) {
    const GiNaC::basic* address = &GiNaC::ex_to<GiNaC::basic>(e);
    if (const auto found = known_.find(address); found != known_.end()) return found->second.result;
    // Copied first, because a comparison may redirect e to an equal node and free this one.
    entry fresh{e, T()};
    fresh.result = compute();
    return known_.emplace(address, std::move(fresh)).first->second.result;
  }

 private:
  struct entry {
    GiNaC::ex keeps_address_in_use;
    T result;
  };
  std::unordered_map<const GiNaC::basic*, entry> known_;
};

bool is_rational_number(const GiNaC::ex& e);
/// A power with a rational exponent that is not an integer.
bool is_root(const GiNaC::ex& e);
/// A list, a matrix or a relation.
bool is_container(const GiNaC::ex& e);
bool any_part(const GiNaC::ex& e, const std::function<bool(const GiNaC::ex&)>& test);
/// Built from rationals, I, arithmetic and rational powers.
bool is_radical_constant(const GiNaC::ex& e);
bool has_abs(const GiNaC::ex& e);

/// The layers of roots, with I counted as one.
int depth_of(const GiNaC::ex& e);

/// For each radicand in e, the least common multiple of the indices of its roots.
using root_indices = std::map<GiNaC::ex, long, GiNaC::ex_is_less>;
root_indices indices_of(const GiNaC::ex& e);

/// The negative powers in e that are roots, or have a root in their base outside any function.
GiNaC::exvector radical_denominators(const GiNaC::ex& e);

using renaming = std::map<std::string, std::string>;

/// A text that does not depend on the order of terms, nor on which factor of a product GiNaC gave
/// the sign to. Symbols appear by name, or by their new one.
std::string canonical_text(const GiNaC::ex& e, const renaming& names = {});

/// As ginsh prints and reads it.
std::string to_text(const GiNaC::ex& e);

}  // namespace support
