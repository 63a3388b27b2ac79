// Notices when a map, or a file that it uses, is saved, and reads it again.
#pragma once

#include "common/rules/units.hpp"
#include "common/world/bundle.hpp"
#include "platform/file.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace raywire {

class MapWatcher {
public:
    /// `files` are those that the map was read from, its own first.
    explicit MapWatcher(const std::vector<std::filesystem::path>& files);

    /// The map, if it has changed and is sound. It looks a few times a second.
    std::optional<MapBundle> poll(Duration elapsed);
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

    std::vector<Watched> files_;
    Watched folder_; ///< Changes when a file that the map was missing arrives.
    Duration since_look_{};
    std::string mistake_;
};

} // namespace raywire
