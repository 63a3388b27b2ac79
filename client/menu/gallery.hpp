// A grid of captioned pictures for a menu page, of which one is chosen.
#pragma once

#include "client/menu/form.hpp"

#include <functional>

namespace raywire {

struct GalleryCard {
    std::string_view caption;
    const Picture* picture = nullptr; ///< Null while there is none.
    std::string_view sign;            ///< Shown large, on a card that will never have a picture.
};

inline constexpr std::size_t cards_on_a_page = 12;

/// Shows the page that has `chosen`. Returns the card that was clicked, or else `chosen`. It takes
/// no focus: keys and gamepad step through the same choices in a row of their own.
std::size_t draw_gallery(Form& form, std::size_t count, std::size_t chosen,
                         const std::function<GalleryCard(std::size_t)>& card_at);

} // namespace raywire
