"""The TFT320240C256: three address bytes with RS low, then pixels along that row."""

from dataclasses import dataclass
from typing import ClassVar

from emulator.error import CheckError
from emulator.probe import Traffic

from .panel import DRAWN, Panel, runs, unpack

ADDRESS_BYTES = 3


@dataclass(eq=False)
class Tft320240c256(Panel):
    # CS is pulsed along with WR.
    STORES_A_STROBE: ClassVar[int] = 4

    def decode(self, traffic: Traffic) -> None:
        for high, run in runs(traffic):
            data = traffic.low[run]
            if high:
                self.put(self.x, self.y, unpack(data, 1))
                self.x += len(data)
            elif len(data) == ADDRESS_BYTES:
                self.x, self.y = int.from_bytes(data[:2]), data[2]
            else:
                raise CheckError(f"{data.hex(' ')} is not one address")

    def fewest_words(self, picture: bytes) -> int:
        """Each pixel once, and an address for each run of them in a row."""
        drawn = picture[3::4]
        rows = (drawn[at : at + self.width] for at in range(0, len(drawn), self.width))
        addresses = sum((b"\0" + row).count(b"\0" + DRAWN) for row in rows)
        return drawn.count(DRAWN) + ADDRESS_BYTES * addresses
