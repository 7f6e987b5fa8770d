// Inequalities from text, and checks of the signs that follow from them.
#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <sstream>
#include <stdexcept>
#include <string>

#include "support/expectations.h"

namespace support {

/// From a text such as "x>y,y>=0".
inline GiNaC::lst inequalities(const std::string& text) {
  GiNaC::lst found;
  std::istringstream entries(text);
  for (std::string entry; std::getline(entries, entry, ',');) {
    const std::size_t at = entry.find_first_of("<>");
    const bool weak = entry[at + 1] == '=';
    const GiNaC::ex left = parse(entry.substr(0, at));
    const GiNaC::ex right = parse(entry.substr(at + (weak ? 2 : 1)));
    if (entry[at] == '<') found.append(weak ? left <= right : left < right);
    if (entry[at] == '>') found.append(weak ? left >= right : left > right);
  }
  return found;
}

inline GiNaC::radical_options assuming(const std::string& text) {
  return GiNaC::radical_options().assume(inequalities(text));
}

/// For a domain in which random points are easy to find.
inline region given(const std::string& text) { return where(inequalities(text)); }

/// radical_sign() proves e positive and -e negative, and the evaluator agrees.
inline void expect_positive(const formula& e, const std::string& assumptions = "") {
  BOOST_TEST_CONTEXT(e << " given " << assumptions) {
    const region d = given(assumptions);
    BOOST_CHECK_EQUAL(radical_sign(e, d.options), 1);
    BOOST_CHECK_EQUAL(radical_sign(-e, d.options), -1);
    BOOST_CHECK(std::ranges::all_of(
        d.points, [&](const point& at) { return classify(e, at) == value_kind::positive; }));
  }
}

/// denest() takes abs() off e and off -e, and the evaluator agrees.
inline void expect_nonnegative(const formula& e, const std::string& assumptions = "") {
  const region d = given(assumptions);
  for (const GiNaC::ex& input : {abs(e).eval(), abs(-e).eval()}) {
    const GiNaC::ex result = expect_depth(input, depth_of(input), d);
    expect(!has_abs(result), "no abs", input, result);
  }
}

/// For an e that takes both signs: none is claimed, and abs() stays.
inline void expect_open(const formula& e, const std::string& assumptions = "") {
  BOOST_TEST_CONTEXT(e << " given " << assumptions) {
    BOOST_CHECK_THROW(radical_sign(e, assuming(assumptions)), std::domain_error);
    BOOST_CHECK(has_abs(denest(abs(e), assuming(assumptions))));
  }
}

}  // namespace support
