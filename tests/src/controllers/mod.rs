//! The five controllers: their modes, the facts of their glass, and how their drivers are called.

mod driver;
mod ks0108;
mod ls020;
mod ssd1332;
mod ssd1963;
mod tft320240c256;

pub use ks0108::{Ks0108, LAYOUTS};
pub use ls020::Ls020;
pub use ssd1332::Ssd1332;
pub use ssd1963::{Format, Ssd1963};
pub use tft320240c256::Tft320240c256;

use crate::Rig;

/// Each controller in its usual or its quickest mode, and the KS0108 with a buffer as well.
pub fn usual() -> Vec<Rig> {
    [
        in_color(),
        vec![Rig::new(Ks0108::USUAL), Rig::new(Ks0108::BUFFERED)],
    ]
    .concat()
}

/// The usual rigs of the colour panels.
pub fn in_color() -> Vec<Rig> {
    [with_async(), vec![Rig::new(Tft320240c256::HELD)]].concat()
}

/// The usual rigs of the drivers that have async twins.
pub fn with_async() -> Vec<Rig> {
    vec![
        Rig::new(Ssd1963::USUAL),
        Rig::new(Ssd1332::USUAL),
        Rig::new(Ssd1332::SSD1331),
        Rig::new(Ls020::USUAL),
    ]
}
