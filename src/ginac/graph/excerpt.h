// Expressions in messages. Printed whole, one with shared parts can outlast the machine.
#pragma once

#include <ginac/ginac.h>

#include <array>
#include <ostream>
#include <string>

namespace surd {

/// The printed form, cut short with "..." past 400 characters.
inline std::string excerpt(const GiNaC::ex& e) {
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
