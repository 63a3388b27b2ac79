#include "common/yaml/quoted.hpp"

#include <yaml-cpp/emitter.h>

namespace raywire::yaml {

std::string quoted(std::string_view text) {
    YAML::Emitter emitter;
    emitter << YAML::DoubleQuoted << std::string(text);
    return emitter.c_str();
}

} // namespace raywire::yaml
