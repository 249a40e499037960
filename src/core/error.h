#pragma once

#include <stdexcept>

namespace kbweld {

// The caller asked for something that cannot be done. The message is written for the user: it says
// what was expected and what was found.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace kbweld
