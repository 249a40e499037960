#include "formats/word_text.h"

#include "formats/scanner.h"

namespace kbweld {

void appendWordText(std::string& text, WordView word, const std::vector<std::string>& names,
                    Budget& budget) {
  constexpr std::size_t kLineLength = 70;
  if (word.empty()) text += "IdWord";
  std::size_t lineStart = text.size();
  for (std::size_t at = 0; at < word.size();) {
    std::size_t end = at + 1;
    while (end < word.size() && word[end] == word[at]) ++end;
    budget.spend(10 + end - at);
    if (at > 0) text += '*';
    if (text.size() - lineStart > kLineLength) {
      text += "\n      ";
      lineStart = text.size();
    }
    text += names[word[at]];
    if (end - at > 1) {
      if (text.ends_with(kInverseSuffix)) {
        text.pop_back();
      } else {
        text += '^';
      }
      text += std::to_string(end - at);
    }
    at = end;
  }
}

std::string wordText(WordView word, const std::vector<std::string>& names, Budget& budget) {
  std::string text;
  appendWordText(text, word, names, budget);
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
  return text;
}

}  // namespace kbweld
