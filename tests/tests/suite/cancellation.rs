//! A future is dropped at each of its await points.

use glcd_draw::ByteOrder;
use glcd_tests::controllers::{Format, Ls020, Ssd1332, Ssd1963};
use glcd_tests::scenes::{self, NAVY};
use glcd_tests::{Depth, Form, Op, Rig, Wiring, rect};

use crate::mishap::{self, Mishap};

fn rigs() -> [Rig; 4] {
    [
        Rig::new(Ssd1963::TINY),
        Rig::new(Ssd1963 {
            format: Format::Lines16,
            ..Ssd1963::TINY
        })
        .in_depth(Depth::Bits16),
        Rig::new(Ssd1332::USUAL),
        // At 8 bits and with a large buffer, clearing the screen has few await points.
        Rig::new(Ls020::USUAL)
            .in_depth(Depth::Bits8)
            .on(Wiring::Spi(8_192)),
    ]
    .map(|rig| rig.asynch())
}

#[test]
fn a_dropped_fill_or_blit_never_leads_to_a_wrong_picture() {
    // The large fill leaves an SSD1332 busy, so the blit after it begins with a wait.
    let more = [
        Op::Fill(rect(0, 0, 12, 12), NAVY),
        Op::Blit(rect(-1, 1, 3, 2), 8, Form::Words(ByteOrder::NATIVE)),
    ];
    for rig in rigs() {
        mishap::survives(&rig, Mishap::Drop, &[&scenes::short()[..], &more].concat());
    }
}

#[test]
fn a_dropped_render_never_leads_to_a_wrong_picture() {
    for rig in rigs() {
        mishap::survives(&rig, Mishap::Drop, &[mishap::banded()]);
    }
}

#[test]
fn a_dropped_setting_or_reset_never_leads_to_a_wrong_picture() {
    for rig in rigs() {
        mishap::survives(&rig, Mishap::Drop, &mishap::settings());
    }
}

#[test]
fn a_dropped_flush_stays_dirty_and_loses_nothing() {
    for rig in rigs() {
        mishap::flush_loses_nothing(&rig, Mishap::Drop);
    }
}
