#include "ginsh/encoding.h"

#include <boost/test/unit_test.hpp>

using namespace surd::ginsh;
using namespace std::string_literals;

namespace {

/// The lines as UTF-8, each followed by |.
std::string decoded(const std::string& bytes) {
  std::string result;
  for (const std::u32string& line : decode_lines(bytes)) result += to_utf8(line) + '|';
  return result;
}

template <class unit>
std::string bytes_of(const std::basic_string<unit>& text, bool big_endian) {
  std::string bytes;
  for (const unit c : text) {
    for (std::size_t i = 0; i < sizeof(unit); ++i) {
      bytes += static_cast<char>(c >> 8 * (big_endian ? sizeof(unit) - 1 - i : i));
    }
  }
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(encoding)

BOOST_AUTO_TEST_CASE(every_unicode_form_reads_alike) {
  const std::string expected = "x=√2;|// é 𝑥|";
  BOOST_TEST(decoded("x=√2;\n// é 𝑥") == expected);
  BOOST_TEST(decoded("\uFEFFx=√2;\n// é 𝑥") == expected);
  for (const bool big_endian : {false, true}) {
    BOOST_TEST(decoded(bytes_of(u"\uFEFFx=√2;\r\n// é 𝑥"s, big_endian)) == expected);
    BOOST_TEST(decoded(bytes_of(u"x=√2;\r\n// é 𝑥"s, big_endian)) == expected);
    BOOST_TEST(decoded(bytes_of(U"\uFEFFx=√2;\r\n// é 𝑥"s, big_endian)) == expected);
    BOOST_TEST(decoded(bytes_of(U"x=√2;\r\n// é 𝑥"s, big_endian)) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_line_that_is_not_utf8_is_latin1) {
  BOOST_TEST(decoded("x\xB2 // Bl\xF6mer\n√2") == "x² // Blömer|√2|");
  BOOST_TEST(decoded("1\x96x") == "1–x|");
  BOOST_TEST(decoded("\xC0\xBB") == "À»|");  // An overlong ;
  BOOST_TEST(decoded("\xE2\xA8") == "â¨|");  // Cut short.
}

BOOST_AUTO_TEST_CASE(line_endings) {
  BOOST_TEST(decoded("a\r\nb\rc\n\nd\x1A") == "a|b|c||d|");
  BOOST_TEST(decoded("") == "|");
}

BOOST_AUTO_TEST_CASE(damaged_utf16) {
  BOOST_TEST(decoded("\xFF\xFE\x00\xD8x\0"s) == "\uFFFDx|");
  BOOST_CHECK_EXCEPTION(decoded("\xFF\xFEx\0\n\0y"s), script_error,
                        [](const script_error& error) { return error.line == 2; });
}

BOOST_AUTO_TEST_SUITE_END()
