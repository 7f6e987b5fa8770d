#include "support/expectations.h"

#include <boost/test/unit_test.hpp>

namespace support {

using namespace GiNaC;

namespace {

/// Printing is exponential on shared subexpressions, and huge inputs would drown the log.
std::string brief_text(const ex& e) {
  constexpr std::size_t longest = 600;
  return depth_of(e) > 10 ? "a deep expression" : to_text(e).substr(0, longest);
}

}  // namespace

void expect(bool holds, const std::string& promise, const ex& input, const ex& result) {
  const std::string operands = holds ? "" : ": " + brief_text(input) + " -> " + brief_text(result);
  BOOST_CHECK_MESSAGE(holds, promise + operands);
}

void expect_same_value(const formula& input, const formula& result, const region& d) {
  const bool symbolic = any_part(lst{input, result}, [](const ex& e) { return is_a<symbol>(e); });
  bool same = true;
  for (const point& at : d.points) {
    same = same && same_value(input, result, at);
    if (!symbolic) break;
  }
  expect(same, "the same value", input, result);
}

void expect_form(const formula& result, const formula& wanted) {
  expect(canonical_text(result) == canonical_text(wanted), "the wanted form", wanted, result);
}

ex expect_depth(const formula& input, int depth, const region& d) {
  ex result = denest(input, d.options);
  expect_same_value(input, result, d);
  expect(depth_of(result) <= depth, "depth at most " + std::to_string(depth), input, result);
  const ex again = denest(result, d.options);
  expect(again.is_equal(result), "idempotence", result, again);
  return result;
}

void expect_denests_to(const formula& input, const formula& wanted, const region& d) {
  const ex result = expect_depth(input, depth_of(wanted), d);
  expect(canonical_text(result) == canonical_text(wanted), "the form " + to_text(wanted), input,
         result);
}

void expect_unchanged(const formula& input, const region& d) {
  const ex result = denest(input, d.options);
  expect(are_ex_trivially_equal(input, result), "the same object", input, result);
}

}  // namespace support
