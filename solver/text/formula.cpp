#include "solver/text/formula.h"

#include "solver/model/errors.h"
#include "solver/text/formula_values.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

namespace tabuscope {

namespace {

constexpr std::string_view formulaDigits = "0123456789.";
constexpr std::string_view formulaLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";

bool isOneOf(char character, std::string_view characters) {
    return characters.find(character) != std::string_view::npos;
}

} // namespace

class Formula::Parser {
public:
    Parser(std::string_view text, std::span<const std::string_view> names, bool isOfTable)
        : text_(text) {
        if (const std::size_t most = isOfTable ? longestOfTable : longest; text.size() > most) {
            throw UsageError(fmt::format("it has more than {} characters", most));
        }
        FormulaValues::defineOperations(library_, isOfTable);
        // It would turn 2*n/3 into n*0.666..., which can round the other way.
        library_.EnableOptimizer(false);
        for (const std::string_view name : names) {
            library_.DefineVar(std::string(name), &variables.emplace_back(1));
        }
        values.begin(0);
        for (std::size_t at = 0; at < text.size();) {
            at = isOfTable ? takePartOfTable(at) : takeCharacter(at, "+-*/^(), ");
        }
        ownTexts = values.texts.size();
        check();
    }

    double evaluate() const { return library_.Eval(); }

    std::vector<std::string> columns;
    /// By name or column. The library keeps their addresses.
    std::deque<double> variables;
    FormulaValues values;
    std::size_t ownTexts = 0;

private:
    [[noreturn]] void fail(std::size_t at, std::string_view cause) const {
        const auto letters = std::ranges::count_if(text_.substr(0, at),
                                                   [](char byte) { return (byte & 0xc0) != 0x80; });
        throw UsageError(at < text_.size() ? fmt::format("{} at character {}", cause, letters + 1)
                                           : fmt::format("{} at its end", cause));
    }

    void put(std::string_view part, std::size_t at) {
        expression_ += part;
        origins_.resize(expression_.size(), at);
    }

    /// Puts the sign into "2n" and "3(n+1)". It also keeps out the library's assignments and
    /// strings.
    std::size_t takeCharacter(std::size_t at, std::string_view signs) {
        const char character = text_[at];
        const bool isLetter = isOneOf(character, formulaLetters);
        if (!isLetter && !isOneOf(character, formulaDigits) && !isOneOf(character, signs)) {
            fail(at, fmt::format("it cannot go on with {}", excerpt(text_.substr(at))));
        }
        depth_ += character == '(' ? 1 : character == ')' ? -1 : 0;
        if (depth_ > deepest) {
            fail(at, fmt::format("it has more than {} brackets open", deepest));
        }
        if (((isLetter && !isOneOf(character, "eE")) || character == '(') && at > 0 &&
            isOneOf(text_[at - 1], formulaDigits)) {
            put("*", at);
        }
        put(text_.substr(at, 1), at);
        return at + 1;
    }

    /// A closing sign that is part of the name or text is written twice.
    std::pair<std::string, std::size_t> enclosedAt(std::size_t begin, char closer) const {
        std::string inner;
        for (std::size_t at = begin + 1; at < text_.size(); ++at) {
            if (text_[at] == closer) {
                ++at;
                if (at == text_.size() || text_[at] != closer) {
                    return {inner, at};
                }
            }
            inner += text_[at];
        }
        fail(begin, fmt::format("it lacks the {} for what begins", closer));
    }

    std::size_t takePartOfTable(std::size_t at) {
        if (isOneOf(text_[at], formulaLetters)) {
            const std::size_t end =
                std::min(text_.find_first_not_of(formulaLetters, at), text_.size());
            const std::string word = lowerCase(text_.substr(at, end - at));
            put(word == "and" ? "&&" : word == "or" ? "||" : word, at);
            return end;
        }
        if (!isOneOf(text_[at], "[\"")) {
            return takeCharacter(at, "+-*/^(), =!<>&|");
        }
        const auto [inner, end] = enclosedAt(at, text_[at] == '[' ? ']' : '"');
        std::string name = fmt::format("_text{}", at);
        if (text_[at] == '"') {
            library_.DefineVar(name, &constants_.emplace_back(values.packed(inner)));
        } else {
            const std::size_t index = std::ranges::find(columns, inner) - columns.begin();
            name = fmt::format("_column{}", index);
            if (index == columns.size()) {
                columns.push_back(inner);
                library_.DefineVar(name, &variables.emplace_back(1));
            }
        }
        put(' ' + name + ' ', at);
        return end;
    }

    void check() try {
        library_.SetExpr(expression_);
        library_.Eval();
        if (library_.GetNumResults() > 1) {
            throw UsageError("it is a list");
        }
    } catch (const mu::ParserError& error) {
        const auto place = static_cast<std::size_t>(error.GetPos());
        fail(
            place < origins_.size() ? origins_[place] : text_.size(),
            error.GetCode() == mu::ecUNASSIGNABLE_TOKEN
                ? fmt::format("it has no number or function {}", excerpt(trimmed(error.GetToken())))
                : "it is incomplete, or has a sign, a bracket or a value too many");
    }

    /// Only while it is being read.
    std::string_view text_;
    mu::Parser library_;
    std::string expression_;
    /// By character of the expression: its place in the text.
    std::vector<std::size_t> origins_;
    std::deque<double> constants_;
    int depth_ = 0;
};

Formula::Formula(std::string_view text, std::span<const std::string_view> names)
    : parser_(std::make_unique<Parser>(text, names, false)) {}

Formula::Formula(std::string_view text)
    : parser_(std::make_unique<Parser>(text, std::span<const std::string_view>(), true)) {}

Formula::~Formula() = default;

double Formula::valueAt(std::span<const double> values) {
    std::ranges::copy(values, parser_->variables.begin());
    return parser_->evaluate();
}

const std::vector<std::string>& Formula::columns() const {
    return parser_->columns;
}

Formula::Value Formula::valueFor(std::span<const Value> cells) {
    FormulaValues& values = parser_->values;
    values.begin(parser_->ownTexts);
    std::ranges::transform(cells, parser_->variables.begin(),
                           [&](const Value& cell) { return values.packed(cell); });
    return values.unpacked(parser_->evaluate());
}

} // namespace tabuscope
