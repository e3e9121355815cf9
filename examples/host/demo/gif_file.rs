//! The animation as a GIF.

use std::{borrow::Cow, io::Write};

use glcd_examples::animation::{AREA, FRAME_MS};
use glcd_sim::Glass;

use crate::modules::Result;

/// Writes the first frame whole, and of the others the area that moves. No colour is altered.
pub fn write(frames: &[Glass], file: impl Write) -> Result {
    let first = frames.first().ok_or("there is no frame")?;
    let (width, height) = (first.width().try_into()?, first.height().try_into()?);
    let mut encoder = gif::Encoder::new(file, width, height, &[])?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    encoder.write_frame(&indexed(first, (0, 0))?)?;
    let (x, y) = AREA.top_left.try_into()?;
    for glass in &frames[1..] {
        let moving = glass.crop(x, y, AREA.size.width, AREA.size.height);
        encoder.write_frame(&indexed(&moving, (x, y))?)?;
    }
    encoder.into_inner()?;
    Ok(())
}

fn indexed(glass: &Glass, (left, top): (u32, u32)) -> Result<gif::Frame<'static>> {
    let mut palette = glass.pixels().to_vec();
    palette.sort_unstable();
    palette.dedup();
    let index = |pixel| u8::try_from(palette.partition_point(|color| color < pixel));
    let indices: Result<Vec<u8>, _> = glass.pixels().iter().map(index).collect();
    Ok(gif::Frame {
        left: left.try_into()?,
        top: top.try_into()?,
        width: glass.width().try_into()?,
        height: glass.height().try_into()?,
        delay: FRAME_MS / 10,
        buffer: Cow::Owned(indices.map_err(|_| "a frame has more than 256 colours")?),
        palette: Some(palette.concat()),
        ..gif::Frame::default()
    })
}
