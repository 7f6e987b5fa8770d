// Stops GiNaC's printer by an exception from its stream.
#include "ginac/expr/excerpt.h"

#include <array>
#include <ostream>
#include <unordered_map>

#include "ginac/expr/numbers.h"
#include "ginac/expr/operands.h"

namespace surd {
namespace {

/// CLN finds all the digits of a number before it prints the first.
constexpr double longest_printed_bits = 1e6;

bool holds_long_number(const GiNaC::ex& e) {
  std::unordered_map<const GiNaC::basic*, GiNaC::ex> seen;
  for (GiNaC::exvector pending{e}; !pending.empty();) {
    const GiNaC::ex next = pending.back();
    pending.pop_back();
    if (!seen.emplace(address_of(next), next).second) continue;
    if (GiNaC::is_exactly_a<GiNaC::numeric>(next) && next.info(GiNaC::info_flags::crational)) {
      const auto& z = GiNaC::ex_to<GiNaC::numeric>(next);
      if (excess_bits(z.real()) + excess_bits(z.imag()) > longest_printed_bits) return true;
    }
    std::ranges::copy(operands_of(next), std::back_inserter(pending));
  }
  return false;
}

}  // namespace

std::string excerpt(const GiNaC::ex& e) {
  if (holds_long_number(e)) return "(an expression with a very long number)";
  struct bounded_buffer : std::streambuf {
    std::array<char, 400> text{};
    bounded_buffer() { setp(text.data(), text.data() + text.size()); }
    std::string written() const { return {pbase(), pptr()}; }
  } buffer;
  std::ostream out(&buffer);
  out.exceptions(std::ios::badbit);
  try {
    out << e;
  } catch (const std::ios::failure&) {
    return buffer.written() + "...";
  }
  return buffer.written();
}

}  // namespace surd
