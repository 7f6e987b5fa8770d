// A domain and its elements from text, for the tests that call one method of the prover.
#pragma once

#include <string>
#include <vector>

#include "ginac/input/call_context.h"
#include "sign/algebra.h"
#include "support/inequalities.h"

namespace support {

class test_domain {
 public:
  explicit test_domain(const std::string& assumptions = "") : call_(settings_) {
    for (const GiNaC::ex& g : inequalities(assumptions)) settings_.assumptions.push_back(g);
    call_.current();
  }

  surd::context& c() { return call_.current().field; }
  /// The numerator of e.
  surd::element operator()(const formula& e) {
    return call_.current().values.value(call_.graph.insert(e)).num;
  }
  surd::atom_id variable(const char* name) { return (*this)(name).leading().powers[0].atom; }

  /// Inequalities that are not assumed.
  std::vector<surd::inequality> conditions(const std::string& text) {
    using GiNaC::info_flags;
    std::vector<surd::inequality> found;
    for (const GiNaC::ex& g : inequalities(text)) {
      const bool less = g.info(info_flags::relation_less);
      const bool turned = less || g.info(info_flags::relation_less_or_equal);
      const bool strict = less || g.info(info_flags::relation_greater);
      found.push_back({(*this)(turned ? g.rhs() - g.lhs() : g.lhs() - g.rhs()),
                       strict ? surd::signs::positive : surd::signs::nonnegative});
    }
    return found;
  }

 private:
  surd::settings settings_;
  surd::call_context call_;
};

}  // namespace support
