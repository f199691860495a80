#include "ui/pages/schedule/hand_mover.h"

#include "solver/planning/account_words.h"
#include "solver/planning/change_words.h"
#include "solver/teaching/narrator.h"
#include "ui/charts/gantt/gantt_view.h"
#include "ui/document/document.h"

#include <QApplication>
#include <QMouseEvent>

#include <cmath>

namespace tabuscope::ui {

HandMover::HandMover(Document& document, GanttView* view)
    : QObject(view), document_(document), view_(*view) {
    view->installEventFilter(this);
    view->viewport()->installEventFilter(this);
    connect(&document, &Document::resultChanged, this, &HandMover::putBack);
    connect(&document, &Document::problemChanged, this, &HandMover::putBack);
    connect(&document.stepper(), &Stepper::activeChanged, this, &HandMover::putBack);
}

bool HandMover::eventFilter(QObject* watched, QEvent* event) {
    const bool isOnChart = watched != &view_;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        return isOnChart && press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return isOnChart && drag(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        return isOnChart && release();
    case QEvent::KeyPress:
        return pressKey(*static_cast<QKeyEvent*>(event));
    case QEvent::ToolTip:
        return carry_.has_value();
    default:
        return false;
    }
}

bool HandMover::press(const QMouseEvent& event) {
    putBack();
    if (event.button() != Qt::LeftButton || event.modifiers() != Qt::NoModifier ||
        !document_.takesMoves()) {
        return false;
    }
    // Where the bars are too small to aim at, a drag pans.
    const std::optional<OperationId> operation = view_.chartLayout().operationAt(event.position());
    if (operation && view_.rectOf(*operation).height() >= 4 &&
        (view_.rectOf(*operation).width() >= 2 ||
         view_.scene()->instance().operationCount() <= 1000)) {
        press_ = Press{*operation, event.position()};
    }
    return press_.has_value();
}

bool HandMover::drag(const QMouseEvent& event) {
    if (!press_) {
        return false;
    }
    if (!carry_ && (event.position() - press_->origin).manhattanLength() >=
                       QApplication::startDragDistance()) {
        lift(press_->operation);
        view_.viewport()->setCursor(Qt::ClosedHandCursor);
    }
    if (carry_ && machineUnder(event.position()) != carriedOver()) {
        carryOver(machineUnder(event.position()));
    }
    if (carry_ && positionUnder(event.position()) != carry_->position) {
        carryTo(positionUnder(event.position()));
    }
    return true;
}

bool HandMover::release() {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    if (press && carry_) {
        drop();
    } else if (press) {
        view_.setSelection(press->operation);
    }
    return press.has_value();
}

bool HandMover::pressKey(const QKeyEvent& event) {
    const int key = event.key();
    const int direction = key == Qt::Key_Left || key == Qt::Key_Up      ? -1
                          : key == Qt::Key_Right || key == Qt::Key_Down ? 1
                                                                        : 0;
    if (direction != 0 && !carry_ && event.modifiers().testFlag(Qt::ShiftModifier) &&
        view_.selection() && document_.takesMoves()) {
        lift(*view_.selection());
    }
    if (carry_ && direction != 0) {
        carryOn(direction, key == Qt::Key_Up || key == Qt::Key_Down);
    } else if (carry_ && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        press_.reset();
        drop();
    } else if (showsOverlay_ && key == Qt::Key_Escape) {
        putBack();
    } else {
        if (direction != 0) {
            putBack();
        }
        return false;
    }
    return true;
}

void HandMover::lift(OperationId operation) {
    const std::shared_ptr<const GanttScene> scene = view_.scene();
    view_.setSelection(operation);
    carry_ = Carry{scene, operation};
    carryOver(scene->scheduled(operation).machine);
}

MachineId HandMover::carriedOver() const {
    return carry_->toMachine.value_or(carry_->scene->scheduled(carry_->operation).machine);
}

/// Over a row that cannot do it, the operation stays where it was last.
MachineId HandMover::machineUnder(QPointF point) const {
    const GanttLayout layout = view_.chartLayout();
    const auto row = static_cast<int>(std::floor(layout.rowAt(point.y())));
    return !layout.rows().isByJob() && layout.instance().choiceOn(carry_->operation, row)
               ? row
               : carriedOver();
}

void HandMover::carryOver(MachineId machine) {
    const GanttScene& scene = *carry_->scene;
    const OperationId operation = carry_->operation;
    const bool isOwn = machine == scene.scheduled(operation).machine;
    carry_->toMachine = isOwn ? std::nullopt : std::optional(machine);
    carry_->places = dropPlacesOf(scene.instance(), scene.schedule(), scene.objective(), operation,
                                  carry_->toMachine);
    const auto startsEarlier = [&](OperationId other) {
        return scene.start(other) < scene.start(operation);
    };
    carryTo(isOwn ? scene.positionOf(operation)
                  : static_cast<int>(
                        std::ranges::count_if(scene.schedule().orders[machine], startsEarlier)));
}

void HandMover::carryOn(int direction, bool isVertical) {
    if (isVertical && carry_->scene->instance().choiceCountOf(carry_->operation) > 1) {
        carryToNextMachine(direction);
    } else {
        const int last = static_cast<int>(carry_->places.size()) - (carry_->toMachine ? 1 : 0);
        carryTo(std::clamp(carry_->position + direction, 0, last));
    }
    const OperationId target = place() != nullptr ? place()->move.target : noOperation;
    view_.reveal(target != noOperation ? target : carry_->operation);
}

void HandMover::carryToNextMachine(int direction) {
    const Instance& instance = carry_->scene->instance();
    for (MachineId machine = carriedOver() + direction;
         machine >= 0 && machine < instance.machineCount(); machine += direction) {
        if (instance.choiceOn(carry_->operation, machine)) {
            carryOver(machine);
            return;
        }
    }
}

/// It passes an operation when the pointer passes that one's middle.
int HandMover::positionUnder(QPointF point) const {
    const GanttLayout layout = view_.chartLayout();
    const QPointF way = point - press_->origin;
    const bool goesByRow = layout.rows().isStaircase() && std::abs(way.y()) > std::abs(way.x());
    // On another machine, the first place is ahead of all and passes nothing.
    const auto places = std::span(carry_->places).subspan(carry_->toMachine ? 1 : 0);
    const auto passed = std::ranges::partition_point(places, [&](const DropPlace& each) {
        const QPointF middle = layout.rectOf(each.move.target).center();
        return goesByRow ? middle.y() < point.y() : middle.x() < point.x();
    });
    return static_cast<int>(passed - places.begin());
}

void HandMover::carryTo(int position) {
    carry_->position = position;
    const GanttScene& scene = *carry_->scene;
    const Narrator words(scene.instance(), scene.objective(), scene.schedule().choices);
    GanttOverlay overlay;
    if (const DropPlace* chosen = place()) {
        const Cost value = document_.result()->value();
        overlay = overlayOf(scene, value, chosen->move);
        overlay.caption = textOf(words.verdict(*chosen, value, *overlay.outcome));
        if (const std::optional<Schedule>& outcome = overlay.outcome->schedule;
            outcome && document_.isPlanning()) {
            const Instance& instance = scene.instance();
            overlay.arrows.front().label.clear();
            overlay.caption = textOf(
                verdictOn(instance, *outcome) + " after this move. " +
                summaryOf(changesFrom(planOf(instance, scene.schedule()), instance, *outcome),
                          instance, *outcome));
        }
    } else {
        const Instance& instance = scene.instance();
        const QString hint = instance.isPinned(carry_->operation)
                                 ? tr("%1 is pinned, and cannot be moved.")
                             : instance.choiceCountOf(carry_->operation) > 1
                                 ? tr("Take %1 past a neighbour, or to another of its machines.")
                                 : tr("Take %1 past a neighbour on its machine.");
        overlay.caption = hint.arg(textOf(words.operation(carry_->operation)));
    }
    // The marks tell what the theorems say, which is not what a planner asks.
    overlay.places = document_.isPlanning() ? std::vector<DropPlace>() : carry_->places;
    view_.setOverlay(std::move(overlay));
    showsOverlay_ = true;
}

const DropPlace* HandMover::place() const {
    if (carry_->toMachine) {
        return &carry_->places[carry_->position];
    }
    const int from = carry_->scene->positionOf(carry_->operation);
    const int to = carry_->position;
    return to == from || carry_->places.empty() ? nullptr
                                                : &carry_->places[to < from ? to : to - 1];
}

void HandMover::drop() {
    if (place() == nullptr) {
        putBack();
        return;
    }
    const TriedMove tried{carry_->scene->schedule(), place()->move};
    GanttOverlay overlay = view_.overlay();
    putBack();
    if (overlay.outcome->schedule) {
        document_.moveTo(std::move(*overlay.outcome->schedule));
    } else {
        overlay.places.clear();
        view_.setOverlay(std::move(overlay));
        showsOverlay_ = true;
    }
    emit dropped(tried);
}

void HandMover::putBack() {
    press_.reset();
    carry_.reset();
    view_.viewport()->unsetCursor();
    if (std::exchange(showsOverlay_, false)) {
        view_.setOverlay({});
    }
}

} // namespace tabuscope::ui
