// A configuration while its sources are being applied.
#pragma once

#include "server/config/config.hpp"
#include "server/config/secrets.hpp"

namespace raywire {

struct ConfigDraft {
    /// An attempt to set a secret that had no effect.
    struct LostSecret {
        const SecretSpec* secret;
        std::string sentence;
    };

    ConfigReading reading;
    /// Each is an error, unless another source sets that secret.
    std::vector<LostSecret> lost;
    /// Where a secret is set to nothing, as may be meant: "s.yaml:3: `password`".
    std::map<const SecretSpec*, std::string> left_empty;
};

} // namespace raywire
