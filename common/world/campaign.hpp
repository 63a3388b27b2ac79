// A campaign: a file that lists co-op levels, to be played in turn.
#pragma once

#include "common/world/saved_game.hpp"

namespace raywire {

constexpr std::size_t max_campaign_levels = 1000;
/// Room for the most levels in UTF-16. A larger file is a map, and is not parsed twice.
constexpr std::size_t max_campaign_bytes = 128 << 10;

/// A level that is passed over, unless a secret exit of the level `from` is taken. Both are
/// indices.
struct SecretLevel {
    std::size_t level = 0;
    std::size_t from = 0; ///< Never a secret level itself.
};

struct Campaign {
    std::string name; ///< Of its file, as `MapBundle::name`.
    std::string title;
    std::vector<std::string> levels; ///< Map files, from the campaign's folder. Never empty.
    std::string path;                ///< Of its own file, in full.
    std::string id;                  ///< For saves: a bundled one's name, or else `path`.

    std::vector<SecretLevel> secret_levels; ///< The first level is not among them.

    bool is_secret(std::size_t index) const { return branching_level(index) != index; }
    /// The level itself, or for a secret one the first that is listed as leading to it.
    std::size_t branching_level(std::size_t index) const;
    /// The number of `levels`, after the last.
    std::size_t level_after(std::size_t index, bool by_secret_exit = false) const;
    /// How many levels before `index` in the list are not secret.
    std::size_t usual_levels_before(std::size_t index) const;
    /// Grows as a party goes on.
    std::pair<std::size_t, bool> order_of(std::size_t index) const {
        return {branching_level(index), is_secret(index)};
    }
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

    /// In the list, where secret levels count too.
    bool is_last() const { return index + 1 == campaign.levels.size(); }
    bool follows(const Chapter& other) const {
        return campaign.id == other.campaign.id &&
               (campaign.is_secret(index)
                    ? index != other.index
                    : campaign.order_of(index) > campaign.order_of(other.index));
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
