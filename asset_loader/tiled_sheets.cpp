#include "asset_loader/tiled_sheets.hpp"

#include "asset_loader/model_thumbnail.hpp"
#include "asset_loader/tiled_pictures.hpp"
#include "common/media/model.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace raywire {
namespace {

using tiled::Look;

constexpr int tile_side = tiled::brush_pixels;
constexpr int frame_side = 128; ///< In the sheets of assets/sprites.

Rgba texel_of(Colour colour, float alpha = 1) {
    const auto byte = [](float level) {
        return static_cast<std::uint8_t>(std::lround(255 * level));
    };
    return {byte(colour.r), byte(colour.g), byte(colour.b), byte(alpha)};
}

Rgba tinted(Rgba texel, Colour tint) {
    return texel_of(Colour(texel.r, texel.g, texel.b) / 255.0F * tint,
                    static_cast<float>(texel.a) / 255);
}

Image blank_tile() {
    return Image::filled(tile_side, tile_side, {0, 0, 0, 0});
}

/// Calls `paint` with each texel of a tile and its place, from -1 to 1 across and down.
template <typename Paint>
Image painted(Image tile, Paint paint) {
    for (int row = 0; row < tile_side; ++row) {
        for (int column = 0; column < tile_side; ++column) {
            paint(tile.at(column, row),
                  (glm::vec2(column, row) + 0.5F) * (2.0F / tile_side) - 1.0F);
        }
    }
    return tile;
}

void paste(const Image& part, glm::ivec2 corner, Image& whole) {
    for (int row = 0; row < part.height; ++row) {
        for (int column = 0; column < part.width; ++column) {
            whole.at(corner.x + column, corner.y + row) = part.at(column, row);
        }
    }
}

/// What is visible in `frame`, as large as fits a tile.
Image fitted(const Image& frame) {
    glm::ivec2 first(frame.width - 1, frame.height - 1);
    glm::ivec2 last(0);
    for (int at = 0; at < std::ssize(frame.pixels); ++at) {
        if (frame.pixels[at].a > 0) {
            first = glm::min(first, {at % frame.width, at / frame.width});
            last = glm::max(last, {at % frame.width, at / frame.width});
        }
    }
    const glm::ivec2 size = glm::max(last - first + 1, 1);
    const glm::ivec2 scaled = glm::max(size * (tile_side * 3 / 4) / std::max(size.x, size.y), 1);
    Image tile = blank_tile();
    paste(resized(cut_out(frame, {.corner = first, .size = size}), scaled.x, scaled.y),
          (tile_side - scaled) / 2, tile);
    return tile;
}

Image outlined(Image tile, Rgba colour) {
    return painted(std::move(tile), [colour](Rgba& texel, glm::vec2 at) {
        texel = std::max(std::abs(at.x), std::abs(at.y)) > 0.94F ? colour : texel;
    });
}

/// On a disc with a point toward the bottom, which is the way that it faces.
Image pointing(Image tile, Colour colour) {
    return painted(std::move(tile), [colour](Rgba& texel, glm::vec2 at) {
        const bool in_point = at.y > 0.5F && std::abs(at.x) < 1 - at.y;
        if (texel.a < 128 && (in_point || glm::length(at) < 0.72F)) {
            texel = texel_of(colour, in_point || glm::length(at) > 0.64F ? 1 : 0.5F);
        }
    });
}

Colour colour_of(Team team) {
    return team == Team::red    ? Colour(0.95F, 0.25F, 0.2F)
           : team == Team::blue ? Colour(0.25F, 0.5F, 1)
                                : Colour(0.3F, 0.9F, 0.4F);
}

class TilePainter {
public:
    explicit TilePainter(const MapBundle& bundle) : bundle_(bundle) {}

