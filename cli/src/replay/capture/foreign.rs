//! Names the files that are not read, with the way to export one that is.

use std::path::Path;

const UNKNOWN: &str = "not a VCD file, a sigrok session or a CSV of logic levels";

const LOGIC_2: &str = "in Logic 2, choose File, Export Raw Data, CSV";
const SIGROK: &str = "save the capture as a session (.sr), or with `sigrok-cli -O vcd`";
const FST: &str = "convert it with GTKWave's `fst2vcd`";
const UNPACK: &str = "unpack it first; only gzip is read directly";

/// The start of a file, what it is and what to do.
#[rustfmt::skip]
const SIGNATURES: [(&[u8], &str, &str); 19] = [
    (b"<SALEAE>", "a binary export of Saleae Logic 2", LOGIC_2),
    (b"\xFE\0\0\0", "an FST waveform", FST),
    (b"\0\0\0\0\0\0\0\x01\x49", "an FST waveform", FST),
    (b"GHDLwave", "GHDL's own waveform format", "run the simulation with --vcd=FILE"),
    (b"\x01\x38\0", "an LXT waveform", "run `vvp` without -lxt, so that it writes VCD"),
    (b"\x13\x80\0", "an LXT2 waveform", "convert it with GTKWave's `lxt2vcd`"),
    (b"VZ\0", "a VZT waveform", "convert it with GTKWave's `vzt2vcd`"),
    (b"libsigrok ", "one of sigrok's text formats", SIGROK),
    (b";Rate:", "an OpenBench Logic Sniffer file", "export the capture as VCD"),
    (b"{ \"signal\"", "a WaveDrom diagram", SIGROK),
    (b"\xFD7zXZ\0", "an xz archive", UNPACK),
    (b"BZh", "a bzip2 archive", UNPACK),
    (b"\x28\xB5\x2F\xFD", "a Zstandard archive", UNPACK),
    (b"7z\xBC\xAF", "a 7-Zip archive", UNPACK),
    (b"Rar!", "a RAR archive", UNPACK),
    (b"MATLAB", "a MATLAB file", "export the capture as CSV or VCD"),
    (b"\x89PNG", "a picture", "`glcd convert` takes those"),
    (b"\xFF\xD8\xFF", "a picture", "`glcd convert` takes those"),
    (b"RIFF", "a WAV file", SIGROK),
];

/// The refusal for a file that starts like this, unless it may be a CSV file.
pub fn file(start: &[u8]) -> Option<String> {
    if let Some((_, what, remedy)) = SIGNATURES.iter().find(|(mark, ..)| start.starts_with(mark)) {
        Some(named(what, remedy))
    } else if start.get(257..262) == Some(b"ustar") {
        Some(named("a tar archive", UNPACK))
    } else {
        start.contains(&0).then(unknown)
    }
}

/// The refusal for a file whose format is private, and is known only by its extension.
pub fn extension(path: &Path) -> Option<String> {
    Some(match path.extension()?.to_str()? {
        "kvdat" => named(
            "a capture of KingstVIS",
            "choose Export Data there, and CSV",
        ),
        "logicdata" => named(
            "a capture of Saleae Logic 1",
            "choose Options, Export Data there, and CSV or VCD",
        ),
        _ => return None,
    })
}

/// The refusal for a ZIP archive that is no sigrok session.
pub fn archive(has: impl Fn(&str) -> bool) -> String {
    if has("meta.json") {
        named("a capture of Saleae Logic 2 (.sal)", LOGIC_2)
    } else if has("header") {
        named(
            "a capture of DSView (.dsl)",
            "choose File, Export there, and CSV or VCD",
        )
    } else if has("xl/workbook.xml") || has("content.xml") {
        named("a spreadsheet", "save it as CSV")
    } else {
        named("a ZIP archive", UNPACK)
    }
}

pub fn unknown() -> String {
    format!(
        "{UNKNOWN}; export the raw channels as VCD, or as CSV with a column of times and a column \
         of 0 and 1 for each channel ({LOGIC_2})"
    )
}

fn named(what: &str, remedy: &str) -> String {
    format!("{UNKNOWN}; it looks like {what}: {remedy}")
}
