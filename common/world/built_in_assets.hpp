// The names of the textures, models and skies that every copy of the game has in assets/.
// See docs/art.md for what each one shows. New names go at the end of their list, since a
// `Vocabulary` tells what an older game has by the list's length.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string_view>

namespace raywire {

/// The first textures of the list, which a map can also name by their place in it.
inline constexpr std::size_t numbered_texture_count = 11;

// clang-format off
/// assets/textures/NAME.png, with NAME.specular.png, NAME.glow.png and NAME.frames.png where it
/// has them.
inline constexpr auto built_in_textures = std::to_array<std::string_view>({
    "eagle", "red-brick", "purple-stone", "grey-stone", "blue-stone", "mossy", "wood",
    "coloured-stone", "barrel", "pillar", "green-light",
    // Walls.
    "door", "door-frame", "fence", "railings", "hedge", "bookshelf", "banner-red", "banner-blue",
    "stained-glass", "sandstone", "sandstone-ivy", "sandstone-window", "sandstone-frieze",
    "steel-panel", "steel-light", "steel-door", "interior-wall",
    // Floors and ceilings.
    "flagstones", "planks", "marble", "carpet", "steel-floor", "water", "beams", "coffers",
    "ceiling-panels",
    // Streets.
    "asphalt", "road-line-x", "road-line-y", "crossing-x", "crossing-y", "pavement", "grass",
    "cobbles", "shop-door", "awning-cloth",
    // Facades: the ground floor, any storey above it, and the top one.
    "brick-shop", "brick-windows", "brick-cornice",
    "stucco-shop", "stucco-windows", "stucco-cornice",
    "stone-shop", "stone-windows", "stone-cornice",
    "teal-shop", "teal-windows", "teal-cornice",
    "glass-shop", "glass-windows", "glass-cornice",
    // Sprites.
    "tree", "plant", "crate", "torch", "chandelier", "armour",
    // For the models.
    "model-paints",
    // Rooms.
    "wallpaper", "wallpaper-picture", "wallpaper-window", "interior-window", "shop-shelves",
    "cafe-wall",
    // More facades.
    "timber-shop", "timber-windows", "timber-cornice",
    "warehouse-shop", "warehouse-windows", "warehouse-cornice",
    "concrete-shop", "concrete-windows", "concrete-cornice",
    // Towers and roofs.
    "clock-face", "lantern-room", "roof-tiles", "copper-roof",
    // Parks and harbours.
    "gravel", "flower-bed", "quay",
    // The campaign.
    "gold-door", "silver-door", "exit", "crypt-wall", "cracked-stone",
    "brazier", "candelabra", "bones", "gravestone", "dead-tree", "well", "gargoyle",
});

/// assets/models/NAME.obj.
inline constexpr auto built_in_models = std::to_array<std::string_view>({
    "street-lamp", "awning", "bench", "fountain", "pine", "obelisk", "car",
    "table", "sofa", "counter", "desk", "stall", "boat", "crane", "statue",
    "hip-roof", "spire", "dome",
});

/// assets/skies/NAME.png: two panoramas, then four sides toward +x, +y, -x and -y.
inline constexpr auto built_in_skies = std::to_array<std::string_view>({
    "mountains", "sunset", "clouds-south", "clouds-east", "clouds-north", "clouds-west",
});
// clang-format on

/// The sprites whose light flickers.
inline constexpr auto burning_textures =
    std::to_array<std::string_view>({"torch", "chandelier", "brazier", "candelabra"});

/// What a built-in model wears unless its map says otherwise.
constexpr std::string_view texture_of_model(std::string_view model) {
    if (model == "spire" || model == "dome") {
        return "copper-roof";
    }
    return model == "awning" ? "awning-cloth" : model == "hip-roof" ? "roof-tiles" : "model-paints";
}

constexpr bool is_listed(std::span<const std::string_view> names, std::string_view name) {
    return std::ranges::find(names, name) != names.end();
}

} // namespace raywire
