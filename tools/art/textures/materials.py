"""What many textures are made of: laid stones, boards, leaves, rivets and weathering."""

from dataclasses import dataclass

import numpy as np
import numpy.typing as npt

from ..canvas import Canvas, Colour, as_colour
from ..fields import Field, blur, palette, ramp, saturate, shaded, smoothstep
from ..shapes import SAMPLES, SIDE, X, Y, corner_distance, hypot, repeat

GOLD = "e2ac45"
IRON = "3a3f4a"
OAK = "8a5a30 7a4c28 96653a 6e4424"
LEAVES = "1f4423 2f6128 4c8230 7aa63e"


@dataclass(frozen=True)
class Layout:
    """A division of the square into pieces. `x` and `y` are from the middle of each piece."""

    edge: Field
    piece: npt.NDArray[np.int64]
    x: Field
    y: Field

    def transposed(self) -> "Layout":
        return Layout(self.edge.T, self.piece.T, self.y.T, self.x.T)

    def each(self, canvas: Canvas) -> Field:
        """A random value in -1..1 for each piece."""
        return canvas.random.uniform(-1, 1, int(self.piece.max()) + 1)[self.piece]

    def colours(self, canvas: Canvas, codes: str) -> Field:
        choices = palette(codes)
        picks = canvas.random.permutation(int(self.piece.max()) + 1) % len(choices)
        return shaded(choices[picks[self.piece]], 1 + 0.06 * self.each(canvas))


def courses(canvas: Canvas, rows: int, columns: int, stagger: float = 0.5, uneven: float = 0,
            corner: float = 1) -> Layout:
    """Rows of blocks, each row shifted by `stagger` of a block."""
    tall, wide = SIDE / rows, SIDE / columns
    x = np.zeros(X.shape)
    half = np.zeros(X.shape)
    piece = np.zeros(X.shape, dtype=np.int64)
    for row in range(rows):
        joints = (np.arange(columns) + canvas.random.uniform(-uneven, uneven, columns)) * wide
        along = (X[0] - row * stagger * wide - joints[0]) % SIDE
        joints = np.append(joints - joints[0], SIDE)
        block = np.searchsorted(joints, along, side="right") - 1
        here = Y[:, 0] // tall == row
        x[here] = along - (joints[block] + joints[block + 1]) / 2
        half[here] = (joints[block + 1] - joints[block]) / 2
        piece[here] = row * columns + block
    y = repeat(Y, tall, tall / 2)
    across, down = abs(x) - half + corner, abs(y) - tall / 2 + corner
    edge = corner_distance(across, down) - corner
    return Layout(edge, piece, x, y)


def rubble(canvas: Canvas, rows: int, columns: int, scatter: float = 0.32) -> Layout:
    """Stones of any shape: the cells around the points of a shaken, staggered grid."""
    row, column = np.divmod(np.arange(rows * columns), columns)
    shake = canvas.random.uniform(-scatter, scatter, (2, rows * columns))
    centre_x = ((column + row % 2 / 2 + shake[0]) * SIDE / columns).astype(np.float32)
    centre_y = ((row + shake[1]) * SIDE / rows).astype(np.float32)
    x = repeat(X[:1, :, None] - centre_x, SIDE)
    y = repeat(Y[:, :1, None] - centre_y, SIDE)
    distances = hypot(x, y)
    piece = distances.argmin(axis=-1)
    first, second, third = np.moveaxis(np.sort(distances, axis=-1)[..., :3], -1, 0)
    # A soft minimum over the two nearest neighbours rounds the corners.
    edge = 1.2 * np.logaddexp((first - second) / 2.4, (first - third) / 2.4)
    return Layout(edge, piece, repeat(X - centre_x[piece], SIDE), repeat(Y - centre_y[piece], SIDE))


