"""Arithmetic on pictures held as arrays: colours, blur and noise. Blur and noise wrap around."""

from typing import Any

import numpy as np
import numpy.typing as npt

#: Numbers by pixel or by point. numpy's stubs take some float arithmetic for integer, hence both.
Field = npt.NDArray[np.floating[Any] | np.signedinteger[Any]]
Random = np.random.Generator


def rgb(code: str) -> Field:
    """The colour written as six hexadecimal digits."""
    return np.array(list(bytes.fromhex(code)), dtype=float) / 255


def palette(codes: str) -> Field:
    """A row for each of the colours in `codes`, which spaces separate."""
    return np.stack([rgb(code) for code in codes.split()])


def ramp(value: Field, codes: str) -> Field:
    """Maps 0..1 onto evenly spaced colours."""
    stops = palette(codes)
    places = np.linspace(0, 1, len(stops))
    return np.stack([np.interp(value, places, channel) for channel in stops.T], axis=-1)


def saturate(value: Field) -> Field:
    return value.clip(0, 1)


def smoothstep(low: float, high: float, value: Field) -> Field:
    t = saturate((value - low) / (high - low))
    return t * t * (3 - 2 * t)


def blend(under: Field, over: Field, amount: Field) -> Field:
    """Mixes two colours, or pictures, by a grey picture."""
    return under + (over - under) * amount[..., None]


def shaded(colour: Field, brightness: Field) -> Field:
    """Multiplies a colour, or a picture, by a grey picture."""
    return colour * brightness[..., None]


def length(vectors: Field) -> Field:
    lengths: Field = np.sqrt(np.einsum("...i,...i", vectors, vectors))
    return lengths


def unit(vectors: Field) -> Field:
    return vectors / (length(vectors)[..., None] + 1e-12)


def _frequencies(shape: tuple[int, ...]) -> tuple[Field, Field]:
    return np.fft.rfftfreq(shape[1], 1.0)[None, :], np.fft.fftfreq(shape[0], 1.0)[:, None]


def blur(grey: Field, sigma: float) -> Field:
    across, down = _frequencies(grey.shape)
    kernel = np.exp(-2 * (np.pi * sigma) ** 2 * (across**2 + down**2))
    return np.fft.irfft2(np.fft.rfft2(grey) * kernel, grey.shape)


def noise(random: Random, shape: tuple[int, ...], wide: float, tall: float,
          smoothness: float = 1.5) -> Field:
    """Fractal noise of deviation 1, whose largest blots are `wide` by `tall` pixels."""
    across, down = _frequencies(shape)
    gain = (1 + (2 * across * wide) ** 2 + (2 * down * tall) ** 2) ** (-smoothness / 2)
    gain[0, 0] = 0
    field = np.fft.irfft2(np.fft.rfft2(random.standard_normal(shape)) * gain, shape)
    return field / float(field.std())


def halved(picture: Field) -> Field:
    """Averages each 2x2 block of pixels."""
    rows: Field = picture[::2] + picture[1::2]
    blocks: Field = rows[:, ::2] + rows[:, 1::2]
    return blocks / 4


def with_alpha(colour: Field, alpha: Field) -> Field:
    return np.concatenate([colour, alpha[..., None]], axis=-1)


def halved_rgba(picture: Field) -> Field:
    """Like `halved`, but the colours of transparent pixels count for nothing."""
    alpha = halved(picture[..., 3])
    colour = halved(picture[..., :3] * picture[..., 3:]) / (alpha[..., None] + 1e-9)
    return with_alpha(colour, alpha)


def over(top: Field, bottom: Field) -> Field:
    """Lays one RGBA picture on another."""
    showing = bottom[..., 3:] * (1 - top[..., 3:])
    alpha = top[..., 3:] + showing
    colour = (top[..., :3] * top[..., 3:] + bottom[..., :3] * showing) / (alpha + 1e-9)
    return with_alpha(colour, alpha[..., 0])


def cut_out(picture: Field) -> Field:
    """Makes every pixel of an RGBA picture either opaque or transparent."""
    return with_alpha(picture[..., :3], (picture[..., 3] >= 0.5).astype(float))


def sheet(rows: list[list[Field]]) -> Field:
    return np.vstack([np.hstack(row) for row in rows])
