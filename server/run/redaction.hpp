// Keeps the server's secrets out of its log when someone types one into the chat or a command.
#pragma once

#include "server/host/settings.hpp"

namespace raywire {

/// `line` with "***" wherever a secret stands in it, other than inside a longer word.
std::string redacted(std::string line, const ServerSettings& settings);

} // namespace raywire
