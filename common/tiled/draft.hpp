// The map file that a Tiled map stands for, with a source map: the place in Tiled of each line.
// So `read_map` stays the only judge of a map, and yet its messages name layers and objects.
#pragma once

#include "common/tiled/document.hpp"
#include "common/world/map_reader.hpp"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace raywire::tiled {

/// The keys of one YAML mapping, each with its value as YAML.
using Keys = std::map<std::string, std::string, std::less<>>;

/// Leaves out those that are empty, since that is how Tiled shows a property that is not set.
Keys keys_of(const Properties& properties, const std::string& place);

/// Such as "x: 1, y: 2".
std::string joined(const Keys& keys);

class Draft {
public:
    void add_line(std::string_view text, std::string place);
    /// Bounds the work on properties, which many objects or cells may inherit from one tile.
    void count(const Properties& properties);
    void warn(const std::string& place, std::string_view cause);

    /// Its warnings, and the std::runtime_error that it throws, are "place: cause".
    MapReading read() const;

private:
    std::string translated(std::string_view message) const;

    std::string text_;
    std::vector<std::string> places_;
    std::vector<std::string> warnings_;
    std::size_t warnings_left_out_ = 0;
    std::size_t property_bytes_ = 0;
};

[[noreturn]] void fail(const std::string& place, std::string_view cause);

} // namespace raywire::tiled
