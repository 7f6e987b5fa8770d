// Tells the prover of signs what the variables stand for.
#pragma once

#include "ginac/expr/expression_graph.h"
#include "ginac/read/field_reader.h"
#include "sign/domain.h"

namespace surd {

class graph_interpretation final : public interpretation {
 public:
  graph_interpretation(context& c, expression_graph& graph, variable_table& variables,
                       field_reader& values);
  graph_interpretation(const graph_interpretation&) = delete;
  graph_interpretation& operator=(const graph_interpretation&) = delete;
  ~graph_interpretation() = default;

  std::string function_of(atom_id variable) override;
  std::vector<quotient> arguments_of(atom_id variable) override;
  std::optional<quotient> call(const std::string& function, const quotient& constant) override;
  quotient pi() override;
  const std::vector<atom_id>& symbols_in(atom_id variable) override;
  bool is_computable(atom_id variable) override;
  ball value(atom_id variable, valuation& symbols, slong precision) override;
  std::vector<atom_id> symbols() override { return variables_.symbols(); }

 private:
  struct contents {
    std::vector<atom_id> symbols;
    bool computable = true;
  };
  const contents& contents_of(atom_id variable);

  context& c_;
  expression_graph& graph_;
  variable_table& variables_;
  field_reader& values_;
  std::unordered_map<atom_id, contents> contents_;
};

}  // namespace surd
