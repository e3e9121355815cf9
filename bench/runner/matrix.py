"""Twelve kinds of workload, three of each, which fit into 128 x 128 pixels."""

from enum import IntEnum

from .pictures import Picture, artwork, confetti, graph, noise, photo, sprite, stars, symbol
from .workloads import Area, Workload

# firmware/shared/src/matrix.rs
Drawing = IntEnum(
    "Drawing",
    "FILL IMAGE CORNER_IMAGE ICON OPAQUE_TEXT TEXT U8G2 LINE ARC ROUNDED PIXEL_LIST PLOT",
    start=0,
)
# Fonts in the firmware's order, each with about the size of a character.
Fonts = dict[str, tuple[int, int]]
MONO_FONTS: Fonts = {
    "10x20": (10, 20),
    "9x18-bold": (9, 18),
    "8x13": (8, 13),
    "9x15": (9, 15),
    "7x14-bold": (7, 14),
    "6x10": (6, 10),
}
U8G2_FONTS: Fonts = {
    "helvB14": (10, 20),
    "ncenR10": (7, 16),
    "logisoso16": (10, 24),
    "helvR08": (5, 12),
    "profont17": (9, 17),
    "fub25": (19, 36),
}
PANGRAM = "Pack my box\nwith five\ndozen liquor\njugs! 21.5%"


def picture_of(kind: str, drawing: int, area: Area, picture: Picture) -> Workload:
    name = f"{kind}/{picture.__name__}-{area[2]}x{area[3]}"
    return Workload(name, int(drawing), area, picture=picture)


def pixel_list(kind: str, width: int, height: int, picture: Picture) -> Workload:
    count = len(picture(width, height)) // 4
    area = (0, 0, width, height)
    return Workload(f"{kind}/{picture.__name__}-{count}", Drawing.PIXEL_LIST, area, count, picture)


def text(kind: str, drawing: int, fonts: list[str], font: str, lines: str) -> Workload:
    """The text takes the picture's place, and its length the width's."""
    area = (2, 2, len(lines), 0)
    return Workload(f"{kind}/{font}", drawing, area, fonts.index(font), lambda *_: lines.encode())


def _texts(kind: str, drawing: int, fonts: list[str]) -> list[Workload]:
    return [text(kind, drawing, fonts, font, PANGRAM) for font in fonts[:3]]


MATRIX = (
    # The variant is the colour.
    Workload("fill/100x100", Drawing.FILL, (10, 10, 100, 100), 0xFD21),
    Workload("fill/40x24-white", Drawing.FILL, (5, 20, 40, 24), 0xFFFF),
    Workload("fill/6x120", Drawing.FILL, (61, 4, 6, 120), 0x07E1),
    picture_of("image", Drawing.IMAGE, (10, 10, 64, 64), noise),
    picture_of("image", Drawing.IMAGE, (4, 20, 120, 80), photo),
    picture_of("image", Drawing.IMAGE, (33, 7, 24, 24), artwork),
    # Over the top left corner, and over the bottom right.
    picture_of("cut-image", Drawing.IMAGE, (-16, -12, 64, 64), noise),
    picture_of("cut-image", Drawing.CORNER_IMAGE, (-70, -50, 100, 80), photo),
    picture_of("cut-image", Drawing.IMAGE, (-4, -20, 48, 48), artwork),
    picture_of("icon", Drawing.ICON, (10, 10, 32, 32), symbol),
    picture_of("icon", Drawing.ICON, (3, 17, 96, 48), symbol),
    picture_of("icon", Drawing.ICON, (20, 8, 48, 48), noise),
    *_texts("text-opaque", Drawing.OPAQUE_TEXT, [*MONO_FONTS]),
    *_texts("text-transparent", Drawing.TEXT, [*MONO_FONTS]),
    *_texts("u8g2-text", Drawing.U8G2, [*U8G2_FONTS]),
    # The variant is the stroke's width.
    Workload("line/shallow-5", Drawing.LINE, (8, 10, 110, 50), 5),
    Workload("line/steep-3", Drawing.LINE, (20, 5, 30, 115), 3),
    Workload("line/diagonal-9", Drawing.LINE, (12, 12, 100, 96), 9),
    # The area's width is the diameter, and its height the sweep in degrees.
    Workload("arc/100-wide-8", Drawing.ARC, (12, 12, 100, 270), 8),
    Workload("arc/48-wide-5", Drawing.ARC, (8, 8, 48, 120), 5),
    Workload("arc/120-wide-3", Drawing.ARC, (4, 4, 120, 200), 3),
    # The corners' radius is four times the stroke's width.
    Workload("rounded/100x60", Drawing.ROUNDED, (10, 10, 100, 60), 3),
    Workload("rounded/48x24", Drawing.ROUNDED, (21, 30, 48, 24), 1),
    Workload("rounded/116x110", Drawing.ROUNDED, (6, 6, 116, 110), 5),
    pixel_list("scattered", 128, 128, confetti),
    pixel_list("scattered", 100, 80, stars),
    pixel_list("scattered", 128, 60, graph),
    picture_of("plotted", Drawing.PLOT, (10, 10, 64, 64), noise),
    picture_of("plotted", Drawing.PLOT, (6, 12, 110, 30), photo),
    pixel_list("plotted", 48, 56, sprite),
)
