// `raywire-tool preview`: draws a map from above.
#pragma once

#include <string>

namespace raywire::tool {

struct PreviewOptions {
    std::string map;
    std::string output;
};

int preview(const PreviewOptions& options);

} // namespace raywire::tool
