// Notices when a map, or a file that it uses, is saved, and reads it again.
#pragma once

#include "common/net/level_pack.hpp"
#include "common/rules/units.hpp"
#include "platform/file.hpp"

#include <filesystem>
#include <future>
#include <string>
#include <vector>

namespace raywire {

class MapWatcher {
public:
    /// `files` are those that the map was read from, its own first.
    explicit MapWatcher(const std::vector<std::filesystem::path>& files);

    /// The map, if it has changed and is sound; otherwise null. It looks a few times a second, and
    /// reads on another thread.
    SharedPack poll(Duration elapsed);
    /// What is wrong with the map as last saved; empty if nothing is.
    const std::string& mistake() const { return mistake_; }

private:
    struct Watched {
        explicit Watched(std::filesystem::path file);
        /// Whether it differs from when this was last called.
        bool changed();

        std::filesystem::path path;
        FileStamp stamp;
    };

    struct Reloaded {
        SharedPack level;
        std::vector<std::filesystem::path> paths;
    };

    bool anything_changed();
    SharedPack take_reloaded();

    std::vector<Watched> files_;
    Watched folder_; ///< Changes when a file that the map was missing arrives.
    Duration since_look_{};
    std::string mistake_;
    std::future<Reloaded> reloading_;
};

} // namespace raywire
