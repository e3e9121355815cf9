//! Runs the tool on one input, in a scratch folder.

use std::fs;
use std::process::Command;

use glcd_font::Font;
use image::GrayImage;

/// What a successful run left behind.
pub struct Made {
    pub file: Vec<u8>,
    pub preview: GrayImage,
    pub printed: String,
    pub notes: String,
}

impl Made {
    pub fn font(&self) -> Font<'_> {
        Font::from_bytes(&self.file).unwrap()
    }

    /// Those of `characters` that the font has.
    pub fn has(&self, characters: &str) -> String {
        let font = self.font();
        characters.chars().filter(|&c| font.contains(c)).collect()
    }

    /// The preview's rows, with `#` for black, `.` for white and a hexadecimal digit for a grey.
    pub fn rows(&self) -> Vec<String> {
        let symbol =
            |grey: u8| char::from(b".123456789abcde#"[usize::from(263 - u16::from(grey)) / 17]);
        let rows = self.preview.rows();
        rows.map(|row| row.map(|pixel| symbol(pixel[0])).collect())
            .collect()
    }
}

/// `options` are split at spaces; write `_` for a space inside one.
/// An error has to have status 2, and to leave the old output as it was.
#[track_caller]
fn run(input: &[u8], options: &str) -> Result<Made, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    fs::write(path("in"), input).unwrap();
    fs::write(path("tiny.glcf"), "old").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_glcd"))
        .current_dir(&folder)
        .args(["font", "in", "-o", "tiny.glcf", "--preview", "out.png"])
        .args(
            options
                .split_whitespace()
                .map(|word| word.replace('_', " ")),
        )
        .output()
        .unwrap();
    let [printed, notes] = [output.stdout, output.stderr].map(|t| String::from_utf8(t).unwrap());
    let file = fs::read(path("tiny.glcf")).unwrap();
    if !output.status.success() {
        assert_eq!(output.status.code(), Some(2), "{notes}");
        assert_eq!((&file[..], &printed[..]), (&b"old"[..], ""));
        assert!(!path("out.png").exists());
        return Err(notes);
    }
    let preview = image::open(path("out.png")).unwrap().into_luma8();
    Ok(Made {
        file,
        preview,
        printed,
        notes,
    })
}

#[track_caller]
pub fn make(input: impl AsRef<[u8]>, options: &str) -> Made {
    match run(input.as_ref(), options) {
        Ok(made) => made,
        Err(message) => panic!("{options}: {message}"),
    }
}

#[track_caller]
pub fn assert_refused(input: impl AsRef<[u8]>, options: &str, cause: &str) {
    match run(input.as_ref(), options) {
        Ok(made) => panic!("not refused for `{cause}`: {}", made.printed),
        Err(message) => assert!(message.contains(cause), "no `{cause}` in {message}"),
    }
}

/// C source with `values` in an array.
pub fn array(values: &str) -> String {
    format!("const unsigned char font[] = {{ {values} }};")
}

/// `count` times `value`, each with a comma after it.
pub fn repeat(value: &str, count: usize) -> String {
    format!("{value}, ").repeat(count)
}
