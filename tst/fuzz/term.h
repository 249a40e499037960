// The target for the parser of terms.
#pragma once

#include <string>
#include <string_view>

#include "core/error.h"
#include "terms/syntax.h"

namespace kbweld::fuzz {

// A term prints as it was written, without the white space, and reads back as the same term.
inline bool term(std::string_view bytes, Budget& budget) {
  const terms::Syntax syntax({"x", "y"});
  terms::TermStore store;
  terms::Term parsed = terms::kNoTerm;
  try {
    parsed = syntax.parse(bytes, store, budget);
  } catch (const InputError&) {
    return true;
  }
  std::string compact(bytes);
  std::erase_if(compact, [](char c) { return static_cast<unsigned char>(c) <= ' '; });
  return syntax.print(parsed, store, budget) == compact &&
         syntax.parse(compact, store, budget) == parsed;
}

}  // namespace kbweld::fuzz
