// Reads VSWAP, the file of pages that holds the walls, then the sprites, then the sounds.
#pragma once

#include "common/media/image.hpp"
#include "common/wolf3d/data_file.hpp"
#include "common/wolf3d/edition.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace raywire::wolf3d {

/// It refers to the file's bytes, and decodes a page when asked. Everything here throws
/// std::runtime_error, with a sentence that names the file, where that is damaged or cut short.
class Vswap {
public:
    static constexpr int side = 64; ///< Of every picture.

    Vswap(DataFile file, Edition edition);

    /// Each counts from 0, and gives nothing for a page that is absent: the shareware leaves out
    /// what only the full game uses.
    std::optional<Image> wall(int index) const;
    /// The doors are the last eight of the walls.
    std::optional<Image> door(int index) const { return wall(first_sprite_ - 8 + index); }
    std::optional<Image> sprite(int index) const;

private:
    [[noreturn]] void fail(std::string_view cause) const;
    bool draw_column(Bytes page, std::size_t first_post, int column, Image& image) const;

    DataFile file_;
    Edition edition_;
    int first_sprite_ = 0;
    std::vector<Bytes> pages_; ///< Without the sounds.
};

} // namespace raywire::wolf3d
