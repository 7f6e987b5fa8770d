#include "ginsh/notation.h"

#include <boost/test/unit_test.hpp>

#include "ginsh/encoding.h"

using surd::ginsh::to_ginsh_syntax;

BOOST_AUTO_TEST_SUITE(notation)

BOOST_AUTO_TEST_CASE(operators_and_spaces) {
  BOOST_TEST(to_ginsh_syntax(U"a−b×c÷d·e") == "a-b*c/d*e");
  BOOST_TEST(to_ginsh_syntax(U"1÷÷2") == "1/ /2");
  BOOST_TEST(to_ginsh_syntax(U"{x≥1,x≤2,x≠3}") == "{x>=1,x<=2,x!=3}");
  BOOST_TEST(to_ginsh_syntax(U"（１\u00A0+\t2\u200B）") == "(1 + 2)");
}

BOOST_AUTO_TEST_CASE(roots_cover_one_operand) {
  BOOST_TEST(to_ginsh_syntax(U"√(5+2√6)") == "sqrt((5+2*sqrt(6)))");
  BOOST_TEST(to_ginsh_syntax(U"∛(∛2−1)") == "pow((pow(2,1/3)-1),1/3)");
  BOOST_TEST(to_ginsh_syntax(U"√∜x/2") == "sqrt(pow(x,1/4))/2");
  BOOST_TEST(to_ginsh_syntax(U"√2√3") == "sqrt(2)*sqrt(3)");
  BOOST_TEST(to_ginsh_syntax(U"(1/2)√π") == "(1/2)*sqrt((Pi))");
  BOOST_TEST(to_ginsh_syntax(U"1/3-2√3") == "1/3-2*sqrt(3)");
}

BOOST_AUTO_TEST_CASE(superscripts_are_one_exponent) {
  BOOST_TEST(to_ginsh_syntax(U"x¹²+2π⁻¹") == "x^(12)+2*(Pi)^(-1)");
}

BOOST_AUTO_TEST_CASE(two_readings_are_refused) {
  for (const char32_t* const text : {U"√x²", U"√x^2", U"√3!", U"√sin(x)", U"√2π", U"√-2", U"√(1+",
                                     U"√", U"1/2√3", U"1/-2√3", U"1/√2√3", U"³√2", U"x^2π"}) {
    BOOST_TEST_CONTEXT(surd::ginsh::to_utf8(text)) {
      BOOST_CHECK_THROW(to_ginsh_syntax(text), std::invalid_argument);
    }
  }
}

BOOST_AUTO_TEST_CASE(other_characters_are_named) {
  BOOST_CHECK_EXCEPTION(to_ginsh_syntax(U"x≈1"), std::invalid_argument, [](const auto& error) {
    return std::string(error.what()).find("'≈' (U+2248)") != std::string::npos;
  });
}

BOOST_AUTO_TEST_CASE(help_gets_its_argument) {
  BOOST_TEST(to_ginsh_syntax(U"denest_help ( );") == "denest_help ( 0);");
}

BOOST_AUTO_TEST_SUITE_END()
