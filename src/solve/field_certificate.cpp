// By Capelli's theorem t^n - g is irreducible unless g is a p-th power for a prime p that divides
// n, or 4 divides n and g is -4 times a fourth power. One unramified prime of degree 1 at which g
// is no p-th power residue excludes that, and by Chebotarev's theorem such primes are common.
#include "solve/field_certificate.h"

#include <set>

#include "arith/factoring.h"
#include "arith/prime_field.h"

namespace surd {
namespace {

/// A prime has degree 1 with odds of about one in the field's degree.
constexpr ulong primes_per_degree = 24;

/// The atoms and primes p for which the radicand may still be a p-th power.
using doubts = std::set<std::pair<atom_id, slong>>;

/// A homomorphism to a prime field, extended root by root for as long as that is possible.
class reduction {
 public:
  reduction(const tower& atoms, const periods& box, const prime_field& field)
      : atoms_(atoms), box_(box), field_(field), units_(field.size() - 1) {}

  void dispel(doubts& open) {
    for (const auto& [id, period] : box_) {
      const auto n = static_cast<ulong>(period);
      if (id == tower::unity) {
        logs_[id] = units_ / (2 * n);
        continue;
      }
      const ulong radicand = image(atoms_[id].radicand);
      if (radicand == 0 || n % field_.size() == 0) return;
      const ulong log = field_.log(radicand);
      for (const slong p : prime_divisors(period)) {
        // Where -1 is a square, so is -4 times a fourth power.
        const ulong needed = p == 2 && n % 4 == 0 ? 4 : p;
        if (units_ % needed == 0 && log % p != 0) open.erase({id, p});
      }
      const ulong roots = std::gcd(n, units_);
      if (log % roots != 0) return;
      const ulong step = units_ / roots;
      logs_[id] = step == 1 ? 0 : n_mulmod2(log / roots, n_invmod(n / roots % step, step), step);
    }
  }

 private:
  ulong image(const element& x) const {
    const ulong l = field_.size();
    atoms_.limit().charge(static_cast<work>(x.size() + 1) *
                          (200 + field_.log_work() + 5 * x.words()));
    ulong total = 0;
    for (const term& t : x.terms()) {
      ulong log = 0;
      for (const atom_power& f : t.powers) {
        const auto k = static_cast<ulong>((f.exponent * box_.at(f.atom)).num());
        log = n_addmod(log, n_mulmod2(logs_.at(f.atom), k, units_), units_);
      }
      total = n_addmod(total, n_mulmod2(t.coefficient.modulo(l), field_.exp(log), l), l);
    }
    return total;
  }

  const tower& atoms_;
  const periods& box_;
  const prime_field& field_;
  ulong units_;
  std::map<atom_id, ulong> logs_;  ///< Of each atom's finest power.
};

}  // namespace

bool spans_field(context& c, const periods& box, ulong degree) {
  const std::int64_t unity = box.contains(tower::unity) ? box.at(tower::unity) : 1;
  // Besicovitch's theorem, to which I adds nothing real.
  if (unity <= 2 && std::ranges::all_of(box, [&](const auto& entry) {
        return c.atoms[entry.first].template is<integer_atom>() &&
               !c.atoms[entry.first].is_retired();
      })) {
    return true;
  }
  doubts open;
  for (const auto& [id, n] : box) {
    for (const slong p : prime_divisors(id == tower::unity ? 1 : n)) open.emplace(id, p);
  }
  ulong last = 100;
  for (ulong k = 0; k < primes_per_degree * degree && !open.empty(); ++k) {
    const prime_field field = prime_field::next(last, checked_product(unity, 2), c.limit);
    reduction(c.atoms, box, field).dispel(open);
    last = field.size();
  }
  return open.empty();
}

}  // namespace surd
