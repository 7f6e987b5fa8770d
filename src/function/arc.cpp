// Finds quadrants from the signs of real and imaginary parts.
#include "function/arc.h"

#include "function/span.h"
#include "sign/parts.h"
#include "sign/sign.h"

namespace surd {
namespace {

const fraction right_angle(1, 2);

/// The real and imaginary parts of x, if they can be written.
std::optional<std::pair<quotient, quotient>> parts_of(context& c, const quotient& x) {
  const auto parts = c.atoms.is_written_real(x.den) ? surd::parts_of(c, x.num) : std::nullopt;
  if (!parts) return std::nullopt;
  return std::pair(quotient{parts->real, x.den}, quotient{parts->imaginary, x.den});
}

}  // namespace

arc arc::both(const arc& other) const {
  const fraction from = std::max(low, other.low);
  const fraction to = std::min(high, other.high);
  return {from, to, !contains(from) || !other.contains(from), !contains(to) || !other.contains(to)};
}

std::optional<fraction> arc::sole_lift(fraction angle) const {
  fraction least = angle + fraction(((low - angle) * fraction(1, 2)).floor()) * 2;
  if (!contains(least)) least = least + 2;
  return contains(least) && !contains(least + 2) ? std::optional(least) : std::nullopt;
}

arc argument_of(context& c, const quotient& x) {
  const signs sign = signs_of(c, x);
  if (sign.within(signs::real)) {
    return arc::closed(sign.allows(signs::positive) ? 0 : 1, sign.allows(signs::negative) ? 1 : 0);
  }
  arc range = sign.allows(signs::negative) ? arc() : arc::open(-1, 1);
  const auto parts = parts_of(c, x);
  if (!parts) {
    return x.is_whole() && is_in_right_half_plane(c, x.num) ? arc{-right_angle, right_angle}
                                                            : range;
  }
  const signs across = signs_of(c, parts->first);
  const signs up = signs_of(c, parts->second);
  const bool off_real = !up.allows(signs::zero);
  const bool off_imaginary = !across.allows(signs::zero);
  if (across.within(signs::nonnegative)) {
    range = range.both({-right_angle, right_angle, off_imaginary, off_imaginary});
  }
  const fraction least = across.within(signs::nonpositive) ? right_angle : 0;
  const arc upper{least, 1, least == 0 ? off_real : off_imaginary, off_real};
  if (up.within(signs::nonnegative)) return range.both(upper);
  // Only the negative axis would be carried to the other side by conjugation.
  const bool lower = up.within(signs::nonpositive) && (off_real || !range.contains(1));
  return lower ? range.both(upper * -1) : range;
}

std::optional<arc> imaginary_range(context& c, const quotient& x, const element& pi) {
  const auto parts = parts_of(c, x);
  if (!parts) return std::nullopt;
  if (parts->second.num.is_zero()) return arc::at(0);
  // The least multiple of Pi/2 above y, and whether y stays below it.
  const auto ceiling = [&](const quotient& y) {
    std::optional<std::pair<fraction, bool>> found;
    for (fraction bound = 1; bound >= -right_angle; bound = bound - right_angle) {
      const signs gap = signs_of(c, add(c.atoms, {{times(pi, bound)}, -y}));
      if (!gap.within(signs::nonnegative)) break;
      found = {bound, gap == signs::positive};
    }
    return found;
  };
  const auto above = ceiling(parts->second);
  const auto below = above ? ceiling(-parts->second) : std::nullopt;
  if (!below) return std::nullopt;
  return arc{-below->first, above->first, below->second, above->second};
}

}  // namespace surd
