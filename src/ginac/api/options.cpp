// The setters of radical_options.
#include "ginac/api/options.h"

#include "ginac/graph/excerpt.h"

namespace GiNaC {

struct radical_options::data : surd::settings {};

const surd::settings& radical_options_access::read(const radical_options& options) {
  static const surd::settings defaults;
  return options.data_ ? *options.data_ : defaults;
}

surd::settings& radical_options_access::write(radical_options& options) {
  auto copy = std::make_shared<radical_options::data>(radical_options::data{read(options)});
  options.data_ = copy;
  return *copy;
}

radical_options::radical_options() = default;

radical_options& radical_options::assume(const ex& inequalities) {
  const exvector given = is_a<lst>(inequalities)
                             ? exvector(inequalities.begin(), inequalities.end())
                             : exvector{inequalities};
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

radical_options& radical_options::budget(unsigned long long work) {
  radical_options_access::write(*this).budget = work;
  return *this;
}

radical_options& radical_options::deadline(double seconds) {
  if (!(seconds >= 0)) {
    throw std::invalid_argument("the deadline must be a number of seconds, zero or more");
  }
  radical_options_access::write(*this).deadline = seconds;
  return *this;
}

radical_limit_error::radical_limit_error(const std::string& what) : std::runtime_error(what) {}

}  // namespace GiNaC
