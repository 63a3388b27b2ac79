// What the player has chosen, kept from one run to the next.
#pragma once

#include "client/input/controls.hpp"
#include "client/settings/crosshair_style.hpp"

#include <glm/vec2.hpp>

#include <optional>
#include <string>
#include <vector>

namespace raywire {

/// The values that a setting may take.
struct Range {
    float min;
    float max;
};

/// setting_table.cpp gives each member its key, its range and its row in the menu.
struct Settings {
    /// Degrees across a 4:3 window. At this value a map is seen through its own lens.
    static constexpr float standard_field_of_view = 67;
    static constexpr std::size_t max_recent_servers = 8;
    static constexpr std::size_t max_favourite_servers = 128;
    static constexpr std::size_t max_masters = 16;

    std::string name = "Player";
    ControlSettings controls;
    float field_of_view = standard_field_of_view;
    CrosshairStyle crosshair;
    float flashes_and_shake = 1;
    float render_scale = 1;
    float hold_frame_rate = 0; ///< The render scale falls to keep to it. 0 is off.
    float volume = 0.8F;
    float music_volume = 0.8F;
    bool fullscreen = false;
    bool minimap = true;
    bool graph = false;
    bool record_replays = false;
    /// In pixels, when it is neither maximised nor fullscreen. None until the player resizes it.
    std::optional<glm::ivec2> window_size;
    bool maximised = false;
    std::vector<std::string> recent_servers; ///< The latest first.
    std::vector<std::string> favourite_servers;
    std::vector<std::string> masters;

    /// Puts `address` at the head of `recent_servers`.
    void remember_server(const std::string& address);
    /// Adds it to `favourite_servers` if there is room, or takes it out.
    void toggle_favourite(const std::string& address);
    bool operator==(const Settings&) const = default;
};

} // namespace raywire
