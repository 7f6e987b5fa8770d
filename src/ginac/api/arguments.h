// What the functions for exact values ask of their arguments.
#pragma once

#include <ginac-denest/denest.h>

#include <stdexcept>
#include <string>

#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/expr/excerpt.h"
#include "ginac/input/call_context.h"
#include "ginac/input/input.h"
#include "ginac/read/workspace.h"

namespace surd {

/// One call of such a function, whose name is in the errors.
class exact_call : private call_context {
 public:
  exact_call(const char* function, const GiNaC::radical_options& given)
      : call_context(GiNaC::radical_options_access::read(given)),
        w(current()),
        function_(function) {}

  template <class Error>
  [[noreturn]] void fail(const std::string& reason) const {
    throw Error(function_ + "(): " + reason);
  }

  /// The node of an argument without floats.
  node_id read(const GiNaC::ex& e) {
    w.graph.for_each_node(w.graph.insert(e), [&](const node& n) {
      if (n.is == node::kind::number && !n.exact) {
        fail<std::invalid_argument>("the argument holds the float " + excerpt(n.expression) +
                                    "; write it as a fraction");
      }
    });
    return read_input(w, e);
  }

  void require_scalar(node_id id) const {
    if (!w.graph[id].exact) {
      fail<std::invalid_argument>(excerpt(w.graph[id].expression) + " is not a scalar");
    }
  }

  void require_symbol(const GiNaC::ex& x) const {
    if (!GiNaC::is_a<GiNaC::symbol>(x)) {
      fail<std::invalid_argument>("the variable " + excerpt(x) + " is not a symbol");
    }
  }

  workspace& w;

 private:
  std::string function_;
};

/// Runs `body` on a new call, with the exceptions that the public interface promises.
template <class Body>
GiNaC::ex with_exact_call(const char* function, const GiNaC::radical_options& options, Body body) {
  return with_public_errors(function, [&]() -> GiNaC::ex {
    exact_call call(function, options);
    return body(call);
  });
}

}  // namespace surd
