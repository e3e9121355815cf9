"""Which programs are compared on which workloads, and what glcd is to achieve."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .build import Binary
from .matrix import MATRIX
from .panels import Dcs, Ks0108, Ls020, Panel, Ssd1332, Tft320240c256
from .workloads import CALLS, NOTE, SCALING, TEXT, U8G2_FACES, Workload


@dataclass(frozen=True)
class Program:
    """A binary, the controller that decodes its traffic, and what draws its reference pictures."""

    label: str
    binary: Binary
    panel: Panel
    reference: Binary
    # The names of the workloads that it can draw, if not all.
    only: tuple[str, ...] = ()

    def draws(self, workload: Workload) -> bool:
        return not self.only or workload.name in self.only


@dataclass(frozen=True)
class Setup:
    name: str
    title: str
    workloads: tuple[Workload, ...]
    ours: Program
    peer: Program | None = None
    # The same workloads with no driver, for a set-up that is compared with its floor.
    floor: Binary | None = None
    # The highest ratio of instructions to the peer's: for each workload by name, and for the mean.
    targets: Mapping[str, float] = field(default_factory=dict)
    mean_target: float | None = None
    # The highest ratio of flash to the peer's, by build.
    flash_targets: Mapping[str, float] = field(default_factory=dict)
    # The builds of a run that names none. Only "m3" is held to the targets for instructions.
    builds: tuple[str, ...] = ("m3",)

    @property
    def is_matrix(self) -> bool:
        """Whether it draws the twelve kinds of workload."""
        return [load.kind for load in self.workloads] == [load.kind for load in MATRIX]

    def drawing(self, others: tuple[Workload, ...]) -> "Setup":
        """The same comparison and targets on `others`, if this is a set-up of the matrix."""
        if not self.is_matrix:
            return self
        targets = {load.name: 1.0 for load in others if self.targets}
        return replace(self, workloads=others, targets=targets)


def _glcd(name: str, *features: str) -> Binary:
    return Binary("bench-glcd", name, features)


def _peer(name: str, *features: str) -> Binary:
    return Binary("bench-peers", name, features)


SUB_IMAGES = "bench-shared/sub-images"
RGB565 = _peer("reference")
SSD1963_16 = Dcs(640, 480, pixel_bytes=2, wide=True)
ILI9341_16 = Dcs(240, 320, pixel_bytes=2, wide=True)
LS020, ILI9341_SPI = Ls020(132, 176), Dcs(132, 176, pixel_bytes=2)
# A frame buffer sends only what changed, so a pixel that was not sent counts as black.
LS020_BUFFERED = Ls020(128, 128, starts_black=True)
ILI9341_BUFFERED = Dcs(128, 128, starts_black=True, pixel_bytes=2)


def _matrix(
    name: str, title: str, ours: Binary, panels: tuple[Panel, Panel], mean: float | None = None
) -> Setup:
    """A set-up against the mipidsi program of the same name as glcd's."""
    shared = (feature for feature in ours.features if feature == SUB_IMAGES)
    peer = Program("mipidsi", _peer(f"mipidsi-{ours.name}", *shared), panels[1], RGB565)
    targets = {workload.name: 1.0 for workload in MATRIX} if mean else {}
    program = Program("glcd", ours, panels[0], RGB565)
    return Setup(name, title, MATRIX, program, peer, targets=targets, mean_target=mean)


def _floor(name: str, title: str, ours: Binary, panel: Panel, *depth: str) -> Setup:
    program = Program("glcd", ours, panel, _peer("reference", *depth))
    return Setup(name, title, MATRIX, program, floor=_peer("reference", "discard", *depth))


def _text(wiring: str, panel: Panel, *features: str) -> tuple[Setup, Setup]:
    """Both renderers must give the picture that u8g2-fonts draws a pixel at a time.

    The second set-up replays glcd-font's calls from RAM, which leaves the driver's share.
    """
    reference = Binary("bench-text", "text", ("u8g2", "reference"))
    shared = tuple(load.name for load in TEXT if load.number < len(U8G2_FACES))
    ours = Program("glcd-font", Binary("bench-text", "text", features), panel, reference)
    theirs = Binary("bench-text", "text", ("u8g2", *features))
    peer = Program("u8g2-fonts", theirs, panel, reference, shared)
    title = f"Two text renderers on glcd, {wiring}"
    recorded = Binary("bench-text", "text", (*features, "replay"))
    replay = Program("replay", recorded, panel, reference)
    return (
        Setup(f"text-{wiring}", title, TEXT, ours, peer, targets=dict.fromkeys(shared, 0.5)),
        Setup(f"replay-{wiring}", f"The driver's share of text, {wiring}", TEXT, replay, peer),
    )


PARALLEL, SERIAL = (SSD1963_16, ILI9341_16), (LS020, ILI9341_SPI)
BUFFERED = (LS020_BUFFERED, ILI9341_BUFFERED)
ERASED = _glcd("erased", "ssd1963", "changes-only")
KS0108, KS0108_BUFFERED = _glcd("ks0108", "ks0108"), _glcd("ks0108", "ks0108", "buffered")
TFT = _glcd("tft320240c256", "tft320240c256")
SPRITES = "in a program that also draws sub-images"

