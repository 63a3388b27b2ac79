#include "client/settings/stored_text.hpp"

#include "common/text/encoding.hpp"
#include "common/yaml/document.hpp"
#include "common/yaml/quoted.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace raywire {
namespace {

/// Mending parses the file once for each line. A real one has about fifty.
constexpr int most_lines_mended = 300;

std::string scalar_text(const std::string& text, bool was_quoted) {
    constexpr std::string_view plain_characters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.+-";
    const bool plain = !was_quoted && !text.empty() && text != "-" &&
                       text.find_first_not_of(plain_characters) == std::string::npos;
    return plain ? text : yaml::quoted(text);
}

std::string flow_text(const yaml::Value& value) {
    std::string text;
    const auto add = [&text](const std::string& part) {
        text += text.empty() ? part : ", " + part;
    };
    if (value.is_list()) {
        for (const yaml::Value& item : value.items(yaml::Limits{}.items)) {
            add(flow_text(item));
        }
        return '[' + text + ']';
    }
    if (value.is_mapping()) {
        for (const auto& [key, item] : value.entries()) {
            add(flow_text(key) + ": " + flow_text(item));
        }
        return '{' + text + '}';
    }
    return value.is_null() ? "null" : scalar_text(value.text(), value.is_quoted());
}

StoredEntries entries_of(const yaml::Value& mapping) {
    StoredEntries entries;
    for (const auto& [key, value] : mapping.entries()) {
        StoredEntries inner = value.is_mapping() ? entries_of(value) : StoredEntries();
        entries.push_back({key.text(), inner.empty() ? flow_text(value) : "", std::move(inner)});
    }
    return entries;
}

void append_entries(std::string& text, const StoredEntries& entries, const std::string& indent) {
    for (const StoredEntry& entry : entries) {
        text += indent + scalar_text(entry.key, false);
        text += entry.entries.empty() ? ": " + entry.value + '\n' : ":\n";
        append_entries(text, entry.entries, indent + "  ");
    }
}

bool is_sound(std::string_view text) {
    try {
        stored_entries(text);
        return true;
    } catch (const std::runtime_error&) {
        return false;
    }
}

} // namespace

StoredEntries stored_entries(std::string_view text) {
    const yaml::Document document(text, "");
    return entries_of(document.root());
}

std::string stored_text(const StoredEntries& entries) {
    std::string text;
    append_entries(text, entries, "");
    return text;
}

StoredEntry& entry_under(StoredEntries& entries, std::string_view key) {
    const auto found = std::ranges::find(entries, key, &StoredEntry::key);
    return found != entries.end() ? *found
                                  : entries.emplace_back(StoredEntry{std::string(key), ""});
}

std::string without_broken_lines(std::string_view text) {
    std::istringstream lines(decode_text(text).utf8);
    std::string kept;
    bool parent_kept = true;
    std::string line;
    for (int count = 0; count < most_lines_mended && std::getline(lines, line); ++count) {
        line += '\n';
        const bool nested = line.find_first_of(" \t-#\n") == 0;
        // A quote that is never closed parses, and takes in all that follows it. So a line is sound
        // only if the key after it is still seen.
        const std::string with_line = kept + line;
        const std::string probe = with_line + "end of file: 0\n";
        const bool keep = (parent_kept || !nested) && is_sound(probe) &&
                          stored_entries(probe).back().key == "end of file";
        if (keep) {
            kept = with_line;
        }
        parent_kept = nested ? parent_kept : keep;
    }
    return kept;
}

} // namespace raywire
