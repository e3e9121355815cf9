//! KS0108 traces written without the simulator.

/// What [`drawing`] shows around the seam between the chips.
pub const PICTURE: [&str; 3] = ["WKWW", "WWKW", "WKKW"];

/// The select lines, RS and the byte.
pub const WRITES: [(&str, u8, u8); 6] = [
    ("10", 0, 0xB9),
    ("10", 0, 0x7F),
    ("10", 1, 0x05),
    ("01", 0, 0xB9),
    ("01", 0, 0x40),
    ("01", 1, 0x06),
];

/// Declares D0 to D7 as `a` to `h`, and RS, E, CS1 and CS2 as `r`, `s`, `p` and `q`.
pub fn header(timescale: &str) -> String {
    let data = ('a'..='h')
        .enumerate()
        .map(|(n, code)| format!("$var wire 1 {code} D{n} $end\n"));
    format!(
        "$timescale {timescale} $end\n$scope module top $end\n{}$var wire 1 r RS $end\n$var wire 1 s E $end\n\
         $var wire 1 p CS1 $end\n$var wire 1 q CS2 $end\n$upscope $end\n$enddefinitions $end\n",
        data.collect::<String>()
    )
}

pub fn scalars(byte: u8) -> String {
    let bits = ('a'..='h')
        .enumerate()
        .map(|(n, code)| format!("{}{code}", byte >> n & 1));
    bits.collect::<Vec<_>>().join(" ")
}

/// A write every 20 steps: the lines change, E rises after a step and falls after another.
pub fn body(step: u64, data: impl Fn(u8) -> String) -> String {
    let writes = (1..).zip(WRITES).map(|(n, (selects, rs, byte))| {
        let [setup, rise, fall] = [0, 1, 2].map(|offset| (20 * n + offset) * step);
        let (first, second) = selects.split_at(1);
        format!(
            "#{setup}\n{first}p {second}q {rs}r {}\n#{rise}\n1s\n#{fall}\n0s\n",
            data(byte)
        )
    });
    format!("#0\n0s\n{}", writes.collect::<String>())
}

pub fn drawing() -> String {
    header("1 ns") + &body(1000, scalars)
}

/// The same traffic with the data lines as the vector that `declaration` describes.
pub fn with_vector(declaration: &str, value: impl Fn(u8) -> String) -> String {
    let header = header("1 ns");
    let lines: Vec<_> = header.lines().filter(|line| !line.contains(" D")).collect();
    let header = lines
        .join("\n")
        .replace("$upscope", &format!("$var {declaration} $end\n$upscope"));
    header + "\n" + &body(1000, |byte| format!("b{} v", value(byte)))
}
