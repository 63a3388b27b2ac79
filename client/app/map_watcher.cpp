#include "client/app/map_watcher.hpp"

#include "client/app/map_source.hpp"
#include "common/text/printable.hpp"
#include "platform/worker.hpp"

#include <spdlog/spdlog.h>

#include <utility>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr std::chrono::milliseconds look_period{200};

} // namespace

MapWatcher::Watched::Watched(fs::path file) : path(std::move(file)) {
    changed();
}

bool MapWatcher::Watched::changed() {
    // A missing file has a stamp of its own, so going and coming back are changes too.
    const FileStamp before = std::exchange(stamp, stamp_of(path));
    return stamp != before;
}

MapWatcher::MapWatcher(const std::vector<fs::path>& files)
    : files_(files.begin(), files.end()), folder_(fs::absolute(files.front()).parent_path()) {}

SharedPack MapWatcher::poll(Duration elapsed) {
    if (reloading_.valid()) {
        return is_done(reloading_) ? take_reloaded() : nullptr;
    }
    since_look_ += elapsed;
    if (since_look_ >= look_period && anything_changed()) {
        reloading_ = std::async(std::launch::async, [file = files_.front().path.string()] {
            LoadedMap map = load_choice(file).map;
            return Reloaded{std::make_shared<LevelPack>(std::move(map.bundle), MapDialect::current),
                            std::move(map.paths)};
        });
    }
    return nullptr;
}

bool MapWatcher::anything_changed() {
    since_look_ = {};
    bool changed = folder_.changed() && !mistake_.empty();
    for (Watched& file : files_) {
        changed |= file.changed();
    }
    return changed;
}

SharedPack MapWatcher::take_reloaded() {
    try {
        const Reloaded map = reloading_.get();
        // The map's own stamp stays as it was before reading, in case it was saved meanwhile.
        files_.erase(files_.begin() + 1, files_.end());
        for (std::size_t i = 1; i < map.paths.size(); ++i) {
            files_.emplace_back(map.paths[i]);
        }
        mistake_.clear();
        spdlog::info("reloaded {}", printable(files_.front().path.string()));
        return map.level;
    } catch (const std::runtime_error& error) {
        if (const std::string mistake = printable(error.what()); mistake != mistake_) {
            mistake_ = mistake;
            spdlog::warn("{}", mistake_);
        }
        return nullptr;
    }
}

} // namespace raywire
