{
    // 1 character, 4 pixels a line, 4 bits a pixel, 54 bytes
    use glcd_font::{Font, FontStyle, font_file};
    static TINY: Font = font_file!(include_bytes!("tiny.glcf"));
    let style = FontStyle::new(&TINY, color).with_background(background).with_antialiasing();
    style.draw("-", Point::zero(), &mut display)?;
}
