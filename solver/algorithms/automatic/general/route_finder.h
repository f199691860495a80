#pragma once

#include "solver/algorithms/automatic/general/timed_orders.h"

namespace tabuscope {

/// Finds where the steps of a job that is out of a schedule seem to cost least, and puts them
/// there. It goes along the route with labels of time and cost, and keeps those that no other beats
/// in both. It allocates only when it is made.
class RouteFinder {
public:
    /// Positions in the order. No step is put back outside them.
    struct Window {
        int begin = 0;
        int end = 0;
    };

    struct Prices {
        /// How much the job's own lateness counts.
        double urgency = 1;
        /// If not 0, what it pushes is taken to be ejected, and to lose this many mean durations.
        double ejection = 0;
    };

    /// A way to run a job's steps so far.
    struct Label {
        Time ready = 0;
        double cost = 0;
        /// The next step must come behind this position.
        int after = -1;
        int parent = -1;
        // Of its last step.
        ChoiceId choice = noOperation;
        OperationId next = noOperation;
        Interval run{};
    };

    RouteFinder(const Instance& instance, const Goal& goal, TimedOrders& orders);

    /// For the steps from `first` on. It retimes the window first. False if there is no way.
    bool find(OperationId first, Window window, Prices prices);
    /// What was found, from the last step to the first.
    std::span<const Label> route() const { return route_; }
    /// Whether it stands in the window, and cannot wait until then for nothing.
    bool isPushed(OperationId operation, Time free) const {
        return operation != noOperation && isInWindow(operation) &&
               free > leeways_[operation].until;
    }
    /// False if the poll of the orders gives up.
    bool putBack();

private:
    bool isInWindow(OperationId operation) const {
        return orders_[operation].position < window_.end;
    }
    bool findLeeways();
    Leeway leewayOfEnd(OperationId operation) const;
    void tighten(Leeway& leeway, Time until, double slope) const;
    Time latestStartOf(OperationId operation) const;

    int positionBefore(OperationId operation) const;
    int positionBehindJob() const;
    void extendLabels(ChoiceId choice, int first, int end);
    /// Says whether it is a place that pushes nothing.
    bool tryPlace(ChoiceId choice, int parent, OperationId previous, OperationId next);
    void keepUnbeaten(int first);
    double priceOfPush(OperationId pushed, Time excess) const;
    double priceOfWhole(const Label& label) const;

    const Instance& instance_;
    const Goal& goal_;
    TimedOrders& orders_;
    Time meanDuration_;

    JobId job_ = 0;
    Window window_;
    Prices prices_;
    /// All its steps must come before this position.
    int before_ = 0;
    /// By operation in the window: until when its setup, and its work, can be put off.
    std::vector<Leeway> leeways_;
    std::vector<Time> latestStarts_;
    /// By machine: its first operation in the window.
    std::vector<OperationId> firstInWindow_;
    std::vector<Label> labels_;
    std::vector<Label> route_;
};

} // namespace tabuscope
