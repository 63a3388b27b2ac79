// Reads the server's YAML file. No message quotes a value, since a slip can put a secret anywhere.
#pragma once

#include "server/config/config_draft.hpp"

namespace raywire {

/// Throws std::runtime_error, "file:line: cause".
void apply_config_file(ConfigDraft& draft, const std::filesystem::path& file);

} // namespace raywire
