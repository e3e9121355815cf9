//! A rectangle filled piece by piece.

use glcd_draw::ByteOrder::{BigEndian, LittleEndian};
use glcd_draw::Window;

use crate::blit::numbered_in;
use crate::panel::{Failure, small};
use crate::reference::{nearby, numbered, numbered_bytes, numbered_glass, rect};

#[test]
fn pieces_of_any_length_and_form_make_the_same_picture() {
    let colors: Vec<_> = (0..49).map(numbered).collect();
    let (big, (little, words)) = (numbered_bytes(49), numbered_in(LittleEndian, 49));
    for (turn, area) in nearby().enumerate() {
        for piece in [1, 2, 5, 17] {
            let (mut panel, pixels) = (small(), (area.size.width * area.size.height) as usize);
            let mut window = Window::new(&mut panel, &area);
            for start in (0..pixels).step_by(piece) {
                assert_eq!(window.remaining() as usize, pixels - start);
                let end = pixels.min(start + piece);
                match (turn + start / piece) % 4 {
                    0 => window.write(colors[start..end].iter().copied()),
                    1 => window.write_raw(&big[2 * start..2 * end]),
                    2 => window.write_bytes(&little[2 * start..2 * end], LittleEndian),
                    _ => window.write_words(&words[start..end], LittleEndian),
                }
                .unwrap();
            }
            assert_eq!(window.remaining(), 0);
            assert_eq!(
                panel.glass,
                numbered_glass(&area, u64::MAX),
                "{area:?} by {piece}"
            );
        }
    }
}

#[test]
fn a_piece_is_the_rest_of_a_row_then_whole_rows_then_a_beginning() {
    let mut panel = small();
    let mut window = Window::new(&mut panel, &rect(1, 0, 3, 4));
    for pixels in [1, 0, 10] {
        window.write_raw(&numbered_bytes(pixels)).unwrap();
    }
    assert_eq!(
        panel.trace(),
        "copy 1,0-1,0; copy 2,0-3,0; copy 1,1-3,2; copy 1,3-2,3"
    );
}

#[test]
fn colours_that_do_not_fit_stay_in_the_iterator() {
    let (mut panel, mut colors) = (small(), (0..9_u8).map(|index| numbered(index.into())));
    Window::new(&mut panel, &rect(4, 3, 3, 2))
        .write(&mut colors)
        .unwrap();
    assert_eq!(colors.next(), Some(numbered(6)));
}

#[test]
fn raw_data_that_does_not_fit_is_refused_and_the_window_stays_put() {
    let mut panel = small();
    let mut window = Window::new(&mut panel, &rect(0, 0, 3, 2));
    let wrong = |expected, actual| Err(Failure::Length { expected, actual });
    assert_eq!(window.write_raw(&[0; 5]), wrong(4, 5));
    assert_eq!(window.write_raw(&[0; 14]), wrong(12, 14));
    assert_eq!(window.write_words(&[0; 7], BigEndian), wrong(6, 7));
    assert_eq!((window.remaining(), panel.trace()), (6, String::new()));
}

#[test]
fn a_window_may_be_as_large_as_its_types() {
    let mut panel = small();
    let mut window = Window::new(
        &mut panel,
        &rect(i32::MAX - 1, i32::MAX, u32::MAX, u32::MAX),
    );
    for _ in 0..3 {
        window.write_raw(&[0; 4]).unwrap();
    }
    assert_eq!(window.remaining(), u32::MAX);

    let mut window = Window::new(&mut panel, &rect(0, i32::MAX, 1, 3));
    (0..3).for_each(|_| window.write_raw(&[0; 2]).unwrap());
    assert_eq!(panel.trace(), "");
}

#[test]
fn the_displays_error_comes_back() {
    let (mut panel, area) = (small(), rect(0, 0, 2, 2));
    panel.fails_after = Some(0);
    assert_eq!(
        Window::new(&mut panel, &area).write_raw(&[0; 6]),
        Err(Failure::Bus)
    );
    panel.fails_after = Some(0);
    assert_eq!(
        Window::new(&mut panel, &area).write([numbered(0); 3]),
        Err(Failure::Bus)
    );
    assert_eq!(panel.trace(), "");
}