def lay_stones(canvas: Canvas, layout: Layout, colours: str, mortar: str, joint: float = 1,
               bevel: float = 2.5, rough: float = 1, shine: float = 0) -> None:
    """Covers the canvas with chipped, tilted stones whose faces are at height 0."""
    canvas.fill(canvas.mottled(mortar, 0.1, 2), -1.2 - 0.5 * bevel + 0.1 * canvas.noise(1))
    chips = saturate(canvas.noise(5, smoothness=2) - 1.1) * 1.6 + 0.28 * canvas.noise(6, None, 2)
    tilt = 0.045 * (layout.each(canvas) * layout.x + layout.each(canvas) * layout.y)
    strata = canvas.noise(16, 10, 2.2) + 3 * layout.each(canvas)
    flakes = 0.3 * blur(np.floor(strata * 1.3), 0.6) - 0.3 * 1.3 * (strata - 0.4)
    pits = -0.5 * saturate(canvas.noise(1.5, None, 2) - 1.9)
    face = tilt + flakes + pits + 0.36 * canvas.noise(12, None, 2.1)
    colour = canvas.mottled(layout.colours(canvas, colours), 0.025 + 0.03 * rough, 14)
    canvas.add(layout.edge + joint + rough * chips, colour, rough * face, bevel, shine)


def grain(canvas: Canvas, colour: Colour, upright: bool = True, shift: float | Field = 0) -> Field:
    """Wood of a colour. Boards with different `shift`s show different rings."""
    rings = np.sin(5 * canvas.noise(16, 110, 3) + (X * 2 * np.pi * 22 / SIDE) + 9 * shift)
    figure = 1 - 0.13 * saturate(rings) ** 3 + 0.055 * canvas.noise(1.5, 40)
    return shaded(as_colour(colour), figure if upright else figure.T)


def lay_boards(canvas: Canvas, count: int, colours: str, lengths: int = 0,
               shine: float = 0) -> Layout:
    """Covers the canvas with upright boards, each cut into `lengths` if that is not 0."""
    layout = courses(canvas, count, max(lengths, 1), 0.375, corner=0.3).transposed()
    edge = layout.edge if lengths else abs(layout.x) - SIDE / count / 2
    wood = grain(canvas, layout.colours(canvas, colours), shift=layout.each(canvas))
    canvas.fill("24160e", -2)
    canvas.add(edge + 0.55, wood, 0.09 * canvas.noise(2, 30), 1.2, shine)
    return layout


def rivets(canvas: Canvas, x: Field, y: Field, height: float, colour: str = "7d8594",
           radius: float = 1.7) -> None:
    """A round head wherever both `x` and `y` are 0."""
    canvas.add(hypot(x, y) - radius, colour, height + radius, radius, shine=0.9)


def scatter_leaves(canvas: Canvas, where: Field, count: int, size: float,
                   colours: str = LEAVES) -> None:
    """Heaps leaves at random places, as likely as `where`. The later, the higher and lighter."""
    odds = where.ravel().astype(float)
    places = canvas.random.choice(odds.size, count, p=odds / odds.sum())
    reach = np.arange(-int(2 * size) - 1, int(2 * size) + 2)
    y, x = np.meshgrid(reach / 2, reach / 2, indexing="ij")
    ground = np.maximum(canvas.height, 0)
    for order, place in enumerate(places):
        age = order / count
        turn = canvas.random.normal(np.pi / 2, 1)
        along, across = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
        rows, columns = np.nonzero(abs(across) < 0.55 * size * (1 - (along / size) ** 2))
        spot = (place // SAMPLES + reach[rows]) % SAMPLES, (place + reach[columns]) % SAMPLES
        canvas.colour[spot] = ramp(np.array(age + canvas.random.normal(0, 0.15)), colours)
        canvas.height[spot] = ground[spot] + 1 + 3 * age - 0.4 * abs(across[rows, columns])
        canvas.cover[spot] = 1
        canvas.glow[spot] = 0


def grow_moss(canvas: Canvas, amount: float | Field) -> None:
    """Moss takes the joints first, and more of the rest as `amount` rises toward 1."""
    hollows = saturate(-blur(canvas.height, 2) * 0.5)
    moss = smoothstep(1.5, 2, 0.6 * canvas.noise(26) + 0.22 * canvas.noise(2) + hollows
                      + 1.6 * amount)
    tufts = canvas.noise(2.5)
    canvas.stain(blur(moss, 5) * 0.45, "44582c")
    canvas.stain(moss, ramp(0.5 + 0.14 * tufts + 0.15 * canvas.noise(14), "2c4a1e 55802a 93ad40"))
    canvas.height = canvas.height + moss * (0.5 + 0.22 * tufts - 0.6 * canvas.height)


def weather(canvas: Canvas, amount: float = 1) -> None:
    """Streaks left by rain."""
    canvas.darken(0.11 * amount * saturate(canvas.noise(5, 60) * 0.6 + canvas.noise(40) * 0.4))
