// No choice may look at the order of an expression's operands, which differs between runs. Two
// draws never share a statement, since their order would be left to the compiler.
#include "fuzz/trees.h"

#include <cln/cln.h>

#include "support/evaluator.h"
#include "support/shape.h"

namespace fuzz {

using namespace GiNaC;

namespace {

constexpr int deepest = 4;

exvector terms_of(const ex& e) { return is_a<add>(e) ? exvector(e.begin(), e.end()) : exvector{e}; }

exvector factors_of(const ex& e) {
  return is_a<mul>(e) ? exvector(e.begin(), e.end()) : exvector{e};
}

ex base_of(const ex& e) { return is_a<power>(e) ? e.op(0) : e; }

bool are_proportional_sums(const ex& a, const ex& b) {
  if (!is_a<add>(a) || !is_a<add>(b) || a.nops() != b.nops()) return false;
  const ex u = a / a.integer_content();
  const ex v = b / b.integer_content();
  return support::canonical_text(u).substr(1) == support::canonical_text(v).substr(1);
}

/// So long that the evaluator sees no rounding. No coefficient makes it 1.0, which GiNaC drops from
/// a product although it keeps -1.0.
ex long_float() { return numeric(cln::cl_float(cln::cl_RA(1009) / 1024, cln::float_format(200))); }

class tree_builder {
 public:
  tree_builder(support::random_source& random, const lst& symbols, ingredients allowed)
      : random_(random),
        symbols_(symbols),
        complex_(allowed.complex),
        inner_calls_(allowed.inner_calls) {}

  bool depends_on_order() const { return depends_on_order_; }

  ex whole() {
    const int layers = random_.pick({1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, deepest});
    const ex e = tree(layers);
    switch (random_.between(0, 29)) {
      case 0:
        return lst{e, tree(1)};
      case 1:
        return matrix{{e, surd()}, {1, linear(1)}};
      case 2:
        return in_function(e);
      case 3:
        return quotient(in_function(e), 1);
      case 4:
        return root(in_function(e) + 1, 2);
      case 5:
        return is_symbolic() ? Pi * e : pow(Pi, e);
      case 6:
        return random_.one_in(2) ? long_float() * e : long_float() + e;
      case 7:
        return equal_calls(std::min(layers, 2));
      default:
        return e;
    }
  }

 private:
  // GiNaC merges u*sqrt(u) only if it happens to keep the sign of u.
  ex times(const ex& a, const ex& b) {
    for (const ex& f : factors_of(a)) {
      for (const ex& g : factors_of(b)) {
        if ((support::is_root(f) || support::is_root(g)) && !f.is_equal(g) &&
            are_proportional_sums(base_of(f), base_of(g))) {
          depends_on_order_ = true;
        }
      }
    }
    return a * b;
  }

  // It turns (1/u)^c into u^(-c), again only if it keeps the sign of u.
  ex raise(const ex& base, const numeric& exponent) {
    exvector factors = factors_of(base);
    std::erase_if(factors, [](const ex& factor) { return is_a<numeric>(factor); });
    if (factors.size() == 1 && is_a<power>(factors[0]) && factors[0].op(1).is_equal(-1)) {
      depends_on_order_ = true;
    }
    return pow(base, exponent);
  }

  ex root(const ex& base, int index) { return raise(base, numeric(1, index)); }

  ex multiplied_out(const ex& a, const ex& b) {
    exvector terms;
    for (const ex& s : terms_of(a)) {
      for (const ex& t : terms_of(b)) terms.push_back(times(s, t));
    }
    return add(terms);
  }

  ex power_multiplied_out(const ex& base, int exponent) {
    return exponent == 1 ? base : multiplied_out(base, power_multiplied_out(base, exponent - 1));
  }

  bool is_symbolic() const { return symbols_.nops() > 0; }
  int index() { return random_.pick({2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6}); }
  int small_index() { return random_.pick({2, 2, 2, 3}); }

  ex coefficient() {
    const int top = random_.nonzero(random_.one_in(8) ? 30 : 3);
    return numeric(top, random_.one_in(6) ? random_.between(2, 4) : 1);
  }

