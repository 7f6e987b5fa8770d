// Assumptions and inputs are made of the same few small polynomials, and the points come from a
// grid on which those often vanish.
#include "fuzz/domain_cases.h"

#include <algorithm>
#include <vector>

#include "support/random.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

constexpr std::size_t most_points = 14;

class domain_draw {
 public:
  explicit domain_draw(std::uint64_t seed) : random_(seed), plane_(!random_.one_in(3)) {
    for (int k = 0; k < 3; ++k) pool_.push_back(polynomial());
  }

  /// May throw pole_error, and may leave no points.
  domain_case run() {
    domain_case c;
    c.given.symbols = plane_ ? lst{x_, y_} : lst{x_};
    c.is_finite = random_.one_in(8);
    if (c.is_finite) {
      assume_finite();
    } else {
      for (int k = random_.between(1, 3); k > 0; --k) assume_something();
    }
    c.given.assumptions = assumptions_;
    c.doubtful_zero = doubtful_zero();
    c.given.input = input(c.doubtful_zero);
    c.given.points = points();
    if (std::ranges::any_of(c.given.points, [&](const point& at) {
          return !is_defined(lst{c.given.input, c.doubtful_zero}, at);
        })) {
      c.given.points.clear();
    }
    if (c.given.points.size() > most_points) c.is_finite = false;
    c.given.points.resize(std::min(c.given.points.size(), most_points));
    return c;
  }

 private:
  ex polynomial() {
    const ex y = plane_ ? ex(y_) : ex(1);
    const ex leading =
        random_.pick<ex>({x_, x_, -x_, y - x_, x_ + y, x_ * x_, x_ * y, x_ * x_ - y});
    return leading + random_.pick({0, 0, 1, -1, -2});
  }
  ex member() { return pool_[random_.between(0, 2)]; }

  ex call(const ex& u) {
    switch (random_.between(0, 11)) {
      case 0:
        return exp(u) - 1;
      case 1:
        return log(u);
      case 2:
        return log(1 + u);
      case 3:
        return sin(u);
      case 4:
        return cos(u);
      case 5:
        return atan(u);
      case 6:
        return sinh(u) - u;
      case 7:
        return tanh(u) - numeric(1, 2);
      case 8:
        return cosh(u) - 2;
      case 9:
        return asin(u);
      case 10:
        return acos(u) - 1;
      default:
        return abs(u) - 1;
    }
  }

  void assume(const ex& side, bool strict) {
    if (!side.has(x_) && !side.has(y_)) return;
    assumptions_.append(strict ? side > 0 : side >= 0);
  }

  void assume_something() {
    const ex f = member();
    const ex g = member();
    const bool strict = random_.one_in(3);
    const int sign = random_.nonzero(1);
    const int bound = random_.between(0, 2);
    switch (random_.between(0, 9)) {
      case 0:
        return assume(f, false), assume(-f, false);
      case 1:
        return assume(-f * f * g * g, false);
      case 2:
        return assume(sqrt(f * f * g), strict);
      case 3:
        return assume(1 + bound - sqrt(f) - sqrt(-g), strict);
      case 4:
        return assume(sign * (sqrt(f) * sqrt(g) - bound), strict);
      case 5:
        return assume(sign * (sqrt(f) - g), strict);
      case 6:
      case 7:
        pool_.push_back(call(f));
        return assume(sign * pool_.back(), strict);
      case 8:
        return assume(sign * f / g, strict);
      default:
        return assume(sign * f, strict);
    }
  }

  void assume_finite() {
    const int a = random_.between(-2, 2);
    const int b = random_.between(-2, 2);
    const ex zero = (x_ - a) * (x_ - b);
    const ex height = plane_ ? y_ - random_.between(-1, 1) * x_ : ex(0);
    const ex distance = zero * zero + height * height;
    assume(random_.one_in(2) ? -distance : sqrt(-distance), false);
  }

  ex operand() {
    if (random_.one_in(6)) return call(member());
    const ex f = pool_[random_.between(0, static_cast<int>(pool_.size()) - 1)];
    return random_.one_in(4) ? f + member() : f;
  }

  ex doubtful_zero() {
    const ex f = operand();
    const ex g = member();
    const int sign = random_.nonzero(1);
    switch (random_.between(0, 7)) {
      case 0:
        return f;
      case 1:
        return sqrt(f) * sqrt(g) - sqrt((f * g).expand());
      case 2:
        return sqrt(f * f * g) - sign * f * sqrt(g);
      case 3:
        return csgn(f) - sign;
      case 4:
        return abs(f) - sign * f;
      case 5:
        return sqrt(f) - sqrt(g);
      default:
        return sqrt(f * f) - sign * f;
    }
  }

  ex input(const ex& zero) {
    const ex f = operand();
    const ex g = member();
    switch (random_.between(0, 5)) {
      case 0:
        return sqrt(f * f) + step(g);
      case 1:
        return sqrt(f + g * g + 2 * g * sqrt(f));
      case 2:
        return sqrt(f * f * g);
      case 3:
        return sqrt(f * f) + g;
      case 4:
        return f + random_.between(0, 1);
      default:
        return zero + random_.between(0, 1);
    }
  }

  /// How many assumptions hold as equations, or -1 if one fails.
  int borders_at(const point& at) const {
    int borders = 0;
    for (const ex& relation : assumptions_) {
      const value_kind kind = classify(relation.lhs(), at);
      const bool border =
          kind == value_kind::zero && relation.info(info_flags::relation_greater_or_equal);
      if ((kind != value_kind::positive && !border) || !is_real_throughout(relation.lhs(), at)) {
        return -1;
      }
      borders += border ? 1 : 0;
    }
    return borders;
  }

  /// In random order, except that up to half of those that will be kept lie on a border.
  std::vector<point> points() {
    const std::vector<numeric> grid{-4, -2, -1, {-1, 2}, 0, {1, 3}, 1, 2, 5};
    std::vector<point> border;
    std::vector<point> inside;
    for (const numeric& x : grid) {
      for (const numeric& y : plane_ ? grid : std::vector<numeric>{0}) {
        const point at{{"x", x}, {"y", y}};
        const int borders = borders_at(at);
        if (borders < 0) continue;
        std::vector<point>& found = borders > 0 ? border : inside;
        found.insert(found.begin() + random_.between(0, static_cast<int>(found.size())), at);
      }
    }
    border.insert(border.begin() + static_cast<long>(std::min(border.size(), most_points / 2)),
                  inside.begin(), inside.end());
    return border;
  }

  random_source random_;
  bool plane_;
  realsymbol x_{"x"};
  realsymbol y_{"y"};
  exvector pool_;
  lst assumptions_;
};

}  // namespace

domain_case make_domain_case(std::uint64_t seed) {
  for (std::uint64_t draw = seed * 1009;; ++draw) {
    try {
      domain_case c = domain_draw(draw).run();
      if (!c.given.points.empty()) return c;
    } catch (const pole_error&) {
      continue;  // The draw divides by a zero that GiNaC can see.
    }
  }
}

}  // namespace fuzz
