// What a student knows of each function: where it is real, its sign, its bounds, and how it lies to
// its tangent at the origin.
#include "sign/calls.h"

#include "induction.h"
#include "sign/algebra.h"
#include "sign/angles.h"
#include "sign/domain.h"
#include "sign/parts.h"

namespace surd {
namespace {

class call_facts {
 public:
  call_facts(context& c, atom_id variable, const std::vector<quotient>& arguments)
      : c_(c),
        variable_(variable),
        v_{element_of(variable)},
        u_(arguments.front()),
        exponent_(arguments.back()),
        sign_(signs_of(c_, u_)) {}

  std::vector<inequality> of(const std::string& f) {
    if (f == "abs") of_modulus();
    if (!sign_.within(signs::real)) return facts_;
    if (f == "power") of_power();
    if (f == "exp") of_exponential();
    if (f == "log") of_logarithm();
    if (f == "sin") of_sine(u_);
    if (f == "cos") of_sine(plus(u_, pi_times(c_, {1, 2})));
    if (f == "tan") of_tangent();
    if (f == "sinh" || f == "asinh" || f == "tanh" || f == "atan") narrow(sign_);
    if (f == "sinh") state(plus(v_, -u_), sign_);
    if (f == "sin" || f == "asinh" || f == "tanh" || f == "atan") state(plus(u_, -v_), sign_);
    if (f == "tanh") bound({1}, signs::positive);
    if (f == "atan") bound(pi_times(c_, {1, 2}), signs::positive);
    if (f == "cosh") narrow(signs::positive);
    if (f == "cosh") state(plus(v_, {-1}), sign_.power(2));
    if (f == "csgn" || f == "step") bound({1}, signs::nonnegative);
    if (f == "csgn") state(multiply(c_.atoms, v_, u_), sign_.power(2));
    if (f == "asin" || f == "acos" || f == "atanh" || f == "acosh") of_inverse(f);
    return facts_;
  }

 private:
  quotient plus(const quotient& a, const quotient& b) const { return add(c_.atoms, {a, b}); }

  void narrow(signs s) {
    signs& known = c_.atoms[variable_].sign;
    if (known.allows(s)) known = known.both(s);
  }
  void state(const quotient& x, signs s) {
    if (s.is_one_sided()) append_inequalities(c_.atoms.multiply(x.num, x.den), s, facts_);
  }
  void bound(const quotient& size, signs margin) {
    state(plus(size, v_), margin);
    state(plus(size, -v_), margin);
  }

  void of_modulus() {
    if (sign_.within(signs::nonzero)) narrow(signs::positive);
    std::vector<quotient> parts;
    if (sign_.within(signs::real)) parts.push_back(u_);
    if (const auto z = parts.empty() && u_.is_whole() ? parts_of(c_, u_.num) : std::nullopt) {
      parts = {{z->real}, {z->imaginary}};
    }
    for (const quotient& part : parts) {
      state(plus(v_, part), signs::nonnegative);
      state(plus(v_, -part), signs::nonnegative);
    }
  }

  void of_power() {
    const signs exponent = signs_of(c_, exponent_);
    if (!sign_.within(signs::nonnegative) || !exponent.within(signs::real)) return;
    narrow(sign_ == signs::positive ? signs::positive : signs::nonnegative);
    state(plus(v_, {-1}), signs_of(c_, plus(u_, {-1})) * exponent);
  }

  void of_exponential() {
    narrow(signs::positive);
    state(plus(v_, {-1}), sign_);
    state(plus(v_, -plus(u_, {1})), sign_.power(2));
  }

  void of_logarithm() {
    if (!sign_.within(signs::nonnegative)) return;
    const quotient excess = plus(u_, {-1});
    const signs side = signs_of(c_, excess);
    narrow(side);
    // 1 - 1/u <= log(u) <= u - 1.
    state(plus(excess, -v_), side.power(2));
    state(plus(multiply(c_.atoms, u_, v_), -excess), side.power(2));
  }

  /// 1 + sin(x) = 2 * sin(x/2 + Pi/4)^2.
  void of_sine(const quotient& x) {
    narrow(sine_signs(c_, x));
    for (const int s : {1, -1}) {
      const quotient half = plus({x.num.scaled(s, 2), x.den}, pi_times(c_, {1, 4}));
      state(plus({1}, {v_.num.scaled(s)}), sine_signs(c_, half).power(2));
    }
  }

