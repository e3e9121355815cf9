//! The RAM that the drivers take.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use glcd_bus::{DataPins, NoPin, Parallel, Pins6800, Pins8080, SoftSpi, SpiPins, Spin};
use ks0108::{Buffered, Ks0108, Polled, Timed};

/// A pin of no size, as in most HALs.
struct Pin;

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

type Pace = Spin<72_000_000>;
type Data = DataPins<[Pin; 8]>;
type Bus8080 = Parallel<Pins8080<Data, Pin, Pin, Pin, Pin>, Pace>;
type Bus6800 = Parallel<Pins6800<Data, Pin, Pin, Pin, NoPin>, Pace>;
type Serial = SoftSpi<SpiPins<Pin, Pin, Pin, Pin>, Pace>;

#[test]
fn a_driver_with_its_bus_takes_at_most_64_bytes_beside_the_pins() {
    let sizes = [
        ("SSD1963", size_of::<ssd1963::Ssd1963<Bus8080, Pin>>()),
        ("SSD1332", size_of::<ssd1332::Ssd1332<Bus8080, Pace, Pin>>()),
        (
            "KS0108, polled",
            size_of::<Ks0108<Bus6800, [Pin; 4], Polled, Pin>>(),
        ),
        (
            "KS0108, timed",
            size_of::<Ks0108<Bus6800, [Pin; 4], Timed<Pace>, Pin>>(),
        ),
        (
            "TFT320240C256",
            size_of::<tft320240c256::Tft320240c256<Bus8080, Pin>>(),
        ),
        ("LS020", size_of::<ls020::Ls020<Serial, Pin>>()),
    ];
    assert!(sizes.iter().all(|&(_, size)| size <= 64), "{sizes:?}");
}

#[test]
fn buffers_are_lent_and_not_held_by_value() {
    assert!(size_of::<Ks0108<Bus6800, [Pin; 4], Polled, Pin, Buffered<&mut [u8]>>>() <= 96);
    assert!(size_of::<glcd_draw::FrameBuffer<'_, glcd_draw::Rgb332>>() <= 128);
    assert!(size_of::<glcd_draw::Bands<'_, glcd_draw::Rgb332>>() <= 24);
}
