#include "formats/record.h"

#include <algorithm>
#include <set>

#include "core/message.h"
#include "core/word.h"

namespace kbweld {

Record::Record(Scanner& in) : start_(in) {
  if (!in.takeName("rec")) in.failExpecting("a record, rec( ... )");
  in.expect("(");
  while (!in.take(")")) {
    if (!in.atName()) in.failExpecting("the name of a field, or ')'");
    const Scanner start = in;
    const std::string_view field = in.name();
    in.expect(":=");
    if (!fields_.emplace(field, in).second) {
      start.fail("the field " + quote(field) + " is repeated");
    }
    in.skipValue();
    if (!in.take(",") && !in.at(")")) in.failExpecting("',' or ')'");
  }
}

Record Record::ofFile(const Source& source, std::string* name) {
  Scanner in(source);
  if (!in.atName()) in.failExpecting("a record, as in _RWS := rec( ... );");
  if (in.peekName() != "rec") {
    const std::string_view found = in.name();
    if (name != nullptr) *name = found;
    in.expect(":=");
  }
  Record record(in);
  while (in.at(";")) in.advance(1);
  in.expectEnd();
  return record;
}

Scanner Record::at(std::string_view field) const {
  const auto found = fields_.find(field);
  if (found == fields_.end()) start_.fail("this record lacks the field " + quote(field));
  return found->second;
}

Record Record::record(std::string_view field) const {
  Scanner in = at(field);
  Record inner(in);
  if (!in.at(",") && !in.at(")")) in.failExpecting("',' or ')'");
  return inner;
}

std::string_view Record::string(std::string_view field) const {
  std::string_view value;
  read(field, [&](Scanner& in) { value = in.string(); });
  return value;
}

std::int64_t Record::integer(std::string_view field, std::int64_t least, std::int64_t most) const {
  std::int64_t value = 0;
  read(field, [&](Scanner& in) { value = in.integer(least, most); });
  return value;
}

std::vector<std::string> Record::names(std::string_view field) const {
  std::vector<std::string> result;
  std::set<std::string> seen;
  read(field, [&](Scanner& in) {
    in.list([&](std::size_t index) {
      if (index != result.size()) in.fail("the list " + quote(field) + " must not have holes");
      if (index == kMaxLetters) {
        in.fail(message("expected at most ", kMaxLetters, " names, found more"));
      }
      const Scanner start = in;
      result.push_back(in.letterName());
      if (!seen.insert(result.back()).second) start.fail(quote(result.back()) + " is listed twice");
    });
  });
  return result;
}

void Record::expectTrue(std::string_view field) const {
  read(field, [](Scanner& in) {
    if (!in.takeName("true")) in.failExpecting("'true'");
  });
}

std::vector<std::string> Record::fieldsOtherThan(
    std::initializer_list<std::string_view> known) const {
  std::vector<std::string> others;
  for (const auto& [field, start] : fields_) {
    if (std::ranges::find(known, field) == known.end()) others.emplace_back(field);
  }
  return others;
}

}  // namespace kbweld
