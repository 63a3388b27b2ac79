"""Encodes pictures as PNG files."""

import io

import numpy as np
from PIL import Image  # type: ignore[import]

from .fields import Field, blur, with_alpha


def _bled(picture: Field) -> Field:
    """Spreads colours into the transparent pixels beside them, or filtering would show black."""
    seen = picture[..., 3] > 0.5 / 255
    weight = blur(seen.astype(float), 1.5)
    spread = np.stack([blur(picture[..., channel] * seen, 1.5) for channel in range(3)], axis=-1)
    near = np.where(weight[..., None] > 0.01, spread / weight.clip(0.01)[..., None], 0.25)
    return with_alpha(np.where(seen[..., None], picture[..., :3], near), picture[..., 3])


def png(picture: Field, levels: int = 64) -> bytes:
    """Grey, RGB or RGBA in 0..1. The fewer `levels` a channel has, the smaller the file."""
    if picture.ndim == 3 and picture.shape[2] == 4:
        picture = _bled(picture.clip(0, 1))
    stepped = np.round(picture.clip(0, 1) * (levels - 1)) / (levels - 1)
    encoded = io.BytesIO()
    Image.fromarray(np.round(stepped * 255).astype(np.uint8)).save(encoded, "PNG", optimize=True)
    return encoded.getvalue()
