#include "tools/cli/generate.hpp"

#include "common/generate/generate.hpp"
#include "common/text/printable.hpp"
#include "common/world/map_writer.hpp"
#include "platform/files.hpp"
#include "platform/program.hpp"
#include "tools/cli/check.hpp"

#include <fmt/core.h>

#include <cmath>

namespace raywire::tool {
namespace {

Map make(const GenerateOptions& options) {
    if (options.kind != "city") {
        if (options.hour || options.snow) {
            throw UsageError("--hour and --snow are for a city");
        }
        if (options.kind == "dungeon") {
            return generate_dungeon(options.seed, options.size.value_or(usual_dungeon_size));
        }
        return options.kind == "arena" ? generate_arena(options.seed, options.size.value_or(34))
                                       : generate_maze(options.seed, options.size.value_or(33));
    }
    Map city = generate_city(options.seed, options.size.value_or(80));
    if (options.hour && city.day) {
        city.day->hour = std::fmod(*options.hour, 24.0F);
    }
    if (options.snow) {
        city.weather = Weather{.snow = *options.snow, .wind = {0.3F, 0.5F}, .cover = *options.snow};
    }
    return city;
}

} // namespace

int generate(const GenerateOptions& options) {
    const Map map = make(options);
    if (options.output.empty()) {
        fmt::print("{}", write_map(map));
    } else {
        write_file(options.output, write_map(map));
        fmt::print("{}: {}\n", printable(options.output), summary(map));
    }
    return 0;
}

} // namespace raywire::tool
