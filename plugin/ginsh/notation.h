// From pasted mathematics to ginsh's syntax. ginsh itself quits at the first byte outside ASCII.
#pragma once

#include <string>
#include <string_view>

namespace surd::ginsh {

/// Spells one line, which has no comment, in printable ASCII. Throws std::invalid_argument for a
/// character with no meaning here and for notation that can be read in two ways.
std::string to_ginsh_syntax(std::u32string_view line);

}  // namespace surd::ginsh
