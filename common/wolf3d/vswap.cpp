#include "common/wolf3d/vswap.hpp"

#include "common/wolf3d/palette.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace raywire::wolf3d {

Vswap::Vswap(DataFile file, Edition edition) : file_(std::move(file)), edition_(edition) {
    ByteReader input(file_.bytes);
    const Word page_count = input.word();
    first_sprite_ = input.word();
    const Word first_sound = input.word();
    std::vector<std::uint32_t> offsets(page_count);
    std::ranges::generate(offsets, [&input] { return input.double_word(); });
    for (const std::uint32_t offset : offsets) {
        const Word length = input.word();
        const bool is_absent = offset == 0 || length == 0;
        if (!is_absent && !file_.holds(offset, length)) {
            fail("is cut short");
        }
        pages_.push_back(is_absent ? Bytes() : file_.bytes.subspan(offset, length));
    }
    if (input.overran()) {
        fail("is cut short");
    }
    if (first_sprite_ == 0 || first_sprite_ > first_sound || first_sound > page_count) {
        fail("has a damaged header");
    }
    pages_.resize(first_sound);
}

void Vswap::fail(std::string_view cause) const {
    throw std::runtime_error(
        fmt::format("{} {}; copy it again, or import with --built-in-art", file_.name, cause));
}

std::optional<Image> Vswap::wall(int index) const {
    if (index < 0 || index >= first_sprite_ || pages_[index].empty()) {
        return std::nullopt;
    }
    const Bytes page = pages_[index];
    if (std::ssize(page) != side * side) {
        fail(fmt::format("has a wall that is not {0}x{0} in page {1}", side, index));
    }
    // Column by column, as a raycaster draws.
    Image image = Image::filled(side, side);
    for (int i = 0; i < side * side; ++i) {
        image.at(i / side, i % side) = palette_colour(page[i], edition_);
    }
    return image;
}

/// A sprite names its first and last columns, and then where in the page each one's posts are.
std::optional<Image> Vswap::sprite(int index) const {
    const int number = first_sprite_ + index;
    if (index < 0 || number >= std::ssize(pages_) || pages_[number].empty()) {
        return std::nullopt;
    }
    const Bytes page = pages_[number];
    ByteReader input(page);
    const int first = input.word();
    const int last = input.word();
    Image image = Image::filled(side, side, {.a = 0});
    bool is_sound = last < side;
    for (int column = first; column <= last && is_sound; ++column) {
        is_sound = draw_column(page, input.word(), column, image);
    }
    if (!is_sound || input.overran()) {
        fail(fmt::format("has a damaged sprite in page {}", number));
    }
    return image;
}

/// A post is a run of opaque texels, in three words: twice the row below it, where in the page its
/// texel for row 0 would be, and twice its top row. A zero ends the column. False for damage.
bool Vswap::draw_column(Bytes page, std::size_t first_post, int column, Image& image) const {
    ByteReader input(page, first_post);
    for (int posts = 0; posts <= side; ++posts) {
        const int end = input.word() / 2;
        if (end == 0) {
            return !input.overran();
        }
        const int origin = static_cast<std::int16_t>(input.word());
        const int top = input.word() / 2;
        if (end > side || origin + top < 0 || origin + end > std::ssize(page)) {
            return false;
        }
        for (int row = top; row < end; ++row) {
            image.at(column, row) = palette_colour(page[origin + row], edition_);
        }
    }
    return false;
}

} // namespace raywire::wolf3d
