//! The size limits. All are checked before any pixel is decoded.

use super::problem::Problem;

const MIB: u64 = 1 << 20;
const MEGAPIXEL: u64 = 1_000_000;

pub const MAX_FILE_BYTES: u64 = 128 * MIB;
pub const MAX_RESIZE_SIDE: u32 = 4096;
const MAX_SIDE: u32 = 16_384;
/// Bounds memory. Leaves room for the photographs of a 108-megapixel phone.
const MAX_PIXELS: u64 = 128 * MEGAPIXEL;
const MAX_FRAMES: u64 = 4096;
/// Bounds time: every frame is composited at full size, however little of it changes.
const MAX_ANIMATION_PIXELS: u64 = 1000 * MEGAPIXEL;
const MAX_ANIMATION_OUTPUT: u64 = 64 * MEGAPIXEL;

/// The limits as `--help` states them.
pub fn help() -> String {
    format!(
        "Limits: a file of {} MiB; a picture of {MAX_SIDE} pixels a side and {} megapixels; \
         --resize to {MAX_RESIZE_SIDE} a side;\n--frames reads {MAX_FRAMES} frames and {} \
         megapixels, and writes {} megapixels, in all.",
        MAX_FILE_BYTES / MIB,
        MAX_PIXELS / MEGAPIXEL,
        MAX_ANIMATION_PIXELS / MEGAPIXEL,
        MAX_ANIMATION_OUTPUT / MEGAPIXEL,
    )
}

pub fn check_file(bytes: u64) -> Result<(), Problem> {
    if bytes > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES / MIB;
        return Err(Problem::TooLarge(format!(
            "the limit for a file is {limit} MiB"
        )));
    }
    Ok(())
}

pub fn check_picture((width, height): (u32, u32)) -> Result<(), Problem> {
    if width == 0 || height == 0 {
        return Err(Problem::Damaged(format!("its size is {width}x{height}")));
    }
    if width.max(height) > MAX_SIDE || area((width, height)) > MAX_PIXELS {
        return Err(Problem::TooLarge(format!(
            "it has {width}x{height} pixels, and the limit is {MAX_SIDE} a side and {} megapixels",
            MAX_PIXELS / MEGAPIXEL
        )));
    }
    Ok(())
}

pub fn check_animation(size: (u32, u32), frames: u64) -> Result<(), Problem> {
    if frames > MAX_FRAMES {
        return Err(Problem::TooLarge(format!(
            "it has {frames} frames, and the limit is {MAX_FRAMES}"
        )));
    }
    check_total("it has", size, frames, MAX_ANIMATION_PIXELS)
}

pub fn check_output(size: (u32, u32), frames: u64) -> Result<(), Problem> {
    check_picture(size)?;
    if frames == 1 {
        return Ok(());
    }
    check_total("the output would have", size, frames, MAX_ANIMATION_OUTPUT)
}

/// Lets the `image` crate decode the largest picture at 16 bits a channel.
pub fn for_decoder() -> image::Limits {
    let mut limits = image::Limits::default();
    limits.max_alloc = Some(8 * MAX_PIXELS + MAX_FILE_BYTES);
    limits
}

fn check_total(what: &str, size: (u32, u32), frames: u64, limit: u64) -> Result<(), Problem> {
    if area(size) * frames > limit {
        return Err(Problem::TooLarge(format!(
            "{what} {frames} frames of {}x{}, and the limit is {} megapixels in all",
            size.0,
            size.1,
            limit / MEGAPIXEL
        )));
    }
    Ok(())
}

pub fn area((width, height): (u32, u32)) -> u64 {
    u64::from(width) * u64::from(height)
}
