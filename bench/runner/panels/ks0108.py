"""Two KS0108 chips side by side, each selected by a high level."""

from dataclasses import dataclass, field

from emulator.probe import Traffic

from .panel import Panel

RS, CHIP_SELECTS, READ = 1, (2, 4), 8
SET_COLUMN, SET_PAGE = 0x40, 0xB8
COLUMNS, PAGES = 64, 8


@dataclass
class Chip:
    memory: bytearray = field(default_factory=lambda: bytearray(PAGES * COLUMNS))
    page: int = 0
    column: int = 0
    # A read returns the byte that the read before it fetched.
    latch: int = 0


@dataclass(eq=False)
class Ks0108(Panel):
    width: int = 2 * COLUMNS
    height: int = 8 * PAGES
    # A write sets eight pixels, so the glass is compared and not the pixels that were touched.
    starts_black: bool = True
    chips: tuple[Chip, Chip] = field(default_factory=lambda: (Chip(), Chip()), repr=False)

    def decode(self, traffic: Traffic) -> None:
        for byte, levels in zip(traffic.low, traffic.levels, strict=True):
            for chip in self._selected(levels):
                self._strobe(chip, byte, levels)

    def answer_read(self, traffic: Traffic, levels: int) -> int:
        """The status is always "ready"."""
        self.decode(traffic)
        return sum(chip.latch for chip in self._selected(levels)) if levels & RS else 0

    def draw(self, traffic: Traffic) -> bytes:
        super().draw(traffic)
        return b"".join(
            bytes((byte >> y % 8 & 1, 0, 0, 0))
            for y in range(self.height)
            for chip in self.chips
            for byte in chip.memory[y // 8 * COLUMNS :][:COLUMNS]
        )

    def fewest_words(self, picture: bytes) -> int:
        """One write for each byte with a pixel that is on, as a driver with a buffer could do."""
        lit = (at for at in range(len(picture) // 4) if picture[4 * at])
        return len({(at % self.width, at // self.width // 8) for at in lit})

    def _selected(self, levels: int) -> list[Chip]:
        return [chip for chip, line in zip(self.chips, CHIP_SELECTS, strict=True) if levels & line]

    def _strobe(self, chip: Chip, byte: int, levels: int) -> None:
        if levels & RS:
            address = chip.page * COLUMNS + chip.column
            if levels & READ:
                chip.latch = chip.memory[address]
            else:
                chip.memory[address] = byte
            chip.column = (chip.column + 1) % COLUMNS
        elif levels & READ:
            pass
        elif byte & 0xC0 == SET_COLUMN:
            chip.column = byte % COLUMNS
        elif byte & 0xF8 == SET_PAGE:
            chip.page = byte % PAGES
        else:
            self.unexpected(f"{byte:#04x}")
