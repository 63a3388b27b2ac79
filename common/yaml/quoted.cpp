#include "common/yaml/quoted.hpp"

#include <nlohmann/json.hpp>

namespace raywire::yaml {

// yaml-cpp's emitter would turn noncharacters such as U+FFFF into U+FFFD.
std::string quoted(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace raywire::yaml
