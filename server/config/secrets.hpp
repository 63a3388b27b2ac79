// The server's two secrets, and how to recognise an attempt to set one that has gone wrong.
#pragma once

#include "server/host/settings.hpp"

#include <array>
#include <string>
#include <string_view>

namespace raywire {

struct SecretSpec {
    std::string_view option; ///< Its `subject_of`.
    std::string_view key;
    const char* variable;
    std::string_view caption;
    std::string_view when_unset;
    std::string ServerSettings::*member;
};

inline constexpr std::array<SecretSpec, 2> secret_specs = {{
    {"password", "password", "RAYWIRE_PASSWORD", "the password", "anyone can join",
     &ServerSettings::password},
    {"admin-secret", "admin_secret", "RAYWIRE_ADMIN_SECRET", "the admin secret",
     "remote administration is off", &ServerSettings::admin_secret},
}};

/// The secret that options of this subject set, or null.
const SecretSpec* secret_of_subject(std::string_view subject);

/// The secret that a name such as `Pasword`, `sv_password` or `password=sesame` was probably meant
/// to set, or null.
const SecretSpec* secret_resembling(std::string_view name);

/// The secret that `text` seems to set, with such a name before a colon or an equals sign, or null.
const SecretSpec* secret_set_in(std::string_view text);

} // namespace raywire