COMMON = (
    _matrix("port", "SSD1963 on a 16-bit port", _glcd("port", "ssd1963"), PARALLEL, 0.5),
    _matrix("erased", "SSD1963 on 16 erased pins, changes_only()", ERASED, PARALLEL, 0.6),
    _matrix("spi", "LS020 on SPI", _glcd("spi", "ls020"), SERIAL, 0.6),
    _matrix("buffer", "LS020 behind a FrameBuffer", _glcd("buffer", "ls020"), BUFFERED, 0.6),
    _matrix("erased-plain", "SSD1963 on 16 erased pins", _glcd("erased", "ssd1963"), PARALLEL),
    _matrix("port-sprites", f"port, {SPRITES}", _glcd("port", "ssd1963", SUB_IMAGES), PARALLEL),
    _matrix("spi-sprites", f"spi, {SPRITES}", _glcd("spi", "ls020", SUB_IMAGES), SERIAL),
    Setup(
        "bands",
        "LS020 behind Bands of 4 KB, against a whole FrameBuffer",
        MATRIX,
        Program("Bands", _glcd("bands", "ls020"), LS020_BUFFERED, RGB565),
        Program("FrameBuffer", _glcd("buffer", "ls020", "whole-frame"), LS020_BUFFERED, RGB565),
    ),
    Setup(
        "bands-skipping",
        "Bands with draw_visible and draw_top_down, against a whole FrameBuffer",
        MATRIX,
        Program("Bands", _glcd("bands", "ls020", "skipping"), LS020_BUFFERED, RGB565),
        Program("FrameBuffer", _glcd("buffer", "ls020", "whole-frame"), LS020_BUFFERED, RGB565),
    ),
    _floor("tft320240c256", "TFT320240C256 on a port", TFT, Tft320240c256(320, 240), "bits-8"),
    _floor("ssd1332", "SSD1332 on a port", _glcd("ssd1332", "ssd1332"), Ssd1332(96, 64)),
    _floor("ks0108", "KS0108 without a buffer", KS0108, Ks0108(), "bits-1"),
    _floor("ks0108-buffered", "KS0108 with a buffer", KS0108_BUFFERED, Ks0108(), "bits-1"),
    *_text("port", SSD1963_16, "port"),
    *_text("erased", SSD1963_16, "erased"),
    *_text("spi", LS020),
)

# The wiring of application note CAN-094. The targets are for mipidsi on pins, mipidsi on a port,
# and the C loop.
NOTE_TARGETS = {
    "fill-black": (0.88, 0.88, 0.55),
    "fill-colour": (0.65, 1.00, 0.80),
    "image": (0.55, 0.75, None),
    "blit-raw": (None, None, 0.90),
    "text-opaque": (0.70, 0.90, None),
    "text-transparent": (0.35, 0.30, None),
    "lines": (0.30, 0.15, None),
    "circle": (0.70, 0.90, None),
    "disc": (0.65, 0.97, None),
}
SSD1963_8, ILI9486 = Dcs(640, 480, pixel_bytes=3), Dcs(640, 480, pixel_bytes=3, six_bits=True)
RGB888, CALLS_RGB888 = _peer("reference-note"), _glcd("note", "ssd1963", "calls", "reference")
MIPIDSI_CALLS = ("fill_solid", "fill_contiguous", "fill_contiguous-clipped", "draw_iter")


def _note_targets(column: int) -> dict[str, float]:
    return {name: target for name, row in NOTE_TARGETS.items() if (target := row[column])}


def _note(wiring: str, column: int, *features: str) -> tuple[Setup, ...]:
    def glcd(*more: str) -> Program:
        return Program("glcd", _glcd("note", "ssd1963", *features, *more), SSD1963_8, RGB888)

    title, targets = f"SSD1963 on 8 data lines, {wiring}", _note_targets(column)
    peer = Program("mipidsi", _peer("mipidsi-note", *features), ILI9486, RGB888, tuple(targets))
    calls, plain = replace(glcd("calls"), reference=CALLS_RGB888), replace(glcd(), label="plain")
    binary = _peer("mipidsi-note", *features, "calls")
    peer_calls = Program("mipidsi", binary, ILI9486, CALLS_RGB888, MIPIDSI_CALLS)
    main = Setup(f"note-{wiring}", title, NOTE, glcd(), peer, targets=targets)
    return (
        replace(main, flash_targets={"m3": 1.0, "small": 1.1}, builds=("m3", "m0", "small")),
        Setup(f"cs-{wiring}", f"{title}, with CS", NOTE, glcd("cs"), plain),
        Setup(f"spin-{wiring}", f"{title}, CS and Spin at 72 MHz", NOTE, glcd("cs", "spin"), plain),
        Setup(f"calls-{wiring}", f"{title}: bare calls", CALLS, calls, peer_calls),
        Setup(f"sizes-{wiring}", f"{title}: by size", SCALING, calls),
    )


NOTE_PORT = _note("port", 1, "port")
C_LOOP = Program("C", Binary("c", "loop"), SSD1963_8, RGB888, tuple(_note_targets(2)))
AGAINST_C = Setup(
    "note-c",
    "SSD1963 on 8 data lines, port, against the application note's C loop",
    tuple(filter(C_LOOP.draws, NOTE)),
    NOTE_PORT[0].ours,
    C_LOOP,
    targets=_note_targets(2),
)

SETUPS = {setup.name: setup for setup in (*COMMON, *_note("pins", 0), *NOTE_PORT, AGAINST_C)}
GROUPS = {
    "matrix": ("port", "erased", "spi", "buffer"),
    "floors": tuple(name for name, setup in SETUPS.items() if setup.floor),
    "text": ("text-port", "text-erased", "text-spi"),
    "replay": ("replay-port", "replay-erased", "replay-spi"),
    "note": ("note-pins", "note-port", "note-c", "calls-pins", "calls-port"),
}

MAX_DRIVER_BYTES = 64
MAX_STACK_BYTES = 512
# ASCII at 24 pixels and 4 bits.
MAX_FONT_FILE_BYTES = 12_000
MAX_FONT_INSTRUCTIONS_A_STROBE = 6
# "Flat" and "the same cost" allow this much for the work that a call does once.
SAME_COST = 1.02
