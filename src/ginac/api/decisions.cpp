// radical_sign and radical_is_zero.
#include "ginac/api/decisions.h"

#include "field/norm.h"
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/calls/function_values.h"
#include "ginac/decide/node_signs.h"
#include "ginac/decide/verify.h"
#include "ginac/input/input.h"
#include "ginac/passes/denest.h"
#include "ginac/read/points.h"
#include "ginac/write/element_writer.h"
#include "root/normal_form.h"
#include "sign/prover.h"
#include "sign/samples.h"
#include "sign/sign.h"

namespace surd {

using GiNaC::radical_answer;

namespace {

/// Points tried before the exact work, and in all.
constexpr int first_attempts = 8;
constexpr int all_attempts = 64;
constexpr slong rough_precision = 64;
constexpr slong witness_precision = 256;

/// Whether a certified ball shows the node to be nonzero at one of these points of the domain.
bool has_witness(workspace& w, node_id id, int first, int last) {
  if (!w.graph[id].has_symbol) {
    return first == 0 && enclose(w.graph, w.limit, id, witness_precision).excludes_zero();
  }
  for (int attempt = first; attempt < last; ++attempt) {
    const auto at = point_of_domain(w, witness_precision, attempt);
    if (at && enclose(w.graph, w.limit, id, witness_precision, *at).excludes_zero()) return true;
  }
  return false;
}

/// Symbols and Pi satisfy no polynomial. Other variables might: sin(x)^2 + cos(x)^2 is 1.
bool is_over_independent_variables(const workspace& w, const element& x) {
  return !x.any_power([&](const atom_power& f) {
    if (w.field.atoms[f.atom].is<reciprocal_atom>()) return true;
    const GiNaC::ex& e = w.variables.expression_of(f.atom);
    return !GiNaC::is_a<GiNaC::symbol>(e) && !e.is_equal(GiNaC::Pi);
  });
}

/// What denest makes of the node, if that is something else. It sees what the tower does not, such
/// as equal arguments of a function.
std::optional<node_id> denested(workspace& w, node_id id) {
  const node_id result = verified(w, id, simplifier(w, goal::denest).simplify(id));
  return result != id && w.graph[result].exact ? std::optional(result) : std::nullopt;
}

/// Whether every sample shows x to be nonzero. One would not do for a pivot: step(x) and step(-x)
/// are each nonzero somewhere, but never together.
bool is_seen_nonzero(workspace& w, const element& x) {
  const auto is_computable = [&](atom_id v) { return w.meanings.is_computable(v); };
  if (!std::ranges::all_of(coordinates_of(w.field, x), is_computable)) return false;
  for (int attempt = 0; attempt < first_attempts; ++attempt) {
    if (!samples_of(w.field)[attempt].of(x, witness_precision).excludes_zero()) return false;
  }
  return true;
}

/// Whether x is zero for generic values, as far as the tower shows.
radical_answer is_zero_in_tower(workspace& w, const element& given) {
  context& c = w.field;
  const element x =
      domain_of(c).equations.empty() ? given : simplified(c, on_equations(c, given)).num;
  if (c.atoms.depends(x) == nature::algebraic) {
    return vanishes(c, x) ? radical_answer::yes : radical_answer::no;
  }
  // A polynomial that is not zero cannot vanish on an open set.
  const footing ground = samples_of(c).footing_of(x);
  const bool open = ground == footing::interior;
  if (open && !x.has_radicals() && is_over_independent_variables(w, x)) return radical_answer::no;
  const signs found = open ? signs_of(c, x) : thorough_signs(c, x);
  if (found == signs::zero) return radical_answer::yes;
  if (!found.allows(signs::zero) && ground != footing::none) return radical_answer::no;
  if (!open) return radical_answer::unknown;
  // x divides its norm.
  const element norm = norm_of(c.atoms, x).norm;
  if (norm.is_zero()) {
    return thorough_signs(c, x) == signs::zero ? radical_answer::yes : radical_answer::unknown;
  }
  const bool nonzero = is_over_independent_variables(w, norm) || is_seen_nonzero(w, norm);
  return nonzero ? radical_answer::no : radical_answer::unknown;
}

radical_answer is_zero_in_tower(workspace& w, node_id id) {
  const radical_answer found = is_zero_in_tower(w, simplified(w.field, w.values.value(id)).num);
  // On a thin domain a factor can vanish, which the expanded value hides.
  const bool hidden = found == radical_answer::unknown && signs_as_written(w, id) == signs::zero;
  return hidden ? radical_answer::yes : found;
}

/// For a node that the tower has left undecided.
radical_answer is_zero_beyond_tower(workspace& w, node_id id) {
  const auto simpler = denested(w, id);
  return simpler ? is_zero_in_tower(w, *simpler) : radical_answer::unknown;
}

radical_answer is_zero(workspace& w, const GiNaC::ex& e) {
  w.read_assumptions();
  const node_id id = read_input(w, e);
  if (!w.graph[id].exact) return is_zero_beyond_tower(w, id);
  if (has_witness(w, id, 0, first_attempts)) return radical_answer::no;
  if (signs_by_function_relations(w, id) == signs::zero) return radical_answer::yes;
  radical_answer found = radical_answer::unknown;
  // Where the whole is too large for the tower, denest may still find it zero part by part.
  within(w.limit, w.limit.remaining() * 0.75, [&] { found = is_zero_in_tower(w, id); });
  if (found == radical_answer::unknown) {
    within(w.limit, w.limit.remaining() / 4, [&] {
      if (has_witness(w, id, first_attempts, all_attempts)) found = radical_answer::no;
    });
  }
  return found != radical_answer::unknown ? found : is_zero_beyond_tower(w, id);
}

[[noreturn]] void no_sign(const std::string& reason) {
  throw std::domain_error("radical_sign(): " + reason);
}

/// Most signs that are open show it at a few points, before any exact work.
void refuse_if_seen_open(workspace& w, node_id id) {
  signs seen = signs::none;
  for (int attempt = 0; attempt < 2 * first_attempts && seen.is_one_sided(); ++attempt) {
    const auto at = point_of_domain(w, rough_precision, attempt);
    const signs here =
        at ? signs_of(enclose(w.graph, w.limit, id, rough_precision, *at)) : signs::any;
    if (here == signs::nonreal) no_sign("the argument is not real on the whole domain");
    if (sole_sign(here) && here != signs::zero) seen = seen.either(here);
  }
  if (!seen.is_one_sided()) no_sign("the argument does not have one sign");
}

signs signs_in_tower(workspace& w, node_id id) {
  context& c = w.field;
  if (!w.graph[id].has_symbol) {
    const ball z = enclose(w.graph, w.limit, id, witness_precision);
    if (z.is_real() && z.real_sign() != 0) return signs::of(z.real_sign());
  }
  if (const signs written = signs_as_written(w, id); sole_sign(written)) return written;
  quotient x = simplified(c, w.values.value(id));
  if (!c.atoms.is_written_real(x.num) && !domain_of(c).equations.empty()) {
    x = simplified(c, multiply(c.atoms, on_equations(c, x.num), {1, x.den}));
  }
  if (!c.atoms.is_written_real(x.den)) x = rationalized(c, x);
  const signs found = thorough_signs(c, x.num) * thorough_signs(c, x.den).both(signs::nonzero);
  if (x.is_whole() || found.is_one_sided() || !found.within(signs::real)) return found;
  // Numerator and denominator may change sign together.
  const signs joint = thorough_signs(c, c.atoms.multiply(x.num, x.den));
  if (!joint.is_one_sided() || !joint.allows(signs::zero)) return joint;
  const bool nonzero = are_impossible(c, {{x.num, signs::nonnegative},
                                          {-x.num, signs::nonnegative},
                                          {c.atoms.power(x.den, 2), signs::positive}});
  return nonzero ? joint.both(signs::nonzero) : joint;
}

int sign(workspace& w, const GiNaC::ex& e) {
  w.read_assumptions();
  const node_id id = read_input(w, e);
  const bool exact = w.graph[id].exact;
  if (exact && w.graph[id].has_symbol) refuse_if_seen_open(w, id);
  signs found = exact ? signs_in_tower(w, id) : signs::any;
  if (exact && !sole_sign(found)) found = found.both(signs_by_function_relations(w, id));
  if (const auto simpler =
          sole_sign(found) || found == signs::nonreal ? std::nullopt : denested(w, id)) {
    found = found.both(signs_in_tower(w, *simpler));
  } else if (!exact) {
    no_sign("the argument holds a float or is not a scalar");
  }
  if (const auto s = sole_sign(found)) return *s;
  if (w.field.sign_cut_short) w.limit.exhausted();
  if (found == signs::nonreal) no_sign("the argument is not real");
  if (found.allows(signs::nonreal)) no_sign("the argument is not proved to be real");
  no_sign(found.is_one_sided() ? "the argument may be zero at some points and not at others"
                               : "the argument is not proved to have one sign");
}

}  // namespace

std::optional<bool> is_generically_zero(workspace& w, const quotient& x) {
  radical_answer found = is_zero_in_tower(w, x.num);
  if (found != radical_answer::unknown) return found == radical_answer::yes;
  w.limit.charge(5000 * static_cast<work>(x.num.size()));
  const auto id = element_writer(w.field, w.graph, w.variables, {grouping::split}).write({x.num});
  if (!id) return std::nullopt;
  if (signs_by_function_relations(w, *id) == signs::zero) return true;
  found = is_zero_beyond_tower(w, *id);
  if (found == radical_answer::unknown) return std::nullopt;
  return found == radical_answer::yes;
}

}  // namespace surd

namespace GiNaC {

int radical_sign(const ex& e, const radical_options& options) {
  return surd::with_public_errors("radical_sign", [&] {
    surd::workspace w(radical_options_access::read(options), surd::branch::principal);
    return surd::sign(w, e);
  });
}

radical_answer radical_is_zero(const ex& e, const radical_options& options) {
  try {
    return surd::with_public_errors("radical_is_zero", [&] {
      surd::workspace w(radical_options_access::read(options), surd::branch::principal);
      return surd::is_zero(w, e);
    });
  } catch (const radical_limit_error&) {
    return radical_answer::unknown;
  }
}

}  // namespace GiNaC
