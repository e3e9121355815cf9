{
    // 3 characters, 2 pixels a line, 1 bit a pixel, 85 bytes
    use glcd_font::{Font, FontStyle, font_file};
    static TINY: Font = font_file!(include_bytes!("tiny.glcf"));
    let style = FontStyle::new(&TINY, color).with_background(background);
    style.draw("123", Point::zero(), &mut display)?;
}
