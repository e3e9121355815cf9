//! The last sentence of the report: the likeliest cause of a blank or wrong screen.

use glcd_sim::{Rule, Severity, Signal};

use super::findings::Finding;
use super::player::Player;
use super::symptoms::Symptoms;

const LIKELIEST: &str = "Likeliest cause of a blank or wrong screen";

pub fn sentence(player: &Player<'_>, findings: &[Finding], symptoms: &Symptoms) -> String {
    if let Some(reason) = symptoms
        .too_slow
        .as_ref()
        .or(symptoms.model_too_slow.as_ref())
    {
        return format!("The cause of a blank or wrong screen cannot be told yet: {reason}.\n");
    }
    let faults = || {
        findings
            .iter()
            .filter(|finding| finding.severity == Severity::Fault)
    };
    let explain = |fault: &Finding| {
        format!(
            "{} ({}); {}",
            fault.message,
            fault.rule,
            remedy(fault, player)
        )
    };
    let off = symptoms.off.as_ref();
    // Faults that lose words come first: they explain everything after them, even a display that
    // stays off.
    let cause = (symptoms.nothing_written.clone())
        .or_else(|| {
            // Pixels at full speed look too fast if the capture missed the start of the PLL.
            let mut lost =
                faults().filter(|fault| off.is_none() || fault.rule != Rule::TooFastBeforePll);
            lost.find(|fault| loses_words(fault)).map(explain)
        })
        .or_else(|| symptoms.unselected.clone())
        .or_else(
            || match faults().find(|fault| fault.rule == Rule::TooFastBeforePll) {
                Some(fault) => Some(format!(
                    "{}, unless the capture begins after start-up and needs --after-start-up",
                    explain(fault)
                )),
                None => faults()
                    .find(|fault| fault.rule == Rule::Sequence)
                    .map(explain)
                    .or(off.cloned()),
            },
        )
        .or_else(|| symptoms.too_few_lines.clone())
        .or_else(|| faults().next().map(explain))
        .or_else(|| {
            let difference = player.traffic.reads.difference()?;
            Some(format!(
                "{difference}; check the display's supply, and that the data lines can be read"
            ))
        })
        .or_else(|| symptoms.no_backlight.clone());
    let warnings = if findings.is_empty() {
        ""
    } else {
        ", and real panels usually tolerate the warnings"
    };
    match cause {
        Some(cause) => format!("{LIKELIEST}: {cause}.\n"),
        None if symptoms.no_data.is_some() => {
            format!(
                "{LIKELIEST}: the commands and pixels, which are not in the capture, since their timing does not explain it{warnings}.\n"
            )
        }
        None => format!(
            "{LIKELIEST}: the supply, contrast, backlight or wiring, since the traffic does not explain it{warnings}.\n"
        ),
    }
}

fn loses_words(fault: &Finding) -> bool {
    use Rule::{
        BusContention, Busy, FloatingBus, MissingWait, NotListening, ResetPulse, TooFastBeforePll,
    };
    fault.is_of_edges()
        || matches!(
            fault.rule,
            NotListening
                | Busy
                | FloatingBus
                | BusContention
                | ResetPulse
                | MissingWait
                | TooFastBeforePll
        )
}

fn remedy(fault: &Finding, player: &Player<'_>) -> String {
    let reset = player
        .wiring
        .link(Signal::Rst)
        .filter(|_| fault.message.contains("RST"));
    if let (Rule::NotListening, Some(link)) = (fault.rule, reset) {
        let name = link.channel.path.escape_debug();
        return format!(
            "release the reset first, or add --map RST=none if {name} is not the display's"
        );
    }
    match fault.rule {
        Rule::PulseWidth | Rule::PulseGap | Rule::CycleTime => "slow the strobe or the clock down",
        _ if fault.is_of_edges() => "keep the other lines steady from before each strobe until after it",
        Rule::Busy | Rule::MissingWait => "wait longer there",
        Rule::NotListening => "wake the chip first",
        Rule::ResetPulse => "hold RST low for longer",
        Rule::FloatingBus => "drive the data lines before the strobe",
        Rule::BusContention | Rule::MultipleRead => "let one chip at a time drive the data lines",
        Rule::TooFastBeforePll => "keep the bus slow until the PLL is selected",
        Rule::ClockRange => "correct the PLL's factors, or give the module's --crystal",
        Rule::PanelMismatch => "use the start-up values for this glass, or correct --panel",
        Rule::Sequence => "keep to the controller's order of commands",
        Rule::UnknownOpcode | Rule::ParameterCount | Rule::BadParameter => {
            "check the controller's type, the level of RS and the order of the data lines, for which --log helps"
        }
        Rule::AddressRange | Rule::WindowOverrun | Rule::PartialAddress => "check the window and the number of pixels sent",
        Rule::PartialWord => "check the pixel format, and that no byte or bit goes missing",
        _ => "--log shows the traffic at that time",
    }
    .to_owned()
}
