#include "client/menu/match_page.hpp"

#include "asset_loader/map_loader.hpp"
#include "client/overlay/phrase.hpp"
#include "common/text/number.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr int most_bots = 31;
/// Room for friends beside the most bots, or in their place.
constexpr int hosted_players = 32;

constexpr std::array<std::string_view, 2> audience_captions = {"This network", "The internet"};

constexpr NumberRange<std::uint16_t> ports{1, 65535};
constexpr NumberRange<int> seeds{0, Endless::last_seed};

/// All but co-op, which comes with the map.
constexpr auto versus_modes = [] {
    std::array<Mode, mode_specs.size() - 1> modes{};
    for (std::size_t mode = 0, count = 0; mode < mode_specs.size(); ++mode) {
        if (!mode_specs[mode].is_coop) {
            modes.at(count++) = static_cast<Mode>(mode);
        }
    }
    return modes;
}();

constexpr auto mode_captions = [] {
    std::array<std::string_view, versus_modes.size()> captions;
    std::ranges::transform(versus_modes, captions.begin(),
                           [](Mode mode) { return spec_of(mode).caption; });
    return captions;
}();

std::string new_campaign() {
    return campaign_with_id(campaign_map) + "#1";
}

/// A stepper through 0, `step`, 2 * `step` and so on up to `most`, and round again.
int count_row(Form& form, const char* label, int value, int step, int most, std::string_view unit) {
    const Phrase shown = value == 0 ? Phrase("None") : Phrase("{}{}", value, unit);
    const int values = most + step;
    return (value + step * form.stepper(label, shown) + values) % values;
}

} // namespace

std::optional<MapChoice> MatchPage::chosen_map() const {
    auto map = picker_.choice();
    if (map && picker_.is_campaign() && starts_anew_) {
        const std::string& name = std::get<std::string>(*map);
        return name == campaign_map ? new_campaign() : name + "#1";
    }
    if (!picker_.is_endless()) {
        return map;
    }
    const auto seed = seeds.parse(seed_);
    return seed || seed_.empty() ? std::optional<MapChoice>(EndlessCity{seed}) : std::nullopt;
}

void MatchPage::draw_coop_rows(Form& form) {
    constexpr int most_companions = 7;
    form.choice("Difficulty", coop_.rules.difficulty, difficulty_names);
    coop_.bots = count_row(form, "Companions", coop_.bots, 1, most_companions, "");
}

std::optional<GameRequest> MatchPage::draw_campaign(Form& form, bool replaces_save) {
    form.title("Campaign");
    form.note("Fight your way up the castle of Hollowcrag. To play it with friends, host a game "
              "and choose the map Campaign.");
    draw_coop_rows(form);
    if (replaces_save) {
        form.note("A new game takes the place of the saved one.", palette::accent);
    }
    form.gap();
    return form.button("New game") ? std::optional(GameRequest{AloneRequest{new_campaign(), coop_}})
                                   : std::nullopt;
}

void MatchPage::draw_match_rows(Form& form) {
    picker_.draw(form);
    if (!picker_.choice()) {
        return;
    }
    if (picker_.is_campaign()) {
        form.toggle("Start from level 1", starts_anew_);
    }
    if (picker_.is_coop()) {
        draw_coop_rows(form);
        return;
    }
    if (picker_.is_endless()) {
        form.field("Seed", seed_, {"A new one", 10});
    }
    if (!chosen_map()) {
        form.note(Phrase("A seed is a number up to {}.", seeds.max), palette::danger);
    }

    Rules& rules = match_.rules;
    rules.mode = versus_modes.at(form.choose(
        "Mode", std::ranges::find(versus_modes, rules.mode) - versus_modes.begin(), mode_captions));
    if (picker_.is_endless() && rules.has_flags()) {
        form.note("An endless city has no flags: it will be Teams.", palette::accent);
    }
    match_.bots = count_row(form, "Bots", match_.bots, 1, most_bots, "");
    if (rules.has_combat()) {
        form.choice("Bots' skill", match_.skill, skill_names);
        if (rules.has_flags() && !picker_.is_endless()) {
            rules.capture_limit = count_row(form, "Capture limit", rules.capture_limit, 1, 10, "");
        } else {
            rules.frag_limit = count_row(form, "Frag limit", rules.frag_limit, 5, 100, "");
        }
        const auto minutes = static_cast<int>(rules.time_limit / std::chrono::minutes(1));
        rules.time_limit =
            std::chrono::minutes(count_row(form, "Time limit", minutes, 5, 60, " min"));
    }
}

std::optional<GameRequest> MatchPage::draw_alone(Form& form) {
    form.title("Single player");
    draw_match_rows(form);
    form.toggle("Spectate", spectate_);
    form.gap();
    const auto map = chosen_map();
    if (!form.button("Play") || !map) {
        return std::nullopt;
    }
    return GameRequest{AloneRequest{*map, chosen_match()}, {.spectate = spectate_}};
}

std::optional<GameRequest> MatchPage::draw_host(Form& form, const Settings& settings) {
    const std::string usual_name = settings.name + "'s game";
    form.title("Host a game");
    form.choice("Who may join", audience_, audience_captions);
    const bool may_list = audience_ == Audience::internet && !settings.masters.empty();
    if (may_list) {
        form.toggle("Tell the masters", is_listed_);
    }
    draw_match_rows(form);
    form.field("Server name", server_name_, {usual_name.c_str(), max_title_bytes});
    form.field("UDP port", port_, {.max_bytes = 5});
    form.field("Password", password_, {"None", max_secret_bytes, true});
    if (bad_port_) {
        form.note("The port must be a number from 1 to 65535.", palette::danger);
    }
    form.gap();
    const auto map = chosen_map();
    if (!form.button("Start the server") || !map) {
        return std::nullopt;
    }
    const auto port = ports.parse(port_);
    bad_port_ = !port;
    if (!port) {
        return std::nullopt;
    }
    const HostOptions host{server_name_.empty() ? usual_name : server_name_, *port, hosted_players,
                           audience_,
                           may_list && is_listed_ ? settings.masters : std::vector<std::string>()};
    return GameRequest{HostRequest{*map, chosen_match(), host}, {.password = password_}};
}

} // namespace raywire
