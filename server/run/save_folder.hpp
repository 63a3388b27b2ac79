// Saved games on the disk: a file for each campaign.
#pragma once

#include "asset_loader/map_loader.hpp"
#include "platform/worker.hpp"

#include <atomic>

namespace raywire {

class SaveFolder {
public:
    /// Those of a lone player, and those of a server with this state folder.
    static SaveFolder for_player();
    static SaveFolder for_server(const std::filesystem::path& state) {
        return SaveFolder(state / "campaigns");
    }
    explicit SaveFolder(std::filesystem::path folder) : folder_(std::move(folder)) {}

    struct Finding {
        std::optional<SavedGame> save;
        std::string problem; ///< A sentence, where a file could not be used. A damaged one has been
                             ///< set aside.
    };
    Finding find(const std::string& campaign_id) const;
    Finding latest() const;

    /// An atomic write. It keeps a save that is further on, or of a later version, under another
    /// name. Throws std::runtime_error.
    void store(const SavedGame& save, const Campaign& campaign = {}) const;
    void forget(const std::string& campaign_id) const;

private:
    std::filesystem::path file_of(const std::string& campaign_id) const;

    std::filesystem::path folder_;
};

struct ResumedMap {
    LoadedMap map;
    std::string problem; ///< Why a saved game could not be used. It has been logged.
};

/// As `load_map`, and it logs the warnings. With `saves`, a campaign whose level is not named goes
/// on where it was left.
ResumedMap load_and_resume(const std::string& path_or_name, const std::optional<SaveFolder>& saves);

/// Stores saves on a thread of its own, for `ServerHooks::save_game`.
class SaveWriter {
public:
    explicit SaveWriter(SaveFolder folder) : shared_(std::make_shared<Shared>(std::move(folder))) {}
    SaveWriter(const SaveWriter&) = delete;
    SaveWriter& operator=(const SaveWriter&) = delete;
    /// Gives the last save a few seconds to reach the disk.
    ~SaveWriter();

    const SaveFolder& folder() const { return shared_->folder; }
    void write(SavedGame save, const Campaign& campaign);
    /// Whether the last write failed, which has been logged.
    bool has_failed() const { return shared_->has_failed; }

private:
    struct Shared {
        explicit Shared(SaveFolder into) : folder(std::move(into)) {}
        SaveFolder folder;
        std::atomic<bool> has_failed = false;
    };

    std::shared_ptr<Shared> shared_;
    Worker worker_;
};

} // namespace raywire
