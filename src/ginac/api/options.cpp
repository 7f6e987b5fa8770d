// The setters of radical_options.
#include "ginac/api/options.h"

#include <cmath>

#include "ginac/expr/excerpt.h"

namespace GiNaC {

struct radical_options::data : surd::settings {};

namespace {

exvector members_of(const ex& e) {
  return is_a<lst>(e) ? exvector(e.begin(), e.end()) : exvector{e};
}

/// The symbols to be declared `kind`, none of which may be among the `opposite` ones.
exvector declarable(const ex& symbols, const std::string& kind, const exset& opposite) {
  exvector given = members_of(symbols);
  for (const ex& e : given) {
    if (!is_a<symbol>(e)) {
      throw std::invalid_argument("only symbols can be declared " + kind + ", not " +
                                  surd::excerpt(e));
    }
    if (opposite.contains(e) || (kind == "complex" && e.info(info_flags::real))) {
      throw std::invalid_argument("the symbol " + surd::excerpt(e) +
                                  " is declared both real and complex");
    }
  }
  return given;
}

}  // namespace

const surd::settings& radical_options_access::read(const radical_options& options) {
  // Never destroyed, since the destructor of a program's global may still call us.
  static const surd::settings& defaults = *new surd::settings;
  return options.data_ ? *options.data_ : defaults;
}

surd::settings& radical_options_access::write(radical_options& options) {
  auto copy = std::make_shared<radical_options::data>(radical_options::data{read(options)});
  options.data_ = copy;
  return *copy;
}

radical_options::radical_options() = default;

radical_options& radical_options::assume(const ex& inequalities) {
  const exvector given = members_of(inequalities);
  for (const ex& e : given) {
    if (!e.info(info_flags::relation) || e.info(info_flags::relation_equal) ||
        e.info(info_flags::relation_not_equal)) {
      throw std::invalid_argument("the assumption " + surd::excerpt(e) +
                                  " is not an inequality (<, <=, > or >=)");
    }
  }
  exvector& assumptions = radical_options_access::write(*this).assumptions;
  assumptions.insert(assumptions.end(), given.begin(), given.end());
  return *this;
}

radical_options& radical_options::real() {
  radical_options_access::write(*this).all_real = true;
  return *this;
}

radical_options& radical_options::positive() {
  radical_options_access::write(*this).all_positive = true;
  return *this;
}

radical_options& radical_options::real(const ex& symbols) {
  const exvector given =
      declarable(symbols, "real", radical_options_access::read(*this).complex_symbols);
  radical_options_access::write(*this).real_symbols.insert(given.begin(), given.end());
  return *this;
}

radical_options& radical_options::complex(const ex& symbols) {
  const exvector given =
      declarable(symbols, "complex", radical_options_access::read(*this).real_symbols);
  radical_options_access::write(*this).complex_symbols.insert(given.begin(), given.end());
  return *this;
}

radical_options& radical_options::squarefree(bool on) {
  radical_options_access::write(*this).squarefree = on;
  return *this;
}

radical_options& radical_options::rationalized(bool on) {
  radical_options_access::write(*this).rationalized = on;
  return *this;
}

radical_options& radical_options::combined(bool on) {
  radical_options_access::write(*this).combined = on;
  return *this;
}

radical_options& radical_options::formal_logs(bool on) {
  radical_options_access::write(*this).formal_logs = on;
  return *this;
}

radical_options& radical_options::real_roots(bool on) {
  radical_options_access::write(*this).real_roots = on;
  return *this;
}

radical_options& radical_options::budget(unsigned long long work) {
  radical_options_access::write(*this).budget = work;
  return *this;
}

radical_options& radical_options::deadline(double seconds) {
  // Comparing a NaN would raise a flag, or a trap, of the caller's.
  if (std::isnan(seconds) || seconds < 0) {
    throw std::invalid_argument("the deadline must be a number of seconds, zero or more");
  }
  radical_options_access::write(*this).deadline = seconds;
  return *this;
}

radical_limit_error::radical_limit_error(const std::string& what) : std::runtime_error(what) {}

}  // namespace GiNaC
