// Row reduction that takes the shortest proved pivot of each column.
#include "solve/elimination.h"

#include <numeric>
#include <string>

namespace surd {

std::vector<std::size_t> elimination::to_echelon_form(std::vector<row>& rows, bool reduced) {
  std::vector<std::size_t> pivots;
  for (std::size_t column = 0; pivots.size() < rows.size() && column < rows[0].size(); ++column) {
    const std::size_t top = pivots.size();
    const auto chosen = find_pivot(rows, top, column);
    if (!chosen) continue;
    std::swap(rows[top], rows[*chosen]);
    pivots.push_back(column);
    if (!reduced && pivots.size() == rows.size()) break;
    const quotient scale = tidy_(inverse(atoms_, rows[top][column]));
    for (quotient& entry : rows[top]) entry = tidy_(multiply(atoms_, entry, scale));
    for (std::size_t i = reduced ? 0 : top + 1; i < rows.size(); ++i) {
      if (i != top) subtract(rows[i], rows[top], column);
    }
  }
  return pivots;
}

/// The shortest entry that is proved nonzero. Entries proved zero are made so.
std::optional<std::size_t> elimination::find_pivot(std::vector<row>& rows, std::size_t top,
                                                   std::size_t column) {
  std::vector<std::size_t> candidates(rows.size() - top);
  std::iota(candidates.begin(), candidates.end(), top);
  std::ranges::stable_sort(candidates, {}, [&](std::size_t i) {
    return rows[i][column].num.size() + rows[i][column].den.size();
  });
  bool undecided = false;
  for (const std::size_t i : candidates) {
    const std::optional<bool> zero = is_zero_(rows[i][column]);
    if (zero == false) return i;
    if (zero == true) rows[i][column] = {};
    undecided = undecided || !zero;
  }
  if (undecided) {
    throw undecided_pivot("cannot decide whether the pivot in column " +
                          std::to_string(column + 1) +
                          " is zero; assumptions on its symbols may settle it");
  }
  return std::nullopt;
}

void elimination::subtract(row& target, const row& pivot_row, std::size_t column) {
  const quotient factor = -std::exchange(target[column], {});
  for (std::size_t j = column + 1; j < target.size() && !factor.num.is_zero(); ++j) {
    if (pivot_row[j].num.is_zero()) continue;
    target[j] = tidy_(add(atoms_, {target[j], multiply(atoms_, factor, pivot_row[j])}));
  }
}

}  // namespace surd
