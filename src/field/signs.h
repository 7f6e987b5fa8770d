// What is known about the sign of a quantity: the set of cases that have not been excluded.
#pragma once

namespace surd {

class signs {
 public:
  enum cases : unsigned {
    none = 0,
    negative = 1,
    zero = 2,
    positive = 4,
    nonreal = 8,
    nonpositive = negative | zero,
    nonnegative = positive | zero,
    real = negative | zero | positive,
    nonzero = negative | positive | nonreal,
    any = real | nonreal
  };

  signs(cases possible = any) : possible_(possible) {}  // NOLINT(google-explicit-constructor)
  static signs of(int sign) { return sign < 0 ? negative : sign > 0 ? positive : zero; }

  /// Whether every case left is one of `others`.
  bool within(signs others) const { return (possible_ & ~others.possible_) == 0; }
  bool allows(signs others) const { return (possible_ & others.possible_) != 0; }
  bool is_one_sided() const { return within(nonnegative) || within(nonpositive); }

  signs either(signs other) const { return static_cast<cases>(possible_ | other.possible_); }
  signs both(signs other) const { return static_cast<cases>(possible_ & other.possible_); }
  friend bool operator==(signs, signs) = default;

  signs operator-() const {
    return both(zero)
        .either(both(nonreal))
        .either(given(negative, positive))
        .either(given(positive, negative));
  }
  friend signs operator*(signs a, signs b) {
    const signs from_nonreal = b.both(zero)
                                   .either(b.given(nonreal, nonzero))
                                   .either(b.given(negative, nonreal))
                                   .either(b.given(positive, nonreal));
    return a.given(positive, b)
        .either(a.given(negative, -b))
        .either(a.both(zero))
        .either(a.given(nonreal, from_nonreal));
  }
  friend signs operator+(signs a, signs b) {
    if (a.allows(nonreal) || b.allows(nonreal)) return any;
    if (!a.either(b).is_one_sided()) return real;
    return a.either(b).both(nonzero).either(a.both(b).both(zero));
  }
  /// The signs of a positive whole power.
  signs power(long long k) const {
    if (k == 1) return *this;
    if (allows(nonreal)) return either(nonzero);
    return k % 2 == 1 ? *this : both(zero).either(given(nonzero, positive));
  }

 private:
  signs given(signs condition, signs consequence) const {
    return allows(condition) ? consequence : none;
  }

  cases possible_;
};

}  // namespace surd
