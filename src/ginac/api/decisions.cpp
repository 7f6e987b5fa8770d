// radical_sign and radical_is_zero. What stays open is asked again of the denested argument, in
// which calls with equal arguments are equal.
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/decide/node_signs.h"
#include "ginac/decide/zero_test.h"
#include "ginac/input/input.h"
#include "ginac/passes/denest.h"
#include "ginac/read/field_builder.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// What denest makes of the node, if that is something else and exact.
std::optional<node_id> respelled(workspace& w, node_id id) {
  const node_id result = denested(w, id);
  return result != id && w.graph[result].exact ? std::optional(result) : std::nullopt;
}

std::optional<bool> is_zero(workspace& w, node_id id) {
  zero_test test(w);
  if (const auto found = w.graph[id].exact ? test.is_zero(id) : std::nullopt) return found;
  const auto simpler = respelled(w, id);
  return simpler ? test.is_zero(*simpler) : std::nullopt;
}

[[noreturn]] void no_sign(const std::string& reason) {
  throw std::domain_error("radical_sign(): " + reason);
}

signs all_signs(workspace& w, node_id id) {
  // A sign that shows without any root being read needs no field.
  const signs plain = signs_without_field(w, id);
  if (sole_sign(plain)) return plain;
  return in_field_of(w, id, [&] { return signs_of_node(w, id, sign_question::thorough); });
}

int sign(workspace& w, node_id id) {
  signs found = signs::any;
  if (w.graph[id].exact) {
    // Most signs that are open show it at a few points, before any exact work.
    const signs seen = signs_at_samples(w, id);
    if (seen.allows(signs::nonreal)) no_sign("the argument is not real on the whole domain");
    if (!seen.is_one_sided()) no_sign("the argument does not have one sign");
    found = all_signs(w, id);
  }
  if (!sole_sign(found) && found != signs::nonreal) {
    const auto simpler = respelled(w, id);
    if (!simpler && !w.graph[id].exact) no_sign("the argument holds a float or is not a scalar");
    if (simpler) found = found.both(all_signs(w, *simpler));
  }
  if (const auto s = sole_sign(found)) return *s;
  if (found == signs::nonreal) no_sign("the argument is not real");
  if (w.limit.omission) throw limit_reached(*w.limit.omission);
  if (found.allows(signs::nonreal)) no_sign("the argument is not proved to be real");
  no_sign(found.is_one_sided() ? "the argument may be zero at some points and not at others"
                               : "the argument is not proved to have one sign");
}

}  // namespace
}  // namespace surd

namespace GiNaC {

int radical_sign(const ex& e, const radical_options& options) {
  return surd::with_public_errors("radical_sign", [&] {
    surd::call_context call(radical_options_access::read(options));
    return surd::sign(call.current(), read_input(call.current(), e));
  });
}

radical_answer radical_is_zero(const ex& e, const radical_options& options) {
  try {
    const std::optional<bool> zero = surd::with_public_errors("radical_is_zero", [&] {
      surd::call_context call(radical_options_access::read(options));
      return surd::is_zero(call.current(), read_input(call.current(), e));
    });
    return !zero ? radical_answer::unknown : *zero ? radical_answer::yes : radical_answer::no;
  } catch (const radical_limit_error&) {
    return radical_answer::unknown;
  }
}

}  // namespace GiNaC
