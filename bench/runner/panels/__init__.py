"""Decoders that turn each controller's traffic into a picture.

They follow only the commands that draw. The full models, with timing, are glcd-sim's.
"""

from .dcs import Dcs
from .ks0108 import Ks0108
from .ls020 import Ls020
from .panel import Panel
from .ssd1332 import Ssd1332
from .tft320240c256 import Tft320240c256

__all__ = ["Dcs", "Ks0108", "Ls020", "Panel", "Ssd1332", "Tft320240c256"]
