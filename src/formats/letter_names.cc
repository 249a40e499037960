#include "formats/letter_names.h"

#include <map>
#include <set>

#include "core/error.h"
#include "core/message.h"
#include "formats/scanner.h"

namespace kbweld {

std::vector<Letter> inversesByName(const std::vector<std::string>& names) {
  std::map<std::string_view, Letter> byName;
  for (std::size_t x = 0; x < names.size(); ++x) byName.emplace(names[x], static_cast<Letter>(x));
  std::vector<Letter> inverse(names.size(), kNoLetter);
  for (const auto& [name, x] : byName) {
    const auto found = byName.find(std::string(name).append(kInverseSuffix));
    if (found == byName.end()) continue;
    inverse[x] = found->second;
    inverse[found->second] = x;
  }
  return inverse;
}

std::string faultInInverseNames(const std::vector<std::string>& names, WordView inverse) {
  const std::vector<Letter> named = inversesByName(names);
  for (std::size_t x = 0; x < names.size(); ++x) {
    if (names[x].ends_with(kInverseSuffix) && (named[x] == kNoLetter || named[x] != inverse[x])) {
      return "the letter " + quote(names[x]) + " must be the inverse of a letter " +
             quote(names[x].substr(0, names[x].find('^')));
    }
  }
  return {};
}

std::vector<std::string> usableNames(std::vector<std::string> names, WordView inverse) {
  names.resize(inverse.size());
  std::set<std::string> taken;
  for (std::string& name : names) {
    if (!isLetterName(name) || !taken.insert(name).second) name.clear();
  }
  const std::vector<Letter> named = inversesByName(names);
  for (std::size_t x = 0; x < names.size(); ++x) {
    const bool isInverse = named[x] != kNoLetter && named[x] == inverse[x];
    if (!names[x].empty() && (isInverse || !names[x].ends_with(kInverseSuffix))) continue;
    std::size_t number = x + 1;
    while (!taken.insert(names[x] = message("_g", number)).second) {
      number += names.size();
    }
  }
  return names;
}

void validateNames(const std::vector<std::string>& names, WordView inverse) {
  const std::size_t count = inverse.size();
  if (names.size() != count) {
    throw InputError(message("expected ", count, " names of letters, found ", names.size()));
  }
  std::set<std::string_view> seen;
  for (const std::string& name : names) {
    if (!isLetterName(name)) {
      throw InputError("expected an identifier as the name of a letter, found " + quote(name));
    }
    if (!seen.insert(name).second) throw InputError("two letters are named " + quote(name));
  }
  if (const std::string fault = faultInInverseNames(names, inverse); !fault.empty()) {
    throw InputError(fault);
  }
}

}  // namespace kbweld
