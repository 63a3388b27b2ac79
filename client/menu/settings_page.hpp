// The pages that change settings, and the one that changes time and weather.
#pragma once

#include "client/menu/form.hpp"
#include "common/world/climate.hpp"

namespace raywire {

class SettingsPage {
public:
    void draw(Form& form, Settings& settings);

private:
    std::string link_outcome_; ///< Of making the game open links.
};

/// Offers what `map` has of a day and of weather. Returns whether `climate` was changed.
bool draw_climate_page(Form& form, const Map& map, Climate& climate);

class BindingsPage {
public:
    /// Whether the next button goes to an action, and not to the menu.
    bool listening() const { return awaited_.has_value(); }
    void draw(Form& form, Bindings& bindings);
    /// Call in place of `draw` while listening.
    void listen(Form& form, const Devices& devices, Bindings& bindings);

private:
    struct Awaited {
        Action action{};
        std::size_t slot = 0;
    };
    std::optional<Awaited> awaited_;
};

} // namespace raywire
