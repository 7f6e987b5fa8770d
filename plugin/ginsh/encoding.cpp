#include "ginsh/encoding.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace surd::ginsh {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement = 0xFFFD;

struct encoding {
  std::string_view mark;
  std::size_t width;
  bool big_endian;
};

// UTF-32 comes first, because its little-endian mark begins with UTF-16's.
constexpr std::array<encoding, 5> encodings = {{{"\xFF\xFE\0\0"sv, 4, false},
                                                {"\0\0\xFE\xFF"sv, 4, true},
                                                {"\xFF\xFE", 2, false},
                                                {"\xFE\xFF", 2, true},
                                                {"\xEF\xBB\xBF", 1, false}}};

std::u32string code_units(std::string_view bytes, const encoding& form) {
  std::u32string units;
  for (; bytes.size() >= form.width; bytes.remove_prefix(form.width)) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < form.width; ++i) {
      const char byte = bytes[form.big_endian ? i : form.width - 1 - i];
      unit = unit << 8U | static_cast<unsigned char>(byte);
    }
    units += unit;
  }
  return units;
}

/// Removes the byte-order mark. Without one, a script is mostly ASCII, which in UTF-16 and UTF-32
/// shows the byte order and in no other encoding has zero bytes.
encoding detect(std::string_view& bytes) {
  for (const encoding& form : encodings) {
    if (!bytes.starts_with(form.mark)) continue;
    bytes.remove_prefix(form.mark.size());
    return form;
  }
  encoding best = encodings.back();
  if (bytes.find('\0') == std::string_view::npos) return best;
  std::size_t most = bytes.size() / 4;
  for (const encoding& form : encodings) {
    if (form.width == 1) continue;
    const std::u32string units = code_units(bytes, form);
    const std::size_t ascii_bytes =
        form.width * std::count_if(units.begin(), units.end(),
                                   [](char32_t unit) { return unit > 0 && unit < 0x80; });
    if (ascii_bytes > most) {
      best = form;
      most = ascii_bytes;
    }
  }
  return best;
}

bool is_character(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

std::optional<std::u32string> from_utf8(std::u32string_view bytes) {
  constexpr std::array<char32_t, 5> least = {0, 0, 0x80, 0x800, 0x10000};
  std::u32string text;
  while (!bytes.empty()) {
    const std::size_t ones = std::countl_one(static_cast<unsigned char>(bytes[0]));
    if (ones == 1 || ones > 4 || ones > bytes.size()) return std::nullopt;
    char32_t c = bytes[0] & (0x7FU >> ones);
    for (std::size_t i = 1; i < ones; ++i) {
      if ((bytes[i] & 0xC0U) != 0x80) return std::nullopt;
      c = c << 6U | (bytes[i] & 0x3FU);
    }
    if (c < least[ones] || !is_character(c)) return std::nullopt;
    text += c;
    bytes.remove_prefix(std::max<std::size_t>(ones, 1));
  }
  return text;
}

std::u32string from_latin1(std::u32string text) {
  // Windows keeps its en dash, which word processors put for a minus, in an unused slot.
  std::replace(text.begin(), text.end(), char32_t{0x96}, U'–');
  return text;
}

/// Joins surrogate pairs. What is no character becomes U+FFFD, which only a comment may hold.
std::u32string from_wide(std::u32string_view units) {
  std::u32string text;
  for (std::size_t i = 0; i < units.size(); ++i) {
    char32_t c = units[i];
    if (c >> 10U == 0xD800 >> 10 && i + 1 < units.size() && units[i + 1] >> 10U == 0xDC00 >> 10) {
      c = 0x10000 + ((c & 0x3FFU) << 10U | (units[++i] & 0x3FFU));
    }
    text += is_character(c) ? c : replacement;
  }
  return text;
}

std::vector<std::u32string> split_lines(std::u32string_view units) {
  if (units.ends_with(U'\x1A')) units.remove_suffix(1);  // The end-of-file mark of DOS.
  std::vector<std::u32string> lines(1);
  char32_t previous = 0;
  for (const char32_t unit : units) {
    if (unit != '\r' && unit != '\n') {
      lines.back() += unit;
    } else if (unit == '\r' || previous != '\r') {
      lines.emplace_back();
    }
    previous = unit;
  }
  return lines;
}

}  // namespace

std::vector<std::u32string> decode_lines(std::string_view bytes) {
  const encoding form = detect(bytes);
  std::vector<std::u32string> lines = split_lines(code_units(bytes, form));
  if (bytes.size() % form.width != 0) {
    throw script_error(lines.size(), "the text is UTF-" + std::to_string(8 * form.width) +
                                         " but ends in the middle of a character");
  }
  for (std::u32string& line : lines) {
    line = form.width > 1 ? from_wide(line) : from_utf8(line).value_or(from_latin1(line));
  }
  return lines;
}

std::string to_utf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t c : text) {
    const unsigned tail = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    const unsigned lead = tail == 0 ? 0 : 0xFF80U >> tail;
    bytes += static_cast<char>(lead | c >> (6 * tail));
    for (unsigned i = tail; i-- > 0;) bytes += static_cast<char>(0x80U | (c >> (6 * i) & 0x3FU));
  }
  return bytes;
}

}  // namespace surd::ginsh
