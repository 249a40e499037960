// Term rewriting by brute force, on strings in prefix notation with one character to a symbol:
// "fgxa" is f(g(x),a). It shares no code with src/terms.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kbweld::terms::reference {

using Rules = std::vector<std::pair<std::string, std::string>>;

// f is binary, g and h are unary, a and b are constants, and capitals are variables.
inline int arity(char c) {
  if (c == 'f') return 2;
  return c == 'g' || c == 'h' ? 1 : 0;
}
inline bool isVariable(char c) { return c >= 'A' && c <= 'Z'; }

inline std::size_t endOfTerm(const std::string& term, std::size_t at) {
  for (int open = 1; open > 0; ++at) open += arity(term[at]) - 1;
  return at;
}

inline std::string withBrackets(const std::string& term) {
  std::string text;
  std::vector<int> open;
  for (const char c : term) {
    text += c;
    if (arity(c) > 0) {
      text += '(';
      open.push_back(arity(c));
      continue;
    }
    for (; !open.empty() && --open.back() == 0; open.pop_back()) text += ')';
    if (!open.empty()) text += ',';
  }
  return text;
}

inline std::string withoutBrackets(std::string text) {
  std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == ','; });
  return text;
}

// Each step as the index of its rule and its result.
inline std::vector<std::pair<std::size_t, std::string>> steps(const std::string& term,
                                                              const Rules& rules) {
  std::vector<std::pair<std::size_t, std::string>> found;
  for (std::size_t start = 0; start < term.size(); ++start) {
    for (std::size_t i = 0; i < rules.size(); ++i) {
      std::map<char, std::string> values;
      std::size_t at = start;
      const bool matches = std::ranges::all_of(rules[i].first, [&](char c) {
        if (!isVariable(c)) return term[at++] == c;
        const std::string value = term.substr(at, endOfTerm(term, at) - at);
        at += value.size();
        return values.emplace(c, value).first->second == value;
      });
      if (!matches) continue;
      std::string result = term.substr(0, start);
      for (const char c : rules[i].second) result += isVariable(c) ? values[c] : std::string(1, c);
      found.emplace_back(i, result + term.substr(at));
    }
  }
  return found;
}

class Graph {
 public:
  struct TooLarge {};

  explicit Graph(Rules rules) : rules_(std::move(rules)) {}

  const std::set<std::string>& reach(const std::string& start) {
    if (const auto known = reached_.find(start); known != reached_.end()) return known->second;
    std::set<std::string> seen{start};
    for (std::vector<std::string> open{start}; !open.empty();) {
      const auto [entry, isNew] = steps_.try_emplace(open.back());
      open.pop_back();
      if (isNew) entry->second = steps(entry->first, rules_);
      for (const auto& step : entry->second) {
        if (seen.insert(step.second).second) open.push_back(step.second);
      }
      if (seen.size() > 300) throw TooLarge{};
    }
    return reached_[start] = std::move(seen);
  }

  bool meet(const std::string& s, const std::string& t) {
    const auto& other = reach(t);
    return std::ranges::any_of(reach(s), [&](const std::string& u) { return other.contains(u); });
  }

  bool isInLastCycle(const std::string& term) {
    return std::ranges::all_of(reach(term),
                               [&](const std::string& u) { return reach(u).contains(term); });
  }

  // Whether all that `term` reaches can go on to `end`.
  bool alwaysLeadsTo(const std::string& term, const std::string& end) {
    return std::ranges::all_of(reach(term),
                               [&](const std::string& u) { return reach(u).contains(end); });
  }

 private:
  Rules rules_;
  std::map<std::string, std::set<std::string>> reached_;
  std::map<std::string, std::vector<std::pair<std::size_t, std::string>>> steps_;
};

// The bits of `algebra`, which is below 1024, are the tables of a, b, g, h and f on two elements.
inline bool holdsIn(unsigned algebra, const Rules& rules) {
  const auto value = [&](const std::string& term, unsigned variables) {
    std::vector<unsigned> stack;
    for (auto c = term.rbegin(); c != term.rend(); ++c) {
      unsigned arguments = 0;
      for (int i = 0; i < arity(*c); ++i, stack.pop_back()) {
        arguments = 2 * arguments + stack.back();
      }
      const std::size_t table = std::string_view("abg h f").find(*c);
      stack.push_back(1 &
                      (isVariable(*c) ? variables >> (*c - 'A') : algebra >> (table + arguments)));
    }
    return stack[0];
  };
  return std::ranges::all_of(rules, [&](const auto& rule) {
    int count = 0;
    for (const char c : rule.first) count = std::max(count, isVariable(c) ? c - 'A' + 1 : 0);
    for (unsigned variables = 0; variables < 1U << count; ++variables) {
      if (value(rule.first, variables) != value(rule.second, variables)) return false;
    }
    return true;
  });
}

}  // namespace kbweld::terms::reference
