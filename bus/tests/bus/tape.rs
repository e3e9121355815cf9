//! Recorded protocols, and the async side of a link.

use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::block_on;
use glcd_bus::Level::{High, Low};
use glcd_bus::driver::{Link, Sequencer, Sink, Tape, TapeFull};
use glcd_bus::{AsyncBus, Error, NoPin};

use crate::link::{Outcome, START_UP, Wired, start_up, start_up_error, started};
use crate::rig::{Fault, Rig};

/// Seven steps of two bytes, a timing, two waits and three bytes to send.
const START_UP_BYTES: usize = 7 * 2 + 12 + 2 * 4 + 3;

async fn restart(link: &mut Wired, rig: &Rig) -> Outcome {
    let tape = Tape::<START_UP_BYTES>::record(start_up)?;
    link.restart_async(&mut rig.clone(), &tape).await
}

/// One transfer of each kind but a restart.
async fn transfer(link: &mut Wired, kind: u8) -> Outcome {
    match kind {
        0 => {
            link.transact_async(async |bus| bus.write(High, &[1]).await)
                .await
        }
        1 => {
            link.write_slices_async(High, [&[2][..], &[3, 4]].into_iter())
                .await
        }
        _ => {
            link.send_async(|out| out.send(Low, &[5]).and(out.send(High, &[6])))
                .await
        }
    }
}

/// Drops `future` after `polls` polls, and says whether that was before its end.
fn cancel(future: impl Future, polls: u32) -> bool {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).all(|_| future.as_mut().poll(&mut context).is_pending())
}

#[test]
fn a_tape_plays_what_the_blocking_link_sends() {
    let rig = Rig::default();
    let mut link = Link::new(rig.plain(), rig.pin("rst"));
    assert_eq!(block_on(restart(&mut link, &rig)), Ok(()));
    assert_eq!(rig.trace(), START_UP);
    assert_eq!((link.check(), link.epoch()), (Ok(()), 1));
}

#[test]
fn a_command_byte_takes_one_word_of_a_wide_bus() {
    let rig = Rig::default();
    let tape = Tape::<64>::record(start_up).unwrap();
    let mut link = Link::new(rig.plain::<u16>(), NoPin);
    block_on(link.restart_async(&mut rig.clone(), &tape)).unwrap();
    assert_eq!(rig.trace(), "configure 2000ns 5000ns rs- [29] rs+ [01, 02]");
}

#[test]
fn what_does_not_fit_is_refused_by_name() {
    let full = Tape::<{ START_UP_BYTES - 1 }>::record(start_up).unwrap_err();
    let text = "the command is too long for an async transfer";
    assert_eq!(full.to_string(), text);
    assert_eq!(Error::<Fault>::from(full), Error::Invalid(text));

    let long = |len| Tape::<300>::record(|out| out.send(Low, &vec![0; len])).map(drop);
    assert_eq!((long(255), long(256)), (Ok(()), Err::<(), TapeFull>(full)));
}

#[test]
fn a_step_that_does_not_fit_leaves_no_trace() {
    let rig = Rig::default();
    let tape = Tape::<64>::record(|out| out.send(Low, &[1; 63]).or(out.send(High, &[2])));
    block_on(started(&rig).sequence_async(&mut rig.clone(), &tape.unwrap())).unwrap();
    assert_eq!(rig.trace(), "rs+ [02]");
}

#[test]
fn commands_too_long_to_record_send_nothing_and_need_no_reset() {
    let rig = Rig::default();
    let mut link = started(&rig);
    let mut send = |len| block_on(link.send_async(|out| out.send(Low, &vec![9; len])));
    assert!(matches!(send(103), Err(Error::Invalid(_))));
    assert_eq!(send(102), Ok(()));
    assert_eq!(rig.transfers(), [[9; 102]]);
}

#[test]
fn a_wait_keeps_all_its_bits() {
    let rig = Rig::default();
    let tape = Tape::<64>::record(|out| out.wait_us(0x01_0203)).unwrap();
    block_on(started(&rig).sequence_async(&mut rig.clone(), &tape)).unwrap();
    assert_eq!(rig.trace(), "66051000ns");
}

#[test]
fn transfers_that_finish_leave_the_link_ready() {
    let rig = Rig::default();
    let mut link = started(&rig);
    (0..3).for_each(|kind| block_on(transfer(&mut link, kind)).unwrap());
    assert_eq!(
        rig.trace(),
        "rs+ [01] rs+ [02] rs+ [03, 04] rs- [05] rs+ [06]"
    );
    assert_eq!(link.check(), Ok(()));
}

#[test]
fn a_failure_keeps_its_cause_and_later_transfers_are_refused() {
    let rig = Rig::default();
    for kind in 0..3 {
        let mut link = started(&rig);
        rig.fail_at(1);
        assert_eq!(
            block_on(transfer(&mut link, kind)),
            Err(Error::Bus(Fault(1)))
        );
        rig.trace();
        assert_eq!(block_on(transfer(&mut link, kind)), Err(Error::NeedsReset));
        let unrecorded = block_on(link.send_async(|_| panic!("the driver's cache would change")));
        assert_eq!(
            (unrecorded, rig.trace()),
            (Err(Error::NeedsReset), String::new())
        );
    }
    for number in 0..7 {
        let mut link = started(&rig);
        rig.fail_at(number);
        assert_eq!(block_on(restart(&mut link, &rig)), start_up_error(number));
        assert_eq!(link.check(), Err(Error::NeedsReset));
        rig.trace();
    }
}

#[test]
fn a_future_dropped_at_any_await_leaves_a_link_that_needs_a_reset() {
    for (kind, awaits) in [(0, 1), (1, 2), (2, 2), (3, 4)] {
        for polls in 0..=awaits + 1 {
            let rig = Rig::default();
            let mut link = started(&rig);
            let cut = match kind {
                3 => cancel(restart(&mut link, &rig), polls),
                _ => cancel(transfer(&mut link, kind), polls),
            };
            assert_eq!(cut, polls <= awaits);
            let expected = if cut && polls > 0 {
                Err(Error::NeedsReset)
            } else {
                Ok(())
            };
            assert_eq!(link.check(), expected, "kind {kind}, {polls} polls");
        }
    }
}

#[test]
fn a_lent_bus_is_not_restarted() {
    let rig = Rig::default();
    let mut link = started(&rig);
    link.lend(High).unwrap();
    assert_eq!(block_on(restart(&mut link, &rig)), Err(Error::BusLent));
    assert_eq!(rig.trace(), "rs+");
}
