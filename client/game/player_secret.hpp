// The stored secret by which servers know a player again after a crash.
#pragma once

#include "common/net/crypto.hpp"
#include "platform/file_lock.hpp"

#include <memory>

namespace raywire {

/// There is one for each name, and more where several games use that name at once. Each is locked
/// while it is in use, so two games on one machine are two players.
class PlayerSecret {
public:
    /// Where nothing can be stored in `folder`, the secret lasts only as long as this object.
    PlayerSecret(const std::filesystem::path& folder, const std::string& name);

    const Key& key() const { return key_; }
    /// The player has left by choice. Until this is called, the next game to start with this name
    /// takes this secret before any other.
    void mark_finished();

private:
    bool try_to_take(const std::filesystem::path& slot);

    std::unique_ptr<FileLock> lock_;
    std::filesystem::path marker_;
    Key key_ = random_key();
};

} // namespace raywire
