//! A readable compiler message for a pixel format that does not match the bus.

use glcd_bus::BusType;

use crate::format::Format;

mod sealed {
    pub trait Sealed {}
    impl<B: super::BusType> Sealed for B {}
}

/// A bus whose word is the one that the format `F` needs. Every such bus has this trait already; it
/// exists only to give a mismatch a readable compiler message.
///
/// A 16-bit bus needs [`Builder::format`](crate::Builder::format):
///
/// ```
/// # use ssd1963::{Builder, Panel, bus::Bus, format::Lines16};
/// fn start(bus: impl Bus<Word = u16>) {
///     Builder::new(bus, Panel::CTE50_800X480).format(Lines16).attach().ok();
/// }
/// ```
///
/// Without it, the compiler says that the bus does not match the format `Lines8`, and lists the
/// formats:
///
/// ```compile_fail,E0277
/// # use ssd1963::{Builder, Panel, bus::Bus};
/// fn start(bus: impl Bus<Word = u16>) {
///     Builder::new(bus, Panel::CTE50_800X480).attach().ok();
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "the width of this bus does not match the SSD1963 pixel format `{F}`",
    label = "choose the format of the data lines that are wired, with `.format(..)`",
    note = "16 lines (`u16` words): add `.format(ssd1963::format::Lines16)` to the builder",
    note = "8 lines (`u8` words): leave `.format(..)` out, since `Lines8` is the default",
    note = "`Lines9`, `Lines12` and `Packed16` also take `u16` words; `Lines18` and `Lines24` take `u32`"
)]
pub trait BusFor<F: Format>: sealed::Sealed + BusType<Word = F::Word> {}

// Without the attribute, rustc would report the mismatch of the two `Word` types instead.
#[diagnostic::do_not_recommend]
impl<B: BusType<Word = F::Word>, F: Format> BusFor<F> for B {}
