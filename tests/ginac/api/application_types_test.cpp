// Classes, structures, functions and symbols that an application defines for itself.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

namespace application {

/// Has an operand, and a unit that GiNaC cannot see.
class quantity : public basic {
  GINAC_DECLARE_REGISTERED_CLASS(quantity, basic)

 public:
  quantity(const ex& amount, std::string unit) : amount_(amount), unit_(std::move(unit)) {}
  std::size_t nops() const override { return 1; }
  ex op(std::size_t) const override { return amount_; }
  ex& let_op(std::size_t) override {
    ensure_if_modifiable();
    return amount_;
  }

 private:
  ex amount_;
  std::string unit_;
};

GINAC_IMPLEMENT_REGISTERED_CLASS(quantity, basic)

quantity::quantity() = default;

int quantity::compare_same_type(const basic& other) const {
  const auto& that = static_cast<const quantity&>(other);
  if (unit_ != that.unit_) return unit_ < that.unit_ ? -1 : 1;
  return amount_.compare(that.amount_);
}

class particle : public symbol {
 public:
  particle(const std::string& name, int charge) : symbol(name), charge_(charge) {}
  int charge() const { return charge_; }
  particle* duplicate() const override {
    auto* copy = new particle(*this);
    copy->setflag(status_flags::dynallocated);
    return copy;
  }

 private:
  int charge_;
};

/// As a structure it shows its operand and has map(), but no let_op().
struct boxed {
  ex content;
  bool operator==(const boxed& other) const { return content.is_equal(other.content); }
  bool operator<(const boxed& other) const { return content.compare(other.content) < 0; }
};
using box = structure<boxed, compare_std_less>;

/// As a structure it shows nothing.
struct sealed : boxed {};
using safe = structure<sealed, compare_std_less>;

DECLARE_FUNCTION_2P(form_factor)
REGISTER_FUNCTION(form_factor, dummy())

DECLARE_FUNCTION_1P(ladder)
REGISTER_FUNCTION(ladder, set_return_type(return_types::noncommutative))

}  // namespace application

using namespace application;

template <>
std::size_t box::nops() const {
  return 1;
}

template <>
ex box::op(std::size_t) const {
  return get_struct().content;
}

template <>
ex box::map(map_function& f) const {
  return box(boxed{f(get_struct().content)});
}

BOOST_AUTO_TEST_SUITE(application_types_suite)

namespace {

struct radicals {
  const ex nested = parse("sqrt(3+2*sqrt(2))");
  const ex flat = parse("1+sqrt(2)");
};

void expect_from_every_pass(const ex& input, const ex& wanted) {
  for (const ex& result :
       {denest(input), radcan(input), denest_pass()(input), radcan_pass()(input)}) {
    expect(result.is_equal(wanted), "intact and simplified", input, result);
  }
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(a_class, radicals) {
  expect_from_every_pass(quantity(nested, "m"), quantity(flat, "m"));
  expect_from_every_pass(quantity(nested, "m") - quantity(flat, "m"), 0);
  expect_from_every_pass(quantity(nested, "m") - quantity(nested, "s"),
                         quantity(flat, "m") - quantity(flat, "s"));
  expect_from_every_pass(root(quantity(nested, "m")), root(quantity(flat, "m")));
  BOOST_CHECK(rationalize(quantity(1 / flat, "m")).is_equal(quantity(flat - 2, "m")));
  BOOST_CHECK(radical_is_zero(quantity(flat, "m") - quantity(flat, "s")) != radical_answer::yes);
}

BOOST_FIXTURE_TEST_CASE(the_original_is_not_modified, radicals) {
  const ex original = quantity(nested, "m");
  BOOST_CHECK(!denest(original).is_equal(original));
  BOOST_CHECK(original.op(0).is_equal(nested));
}

BOOST_FIXTURE_TEST_CASE(a_structure_with_operands, radicals) {
  expect_from_every_pass(box(boxed{nested}), box(boxed{flat}));
  expect_from_every_pass(root(8) * box(boxed{nested}), 2 * root(2) * box(boxed{flat}));
}

BOOST_FIXTURE_TEST_CASE(a_structure_without_operands, radicals) {
  const ex first = safe(sealed{{nested}});
  const ex second = safe(sealed{{flat}});
  expect_unchanged(first);
  expect_from_every_pass(first - second + nested, first - second + flat);
}

BOOST_FIXTURE_TEST_CASE(a_function, radicals) {
  const ex x = parse("x");
  expect_from_every_pass(form_factor(nested, x), form_factor(flat, x));
  expect_from_every_pass(form_factor(nested, x) - form_factor(x, nested),
                         form_factor(flat, x) - form_factor(x, flat));
  const auto derivative = [&](const ex& e) { return ex(form_factor(x, e)).diff(ex_to<symbol>(x)); };
  expect_from_every_pass(derivative(nested), derivative(flat));
  expect_from_every_pass(derivative(nested) - form_factor(x, flat),
                         derivative(flat) - form_factor(x, flat));
}

BOOST_FIXTURE_TEST_CASE(a_noncommutative_function, radicals) {
  expect_from_every_pass(ladder(nested) * ladder(1) - ladder(1) * ladder(nested),
                         ladder(flat) * ladder(1) - ladder(1) * ladder(flat));
}

BOOST_AUTO_TEST_CASE(a_subclass_of_symbol) {
  const ex electron = particle("e", -1);
  const radical_options positive = radical_options().assume(electron > 0);
  const ex square = root(expand(pow(electron + 1, 2)));
  for (const ex& result : {denest(square, positive) - 1, radcan(square) - 1,
                           rationalize(1 / (root(electron + 1) + root(electron))) + root(electron) -
                               root(electron + 1) + electron}) {
    BOOST_REQUIRE_MESSAGE(is_a<particle>(result), result);
    BOOST_CHECK(result.is_equal(electron));
    BOOST_CHECK_EQUAL(ex_to<particle>(result).charge(), -1);
  }
}

// GiNaC tells of f' whatever it knows of f.
BOOST_AUTO_TEST_CASE(a_derivative_has_not_the_sign_of_its_function) {
  const unsigned serial =
      function::register_new(function_options("density", 1)
                                 .info_func(static_cast<info_funcp_1>([](const ex&, unsigned flag) {
                                   return flag == info_flags::positive ||
                                          flag == info_flags::nonnegative ||
                                          flag == info_flags::real;
                                 })));
  const symbol x("x");
  const ex density = function(serial, x);
  const ex slope = density.diff(x);
  BOOST_CHECK_EQUAL(radical_sign(density), 1);
  BOOST_CHECK_THROW(radical_sign(slope), std::domain_error);
  const ex hidden = abs(slope + parse("sqrt(8)-2*sqrt(2)"));
  BOOST_CHECK(has_abs(denest(hidden)));
}

BOOST_AUTO_TEST_SUITE_END()
