//! Pin-level display models
