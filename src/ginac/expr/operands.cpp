// Takes objects apart and puts them together, class by class.
#include "ginac/expr/operands.h"

#include <unordered_map>
#include <unordered_set>

#include "ginac/expr/classes.h"
#include "ginac/expr/pairs.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

// GiNaC shows this member to derived classes only.
struct serial_access : symbol {
  static unsigned of(const symbol& s) { return s.*(&serial_access::serial); }
};

bool is_fractional(const ex& e) {
  return is_just<numeric>(e) && !ex_to<numeric>(e).is_integer() && ex_to<numeric>(e).is_rational();
}

class substitution : public map_function {
 public:
  substitution(const exvector& from, const exvector& to) {
    for (std::size_t i = 0; i < from.size(); ++i) {
      by_address_.emplace(address_of(from[i]), to[i]);
      if (!are_ex_trivially_equal(from[i], to[i])) by_value_.emplace(from[i], to[i]);
    }
  }

  ex operator()(const ex& e) override {
    if (const auto found = by_address_.find(address_of(e)); found != by_address_.end()) {
      return found->second;
    }
    const auto found = by_value_.find(e);
    return found == by_value_.end() ? e : found->second;
  }

 private:
  std::unordered_map<const basic*, ex> by_address_;
  std::unordered_map<ex, ex> by_value_;  ///< For classes that build their operands on demand.
};

ex series_with(const pseries& series, const exvector& operands) {
  epvector terms;
  for (std::size_t i = 0; i < series.nops(); ++i) {
    if (!operands[i].is_zero()) terms.emplace_back(operands[i], series.exponop(i));
  }
  return dynallocate<pseries>(series.get_var() == operands.back(), std::move(terms));
}

}  // namespace

exvector operands_of(const ex& e) {
  if (is_just<lst>(e)) return {ex_to<lst>(e).begin(), ex_to<lst>(e).end()};
  if (is_just<add>(e)) return terms_of(ex_to<add>(e));
  if (is_just<mul>(e)) return factors_of(ex_to<mul>(e));
  const bool series = is_just<pseries>(e);
  exvector operands;
  const std::size_t count = e.nops();
  operands.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    operands.push_back(series ? ex_to<pseries>(e).coeffop(i) : e.op(i));
  }
  if (series) operands.push_back(ex_to<pseries>(e).get_point());
  return operands;
}

ex with_operands(const ex& e, const exvector& old_operands, const exvector& new_operands) {
  if (is_just<lst>(e)) return dynallocate<lst>(new_operands.begin(), new_operands.end());
  if (is_just<pseries>(e)) return series_with(ex_to<pseries>(e), new_operands);
  // map() would lose its copy of a call that turns out to be a pole.
  if (is_just<function>(e)) return function(ex_to<function>(e).get_serial(), new_operands);
  // The bound variable can be a limit too, so the operands go by their places.
  if (is_just<integral>(e)) {
    return integral(new_operands[0], new_operands[1], new_operands[2], new_operands[3]);
  }
  substitution replace(old_operands, new_operands);
  try {
    return e.map(replace);
  } catch (const std::runtime_error&) {
    // A class with op() but no let_op() cannot be rebuilt. A pole_error is no runtime_error.
    return e;
  }
}

bool is_part_function(const ex& e) {
  if (!is_just<function>(e)) return false;
  const unsigned serial = ex_to<function>(e).get_serial();
  return serial == abs_SERIAL::serial || serial == conjugate_function_SERIAL::serial ||
         serial == real_part_function_SERIAL::serial ||
         serial == imag_part_function_SERIAL::serial || serial == csgn_SERIAL::serial ||
         serial == step_SERIAL::serial;
}

bool contains_radical(const ex& e) {
  exvector pending;
  std::unordered_set<const basic*> seen;
  exvector alive;
  const auto visit = [&](const ex& part) {
    if (is_just<symbol>(part)) return;
    // The caller's reference aside, an object with one owner is reached only once.
    if (address_of(part)->get_refcount() > 1) {
      if (part.nops() == 0 || !seen.insert(address_of(part)).second) return;
      alive.push_back(part);
    }
    pending.push_back(part);
  };
  for (pending.push_back(e); !pending.empty();) {
    const ex next = pending.back();
    pending.pop_back();
    const bool product = is_just<mul>(next);
    if (product || is_just<add>(next)) {
      for (const expair& pair : pairs_of(ex_to<expairseq>(next))) {
        if (product && is_fractional(pair.coeff)) return true;
        visit(pair.rest);
      }
      continue;
    }
    if (is_a<power>(next) ? is_fractional(next.op(1)) : is_part_function(next)) return true;
    for (const ex& part : operands_of(next)) visit(part);
  }
  return false;
}

unsigned serial_of(const symbol& s) { return serial_access::of(s); }

}  // namespace surd
