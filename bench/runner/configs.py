"""The ways in which the firmware is built."""

from dataclasses import dataclass

from .workloads import CALLS, SUITE, Workload

DRIVERS = ("glcd", "mipidsi", "c")
WIRINGS = ("pins", "port")


@dataclass(frozen=True)
class Config:
    name: str
    title: str
    cpu: str = "cortex-m3"
    profile: str = "release"
    features: tuple[str, ...] = ()
    drivers: tuple[str, ...] = DRIVERS

    @property
    def target(self) -> str:
        return {"cortex-m0": "thumbv6m-none-eabi", "cortex-m3": "thumbv7m-none-eabi"}[self.cpu]

    @property
    def workloads(self) -> tuple[Workload, ...]:
        return CALLS if "calls" in self.features else SUITE


MAIN = Config("main", "Cortex-M3, opt-level 3")
M0 = Config("m0", "Cortex-M0, opt-level 3", cpu="cortex-m0")
SMALL = Config("small", 'Cortex-M3, opt-level "s" (C stays at -O2)', profile="small")
CS = Config("cs", "glcd with CS", features=("cs",), drivers=("glcd",))
SPIN = Config(
    "spin", "glcd with CS and spin pacing at 72 MHz", features=("cs", "spin"), drivers=("glcd",)
)
BARE = Config("calls", "Bare driver calls", features=("calls",), drivers=("glcd", "mipidsi"))
CONFIGS = (MAIN, M0, SMALL, CS, SPIN, BARE)
