// A campaign: a file that lists co-op levels, to be played in turn.
#pragma once

#include "common/world/saved_game.hpp"

namespace raywire {

constexpr std::size_t max_campaign_levels = 1000;

struct Campaign {
    std::string name; ///< Of its file, as `MapBundle::name`.
    std::string title;
    std::vector<std::string> levels; ///< Map files, from the campaign's folder. Never empty.
    std::string path;                ///< Of its own file, in full.
    std::string id;                  ///< For saves: a bundled one's name, or else `path`.

    /// What `load_map` takes for the level with this index.
    std::string name_of_level(std::size_t index) const {
        return path + '#' + std::to_string(index + 1);
    }
};

/// A level's place in a campaign. It stays on the server.
struct Chapter {
    Campaign campaign;
    std::size_t index = 0;
    bool was_named = false;           ///< The level was asked for by its number.
    std::optional<SavedGame> resumed; ///< For the first time that the level is played.

    bool is_last() const { return index + 1 == campaign.levels.size(); }
    bool follows(const Chapter& other) const {
        return campaign.id == other.campaign.id && index > other.index;
    }
};

struct CampaignReading {
    Campaign campaign; ///< Without its `name`, `path` and `id`.
    std::vector<std::string> warnings;
};

/// None where `text` has no key `levels`, and so is for the map reader. Throws std::runtime_error,
/// "file:line: cause".
std::optional<CampaignReading> read_campaign(std::string_view text, const std::string& file_name);

} // namespace raywire
