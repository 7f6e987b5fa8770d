// A script, cut into the pieces in which ginsh is given it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace surd::ginsh {

/// A shell command, some of a statement's text on one line, or the ; or : that ends a statement.
/// Only a shell command does not begin with a space, which keeps ginsh from taking any other for
/// one.
struct piece {
  std::string text;
  std::string place;  ///< "name:line", for messages.

  bool is_shell_command() const { return text.starts_with('!'); }
  bool ends_statement() const { return text == " ;" || text == " :"; }
  bool operator==(const piece&) const = default;
};

using script = std::vector<piece>;

/// Decodes `bytes`, drops the comments and spells the rest in ginsh's syntax. Throws script_error.
script read_script(std::string_view bytes, const std::string& name);

/// Adds the ; that the last statement may lack.
void finish_last_statement(script& pieces);

/// The launcher puts the packed script on ginsh's standard input, and sets this variable to the
/// descriptor that now holds the user's.
inline constexpr const char* script_variable = "GINSH_DENEST_SCRIPT";
/// Holds the user's own LD_PRELOAD while the launcher's is in force.
inline constexpr const char* preload_variable = "GINSH_DENEST_PRELOAD";

std::string pack(const script& pieces);
script unpack(std::string_view packed);

/// Throws std::system_error, naming `name`.
std::string read_to_end(int descriptor, const std::string& name);
/// Makes standard input a file that holds `bytes`. Throws std::system_error.
void put_on_standard_input(std::string_view bytes);

}  // namespace surd::ginsh
