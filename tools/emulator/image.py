"""A linked program."""

from pathlib import Path

from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection

FLASH, RAM = 0x0800_0000, 0x2000_0000


class Image:
    """The contents of flash, from an ELF file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        flash = bytearray()
        with path.open("rb") as file:
            elf = ELFFile(file)
            self.entry: int = elf["e_entry"]
            for segment in elf.iter_segments("PT_LOAD"):
                start, data = segment["p_paddr"] - FLASH, segment.data()
                if data and 0 <= start < RAM - FLASH:
                    flash = flash.ljust(start, b"\xff")
                    flash[start : start + len(data)] = data
        self.flash = bytes(flash)

    def functions(self) -> list[str]:
        """The names of the program's functions."""
        with self.path.open("rb") as file:
            table = ELFFile(file).get_section_by_name(".symtab")
            assert isinstance(table, SymbolTableSection), f"{self.path} is stripped"
            symbols = table.iter_symbols()
            return [symbol.name for symbol in symbols if symbol["st_info"]["type"] == "STT_FUNC"]
