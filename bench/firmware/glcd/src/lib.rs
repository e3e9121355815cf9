//! The displays that several programs use.

#![no_std]

/// An unpaced 8080 bus without RD.
#[macro_export]
macro_rules! bus_8080 {
    ($data:expr, $rs:expr, $wr:expr, $cs:expr) => {
        glcd_bus::Parallel::new(
            glcd_bus::Pins8080 {
                data: $data,
                rs: $rs,
                wr: $wr,
                rd: glcd_bus::NoPin,
                cs: $cs,
            },
            glcd_bus::Unpaced,
        )
    };
}

/// An SSD1963 in RGB565 on 16 data lines, without CS.
#[macro_export]
macro_rules! ssd1963 {
    ($data:expr, $rs:expr, $wr:expr) => {
        bench_shared::OrFail::or_fail(
            ssd1963::Builder::new(
                $crate::bus_8080!($data, $rs, $wr, glcd_bus::NoPin),
                ssd1963::Panel::WINSTAR_640X480,
            )
            .format(ssd1963::format::Lines16)
            .color::<embedded_graphics::pixelcolor::Rgb565>()
            .init(&mut bench_shared::gpio::NoDelay),
        )
    };
}

/// An LS020 on SPI, which gathers pixels in a borrowed buffer as mipidsi does.
#[cfg(feature = "ls020")]
pub fn ls020(
    buffer: &mut [u8],
) -> impl ls020::draw::Blit<Color = embedded_graphics::pixelcolor::Rgb565> {
    use bench_shared::{OrFail, gpio, spi};

    let bus = glcd_bus::Spi::new(spi::Device, gpio::DC, buffer);
    ls020::Builder::new(bus).init(&mut gpio::NoDelay).or_fail()
}
