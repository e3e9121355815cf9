//! From an [`Op`] to the calls that it stands for.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_draw::ByteOrder;

use crate::{Call, Canvas, Data, Depth, Form, Frame, Noise, Op, Outcome, Pen, Piece};

impl Op {
    /// Makes the calls. The reference does not see them: that takes [`Bench::run`](crate::Bench::run).
    pub fn play(&self, canvas: &mut dyn Canvas) -> Outcome {
        let depth = canvas.depth();
        match self {
            Self::Clear(color) => canvas.call(Call::Clear(*color)),
            Self::Fill(area, color) => canvas.call(Call::Fill(*area, *color)),
            Self::Pixels(pixels) => canvas.call(Call::Pixels(&mut pixels.iter().copied())),
            Self::Stream(area, noise) => canvas.call(Call::Stream(*area, &mut noise.clone())),
            Self::Blit(area, seed, form) => canvas.call(Call::Blit(
                *area,
                &Data::noise(area.size, *seed, depth, *form),
            )),
            Self::Window(area, seed, cuts) => {
                canvas.call(Call::Window(*area, &pieces(*seed, cuts, depth)))
            }
            Self::Art(art, at) => art.draw(*at, depth, &mut Pen(canvas)),
            Self::Buffered(area, rounds) => {
                let mut memory = Vec::new();
                let mut frame = Frame::new(depth, *area, &mut memory)?;
                rounds.iter().try_for_each(|round| {
                    round.iter().try_for_each(|op| op.play(&mut frame))?;
                    canvas.call(Call::Flush(&mut frame))
                })
            }
            Self::Banded {
                memory,
                area,
                background,
                scene,
            } => canvas.call(Call::Render(
                &mut vec![0xA5; *memory],
                *area,
                *background,
                scene,
            )),
            Self::Set(setting) => canvas.call(Call::Set(*setting)),
            Self::Recolor(_) => unreachable!("only a bench can change its display's type"),
        }
    }
}

fn pieces(seed: u64, cuts: &[(usize, Option<Form>)], depth: Depth) -> Vec<Piece> {
    let mut noise = Noise::endless(seed);
    let cut = |&(len, form): &(usize, Option<Form>)| {
        let colors: Vec<_> = noise.by_ref().take(len).collect();
        match form.filter(|_| depth != Depth::Mono) {
            Some(form) => Piece::Data(Data::rows(&colors, depth, form)),
            None => Piece::Colors(colors),
        }
    };
    cuts.iter().map(cut).collect()
}

impl Data {
    /// A picture of the noise with this seed.
    pub fn noise(size: Size, seed: u64, depth: Depth, form: Form) -> Self {
        let colors: Vec<_> =
            Noise::new(seed, u64::from(size.width) * u64::from(size.height)).collect();
        match depth {
            Depth::Mono => Self::pages(&colors, size.width as usize),
            _ => Self::rows(&colors, depth, form),
        }
    }

    /// Packs the colours into KS0108 pages. The unused bits of the last page are set, to catch a
    /// driver that draws them.
    fn pages(colors: &[Rgb888], width: usize) -> Self {
        let byte = |page: &[Rgb888], x: usize| {
            let on = |row: &usize| {
                page.get(row * width + x)
                    .is_none_or(|color| color.g() >= 0x80)
            };
            (0..8).filter(on).map(|row| 1_u8 << row).sum::<u8>()
        };
        let pages = colors.chunks(8 * width.max(1));
        Self::Raw(
            pages
                .flat_map(|page| (0..width).map(move |x| byte(page, x)))
                .collect(),
        )
    }

    fn rows(colors: &[Rgb888], depth: Depth, form: Form) -> Self {
        let bytes = |order| -> Vec<u8> {
            let pixel = |&color: &Rgb888| {
                let mut bytes = depth.bytes(color);
                if order == ByteOrder::LittleEndian {
                    bytes.reverse();
                }
                bytes
            };
            colors.iter().flat_map(pixel).collect()
        };
        match form {
            Form::Raw => Self::Raw(bytes(ByteOrder::BigEndian)),
            Form::Words(order) if depth == Depth::Bits16 => {
                let word = |pair: &[u8]| u16::from_ne_bytes([pair[0], pair[1]]);
                Self::Words(bytes(order).chunks(2).map(word).collect(), order)
            }
            Form::Bytes(order) | Form::Words(order) => Self::Bytes(bytes(order), order),
        }
    }
}
