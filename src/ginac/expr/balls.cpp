// Ball arithmetic over the graph, children first.
#include "ginac/expr/balls.h"

#include "ginac/expr/elementary.h"
#include "ginac/expr/numbers.h"

namespace surd {
namespace {

ball enclose_rational(const GiNaC::numeric& q, slong precision) {
  if (q.is_integer()) return {to_integer(q), precision};
  return ball(to_integer(q.numer()), precision) / ball(to_integer(q.denom()), precision);
}

ball enclose_constant(const GiNaC::ex& e, slong precision) {
  const auto compute = e.is_equal(GiNaC::Pi)        ? arb_const_pi
                       : e.is_equal(GiNaC::Euler)   ? arb_const_euler
                       : e.is_equal(GiNaC::Catalan) ? arb_const_catalan
                                                    : nullptr;
  if (compute == nullptr) return ball::unknown(precision);
  ball z(precision);
  compute(acb_realref(z.raw()), precision);
  return z;
}

}  // namespace

bool has_enclosure(const node& n) {
  return n.is_power() || GiNaC::is_a<GiNaC::constant>(n.expression) ||
         find_elementary(n.expression) != nullptr || is_ex_the_function(n.expression, GiNaC::atan2);
}

bool ball_visitor::enters(const node& n) {
  const bool plain = n.is_arithmetic() && n.is != node::kind::power;
  limit_.charge(200 +
                ball_work(precision_) * (plain ? 2 + static_cast<work>(n.children.size()) : 100));
  return true;
}

ball ball_visitor::visit_number(const node& n) {
  if (!n.exact) return visit_other(n);
  if (!n.has_imaginary) return enclose_rational(n.number(), precision_);
  ball z = enclose_rational(n.number().imag(), precision_);
  acb_mul_onei(z.raw(), z.raw());
  return std::move(z) + enclose_rational(n.number().real(), precision_);
}

ball ball_visitor::visit_symbol(const node& n) {
  if (GiNaC::is_a<GiNaC::constant>(n.expression)) return enclose_constant(n.expression, precision_);
  return GiNaC::is_a<GiNaC::symbol>(n.expression) && point_ ? point_(n) : visit_other(n);
}

ball ball_visitor::visit_sum(const node& n) {
  ball total = operand(n, 0);
  for (std::size_t i = 1; i < n.children.size(); ++i) total += operand(n, i);
  return total;
}

ball ball_visitor::visit_product(const node& n) {
  ball total = operand(n, 0);
  for (std::size_t i = 1; i < n.children.size(); ++i) total *= operand(n, i);
  return total;
}

ball ball_visitor::visit_power(const node& n) {
  return n.exponent ? pow(operand(n, 0), *n.exponent) : visit_call(n);
}

ball ball_visitor::visit_call(const node& n) {
  ball z(precision_);
  if (n.is_power()) {
    acb_pow(z.raw(), operand(n, 0).raw(), operand(n, 1).raw(), precision_);
  } else if (const elementary_function* f = find_elementary(n.expression)) {
    f->enclose(z.raw(), operand(n, 0).raw(), precision_);
  } else if (is_ex_the_function(n.expression, GiNaC::atan2)) {
    if (!operand(n, 0).is_real() || !operand(n, 1).is_real()) return ball::unknown(precision_);
    arb_atan2(acb_realref(z.raw()), acb_realref(operand(n, 0).raw()),
              acb_realref(operand(n, 1).raw()), precision_);
  } else {
    z = visit_other(n);
  }
  return z;
}

}  // namespace surd
