//! A source that gives out the waveforms of a [`Machine`], from two accelerometers and a tach.
//!
//! Nothing but samples leaves it, so it tests the whole chain from them to the instruction.

mod rehearsal;
#[cfg(test)]
mod tests;
mod waveform;

pub use rehearsal::begin_exercise;
#[cfg(test)]
pub use rehearsal::rehearse;

use super::{Pace, Source, SourceError};
use crate::files::recording::{Chunk, Layout};
use crate::job::{Machine, Profile};
use crate::rotor::Bearing;
use crate::signal::Format;
use crate::units::{Calibration, STANDARD_GRAVITY, VibrationUnit};
use waveform::Generator;

const FORMAT: Format = Format { rate: 24_000.0, channels: 3, full_scale: Some(1.0) };
const FULL_SCALE_G: f64 = 0.5;
/// In m/s².
const FULL_SCALE: f64 = FULL_SCALE_G * STANDARD_GRAVITY;

/// The state in which the user wants the rotor.
#[derive(Clone, Debug, PartialEq)]
pub struct Rig {
    machine: Machine,
    /// Where the sensors on the first two channels sit.
    sensors: [Bearing; 2],
    running: bool,
}

impl Rig {
    pub const TACH_CHANNEL: usize = 2;
    pub const CHANNELS: usize = FORMAT.channels;

    /// Puts the `sensors` of this pass on their bearings.
    pub fn new(machine: Machine, profile: &Profile, sensors: &[usize], running: bool) -> Self {
        let on_channel = |channel: usize| {
            let mut sensors =
                sensors.iter().filter_map(|&sensor| profile.setup.sensors.get(sensor));
            sensors
                .find(|sensor| sensor.channel == channel)
                .and_then(|sensor| sensor.bearing)
                .unwrap_or(Bearing::BOTH[channel])
        };
        Self { machine, sensors: [0, 1].map(on_channel), running }
    }

    /// Whether the machine's unbalance and defects leave the inputs too little room for a trial weight.
    pub fn is_too_rough(machine: &Machine) -> bool {
        Generator::peak(machine) > 0.9
    }
}

fn layout() -> Layout {
    let mut layout = Layout::plain(FORMAT);
    layout.calibrate(vec![Calibration::overall(VibrationUnit::G, FULL_SCALE_G.recip()); 2]);
    layout
}

pub struct VirtualSource {
    generator: Generator,
    layout: Layout,
    pace: Pace,
}

impl VirtualSource {
    pub fn new(seed: u64) -> Self {
        Self { generator: Generator::new(seed), layout: layout(), pace: Pace::new(FORMAT.rate) }
    }
}

impl Source for VirtualSource {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        self.generator.generate(self.pace.due(), frames);
        Ok(Chunk::Frames)
    }

    fn operate(&mut self, rig: &Rig) {
        self.generator.wanted = Some(rig.clone());
    }
}
