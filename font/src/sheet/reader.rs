//! Splits a sheet into lines and words, and reports mistakes with their line number.

pub(super) struct Reader {
    rest: &'static [u8],
    /// The files after the current one.
    files: &'static [&'static str],
    line: usize,
}

impl Reader {
    pub(super) const fn new(files: &'static [&'static str]) -> Self {
        Self {
            rest: &[],
            files,
            line: 1,
        }
    }

    /// Moves past blank lines and `//` comments, and tells whether a block follows.
    pub(super) const fn next_block(&mut self) -> bool {
        loop {
            match self.rest {
                [] => {
                    let [file, files @ ..] = self.files else {
                        return false;
                    };
                    (self.rest, self.files, self.line) = (file.as_bytes(), files, 1);
                    if file.len() > i16::MAX as usize {
                        self.fail("a file must be under 32 KB, the most that an AVR can include");
                    }
                }
                [b'/', b'/', ..] | [b'\r' | b'\n', ..] => self.next_line(),
                [b' ', rest @ ..] => self.rest = rest,
                _ => return true,
            }
        }
    }

    pub(super) const fn end_block(&mut self) {
        self.next_line();
        if !self.word().is_empty() {
            self.fail("a blank line must follow the last row of a block");
        }
    }

    pub(super) const fn next_line(&mut self) {
        while let [byte, rest @ ..] = self.rest {
            self.rest = rest;
            if *byte == b'\n' {
                break;
            }
        }
        self.line += 1;
    }

    /// The next word of this line; empty at its end.
    pub(super) const fn word(&mut self) -> &'static [u8] {
        while let [b' ', rest @ ..] = self.rest {
            self.rest = rest;
        }
        let (start, mut len) = (self.rest, 0);
        while let [b'!'..=u8::MAX, rest @ ..] = self.rest {
            self.rest = rest;
            len += 1;
        }
        start.split_at(len).0
    }

    /// The code point that the next word stands for: one character, or `space`.
    pub(super) const fn label(&mut self) -> Option<u16> {
        const fn six_bits(byte: u8) -> u16 {
            byte as u16 & 0x3F
        }
        Some(match *self.word() {
            [] => return None,
            [b's', b'p', b'a', b'c', b'e'] => b' ' as u16,
            [a] => a as u16,
            [a @ 0xC0..0xE0, b] => six_bits(a) << 6 | six_bits(b),
            [a @ 0xE0..0xF0, b, c] => six_bits(a & 0x0F) << 12 | six_bits(b) << 6 | six_bits(c),
            _ => self.fail("a label is one character up to U+FFFF, or `space`"),
        })
    }

    /// The next word as a row of `width` dots, the leftmost in bit 15.
    pub(super) const fn row(&mut self, width: u8) -> u16 {
        let mut word = self.word();
        if word.is_empty() {
            self.fail("a row is missing: each label needs a whole glyph below it");
        }
        if word.len() != width as usize {
            self.fail("a row is not as wide as the font");
        }
        let (mut row, mut dot) = (0, 1 << 15);
        while let [symbol, rest @ ..] = word {
            match symbol {
                b'#' => row |= dot,
                b'.' => {}
                _ => self.fail("a dot is `#` or `.`"),
            }
            (word, dot) = (rest, dot >> 1);
        }
        row
    }

    /// Stops the compilation. A constant's panic cannot format a number, so this spells it out.
    pub(super) const fn fail(&self, problem: &str) -> ! {
        const PREFIX: &[u8] = b"glyph sheet, line 0000: ";
        let mut text = [0; 128];
        let len = PREFIX.len() + problem.len();
        let mut at = 0;
        while at < len {
            text[at] = match at.checked_sub(PREFIX.len()) {
                None => PREFIX[at],
                Some(index) => problem.as_bytes()[index],
            };
            at += 1;
        }
        let (mut line, mut at) = (self.line, PREFIX.len() - ": ".len());
        while line > 0 {
            at -= 1;
            text[at] = b"0123456789"[line % 10];
            line /= 10;
        }
        match core::str::from_utf8(text.split_at(len).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => panic!("{}", problem),
        }
    }
}