  ex variable() { return symbols_.op(random_.between(0, static_cast<int>(symbols_.nops()) - 1)); }

  ex polynomial() {
    const ex x = variable();
    switch (random_.between(0, 6)) {
      case 0:
        return x + random_.nonzero(3);
      case 1:
        return x * x + random_.nonzero(4);
      case 2:
        return x * variable();
      case 3:
        return x + random_.nonzero(2) * symbols_.op(0) + 1;
      case 4:
        return random_.nonzero(2) * x;
      default:
        return x;
    }
  }

  ex rational() { return is_symbolic() && random_.one_in(2) ? polynomial() : coefficient(); }

  ex root_of_unity() {
    const int order = random_.pick({2, 2, 3, 3, 4, 4, 5, 6, 8, 12});
    return pow(ex(-1), numeric(random_.between(1, 2 * order - 1), order));
  }

  ex surd() {
    if (is_symbolic() && !random_.one_in(3)) {
      ex radicand = polynomial();
      if (random_.one_in(6)) radicand = times(radicand, pow(polynomial(), -1));
      return root(radicand, small_index());
    }
    if (complex_ && random_.one_in(4)) return root_of_unity();
    const int sign = complex_ && random_.one_in(3) ? -1 : 1;
    const int radicand = random_.pick({2, 2, 2, 2, 3, 3, 3, 4, 5, 5, 6, 6, 7, 8, 9, 10, 12, 18});
    return root(sign * radicand, random_.one_in(3) ? index() : 2);
  }

  /// A short sum with at most this many layers of roots.
  ex linear(int layers) {
    if (layers == 0) return rational();
    ex sum = random_.one_in(4) ? ex(0) : rational();
    const ex first = layers == 1 ? surd() : radical(layers);
    sum += coefficient() * first;
    if (inner_calls_ && random_.one_in(3)) {
      const ex argument = linear(random_.between(0, 1));
      // GiNaC never leaves abs or conjugate of a number unevaluated.
      const ex call = is_a<numeric>(argument) ? log(argument) : in_function(argument);
      sum += coefficient() * call;
    }
    if (sum.is_zero() || !is_a<add>(sum) || random_.one_in(4)) {
      const ex second = surd();
      sum += coefficient() * second;
    }
    return sum;
  }

  /// Keeps most real cases real.
  ex radicand(int layers) {
    const ex e = linear(layers);
    if (complex_ || is_symbolic()) return e;
    return support::classify(e) == support::value_kind::negative ? -e : e;
  }

  ex planted_root(int layers) {
    const int exponent = layers > 2 ? small_index() : random_.pick({2, 2, 2, 2, 3, 3, 4, 5});
    const ex base = layers == 1 ? rational() : radicand(layers - 1);
    ex inside = random_.one_in(5) ? pow(base, exponent) : power_multiplied_out(base, exponent);
    if (random_.one_in(4)) inside = multiplied_out(inside, layers > 1 ? surd() : rational());
    if (random_.one_in(12)) inside += 1;
    return root(inside, exponent * (random_.one_in(8) ? 2 : 1));
  }

  ex radical(int layers) {
    if (random_.one_in(2)) return planted_root(layers);
    if (layers == 1) return surd();
    const ex inside = radicand(layers - 1);
    const int n = layers > 2 ? small_index() : index();
    return raise(inside, numeric(random_.one_in(5) ? random_.pick({-1, -1, 3, 5}) : 1, n));
  }

  /// Two roots whose quotient has one layer less. Often they cancel.
  ex related_roots(int layers) {
    const int n = small_index();
    const ex inside = radicand(layers - 1);
    const ex ratio = radicand(std::min(layers - 1, 1));
    const ex large = root(multiplied_out(inside, power_multiplied_out(ratio, n)), n);
    const ex small = root(inside, n);
    return large - multiplied_out(random_.one_in(2) ? ratio : coefficient(), small);
  }

