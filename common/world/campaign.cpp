#include "common/world/campaign.hpp"

#include "common/text/printable.hpp"
#include "common/world/map_limits.hpp"
#include "common/yaml/document.hpp"

#include <algorithm>

namespace raywire {
namespace {

void read_secret_levels(const yaml::Value& list, Campaign& campaign) {
    const auto index_of = [&levels = campaign.levels](const yaml::Value& name) -> std::size_t {
        const auto found = std::ranges::find(levels, name.word());
        if (found == levels.end()) {
            name.expected("one of `levels`, spelled as it is there");
        }
        return found - levels.begin();
    };
    const std::vector<yaml::Value> entries = list.items(max_campaign_levels);
    for (const yaml::Value& entry : entries) {
        const yaml::Fields fields = entry.fields({"level", "from"});
        const SecretLevel secret{index_of(fields.at("level")), index_of(fields.at("from"))};
        if (secret.level == 0 || secret.level == secret.from) {
            entry.fail("a secret level can be neither the first one nor the one that leads to it");
        }
        if (std::ranges::count(campaign.secret_levels, secret.from, &SecretLevel::from) > 0) {
            entry.fail("the secret exits of one level all lead to the same one; remove this entry");
        }
        campaign.secret_levels.push_back(secret);
    }
    for (std::size_t number = 0; number < entries.size(); ++number) {
        if (campaign.is_secret(campaign.secret_levels[number].from)) {
            entries[number].fail("`from` is a secret level itself; choose one that is not");
        }
    }
}

} // namespace

std::size_t Campaign::branching_level(std::size_t index) const {
    const auto found = std::ranges::find(secret_levels, index, &SecretLevel::level);
    return found != secret_levels.end() ? found->from : index;
}

std::size_t Campaign::level_after(std::size_t index, bool by_secret_exit) const {
    if (const auto branch = std::ranges::find(secret_levels, index, &SecretLevel::from);
        by_secret_exit && branch != secret_levels.end()) {
        return branch->level;
    }
    std::size_t next = branching_level(index) + 1;
    while (is_secret(next)) {
        ++next;
    }
    return next;
}

std::size_t Campaign::usual_levels_before(std::size_t index) const {
    std::size_t count = 0;
    for (std::size_t level = 0; level < index; ++level) {
        count += is_secret(level) ? 0 : 1;
    }
    return count;
}

std::optional<CampaignReading> read_campaign(std::string_view text, const std::string& file_name) {
    if (text.size() > max_campaign_bytes) {
        return std::nullopt;
    }
    std::optional<yaml::Document> document;
    try {
        document.emplace(text, file_name);
    } catch (const std::runtime_error&) {
        return std::nullopt; // The map reader says what is wrong with it, within a map's limits.
    }
    const auto has = [root = document->root()](std::string_view key) {
        return root.is_mapping() && std::ranges::any_of(root.entries(), [key](const auto& entry) {
                   return entry.first.is(key);
               });
    };
    if (!has("levels") || has("map") || has("endless")) {
        return std::nullopt;
    }

    const yaml::Fields file = document->root().fields({"title", "levels", "secret_levels"});
    Campaign campaign;
    if (const auto title = file.find("title")) {
        campaign.title = printable_line(title->prose(), map_limits::title_bytes);
    }
    for (const yaml::Value& level : file.at("levels").items(max_campaign_levels)) {
        campaign.levels.push_back(level.word());
    }
    if (campaign.levels.empty()) {
        file.at("levels").expected("a list of at least one map file");
    }
    if (const auto secret_levels = file.find("secret_levels")) {
        read_secret_levels(*secret_levels, campaign);
    }
    return CampaignReading{std::move(campaign), document->warnings()};
}

} // namespace raywire
