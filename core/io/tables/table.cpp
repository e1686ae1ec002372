#include "core/io/tables/table.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/typed_list.h"
#include "core/io/text/spelling.h"
#include "core/model/sizes.h"

#include <csv.h>

#include <algorithm>
#include <array>
#include <optional>

namespace rectiplan {
namespace {

/// The separator is judged by this much of the text.
constexpr std::size_t sampleBytes = 20'000;

/// Empty cells take room too. This allows ten to each of the most rows.
constexpr std::size_t mostCellsOfText = 10 * limits::vertices;

/// Before anything is parsed, which takes a hundred times as long.
void refuseTooManyLines(std::string_view text) {
    std::size_t filled = 0;
    for (std::size_t at = 0, number = 1; at < text.size(); ++number) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        if (end > at && text[at] != '\r' && ++filled > limits::vertices + 1) {
            throw InputError("Line " + std::to_string(number) + ": the table has more than the limit of " +
                             counted(limits::vertices, "row") + ".");
        }
        at = end + 1;
    }
}

/// Text that was copied from a terminal may keep the codes of its colours.
std::string withoutColourCodes(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; (at = text.find('\x1B')) != std::string_view::npos;) {
        plain += text.substr(0, at);
        const std::size_t end = text.find_first_not_of("[0123456789;", at + 1);
        text.remove_prefix(end != std::string_view::npos && text[end] == 'm' ? end + 1 : at + 1);
    }
    return plain.append(text);
}

bool looksLikeFormula(std::string_view text) {
    return !text.empty() && (std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos ||
                             trimmed(text).starts_with('='));
}

struct Dialect {
    char separator;
    std::string_view standIn{}; ///< Counts as the separator too.
    bool collapses = false;     ///< Several in a row count as one.
};

/// networkx ends each edge with a dictionary of its attributes. Only the weight stays, as a cell.
std::string withoutAttributes(std::string_view line, char separator) {
    const std::size_t brace = std::min(line.find("{}"), line.find("{'"));
    if (brace == 0 || brace == std::string_view::npos || !trimmed(line).ends_with('}') ||
        (line[brace - 1] != separator && line[brace - 1] != ' ')) {
        return std::string(line);
    }
    constexpr std::string_view key = "'weight': ";
    const std::size_t at = line.find(key, brace);
    const std::string_view rest = at == std::string_view::npos ? "" : line.substr(at + key.size());
    return std::string(line.substr(0, brace)).append(rest.substr(0, rest.find_first_of(",}")));
}

class CsvParser {
public:
    explicit CsvParser(const Dialect& dialect) : dialect_(dialect) {
        csv_init(&parser_, 0);
        csv_set_delim(&parser_, static_cast<unsigned char>(dialect.separator));
    }
    CsvParser(const CsvParser&) = delete;
    CsvParser& operator=(const CsvParser&) = delete;
    ~CsvParser() { csv_free(&parser_); }

    /// Line by line, to know where each row starts. Returns the line of a row that never ends, if any.
    std::optional<std::size_t> parse(std::string_view text, Table& table) {
        table_ = &table;
        for (std::size_t number = 1; !text.empty(); ++number) {
            checkpoint();
            const std::size_t end = std::min(text.find('\n'), text.size());
            const std::string_view line = text.substr(0, end);
            text.remove_prefix(std::min(end + 1, text.size()));
            if (!inRow_ && (trimmed(line).empty() || isComment(trimmed(line)))) {
                continue;
            }
            row_.line = inRow_ ? row_.line : number;
            inRow_ = true;
            const std::string prepared = prepare(line);
            cells_ += 1 + static_cast<std::size_t>(std::ranges::count(prepared, dialect_.separator));
            if (cells_ > mostCellsOfText && !dialect_.collapses) {
                throw InputError("Line " + std::to_string(number) +
                                 ": the table has more than the limit of " +
                                 counted(mostCellsOfText, "cell") + ".");
            }
            csv_parse(&parser_, prepared.data(), prepared.size(), onCell, onRowEnd, this);
        }
        return inRow_ ? std::optional(row_.line) : std::nullopt;
    }

private:
    /// "#12" is a room number. Backticks fence a table that was copied from Markdown, and dashes rule it.
    static bool isComment(std::string_view line) {
        const bool isRule = line.find("---") != std::string_view::npos &&
                            line.find_first_not_of("-|:+ ") == std::string_view::npos;
        return isRule || line.starts_with("```") ||
               (line.starts_with('#') && (line.size() == 1 || line[1] < '0' || line[1] > '9'));
    }

    std::string prepare(std::string_view line) const {
        const std::string bare = withoutAttributes(line, dialect_.separator);
        std::string text;
        std::size_t from = 0;
        for (std::size_t at = 0;
             !dialect_.standIn.empty() && (at = bare.find(dialect_.standIn, from)) != std::string::npos;
             from = at + dialect_.standIn.size()) {
            text.append(bare, from, at - from) += dialect_.separator;
        }
        return text.append(bare, from) + '\n';
    }

