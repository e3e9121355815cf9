//! Buffers in 16-bit memory, and handing their slices to the caller's DMA.

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use glcd_draw::{Bands, Blit, BufferError, FrameBuffer};

use crate::dirty::{fill, flush, with_flushed};
use crate::frame::scribble;
use crate::panel::{Failure, Panel};
use crate::reference::{Glass, color, rect};

#[test]
fn words_are_native_and_a_shortage_is_counted_in_bytes() {
    let mut memory = [0; 3];
    let mut frame = FrameBuffer::with_words(rect(4, 4, 3, 1), &mut memory).unwrap();
    Pixel(Point::new(4, 4), Rgb565::RED)
        .draw(&mut frame)
        .unwrap();
    frame.blit_raw(&rect(6, 4, 1, 1), &[0x00, 0x1F]).unwrap();
    assert_eq!(frame.as_words(), [0xF800, 0, 0x001F]);
    assert_eq!(frame.pixel(Point::new(6, 4)), Some(Rgb565::BLUE));

    let too_small = |needed, actual| Err(BufferError::TooSmall { needed, actual });
    assert_eq!(
        FrameBuffer::with_words(rect(0, 0, 2, 2), &mut memory).map(drop),
        too_small(8, 6)
    );
    assert_eq!(Bands::with_words(&mut [0]).map(drop), too_small(4, 2));
}

#[test]
fn random_drawing_in_words_equals_the_reference() {
    let (screen, mut memory) = (rect(0, 0, 24, 16), [0; 24 * 16]);
    let (mut panel, mut expected) = (Panel::new(24, 16), Glass::new(24, 16));
    expected.clear(color(0)).unwrap();
    let mut frame = FrameBuffer::with_words(screen, &mut memory).unwrap();
    for seed in 0..140 {
        scribble(&mut frame, seed).unwrap();
        scribble(&mut expected, seed).unwrap();
        frame.flush(&mut panel).unwrap();
        assert_eq!(panel.glass, expected, "{seed}");
    }
    for words in [2, 23, 24, 100, 384] {
        let (mut panel, mut bands) = (
            Panel::new(24, 16),
            Bands::with_words(&mut memory[..words]).unwrap(),
        );
        bands
            .render(&mut panel, &screen, color(0), |band| {
                (0..140).try_for_each(|seed| scribble(band, seed))
            })
            .unwrap();
        assert_eq!(panel.glass, expected, "{words}");
    }
}

#[test]
fn flush_with_hands_out_whole_rows_once() {
    with_flushed(|frame, panel| {
        fill(
            frame,
            &[rect(0, 3, 2, 2), rect(90, 4, 2, 2), rect(50, 30, 1, 1)],
        );
        frame
            .flush_with(panel, |panel, area, bytes| panel.blit_raw(area, bytes))
            .unwrap();
        assert_eq!(panel.trace(), "copy 0,3-99,5; copy 0,30-99,30");
        assert_eq!(panel.glass.get(91, 5), Some(Rgb565::RED));
        assert_eq!(flush(frame, panel), "");

        fill(frame, &[rect(9, 9, 1, 1)]);
        assert_eq!(
            frame.flush_with(panel, |_, _, _| Err(Failure::Bus)),
            Err(Failure::Bus)
        );
        assert_eq!(flush(frame, panel), "copy 0,0-99,39");
    });
}

#[test]
fn flush_with_goes_row_by_row_where_the_buffer_overhangs() {
    let (mut panel, mut memory) = (Panel::<Rgb565>::new(3, 9), [1, 2, 3, 4, 5, 6]);
    let (mut frame, mut sent) = (
        FrameBuffer::with_words(rect(1, 4, 3, 2), &mut memory).unwrap(),
        Vec::new(),
    );
    frame
        .flush_with(&mut panel, |_, area, words| {
            sent.push((*area, words.to_vec()));
            Ok(())
        })
        .unwrap();
    assert_eq!(
        sent,
        [
            (rect(1, 4, 2, 1), vec![1, 2]),
            (rect(1, 5, 2, 1), vec![4, 5])
        ]
    );
}

#[test]
fn an_included_file_is_little_endian_words() {
    // Any file of even length will do.
    static WORDS: &[u16] = glcd_draw::include_words!("../../LICENSE-APACHE");
    let bytes: Vec<u8> = WORDS.iter().flat_map(|word| word.to_le_bytes()).collect();
    assert_eq!(bytes, include_bytes!("../../LICENSE-APACHE"));
}
