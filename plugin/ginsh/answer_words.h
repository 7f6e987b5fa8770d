// Makes answers such as yes ginsh's own symbols, so that is(radical_is_zero(0)==yes) holds. ginsh's
// table of symbols is private, so it must be made to pass them to us.
#pragma once

#include <string>
#include <string_view>

namespace surd::ginsh {

/// A call, in ginsh's syntax, that does so and has the value 0.
std::string call_sharing_answer_words();

/// Whether `text` names a function that answers with such a word.
bool needs_answer_words(std::string_view text);

}  // namespace surd::ginsh
