// A room in which everything is pure blue, so that any other colour is a player or the HUD.
#pragma once

#include "tests/desktop/desktop.hpp"
#include "tests/desktop/programs.hpp"

namespace raywire::test {

/// The floor is 5 cells along x and 3 along y. Its spawns are on the middle line, 4 cells apart,
/// and face each other; the first is 4.5 cells from the wall ahead.
class BlueRoom {
public:
    BlueRoom() { write(); }

    /// Writes the file again, with this brightness of the walls, further lines, and this ceiling.
    void write(const std::string& wall_blue = "1", const std::string& more = "",
               const std::string& ceiling = "[0, 0, 0.1]") const;
    std::string file() const { return folder_ / "blue.yaml"; }

private:
    ScratchFolder folder_;
};

/// The middle column of all that is not pure blue or black, if there is any.
std::optional<int> figure_column(const Image& picture);

/// How many pixels of `column` have the colour that it has at the horizon.
int wall_height(const Image& picture, int column);

Image read_picture(const std::filesystem::path& file);

} // namespace raywire::test
