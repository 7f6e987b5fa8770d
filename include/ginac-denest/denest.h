// SPDX-License-Identifier: GPL-2.0-or-later
/** @file denest.h
 *
 *  Exact simplification of radicals for GiNaC.
 *
 *  Branches. Every power means GiNaC's principal value, and every function here keeps it, with one
 *  exception: radcan() treats a symbolic factor whose sign the assumptions leave open as positive,
 *  so radcan(sqrt(x^2)) is x. Its result equals its input where all those factors are positive.
 *  Constants always keep their value. radical_options::real_roots() changes how input is read.
 *
 *  Errors. A hidden zero in a denominator throws pole_error. Malformed or contradictory
 *  assumptions throw std::invalid_argument. */

#ifndef GINAC_DENEST_DENEST_H
#define GINAC_DENEST_DENEST_H

#include <ginac/ginac.h>

#include <memory>
#include <stdexcept>
#include <string>

#pragma GCC visibility push(default)

namespace GiNaC {

/** Assumptions, limits and radcan's form. Setters chain:
 *  radical_options().assume(x > 1).rationalized(). */
class radical_options {
 public:
  radical_options();

  /** Adds an inequality (<, <=, >, >=) or a list of them. Their symbols are taken to be real,
   *  except those declared complex or held inside real_part, imag_part or conjugate. */
  radical_options& assume(const ex& inequalities);
  /** Every symbol is real, unless it is declared complex. */
  radical_options& real();
  /** Every symbol is positive, unless it is declared complex. */
  radical_options& positive();
  /** A symbol, or each of a list of symbols, is real. */
  radical_options& real(const ex& symbols);
  /** A symbol, or each of a list of symbols, stays complex, even in an inequality. */
  radical_options& complex(const ex& symbols);
  /** In the arguments and the assumptions, an odd root of a radicand that is proved real is the
   *  real root. Results are to be read on the principal branch, as ever. If a limit leaves such a
   *  radicand unexamined, denest() too throws radical_limit_error. */
  radical_options& real_roots(bool on = true);
  /** radcan: logarithms take the formal branch too, so log(x^2+x)-log(x) is log(x+1). */
  radical_options& formal_logs(bool on = true);
  /** radcan: a square-free, coprime basis (form 2) instead of an irreducible one (form 1). */
  radical_options& squarefree(bool on = true);
  /** radcan: no radical in a denominator. */
  radical_options& rationalized(bool on = true);
  /** radcan: factors with the same exponent go under one root. */
  radical_options& combined(bool on = true);
  /** Bounds the work of one call, in units that are the same on every machine. The default is
   *  3000000000, and 30000000 for a denest_pass. */
  radical_options& budget(unsigned long long work);
  /** Bounds the time of one call. By default there is no deadline. */
  radical_options& deadline(double seconds);

