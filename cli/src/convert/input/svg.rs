//! SVG files, which resvg draws at the final size.

use image::{DynamicImage, Rgba, RgbaImage};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, ShapeRendering, roxmltree};

use super::survey::Survey;
use crate::convert::problem::Problem;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// The elements that are not drawn, and the note for each.
const LEFT_OUT: [(&[&str], &str); 2] = [
    (
        &["text", "flowRoot", "foreignObject"],
        "its text was left out, because no fonts are loaded; convert the text to paths first \
         (in Inkscape: Path, Object to Path)",
    ),
    (
        &["image", "feImage"],
        "the pictures that it embeds or links to were left out; export it as a PNG to keep them",
    ),
];

pub fn recognise(file: &[u8]) -> bool {
    let text = String::from_utf8_lossy(file);
    text.trim_start().starts_with('<') && text.contains("<svg")
}

pub struct Drawing {
    tree: usvg::Tree,
    remarks: Vec<String>,
}

impl Drawing {
    /// Reads nothing but `file`: no font, no linked file and no URL.
    pub fn parse(file: &[u8], smooth: bool) -> Result<Self, Problem> {
        let mut text = String::from_utf8_lossy(file).trim_start().to_owned();
        if !text.contains(NAMESPACE) {
            // An icon copied out of a web page has no namespace, and the parser needs one.
            text = text.replacen("<svg", &format!("<svg xmlns=\"{NAMESPACE}\""), 1);
        }
        let xml_options = roxmltree::ParsingOptions {
            allow_dtd: true,
            ..Default::default()
        };
        let document = roxmltree::Document::parse_with_options(&text, xml_options).map_err(
            |cause| match cause {
                roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
                    Problem::Truncated
                }
                _ => Problem::Damaged(format!("invalid XML: {cause}")),
            },
        )?;
        let root = document.root_element().tag_name().name();
        if root != "svg" {
            let cause = format!("an XML file whose root is <{root}>; save the <svg> on its own");
            return Err(Problem::Unsupported(cause));
        }
        let has = |names: &[&str]| {
            let mut elements = document.descendants();
            elements.any(|node| {
                names
                    .iter()
                    .any(|&name| node.has_tag_name((NAMESPACE, name)))
            })
        };
        let options = usvg::Options {
            shape_rendering: match smooth {
                true => ShapeRendering::GeometricPrecision,
                false => ShapeRendering::CrispEdges,
            },
            image_href_resolver: ImageHrefResolver {
                resolve_data: Box::new(|_, _, _| None),
                resolve_string: Box::new(|_, _| None),
            },
            ..Default::default()
        };
        Ok(Self {
            tree: usvg::Tree::from_xmltree(&document, &options)
                .map_err(|cause| Problem::Damaged(cause.to_string()))?,
            remarks: LEFT_OUT
                .iter()
                .filter(|(names, _)| has(names))
                .map(|&(_, remark)| remark.into())
                .collect(),
        })
    }

    /// The size is not checked, because `--resize` may replace it.
    pub fn survey(&self) -> Survey {
        Survey {
            // The picture, and a layer or two for groups that are translucent or clipped.
            memory_per_pixel: 16,
            remarks: self.remarks.clone(),
            ..Survey::unchecked(self.scaled(1.0))
        }
    }

    pub fn proportions(&self) -> (u32, u32) {
        const LONGER_SIDE: f32 = 1_000_000.0;
        let size = self.tree.size();
        self.scaled(LONGER_SIDE / size.width().max(size.height()))
    }

    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "a side is positive, and one that saturates is beyond the limits"
    )]
    fn scaled(&self, factor: f32) -> (u32, u32) {
        let side = |length: f32| ((length * factor).round() as u32).max(1);
        let size = self.tree.size();
        (side(size.width()), side(size.height()))
    }

    pub fn render(&self, (width, height): (u32, u32)) -> Result<DynamicImage, Problem> {
        let mut pixmap = Pixmap::new(width, height)
            .ok_or_else(|| Problem::TooLarge(format!("it has {width}x{height} pixels")))?;
        let size = self.tree.size();
        let scale =
            Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
        resvg::render(&self.tree, scale, &mut pixmap.as_mut());
        let mut picture = RgbaImage::new(width, height);
        for (pixel, drawn) in picture.pixels_mut().zip(pixmap.pixels()) {
            let color = drawn.demultiply();
            *pixel = Rgba([color.red(), color.green(), color.blue(), color.alpha()]);
        }
        Ok(picture.into())
    }
}
