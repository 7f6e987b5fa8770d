// A domain and its elements from text, for the tests that call one method of the prover.
#pragma once

#include <string>
#include <vector>

#include "ginac/read/workspace.h"
#include "sign/algebra.h"
#include "support/inequalities.h"

namespace support {

class test_domain {
 public:
  explicit test_domain(const std::string& assumptions = "")
      : w_(settings_, surd::branch::principal) {
    for (const GiNaC::ex& g : inequalities(assumptions)) settings_.assumptions.push_back(g);
    w_.read_assumptions();
  }

  surd::context& c() { return w_.field; }
  /// The numerator of e.
  surd::element operator()(const formula& e) { return w_.values.value(w_.read(e)).num; }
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
  surd::workspace w_;
};

}  // namespace support
