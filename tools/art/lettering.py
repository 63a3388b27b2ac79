"""The few capital letters that the shop signs and the title need, drawn as strokes."""

from .fields import Field
from .shapes import path, union

#: Each letter is runs of points, and each point two digits: x in 0..4, then y in 0..6.
_STROKES = {
    "A": "06 01 10 30 41 46, 04 44",
    "B": "03 33 42 41 30 00 06 36 45 44 33",
    "C": "41 30 10 01 05 16 36 45",
    "D": "00 30 41 45 36 06 00",
    "E": "40 00 06 46, 03 33",
    "F": "40 00 06, 03 33",
    "I": "20 26, 10 30, 16 36",
    "K": "00 06, 40 13 03, 13 46",
    "O": "10 30 41 45 36 16 05 01 10",
    "R": "06 00 30 41 42 33 03, 23 46",
    "S": "41 30 10 01 02 13 33 44 45 36 16 05",
    "T": "00 40, 20 26",
    "W": "00 06 24 46 40",
    "X": "00 46, 40 06",
    "Y": "00 01 23 41 40, 23 26",
}


def lettering(text: str, middle: float, top: float, height: float, radius: float) -> Field:
    """The shape of `text`, centred on x = `middle`."""
    step = height / 6
    left = middle - (6.5 * len(text) - 2.5) * step / 2
    return union(*(path([(left + (6.5 * place + x) * step, top + y * step)
                         for x, y in (divmod(int(point), 10) for point in run.split())], radius)
                   for place, letter in enumerate(text) for run in _STROKES[letter].split(",")))
