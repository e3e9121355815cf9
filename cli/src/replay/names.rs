//! What people call the signals.

use glcd_sim::Signal;

/// Lower case without punctuation, which also drops the marks of `/CS`, `WR#` and `D/C`.
pub fn plain(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The prefixes that mark a signal as the display's, as in `LCD_RS`.
const OWNERS: [&str; 6] = ["lcd", "glcd", "tft", "oled", "disp", "display"];

/// Whether a plain name has such a prefix, perhaps after the `o_` of an HDL output.
pub fn has_owner(plain: &str) -> bool {
    let names = [plain, plain.strip_prefix('o').unwrap_or(plain)];
    OWNERS
        .iter()
        .any(|owner| names.iter().any(|name| name.starts_with(owner)))
}

/// How the selects of a trace are numbered.
#[derive(Clone, Copy)]
pub enum Selects {
    Single,
    From(u8),
}

/// The usual names of a signal, likeliest first.
fn aliases(signal: Signal, selects: Selects) -> Vec<String> {
    let names: &[&str] = match (signal, selects) {
        (Signal::D(n), _) => {
            return ["d", "db", "data", "dq", "bus"]
                .map(|stem| format!("{stem}{n}"))
                .into();
        }
        (Signal::Cs(n), Selects::From(first)) => {
            return vec![
                format!("cs{}", first + n),
                format!("cs{}", char::from(b'a' + n)),
            ];
        }
        (Signal::Cs(_), _) => &["cs", "ss", "ce", "cs1", "cs0"],
        (Signal::Rs, _) => &["rs", "dc", "a0", "di", "cd"],
        (Signal::Wr, _) => &["wr", "we"],
        (Signal::Rd, _) => &["rd", "oe"],
        (Signal::E, _) => &["e", "en", "enable"],
        (Signal::Rw, _) => &["rw", "rnw"],
        (Signal::Rst, _) => &["rst", "reset", "res"],
        (Signal::Sck, _) => &["sck", "sclk", "scl", "clk", "clock"],
        (Signal::Mosi, _) => &[
            "mosi", "copi", "sdin", "sdi", "sda", "din", "dat", "si", "data",
        ],
        _ => &[],
    };
    names.iter().map(|&name| name.to_owned()).collect()
}

/// Every plain spelling of a signal's name, likeliest first.
pub fn spellings(signal: Signal, selects: Selects) -> Vec<String> {
    let may_be_barred = !matches!(
        signal,
        Signal::D(_) | Signal::E | Signal::Sck | Signal::Mosi
    );
    let mut spellings = Vec::new();
    for owner in OWNERS.into_iter().chain(["", "spi"]) {
        for name in aliases(signal, selects) {
            spellings.push(format!("{owner}{name}"));
            if may_be_barred {
                spellings.push(format!("{owner}n{name}"));
                spellings.extend(['n', 'b', 'x'].map(|bar| format!("{owner}{name}{bar}")));
            }
        }
    }
    // HDL marks an output port as `o_lcd_e` or `lcd_e_o`.
    let owned = spellings.iter().filter(|name| has_owner(name));
    let ports: Vec<_> = owned
        .flat_map(|name| [format!("o{name}"), format!("{name}o")])
        .collect();
    [spellings, ports].concat()
}
