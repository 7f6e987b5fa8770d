#include "ginsh/notation.h"

#include <array>
#include <cstdio>
#include <map>
#include <stdexcept>
#include <utility>

#include "ginsh/encoding.h"

namespace surd::ginsh {
namespace {

using text = std::u32string_view;

constexpr text root_signs = U"√∛∜";
constexpr text superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
constexpr std::string_view superscript_values = "0123456789+-";

/// Characters that mean the same wherever they stand, and their spelling.
constexpr std::array<std::pair<text, text>, 8> synonyms = {{
    {U"\u2212\u2010\u2011\u2012\u2013", U"-"},
    {U"×·⋅∗∙", U"*"},
    {U"÷∕⁄", U"/"},
    {U"≤⩽", U"<="},
    {U"≥⩾", U">="},
    {U"≠", U"!="},
    {U"\t\v\f\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", U" "},
    {U"\u200B\u200E\u200F\u2060\uFEFF", U""},
}};

bool contains(text set, char32_t c) { return set.find(c) != text::npos; }

/// Part of a name or a number.
bool is_word(char32_t c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         c == '.';
}

std::u32string replace_synonyms(text line) {
  constexpr char32_t fullwidth_offset = U'！' - U'!';
  std::u32string result;
  for (const char32_t c : line) {
    const char32_t narrow = c >= U'！' && c <= U'～' ? c - fullwidth_offset : c;
    text spelling(&narrow, 1);
    if (narrow < ' ' || narrow > '~') {
      for (const auto& [characters, replacement] : synonyms) {
        if (contains(characters, narrow)) spelling = replacement;
      }
    }
    result += spelling;
  }
  return result;
}

[[noreturn]] void refuse_character(char32_t c) {
  std::array<char, 16> code{};
  std::snprintf(code.data(), code.size(), "U+%04X", static_cast<unsigned>(c));
  const std::string shown = c > 0xA0 ? "'" + to_utf8({&c, 1}) + "' " : "";
  throw std::invalid_argument("the character " + shown + "(" + code.data() +
                              ") has no meaning in ginsh; write it in ASCII");
}

/// Spells the notation that depends on its neighbours: root signs, superscripts and π.
class speller {
 public:
  explicit speller(text line) : line_(line) {}

  std::string spell() {
    for (std::size_t i = 0; i < line_.size(); ++i) {
      spell_character(i);
      if (const auto closer = closers_.find(i + 1); closer != closers_.end()) {
        result_ += closer->second;
      }
    }
    return result_;
  }

 private:
  char32_t at(std::size_t i) const { return i < line_.size() ? line_[i] : 0; }

  std::size_t skip_spaces(std::size_t i) const {
    while (at(i) == ' ') ++i;
    return i;
  }

  void spell_character(std::size_t i) {
    const char32_t c = line_[i];
    if (c >= ' ' && c <= '~') {
      if (c == '/' && result_.ends_with('/')) result_ += ' ';  // ÷÷ must not start a comment.
      result_ += static_cast<char>(c);
    } else if (c == U'π') {
      imply_product();
      result_ += "(Pi)";
    } else if (contains(superscripts, c)) {
      if (i == 0 || !contains(superscripts, line_[i - 1])) result_ += "^(";
      result_ += superscript_values[superscripts.find(c)];
      if (!contains(superscripts, at(i + 1))) result_ += ')';
    } else if (contains(root_signs, c)) {
      imply_product();
      result_ += c == U'√' ? "sqrt(" : "pow(";
      closers_[radicand_end(i)].insert(0, c == U'√' ? ")" : c == U'∛' ? ",1/3)" : ",1/4)");
    } else {
      refuse_character(c);
    }
  }

  /// A root sign covers one number, name or parenthesis, or another root.
  std::size_t radicand_end(std::size_t sign) const {
    std::size_t start = sign;
    while (contains(root_signs, at(start))) start = skip_spaces(start + 1);
    const std::size_t end = operand_end(start);
    const char32_t next = at(skip_spaces(end));
    const bool is_name = is_word(at(start));
    if (end == start || contains(U"^!", next) || contains(superscripts, next) ||
        (is_name && (next == '(' || next == U'π'))) {
      throw std::invalid_argument("it is not clear how far '" + to_utf8(line_.substr(sign, 1)) +
                                  "' reaches; write sqrt(...) or (...)^(1/n)");
    }
    return end;
  }

  /// Returns `start` if no operand begins there and ends on this line.
  std::size_t operand_end(std::size_t start) const {
    if (at(start) == U'π') return start + 1;
    std::size_t end = start;
    if (at(start) != '(') {
      while (is_word(at(end))) ++end;
      return end;
    }
    for (int depth = 0; end < line_.size(); ++end) {
      if (line_[end] == '(') ++depth;
      if (line_[end] == ')' && --depth == 0) return end + 1;
    }
    return start;
  }

  /// Writes the * of 2√3. Refuses 1/2√3 and x³√2, which people read in two ways.
  void imply_product() {
    const std::size_t last = result_.find_last_not_of(' ');
    if (last == std::string::npos || !(is_word(result_[last]) || result_[last] == ')')) return;
    int depth = 0;
    for (std::size_t i = last + 1; i-- > 0;) {
      const char c = result_[i];
      if (c == ')') ++depth;
      if (c == '(' && depth-- == 0) break;
      if (depth > 0 || c == '(' || c == ' ' || is_word(c)) continue;
      if (c == '/' || c == '^') {
        throw std::invalid_argument(
            "a product without * after a quotient or a power is ambiguous; write the * or "
            "parentheses");
      }
      // A sign belongs to the operand in 1/-2√3.
      if (c != '-' || i == 0 || !contains(U"/^", result_[i - 1])) break;
    }
    result_ += '*';
  }

  text line_;
  std::string result_;
  /// What closes the roots whose radicands end before a position in the line.
  std::map<std::size_t, std::string> closers_;
};

/// ginsh's grammar has no call without arguments.
void give_help_an_argument(std::string& line) {
  constexpr std::string_view name = "denest_help";
  for (auto i = line.find(name); i != std::string::npos; i = line.find(name, i + 1)) {
    const std::size_t open = line.find_first_not_of(' ', i + name.size());
    if (open == std::string::npos || line[open] != '(') continue;
    const std::size_t close = line.find_first_not_of(' ', open + 1);
    if (close != std::string::npos && line[close] == ')') line.insert(close, 1, '0');
  }
}

}  // namespace

std::string to_ginsh_syntax(std::u32string_view line) {
  const std::u32string plain = replace_synonyms(line);
  std::string result = speller(plain).spell();
  give_help_an_argument(result);
  return result;
}

}  // namespace surd::ginsh
