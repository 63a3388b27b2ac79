#include "server/config/config_file.hpp"

#include "common/text/printable.hpp"
#include "common/yaml/document.hpp"
#include "common/yaml/nearest_word.hpp"
#include "common/yaml/typed_value.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

#include <set>
#include <sstream>

namespace raywire {
namespace {

constexpr std::size_t max_config_bytes = 1 << 20;
constexpr std::size_t most_items = 1024;

std::string replaced(std::string_view text, char from, char to) {
    std::string result(text);
    std::ranges::replace(result, from, to);
    return result;
}

std::string nearest_key(const std::string& typed) {
    std::vector<std::string> keys;
    for (const ServerOption& option : server_options()) {
        keys.push_back(replaced(option.name, '-', '_'));
    }
    const std::vector<std::string_view> known(keys.begin(), keys.end());
    return std::string(yaml::nearest_word(typed, known));
}

std::string misplaced(const SecretSpec& secret) {
    return fmt::format("this seems meant to set {}, but does not: mend the key to `{}: ` or "
                       "`{}_file: `, with the space, at the start of a line",
                       secret.caption, secret.key, secret.key);
}

class ConfigFile {
public:
    ConfigFile(ConfigDraft& draft, const std::filesystem::path& file, std::string_view bytes)
        : draft_(draft), file_(file),
          document_(bytes, file.string(), {}, yaml::Contents::confidential) {}

    void apply() {
        const auto entries = document_.root().entries();
        for (const auto& [key, value] : entries) {
            if (const ServerOption* option = option_named(replaced(key.text(), '_', '-'))) {
                apply_entry(*option, key, value);
            } else {
                skip_unknown(key, value);
            }
        }
        find_secrets_in_unread_lines();
        draft_.reading.warnings = document_.warnings();
        draft_.reading.file_is_empty = entries.empty();
    }

private:
    void apply_entry(const ServerOption& option, const yaml::Value& key, const yaml::Value& value) {
        const SecretSpec* secret = secret_of_subject(subject_of(option));
        if (secret != nullptr && !check_typing(*secret, key, value)) {
            return;
        }
        if (value.is_null()) {
            key.warn(fmt::format("{} has no value, so it is not set{}", key.spelling(),
                                 value.why_null()));
            return;
        }
        if (!subjects_.insert(subject_of(option)).second) {
            key.fail(fmt::format("the {} is set twice", replaced(subject_of(option), '-', ' ')));
        }
        const bool is_list = option.clear != nullptr && value.is_list();
        for (const yaml::Value& item : is_list ? value.items(most_items) : std::vector{value}) {
            if (secret == nullptr) {
                check_holds_no_secret(item);
                item.warn_if_cut();
            }
            set(option, item, secret != nullptr ? std::string(secret->caption) : item.name());
        }
    }

    void set(const ServerOption& option, const yaml::Value& item, const std::string& name) {
        const auto doubt = [&](std::string_view text) {
            item.warn(fmt::format("{} {}", name, text));
        };
        const std::string text = item.text();
        try {
            option.set(draft_.reading.config, {text, file_.parent_path(), doubt});
        } catch (const BadValue& wanted) {
            item.expected(wanted.what());
        } catch (const std::runtime_error& error) {
            item.fail(error.what());
        }
    }

    /// Whether there is a value to set.
    bool check_typing(const SecretSpec& secret, const yaml::Value& key, const yaml::Value& value) {
        if (value.is_list() || value.is_mapping()) {
            key.fail(fmt::format("{} must be text: put it in quotes", key.spelling()));
        }
        const std::string_view typed =
            yaml::typed_after(key.text(), document_.from_line(key.line()));
        const std::string read = value.is_null() ? "" : value.text();
        if (read.empty() && !value.is_null() && typed.empty()) { // A tag on the next line.
            lose(secret, key.line(),
                 fmt::format("{} must stand on the line of its key, in quotes", secret.caption));
            return false;
        }
        if (const auto why = yaml::why_lost(typed, read)) {
            lose(secret, key.line(),
                 fmt::format("{} {}: put the text in quotes, or remove the line", key.spelling(),
                             *why));
            return false;
        }
        if (const auto why = yaml::why_changed(typed, read)) {
            key.warn(fmt::format("{} {}", key.spelling(), *why));
        }
        if (read.empty()) {
            draft_.left_empty[&secret] = fmt::format("{}: {}", key.place(), key.spelling());
        }
        return !value.is_null();
    }

    /// An indented line joins the value above it, which may be shown to all, as the name is.
    void check_holds_no_secret(const yaml::Value& item) const {
        const std::string_view line = document_.from_line(item.line());
        const bool is_meant = item.is_quoted() && secret_set_in(line.substr(0, line.find('\n')));
        if (const SecretSpec* secret = secret_set_in(item.text()); secret && !is_meant) {
            item.fail(fmt::format("{} seems to have become part of {}: start its line with `{}: `, "
                                  "or put this text in quotes on one line",
                                  secret->caption, item.name(), secret->key));
        }
    }

    void skip_unknown(const yaml::Value& key, const yaml::Value& value) {
        if (const SecretSpec* secret = secret_resembling(key.text())) {
            lose(*secret, key.line(), misplaced(*secret));
            return;
        }
        // Text with no value after it may be a piece of a secret.
        key.warn(fmt::format("unknown key{}; the nearest known key is `{}`",
                             value.is_null() ? "" : ' ' + key.spelling(), nearest_key(key.text())));
        find_secrets_in(value);
    }

    void find_secrets_in(const yaml::Value& ignored) {
        if (ignored.is_list()) {
            for (const yaml::Value& item : ignored.items(yaml::Limits().items)) {
                find_secrets_in(item);
            }
        } else if (ignored.is_mapping()) {
            for (const auto& [key, value] : ignored.entries()) {
                if (const SecretSpec* secret = secret_resembling(key.text())) {
                    lose(*secret, key.line(), misplaced(*secret));
                } else {
                    find_secrets_in(value);
                }
            }
        } else if (const auto* secret =
                       ignored.is_null() ? nullptr : secret_set_in(ignored.text())) {
            lose(*secret, ignored.line(), misplaced(*secret));
        }
    }

    void find_secrets_in_unread_lines() {
        const auto first = document_.unread_line();
        if (!first) {
            return;
        }
        std::istringstream lines{std::string(document_.from_line(*first))};
        std::uint32_t number = *first;
        for (std::string line; std::getline(lines, line); ++number) {
            if (const SecretSpec* secret = secret_set_in(line.substr(0, line.find('#')))) {
                lose(*secret, number,
                     fmt::format("{} is in a second document, which is ignored: move it up to the "
                                 "other settings",
                                 secret->caption));
                return;
            }
        }
    }

    void lose(const SecretSpec& secret, std::uint32_t line, std::string_view cause) {
        draft_.lost.push_back(
            {&secret, fmt::format("{}:{}: {}", printable(file_.string()), line, cause)});
    }

    ConfigDraft& draft_;
    std::filesystem::path file_;
    yaml::Document document_;
    std::set<std::string_view> subjects_;
};

} // namespace

void apply_config_file(ConfigDraft& draft, const std::filesystem::path& file) {
    ConfigFile(draft, file, text_of(read_file(file, max_config_bytes))).apply();
}

} // namespace raywire
