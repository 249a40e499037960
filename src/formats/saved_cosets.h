// Saved systems that may be of cosets: the sections of the group, and one more.
#pragma once

#include "cosets/coset_system.h"
#include "formats/saved_system.h"

namespace kbweld {

struct SavedCosets {
  SavedSystem group;
  std::optional<CosetKnowledge> cosets;  // Nothing for a system that is not of cosets.

  bool operator==(const SavedCosets&) const = default;
};

std::string writeSavedCosets(const SavedCosets& saved, Budget& budget);
// All letters and states in the result are in range. Nothing that it claims has been proved.
SavedCosets readSavedCosets(std::string_view bytes, Budget& budget);

}  // namespace kbweld
