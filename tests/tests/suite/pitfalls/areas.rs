//! `Surface` may draw nonsense for an area that is off screen or inverted, but must not panic.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_bus::{AsyncBus, Bus, BusType, Level};
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, AsyncSurface, Surface};

/// A bus that takes a fill of any length in no time.
struct Void<W>(W);

impl<W: glcd_bus::Word> BusType for Void<W> {
    type Word = W;
    type Error = Infallible;
}

impl<W: glcd_bus::Word> Bus for Void<W> {
    fn write_iter<const N: usize>(
        &mut self,
        _: Level,
        groups: impl Iterator<Item = [W; N]>,
    ) -> Result<(), Infallible> {
        groups.for_each(drop);
        Ok(())
    }

    fn write_repeated<const N: usize>(
        &mut self,
        _: Level,
        _: [W; N],
        _: u32,
    ) -> Result<(), Infallible> {
        Ok(())
    }
}

impl<W: glcd_bus::Word> AsyncBus for Void<W> {
    async fn write(&mut self, _: Level, _: &[W]) -> Result<(), Infallible> {
        Ok(())
    }

    async fn write_repeated<const N: usize>(
        &mut self,
        _: Level,
        _: [W; N],
        _: u32,
    ) -> Result<(), Infallible> {
        Ok(())
    }
}

fn takes_any_area<D>(mut display: D)
where
    D: Surface + DrawTarget<Color = Rgb565> + AsyncSurface<Color = Rgb565>,
{
    const EDGES: [u16; 6] = [0, 1, 96, 255, u16::MAX - 1, u16::MAX];
    let corners = EDGES.map(|x| EDGES.map(|y| (x, y)));
    let (corners, color) = (corners.as_flattened(), Rgb565::RED);
    for area in corners
        .iter()
        .flat_map(|&a| corners.iter().map(move |&b| Area::new(a, b)))
    {
        assert!(display.fill_area(area, color).is_ok());
        assert!(display.stream_area(area, [color; 2].into_iter()).is_ok());
        assert!(display.paint_pixel(area.left(), area.top(), color).is_ok());
        assert!(embassy_futures::block_on(display.paint_area(area, color)).is_ok());
    }
}

#[test]
fn no_area_makes_a_driver_with_async_twins_overflow() {
    let clock = glcd_sim::Sim::new(glcd_sim::Ls020::new());
    for rotation in Rotation::ALL {
        for (byte_ns, percent) in [(0, 0), (u16::MAX, 0), (u16::MAX, u16::MAX)] {
            let oled = ssd1332::Builder::new(Void(0), clock.delay())
                .byte_time_ns(byte_ns)
                .drawing_time_percent(percent);
            takes_any_area(oled.rotation(rotation).attach().unwrap());
        }
        takes_any_area(
            ls020::Builder::new(Void(0))
                .rotation(rotation)
                .attach()
                .unwrap(),
        );
        let tft = ssd1963::Builder::new(Void(0), ssd1963::Panel::CTE50_800X480);
        let tft = tft.format(ssd1963::format::Packed16).color();
        takes_any_area(tft.rotation(rotation).attach().unwrap());
    }
}
