#include "solver/teaching/explanation_json.h"

#include "solver/planning/account_words.h"
#include "solver/text/json_writer.h"

namespace tabuscope {
namespace {

class ExplanationWriter {
public:
    ExplanationWriter(const Instance& instance, const Explanation& explanation)
        : instance_(instance), explanation_(explanation) {}

    std::string write() {
        json_.beginObject()
            .member("format", "tabuscope-explanation")
            .member("version", 1)
            .member("instance", instance_.name())
            .member("objective", idOf(explanation_.objective))
            .member("value", cost(explanation_.value));
        writeBlocks();
        json_.key("paths").beginArray();
        if (isDecidedByOneJob(explanation_.objective) && explanation_.analysis.pathJob) {
            writePath({*explanation_.analysis.pathJob, explanation_.analysis.criticalPath});
        }
        for (const JobPath& path : explanation_.analysis.latePaths) {
            writePath(path);
        }
        json_.end().key("orders").beginArray();
        for (const TimeAccount& account : explanation_.accounts) {
            writeAccount(json_, account, instance_, explanation_.schedule);
        }
        json_.end().key("moves").beginArray();
        for (const Candidate& candidate : explanation_.candidates.all()) {
            writeMove(candidate);
        }
        return json_.end().member("moves_left_out", explanation_.candidates.leftOut()).end().text();
    }

private:
    std::optional<Decimal> cost(std::optional<Cost> value) const {
        return value ? std::optional(instance_.units().cost(explanation_.objective, *value))
                     : std::nullopt;
    }

    void writeOperation(OperationId id) {
        const Units& units = instance_.units();
        json_.beginObject(oneLine)
            .member("job", instance_.job(instance_.jobOf(id)).name)
            .member("step", instance_.stepOf(id) + 1);
        if (instance_.hasStepNumbers()) {
            json_.member("number", instance_.stepNumber(id));
        }
        json_
            .member(
                "machine",
                instance_.machine(asScheduled(instance_, explanation_.schedule, id).machine).name)
            .member("start", units.time(explanation_.schedule.starts[id]))
            .member("end", units.time(endOf(instance_, explanation_.schedule, id)))
            .end();
    }

    void writeOperations(std::span<const OperationId> operations) {
        json_.key("operations").beginArray();
        for (const OperationId id : operations) {
            writeOperation(id);
        }
        json_.end();
    }

    void writeBlocks() {
        const std::vector<Block>& blocks = explanation_.analysis.blocks;
        const std::vector<std::string> names = explanation_.analysis.blockNames();
        json_.key("blocks").beginArray();
        for (std::size_t index = 0; index < blocks.size(); ++index) {
            const BlockKind kind = blocks[index].kind;
            json_.beginObject()
                .member("name", names[index])
                .member("kind", kind == BlockKind::Critical ? "critical"
                                : kind == BlockKind::Early  ? "early"
                                                            : "tardy");
            if (kind == BlockKind::Tardy) {
                json_.member("sorted", isInWsptOrder(instance_, blocks[index]));
            }
            writeOperations(blocks[index].operations);
            json_.end();
        }
        json_.end();
    }

    void writePath(const JobPath& path) {
        json_.beginObject().member("job", instance_.job(path.job).name);
        writeOperations(path.operations);
        json_.end();
    }

    void writeMove(const Candidate& candidate) {
        const auto& [kind, operation, target, toMachine] = candidate.move;
        json_.beginObject()
            .member("kind", kind == Move::Kind::Before   ? "before"
                            : kind == Move::Kind::Behind ? "behind"
                                                         : "swap")
            .key("operation");
        writeOperation(operation);
        if (target != noOperation) {
            json_.key("target");
            writeOperation(target);
        }
        if (toMachine) {
            json_.member("to_machine", instance_.machine(*toMachine).name);
        }
        json_
            .member("status", candidate.status == MoveStatus::Unsafe ? "unsafe"
                              : candidate.precedence                 ? "precedence"
                                                                     : "allowed")
            .member("feasible", candidate.value.has_value())
            .member("bound", cost(candidate.bound))
            .member("value", cost(candidate.value))
            .end();
    }

    const Instance& instance_;
    const Explanation& explanation_;
    JsonWriter json_;
};

} // namespace

std::string explanationJson(const Instance& instance, const Explanation& explanation) {
    return ExplanationWriter(instance, explanation).write();
}

} // namespace tabuscope
