//! Raw traffic against the models. Expected values are the datasheets' and the public drivers'.

mod ac_parallel;
mod ac_serial;
mod cancellation;
mod faults;
mod host;
mod ks0108;
mod latching;
mod ls020;
mod ls020_power;
mod nonsense;
mod reports;
mod severity;
mod ssd1331;
mod ssd1332;
mod ssd1332_drawing;
mod ssd1963;
mod ssd1963_control;
mod ssd1963_registers;
mod tft320240c256;
mod wires;
