// A GAP record whose fields are found first and read later, so that they may come in any order.
#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scanner.h"

namespace kbweld {

class Record {
 public:
  // Passes over rec( name := value, ... ).
  explicit Record(Scanner& in);
  // The one record of a file: `name := rec( ... );`, where the name and semicolon are optional.
  static Record ofFile(const Source& source, std::string* name = nullptr);

  [[nodiscard]] bool has(std::string_view field) const { return fields_.contains(field); }
  // The start of the value of a field that must be there.
  [[nodiscard]] Scanner at(std::string_view field) const;

  // Calls reader(scanner), which must read the whole value of the field.
  template <class Reader>
  void read(std::string_view field, const Reader& reader) const {
    Scanner in = at(field);
    reader(in);
    if (!in.at(",") && !in.at(")")) in.failExpecting("',' or ')'");
  }
  [[nodiscard]] Record record(std::string_view field) const;
  [[nodiscard]] std::string_view string(std::string_view field) const;
  [[nodiscard]] std::int64_t integer(std::string_view field, std::int64_t least,
                                     std::int64_t most) const;
  // A list of different names, without holes.
  [[nodiscard]] std::vector<std::string> names(std::string_view field) const;
  void expectTrue(std::string_view field) const;

  [[nodiscard]] std::vector<std::string> fieldsOtherThan(
      std::initializer_list<std::string_view> known) const;

 private:
  Scanner start_;
  std::map<std::string_view, Scanner> fields_;
};

// Reads a list of integers, or a range [first..last], and calls entry(index, value).
template <class Entry>
void readIntegers(Scanner& in, std::int64_t least, std::int64_t most, const Entry& entry) {
  in.list([&](std::size_t index) {
    Scanner ahead = in;
    while (ahead.atDigit() && (ahead.advance(1), ahead.gap().empty())) {
    }
    if (index > 0 || !ahead.at("..")) return entry(index, in.integer(least, most));
    const std::int64_t first = in.integer(least, most + 1);
    in.expect("..");
    const std::int64_t last = in.integer(0, most);
    if (!in.at("]")) in.failExpecting("']'");
    for (std::int64_t value = first; value <= last; ++value) {
      in.budget().spend(2);
      entry(static_cast<std::size_t>(value - first), value);
    }
  });
}

}  // namespace kbweld
