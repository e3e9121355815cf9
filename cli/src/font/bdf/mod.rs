//! BDF, the text format of X11's bitmap fonts.

mod simplify;

use std::collections::HashMap;

use bdf2::{Bitmap, BoundingBox, Entry, Error, Property, Reader};

use super::coded::Coded;
use super::make::Glyph;
use simplify::{STRIP_X, simplify};

/// No size or offset may be larger, which keeps the sums of them in range.
const MAX_PIXELS: i32 = 4096;

/// The statements outside the glyphs.
#[derive(Default)]
struct Header {
    name: String,
    bounds: BoundingBox,
    advance: Option<u32>,
    count: Option<usize>,
    properties: HashMap<String, String>,
}

/// The statements from a `STARTCHAR` to its `ENDCHAR`.
#[derive(Default)]
struct Character {
    code: Option<char>,
    advance: Option<u32>,
    bounds: Option<BoundingBox>,
    /// The bitmap, in strips from left to right.
    strips: Vec<Bitmap>,
}

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Coded, String> {
    let text = simplify(text)?;
    let mut reader = Reader::from(text.as_bytes());
    let (mut header, mut glyphs, mut count) = (Header::default(), Vec::new(), 0);
    loop {
        let entry = match reader.entry() {
            // u8g2's icon fonts have no `ENDFONT`.
            Err(Error::End) if count > 0 => {
                let remark = format!("there is no ENDFONT after glyph {count}; is the file whole?");
                notes.extend(header.count.is_none().then_some(remark));
                break;
            }
            entry => entry.map_err(describe)?,
        };
        match entry {
            Entry::Font(name) => header.name = name,
            Entry::FontBoundingBox(bounds) => header.bounds = bounds,
            Entry::DeviceWidth(advance, _) => header.advance = Some(advance),
            Entry::Chars(count) => header.count = Some(count),
            Entry::Property(name, Property::String(text)) => {
                header.properties.insert(name, text);
            }
            Entry::Property(name, Property::Integer(number)) => {
                header.properties.insert(name, number.to_string());
            }
            Entry::StartChar(name) => {
                let blame = |cause| format!("the glyph `{name}`: {cause}");
                let character = Character::read(&mut reader).map_err(blame)?;
                let glyph = character.glyph(&header).map_err(blame)?;
                glyphs.extend(character.code.map(|code| (code.into(), glyph)));
                count += 1;
            }
            Entry::EndFont => break,
            _ => {}
        }
    }
    if let Some(declared) = header.count.filter(|&declared| declared != count) {
        return Err(format!(
            "CHARS says {declared} glyphs, but there are {count}"
        ));
    }
    let number = |name| header.properties.get(name)?.parse::<i64>().ok();
    let BoundingBox { height, y, .. } = header.bounds;
    let ascent = pixels(number("FONT_ASCENT").unwrap_or(i64::from(height) + i64::from(y)))?;
    let descent = pixels(number("FONT_DESCENT").unwrap_or(-i64::from(y)))?;
    Ok(Coded {
        line: -ascent..descent,
        baseline: Some(-1),
        spacing: 0,
        code_page: header.charset().and_then(|name| name.parse().ok()),
        glyphs,
    })
}

impl Header {
    /// Such as `ISO8859-2`: from the properties, or else from the end of the font's X11 name.
    fn charset(&self) -> Option<String> {
        let text = |name| self.properties.get(name).map(String::as_str);
        let mut name = self.name.rsplit('-');
        let (encoding, registry) = text("CHARSET_ENCODING")
            .zip(text("CHARSET_REGISTRY"))
            .or_else(|| name.next().zip(name.next()))?;
        Some(format!("{registry}-{encoding}"))
    }
}

impl Character {
    fn read(reader: &mut Reader<&[u8]>) -> Result<Self, String> {
        let mut character = Self::default();
        loop {
            match reader.entry() {
                Ok(Entry::Encoding(code)) => character.code = Some(code),
                Ok(Entry::DeviceWidth(advance, _)) => character.advance = Some(advance),
                Ok(Entry::BoundingBox(bounds)) if bounds.x != STRIP_X => {
                    character.bounds = Some(bounds)
                }
                Ok(Entry::Bitmap(strip)) => character.strips.push(strip),
                Ok(Entry::EndChar) => return Ok(character),
                Ok(Entry::StartChar(_) | Entry::EndFont) => return Err("it has no ENDCHAR".into()),
                // `ENCODING -1` is for a glyph outside the font's character set.
                Ok(_) | Err(Error::InvalidCodepoint { .. }) => {}
                Err(error) => return Err(describe(error)),
            }
        }
    }

    fn glyph(&self, header: &Header) -> Result<Glyph, String> {
        let advance = self.advance.or(header.advance).ok_or("it has no DWIDTH")?;
        let BoundingBox {
            width,
            height,
            x,
            y,
        } = self.bounds.ok_or("it has no BBX")?;
        let columns: u32 = self.strips.iter().map(Bitmap::width).sum();
        let rows = self.strips.first().map_or(0, Bitmap::height);
        if width > 0 && height > 0 && (columns < width || rows != height) {
            return Err(format!(
                "its BBX is {width}x{height}, but its bitmap is {columns}x{rows}"
            ));
        }
        // BDF counts rows upwards from the baseline.
        let (left, bottom) = (pixels(x)?, -pixels(y)?);
        let (right, top) = (left + pixels(width)?, bottom - pixels(height)?);
        Ok(Glyph::new(
            left..right,
            top..bottom,
            pixels(advance)?,
            |x, y| {
                let (x, y) = (x.abs_diff(left), y.abs_diff(top));
                self.strips[x as usize / 64].get(x % 64, y).into()
            },
        ))
    }
}

fn pixels(number: impl Into<i64>) -> Result<i32, String> {
    let number = number.into();
    let in_range = |pixels: &i32| (-MAX_PIXELS..=MAX_PIXELS).contains(pixels);
    (i32::try_from(number).ok().filter(in_range))
        .ok_or_else(|| format!("{number} pixels is out of range"))
}

/// The parser's own messages count the lines of the simplified text, which the user never sees.
fn describe(error: Error) -> String {
    match error {
        Error::End => "the file is cut short".into(),
        Error::Parse { line, .. } => format!("`{line}` has a bad number"),
        Error::MissingValue { property_name, .. } => {
            format!("{property_name} has the wrong number of values")
        }
        other => other.to_string(),
    }
}
