//! Resolves the path of an output to a regular file, a device or pipe, or standard output.

use std::fs::{self, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub enum Sink {
    /// A regular file, present or not, with all links resolved: it is replaced as a whole.
    File(PathBuf),
    /// A device, a pipe or an inherited descriptor: it can only be written to.
    Stream(PathBuf),
    Stdout,
}

impl Sink {
    pub fn find(name: &Path) -> io::Result<Self> {
        if name == Path::new("-") {
            return Ok(Self::Stdout);
        }
        match fs::metadata(name) {
            Ok(old) if is_stdout(&old) => return Ok(Self::Stdout),
            Ok(old) if old.is_dir() => return Err(io::Error::other("it is a directory")),
            Ok(old) if !old.is_file() => return Ok(Self::Stream(name.to_owned())),
            Ok(old) if old.permissions().readonly() => {
                return Err(io::Error::other("it is read-only"));
            }
            Err(cause) if cause.kind() != ErrorKind::NotFound => return Err(cause),
            _ => {}
        }
        // `canonicalize` fails on a link to a file that is yet to be made. A loop of links has
        // failed above.
        let mut path = std::path::absolute(name)?;
        loop {
            let (Some(folder), Some(file)) = (path.parent(), path.file_name()) else {
                return Err(ErrorKind::NotFound.into());
            };
            if path.to_string_lossy().ends_with(std::path::is_separator) {
                return Err(io::Error::other("it names a directory"));
            }
            let folder = fs::canonicalize(folder).map_err(|cause| match cause.kind() {
                ErrorKind::NotFound => io::Error::other("its directory does not exist"),
                _ => cause,
            })?;
            match fs::read_link(&path) {
                // Linux shows open descriptors, such as /dev/fd/3, as links in /proc.
                Ok(_) if folder.starts_with("/proc") => return Ok(Self::Stream(name.to_owned())),
                Ok(target) => path = folder.join(target),
                Err(_) => return Ok(Self::File(folder.join(file))),
            }
        }
    }

    /// Whether writing here would change the file at `path`, under whatever name.
    pub fn is_at(&self, path: &Path) -> bool {
        let Ok(there) = fs::metadata(path) else {
            return false;
        };
        match self {
            Self::Stdout => there.is_file() && is_stdout(&there),
            Self::File(own) | Self::Stream(own) => {
                fs::canonicalize(path).is_ok_and(|path| path == *own)
                    || fs::metadata(own).is_ok_and(|here| same_inode(&here, &there))
            }
        }
    }
}

#[cfg(unix)]
fn same_inode(a: &Metadata, b: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    (a.dev(), a.ino()) == (b.dev(), b.ino())
}

#[cfg(not(unix))]
fn same_inode(_: &Metadata, _: &Metadata) -> bool {
    false
}

fn is_stdout(file: &Metadata) -> bool {
    fs::metadata("/dev/stdout").is_ok_and(|stdout| same_inode(&stdout, file))
}
