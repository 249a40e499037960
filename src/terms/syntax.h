// Terms as text.
//
//   term = name | name "(" term { "," term } ")"
//
// A name is a run of letters, digits, _, ' and bytes beyond ASCII, or a run of operator characters
// such as + and *. White space may stand between any two parts.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "terms/store.h"

namespace kbweld::terms {

// The start of a text, short enough for a message.
std::string excerpt(std::string_view text);

class Syntax {
 public:
  // Throws InputError unless the variables are distinct names.
  explicit Syntax(std::vector<std::string> variables);

  // Adds the symbols that are new to the store. Throws InputError.
  Term parse(std::string_view text, TermStore& store, Budget& budget) const;
  // Throws InputError for a term larger than kMaxTermSize.
  [[nodiscard]] std::string print(Term term, const TermStore& store, Budget& budget) const;

  [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }
  // Makes sure that there are `count` variables.
  void declareVariables(std::uint32_t count, const TermStore& store);

 private:
  // Beyond the declared variables, a name that nothing else has.
  [[nodiscard]] std::string variableName(std::uint32_t index, const TermStore& store) const;
  Term apply(std::string_view name, std::span<const Term> arguments, TermStore& store,
             Budget& budget) const;

  std::vector<std::string> variables_;
  std::map<std::string, std::uint32_t, std::less<>> indexOfVariable_;
};

}  // namespace kbweld::terms
