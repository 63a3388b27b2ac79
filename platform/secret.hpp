// Reads passwords and admin secrets, and notices when one is unlikely to be what was meant.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace raywire {

struct Secret {
    std::string text;
    /// Each goes on from the secret's name, as in "ends with a space". None quotes the secret.
    std::vector<std::string> doubts;
};

/// `text` unchanged, since a space or a quote may be meant.
Secret typed_secret(std::string text);

/// The first line of a file, in any encoding that a config may have. Throws std::runtime_error
/// where it is unreadable or empty.
Secret read_secret(const std::filesystem::path& path);

/// Logs the doubts as warnings about `name`, and returns the text.
std::string warn_of_doubts(std::string_view name, Secret secret);

} // namespace raywire
