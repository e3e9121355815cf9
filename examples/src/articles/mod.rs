//! The demonstration program of each controller's article or application note, which its page in
//! docs/ names. The text and the pictures are our own.
//!
//! Where the original pauses, each calls `show` with the name of the scene.

mod ks0108;
mod ls020;
mod ssd1332;
mod ssd1963;
mod tft320240c256;

pub use self::ks0108::ks0108;
pub use self::ls020::ls020;
pub use self::ssd1332::ssd1332;
pub use self::ssd1963::ssd1963;
pub use self::tft320240c256::tft320240c256;
