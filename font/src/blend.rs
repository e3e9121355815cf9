//! Anti-aliasing: the shades between the text colour and what lies behind it.

use core::fmt;

use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};

use crate::colors::Palette;

/// Turns a palette that is full of the text colour into its shades over a background.
///
/// It is a pointer because blending needs more of a colour type than `PixelColor` offers.
#[derive(Clone, Copy)]
pub(crate) struct Shading<C>(pub(crate) fn(&mut Palette<C>, Option<C>));

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Shading<C> {
    pub(crate) const ON_BACKGROUND: Self = Self(|palette, background| {
        if let Some(behind) = background {
            shade(palette, |color, opacity| mix(color, behind, opacity));
        }
    });
}

impl<C: PixelColor + From<Rgb888> + Into<Rgb888>> Shading<Translucent<C>> {
    pub(crate) const ON_OVERLAY: Self = Self(|palette, background| {
        shade(
            palette,
            |Translucent { color, .. }, opacity| match background {
                Some(behind) => Translucent::opaque(mix(color, behind.color, opacity)),
                None => Translucent { color, opacity },
            },
        )
    });
}

/// Replaces each colour with `f` of it and of an opacity that rises from 0 to 255.
fn shade<C: Copy>(palette: &mut Palette<C>, f: impl Fn(C, u8) -> C) {
    for (color, value) in palette.iter_mut().zip(0..16_u8) {
        *color = f(*color, value.wrapping_mul(17));
    }
}

/// `color` over `background`, at an `opacity` of 0 to 255.
pub(crate) fn mix<C: From<Rgb888> + Into<Rgb888>>(color: C, background: C, opacity: u8) -> C {
    match opacity {
        0 => return background,
        u8::MAX => return color,
        _ => {}
    }
    let (over, under) = (color.into(), background.into());
    let channel = |over: u8, under: u8| {
        let weighted = |value: u8, weight: u8| u32::from(value) * u32::from(weight);
        ((weighted(over, opacity) + weighted(under, !opacity) + 127) / 255).to_le_bytes()[0]
    };
    C::from(Rgb888::new(
        channel(over.r(), under.r()),
        channel(over.g(), under.g()),
        channel(over.b(), under.b()),
    ))
}

/// A colour and its opacity: what a [`blended`](crate::FontStyle::blended) style draws in, and
/// what an [`Overlay`](crate::Overlay) takes. `From` makes an opaque one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Translucent<C> {
    pub(crate) color: C,
    pub(crate) opacity: u8,
}

impl<C> Translucent<C> {
    pub(crate) const fn opaque(color: C) -> Self {
        let opacity = u8::MAX;
        Self { color, opacity }
    }
}

impl<C: PixelColor> PixelColor for Translucent<C> {
    type Raw = ();
}

impl<C: PixelColor> From<C> for Translucent<C> {
    fn from(color: C) -> Self {
        Self::opaque(color)
    }
}

/// Always equal: function pointers do not compare reliably, and each colour type has only one
/// shading function.
impl<C> PartialEq for Shading<C> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<C> Eq for Shading<C> {}

impl<C> fmt::Debug for Shading<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Shading")
    }
}

#[cfg(feature = "defmt")]
impl<C> defmt::Format for Shading<C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Shading");
    }
}
