#include "solver/formats/tables/shop/working_week.h"

#include "solver/model/calendar.h"
#include "solver/text/moments.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>

namespace tabuscope {
namespace {

constexpr std::int64_t secondsInWeek = 7 * secondsInDay;

std::int64_t within(std::int64_t period, std::int64_t seconds) {
    return (seconds % period + period) % period;
}

/// 1970 began on a Thursday.
std::int64_t secondsSinceMonday(const Units& units) {
    return units.start ? within(secondsInWeek, *units.start + 3 * secondsInDay) : 0;
}

/// Seconds from `origin` on, in a period that begins there.
std::vector<Interval> wrappedInto(std::int64_t period, std::int64_t origin,
                                  const std::vector<Interval>& intervals) {
    std::vector<Interval> wrapped;
    for (const Interval& each : intervals) {
        const std::int64_t begin = within(period, each.begin - origin);
        const std::int64_t end = begin + each.length();
        wrapped.push_back({begin, std::min(end, period)});
        wrapped.push_back({0, std::max<std::int64_t>(end - period, 0)});
    }
    return merged(std::move(wrapped));
}

} // namespace

Shifts shiftsOf(const WorkingWeek& week, const Units& units) {
    const std::int64_t unit = *secondsInUnit(units.timeName);
    const std::int64_t scale = *Decimal{1, 0}.scaledTo(units.timePlaces);
    const bool isDaily =
        secondsInDay * scale % unit == 0 &&
        std::ranges::all_of(week, [](const WeeklyShift& shift) { return shift.days.all(); });
    const std::int64_t period = isDaily ? secondsInDay : secondsInWeek;
    std::vector<Interval> open;
    for (const auto& [days, from, to] : week) {
        for (int day = 0; day < 7; ++day) {
            if (days[day]) {
                open.push_back(
                    {day * secondsInDay + from, (day + (to <= from ? 1 : 0)) * secondsInDay + to});
            }
        }
    }
    Shifts shifts{period * scale / unit, wrappedInto(period, secondsSinceMonday(units), open)};
    for (Interval& each : shifts.open) {
        each = {each.begin * scale / unit, each.end * scale / unit};
    }
    return shifts;
}

std::optional<WorkingWeek> weekOf(const Shifts& shifts, const Units& units) {
    const std::optional<std::int64_t> unit = secondsInUnit(units.timeName);
    const auto secondsOf = [&](Time time) {
        return units.time(time).toDouble() * static_cast<double>(unit.value_or(0));
    };
    const double period = secondsOf(shifts.period);
    if (!units.start || (period != secondsInDay && period != secondsInWeek)) {
        return std::nullopt;
    }
    // A coarse unit misses the minute by a little.
    const auto nearestMinute = [&](Time time) { return 60 * std::llround(secondsOf(time) / 60); };
    std::vector<Interval> open;
    for (std::int64_t since = 0; since < secondsInWeek; since += std::llround(period)) {
        for (const auto [begin, end] : shifts.open) {
            open.push_back({since + nearestMinute(begin), since + nearestMinute(end)});
        }
    }
    open = wrappedInto(secondsInWeek, -secondsSinceMonday(units), open);
    // Sunday's night shift ends on Monday.
    if (open.size() > 1 && open.front().begin == 0 && open.back().end == secondsInWeek) {
        open.back().end += open.front().end;
        open.erase(open.begin());
    }
    std::map<Interval, Weekdays> daysByHours;
    for (auto [begin, end] : open) {
        for (; begin < end; begin += secondsInDay) {
            const std::int64_t from = begin % secondsInDay;
            const std::int64_t to = from + std::min(end - begin, secondsInDay);
            daysByHours[{from, to > secondsInDay ? to - secondsInDay : to}].set(begin /
                                                                                secondsInDay % 7);
        }
    }
    WorkingWeek week;
    for (const auto& [hours, days] : daysByHours) {
        week.push_back({days, hours.begin, hours.end});
    }
    std::ranges::stable_sort(
        week, {}, [](const WeeklyShift& shift) { return std::countr_zero(shift.days.to_ulong()); });
    return week;
}

std::string daysText(Weekdays days, bool isInFull) {
    constexpr std::array<std::string_view, 7> names{"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                    "Friday", "Saturday", "Sunday"};
    if (days.all() && isInFull) {
        return "every day";
    }
    const auto nameOf = [&](int day) { return isInFull ? names[day] : names[day].substr(0, 3); };
    std::vector<std::string> runs;
    for (int first = 0, last = 0; first < 7; first = ++last) {
        while (days[first] && last < 6 && days[last + 1]) {
            ++last;
        }
        if (days[first]) {
            runs.push_back(first == last ? std::string(nameOf(first))
                                         : fmt::format("{}{}{}", nameOf(first),
                                                       isInFull ? " to " : "-", nameOf(last)));
        }
    }
    return fmt::format("{}", fmt::join(runs, ", "));
}

std::string timeOfDayText(std::int64_t seconds) {
    return fmt::format("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
}

std::string weekText(const WorkingWeek& week) {
    std::string text;
    for (Weekdays previous; const auto& [days, from, to] : week) {
        text +=
            days == previous ? " and " : (text.empty() ? "" : "; ") + daysText(days, true) + ' ';
        text += timeOfDayText(from) + "–" + timeOfDayText(to);
        previous = days;
    }
    return text;
}

} // namespace tabuscope
