#include "server/run/save_folder.hpp"

#include "common/net/crypto.hpp"
#include "common/text/printable.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t max_save_bytes = 4 << 20;

SaveFolder::Finding read_or_set_aside(const fs::path& file) {
    if (std::error_code unreachable; !fs::exists(file, unreachable)) {
        return {};
    }
    try {
        const std::vector<std::uint8_t> bytes = read_file(file, max_save_bytes);
        try {
            return {read_save(text_of(bytes), file.string())};
        } catch (const SaveOfLaterVersion&) {
            throw;
        } catch (const std::runtime_error& error) {
            return {.problem = fmt::format("a saved game is damaged, and is kept aside as {} ({})",
                                           printable(set_aside(file).filename().string()),
                                           printable(error.what()))};
        }
    } catch (const std::runtime_error& error) {
        return {.problem = printable(error.what())};
    }
}

/// By its file, since levels may have been added or removed.
std::size_t level_of(const SavedGame& save, const Campaign& campaign) {
    const std::vector<std::string>& levels = campaign.levels;
    const auto found = std::ranges::find(levels, save.level_file);
    const std::size_t numbered = std::min(save.level, levels.size() - 1);
    return levels[numbered] == save.level_file || found == levels.end() ? numbered
                                                                        : found - levels.begin();
}

} // namespace

SaveFolder SaveFolder::for_player() {
    return SaveFolder(state_folder() / "saves");
}

fs::path SaveFolder::file_of(const std::string& campaign_id) const {
    // Many campaigns are called campaign.yaml, so all but the bundled ones go by their whole path.
    const bool is_bundled = !fs::path(campaign_id).has_parent_path();
    const Digest digest = digest_of(bytes_of(campaign_id));
    return folder_ / ((is_bundled ? campaign_id : to_hex(Bytes(digest).first(8))) + ".yaml");
}

SaveFolder::Finding SaveFolder::find(const std::string& campaign_id) const {
    return read_or_set_aside(file_of(campaign_id));
}

SaveFolder::Finding SaveFolder::latest() const {
    std::vector<std::pair<fs::file_time_type, fs::path>> files;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
        if (entry.path().extension() == ".yaml") {
            files.emplace_back(entry.last_write_time(ignored), entry.path());
        }
    }
    return files.empty() ? Finding{} : read_or_set_aside(std::ranges::max(files).second);
}

void SaveFolder::store(const SavedGame& save, const Campaign& campaign) const {
    const auto progress = [&campaign](const SavedGame& game) {
        return std::pair(campaign.order_of(game.level), game.progress.has_value());
    };
    const fs::path file = file_of(save.campaign);
    const Finding old = read_or_set_aside(file);
    if (std::error_code absent; !old.problem.empty() && fs::exists(file, absent)) {
        spdlog::warn("keeping the old save as {}", printable(set_aside(file).string()));
    } else if (!old.problem.empty()) {
        spdlog::warn("{}", old.problem);
    } else if (old.save && progress(*old.save) > progress(save)) {
        write_file(fs::path(file).concat(".before"), write_save(*old.save));
    }
    write_file(file, write_save(save));
}

void SaveFolder::forget(const std::string& campaign_id) const {
    std::error_code absent;
    fs::remove(file_of(campaign_id), absent);
}

ResumedMap load_and_resume(const std::string& path_or_name,
                           const std::optional<SaveFolder>& saves) {
    SaveFolder::Finding found;
    LoadedMap map = load_map(path_or_name, [&](Chapter& chapter) {
        found = saves ? saves->find(chapter.campaign.id) : SaveFolder::Finding{};
        chapter.index = found.save ? level_of(*found.save, chapter.campaign) : chapter.index;
        chapter.resumed = found.save;
    });
    if (found.save && found.save->progress &&
        found.save->progress->fingerprint != fingerprint_of(map.bundle.map)) {
        found.problem = "this level has changed since the game was saved, so it starts again";
    }
    for (const std::string& warning : map.warnings) {
        spdlog::warn("{}", printable(warning));
    }
    if (!found.problem.empty()) {
        spdlog::warn("{}", found.problem);
    }
    return {std::move(map), std::move(found.problem)};
}

SaveWriter::~SaveWriter() {
    if (!worker_.wait_until_idle(std::chrono::seconds{5})) {
        spdlog::warn("the disk is not answering, so the game may not have been saved");
    }
}

void SaveWriter::write(SavedGame save, const Campaign& campaign) {
    worker_.post([shared = shared_, save = std::move(save), campaign] {
        try {
            if (save.level < campaign.levels.size()) {
                shared->folder.store(save, campaign);
            } else {
                shared->folder.forget(save.campaign);
            }
            shared->has_failed = false;
        } catch (const std::runtime_error& error) {
            spdlog::warn("the game was not saved: {}", printable(error.what()));
            shared->has_failed = true;
        }
    });
}

} // namespace raywire
