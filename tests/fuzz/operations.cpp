#include "fuzz/operations.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

radical_options options_of(const test_case& c) {
  return radical_options()
      .budget(c.budget)
      .assume(c.assumptions)
      .squarefree(c.squarefree)
      .rationalized(c.rationalized)
      .combined(c.combined);
}

const operation denesting{"denest", denest};
const operation canonical_form{"radcan", radcan};
const operation rationalizing{"rationalize", rationalize};
const operation sign_decision{
    "radical_sign", [](const ex& e, const radical_options& o) -> ex { return radical_sign(e, o); }};
/// 1 for yes, 0 for no, -1 for unknown.
const operation zero_decision{"radical_is_zero", [](const ex& e, const radical_options& o) -> ex {
                                const radical_answer answer = radical_is_zero(e, o);
                                if (answer == radical_answer::unknown) return -1;
                                return answer == radical_answer::yes ? 1 : 0;
                              }};

outcome attempt(const std::function<ex()>& call) {
  try {
    return {outcome::answer, call(), ""};
  } catch (const radical_limit_error& e) {
    return {outcome::limit, 0, e.what()};
  } catch (const pole_error& e) {
    return {outcome::pole, 0, e.what()};
  } catch (const std::domain_error& e) {
    return {outcome::refusal, 0, e.what()};
  } catch (const std::exception& e) {
    return {outcome::error, 0, e.what()};
  }
}

outcome attempt(const operation& f, const ex& e, const test_case& c) {
  return attempt([&] { return f.apply(e, options_of(c)); });
}

std::string call_text(const std::string& name, const ex& argument, const test_case& c) {
  lst options = c.assumptions;
  std::string remark;
  for (const ex& x : c.symbols) {
    if (is_a<realsymbol>(x)) {
      remark += " /* " + to_text(x) + (is_a<possymbol>(x) ? ": possymbol */" : ": realsymbol */");
    }
  }
  if (name == canonical_form.name) {
    if (c.squarefree) options.append(symbol("squarefree"));
    if (c.rationalized) options.append(symbol("rationalized"));
    if (c.combined) options.append(symbol("combined"));
  }
  if (c.budget != test_case().budget) options.append(symbol("budget") == numeric(c.budget));
  const std::string tail = options.nops() ? "," + to_text(options) : "";
  return name + "(" + to_text(argument) + tail + ");" + remark;
}

}  // namespace fuzz
