#include "server/config/secrets.hpp"

#include "common/yaml/nearest_word.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// Lets through two slips in `password`.
constexpr double most_misspelt = 0.25;

std::string lower_case_letters(std::string_view text) {
    std::string letters;
    for (const char c : text.substr(0, 64)) {
        if (const char lower = static_cast<char>(c | ' '); lower >= 'a' && lower <= 'z') {
            letters += lower;
        }
    }
    return letters;
}

/// The last is the full-width colon that Chinese and Japanese keyboards type.
std::size_t find_separator(std::string_view text) {
    return std::min(text.find_first_of(":="), text.find("："));
}

const SecretSpec* secret_resembling_word(std::string_view word) {
    std::string letters = lower_case_letters(word);
    if (letters.ends_with("file")) {
        letters.resize(letters.size() - 4);
    }
    const auto has = [&](std::string_view part) { return letters.find(part) != std::string::npos; };
    const auto is_near = [&](std::string_view right) {
        return yaml::word_difference(letters, right) <= most_misspelt;
    };
    const bool is_password = is_near("password") || has("passw") || has("passphrase") ||
                             has("passcode") || has("pwd") || has("pswd") ||
                             letters.ends_with("pw") || letters.ends_with("pass");
    const bool is_admins = has("admin") || has("rcon");
    if (is_password && !is_admins) {
        return &secret_specs[0];
    }
    const bool is_secret = is_password || is_near("adminsecret") || is_near("secret") ||
                           (is_admins && (has("secret") || has("key") || has("token")));
    return is_secret ? &secret_specs[1] : nullptr;
}

} // namespace

const SecretSpec* secret_of_subject(std::string_view subject) {
    const auto found = std::ranges::find(secret_specs, subject, &SecretSpec::option);
    return found != secret_specs.end() ? &*found : nullptr;
}

const SecretSpec* secret_resembling(std::string_view name) {
    name = name.substr(0, find_separator(name));
    const SecretSpec* by_first_word = secret_resembling_word(name.substr(0, name.find(' ')));
    return by_first_word != nullptr ? by_first_word : secret_resembling_word(name);
}

const SecretSpec* secret_set_in(std::string_view text) {
    for (std::size_t end = 0; (end = find_separator(text)) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
        std::string_view before = text.substr(0, end);
        before = before.substr(0, before.find_last_not_of(" \t") + 1);
        if (const auto* secret =
                secret_resembling_word(before.substr(before.find_last_of(" \t\n,") + 1))) {
            return secret;
        }
    }
    return nullptr;
}

} // namespace raywire
