// What an exported map calls its textures and colours, and how their tiles look.
#pragma once

#include "common/tiled/brushes.hpp"
#include "common/yaml/document.hpp"

#include <optional>
#include <string>
#include <vector>

namespace raywire::tiled {

class SurfaceNames {
public:
    /// `declared` is the key `textures` as `write_map` writes it.
    SurfaceNames(const Map& map, const std::optional<yaml::Value>& declared);

    Property property(const Surface& surface) const;
    /// A tile whose `texture` is `surface`.
    Brush brush(std::string type, Look::Kind kind, const Surface& surface) const;

private:
    const Map& map_;
    std::vector<std::string> names_; ///< By `TextureId`.
};

} // namespace raywire::tiled
