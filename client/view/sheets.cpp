#include "client/view/sheets.hpp"

#include "client/view/frames.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::size_t max_asset_bytes = 32 << 20;

Image cut_frame(const Image& sheet, const SheetLayout& layout, int index) {
    const int width = sheet.width / layout.columns;
    const int height = sheet.height / layout.rows;
    return cropped(sheet, index % layout.columns * width, index / layout.columns * height, width,
                   height);
}

} // namespace

Image load_asset(const std::string& name) {
    const std::filesystem::path file = data_folder() / "assets" / (name + ".png");
    const std::vector<std::uint8_t> bytes = read_file(file, max_asset_bytes);
    try {
        return decode_image(bytes);
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(file.string() + ": " + error.what() + "; install Raywire again");
    }
}

std::vector<SpriteFrame> load_sprite_frames(EnemyKinds cast) {
    std::vector<SheetLayout> layouts(sheet_layouts.begin(), sheet_layouts.end());
    for (const EnemyKind kind : all_enemy_kinds) {
        if (cast[static_cast<std::size_t>(kind)]) {
            layouts.push_back(layout_of(kind));
        }
    }
    std::vector<SpriteFrame> frames;
    for (const SheetLayout& layout : layouts) {
        const std::string name = "sprites/" + std::string(layout.name);
        const Image sheet = load_asset(name);
        const Image mask = layout.masked ? load_asset(name + ".mask") : sheet;
        for (int index = 0; index < layout.columns * layout.rows; ++index) {
            frames.push_back({cut_frame(sheet, layout, index), cut_frame(mask, layout, index)});
        }
    }
    return frames;
}

} // namespace raywire
