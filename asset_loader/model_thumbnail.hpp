// A small picture of a model, drawn without a GPU.
#pragma once

#include "common/media/image.hpp"
#include "common/media/model.hpp"

namespace raywire {

/// Seen from the front and above, on a clear square that it fills. Each triangle has one colour of
/// `texture`.
Image thumbnail_of(const Model& model, const Image& texture, int side);

} // namespace raywire
