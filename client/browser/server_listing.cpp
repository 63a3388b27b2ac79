#include "client/browser/server_listing.hpp"

#include "common/text/normal_forms.hpp"

#include <fmt/core.h>

namespace raywire {

void ServerListing::fold_case() {
    const std::string_view mode = info ? std::string_view(info->mode) : "";
    const auto known = named<Mode>(mode_names, mode);
    caseless.name = raywire::caseless(name());
    caseless.map = info ? raywire::caseless(info->map) : "";
    caseless.all = fmt::format(
        "{} {} {}", caseless.name, caseless.map,
        raywire::caseless(fmt::format("{} {} {} {}", mode, known ? spec_of(*known).caption : "",
                                      place, source_captions[static_cast<std::size_t>(source)])));
}

} // namespace raywire
