"""The SSD1332, upright and in RGB565. Opcodes and their parameters are sent with RS low."""

from dataclasses import dataclass

from emulator.error import CheckError
from emulator.probe import Traffic

from .panel import Panel, runs, unpack

COLUMNS, ROWS, LINE, RECTANGLE, CLEAR, FILL_MODE, NOP = 0x15, 0x75, 0x21, 0x22, 0x25, 0x26, 0xE3
PARAMETERS = {
    **{COLUMNS: 2, ROWS: 2, LINE: 7, RECTANGLE: 10, CLEAR: 4, FILL_MODE: 1, 0xB8: 32},
    **dict.fromkeys(bytes.fromhex("81 82 83 87 A0 A1 A2 A8 AD B0 B1 B3 BB BC BD BE"), 1),
}


@dataclass(eq=False)
class Ssd1332(Panel):
    fills: bool = False

    def decode(self, traffic: Traffic) -> None:
        for high, run in runs(traffic):
            data = traffic.low[run]
            if high:
                self.stream(unpack(data, 2))
                continue
            while data:
                end = 1 + PARAMETERS.get(data[0], 0)
                if len(data) < end:
                    raise CheckError(f"{data.hex(' ')} lacks parameters")
                self._command(data[0], data[1:end])
                data = data[end:]

    def _command(self, opcode: int, parameters: bytes) -> None:
        corners, outline, inside = parameters[:4], parameters[4:7], parameters[7:]
        if opcode == COLUMNS:
            self.columns, self.x = list(parameters), parameters[0]
        elif opcode == ROWS:
            self.rows, self.y = list(parameters), parameters[0]
        elif opcode == FILL_MODE:
            self.fills = bool(parameters[0] & 1)
        elif opcode == CLEAR:
            self._fill(corners, bytes(3))
        elif opcode == RECTANGLE and self.fills and outline == inside:
            self._fill(corners, inside)
        elif opcode == LINE and (corners[0] == corners[2] or corners[1] == corners[3]):
            self._fill(corners, outline)
        elif opcode != NOP:
            self.unexpected(f"{opcode:02X} {parameters.hex(' ')}")

    def _fill(self, corners: bytes, color: bytes) -> None:
        """The accelerator takes each channel on a scale of six bits."""
        left, top, right, bottom = corners
        pixel = (color[0] >> 1 << 11 | color[1] << 5 | color[2] >> 1).to_bytes(2)
        row = unpack(pixel * (right + 1 - left), 2)
        for y in range(top, bottom + 1):
            self.put(left, y, row)
