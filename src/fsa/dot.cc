#include "fsa/dot.h"

#include <map>

#include "core/error.h"

namespace kbweld {
namespace {

// Graphviz reads both backslash escapes and HTML entities in a label.
std::string quoted(const std::string& text) {
  std::string result = "\"";
  for (const char character : text) {
    if (character == '"' || character == '\\') {
      result += {'\\', character};
    } else if (character == '&') {
      result += "&amp;";
    } else if (character == '\n') {
      result += "\\n";
    } else {
      result += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
    }
  }
  return result + '"';
}

std::string nameOf(Label label, Alphabet alphabet, const std::vector<std::string>& letterNames) {
  if (label == kEpsilon) return "\xCE\xB5";  // The Greek letter, in UTF-8.
  if (alphabet.variables == 1) return letterNames[label];
  const auto side = [&](Letter x) { return x == kPad ? std::string("$") : letterNames[x]; };
  return std::string("(") + side(leftOf(label)) + ',' + side(rightOf(label)) + ')';
}

std::string numberOf(State state) { return std::to_string(std::size_t{state} + 1); }

}  // namespace

std::string toDot(const Nfa& nfa, const std::vector<std::string>& letterNames,
                  const std::vector<std::string>& stateNames, Budget& budget) {
  if (letterNames.size() != nfa.alphabet.letters ||
      (!stateNames.empty() && stateNames.size() != nfa.size)) {
    throw InputError("expected one name for each letter and for each state");
  }
  std::vector<bool> isAccepting(nfa.size);
  for (const State state : nfa.accepting) isAccepting[state] = true;
  std::string dot = "digraph {\n  rankdir=LR;\n";
  for (State state = 0; state < nfa.size; ++state) {
    dot += "  " + numberOf(state) +
           " [label=" + quoted(stateNames.empty() ? numberOf(state) : stateNames[state]) +
           (isAccepting[state] ? ", peripheries=2];\n" : "];\n");
    budget.spend(200);
  }
  for (const State state : nfa.initial) {
    const std::string start = "start" + numberOf(state);
    dot += "  " + start + " [shape=point];\n";
    dot += "  " + start + " -> " + numberOf(state) + ";\n";
    budget.spend(200);
  }
  std::map<std::pair<State, State>, std::string> labels;
  for (const Nfa::Edge& edge : nfa.edges) {
    const auto [entry, isNew] = labels.try_emplace({edge.source, edge.target});
    if (!isNew) entry->second += '\n';
    entry->second += nameOf(edge.label, nfa.alphabet, letterNames);
    budget.spend(300);
  }
  for (const auto& [ends, label] : labels) {
    dot += "  " + numberOf(ends.first) + " -> " + numberOf(ends.second) +
           " [label=" + quoted(label) + "];\n";
    budget.spend(200 + label.size());
  }
  return dot + "}\n";
}

}  // namespace kbweld
