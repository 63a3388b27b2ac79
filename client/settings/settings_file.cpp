#include "client/settings/settings_file.hpp"

#include "client/settings/setting_table.hpp"
#include "client/settings/settings_reader.hpp"
#include "client/settings/stored_text.hpp"
#include "common/text/printable.hpp"
#include "common/yaml/quoted.hpp"
#include "platform/file_lock.hpp"
#include "platform/files.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t max_file_bytes = 64 << 10;
constexpr std::string_view heading =
    "# Raywire's settings. The game rewrites this file when you change one.\n"
    "# A binding is two keys or mouse buttons, then a gamepad button.\n";

struct StoredSettings {
    LoadedSettings loaded;
    StoredEntries entries;
};

StoredSettings parse_stored(const std::string& text, const std::filesystem::path& file) {
    LoadedSettings loaded = read_settings(text, file.string());
    return {std::move(loaded), stored_entries(text)};
}

/// Keeps a damaged file under another name, and puts its sound lines in its place.
StoredSettings mend(const std::string& text, const std::filesystem::path& file,
                    std::string_view cause) {
    StoredSettings stored;
    std::string outcome;
    try {
        const std::string sound = without_broken_lines(text);
        stored = parse_stored(sound, file);
        outcome = fmt::format("the file is kept as {}", set_aside(file).filename().string());
        write_file(file, sound);
    } catch (const std::runtime_error& error) {
        outcome = outcome.empty() ? error.what() : outcome;
    }
    std::vector<std::string>& mistakes = stored.loaded.mistakes;
    mistakes.insert(
        mistakes.begin(),
        printable(fmt::format("{}; what cannot be read is ignored, and {}", cause, outcome)));
    return stored;
}

/// The caller holds the file's lock.
StoredSettings read_stored(const std::filesystem::path& file) {
    if (std::error_code unreachable; !std::filesystem::exists(file, unreachable)) {
        return {};
    }
    std::string text;
    try {
        const std::vector<std::uint8_t> bytes = read_file(file, max_file_bytes);
        text.assign(bytes.begin(), bytes.end());
        return parse_stored(text, file);
    } catch (const std::runtime_error& error) {
        return mend(text, file, error.what());
    }
}

std::string spelling_of(const TextSetting& setting) {
    return yaml::quoted(printable(setting.value));
}

std::string spelling_of(const ChoiceSetting& setting) {
    return std::string(setting.names[setting.index]);
}

std::string spelling_of(const SizeSetting& setting) {
    return setting.value ? fmt::format("[{}, {}]", setting.value->x, setting.value->y) : "null";
}

std::string spelling_of(const auto& switch_or_number) {
    return fmt::format("{}", switch_or_number.value);
}

std::string list_of(const auto& items, const auto& text_of) {
    std::vector<std::string> texts;
    std::ranges::transform(items, std::back_inserter(texts),
                           [&](const auto& item) { return yaml::quoted(text_of(item)); });
    return fmt::format("[{}]", fmt::join(texts, ", "));
}

/// An entry that the file has is left as it is written, unless it has `changed`.
void store(StoredEntries& entries, std::string_view key, std::string value, bool changed) {
    StoredEntry& entry = entry_under(entries, key);
    if (changed || (entry.value.empty() && entry.entries.empty())) {
        entry = {entry.key, std::move(value)};
    }
}

void merge_rows(Settings before, Settings after, Settings theirs, StoredEntries& entries) {
    const auto spelled = [](const SettingRow& row) {
        return std::visit([](const auto& field) { return spelling_of(field); }, row.field);
    };
    const std::vector<SettingRow> old_rows = setting_table(before);
    const std::vector<SettingRow> new_rows = setting_table(after);
    const std::vector<SettingRow> their_rows = setting_table(theirs);
    for (std::size_t i = 0; i < new_rows.size(); ++i) {
        const bool changed = spelled(new_rows[i]) != spelled(old_rows[i]);
        store(entries, new_rows[i].key, spelled(changed ? new_rows[i] : their_rows[i]), changed);
    }
}

void merge_servers(const Settings& before, const Settings& after, const Settings& theirs,
                   StoredEntries& entries) {
    const std::vector<std::string>& latest = after.recent_servers;
    const auto with_joins = [&latest](Settings settings, std::size_t joins) {
        while (joins > 0) {
            settings.remember_server(latest[--joins]);
        }
        return settings.recent_servers;
    };
    // The servers that this game has joined are the fewest that explain its list.
    std::size_t joins = 0;
    while (joins < latest.size() && with_joins(before, joins) != latest) {
        ++joins;
    }
    store(entries, "recent_servers", list_of(with_joins(theirs, joins), std::identity()),
          joins > 0);
}

/// What this game has added to the list, and taken from it, is done to the file's.
void merge_set(std::string_view key, const std::vector<std::string>& before,
               const std::vector<std::string>& after, std::vector<std::string> theirs,
               StoredEntries& entries) {
    const auto has = [](const std::vector<std::string>& list, const std::string& item) {
        return std::ranges::find(list, item) != list.end();
    };
    std::erase_if(theirs,
                  [&](const std::string& item) { return has(before, item) && !has(after, item); });
    for (const std::string& item : after) {
        if (!has(before, item) && !has(theirs, item)) {
            theirs.push_back(item);
        }
    }
    store(entries, key, list_of(theirs, std::identity()), before != after);
}

void merge_bindings(const Bindings& before, const Bindings& after, const Bindings& theirs,
                    StoredEntries& entries) {
    Bindings merged = theirs;
    for (std::size_t i = 0; i < action_count; ++i) {
        const auto action = static_cast<Action>(i);
        for (std::size_t slot = 0; slot < Slots{}.size(); ++slot) {
            if (after.of(action)[slot] != before.of(action)[slot]) {
                merged.bind(action, slot, after.of(action)[slot]);
            }
        }
    }
    for (std::size_t i = 0; i < action_count; ++i) {
        const auto action = static_cast<Action>(i);
        store(entry_under(entries, "bindings").entries, action_name(action),
              list_of(merged.of(action), button_name), merged.of(action) != theirs.of(action));
    }
}

} // namespace

LoadedSettings load_settings(const std::filesystem::path& file) {
    if (std::error_code unreachable; !std::filesystem::exists(file, unreachable)) {
        return {};
    }
    const FileLock lock(file);
    return read_stored(file).loaded;
}

void save_settings(const Settings& before, const Settings& after,
                   const std::filesystem::path& file) {
    const FileLock lock(file);
    StoredSettings stored = read_stored(file);
    const Settings& theirs = stored.loaded.settings;
    store(stored.entries, "version", std::to_string(settings_version), false);
    merge_rows(before, after, theirs, stored.entries);
    merge_servers(before, after, theirs, stored.entries);
    merge_set("favourite_servers", before.favourite_servers, after.favourite_servers,
              theirs.favourite_servers, stored.entries);
    merge_set("masters", before.masters, after.masters, theirs.masters, stored.entries);
    merge_bindings(before.controls.bindings, after.controls.bindings, theirs.controls.bindings,
                   stored.entries);
    write_file(file, std::string(heading) + stored_text(stored.entries));
}

} // namespace raywire
