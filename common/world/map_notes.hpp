// Keeps the maps of version 1.0.0 loading where they used a top-level key that has since been given
// a meaning.
#pragma once

#include "common/yaml/document.hpp"

namespace raywire {

/// Warns of each such key that holds only a note, as in `secrets: 3` or `enemies: [guards, dogs]`,
/// and takes it out of `file`. What has a mapping in it is taken to be meant.
void ignore_notes(yaml::Fields& file);

} // namespace raywire
