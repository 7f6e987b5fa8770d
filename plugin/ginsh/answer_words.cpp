#include "ginsh/answer_words.h"

#include "functions.h"

namespace surd::ginsh {
namespace {

constexpr const char* adopter = "_denest_answers";

/// Returns 0, which is what % holds at the start.
GiNaC::ex adopt(const GiNaC::exvector& symbols) {
  answer_symbols() = symbols;
  return 0;
}

[[maybe_unused]] const unsigned adopter_serial = GiNaC::function::register_new(
    GiNaC::function_options(adopter, answer_symbols().size()).eval_func(adopt));

}  // namespace

std::string call_sharing_answer_words() {
  std::string words;
  for (const GiNaC::ex& word : answer_symbols()) {
    // Quoted, since the user may have assigned to it.
    words += (words.empty() ? "'" : ",'") + GiNaC::ex_to<GiNaC::symbol>(word).get_name() + '\'';
  }
  return std::string(" ") + adopter + '(' + words + ')';
}

bool needs_answer_words(std::string_view text) {
  return text.find("radical_is_zero") != text.npos || text.find("denest_report") != text.npos;
}

}  // namespace surd::ginsh
