// What the two speakers play at one instant.
#pragma once

namespace raywire {

struct StereoSample {
    float left = 0;
    float right = 0;
};

} // namespace raywire
