//! Rasterises the fonts with the code of `glcd font`, so that the repository holds no font data.
//!
//! In your own project, run `glcd font` once and commit the file that it writes.

#[allow(dead_code, unused_imports)]
#[path = "../../cli/src/font/make/mod.rs"]
mod make;

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    let (regular, bold) = (dejavu::sans::regular(), dejavu::sans::bold());
    let ascii = || ' '..='~';
    let european = ascii().chain('¡'..='ž').chain('Ё'..='ё').chain(['Ω', '€']);
    for (name, face, size, characters) in [
        ("title", bold, 48, ascii().collect()),
        ("heading", bold, 32, ascii().chain(['°']).collect()),
        ("body", regular, 17, european.collect()),
    ] {
        let mut font = make::outline::read(face, None, size, 4, &characters)?;
        font.line = font.inked_rows();
        let path = Path::new(&env::var("OUT_DIR")?).join(format!("{name}.glcf"));
        fs::write(path, make::encode(&font)?)?;
    }
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