    static void onCell(void* data, std::size_t size, void* self) {
        auto& parser = *static_cast<CsvParser*>(self);
        const std::string_view cell = trimmed({static_cast<const char*>(data), size});
        if (!cell.empty() || !parser.dialect_.collapses) {
            parser.row_.cells.emplace_back(cell);
        }
    }

    static void onRowEnd(int /*terminator*/, void* self) {
        auto& parser = *static_cast<CsvParser*>(self);
        auto& cells = parser.row_.cells;
        while (!cells.empty() && cells.back().empty()) {
            cells.pop_back();
        }
        if (!cells.empty()) {
            parser.table_->rows.push_back({parser.row_.line, std::move(cells)});
        }
        cells.clear();
        parser.inRow_ = false;
    }

    Dialect dialect_;
    csv_parser parser_{};
    Table* table_ = nullptr;
    TableRow row_;
    bool inRow_ = false;
    std::size_t cells_ = 0;
};

/// The share of rows that the dialect splits at all.
double shareSplit(std::string_view sample, const Dialect& dialect) {
    Table table;
    CsvParser(dialect).parse(sample, table);
    const auto split =
        std::ranges::count_if(table.rows, [](const TableRow& row) { return row.cells.size() > 1; });
    return table.rows.empty() ? 0 : static_cast<double>(split) / static_cast<double>(table.rows.size());
}

Dialect dialectOf(std::string_view text) {
    const std::string_view sample = text.substr(0, sampleBytes);
    std::optional<Dialect> best;
    double bestShare = 0.3;
    for (const Dialect& dialect : {Dialect{'\t'},
                                   {';'},
                                   {','},
                                   {'|'},
                                   {';', "\uFF1B"},
                                   {';', "\u061B"},
                                   {',', "\uFF0C"},
                                   {',', "\u060C"},
                                   {',', "\u3001"},
                                   {'\t', " -- ", true},
                                   {'\t', " -> ", true},
                                   {'\t', " - ", true},
                                   {'\t', " \u2013 ", true},
                                   {'\t', "\u2192", true}}) {
        // An earlier separator wins a near tie: commas also occur within cells, as decimal signs.
        if (const double share = shareSplit(sample, dialect); share > bestShare) {
            best = dialect;
            bestShare = share + 0.15;
        }
    }
    const Dialect columns{'\t', "  ", true};
    const Dialect spaces{' ', "\t", true};
    if (best && (best->separator != '\t' || bestShare > 0.75)) {
        return *best;
    }
    // Columns padded with spaces may hold names with spaces; numbers aligned by spaces need every one.
    const bool hasWords = std::ranges::any_of(sample, [](char c) { return c >= 'A'; });
    return hasWords && shareSplit(sample, columns) >= 0.95 * shareSplit(sample, spaces) ? columns : spaces;
}

Table parseWith(std::string_view text, const Dialect& dialect) {
    Table table{{}, dialect.separator == ' '};
    if (const auto line = CsvParser(dialect).parse(text, table)) {
        throw InputError("Line " + std::to_string(*line) +
                         ": a quotation mark is never closed; the file may have been cut off.");
    }
    return table;
}

/// A name, its neighbours and its area, from "Hall: Den", "Hall (4 m2): Den" or "Hall: 4 m2".
std::vector<std::string> cellsOfList(std::string_view name, std::string_view list) {
    const auto isArea = [](std::string_view text) {
        return parseSize(text, Unit::Metre, 2) && !parseSize(text, Unit::Metre, 0);
    };
    const std::size_t bracket = name.ends_with(')') ? std::min(name.rfind('('), name.size() - 1) : 0;
    if (const std::string_view inner = name.substr(bracket + 1, name.size() - bracket - 2);
        bracket > 0 && isArea(inner)) {
        return {std::string(trimmed(name.substr(0, bracket))), std::string(list), std::string(inner)};
    }
    if (isArea(list)) {
        return {std::string(name), "", std::string(list)};
    }
    return list.empty() ? std::vector{std::string(name)} : std::vector{std::string(name), std::string(list)};
}

