#include "fuzz/operations.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

radical_options options_of(const test_case& c) {
  return (c.all_positive ? radical_options().positive() : radical_options())
      .formal_logs(c.formal_logs)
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

bool settles_with_full_budget(const operation& f, test_case c, tally& counts) {
  const auto is_symbolic_root = [](const ex& e) {
    return is_root(e) && any_part(e, [](const ex& part) { return is_a<symbol>(part); });
  };
  const auto is_call = [](const ex& e) {
    return is_a<function>(e) || (is_a<power>(e) && !is_rational_number(e.op(1)));
  };
  if (&f != &canonical_form || !any_part(c.input, is_symbolic_root) ||
      (depth_of(c.input) < 2 && !any_part(c.input, is_call))) {
    return false;
  }
  ++counts.events["radcan:unsettled"];
  c.budget = 3000000000;
  const outcome once = attempt(f, c.input, c);
  return once.is == outcome::answer && attempt(f, once.value, c).canonical() == once.canonical();
}

std::string call_text(const std::string& name, const ex& argument, const test_case& c) {
  lst options = c.assumptions;
  std::string remark;
  for (const ex& x : c.symbols) {
    if (is_a<realsymbol>(x)) {
      remark += " /* " + to_text(x) + (is_a<possymbol>(x) ? ": possymbol */" : ": realsymbol */");
    }
  }
  if (c.all_positive) options.append(symbol("positive"));
  if (name == canonical_form.name) {
    if (c.formal_logs) options.append(symbol("formal_logs"));
    if (c.squarefree) options.append(symbol("squarefree"));
    if (c.rationalized) options.append(symbol("rationalized"));
    if (c.combined) options.append(symbol("combined"));
  }
  if (c.budget != test_case().budget) options.append(symbol("budget") == numeric(c.budget));
  const std::string tail = options.nops() ? "," + to_text(options) : "";
  return name + "(" + to_text(argument) + tail + ");" + remark;
}

}  // namespace fuzz
