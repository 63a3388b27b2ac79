#include "client/audio/muted_stderr.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace raywire {

MutedStderr::MutedStderr() : original_(fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {
    const int nowhere = original_ >= 0 ? open("/dev/null", O_WRONLY | O_CLOEXEC) : -1;
    if (nowhere >= 0) {
        dup2(nowhere, STDERR_FILENO);
        close(nowhere);
    }
}

MutedStderr::~MutedStderr() {
    if (original_ >= 0) {
        dup2(original_, STDERR_FILENO);
        close(original_);
    }
}

} // namespace raywire
