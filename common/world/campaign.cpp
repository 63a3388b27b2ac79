#include "common/world/campaign.hpp"

#include "common/text/printable.hpp"
#include "common/world/map_limits.hpp"
#include "common/yaml/document.hpp"

namespace raywire {
namespace {

/// Room for the most levels in UTF-16. A larger file is a map, and is not parsed twice.
constexpr std::size_t max_campaign_bytes = 128 << 10;

} // namespace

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

    const yaml::Fields file = document->root().fields({"title", "levels"});
    Campaign campaign;
    if (const auto title = file.find("title")) {
        campaign.title = printable_line(title->text(), map_limits::title_bytes);
    }
    for (const yaml::Value& level : file.at("levels").items(max_campaign_levels)) {
        campaign.levels.push_back(level.text());
    }
    if (campaign.levels.empty()) {
        file.at("levels").expected("a list of at least one map file");
    }
    return CampaignReading{std::move(campaign), document->warnings()};
}

} // namespace raywire
