"""The LS020, upright and in RGB565. A command is a register and a value, sent with RS high."""

from dataclasses import dataclass

from emulator.error import CheckError
from emulator.probe import Traffic

from .panel import Panel, runs, unpack

BANK, WINDOW_BANK = 0xEF, 0x90
CURSOR_X, CURSOR_Y, LEFT, RIGHT, TOP, BOTTOM = range(0x06, 0x0C)
# The direction, the fast axis and the pixel format that this decoder assumes.
ASSUMED = ((0x01, 0x00), (0x05, 0x00), (0xE8, 0x0F))


@dataclass(eq=False)
class Ls020(Panel):
    bank: int = 0

    def decode(self, traffic: Traffic) -> None:
        for high, run in runs(traffic):
            data = traffic.low[run]
            if not high:
                self.stream(unpack(data, 2))
                continue
            if len(data) % 2:
                raise CheckError(f"{data.hex(' ')} ends in half a command")
            for register, value in zip(data[::2], data[1::2], strict=True):
                self._command(register, value)

    def _command(self, register: int, value: int) -> None:
        if register == BANK:
            self.bank = value
        elif self.bank == WINDOW_BANK and CURSOR_X <= register <= BOTTOM:
            # Writing a window's start moves the cursor too.
            if register in (CURSOR_X, LEFT):
                self.x = value
            if register in (CURSOR_Y, TOP):
                self.y = value
            if register >= LEFT:
                (self.columns if register < TOP else self.rows)[register % 2] = value
        elif self.bank != WINDOW_BANK or (register, value) not in ASSUMED:
            self.unexpected(f"{register:02X}{value:02X} in bank {self.bank:02X}")
