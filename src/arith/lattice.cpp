// The lattice has a row (c, 2^k * sum(c[i] * x[i])) for each c, so a relation is a short vector.
// The digits of x are fed in a few at a time, each round starting from the basis that the last one
// reduced. Entries stay short, and the search stops at the precision that the relation needs.
#include "arith/lattice.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

#include <algorithm>

#include "arith/owned.h"

namespace surd {
namespace {

using matrix = owned<fmpz_mat_struct, fmpz_mat_init, fmpz_mat_clear>;

/// Digits beyond those in the lattice, which a candidate must also get right.
constexpr slong guard_bits = 40;

fmpz* entry(matrix& m, slong row, slong column) {
  return fmpz_mat_entry(static_cast<fmpz_mat_struct*>(m), row, column);
}

/// The numbers over the largest of them, in fixed point: the real parts, then any imaginary parts.
struct digits {
  std::vector<integer_vector> columns;
  slong bits = 0;
};

slong largest_exponent(const std::vector<ball>& numbers) {
  slong largest = -ARF_PREC_EXACT / 4;
  for (const ball& z : numbers) {
    largest = std::max({largest, arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(z.raw()))),
                        arf_abs_bound_lt_2exp_si(arb_midref(acb_imagref(z.raw())))});
  }
  return largest;
}

digits fixed_point(const relation_search& search, slong bits, budget& limit) {
  for (slong precision = bits + 64;; precision *= 2) {
    limit.charge(ball_work(precision));
    std::vector<ball> numbers = search.numbers(precision);
    digits result{{}, bits};
    result.columns.resize(std::ranges::all_of(numbers, &ball::is_real) ? 1 : 2);
    bool accurate =
        std::ranges::all_of(numbers, [](const ball& z) { return acb_is_finite(z.raw()); });
    const slong shift = accurate ? bits - largest_exponent(numbers) : 0;
    for (ball& z : numbers) {
      acb_mul_2exp_si(z.raw(), z.raw(), shift);
      for (std::size_t j = 0; accurate && j < result.columns.size(); ++j) {
        const arb_srcptr part = j == 0 ? acb_realref(z.raw()) : acb_imagref(z.raw());
        accurate = mag_cmp_2exp_si(arb_radref(part), 0) <= 0;
        arf_get_fmpz(result.columns[j].emplace_back().raw(), arb_midref(part), ARF_RND_NEAR);
      }
    }
    if (accurate) return result;
  }
}

/// sum(c[i] * x[i]) for the c in a row, to `bits` binary places.
integer residual(matrix& basis, slong row, const digits& x, std::size_t column, slong bits) {
  integer sum;
  for (slong i = 0; i < basis->r; ++i) {
    fmpz_addmul(sum.raw(), entry(basis, row, i), x.columns[column][i].raw());
  }
  fmpz_tdiv_q_2exp(sum.raw(), sum.raw(), x.bits - bits);
  return sum;
}

/// The row's coefficients, if its residual is no more than the rounding of x explains.
std::optional<integer_vector> candidate(matrix& basis, slong row, const digits& x) {
  integer_vector c;
  integer noise = 1;
  for (slong i = 0; i < basis->r; ++i) {
    c.push_back(integer::copy_of(entry(basis, row, i)));
    noise += abs(c.back()) * 2;
  }
  for (std::size_t j = 0; j < x.columns.size(); ++j) {
    if (abs(residual(basis, row, x, j, x.bits)) > noise) return std::nullopt;
  }
  return c;
}

work reduction_work(double n, double new_bits, double entry_bits) {
  return 3000 + new_bits * n * n * (20 + n * (1 + n / 40)) * (1 + entry_bits / 400);
}

}  // namespace

bool find_relation(const relation_search& search, budget& limit) {
  digits x = fixed_point(search, 128, limit);
  const auto n = static_cast<slong>(x.columns[0].size());
  budget::require_memory(64.0 * static_cast<double>(n) * static_cast<double>(n));
  matrix basis(n, n + 2);
  for (slong i = 0; i < n; ++i) fmpz_one(entry(basis, i, i));
  fmpz_lll_t parameters;
  fmpz_lll_context_init(parameters, 0.75, 0.51, Z_BASIS, APPROX);

  const auto parts = static_cast<slong>(x.columns.size());
  const slong last = (search.most_bits + 8 + n / 8) * (n + 1);
  const slong first = n <= 8 ? (search.expected_bits + 2) * n / parts : 0;
  for (slong bits = 0; bits < last;) {
    const slong step = std::max({slong{30}, first - bits, bits / (2 * n)});
    bits += step;
    const slong entry_bits = step + bits / n;
    limit.charge(reduction_work(static_cast<double>(n), static_cast<double>(step * parts),
                                static_cast<double>(entry_bits)));
    if (x.bits < bits + guard_bits) x = fixed_point(search, 2 * bits + guard_bits, limit);
    for (slong row = 0; row < n; ++row) {
      for (std::size_t j = 0; j < x.columns.size(); ++j) {
        fmpz_set(entry(basis, row, n + static_cast<slong>(j)),
                 residual(basis, row, x, j, bits).raw());
      }
    }
    // Doubles may fail to finish the reduction. The rows are still a basis, so go on from there.
    if (fmpz_lll_d(basis, nullptr, parameters) < 0) fmpz_lll_wrapper(basis, nullptr, parameters);
    for (slong row = 0; row < n; ++row) {
      const auto c = candidate(basis, row, x);
      if (!c) break;
      if (search.accept(*c)) return true;
    }
  }
  return false;
}

std::vector<integer_vector> dependencies(const std::vector<integer_vector>& vectors,
                                         budget& limit) {
  const auto n = static_cast<slong>(vectors.size());
  const auto length = static_cast<slong>(vectors[0].size());
  slong bits = 0;
  for (const integer_vector& v : vectors) {
    for (const integer& c : v) bits = std::max(bits, c.bits());
  }
  const auto size = static_cast<double>(n);
  const double words = 1 + size * static_cast<double>(bits) / 256;
  budget::require_memory(8 * words * size * static_cast<double>(length));
  limit.charge(size * size * static_cast<double>(length) * multiplication_work(words, words));
  matrix system(length, n);
  for (slong i = 0; i < n; ++i) {
    for (slong j = 0; j < length; ++j) fmpz_set(entry(system, j, i), vectors[i][j].raw());
  }
  matrix kernel(n, n);
  std::vector<integer_vector> basis(fmpz_mat_nullspace(kernel, system));
  for (std::size_t k = 0; k < basis.size(); ++k) {
    for (slong i = 0; i < n; ++i) {
      basis[k].push_back(integer::copy_of(entry(kernel, i, static_cast<slong>(k))));
    }
  }
  return basis;
}

}  // namespace surd
