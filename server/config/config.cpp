#include "server/config/config.hpp"

#include "common/text/printable.hpp"
#include "platform/folders.hpp"
#include "platform/process.hpp"
#include "platform/program.hpp"
#include "server/config/config_file.hpp"

#include <fmt/core.h>

#include <set>
#include <sstream>

namespace raywire {
namespace {

/// `source` is the flag or the variable.
void set_from_text(ConfigDraft& draft, const ServerOption& option, const std::string& source,
                   const std::string& text) {
    ServerConfig& config = draft.reading.config;
    const SecretSpec* secret = secret_of_subject(subject_of(option));
    const std::string name =
        secret != nullptr ? fmt::format("{} from {}", secret->caption, source) : source;
    const auto doubt = [&](std::string_view phrase) {
        draft.reading.warnings.push_back(fmt::format("{} {}", name, phrase));
    };
    const ServerSettings before = config.settings;
    option.set(config, {.text = text, .doubt = doubt});
    if (secret == nullptr) {
        return;
    }
    const std::string& old_secret = before.*secret->member;
    if (text.empty()) {
        draft.left_empty[secret] = source;
    } else if (!old_secret.empty() && old_secret != config.settings.*secret->member) {
        doubt("replaces another: flags win over the environment, and that over the file");
    }
}

void apply_environment(ConfigDraft& draft) {
    constexpr std::string_view prefix = "RAYWIRE_";
    for (const std::string& name : environment_names()) {
        const bool is_ours = std::ranges::equal(
            std::string_view(name).substr(0, prefix.size()), prefix,
            [](char typed, char right) { return (typed | ' ') == (right | ' '); });
        const SecretSpec* secret =
            is_ours ? secret_resembling(name.substr(prefix.size())) : nullptr;
        if (secret == nullptr || environment_variable(secret->variable)) {
            continue;
        }
        if (name == secret->variable) {
            draft.left_empty[secret] = name;
        } else if (environment_variable(name.c_str())) {
            draft.lost.push_back(
                {secret, fmt::format("the variable `{}` is not read: {} goes in {}",
                                     printable(name), secret->caption, secret->variable)});
        }
    }
    for (const SecretSpec& secret : secret_specs) {
        if (const auto text = environment_variable(secret.variable)) {
            set_from_text(draft, *option_named(secret.option), secret.variable, *text);
        }
    }
}

/// After `--name $EMPTY` or a lost quote, the next flag becomes the value.
void check_holds_no_flag(const ServerOption& option, const std::string& text) {
    const bool holds_secret = std::ranges::any_of(secret_specs, [&](const SecretSpec& secret) {
        return text.find(fmt::format("--{}", secret.option)) != std::string::npos;
    });
    const std::string first_word = text.substr(0, text.find('='));
    const bool is_flag = first_word == "--check" || first_word == "--config" ||
                         std::ranges::count(server_options(), first_word, &ServerOption::flag) > 0;
    if (holds_secret || is_flag) {
        throw UsageError(fmt::format(
            "{} has taken the next flag for its value: look for a missing value or quote",
            option.flag()));
    }
}

void set_from_flag(ConfigDraft& draft, const ServerOption& option, const std::string& text) {
    check_holds_no_flag(option, text);
    const std::string flag = option.flag();
    try {
        if (option.clear == nullptr) {
            set_from_text(draft, option, flag, text);
            return;
        }
        option.clear(draft.reading.config);
        std::istringstream items(text);
        for (std::string item; std::getline(items, item, ',');) {
            set_from_text(draft, option, flag, item);
        }
    } catch (const BadValue& wanted) {
        throw UsageError(fmt::format("{} must be {}, not `{}`", flag, wanted.what(), text));
    }
}

void apply_flags(ConfigDraft& draft, const ConfigSources& sources) {
    std::set<std::string_view> subjects;
    for (const auto& [name, text] : sources.flags) {
        const ServerOption& option = *option_named(name);
        if (!subjects.insert(subject_of(option)).second) {
            throw UsageError(fmt::format("give --{} or --{}, not both", subject_of(option), name));
        }
        set_from_flag(draft, option, text);
    }
}

void account_for_secrets(ConfigDraft& draft) {
    const auto is_unset = [&draft](const SecretSpec* secret) {
        return (draft.reading.config.settings.*secret->member).empty();
    };
    for (const auto& [secret, sentence] : draft.lost) {
        if (is_unset(secret)) {
            throw std::runtime_error(sentence);
        }
        draft.reading.warnings.push_back(sentence);
    }
    for (const auto& [secret, source] : draft.left_empty) {
        if (is_unset(secret)) {
            draft.reading.warnings.push_back(
                fmt::format("{} is empty, so {}", source, secret->when_unset));
        }
    }
}

} // namespace

ConfigReading read_config(const ConfigSources& sources) {
    ConfigDraft draft{.reading = {.config = {.state_folder = state_folder()}}};
    if (!sources.file.empty()) {
        apply_config_file(draft, sources.file);
    }
    apply_environment(draft);
    apply_flags(draft, sources);
    account_for_secrets(draft);
    return std::move(draft.reading);
}

std::vector<std::string> secret_changes(const ServerSettings& before, const ConfigReading& after) {
    if (after.file_is_empty && !before.password.empty() && after.config.settings.password.empty()) {
        throw std::runtime_error("the config is empty, which would let anyone join: reload once "
                                 "it is saved, or write `password: \"\"` if you mean that");
    }
    std::vector<std::string> changes;
    for (const SecretSpec& secret : secret_specs) {
        if (const std::string& now = after.config.settings.*secret.member;
            now != before.*secret.member) {
            changes.push_back(now.empty() ? fmt::format("warning: {} is removed, so {}",
                                                        secret.caption, secret.when_unset)
                                          : fmt::format("{} has changed", secret.caption));
        }
    }
    return changes;
}

} // namespace raywire
