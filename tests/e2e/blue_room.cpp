#include "tests/e2e/blue_room.hpp"

#include "platform/files.hpp"

#include <algorithm>

namespace raywire::test {

void BlueRoom::write(const std::string& wall_blue, const std::string& more,
                     const std::string& ceiling) const {
    write_file(file(), "tiles: {1: {wall: [0, 0, " + wall_blue + R"(]}}
map:
  width: 7
  height: 5
  floor: [0, 0, 0.2]
  ceil: )" + ceiling + R"(
  content: [[1,1,1,1,1], [1,0,0,0,1], [1,0,0,0,1], [1,0,0,0,1], [1,0,0,0,1], [1,0,0,0,1], [1,1,1,1,1]]
spawns:
  - {x: 1.5, y: 2.5, angle: 0}
  - {x: 5.5, y: 2.5, angle: 180}
)" + more);
}

std::optional<int> figure_column(const Image& picture) {
    int left = picture.width;
    int right = -1;
    for (int row = 0; row < picture.height; ++row) {
        for (int column = 0; column < picture.width; ++column) {
            if (picture.at(column, row).r > 0 || picture.at(column, row).g > 0) {
                left = std::min(left, column);
                right = std::max(right, column);
            }
        }
    }
    return right < 0 ? std::nullopt : std::optional((left + right) / 2);
}

int wall_height(const Image& picture, int column) {
    int height = 0;
    for (int row = 0; row < picture.height; ++row) {
        height += picture.at(column, row) == picture.at(column, picture.height / 2) ? 1 : 0;
    }
    return height;
}

Image read_picture(const std::filesystem::path& file) {
    return decode_image(read_file(file, 64 << 20));
}

} // namespace raywire::test
