#include "ui/charts/curves/curve_words.h"

#include "ui/charts/common/chart_text.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace tabuscope::ui {
namespace {

struct Meaning {
    std::string_view name;
    const char* text;
};

constexpr std::array meanings{
    Meaning{"Tabu-list length",
            QT_TRANSLATE_NOOP("Charts", "how many recent moves may not be undone")},
    Meaning{"Tabu positions",
            QT_TRANSLATE_NOOP("Charts", "how many places in the order may not change")},
    Meaning{"Temperature",
            QT_TRANSLATE_NOOP("Charts", "the higher, the likelier a worse order is accepted")},
    Meaning{"Threshold", QT_TRANSLATE_NOOP("Charts", "the greatest rise in cost that is accepted")},
    Meaning{"Kicks without gain",
            QT_TRANSLATE_NOOP("Charts", "perturbations since the last better order")},
    Meaning{"Spread (%)",
            QT_TRANSLATE_NOOP("Charts",
                              "how much the schedules of the pool differ; 100 at its founding")},
    Meaning{"Population spread",
            QT_TRANSLATE_NOOP("Charts", "its worst cost minus its best; Current is its mean")},
    Meaning{"Founding", QT_TRANSLATE_NOOP("Charts", "filling a pool with good schedules")},
    Meaning{"Breeding", QT_TRANSLATE_NOOP("Charts", "making new schedules from the pool's")},
    Meaning{"Ranking jobs", QT_TRANSLATE_NOOP("Charts", "trying rules for an order of whole jobs")},
    Meaning{"Job orders", QT_TRANSLATE_NOOP("Charts", "moving whole jobs in that order")},
    Meaning{"Single operations", QT_TRANSLATE_NOOP("Charts", "changing their machines and places")},
    Meaning{"Second objective",
            QT_TRANSLATE_NOOP("Charts", "improving that, at no cost to this one")},
    Meaning{"Bottleneck", QT_TRANSLATE_NOOP("Charts", "the bottleneck, whose order is now fixed")},
    Meaning{"Large steps", QT_TRANSLATE_NOOP("Charts", "tabu search between random jumps")},
    Meaning{"Frequencies", QT_TRANSLATE_NOOP("Charts", "tabu search steered by past counts")},
    Meaning{"Path relinking", QT_TRANSLATE_NOOP("Charts", "walking between the best orders")}};

} // namespace

QString CurveWord::explained() const {
    return meaning.isEmpty() ? name : Charts::tr("%1: %2").arg(name, meaning);
}

CurveWord wordFor(Event event) {
    switch (event) {
    case Event::Pick:
        return {Charts::tr("Pick"), Charts::tr("the tabu list is longer")};
    case Event::CompoundMove:
        return {Charts::tr("Compound move"), Charts::tr("several gains at once")};
    case Event::Perturbation:
        return {Charts::tr("Perturbation"), Charts::tr("a kick out of a rut")};
    case Event::Restart:
        return {Charts::tr("Restart"), Charts::tr("from another schedule")};
    case Event::Reinsertion:
        return {Charts::tr("Reinsertion"), Charts::tr("whole jobs were taken out and put back")};
    case Event::NewBest:
        break;
    }
    return {Charts::tr("New best"), {}};
}

CurveWord wordFor(const std::string& name) {
    // In "Bottleneck: Saw", the part after the colon is the user's name for something.
    constexpr std::string_view colon = ": ";
    const std::string kind = name.substr(0, name.find(colon));
    const auto known = std::ranges::find(meanings, kind, &Meaning::name);
    // The algorithms give their names in English.
    return {singleLine(kind == name
                           ? Charts::tr(name.c_str())
                           : QString::fromStdString(name.substr(kind.size() + colon.size()))),
            known == meanings.end() ? QString() : Charts::tr(known->text)};
}

} // namespace tabuscope::ui
