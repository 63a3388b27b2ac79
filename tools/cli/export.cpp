#include "tools/cli/export.hpp"

#include "asset_loader/tiled_export.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/document.hpp"
#include "platform/program.hpp"
#include "tools/cli/check.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <stdexcept>

namespace raywire::tool {

int export_map(const ExportOptions& options) {
    const std::filesystem::path output = options.output;
    const std::string ending = ascii_lower(output.extension().string());
    if (ending != ".tmx" && ending != ".tmj") {
        throw UsageError("the name after -o must end in .tmx, or in .tmj for JSON");
    }
    const MapBundle bundle = load_reporting_warnings(options.map).bundle;
    const std::string name = printable(options.map);
    if (bundle.map.endless) {
        throw std::runtime_error(fmt::format(
            "{}: an endless map has no cells to edit; `raywire-tool generate city` makes a finite "
            "one",
            name));
    }
    if (const auto& chapter = bundle.chapter; chapter && !chapter->was_named) {
        throw std::runtime_error(fmt::format(
            "{0}: this is a campaign, and a Tiled map is one level; name one, from `{0}#1` to "
            "`{0}#{1}`",
            name, chapter->campaign.levels.size()));
    }
    const auto format = ending == ".tmx" ? tiled::Format::xml : tiled::Format::json;
    if (const auto kept = export_tiled_map(bundle, output, format)) {
        fmt::print(stderr, "warning: {} was a different map, which is kept as {}\n",
                   printable(options.output), printable(kept->string()));
    }
    fmt::print("{}: {}\n", printable(options.output), summary(bundle.map));
    return 0;
}

} // namespace raywire::tool
