//! 8080, 6800, SPI and memory-mapped buses for display controllers
