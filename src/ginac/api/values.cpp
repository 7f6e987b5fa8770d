// radical_real_part, radical_imag_part, radical_abs and to_radicals.
#include <utility>
#include <vector>

#include "ginac/api/arguments.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/height.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/integrals.h"
#include "ginac/passes/denest.h"
#include "ginac/values/complex_parts.h"
#include "ginac/values/to_radicals.h"
#include "ginac/values/written_real.h"

namespace surd {
namespace {

using GiNaC::ex;

/// Held, since GiNaC would evaluate it wrongly.
node_id as_call(expression_graph& graph, node_id id, part wanted) {
  const ex& e = graph[id].expression;
  return graph.insert(wanted == part::real        ? GiNaC::real_part_function(e).hold()
                      : wanted == part::imaginary ? GiNaC::imag_part_function(e).hold()
                                                  : GiNaC::abs(e).hold());
}

node_id part_of_scalar(workspace& w, node_id id, part wanted) {
  const node_id with_angles = part_of(w, denested_if_cheap(w, id), wanted);
  const node_id plain = if_still_real(w, in_radicals(w, with_angles, radicals::real), with_angles);
  return verified(w, as_call(w.graph, id, wanted),
                  if_still_real(w, denested_if_cheap(w, plain), plain));
}

/// Lists and matrices go entry by entry.
node_id part_of_entries(exact_call& call, node_id top, part wanted) {
  expression_graph& graph = call.w.graph;
  const auto is_container = [](const node& n) {
    return GiNaC::is_a<GiNaC::lst>(n.expression) || GiNaC::is_a<GiNaC::matrix>(n.expression);
  };
  charge_for_height(graph, call.w.limit, top);
  return rewritten(graph, call.w.limit, top, is_container, [&](const node& given, node_id rebuilt) {
    if (is_container(given)) return rebuilt;
    call.require_scalar(given.id);
    return part_of_scalar(call.w, given.id, wanted);
  });
}

ex public_part(const char* function, const ex& e, const GiNaC::radical_options& options,
               part wanted) {
  return with_exact_call(function, options, [&](exact_call& call) {
    return call.w.graph[part_of_entries(call, call.read(e), wanted)].expression;
  });
}

node_id as_radicals(workspace& w, node_id input) {
  charge_for_height(w.graph, w.limit, input);
  node_id result = in_radicals(w, with_integrands(w, input, as_radicals), radicals::any);
  // denest would join real and imaginary parts to a root of unity again.
  if (!w.graph[result].has_imaginary) {
    result = if_still_real(w, denested_if_cheap(w, result), result);
  }
  return verified(w, input, result);
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex radical_real_part(const ex& e, const radical_options& options) {
  return surd::public_part("radical_real_part", e, options, surd::part::real);
}

ex radical_imag_part(const ex& e, const radical_options& options) {
  return surd::public_part("radical_imag_part", e, options, surd::part::imaginary);
}

ex radical_abs(const ex& e, const radical_options& options) {
  return surd::public_part("radical_abs", e, options, surd::part::modulus);
}

ex to_radicals(const ex& e, const radical_options& options) {
  return surd::with_exact_call("to_radicals", options, [&](surd::exact_call& call) {
    return call.w.graph[surd::as_radicals(call.w, call.read(e))].expression;
  });
}

}  // namespace GiNaC
