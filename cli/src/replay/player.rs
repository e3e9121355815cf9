//! Feeds the steps of a capture to the simulator.

use std::io::Write;
use std::time::Duration;

use glcd_sim::{Signal, Sim};

use super::args::Args;
use super::capture::{Body, Header, Origin, Stop};
use super::module;
use super::names::has_owner;
use super::sampling::{Sampling, Strobe};
use super::steps::{Step, Stepper};
use super::traffic::Traffic;
use super::units;
use super::wiring::{Link, Wiring};

/// How many steps are held back, to infer the sample rate before any span is judged.
const LOOK_AHEAD: usize = 1 << 16;
/// Seeds for two more simulators, the twins, which get the same traffic but power up with other
/// noise in memory. A read on which they differ is of unwritten memory. By chance they all agree in
/// one such read of 65,536.
const TWIN_SEEDS: [u64; 2] = [1, 2];

pub struct Player<'a> {
    pub sim: Sim,
    pub wiring: &'a Wiring,
    pub sampling: Sampling,
    pub traffic: Traffic,
    /// When a word was first latched from lines at `x` or `z`, and how often.
    pub floating: Option<(Duration, u64)>,
    /// A channel that has the name of RST, but turned out to be a design's own reset.
    pub false_reset: Option<&'a Link>,
    /// See [`Traffic::follow`]; only if the capture can have reads.
    twins: Vec<Sim>,
    /// Masks of lines: RST, those that end a read, and those that are fed to the simulator.
    reset: u64,
    read_enders: u64,
    fed: u64,
    /// The first levels have been given to the simulator.
    begun: bool,
    before: Step,
}

/// Plays all of `body`, with the listing going to `log`. Returns why it stopped early, if it did.
pub fn play<'a>(
    args: &Args,
    header: &Header,
    wiring: &'a Wiring,
    body: &mut dyn Body,
    mut log: Option<Box<dyn Write>>,
) -> (Player<'a>, Option<Stop>) {
    // A KS0108's selects may be active at either level.
    let select = if args.panel.controller.is_ks0108() {
        0
    } else {
        wiring.bit(Signal::Cs(0))
    };
    let mut start = |steps: &[Step]| {
        let mut player = Player::new(args, header, wiring, select, steps, log.take());
        steps.iter().for_each(|&step| player.feed(step));
        player
    };
    let (mut player, mut ahead) = (None::<Player<'a>>, Vec::new());
    let mut stepper = Stepper::new(wiring, select, |step| match &mut player {
        Some(player) => player.feed(step),
        None => {
            ahead.push(step);
            player = (ahead.len() == LOOK_AHEAD).then(|| start(&ahead));
        }
    });
    let stop = body.play(&mut stepper).err();
    stepper.finish();
    (player.unwrap_or_else(|| start(&ahead)), stop)
}

impl<'a> Player<'a> {
    fn new(
        args: &Args,
        header: &Header,
        wiring: &'a Wiring,
        select: u64,
        first_steps: &[Step],
        log: Option<Box<dyn Write>>,
    ) -> Self {
        let strobe = Strobe::new(wiring, select);
        let false_reset = false_reset(header, wiring, first_steps, strobe.clone());
        let sampling = Sampling::find(args.resolution, header, first_steps, strobe);
        let power_up = |seed| module::power_up(args, wiring, sampling.resolution, seed);
        let can_read = wiring.has_data && wiring.bit(Signal::Rd) | wiring.bit(Signal::Rw) != 0;
        let ignored = false_reset.map_or(0, |link| wiring.bit(link.signal));
        Self {
            sim: power_up(None),
            twins: TWIN_SEEDS
                .iter()
                .filter(|_| can_read)
                .map(|&seed| power_up(Some(seed)))
                .collect(),
            wiring,
            sampling,
            traffic: Traffic::new(args, wiring, log),
            floating: None,
            false_reset,
            reset: wiring.bit(Signal::Rst) & !ignored,
            read_enders: wiring.bit(Signal::Rd) | wiring.bit(Signal::E) | select,
            fed: !ignored,
            begun: false,
            before: Step::default(),
        }
    }

    fn feed(&mut self, step: Step) {
        let (time, changed) = (units::duration(step.time), self.before.levels ^ step.levels);
        self.sampling.follow(&step);
        if self.traffic.is_reading() && changed & self.read_enders != 0 {
            let (captured, known) = self.data();
            self.traffic.end_read(&self.sim, captured, known);
        }

        let given = step.given & self.fed;
        let links = self.wiring.links.iter().enumerate();
        let levels = links
            .filter(|(index, _)| given >> index & 1 != 0)
            .map(|(index, link)| (link.signal, step.levels >> index & 1 != 0));
        let writes = (self.before.floating != 0).then(|| self.sim.stats().write_strobes);
        for sim in self.twins.iter().chain([&self.sim]) {
            if !self.begun {
                // The first levels of a capture are initial values, not edges.
                levels
                    .clone()
                    .for_each(|(signal, high)| sim.tie(signal, high));
            }
            sim.feed(time, levels.clone());
        }
        self.begun |= given != 0;
        if writes.is_some_and(|before| self.sim.stats().write_strobes > before) {
            self.floating.get_or_insert((time, 0)).1 += 1;
        }

        self.traffic.follow(&self.sim, &self.twins);
        if changed & self.reset & !step.levels != 0 {
            self.traffic.reset(time);
        }
        self.before = step;
    }

    /// The word on the data lines before the present step, and its bits that the capture has.
    fn data(&self) -> (u32, u32) {
        let (mut word, mut known) = (0, 0);
        for (index, link) in self.wiring.links.iter().enumerate() {
            if let (Signal::D(n), 0) = (link.signal, self.before.floating >> index & 1) {
                word |= u32::from(self.before.levels >> index & 1 != 0) << n;
                known |= 1 << n;
            }
        }
        (word, known)
    }
}

/// Finds a channel that was taken for RST but is an HDL design's own reset. That is active high, so
/// it is low whenever the design talks to the display.
fn false_reset<'a>(
    header: &Header,
    wiring: &'a Wiring,
    steps: &[Step],
    mut strobe: Strobe,
) -> Option<&'a Link> {
    let link = wiring.link(Signal::Rst)?;
    let doubtful = header.origin == Origin::Hdl && link.guessed && !has_owner(&link.channel.plain);
    let mut pulses = steps
        .iter()
        .filter(|step| strobe.follow(step).is_some_and(|span| span.is_pulse))
        .peekable();
    let reset = wiring.bit(Signal::Rst);
    (doubtful && pulses.peek().is_some() && pulses.all(|step| step.levels & reset == 0))
        .then_some(link)
}