 private:
  struct data;
  friend struct radical_options_access;
  std::shared_ptr<const data> data_;
};

/** Thrown past a limit by the functions that promise a form or a decision. */
class radical_limit_error : public std::runtime_error {
 public:
  explicit radical_limit_error(const std::string& what);
};

/** The same value with the least nesting found, in the shortest form found. What cannot be
 *  improved comes back unchanged. Past a limit, returns the best form found so far. It may factor,
 * so use a denest_pass before coeff() or degree(). */
ex denest(const ex& e, const radical_options& options = radical_options());

/** Caviness and Fateman's canonical form, over one basis for the whole of e. Takes their formal
 *  branch for symbols: see the top of this file.
 *  @throws radical_limit_error */
ex radcan(const ex& e, const radical_options& options = radical_options());

/** The same value with no radical in a denominator, apart from the kinds that the manual lists.
 *  With symbols, the new denominator may vanish at points where the old one did not.
 *  @throws radical_limit_error */
ex rationalize(const ex& e, const radical_options& options = radical_options());

/** The layers of roots in e as it is written (Borodin et al.). I counts as sqrt(-1). */
int nesting_depth(const ex& e);

/** -1, 0 or 1: the sign that e has wherever the assumptions hold.
 *  @throws std::domain_error if e is not real or is not proved to have one sign
 *  @throws radical_limit_error */
int radical_sign(const ex& e, const radical_options& options = radical_options());

enum class radical_answer { no, yes, unknown };

/** Whether e is zero wherever the assumptions hold. Both yes and no are proved. For a constant
 *  built from rationals, I and roots, unknown means that a limit was reached. */
radical_answer radical_is_zero(const ex& e, const radical_options& options = radical_options());

enum class denest_status {
  proved,        ///< No shallower form by real radicals exists.
  none_found,    ///< None was found, and no theorem that we implement excludes one.
  limit_reached  ///< Part of the expression was not examined in full.
};

struct denest_result {
  ex result;
  int depth_before;
  int depth_after;
  denest_status status;
};

/** denest(), with what is known about the result. */
denest_result denest_report(const ex& e, const radical_options& options = radical_options());

/** The rank, with every pivot decided exactly. With symbols it is the generic rank.
 *  @throws std::domain_error if a pivot cannot be decided
 *  @throws radical_limit_error */
unsigned radical_rank(const matrix& m, const radical_options& options = radical_options());

/** lsolve(), with every pivot decided exactly and the answers denested.
 *  @throws std::domain_error if a pivot cannot be decided
 *  @throws radical_limit_error */
ex radical_lsolve(const ex& equations, const ex& unknowns,
                  const radical_options& options = radical_options());

/** The real part: exact, denested, and written with real subexpressions only. cos, sin and atan
 *  appear where real radicals are not found. Lists and matrices go entry by entry.
 *  @throws std::invalid_argument if e holds a float
 *  @throws radical_limit_error */
ex radical_real_part(const ex& e, const radical_options& options = radical_options());

/** The imaginary part, as radical_real_part() gives the real one. */
ex radical_imag_part(const ex& e, const radical_options& options = radical_options());

/** The modulus, as radical_real_part() gives the real part. */
ex radical_abs(const ex& e, const radical_options& options = radical_options());

/** The same value, with the trigonometric and exponential values that are algebraic written as
 *  radicals: real square roots for a constructible angle, and otherwise roots of unity.
 *  @throws std::invalid_argument if e holds a float
 *  @throws radical_limit_error */
ex to_radicals(const ex& e, const radical_options& options = radical_options());

/** The minimal polynomial of the algebraic constant e in the symbol x: primitive over the integers,
 *  with a positive leading coefficient.
 *  @throws std::invalid_argument if e holds a float or a symbol, or x is no symbol
 *  @throws std::domain_error if e is not found to be algebraic
 *  @throws radical_limit_error */
ex radical_minpoly(const ex& e, const ex& x, const radical_options& options = radical_options());

/** The list of all roots of a polynomial or equation p in the symbol x, with multiplicity. Those
 *  proved real come first, in increasing order where that is proved. With other symbols in p, they
 *  are the roots for generic values of those.
 *  @throws std::invalid_argument if p holds a float or is no polynomial, or x is no symbol
 *  @throws std::domain_error if p is zero, or has a factor that is not solved, which it names
 *  @throws radical_limit_error */
ex radical_solve(const ex& p, const ex& x, const radical_options& options = radical_options());

/** denest() as a map_function that remembers up to 4096 radicals. Copies share that memory. Where
 *  coeff() and degree() are right on the input, they are right on the result. */
class denest_pass : public map_function {
 public:
  explicit denest_pass(const radical_options& options = radical_options());
  ex operator()(const ex& e) override;
  /** Whether the last call on this pass, or on a copy of it, left a part unexamined. */
  bool reached_limit() const;

 private:
  struct state;
  std::shared_ptr<state> state_;
};

/** radcan() as a map_function that remembers up to 4096 radicals. Copies share that memory. */
class radcan_pass : public map_function {
 public:
  explicit radcan_pass(const radical_options& options = radical_options());
  ex operator()(const ex& e) override;

 private:
  struct state;
  std::shared_ptr<state> state_;
};

/** Registers the functions with GiNaC before main(), whichever way the library is linked. */
class radical_library_init {
 public:
  radical_library_init();
};
static const radical_library_init radical_library_initializer;

}  // namespace GiNaC

#pragma GCC visibility pop

#endif  // GINAC_DENEST_DENEST_H
