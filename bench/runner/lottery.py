"""The twelve kinds of workload with random sizes, fonts and pictures, which nobody has tuned on.

The drawings range from small to the whole of the 128 x 128 pixels that every wiring has.
"""

import random
from collections.abc import Iterator
from dataclasses import replace

from . import pictures
from .matrix import MONO_FONTS, U8G2_FONTS, Drawing, Fonts, picture_of, pixel_list, text
from .workloads import Area, Workload

SIDE = 128
COLOURED = (pictures.noise, pictures.photo, pictures.artwork)
WORDS = "Oil 12.6 V Pump ready Flow 340 l/min Heater off Menu Back OK Wait... 07:45 Valve #3 70%"


def _area(pick: random.Random, least: int = 16) -> Area:
    """Its width is a multiple of eight, for the icons."""
    width, height = pick.randrange(least, SIDE + 1, 8), pick.randint(least, SIDE)
    return pick.randint(0, SIDE - width), pick.randint(0, SIDE - height), width, height


def _text(pick: random.Random, kind: str, drawing: int, fonts: Fonts) -> Workload:
    font = pick.choice([*fonts])
    width, height = fonts[font]
    columns = SIDE // (width + 1) - 1
    lines = (
        " ".join(pick.choices(WORDS.split(), k=columns))[:columns]
        for _ in range(pick.randint(1, SIDE // height))
    )
    return text(kind, drawing, [*fonts], font, "\n".join(lines))


def _one_of_each(pick: random.Random) -> Iterator[Workload]:
    def size(area: Area) -> str:
        return f"{area[2]}x{area[3]}"

    area = _area(pick)
    yield Workload(f"fill/{size(area)}", Drawing.FILL, area, pick.randrange(1, 1 << 16))
    yield picture_of("image", Drawing.IMAGE, _area(pick), pick.choice(COLOURED))

    _, _, width, height = _area(pick)
    area = (-pick.randint(1, width - 8), -pick.randint(1, height - 8), width, height)
    corner = pick.choice((Drawing.IMAGE, Drawing.CORNER_IMAGE))
    yield picture_of("cut-image", corner, area, pick.choice(COLOURED))

    icon = pick.choice((pictures.symbol, pictures.noise))
    yield picture_of("icon", Drawing.ICON, _area(pick), icon)
    yield _text(pick, "text-opaque", Drawing.OPAQUE_TEXT, MONO_FONTS)
    yield _text(pick, "text-transparent", Drawing.TEXT, MONO_FONTS)
    yield _text(pick, "u8g2-text", Drawing.U8G2, U8G2_FONTS)

    area, stroke = _area(pick), pick.randint(2, 12)
    yield Workload(f"line/{size(area)}-{stroke}", Drawing.LINE, area, stroke)
    diameter, sweep, stroke = pick.randint(32, 116), pick.randint(60, 350), pick.randint(2, 12)
    yield Workload(f"arc/{diameter}-{sweep}-{stroke}", Drawing.ARC, (6, 6, diameter, sweep), stroke)
    area, stroke = _area(pick, 32), pick.randint(1, 4)
    yield Workload(f"rounded/{size(area)}-{stroke}", Drawing.ROUNDED, area, stroke)

    dots = pick.choice((pictures.confetti, pictures.stars, pictures.graph))
    yield pixel_list("scattered", *_area(pick, 32)[2:], dots)
    if pick.random() < 0.7:
        yield picture_of("plotted", Drawing.PLOT, _area(pick), pick.choice(COLOURED))
    else:
        picture = pick.choice((pictures.sprite, pictures.columns))
        yield pixel_list("plotted", pick.randint(16, 64), pick.randint(16, 64), picture)


def draw_lots(seed: int) -> tuple[Workload, ...]:
    """Three workloads of each kind."""
    pick = random.Random(seed)
    kinds = zip(*([*_one_of_each(pick)] for _ in range(3)), strict=True)
    return tuple(
        replace(workload, name=f"{workload.name}#{seed}{letter}")
        for kind in kinds
        for letter, workload in zip("abc", kind, strict=True)
    )
