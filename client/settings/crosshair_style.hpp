// How the player wants the crosshair drawn.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace raywire {

struct CrosshairStyle {
    enum class Shape : std::uint8_t { cross, dot, ring, none };
    static constexpr std::array<std::string_view, 4> shape_names = {"cross", "dot", "ring", "none"};
    enum class Ink : std::uint8_t { green, white, yellow, cyan, magenta };
    static constexpr std::array<std::string_view, 5> ink_names = {"green", "white", "yellow",
                                                                  "cyan", "magenta"};

    Shape shape = Shape::cross;
    Ink ink = Ink::green;
    float size = 1;
    bool operator==(const CrosshairStyle&) const = default;
};

} // namespace raywire
