// The names of letters in files.
#pragma once

#include <string>
#include <vector>

#include "core/presentation.h"

namespace kbweld {

struct NamedPresentation {
  std::vector<std::string> names;  // One for each letter.
  Presentation presentation;

  bool operator==(const NamedPresentation&) const = default;
};

// The inverses that the names show, as a and a^-1 do; kNoLetter for the other letters.
std::vector<Letter> inversesByName(const std::vector<std::string>& names);
// Empty if each letter that is called a^-1 is the inverse of one called a, or else a message.
std::string faultInInverseNames(const std::vector<std::string>& names, WordView inverse);
// The same names, but with _g1, _g2, ... for any that validateNames would refuse.
std::vector<std::string> usableNames(std::vector<std::string> names, WordView inverse);
// Throws InputError unless the readers accept these names for letters with these inverses.
void validateNames(const std::vector<std::string>& names, WordView inverse);

}  // namespace kbweld
