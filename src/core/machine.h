// What the operating system offers this process.
#pragma once

#include <cstddef>

namespace kbweld {

std::size_t residentBytes();
// The least of the free memory and the limit of the process's control group.
std::size_t availableBytes();
unsigned availableCores();

}  // namespace kbweld
