#include "ui/arguments.h"

#include "solver/model/errors.h"

#include <QCommandLineParser>

namespace tabuscope::ui {

std::optional<OpenRequest> parseArguments(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setApplicationDescription(QObject::tr("Explore machine schedules."));
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    parser.addPositionalArgument(
        "INPUT", QObject::tr("A file, - for standard input, sample:NAME or lesson:N."), "[INPUT]");
    parser.addOptions({
        {"solve", QObject::tr("Start solving at once.")},
        {"pick", QObject::tr("One of a file's instances, by number or name."), "K|NAME"},
        {"format", QObject::tr("Read the file in this format."), "ID"},
        {"due-factor", QObject::tr("Make each job due after F times its total duration."), "F"},
    });
    if (!parser.parse(arguments)) {
        throw UsageError(parser.errorText().toStdString());
    }
    if (parser.isSet(help) || parser.isSet("help-all") || parser.isSet(version)) {
        parser.process(arguments);
    }

    const QStringList inputs = parser.positionalArguments();
    if (inputs.empty() && parser.optionNames().empty()) {
        return std::nullopt;
    }
    if (inputs.size() != 1) {
        throw UsageError(QObject::tr("give one INPUT: a file, - or sample:NAME").toStdString());
    }
    OpenRequest request{.source = inputs.front(),
                        .format = parser.value("format").toStdString(),
                        .pick = parser.value("pick").toStdString(),
                        .solve = parser.isSet("solve")};
    if (parser.isSet("due-factor")) {
        const QString text = parser.value("due-factor");
        request.dueFactor = Decimal::parse(text.toStdString());
        if (!request.dueFactor) {
            throw UsageError(QObject::tr("--due-factor must be a number such as 1.3, not '%1'")
                                 .arg(text)
                                 .toStdString());
        }
    }
    return request;
}

} // namespace tabuscope::ui