  void of_tangent() {
    const quotient above_pole = plus(pi_times(c_, {1, 2}), u_);
    narrow(sine_signs(c_, u_) * sine_signs(c_, above_pole).both(signs::nonzero));
    if (signs_of(c_, above_pole).either(signs_of(c_, plus(pi_times(c_, {1, 2}), -u_))) ==
        signs::positive) {
      state(plus(v_, -u_), sign_);
    }
  }

  void of_inverse(const std::string& f) {
    const signs below_one = signs_of(c_, plus({1}, -u_));
    const signs above_minus_one = signs_of(c_, plus({1}, u_));
    if (f == "acosh") {
      if (below_one.within(signs::nonpositive)) narrow(-below_one);
      return;
    }
    if (!below_one.either(above_minus_one).within(signs::nonnegative)) return;
    narrow(f == "acos" ? below_one : sign_);
    if (f == "acos") {
      state(plus(pi_times(c_, 1), -v_), above_minus_one);
      state(plus(pi_times(c_, {1, 2}), -v_), sign_);
      return;
    }
    state(plus(v_, -u_), sign_);
    if (f == "asin") bound(pi_times(c_, {1, 2}), below_one.either(above_minus_one));
  }

  context& c_;
  atom_id variable_;
  quotient v_;
  quotient u_;
  quotient exponent_;  ///< Of a power.
  signs sign_;         ///< Of u.
  std::vector<inequality> facts_;
};

bool is_call(context& c, atom_id v) {
  interpretation* interpreter = domain_of(c).interpreter;
  return interpreter != nullptr && c.atoms[v].is<variable_atom>() &&
         !interpreter->function_of(v).empty();
}

void learn_call(context& c, atom_id v) {
  domain& d = domain_of(c);
  // The entry also ends a question that comes back to the same call through an assumption. It
  // outlasts a limit, which every later sign would only meet again.
  if (!d.facts.try_emplace(v).second) return;
  std::vector<quotient> arguments;
  c.limit.try_optional(effort::trial, [&] { arguments = d.interpreter->arguments_of(v); });
  if (arguments.empty()) return;
  d.facts[v] = call_facts(c, v, arguments).of(d.interpreter->function_of(v));
}

}  // namespace

void learn_reality(context& c, const element& x) {
  if (c.atoms.is_written_real(x)) return;
  const auto is_real = [&](atom_id v) { return c.atoms[v].sign.within(signs::real); };
  for (const term& t : x.terms()) {
    for (const auto& [v, exponent] : t.powers) {
      if (is_real(v) || !is_call(c, v)) continue;
      if (!c.assumptions.empty() ||
          std::ranges::all_of(domain_of(c).interpreter->symbols_in(v), is_real)) {
        learn_call(c, v);
      }
    }
  }
}

void learn_parts(context& c, const element& x) {
  domain& d = domain_of(c);
  for (const atom_id v : variables_of(c.atoms, x)) {
    const std::string f = is_call(c, v) ? d.interpreter->function_of(v) : "";
    if ((f != "conjugate" && f != "real_part" && f != "imag_part") || d.parts.contains(v)) continue;
    const std::vector<atom_id> symbols = d.interpreter->symbols_in(v);
    if (symbols.size() != 1 || c.atoms[symbols[0]].sign.within(signs::real)) continue;
    if (f != "conjugate" && d.parts.contains(symbols[0])) continue;
    const quotient w{element_of(symbols[0])};
    if (d.interpreter->call(f, w) != quotient{element_of(v)}) continue;
    const auto real = d.interpreter->call("real_part", w);
    const auto imaginary = d.interpreter->call("imag_part", w);
    if (!real || !imaginary) continue;
    d.parts.try_emplace(symbols[0], cartesian{real->num, imaginary->num});
    if (f == "conjugate") d.parts[v] = {real->num, -imaginary->num};
  }
}

void learn_calls(context& c, const element& x) {
  for (const atom_id v : variables_of(c.atoms, x)) {
    if (c.atoms[v].depends == dependence::symbolic && is_call(c, v)) learn_call(c, v);
  }
}

}  // namespace surd
