"""A linked program."""

from pathlib import Path

from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection
from unicorn import UC_ARCH_ARM, UC_MODE_THUMB, arm_const
from unicorn.unicorn_py3.unicorn import Uc

FLASH, RAM = 0x0800_0000, 0x2000_0000
UNUSED_RAM = b"\xcc"


class Image:
    """What a programmer would write to flash, and the names in it."""

    def __init__(self, path: Path) -> None:
        self.flash = bytearray()
        with path.open("rb") as file:
            elf = ELFFile(file)
            self.entry: int = elf["e_entry"]
            for segment in elf.iter_segments("PT_LOAD"):
                start, data = segment["p_paddr"] - FLASH, segment.data()
                if data and 0 <= start < RAM - FLASH:
                    self.flash = self.flash.ljust(start, b"\xff")
                    self.flash[start : start + len(data)] = data
            table = elf.get_section_by_name(".symtab")
            assert isinstance(table, SymbolTableSection), f"{path} is stripped"
            self.functions: list[str] = [
                symbol.name
                for symbol in table.iter_symbols()
                if symbol["st_info"]["type"] == "STT_FUNC"
            ]

    def on_cortex_m3(self, flash_size: int, ram_size: int) -> Uc:
        """An emulator that holds the program. Its RAM is not zero, as at power-up."""
        engine = Uc(UC_ARCH_ARM, UC_MODE_THUMB, arm_const.UC_CPU_ARM_CORTEX_M3)
        engine.mem_map(FLASH, flash_size)
        engine.mem_map(RAM, ram_size)
        engine.mem_write(FLASH, bytes(self.flash))
        engine.mem_write(RAM, UNUSED_RAM * ram_size)
        return engine
