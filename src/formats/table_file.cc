#include "formats/table_file.h"

#include <algorithm>
#include <optional>

#include "core/error.h"
#include "core/message.h"
#include "formats/text.h"

namespace kbweld {
namespace {

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

struct Cells {
  std::vector<std::string> texts;
  bool isQuoteOpen = false;
};

// A quoted cell must end on its line, so that one stray quote spoils only one row.
Cells splitCells(std::string_view line, char separator, Budget& budget) {
  Cells cells{{""}};
  bool isStart = true;
  for (std::size_t i = 0; i < line.size(); ++i) {
    budget.spend(5);
    const char c = line[i];
    if (cells.isQuoteOpen && line.substr(i, 2) == "\"\"") {
      cells.texts.back() += line[i++];
    } else if (c == '"' && (isStart || cells.isQuoteOpen)) {
      cells.isQuoteOpen = isStart;
    } else if (c == separator && !cells.isQuoteOpen) {
      cells.texts.emplace_back();
      isStart = true;
      continue;
    } else {
      cells.texts.back() += c;
    }
    isStart = isStart && c == ' ';
  }
  for (std::string& text : cells.texts) text = std::string(trimmed(text));
  return cells;
}

struct Header {
  char separator = '\t';
  std::vector<std::string> titles;

  // titles.size() if there is none.
  [[nodiscard]] std::size_t column(std::string_view title) const {
    return static_cast<std::size_t>(std::ranges::find(titles, title) - titles.begin());
  }
};

std::optional<Header> asHeader(std::string_view line, std::size_t number, Budget& budget) {
  for (const char separator : {'\t', ',', ';'}) {
    Header header{separator, splitCells(line, separator, budget).texts};
    for (std::string& title : header.titles) {
      for (char& c : title) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
      if (title == "presentation") title = "relators";
    }
    if (header.column("relators") == header.titles.size()) continue;
    for (const std::string title : {"name", "generators", "relators"}) {
      if (std::ranges::count(header.titles, title) < 2) continue;
      throw InputError(
          message("line ", number, ": expected one column of ", title, ", found more"));
    }
    return header;
  }
  return std::nullopt;
}

TableRow rowOf(const Cells& cells, const Header& header, std::size_t number) {
  const std::vector<std::string>& texts = cells.texts;
  const std::size_t width = header.titles.size();
  const auto cell = [&](std::string_view title) {
    const std::size_t column = header.column(title);
    return column < std::min(width, texts.size()) ? texts[column] : std::string();
  };
  TableRow row{number, cell("name"), cell("generators"), cell("relators"), {}};
  std::size_t filled = texts.size();
  while (filled > width && texts[filled - 1].empty()) --filled;
  if (cells.isQuoteOpen) {
    row.fault = "a quoted cell does not end on its line";
  } else if (filled > width || header.column("relators") >= filled) {
    row.fault = message("expected ", width, " cells, found ", filled);
  }
  return row;
}

}  // namespace

std::vector<TableRow> readTable(std::string_view bytes, Budget& budget) {
  const std::string text = decodeText(bytes, budget);
  std::optional<Header> header;
  std::vector<TableRow> rows;
  std::string_view rest = text;
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    budget.spend(20 + (header ? header->titles.size() : 0));
    if (line.starts_with('#') || line.find_first_not_of(" \t,;\"") == std::string_view::npos) {
      continue;
    }
    if (header) {
      rows.push_back(rowOf(splitCells(line, header->separator, budget), *header, number));
    } else {
      header = asHeader(line, number, budget);
    }
  }
  if (!header) {
    throw InputError(
        "expected a header line with a column 'relators' or 'presentation', found none");
  }
  return rows;
}

}  // namespace kbweld
