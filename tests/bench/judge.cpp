// SPDX-License-Identifier: GPL-2.0-or-later
#include "judge.h"

#include <algorithm>
#include <functional>
#include <string>
#include <unordered_map>

namespace bench {
using namespace GiNaC;
namespace {

// PARI answers with a polynomial in a primitive element, whose terms cancel heavily.
constexpr long working_digits = 250;
constexpr int compared_digits = 50;

struct measurement {
  ex node;  // Held so that its address is not reused.
  ex value;
  int depth = 0;
};

/** Evaluates each shared node once, where evalf() would take exponential time. */
class evaluator {
 public:
  const measurement& operator()(const ex& e) {
    const basic* address = &ex_to<basic>(e);
    if (const auto known = seen_.find(address); known != seen_.end()) return known->second;
    return seen_.emplace(address, measure(e)).first->second;
  }

 private:
  struct operand_values : map_function {
    explicit operand_values(evaluator& owner) : evaluate(owner) {}
    ex operator()(const ex& e) override {
      const measurement& operand = evaluate(e);
      depth = std::max(depth, operand.depth);
      return operand.value;
    }
    evaluator& evaluate;
    int depth = 0;
  };

  measurement measure(const ex& e) {
    if (is_a<symbol>(e)) {
      // Near 1, so that no power of a symbol drowns the other terms.
      const long offset = std::hash<std::string>()(ex_to<symbol>(e).get_name()) % 1000 + 1;
      return {e, (1 + numeric(offset, 10000000)).evalf()};
    }
    if (is_a<power>(e) && e.op(1).info(info_flags::rational)) {
      const measurement& base = (*this)(e.op(0));
      const bool is_root = !e.op(1).info(info_flags::integer);
      return {e, pow(base.value, e.op(1)).evalf(), base.depth + is_root};
    }
    operand_values operands(*this);
    const ex value = e.map(operands).evalf();
    return {e, value, operands.depth};
  }

  std::unordered_map<const basic*, measurement> seen_;
};

bool close(const ex& a, const ex& b) {
  if (is_a<numeric>(a) && is_a<numeric>(b)) {
    const numeric &x = ex_to<numeric>(a), &y = ex_to<numeric>(b);
    return abs(x - y) <= abs(x) * numeric(10).power(-compared_digits);
  }
  if (!is_a<matrix>(a) || !is_a<matrix>(b)) return false;
  if (a.nops() != b.nops() || ex_to<matrix>(a).cols() != ex_to<matrix>(b).cols()) return false;
  for (size_t i = 0; i < a.nops(); ++i) {
    if (!close(a.op(i), b.op(i))) return false;
  }
  return true;
}

}  // namespace

verdict judge(const ex& input, const ex& answer) {
  const long digits = Digits;
  Digits = working_digits;
  evaluator evaluate;
  const measurement &before = evaluate(input), &after = evaluate(answer);
  const verdict result{close(before.value, after.value), before.depth, after.depth};
  Digits = digits;
  return result;
}

}  // namespace bench
