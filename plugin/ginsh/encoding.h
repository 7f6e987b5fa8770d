// From the bytes of a script, as any editor saved them, to lines of characters.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace surd::ginsh {

/// A script that cannot be read. Lines count from 1.
struct script_error : std::runtime_error {
  script_error(std::size_t at, const std::string& what) : std::runtime_error(what), line(at) {}
  std::size_t line;
};

/// Decodes UTF-16 and UTF-32, known by a byte-order mark or by their zero bytes, and otherwise
/// UTF-8. A line that is not valid UTF-8 is Latin-1. Lines end in LF, CRLF or CR.
/// Throws script_error.
std::vector<std::u32string> decode_lines(std::string_view bytes);

std::string to_utf8(std::u32string_view text);

}  // namespace surd::ginsh
