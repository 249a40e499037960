// From the bytes of a file as some editor saved it to plain text.
#pragma once

#include <string>
#include <string_view>

#include "core/budget.h"

namespace kbweld {

// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and takes a byte that is not
// valid UTF-8 as Windows-1252, which extends Latin-1. The result is UTF-8 with lines that end in
// \n. Typographic spaces, quotes, minus signs, angle brackets and superscripts become ASCII.
std::string decodeText(std::string_view bytes, Budget& budget);

}  // namespace kbweld
