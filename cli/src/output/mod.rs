//! Writes results so that a failure leaves the files that were there before.

mod identifier;
mod sink;

use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use image::{ImageEncoder, RgbImage, codecs::png::PngEncoder};
use tempfile::NamedTempFile;

use crate::error::Error;
pub use identifier::identifier;
use sink::Sink;

/// A place for one result. Make it before the work starts, so that a bad path fails at once.
pub struct Output {
    /// As the user wrote it.
    name: PathBuf,
    sink: Sink,
}

impl Output {
    /// Checks `name`, where `-` is standard output, and that it is not `input` under another name.
    pub fn new(name: &Path, input: &Path) -> Result<Self, Error> {
        let output = Self {
            name: name.to_owned(),
            sink: Sink::find(name).map_err(|cause| cannot_write(name, cause))?,
        };
        if output.sink.is_at(input) {
            return Err(cannot_write(name, "it is the input file"));
        }
        Ok(output)
    }

    /// The place for an optional second result, such as a preview, apart from this one.
    pub fn beside(&self, name: Option<&Path>, input: &Path) -> Result<Option<Self>, Error> {
        let Some(name) = name else { return Ok(None) };
        let second = Self::new(name, input)?;
        second.check_apart_from(self)?;
        Ok(Some(second))
    }

    /// Refuses two results that would overwrite each other.
    fn check_apart_from(&self, other: &Self) -> Result<(), Error> {
        match (&self.sink, &other.sink) {
            (Sink::File(a), Sink::File(b)) if a != b && !self.sink.is_at(b) => Ok(()),
            (Sink::File(_), Sink::File(_)) | (Sink::Stdout, Sink::Stdout) => {
                Err(cannot_write(&self.name, "it is named for two outputs"))
            }
            _ => Ok(()),
        }
    }

    /// Whether the result takes standard output, so that text has to go elsewhere.
    fn is_stdout(&self) -> bool {
        matches!(self.sink, Sink::Stdout)
    }

    /// The path, if the result ends up in a regular file.
    pub fn file_name(&self) -> Option<&Path> {
        matches!(self.sink, Sink::File(_)).then_some(&self.name)
    }

    /// Encodes `picture` as the PNG file for this output.
    pub fn encode_png(&self, picture: &RgbImage) -> Result<Vec<u8>, Error> {
        let mut png = Vec::new();
        let (width, height) = picture.dimensions();
        PngEncoder::new(&mut png)
            .write_image(picture, width, height, image::ExtendedColorType::Rgb8)
            .map_err(|cause| cannot_write(&self.name, cause))?;
        Ok(png)
    }
}

/// Writes all results. No file is replaced until every result is safely written.
pub fn write(results: &[(&Output, &[u8])]) -> Result<(), Error> {
    let mut staged = Vec::new();
    for (output, bytes) in results {
        if let Sink::File(path) = &output.sink {
            let file = stage(path, bytes).map_err(|cause| cannot_write(&output.name, cause))?;
            staged.push((file, path, &output.name));
        }
    }
    for (output, bytes) in results {
        match &output.sink {
            Sink::File(_) => Ok(()),
            Sink::Stdout => send(io::stdout(), bytes),
            Sink::Stream(path) => fs::File::options()
                .append(true)
                .open(path)
                .and_then(|stream| send(stream, bytes)),
        }
        .map_err(|cause| cannot_write(&output.name, cause))?;
    }
    for (file, path, name) in staged {
        file.persist(path)
            .map_err(|failure| cannot_write(name, failure.error))?;
    }
    Ok(())
}

/// Prints `text` for the user: on standard output, unless one of the `results` went there.
pub fn print(text: &str, results: &[(&Output, &[u8])]) -> Result<(), Error> {
    print_beside(text, results.iter().map(|&(output, _)| output))
}

/// Like [`print()`], for `outputs` that may not have been written.
pub fn print_beside<'a>(
    text: &str,
    outputs: impl IntoIterator<Item = &'a Output>,
) -> Result<(), Error> {
    check_printed(send(text_stream(outputs), text.as_bytes()))
}

/// Where text for the user goes: standard output, unless one of the `outputs` has that.
pub fn text_stream<'a>(outputs: impl IntoIterator<Item = &'a Output>) -> Box<dyn Write> {
    if outputs.into_iter().any(Output::is_stdout) {
        Box::new(BufWriter::new(io::stderr()))
    } else {
        Box::new(BufWriter::new(io::stdout()))
    }
}

/// Judges the outcome of writing to a [`text_stream`].
pub fn check_printed(sent: io::Result<()>) -> Result<(), Error> {
    match sent {
        // A reader such as `head` has seen all it wants.
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
        sent => sent.map_err(|cause| cannot_write(Path::new("standard output"), cause)),
    }
}

/// Writes `bytes` beside `path`: a rename is atomic only within one file system.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // The default for a temporary file is a mode that only its owner can read.
    let create = |path: &Path| fs::File::create_new(path);
    let mut staged = tempfile::Builder::new()
        .prefix(".glcd-")
        .make_in(path.parent().unwrap_or(path), create)?;
    let file = staged.as_file_mut();
    if let Ok(old) = fs::metadata(path) {
        // The FAT of a memory card has no modes to keep, and says so with an error.
        let _ = file.set_permissions(old.permissions());
    }
    file.write_all(bytes)?;
    file.sync_all()?;
    Ok(staged)
}

fn send(mut stream: impl Write, bytes: &[u8]) -> io::Result<()> {
    stream.write_all(bytes)?;
    stream.flush()
}

fn cannot_write(name: &Path, cause: impl std::fmt::Display) -> Error {
    Error::new(name, format_args!("cannot write: {cause}"))
}
