// Keeps system libraries from writing to the terminal for a moment.
#pragma once

namespace raywire {

/// While one exists, whatever the process writes to standard error is thrown away.
class MutedStderr {
public:
    MutedStderr();
    ~MutedStderr();
    MutedStderr(const MutedStderr&) = delete;
    MutedStderr& operator=(const MutedStderr&) = delete;
    MutedStderr(MutedStderr&&) = delete;
    MutedStderr& operator=(MutedStderr&&) = delete;

private:
    int original_;
};

} // namespace raywire
