// The settings file as text, without its meaning: so that a save keeps what this release cannot
// use, and a slip in one line costs only that line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace raywire {

/// One `key: value` of the file.
struct StoredEntry {
    std::string key;
    std::string value;                  ///< As YAML, on one line.
    std::vector<StoredEntry> entries{}; ///< In place of `value`, where it is a mapping.
};
using StoredEntries = std::vector<StoredEntry>;

/// Throws std::runtime_error where `text` is not a YAML mapping.
StoredEntries stored_entries(std::string_view text);
std::string stored_text(const StoredEntries& entries);

/// The entry under `key`, which is added with no value if there is none.
StoredEntry& entry_under(StoredEntries& entries, std::string_view key);

/// `text` without the lines that keep it from being a YAML mapping.
std::string without_broken_lines(std::string_view text);

} // namespace raywire
