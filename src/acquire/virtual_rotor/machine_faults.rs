//! What blades, gears, the mains and damaged bearings add to the virtual rotor's signals.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rand::Rng;
use rand::rngs::SmallRng;

use super::FORMAT;
use crate::condition::{BearingPart, MachineFault, RollingBearing};
use crate::simulation::SimulatedRotor;

/// Taken where the profile names none.
const BLADES: usize = 7;
const TEETH: usize = 13;
/// The housing rings at so many hertz, for so many seconds, from so much of full scale.
const RINGING: (f64, f64, f64) = (3300.0, 0.000_7, 0.2);
const SLIP: f64 = 0.004;

/// Orders, and their velocities as shares of the initial 1x's.
pub fn orders(machine: &SimulatedRotor) -> impl Iterator<Item = (f64, f64)> {
    let (blades, teeth) = (
        machine.parts.blades.unwrap_or(BLADES) as f64,
        machine.parts.teeth.unwrap_or(TEETH) as f64,
    );
    let all = [
        (MachineFault::BladePass, blades, 0.35),
        (MachineFault::Gears, teeth, 0.22),
        (MachineFault::Gears, teeth - 1.0, 0.04),
        (MachineFault::Gears, teeth + 1.0, 0.04),
    ];
    let audible = all.into_iter().filter(|&(ailment, order, _)| {
        machine.ailments.contains(&ailment)
            && order > 0.0
            && order * machine.speed.hertz < FORMAT.rate / 2.0
    });
    // Many teeth would drive the input into its rails.
    audible.map(|(_, order, share)| (order, share * (TEETH as f64 / order).min(1.0)))
}

/// Twice a mains frequency of which the shaft has no harmonic, and its velocity as a share of the initial 1x's.
pub fn hum(machine: &SimulatedRotor) -> Option<(f64, f64)> {
    let off_harmonic =
        |hertz: &f64| (hertz / machine.speed.hertz - (hertz / machine.speed.hertz).round()).abs();
    let hertz =
        [120.0, 100.0].into_iter().max_by(|a, b| off_harmonic(a).total_cmp(&off_harmonic(b)));
    hertz
        .filter(|_| machine.ailments.contains(&MachineFault::Electrical))
        .map(|hertz| (hertz, 0.35))
}

/// A damaged bearing's strikes, and the ringing that they leave.
#[derive(Default)]
pub struct Strikes {
    /// For each part, the share of the way to its next strike.
    progress: [f64; 4],
    turns: f64,
    ringing: Complex64,
}

impl Strikes {
    /// By one frame, in which the shaft makes `step` of a turn.
    pub fn advance(&mut self, machine: &SimulatedRotor, step: f64, random: &mut SmallRng) -> f64 {
        if machine.ailments.is_empty() {
            return 0.0;
        }
        let bearing = machine.parts.bearings[0].unwrap_or(RollingBearing::USUAL);
        self.turns += step;
        self.ringing *= Complex64::from_polar(
            (-(FORMAT.rate * RINGING.1).recip()).exp(),
            TAU * RINGING.0 / FORMAT.rate,
        );
        for part in BearingPart::ALL
            .into_iter()
            .filter(|&part| machine.ailments.contains(&MachineFault::Bearing(Some(part))))
        {
            let progress = &mut self.progress[part as usize];
            *progress += step * bearing.order(part) * (1.0 - SLIP);
            if *progress >= 1.0 {
                *progress = random.random_range(-0.004..0.004);
                // A flaw that goes round strikes harder in the loaded zone.
                let round = [0.0, 1.0, bearing.order(BearingPart::Cage), 0.0][part as usize];
                self.ringing += RINGING.2 * (0.7 + 0.3 * (TAU * round * self.turns).cos());
            }
        }
        self.ringing.im
    }
}
