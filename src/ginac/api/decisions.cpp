// radical_sign and radical_is_zero.
#include "ginac/api/decisions.h"

#include "field/norm.h"
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/convert/balls.h"
#include "ginac/convert/writer.h"
#include "root/normal_form.h"
#include "sign/sign.h"

namespace surd {

using GiNaC::radical_answer;

namespace {

constexpr int witness_attempts = 64;
constexpr slong witness_precision = 256;

/// A real value for each symbol, of any sign and of many sizes.
symbol_values sample_point(int attempt) {
  return [attempt](const node& symbol) {
    const std::uint64_t bits = mix(symbol.fingerprint + mix(attempt));
    const bool positive =
        attempt % 2 == 0 || (bits & 1) != 0 || symbol.expression.info(GiNaC::info_flags::positive);
    const integer numerator = static_cast<slong>((bits >> 1) % 1000 + 1) * (positive ? 1 : -1);
    return ball(numerator, witness_precision) /
           ball(slong{7} << ((bits >> 32) % 10), witness_precision);
  };
}

/// Whether a certified ball shows the node to be nonzero at some point of the domain.
bool has_witness(workspace& w, node_id id) {
  for (int attempt = 0; attempt < (w.graph[id].has_symbol ? witness_attempts : 1); ++attempt) {
    const auto at = [&](node_id k) {
      return enclose(w.graph, w.limit, k, witness_precision, sample_point(attempt));
    };
    const bool allowed =
        !w.graph[id].has_symbol || std::ranges::all_of(w.assumed_sides, [&](node_id side) {
          const ball z = at(side);
          return z.is_real() && z.real_sign() > 0;
        });
    if (allowed && at(id).excludes_zero()) return true;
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

/// Strict inequalities leave an open set, on which a nonzero polynomial cannot vanish.
bool has_open_domain(const workspace& w) {
  return std::ranges::all_of(w.options.assumptions, [](const GiNaC::ex& relation) {
    return relation.info(GiNaC::info_flags::relation_less) ||
           relation.info(GiNaC::info_flags::relation_greater);
  });
}

radical_answer is_zero(workspace& w, const GiNaC::ex& e) {
  w.read_assumptions();
  const node_id id = w.graph.insert(e);
  if (!w.graph[id].exact) return radical_answer::unknown;
  if (has_witness(w, id)) return radical_answer::no;
  const quotient x = simplified(w.field, w.values.value(id));
  const radical_answer generic = is_generically_zero(w, x);
  const bool degenerate = generic == radical_answer::no && w.graph[id].has_symbol &&
                          !has_open_domain(w) && signs_of(w.field, x).allows(signs::zero);
  return degenerate ? radical_answer::unknown : generic;
}

[[noreturn]] void no_sign(const std::string& reason) {
  throw std::domain_error("radical_sign(): " + reason);
}

int sign(workspace& w, const GiNaC::ex& e) {
  w.read_assumptions();
  const node_id id = w.graph.insert(e);
  if (!w.graph[id].exact) no_sign("the argument holds a float or is not a scalar");
  if (!w.graph[id].has_symbol) {
    const ball z = enclose(w.graph, w.limit, id, witness_precision);
    if (z.is_real() && z.real_sign() != 0) return z.real_sign();
  }
  for (const int s : {-1, 1}) {
    if (w.variables.evident_signs(id) == signs::of(s)) return s;
  }
  quotient x = simplified(w.field, w.values.value(id));
  if (!w.field.atoms.is_written_real(x.den)) x = rationalized(w.field, x);
  const signs found = signs_of(w.field, x);
  for (const int s : {-1, 0, 1}) {
    if (found == signs::of(s)) return s;
  }
  if (found == signs::nonreal) no_sign("the argument is not real");
  if (found.allows(signs::nonreal)) no_sign("the argument is not proved to be real");
  no_sign(found.is_one_sided() ? "the argument may be zero at some points and not at others"
                               : "the argument is not proved to have one sign");
}

}  // namespace

radical_answer is_generically_zero(workspace& w, const quotient& x) {
  if (x.num.is_zero()) return radical_answer::yes;
  context& c = w.field;
  if (c.atoms.depends(x.num) == nature::algebraic) {
    return vanishes(c, x.num) ? radical_answer::yes : radical_answer::no;
  }
  if (!x.num.has_radicals() && is_over_independent_variables(w, x.num) && has_open_domain(w)) {
    return radical_answer::no;
  }
  const signs found = signs_of(c, x.num);
  if (found == signs::zero) return radical_answer::yes;
  if (!found.allows(signs::zero)) return radical_answer::no;
  // x divides its norm.
  const element norm = norm_of(c.atoms, x.num).norm;
  if (norm.is_zero()) return radical_answer::unknown;
  if (is_over_independent_variables(w, norm)) return radical_answer::no;
  const auto written = writer(c, w.graph, w.variables, {grouping::split}).write({norm});
  return written && has_witness(w, *written) ? radical_answer::no : radical_answer::unknown;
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
