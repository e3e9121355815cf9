"""What is drawn. The matrix has a file of its own."""

from dataclasses import dataclass

from . import pictures

# Left, top, width, height.
Area = tuple[int, int, int, int]


@dataclass(frozen=True)
class Workload:
    name: str
    # What the firmware is asked for: see `Request` in firmware/shared/src/harness.rs.
    number: int
    area: Area = (0, 0, 0, 0)
    variant: int = 0
    # Makes the data for the area.
    picture: pictures.Picture | None = None
    # The workload whose picture this one equals, if it is too large for the reference.
    looks_like: "Workload | None" = None

    @property
    def kind(self) -> str:
        """The matrix names its workloads KIND/VARIANT."""
        return self.name.partition("/")[0]


# firmware/shared/src/note.rs and c/loop.c
NOTE = (
    Workload("fill-black", 0),
    Workload("fill-colour", 1),
    Workload("image", 2, (10, 10, 64, 64), picture=pictures.noise),
    Workload("blit-raw", 3, (10, 10, 64, 64), picture=pictures.noise),
    Workload("text-opaque", 4),
    Workload("text-transparent", 5),
    Workload("lines", 6),
    Workload("circle", 7),
    Workload("disc", 8),
)

# firmware/text/src/main.rs. The number chooses a font, and the variant a background. u8g2-fonts can
# draw a background only in a monospaced face, and lacks the last three fonts.
U8G2_FACES = ("helvR08", "ncenR12", "helvB14", "logisoso24", "6x10", "spleen8x16", "10x20")
FONTS = (*U8G2_FACES, "smooth-24", "FONT_6X8", "FONT_12X16")
TEXT = (
    *(Workload(f"transparent/{font}", number) for number, font in enumerate(FONTS)),
    *(Workload(f"opaque/{font}", number, variant=1) for number, font in [*enumerate(FONTS)][4:]),
)

# firmware/shared/src/calls.rs
FILL_SOLID, FILL_CONTIGUOUS, DRAW_ITER, BLIT_RAW, FONT = range(5)
WHOLE, CLIPPED = (10, 10, 64, 64), (-10, -10, 64, 64)

BARE_CALLS = tuple(
    Workload(name, number, area, picture=pictures.noise)
    for name, number, area in (
        ("fill_solid", FILL_SOLID, WHOLE),
        ("fill_contiguous", FILL_CONTIGUOUS, WHOLE),
        ("fill_contiguous-clipped", FILL_CONTIGUOUS, CLIPPED),
        ("draw_iter", DRAW_ITER, WHOLE),
        ("blit_raw", BLIT_RAW, WHOLE),
        ("blit_raw-clipped", BLIT_RAW, CLIPPED),
    )
)
VISIBLE_FILL = Workload("fill-visible", FILL_SOLID, (0, 0, 100, 100))
HUGE_AREA = (100 - 10**9, 100 - 10**9, 10**9, 10**9)
HUGE_FILL = Workload("fill-huge", FILL_SOLID, HUGE_AREA, looks_like=VISIBLE_FILL)
FONT_TEXT = Workload("font-opaque", FONT)
CALLS = (*BARE_CALLS, VISIBLE_FILL, HUGE_FILL, FONT_TEXT)

SIZES = ((64, 64), (160, 120), (320, 240), (640, 480))
SCALING = tuple(
    Workload(f"{name}/{width}x{height}", number, (0, 0, width, height), picture=pictures.noise)
    for name, number in (("fill", FILL_SOLID), ("colours", FILL_CONTIGUOUS), ("raw", BLIT_RAW))
    for width, height in SIZES
)
