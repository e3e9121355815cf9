//! Follows an animation on the wires: checks each picture as its last pixel arrives, and measures
//! how well drawing and sending overlap.

use std::{time::Duration, vec};

use crate::display::Display;
use crate::modules::Result;

/// The controller, which decides what words on the bus are pixel data.
#[derive(Clone, Copy)]
pub enum Protocol {
    /// Words with RS high after command 0x2C.
    Ssd1963,
    /// Bytes with RS low, two to a pixel.
    Ls020,
}

/// Counts words of pixel data. The measures cover the frames after the first picture.
pub struct Frames {
    protocol: Protocol,
    opcode: u32,
    /// How many words each picture takes after the one before it.
    lengths: vec::IntoIter<u64>,
    words: u64,
    last_word: Duration,
    /// The least time between two words so far.
    word_time: Duration,
    measures: Option<Measures>,
}

#[derive(Default)]
struct Measures {
    frames: u32,
    elapsed: Duration,
    busy: Duration,
    words: u64,
    overlapped: u64,
}

impl Frames {
    /// `lengths` has the number of words that leads to each of the display's pictures.
    pub fn new(display: &Display, protocol: Protocol, lengths: Vec<u64>) -> Self {
        display.sim().start_log();
        Self {
            protocol,
            opcode: 0,
            lengths: lengths.into_iter(),
            words: 0,
            last_word: Duration::ZERO,
            word_time: Duration::MAX,
            measures: None,
        }
    }

    /// Call it after each pin change, with whether the processor is `drawing`. Returns whether the
    /// last picture has been shown.
    pub fn watch(&mut self, display: &mut Display, time: Duration, drawing: bool) -> Result<bool> {
        for word in display.sim().take_log() {
            if !word.rs {
                self.opcode = word.value;
            }
            let is_pixel = match self.protocol {
                Protocol::Ssd1963 => word.rs && self.opcode == 0x2C,
                Protocol::Ls020 => !word.rs,
            };
            if is_pixel {
                self.count(time, drawing);
                if self.words % 4096 == 0 && !display.sim().violations().is_empty() {
                    return Err("stopped early".into());
                }
            }
        }
        if self.lengths.as_slice().first() != Some(&self.words) {
            return Ok(false);
        }
        self.lengths.next();
        self.words = 0;
        match &mut self.measures {
            Some(measures) => measures.frames += 1,
            None => self.measures = Some(Measures::default()),
        }
        display.check_picture(time)
    }

    /// Forgets the words since the last picture, and returns their number.
    pub fn abandon(&mut self) -> u64 {
        std::mem::take(&mut self.words)
    }

    /// Describes the frames. Fails unless `least_percent` of the words were sent while the processor
    /// drew, or the bus was busy for that share of the time. Either the drawing or the bus is the
    /// bottleneck, and that one should hardly ever be idle.
    pub fn summary(&self, least_percent: u64) -> Result<String> {
        let measures = self.measures.as_ref().filter(|all| all.frames > 0);
        let measures = measures.ok_or("no frame followed the first picture")?;
        let overlapped = 100 * measures.overlapped / measures.words;
        let busy = u64::try_from(100 * measures.busy.as_nanos() / measures.elapsed.as_nanos())?;
        let frame = measures.elapsed / measures.frames;
        let text = format!(
            "{frame:.1?} a frame; {overlapped}% of the words overlap with drawing; \
             the bus is {busy}% busy"
        );
        if overlapped.max(busy) < least_percent {
            return Err(format!("too little overlap: {text}").into());
        }
        Ok(text)
    }

    fn count(&mut self, time: Duration, drawing: bool) {
        let gap = time - std::mem::replace(&mut self.last_word, time);
        self.word_time = self.word_time.min(gap);
        self.words += 1;
        if let Some(measures) = &mut self.measures {
            measures.elapsed += gap;
            // Times are rounded to whole nanoseconds.
            measures.busy += gap.min(self.word_time + Duration::from_nanos(1));
            measures.words += 1;
            measures.overlapped += u64::from(drawing);
        }
    }
}
