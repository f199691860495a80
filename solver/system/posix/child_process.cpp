#include "solver/system/child_process.h"

#include "solver/model/errors.h"
#include "solver/system/posix/descriptor.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <vector>

namespace tabuscope {
namespace {

class Pipe {
public:
    Pipe() {
        std::array<int, 2> ends{};
#ifdef __linux__
        succeeded(::pipe2(ends.data(), O_CLOEXEC));
#else
        succeeded(::pipe(ends.data()));
        ::fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        ::fcntl(ends[1], F_SETFD, FD_CLOEXEC);
#endif

        ours_.emplace(ends[0]);
        theirs_.emplace(ends[1]);
    }

    int theirEnd() const { return theirs_->number(); }
    void handOver() { theirs_.reset(); }

    /// `poll` passes over one that is closed.
    pollfd wish() const { return {ours_ ? ours_->number() : -1, POLLIN, 0}; }

    std::string take() {
        std::array<char, 65536> bytes;
        const ssize_t count = ::read(ours_->number(), bytes.data(), bytes.size());
        if (count == 0) {
            ours_.reset();
        }
        return {bytes.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
    }

private:
    std::optional<Descriptor> ours_;
    std::optional<Descriptor> theirs_;
};

/// A file, unlike a pipe, cannot hold us up when the program does not read it.
int unnamedFileWith(std::string_view bytes) {
    std::FILE* const file = std::tmpfile();
    succeeded(file == nullptr ? -1 : 0);
    const std::shared_ptr<std::FILE> closer(file, [](std::FILE* open) { std::fclose(open); });
    writeAll(fileno(file), bytes);
    succeeded(::lseek(fileno(file), 0, SEEK_SET));
    return ::fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
}

/// In a process group of its own, and with none of our ways with signals.
pid_t spawn(std::vector<std::string> command, const std::array<int, 3>& streams) {
    std::vector<char*> arguments(command.size() + 1);
    for (std::size_t index = 0; index < command.size(); ++index) {
        arguments[index] = command[index].data();
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < std::ssize(streams); ++stream) {
        posix_spawn_file_actions_adddup2(&actions, streams[stream], stream);
    }
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    pid_t id = 0;
    const int error =
        posix_spawnp(&id, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::system_error(error, std::generic_category());
    }
    return id;
}

/// The process is not collected, so that its number stays ours to send signals to.
std::optional<std::string> endOfProcess(pid_t id) {
    siginfo_t info{};
    if (::waitid(P_PID, id, &info, WEXITED | WNOHANG | WNOWAIT) < 0) {
        return "";
    }
    if (info.si_pid == 0) {
        return std::nullopt;
    }
    if (info.si_code != CLD_EXITED) {
        return fmt::format("it crashed ({})", ::strsignal(info.si_status));
    }
    // A shell says so, and `posix_spawn` may too instead of failing.
    if (constexpr int notFound = 127; info.si_status == notFound) {
        return "the system cannot start it, or a program that it needs";
    }
    return info.si_status == 0 ? "" : fmt::format("it ended with status {}", info.si_status);
}

} // namespace

struct ChildProcess::Handles {
    Pipe output;
    Pipe errors;
    pid_t id = 0;
};

ChildProcess::ChildProcess(std::span<const std::string> command, std::string_view input) try
    : handles_(std::make_unique<Handles>()) {
    auto& [output, errors, id] = *handles_;
    const Descriptor file(unnamedFileWith(input));
    id = spawn({command.begin(), command.end()},
               {file.number(), output.theirEnd(), errors.theirEnd()});
    output.handOver();
    errors.handOver();
} catch (const std::system_error& error) {
    throw Error(fmt::format("cannot start {}: {}", command.front(), error.code().message()));
}

ChildProcess::~ChildProcess() {
    ::kill(-handles_->id, SIGKILL);
    ::kill(handles_->id, SIGKILL); // It may have left the group.
    while (::waitpid(handles_->id, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::string ChildProcess::read(std::chrono::milliseconds patience) {
    constexpr std::size_t longestComplaints = 600;
    auto& [output, errors, id] = *handles_;
    // Asked first: what it wrote before it ended is then in the pipes.
    std::optional<std::string> end = endOfProcess(id);
    std::array wishes{output.wish(), errors.wish()};
    const bool isEnding = end || (wishes[0].fd < 0 && wishes[1].fd < 0);
    if (::poll(wishes.data(), wishes.size(), isEnding ? 1 : static_cast<int>(patience.count())) ==
        0) {
        end_ = std::move(end);
    }
    if (wishes[1].revents != 0) {
        complaints_ += errors.take();
        complaints_.erase(0, complaints_.size() - std::min(complaints_.size(), longestComplaints));
    }
    return wishes[0].revents != 0 ? output.take() : "";
}

} // namespace tabuscope
