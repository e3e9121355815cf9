//! `--log`: the traffic as commands by name and as bursts of pixels.

mod decoder;
mod ks0108;
mod listing;
mod ls020;
mod registers;
mod ssd133x;
mod ssd1963;
mod tft320240c256;

use super::args::Args;
use super::module;
use super::panel::Controller;
use super::wiring::Wiring;
pub use decoder::Decoder;
pub use listing::Listing;

pub fn decoder(args: &Args, wiring: &Wiring) -> Box<dyn Decoder> {
    match args.panel.controller {
        _ if !wiring.has_data => Box::new(decoder::Strobes),
        Controller::Ks0108 { .. } => Box::new(ks0108::Ks0108),
        Controller::Ssd1963 { width, height } => {
            let mut decoder = ssd1963::Ssd1963::new(args.crystal);
            if args.after_start_up {
                decoder.skip_start_up(width, height, module::pixel_format(args, wiring));
            }
            Box::new(decoder)
        }
        Controller::Ssd1331 => Box::new(ssd133x::Ssd133x::new(&ssd133x::SSD1331)),
        Controller::Ssd1332 => Box::new(ssd133x::Ssd133x::new(&ssd133x::SSD1332)),
        Controller::Tft320240c256 => Box::new(tft320240c256::Tft320240c256::default()),
        Controller::Ls020 => Box::new(ls020::Ls020::new(args.after_start_up)),
    }
}
