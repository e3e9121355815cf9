"""What is drawn, by whom, and what glcd is to achieve."""

from dataclasses import dataclass

# Left, top, width, height.
Area = tuple[int, int, int, int]

RUST = ("glcd", "mipidsi")


@dataclass(frozen=True)
class Workload:
    name: str
    number: int
    drivers: tuple[str, ...] = RUST
    area: Area = (0, 0, 0, 0)
    # The workload whose picture this one equals, if it is too large for the reference.
    looks_like: "Workload | None" = None


# firmware/src/suite.rs and c/loop.c
SUITE = (
    Workload("fill-black", 0, (*RUST, "c")),
    Workload("fill-colour", 1, (*RUST, "c")),
    Workload("image", 2),
    Workload("blit-raw", 3, ("glcd", "c")),
    Workload("text-opaque", 4),
    Workload("text-transparent", 5),
    Workload("lines", 6),
    Workload("circle", 7),
    Workload("disc", 8),
)

# The most that glcd may take, as a ratio to each of PEERS in the same run.
PEERS = (("mipidsi", "pins"), ("mipidsi", "port"), ("c", "port"))
RATIO_TARGETS = {
    "fill-black": (0.88, 0.88, 0.55),
    "fill-colour": (0.65, 1.00, 0.80),
    "image": (0.50, 0.75, None),
    "blit-raw": (None, None, 0.90),
    "text-opaque": (0.70, 0.90, None),
    "text-transparent": (0.35, 0.25, None),
    "lines": (0.30, 0.15, None),
    "circle": (0.70, 0.90, None),
    "disc": (0.65, 0.97, None),
}
MAX_DRIVER_BYTES = 64
MAX_STACK_BYTES = 256
MAX_FONT_INSTRUCTIONS_A_STROBE = 6
# "Flat" and "the same cost" allow this much for the work that a call does once.
SAME_COST = 1.02

# firmware/src/calls.rs
FILL_SOLID, FILL_CONTIGUOUS, DRAW_ITER, BLIT_RAW, FONT = range(5)
GLCD = ("glcd",)
WHOLE, CLIPPED = (10, 10, 64, 64), (-10, -10, 64, 64)

BARE_CALLS = (
    Workload("fill_solid", FILL_SOLID, RUST, WHOLE),
    Workload("fill_contiguous", FILL_CONTIGUOUS, RUST, WHOLE),
    Workload("fill_contiguous-clipped", FILL_CONTIGUOUS, RUST, CLIPPED),
    Workload("draw_iter", DRAW_ITER, RUST, WHOLE),
    Workload("blit_raw", BLIT_RAW, GLCD, WHOLE),
    Workload("blit_raw-clipped", BLIT_RAW, GLCD, CLIPPED),
)

SIZES = ((64, 64), (160, 120), (320, 240), (640, 480))
SCALING = {
    name: tuple(Workload(f"{name}-{w}x{h}", number, GLCD, (0, 0, w, h)) for w, h in SIZES)
    for name, number in (("fill", FILL_SOLID), ("colours", FILL_CONTIGUOUS), ("raw", BLIT_RAW))
}

VISIBLE_FILL = Workload("fill-visible", FILL_SOLID, GLCD, (0, 0, 100, 100))
HUGE_AREA = (100 - 10**9, 100 - 10**9, 10**9, 10**9)
HUGE_FILL = Workload("fill-huge", FILL_SOLID, GLCD, HUGE_AREA, looks_like=VISIBLE_FILL)
FONT_TEXT = Workload("font-opaque", FONT, GLCD)

CALLS = (
    *BARE_CALLS,
    *(workload for series in SCALING.values() for workload in series),
    VISIBLE_FILL,
    HUGE_FILL,
    FONT_TEXT,
)