/// Nothing unless nearly every line is a name, a colon and a list.
std::optional<Table> colonLists(std::string_view text) {
    Table table{{{0, {"Room", "Adjacent to", "Area"}}}};
    std::size_t others = 0;
    std::size_t named = 0;
    for (std::size_t number = 1; !text.empty(); ++number) {
        std::string_view line = trimmed(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
        line.remove_prefix(line.starts_with("- ") || line.starts_with("* ") ? 2 : 0);
        constexpr std::string_view wideColon = "\uFF1A";
        const std::size_t colon = std::min(line.find_first_of(":,;\t|\""), line.find(wideColon));
        const bool isWide = colon != std::string_view::npos && line.substr(colon).starts_with(wideColon);
        if (others > 2 + named) {
            return std::nullopt;
        }
        if (line.empty() || line.starts_with('#') || line.starts_with("```")) {
            continue;
        }
        if (colon == 0 || colon == std::string_view::npos || (line[colon] != ':' && !isWide)) {
            table.rows.insert(others++ == 0 && table.rows.size() == 1 ? table.rows.begin() : table.rows.end(),
                              {number, {std::string(line)}});
            continue;
        }
        table.rows.push_back(
            {number, cellsOfList(trimmed(line.substr(0, colon)),
                                 trimmed(line.substr(colon + (isWide ? wideColon.size() : 1))))});
        ++named;
    }
    return named > 0 && (others == 0 || named >= 3 * others) ? std::optional(std::move(table)) : std::nullopt;
}

} // namespace

bool TableRow::continues(std::size_t column) const {
    return std::ranges::count(merged, column) > 0;
}

std::size_t TableRow::filled() const {
    return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string()));
}

std::size_t TableRow::firstFilled() const {
    return static_cast<std::size_t>(std::ranges::find_if_not(cells, &std::string::empty) - cells.begin());
}

std::size_t Table::width() const {
    std::size_t widest = 0;
    for (const TableRow& row : rows) {
        widest = std::max(widest, row.cells.size());
    }
    return widest;
}

Table parseTable(std::string_view text) {
    refuseTooManyLines(text);
    if (text.find('\x1B') != std::string_view::npos) {
        return parseTable(withoutColourCodes(text));
    }
    if (auto list = typedList(text)) {
        return std::move(*list);
    }
    if (auto lists = colonLists(text)) {
        return std::move(*lists);
    }
    // Excel can name the separator on a line of its own.
    const std::string_view firstLine = trimmed(text.substr(0, text.find('\n')));
    const bool declared = text.size() > 4 && sameWord(text.substr(0, 4), "sep=") && firstLine.size() <= 5;
    return declared ? parseWith(text.substr(5), {text[4]}) : parseWith(text, dialectOf(text));
}

Table parseTable(std::string_view text, char separator) {
    return parseWith(text, {separator});
}

std::vector<std::string> wordsOf(std::string_view cell) {
    enum class Kind : std::uint8_t { Other, Digit, Lower, Upper };
    const auto kindOf = [](char c) {
        if (c >= '0' && c <= '9') {
            return Kind::Digit;
        }
        if (c >= 'A' && c <= 'Z') {
            return Kind::Upper;
        }
        return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80U ? Kind::Lower : Kind::Other;
    };
    std::vector<std::string> words;
    Kind before = Kind::Other;
    for (const char c : withPlainSigns(cell)) {
        const Kind kind = kindOf(c);
        if (kind != Kind::Other) {
            if (kind != before && (before != Kind::Upper || kind != Kind::Lower)) {
                words.emplace_back();
            }
            words.back() += kind == Kind::Upper ? static_cast<char>(c - 'A' + 'a') : c;
        }
        before = kind;
    }
    for (std::string& word : words) {
        if (std::ranges::any_of(word, [](char c) { return static_cast<unsigned char>(c) >= 0x80U; })) {
            word = spellingKey(word);
        }
    }
    return words;
}

bool hasWord(std::string_view cell, std::initializer_list<std::string_view> wanted) {
    return std::ranges::any_of(wordsOf(cell),
                               [&](const std::string& word) { return std::ranges::count(wanted, word) > 0; });
}

bool isTotal(std::string_view cell) {
    const std::vector<std::string> words = wordsOf(cell);
    return hasWord(cell, {"total", "totals", "subtotal", "summe", "zwischensumme", "gesamt", "totale",
                          "totaal", "razem", "\u0438\u0442\u043E\u0433\u043E",
                          "\u0432\u0441\u0435\u0433\u043E", "\u5408\u8A08", "\u5408\u8BA1"}) ||
           (!words.empty() && hasWord(words.front(), {"sum", "count"})) ||
           (hasWord(cell, {"net", "gross"}) && hasWord(cell, {"area"}));
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && looksLikeFormula(cell.substr(1)) ? cell.substr(1) : cell;
}

std::string csvText(std::string_view text) {
    std::string cell = looksLikeFormula(text) ? "'" : "";
    cell += text;
    if (cell.find_first_of(",;\"\r\n\t") == std::string::npos && !cell.starts_with('#') &&
        !cell.starts_with("```")) {
        return cell;
    }
    std::string result(csv_write(nullptr, 0, cell.data(), cell.size()), '\0');
    csv_write(result.data(), result.size(), cell.data(), cell.size());
    return result;
}

} // namespace rectiplan
