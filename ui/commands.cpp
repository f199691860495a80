#include "ui/commands.h"

#include "ui/panels/icons.h"

#include <QAction>

namespace tabuscope::ui {
namespace {

QAction* command(QObject* owner, const QString& name, const QString& text,
                 const QString& shortcut = {}, const QString& icon = {}) {
    auto* action = new QAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, owner);
    action->setObjectName(name);
    action->setIconText(action->iconText().remove(u'…'));
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty()) {
        action->setToolTip(QObject::tr("%1 (%2)").arg(action->iconText(), shortcut));
    }
    return action;
}

} // namespace

Commands::Commands(QObject* owner)
    : open(command(owner, "open", QObject::tr("&Open…"), "Ctrl+O", "open")),
      generate(command(owner, "generate", QObject::tr("&Generate…"), "Ctrl+G", "generate")),
      otherInstance(command(owner, "otherInstance", QObject::tr("Another &instance of this file…"),
                            "Ctrl+Shift+O")),
      otherFormat(command(owner, "otherFormat", QObject::tr("Read in another &format…"))),
      close(command(owner, "close", QObject::tr("&Close"), "Ctrl+W")),
      quit(command(owner, "quit", QObject::tr("&Quit"), "Ctrl+Q")),
      solve(command(owner, "solve", QObject::tr("&Solve"), "Ctrl+R", "solve")),
      improve(command(owner, "improve", QObject::tr("&Improve this schedule"), "Ctrl+Shift+R",
                      "improve")),
      pause(command(owner, "pause", QObject::tr("Pause or resume"), "Ctrl+Space")),
      stop(command(owner, "stop", QObject::tr("S&top"), "Ctrl+.", "stop")),
      exportGantt(
          command(owner, "exportGantt", QObject::tr("&Gantt chart as a picture…"), "Ctrl+Shift+E")),
      exportCurves(
          command(owner, "exportCurves", QObject::tr("&Curves as a picture…"), "Ctrl+Shift+C")),
      exportCsv(command(owner, "exportCsv", QObject::tr("&Schedule as CSV…"))),
      exportJson(command(owner, "exportJson", QObject::tr("Schedule and run as &JSON…"))),
      exportTrace(command(owner, "exportTrace", QObject::tr("Curves as CS&V…"))) {
    otherFormat->setEnabled(false);
    solve->setShortcuts({solve->shortcut(), Qt::Key_F5});
}

void Commands::showPaused(bool paused) const {
    pause->setText(paused ? QObject::tr("&Resume") : QObject::tr("&Pause"));
    pause->setIconText({});
    pause->setIcon(themedIcon(paused ? "solve" : "pause"));
}

} // namespace tabuscope::ui
