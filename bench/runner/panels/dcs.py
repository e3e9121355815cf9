"""The MIPI DCS window commands, which the SSD1963, ILI9341 and ILI9486 share."""

import struct
from dataclasses import dataclass

from emulator.error import CheckError
from emulator.probe import Traffic

from .panel import Panel, runs, unpack

NOP, SET_COLUMNS, SET_PAGES, WRITE_MEMORY, WRITE_MEMORY_CONTINUE = 0x00, 0x2A, 0x2B, 0x2C, 0x3C
DRAWING = {NOP, SET_COLUMNS, SET_PAGES, WRITE_MEMORY, WRITE_MEMORY_CONTINUE}

# How embedded-graphics rounds a channel to `Rgb666`, in the top six bits of a byte.
SIX_BITS = bytes(round(value * 63 / 255) << 2 for value in range(256))


@dataclass(eq=False, kw_only=True)
class Dcs(Panel):
    pixel_bytes: int
    # Whether a pixel is one word of 16 bits.
    wide: bool = False
    # Whether the reference is to be rounded to six bits a channel.
    six_bits: bool = False
    opcode: int = NOP

    def decode(self, traffic: Traffic) -> None:
        for high, run in runs(traffic):
            data = traffic.low[run]
            if not high:
                self.opcode = data[-1]
                if WRITE_MEMORY in data:
                    self.x, self.y = self.columns[0], self.rows[0]
                if others := set(data) - DRAWING:
                    self.unexpected(f"{min(others):#04x}")
            elif self.opcode in (WRITE_MEMORY, WRITE_MEMORY_CONTINUE):
                if self.wide:
                    both = bytearray(2 * len(data))
                    both[::2], both[1::2] = traffic.high[run], data
                    data = bytes(both)
                self.stream(unpack(data, self.pixel_bytes))
            elif self.opcode == SET_COLUMNS:
                self.columns = _range(data)
            elif self.opcode == SET_PAGES:
                self.rows = _range(data)
            else:
                self.unexpected(f"{self.opcode:#04x} with parameters")

    def compare(self, drawn: bytes, expected: bytes) -> None:
        if self.six_bits:
            rounded = bytearray(expected.translate(SIX_BITS))
            rounded[3::4] = expected[3::4]
            expected = bytes(rounded)
        super().compare(drawn, expected)


def _range(parameters: bytes) -> list[int]:
    if len(parameters) == 4:
        first, last = struct.unpack(">HH", parameters)
        if first <= last:
            return [first, last]
    raise CheckError(f"{parameters.hex(' ')} is not a range of addresses")
