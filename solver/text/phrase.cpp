#include "solver/text/phrase.h"

#include "solver/text/folding.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <numeric>

namespace tabuscope {
namespace {

constexpr std::size_t longestPhraseBytes = 200;
/// A word's own rank counts for more than what stands around it.
constexpr int ranksPerWord = 100;

constexpr std::array<std::pair<Term, std::string_view>, 5> unitTerms{{{Term::Seconds, "seconds"},
                                                                      {Term::Minutes, "minutes"},
                                                                      {Term::Hours, "hours"},
                                                                      {Term::DaysUnit, "days"},
                                                                      {Term::Weeks, "weeks"}}};

std::string joinedWords(std::span<const std::string> words) {
    return std::accumulate(words.begin(), words.end(), std::string());
}

const Meaning* meaningAs(const std::string& word, Term term) {
    const std::span<const Meaning> meanings = meaningsOf(word);
    const auto found = std::ranges::find(meanings, term, &Meaning::term);
    return found == meanings.end() ? nullptr : &*found;
}

/// German and Dutch join words, at times with a letter between them: "Auftrag-s-nummer".
void addPartsOf(const std::string& word, std::vector<std::string>& words) {
    constexpr std::size_t shortestHead = 4;
    const auto isKnown = [](const std::string& part) { return !meaningsOf(part).empty(); };
    for (std::size_t cut = shortestHead; cut + 2 <= word.size() && !isKnown(word); ++cut) {
        const bool isLinked = word[cut] == 's' || word[cut] == 'n';
        for (const std::string& tail : {word.substr(cut), word.substr(cut + (isLinked ? 1 : 0))}) {
            if ((tail.size() >= shortestHead || tail == "nr" || tail == "no" || tail == "id") &&
                isKnown(tail) && isKnown(word.substr(0, cut))) {
                words.insert(words.end(), {word.substr(0, cut), tail});
                return;
            }
        }
    }
    words.push_back(word);
}

/// A slash is the word "per".
std::vector<std::string> plainWordsOf(std::string text) {
    for (std::size_t slash = text.find('/'); slash != std::string::npos; slash = text.find('/')) {
        // Between single letters it mostly shortens a word, as in O/S. Tonnes and litres are rates.
        const auto isLetter = [&](std::size_t at) {
            return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at])) != 0;
        };
        const bool shortens =
            isLetter(slash - 1) && !isLetter(slash - 2) && isLetter(slash + 1) &&
            !isLetter(slash + 2) &&
            std::string_view("tlmgupshTLMGUPSH").find(text[slash - 1]) == std::string_view::npos;
        text.replace(slash, shortens ? 2 : 1,
                     shortens
                         ? std::string(1, static_cast<char>(std::tolower(text[slash + 1]))) + "."
                         : " per ");
    }
    std::vector<std::string> words;
    for (const std::string& word : wordsOf(text)) {
        addPartsOf(word, words);
    }
    return words;
}

/// Such a word is a syllable, and says little by itself.
bool isEastAsian(const std::string& word) {
    return static_cast<unsigned char>(word.front()) >= 0xe3;
}

} // namespace

Phrase::Phrase(std::string_view text) {
    const std::string plain = normalised(text.substr(0, longestPhraseBytes));
    const std::size_t opening = std::min(plain.find_first_of("([", 1), plain.size());
    const std::vector<std::string> words = plainWordsOf(plain);
    const std::vector<std::string> core = plainWordsOf(plain.substr(0, opening));
    rankWhole(wordsOf(plain), 0);
    rankWithoutFillers(core, 0);
    if (core.size() > 1 && !unitCalled(core.back()).empty()) {
        rankWithoutFillers(Words(core).first(core.size() - 1), 0);
    }
    findMentions(words);
    findUnit(words, plainWordsOf(plain.substr(opening)));
    isRate_ |= mentions(Term::Rate) && unit_.empty();
}

std::optional<int> Phrase::rankAs(Term term) const {
    return is(term) ? std::optional(ranks_.at(term)) : std::nullopt;
}

bool Phrase::mentionsAny(std::initializer_list<Term> terms) const {
    return std::ranges::any_of(terms, [this](Term term) { return mentions(term); });
}

void Phrase::rankWhole(Words words, int handicap) {
    const std::string joined = joinedWords(words);
    for (const Meaning& meaning : meaningsOf(joined)) {
        const int rank = meaning.rank * ranksPerWord + handicap;
        int& best = ranks_.try_emplace(meaning.term, rank).first->second;
        best = std::min(best, rank);
    }
}

void Phrase::rankWithoutFillers(Words words, int handicap) {
    constexpr std::size_t longestFiller = 3;
    constexpr int fillerRanks = 20;
    rankWhole(words, handicap);
    for (std::size_t count = 1; count <= longestFiller && count < words.size(); ++count) {
        const std::size_t rest = words.size() - count;
        for (const auto& [end, others] : {std::pair(words.first(count), words.last(rest)),
                                          std::pair(words.last(count), words.first(rest))}) {
            const Meaning* filler = meaningAs(joinedWords(end), Term::Filler);
            if (filler != nullptr && handicap < 2 * fillerRanks) {
                rankWithoutFillers(others, handicap + fillerRanks + filler->rank % fillerRanks);
            }
        }
    }
}

/// The longest phrase takes its words, so "due date" mentions no date.
void Phrase::findMentions(Words words) {
    constexpr std::size_t mostWords = 7;
    while (!words.empty()) {
        std::size_t count = std::min(words.size(), mostWords);
        for (bool isFound = false; !isFound && count > 0; count -= isFound ? 0 : 1) {
            const std::string joined = joinedWords(words.first(count));
            for (const Meaning& meaning : meaningsOf(joined)) {
                if (!meaning.mustStandAlone) {
                    mentioned_.insert(meaning.term);
                    isFound = true;
                }
            }
        }
        words = words.subspan(std::max<std::size_t>(count, 1));
    }
}

void Phrase::findUnit(Words words, Words bracket) {
    const auto isPer = [](const std::string& word) {
        return meaningAs(word, Term::Per) != nullptr;
    };
    const auto take = [&](const std::string& word) {
        if (unit_.empty()) {
            unit_ = unitCalled(word);
            hasLetterForUnit_ = !unit_.empty() && word.size() == 1;
        }
    };
    take(joinedWords({bracket.begin(), std::ranges::find_if(bracket, isPer)}));
    const auto per = std::ranges::find_if(words, isPer);
    if (per != words.begin() && per != words.end()) {
        take(*(per - 1));
    }
    if (unit_.empty() && per != words.end()) {
        take(joinedWords({per + 1, words.end()}));
        isRate_ = !unit_.empty();
    }
    // A lone "d" is a due date.
    if (!words.empty() && !isEastAsian(words.back()) && words.size() + words.back().size() > 2) {
        take(words.back());
    }
    for (const auto& [term, name] : unitTerms) {
        unit_ = unit_.empty() && mentioned_.contains(term) ? name : unit_;
    }
}

bool says(std::string_view text, Term term) {
    return text.size() <= longestPhraseBytes && meaningAs(joinedWordsOf(text), term) != nullptr;
}

std::string_view unitCalled(const std::string& word) {
    for (const auto& [term, name] : unitTerms) {
        if (meaningAs(word, term) != nullptr) {
            return name;
        }
    }
    return {};
}

} // namespace tabuscope
