#include "terms/syntax.h"

#include <utility>

#include "core/error.h"
#include "core/message.h"

namespace kbweld::terms {
namespace {

constexpr std::size_t kMaxNameLength = 1000;
constexpr std::size_t kExcerptLength = 60;

bool isAlphanumeric(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '\'' || static_cast<unsigned char>(c) >= 0x80;
}

bool isOperator(char c) {
  return std::string_view("+-*/\\^<>=~&|!.@#$%:?").find(c) != std::string_view::npos;
}

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  bool atEnd() {
    while (at_ < text_.size() &&
           (text_[at_] == ' ' || (text_[at_] >= '\t' && text_[at_] <= '\r'))) {
      ++at_;
    }
    return at_ == text_.size();
  }

  bool take(char c) {
    if (atEnd() || text_[at_] != c) return false;
    ++at_;
    return true;
  }

  // Empty if no name follows.
  std::string_view takeName() {
    if (atEnd()) return {};
    const std::size_t start = at_;
    const auto belongs = isOperator(text_[at_]) ? isOperator : isAlphanumeric;
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
    if (at_ - start > kMaxNameLength) {
      at_ = start;
      refuse(message("a name of at most ", kMaxNameLength, " characters"));
    }
    return text_.substr(start, at_ - start);
  }

  [[noreturn]] void refuse(const std::string& expected) {
    const std::string found = atEnd() ? "the end" : '"' + excerpt(text_.substr(at_)) + '"';
    throw InputError(message("expected ", expected, " at character ", at_ + 1, ", found ", found));
  }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

std::string excerpt(std::string_view text) {
  std::string start(text.substr(0, kExcerptLength));
  for (char& c : start) {
    if (static_cast<unsigned char>(c) < ' ') c = '?';
  }
  return text.size() > kExcerptLength ? start + "..." : start;
}

Syntax::Syntax(std::vector<std::string> variables) : variables_(std::move(variables)) {
  for (std::uint32_t index = 0; index < variables_.size(); ++index) {
    const std::string& name = variables_[index];
    if (name.empty() || Scanner(name).takeName() != name) {
      throw InputError("expected a name for a variable, found \"" + excerpt(name) + '"');
    }
    if (!indexOfVariable_.emplace(name, index).second) {
      throw InputError("expected distinct variables, found " + excerpt(name) + " twice");
    }
  }
}

Term Syntax::parse(std::string_view text, TermStore& store, Budget& budget) const {
  struct Open {
    std::string_view name;
    std::size_t firstArgument;
  };
  Scanner scanner(text);
  Table<Open> open;
  Table<Term> done;
  for (std::uint32_t size = 1;; ++size) {
    budget.spend(50);
    if (size > kMaxTermSize) {
      scanner.refuse(message("the end of a term of at most ", kMaxTermSize, " symbols"));
    }
    const std::string_view name = scanner.takeName();
    if (name.empty()) scanner.refuse("a name");
    if (scanner.take('(')) {
      open.push({name, done.size()});
      continue;
    }
    done.push(apply(name, {}, store, budget));
    for (; !open.empty() && scanner.take(')'); open.pop()) {
      const std::size_t first = open.back().firstArgument;
      const Term term = apply(open.back().name, std::span(done).subspan(first), store, budget);
      done.resize(first);
      done.push(term);
    }
    if (open.empty()) break;
    if (!scanner.take(',')) scanner.refuse("a comma or a closing bracket");
  }
  if (!scanner.atEnd()) scanner.refuse("the end of the term");
  return done[0];
}

Term Syntax::apply(std::string_view name, std::span<const Term> arguments, TermStore& store,
                   Budget& budget) const {
  const auto arity = static_cast<std::uint32_t>(arguments.size());
  if (const auto found = indexOfVariable_.find(name); found != indexOfVariable_.end()) {
    if (arity == 0) return store.variable(found->second, budget);
    throw InputError(
        message("expected no arguments for the variable ", excerpt(name), ", found ", arity));
  }
  Symbol symbol = store.findSymbol(name);
  if (symbol == kNotFound) symbol = store.addSymbol(name, arity);
  if (store.symbolArity(symbol) != arity) {
    throw InputError(message("expected one arity for the symbol ", excerpt(name), ", found ",
                             store.symbolArity(symbol), " and ", arity));
  }
  return store.make(symbol, arguments, budget);
}

std::string Syntax::print(Term term, const TermStore& store, Budget& budget) const {
  if (store.size(term) > kMaxTermSize) {
    throw InputError(
        message("expected a result of at most ", kMaxTermSize, " symbols, found a larger one"));
  }
  std::string text;
  Walk walk(store, budget);
  walk.run(
      term,
      [&](Term part) {
        if (walk.depth() > 0) text += walk.argumentIndex() == 0 ? '(' : ',';
        text += store.isVariable(part) ? variableName(store.variableIndex(part), store)
                                       : store.symbolName(store.symbol(part));
        return store.arity(part) > 0 ? Walk::Go::kInto : Walk::Go::kPast;
      },
      [&](Term) { text += ')'; });
  return text;
}

void Syntax::declareVariables(std::uint32_t count, const TermStore& store) {
  for (auto index = static_cast<std::uint32_t>(variables_.size()); index < count; ++index) {
    variables_.push_back(variableName(index, store));
    indexOfVariable_.emplace(variables_.back(), index);
  }
}

std::string Syntax::variableName(std::uint32_t index, const TermStore& store) const {
  if (index < variables_.size()) return variables_[index];
  std::string name = "x";
  name += std::to_string(index + 1);
  while (indexOfVariable_.contains(name) || store.findSymbol(name) != kNotFound) name += '_';
  return name;
}

}  // namespace kbweld::terms
