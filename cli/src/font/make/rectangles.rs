//! Cuts a small 1-bit glyph into rectangles, and orders them so that a display draws them quickly.
//!
//! Each rectangle costs an address window. A controller such as the SSD1963 keeps its column range
//! and its row range, so a window that shares one with the window before costs about half.

/// The left column, the top row, the width and the height.
type Rectangle = [usize; 4];

/// The widest and highest glyph that the format can hold rectangles of.
const MAX_SIZE: usize = 64;

/// The number of rectangles and then their records, unless the format cannot hold them.
pub fn encode(pixels: &[u8], width: usize) -> Option<Vec<u8>> {
    if width > MAX_SIZE || pixels.len() > width * MAX_SIZE {
        return None;
    }
    let word = |row: &[u8]| (row.iter().rev()).fold(0, |word, &p| word << 1 | u64::from(p));
    let rectangles = cut(pixels.chunks(width.max(1)).map(word).collect());
    let mut bytes = vec![u8::try_from(rectangles.len()).ok()?];
    for [x, y, width, height] in order(&rectangles) {
        let record = x | y << 6 | (width - 1) << 12 | (height - 1) << 18;
        bytes.extend(&record.to_le_bytes()[..3]);
    }
    Some(bytes)
}

fn mask(x: usize, width: usize) -> u64 {
    u64::MAX >> (MAX_SIZE - width) << x
}

/// The rectangles that start at the first set pixel, each as high as it can be, the widest last.
fn candidates(rows: &[u64]) -> Option<impl DoubleEndedIterator<Item = Rectangle>> {
    let y = rows.iter().position(|&row| row != 0)?;
    let x = rows[y].trailing_zeros() as usize;
    let run = (rows[y] >> x).trailing_ones() as usize;
    Some((1..=run).map(move |width| {
        let is_set = |&&row: &&u64| !row & mask(x, width) == 0;
        [x, y, width, rows[y..].iter().take_while(is_set).count()]
    }))
}

fn without(mut rows: Vec<u64>, [x, y, width, height]: Rectangle) -> Vec<u64> {
    for row in &mut rows[y..y + height] {
        *row ^= mask(x, width);
    }
    rows
}

/// How many rectangles it takes if the widest is always chosen.
fn greedy_count(mut rows: Vec<u64>) -> usize {
    let mut count = 0;
    while let Some(widest) = candidates(&rows).and_then(|mut all| all.next_back()) {
        (rows, count) = (without(rows, widest), count + 1);
    }
    count
}

/// Covers each set pixel once. It takes the candidate that leaves the fewest rectangles to come.
fn cut(mut rows: Vec<u64>) -> Vec<Rectangle> {
    let mut rectangles = Vec::new();
    loop {
        let remaining = |&candidate: &Rectangle| greedy_count(without(rows.clone(), candidate));
        let Some(best) = candidates(&rows).and_then(|all| all.rev().min_by_key(remaining)) else {
            return rectangles;
        };
        rows = without(rows, best);
        rectangles.push(best);
    }
}

/// The ranges that change from one window to the next.
fn changes(a: Rectangle, b: Rectangle) -> usize {
    usize::from((a[0], a[2]) != (b[0], b[2])) + usize::from((a[1], a[3]) != (b[1], b[3]))
}

/// Goes on from each rectangle to the most similar, and tries each as the first.
fn order(rectangles: &[Rectangle]) -> Vec<Rectangle> {
    let from = |first| {
        let mut path = rectangles.to_vec();
        path[..=first].rotate_right(1);
        for done in 1..path.len() {
            let nearest = (done..path.len()).min_by_key(|&n| changes(path[done - 1], path[n]));
            path[done..=nearest.unwrap_or(done)].rotate_right(1);
        }
        path
    };
    let cost = |path: &Vec<_>| path.windows(2).map(|p| changes(p[0], p[1])).sum::<usize>();
    // Trying more than a few would only slow down glyphs that are noise.
    let paths = (0..rectangles.len().min(16)).map(from);
    paths.min_by_key(cost).unwrap_or_default()
}
