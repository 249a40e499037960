#pragma once

#include <stdexcept>

namespace kbweld {

// The caller asked for something that cannot be done. The message is written for the user: it says
// what was expected and what was found.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A loaded system is trusted, but may contradict itself.
[[noreturn]] inline void throwWrongProof() {
  throw InputError("the system claims to be proved, but is wrong");
}

}  // namespace kbweld