    Image tile(const Look& look) const {
        switch (look.kind) {
        case Look::Kind::wall:
            return outlined(surface(look), {20, 20, 20});
        case Look::Kind::door:
            return outlined(surface(look), {255, 220, 90});
        case Look::Kind::sprite:
            return surface(look);
        case Look::Kind::floor: // Darker than the walls, and lying as it does in the game.
            return painted(
                cut_out(surface(look), {.flips = {.diagonal = true, .horizontal = true}}),
                [](Rgba& texel, glm::vec2) { texel = tinted(texel, Colour(0.6F)); });
        case Look::Kind::sky:
            return Image::filled(tile_side, tile_side, texel_of(GradientSky{}.zenith, 0.7F));
        case Look::Kind::secret:
            return painted(blank_tile(), [](Rgba& texel, glm::vec2 at) {
                texel =
                    texel_of({1, 0.3F, 1}, std::fmod(at.x + at.y + 2, 0.5F) < 0.15F ? 0.9F : 0.1F);
            });
        case Look::Kind::light:
            return painted(blank_tile(), [](Rgba& texel, glm::vec2 at) {
                texel =
                    texel_of({1, 0.9F, 0.4F}, std::clamp(1.5F - 3 * glm::length(at), 0.0F, 1.0F));
            });
        case Look::Kind::start:
            return pointing(fitted(frame("player", 0)), Colour(1));
        case Look::Kind::spawn:
            return pointing(in_colours("player", look), colour_of(std::get<Team>(look.subject)));
        case Look::Kind::flag:
            return in_colours("flag", look);
        case Look::Kind::pickup:
            return fitted(frame("pickups", static_cast<int>(std::get<PickupKind>(look.subject))));
        case Look::Kind::enemy:
            return pointing(fitted(frame(spec_of(std::get<EnemyKind>(look.subject)).name, 0)),
                            {1, 0.55F, 0.1F});
        case Look::Kind::model:
            break;
        }
        const auto& model = std::get<Asset>(look.subject);
        const Look paint =
            model.origin == Asset::Origin::file
                ? Look{.subject = Colour(0.9F)}
                : Look{.subject = Asset{.name = std::string(texture_of_model(model.name))}};
        return thumbnail_of(decode_model(bytes_of(model, "models", ".obj")), surface(paint),
                            tile_side);
    }

private:
    std::vector<std::uint8_t> bytes_of(const Asset& asset, const char* folder,
                                       const char* ending) const {
        return asset.origin == Asset::Origin::file
                   ? bundle_.files.at(asset.name)
                   : read_file(data_folder() / "assets" / folder / (asset.name + ending),
                               map_limits::bytes_each);
    }

    Image surface(const Look& look) const {
        if (const auto* colour = std::get_if<Colour>(&look.subject)) {
            return Image::filled(tile_side, tile_side, texel_of(*colour));
        }
        const Black black = look.kind == Look::Kind::sprite ? Black::transparent : Black::opaque;
        return resized(
            decode_image(bytes_of(std::get<Asset>(look.subject), "textures", ".png"), black),
            tile_side, tile_side);
    }

    Image frame(std::string_view sheet, int column) const {
        return cut_out(decode_image(bytes_of({.name = std::string(sheet)}, "sprites", ".png")),
                       {.corner = {column * frame_side, 0}, .size = glm::ivec2(frame_side)});
    }

    Image in_colours(const std::string& sheet, const Look& look) const {
        Image figure = frame(sheet, 0);
        const Image mask = frame(sheet + ".mask", 0);
        const Colour tint = colour_of(std::get<Team>(look.subject));
        for (std::size_t at = 0; at < figure.pixels.size(); ++at) {
            const float share = static_cast<float>(mask.pixels[at].r) / 255;
            figure.pixels[at] = tinted(figure.pixels[at], glm::mix(Colour(1), tint, share));
        }
        return fitted(figure);
    }

    const MapBundle& bundle_;
};

} // namespace

Image draw_sheet(const tiled::Tileset& tileset, std::span<const Look> looks,
                 const MapBundle& bundle) {
    const glm::ivec2 size = tiled::sheet_size(tileset);
    Image sheet = Image::filled(size.x * tile_side, size.y * tile_side, {0, 0, 0, 0});
    const TilePainter painter(bundle);
    for (int id = 0; id < std::ssize(looks); ++id) {
        paste(painter.tile(looks[id]), glm::ivec2(id % size.x, id / size.x) * tile_side, sheet);
    }
    return sheet;
}

} // namespace raywire
