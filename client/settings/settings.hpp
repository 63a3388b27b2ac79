// What the player has chosen, kept from one run to the next.
#pragma once

#include "client/input/controls.hpp"

#include <string>
#include <vector>

namespace raywire {

/// The values that a setting may take.
struct Range {
    float min;
    float max;
};

struct Settings {
    static constexpr Range sensitivity_range{0.1F, 5};
    static constexpr Range field_of_view_range{50, 110};
    static constexpr Range render_scale_range{0.25F, 1};
    static constexpr Range volume_range{0, 1};
    /// Degrees across a 4:3 window. At this value a map is seen through its own lens.
    static constexpr float standard_field_of_view = 67;
    static constexpr std::size_t max_recent_servers = 8;

    std::string name = "Player";
    ControlSettings controls;
    float field_of_view = standard_field_of_view;
    float render_scale = 1;
    float volume = 0.8F;
    bool fullscreen = false;
    bool minimap = true;
    bool graph = false;
    std::vector<std::string> recent_servers; ///< The latest first.

    /// Puts `address` at the head of `recent_servers`.
    void remember_server(const std::string& address);
    bool operator==(const Settings&) const = default;
};

} // namespace raywire
