// Decodes the images and models that the renderer needs for a map.
#pragma once

#include "common/media/image.hpp"
#include "common/media/model.hpp"
#include "common/world/bundle.hpp"

#include <map>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace raywire {

/// Larger images are scaled down to these as they are decoded.
inline constexpr int max_texture_side = 1024;
inline constexpr int max_sky_side = 4096;

/// The images may differ in size from each other.
struct TextureArt {
    struct Frame {
        Image image;
        std::optional<Image> glow;
    };

    Image image;
    std::optional<Image> specular;
    std::optional<Image> glow;
    /// Of a built-in texture that moves: each moment of its loop. The first is the picture above.
    std::vector<Frame> frames{};
};

struct MapArt {
    std::vector<TextureArt> textures;     ///< Those of `Map::textures`, then of materials.
    std::optional<TextureArt> door_frame; ///< For the jambs, where the map has doors.
    std::vector<Image> sky;               ///< None for a gradient, one panorama, or four sides.
    std::map<std::string, Model, std::less<>> models; ///< By the name of `Mesh::model`.
    /// The same with their materials, for the meshes that show those.
    std::map<std::string, Model, std::less<>> painted_models;
    std::map<std::string, TextureId, std::less<>> material_textures; ///< By the file's name.
};

/// Built-in art comes from the game's data folder, and all else from `bundle.files`: no name from a
/// map becomes a path. Black is the colour key in the opaque images of sprites and see-through
/// walls. Throws std::runtime_error where a file is missing or damaged, and before the next file
/// once `stop` is requested.
MapArt decode_art(const MapBundle& bundle, std::stop_token stop = {});

} // namespace raywire
