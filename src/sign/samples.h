// Seeded points of the domain. They refute most signs at the cost of a few balls, and every "no"
// and every formal sign rests on one.
#pragma once

#include <map>

#include "sign/point.h"

namespace surd {

/// How the samples stand in a part of the domain.
enum class point_quality {
  none,      ///< No point was found.
  guessed,   ///< They meet the assumptions only if unknown functions have the values given them.
  boundary,  ///< They meet the assumptions, some as equations. The part may be thin.
  interior   ///< Given the domain's equations, so does a whole neighbourhood.
};

/// The domain is the product of its parts, which share no coordinate.
struct domain_part {
  std::vector<atom_id> coordinates;
  std::vector<inequality> conditions;
  point_quality found = point_quality::none;
};

class sampler {
 public:
  explicit sampler(context& c);

  /// Whether the assumptions were proved to hold nowhere.
  bool is_empty() const { return empty_; }
  const std::vector<domain_part>& parts() const { return parts_; }
  /// Null if nothing but its sign is assumed of the coordinate.
  const domain_part* part_of(atom_id coordinate) const;
  /// The worst among the coordinates of x.
  point_quality quality_for(const element& x) const;

  /// The k-th sample. A coordinate of which no point is known has the whole plane as its value.
  point& operator[](int k) { return sample_at(k).at; }
  /// A rough ball for x there.
  ball value(const element& x, int k);
  /// The point from which the samples wander.
  const point& base() const { return base_; }

 private:
  struct sample {
    sample(const tower& atoms, point where) : at(std::move(where)), values(atoms, &at) {}
    point at;
    enclosure values;
  };

  void divide_into_parts();
  point_quality find_base(domain_part& part);
  bool draw_base(const domain_part& part, int first_seed, int last_seed);
  bool find_equations(domain_part& part);
  bool place_by_simplex(const domain_part& part);
  point_quality place_by_cells(const domain_part& part);
  void wander(point& at, const domain_part& part, int seed);
  sample& sample_at(int k);

  context& c_;
  std::vector<domain_part> parts_;
  bool empty_ = false;
  point base_;
  std::map<int, sample> samples_;
};

sampler& samples_of(context& c);

/// Whether x may live on so thin a part of the domain that a nonzero polynomial vanishes there.
bool is_on_thin_domain(context& c, const element& x);

/// Whether the polynomial x looks like zero at two samples, as a relation among its calls or an
/// equation of the domain can make it: sin(t)^2 + cos(t)^2 - 1. That is no proof either way.
bool seems_to_vanish(context& c, const element& x);

/// Whether balls show that the conditions hold at the point, and none as an equation.
bool holds_strictly(context& c, const std::vector<inequality>& conditions, point& at,
                    slong precision);

/// This many samples are taken before any proof.
inline constexpr int first_samples = 6;

/// The signs that x shows at the samples from `first` up to `last`, or until two are opposite.
signs sampled_signs(context& c, const element& x, int first = 0, int last = first_samples);

}  // namespace surd
