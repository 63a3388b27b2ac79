#include "server/run/disk_job.hpp"

#include "common/text/printable.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr std::size_t most_waiting = 1024;

CommandResult failure(const std::exception& error) {
    return {false, {printable(error.what())}};
}

} // namespace

void DiskJob::request(CommandDone done) {
    if (waiting_.size() == most_waiting) {
        done({false, {"the disk is not answering"}});
        return;
    }
    waiting_.push_back(std::move(done));
    if (!is_running()) {
        start();
    }
}

void DiskJob::start() {
    running_ = std::exchange(waiting_, {});
    worker_.post([this, post = post_, work = prepare_()] {
        Finish step;
        try {
            step = work();
        } catch (const std::runtime_error& error) {
            step = [result = failure(error)] { return result; };
        }
        post([this, step = std::move(step)] { finish(step); });
    });
}

void DiskJob::finish(const Finish& step) {
    CommandResult result;
    try {
        result = step();
    } catch (const std::runtime_error& error) {
        result = failure(error);
    }
    for (const CommandDone& done : running_) {
        done(result);
    }
    running_.clear();
    if (!waiting_.empty()) {
        start();
    }
}

} // namespace raywire