  /// The roots of a+b and a-b, as in Cardano's formula.
  ex conjugate_roots(int layers) {
    const int n = small_index();
    const ex a = rational();
    const ex b = layers > 2 ? radical(layers - 1) : surd();
    const int exponent = random_.one_in(2) ? n : 1;
    const ex plus = root(power_multiplied_out(a + b, exponent), n);
    const ex minus = root(power_multiplied_out(a - b, exponent), n);
    return random_.one_in(3) ? times(plus, minus) : plus + random_.nonzero(1) * minus;
  }

  ex near_zero(int layers) {
    const ex tiny = pow(ex(10), -random_.between(5, 40));
    ex e;
    if (random_.one_in(2)) {
      e = related_roots(layers);
      e += random_.nonzero(1) * tiny;
    } else {
      const ex base = radicand(std::min(layers - 1, 1));
      e = root(power_multiplied_out(base, 2) + random_.nonzero(1) * tiny, 2) - base;
    }
    return layers < deepest && random_.one_in(4) ? root(e, 2) : e;
  }

  ex quotient(const ex& numerator, int layers) {
    const ex denominator =
        layers < 3 && random_.one_in(6) ? related_roots(layers) : linear(std::min(layers, 2));
    return times(numerator, pow(denominator, -1));
  }

  /// A quotient of two sums that are equal on only a part of the plane, so that a divisor of zero
  /// seems to be their common factor.
  ex equal_in_part() {
    const ex u = polynomial();
    const ex v = random_.one_in(2) ? u : polynomial();
    const ex shared = linear(1);
    const ex scale = polynomial();
    const ex joined = times(scale, root(multiplied_out(u, v), 2));
    const ex apart = times(scale, times(root(u, 2), root(v, 2)));
    return times(shared + joined, pow(shared + random_.nonzero(1) * apart, -1));
  }

  ex in_function(const ex& e) {
    // A large argument would cost the evaluator its precision, so these grow slowly.
    switch (random_.between(0, 3)) {
      case 0:
        return log(e);
      case 1:
        return is_symbolic() ? log(e + 2) : ex(sin(surd())) + log(e + 2);
      case 2:
        return abs(e).hold();
      default:
        return conjugate_function(e).hold();
    }
  }

  /// Two calls that GiNaC merges once their arguments are simplified.
  ex equal_calls(int layers) {
    const ex e = tree(layers);
    const ex disguised = e + sqrt(ex(8)) - 2 * sqrt(ex(2));
    const ex scale = random_.one_in(2) ? long_float() : surd();
    if (random_.one_in(2)) return scale * log(e) * log(disguised);
    return scale * abs(e).hold() * abs(disguised).hold();
  }

  ex tree(int layers) {
    switch (random_.between(0, 11)) {
      case 0:
      case 1:
        return related_roots(layers);
      case 2:
        return conjugate_roots(layers);
      case 3:
        return is_symbolic() ? equal_in_part() : near_zero(layers);
      case 4:
        return quotient(rational(), layers);
      case 5:
        return quotient(radical(layers), 1);
      case 6: {
        const ex first = radical(layers);
        return times(first, radical(std::min(layers, 2)));
      }
      case 7: {
        const ex base = linear(std::min(layers, 2));
        return pow(base, random_.pick({-2, 2, 3}));
      }
      case 8:
        return linear(layers);
      default:
        return radical(layers);
    }
  }

  support::random_source& random_;
  const lst& symbols_;
  bool complex_;
  bool inner_calls_;
  bool depends_on_order_ = false;
};

}  // namespace

std::optional<ex> random_tree(support::random_source& random, const lst& symbols,
                              ingredients allowed) {
  tree_builder builder(random, symbols, allowed);
  try {
    const ex e = builder.whole();
    if (builder.depends_on_order() || support::depth_of(e) > deepest) return std::nullopt;
    return e;
  } catch (const pole_error&) {
    return std::nullopt;
  } catch (const std::overflow_error&) {  // GiNaC's word for dividing a number by zero.
    return std::nullopt;
  }
}

}  // namespace fuzz
