//! A rigid rotor on two damped supports, with hidden unbalance, two accelerometers and a tach.
//!
//! It knows nothing of phases or counting directions. It takes weights by where they physically
//! sit and gives out waveforms, so it tests the whole chain from samples to instruction.

use std::f64::consts::TAU;

use nalgebra::{Matrix2, Vector2};
use num_complex::Complex64;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;

use super::{Pace, Source, SourceError};
use crate::files::recording::{Chunk, Layout};
use crate::job::{Profile, Weight};
use crate::rotor::{Bearing, Rotor};
use crate::signal::Format;
use crate::units::{Calibration, Length, Mass, STANDARD_GRAVITY, Turning, VibrationUnit};

const FORMAT: Format = Format { rate: 24_000.0, channels: 3, full_scale: Some(1.0) };
const FULL_SCALE_G: f64 = 0.5;
const RUN_UP_SECONDS: f64 = 1.2;
/// The first critical speed over the balancing speed.
const CRITICAL_RATIO: f64 = 2.2;
const DAMPING_RATIO: f64 = 0.08;
/// Bearing B's stiffness over bearing A's.
const STIFFER_B: f64 = 1.3;
/// In full scales, at balancing speed.
const NOISE: f64 = 0.004;
const HARMONICS: [(f64, f64); 2] = [(2.0, 0.012), (3.0, 0.005)];

/// A mass on the rotor, by where it sits.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Lump {
    position: Length,
    kilogram_metres: f64,
    /// From the zero mark, seen from end A.
    clockwise_radians: f64,
}

/// The state in which the user wants the rotor.
#[derive(Clone, Debug, PartialEq)]
pub struct Rig {
    rotor: Rotor,
    rotation: Turning,
    fitted: Vec<Lump>,
    /// Where the sensors on the first two channels sit.
    sensors: [Bearing; 2],
    running: bool,
}

impl Rig {
    pub const TACH_CHANNEL: usize = 2;
    pub const CHANNELS: usize = FORMAT.channels;

    /// Does as a fitter would: counts each weight's angle round the face in the marked direction,
    /// and puts the `sensors` of this pass on their bearings.
    pub fn new(profile: &Profile, weights: &[Weight], sensors: &[usize], running: bool) -> Self {
        let lump = |weight: &Weight| Lump {
            position: profile.rotor.planes[weight.plane].position + weight.shift,
            kilogram_metres: weight.action.sign()
                * weight.unbalance(&profile.rotor).kilogram_metres,
            clockwise_radians: profile.convention.counting.sign()
                * weight.position.degrees().to_radians(),
        };
        let on_channel = |channel: usize| {
            let mut sensors =
                sensors.iter().filter_map(|&sensor| profile.setup.sensors.get(sensor));
            sensors
                .find(|sensor| sensor.channel == channel)
                .and_then(|sensor| sensor.bearing)
                .unwrap_or(Bearing::BOTH[channel])
        };
        Self {
            rotor: Rotor {
                mass: profile.rotor.mass.or(Some(Mass::KILOGRAM.of(10.0))),
                ..profile.rotor.clone()
            },
            rotation: profile.convention.rotation,
            fitted: weights.iter().map(lump).collect(),
            sensors: [0, 1].map(on_channel),
            running,
        }
    }

    fn hidden_unbalance(&self, seed: u64) -> Vec<Lump> {
        let mut random = SmallRng::seed_from_u64(seed);
        let size = self.rotor.trial_unbalance().unwrap_or_default().kilogram_metres;
        let lumps = self.rotor.planes.iter().map(|plane| Lump {
            position: plane.position,
            kilogram_metres: size * random.random_range(1.5..2.4),
            clockwise_radians: random.random_range(0.0..TAU),
        });
        lumps.collect()
    }

    /// Each bearing's acceleration in m/s², as the real part of this times e^(i × shaft angle).
    fn response(&self, hidden: &[Lump], omega: f64) -> [Complex64; 2] {
        let rotor = &self.rotor;
        let mass = rotor.mass.unwrap_or_default().kilograms;
        let inertia = mass
            * (rotor.body.length.metres.powi(2) / 12.0
                + rotor.body.diameter.metres.powi(2) / 16.0
                + rotor.span.metres.powi(2) / 100.0);
        // The coordinates are the centre of mass's displacement and the shaft's slope.
        let lever = |position: Length| Vector2::new(1.0, (position - rotor.centre_of_mass).metres);
        let supports = [lever(Length::default()), lever(rotor.span)];
        let shape = supports[0] * supports[0].transpose()
            + supports[1] * supports[1].transpose() * STIFFER_B;

        let (trace, determinant) =
            (shape.m11 / mass + shape.m22 / inertia, shape.determinant() / (mass * inertia));
        let lowest =
            2.0 * determinant / (trace + (trace * trace - 4.0 * determinant).max(0.0).sqrt());
        let critical = CRITICAL_RATIO * rotor.balancing_speed.radians_per_second();
        let stiffness =
            Complex64::new(1.0, 2.0 * DAMPING_RATIO * omega / critical) * critical * critical
                / lowest;
        let inertial = Matrix2::new(mass, 0.0, 0.0, inertia) * omega * omega;
        let dynamic = shape.map(|share| stiffness * share) - inertial.map(Complex64::from);

        // The zero mark passes the sensors at shaft angle zero, and a lump is that far round from it.
        let force = |lump: &Lump| {
            let pull = Complex64::from_polar(
                lump.kilogram_metres * omega * omega,
                self.rotation.sign() * lump.clockwise_radians,
            );
            lever(lump.position).map(|arm| pull * arm)
        };
        let forces: Vector2<Complex64> = hidden.iter().chain(&self.fitted).map(force).sum();
        let motion = dynamic.try_inverse().unwrap_or_default() * forces;
        supports.map(|support| -(motion.x + motion.y * support.y) * omega * omega)
    }
}

struct VirtualRotor {
    seed: u64,
    noise: SmallRng,
    /// The rotor as it is, and as it is wanted. It must stop before it can change.
    rig: Option<Rig>,
    wanted: Option<Rig>,
    /// From 0 at rest to 1 at balancing speed.
    throttle: f64,
    turns: f64,
}

impl VirtualRotor {
    /// The response is worked out anew for each stretch of this many frames.
    const STRETCH: usize = 48;

    fn new(seed: u64) -> Self {
        Self {
            seed,
            noise: SmallRng::seed_from_u64(!seed),
            rig: None,
            wanted: None,
            throttle: 0.0,
            turns: 0.4,
        }
    }

    fn generate(&mut self, count: usize, frames: &mut Vec<f32>) {
        for start in (0..count).step_by(Self::STRETCH) {
            self.stretch(Self::STRETCH.min(count - start), frames);
        }
    }

    fn stretch(&mut self, count: usize, frames: &mut Vec<f32>) {
        let unchanged =
            self.rig.as_ref().zip(self.wanted.as_ref()).is_some_and(|(rig, wanted)| {
                *rig == Rig { running: rig.running, ..wanted.clone() }
            });
        if unchanged || self.throttle <= 0.0 {
            self.rig.clone_from(&self.wanted);
        }
        let Some(rig) = &self.rig else {
            return frames.extend(std::iter::repeat_n(0.0, count * FORMAT.channels));
        };
        let change = count as f64 / FORMAT.rate / RUN_UP_SECONDS;
        self.throttle = (self.throttle + if unchanged && rig.running { change } else { -change })
            .clamp(0.0, 1.0);
        let share = self.throttle * self.throttle * (3.0 - 2.0 * self.throttle);
        let speed = rig.rotor.balancing_speed * share;
        let response = rig.response(&rig.hidden_unbalance(self.seed), speed.radians_per_second());

        let step = speed.hertz / FORMAT.rate;
        let (edge, width) = (2.5 * step.max(1e-6), 0.05_f64.max(5.0 * step));
        for _ in 0..count {
            self.turns = (self.turns + step).fract();
            let angle = TAU * self.turns;
            for bearing in rig.sensors.map(|bearing| bearing as usize) {
                let unbalance = (response[bearing] * Complex64::cis(angle)).re
                    / (FULL_SCALE_G * STANDARD_GRAVITY);
                let harmonics: f64 = HARMONICS
                    .iter()
                    .map(|(order, size)| size * (order * (angle + 1.0 + bearing as f64)).cos())
                    .sum();
                let noise =
                    NOISE * (0.15 + 0.85 * share) * self.noise.sample::<f64, _>(StandardNormal);
                frames
                    .push((unbalance + harmonics * share * share + noise).clamp(-1.0, 1.0) as f32);
            }
            let from_mark = self.turns - self.turns.round();
            let lit = (from_mark.min(width - from_mark) / edge + 0.5).clamp(0.0, 1.0);
            frames.push((0.6 * lit + 0.002 * self.noise.sample::<f64, _>(StandardNormal)) as f32);
        }
    }
}

pub struct VirtualSource {
    rotor: VirtualRotor,
    layout: Layout,
    pace: Pace,
}

impl VirtualSource {
    pub fn new(seed: u64) -> Self {
        let mut layout = Layout::plain(FORMAT);
        layout.calibrate(vec![Calibration::overall(VibrationUnit::G, FULL_SCALE_G.recip()); 2]);
        Self { rotor: VirtualRotor::new(seed), layout, pace: Pace::new(FORMAT.rate) }
    }
}

impl Source for VirtualSource {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError> {
        self.rotor.generate(self.pace.due(), frames);
        Ok(Chunk::Frames)
    }

    fn operate(&mut self, rig: &Rig) {
        self.rotor.wanted = Some(rig.clone());
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::balance::RunKind;
    use crate::files::examples;
    use crate::job::{Analysis, Outcome, Reading, Run, SourceChoice};
    use crate::rotor::Action;
    use crate::signal::{Average, TachSettings, Tracker};
    use crate::units::{Convention, Phase, PhaseSense, Position};

    /// Runs the rotor with `weights`, and gives each bearing's 1x from the waveforms.
    fn read(rotor: &mut VirtualRotor, profile: &Profile, weights: &[Weight]) -> Vec<Complex64> {
        rotor.wanted = Some(Rig::new(profile, weights, &[0, 1], true));
        rotor.generate(60_000, &mut Vec::new());
        let mut frames = Vec::new();
        rotor.generate(24_000, &mut frames);
        let mut average = Average::new(FORMAT, Rig::TACH_CHANNEL);
        Tracker::new(FORMAT, TachSettings::on_channel(Rig::TACH_CHANNEL))
            .push(&frames)
            .into_iter()
            .for_each(|turn| average.push(turn));
        average.measurement(1.0).unwrap().channels.iter().map(|reading| reading.vector).collect()
    }

    /// Does a whole job, typing each reading as an instrument with the profile's phase sense shows it.
    fn balance(mut profile: Profile, seed: u64, trial_angle: f64) -> Analysis {
        let mut rotor = VirtualRotor::new(seed);
        let mut run = |profile: &mut Profile, kind, fitted: Vec<Weight>| {
            let sign = if profile.convention.phase == PhaseSense::Lag { 1.0 } else { -1.0 };
            let typed = |lag: Complex64| {
                Some(Reading::Typed {
                    amplitude: lag.norm(),
                    phase: Phase::new(sign * lag.arg().to_degrees()),
                })
            };
            let readings = read(&mut rotor, profile, &fitted)
                .into_iter()
                .take(profile.setup.sensors.len())
                .map(typed)
                .collect();
            profile.runs.push(Run { readings, ..Run::planned(kind, fitted, 0) });
        };
        run(&mut profile, RunKind::Initial, Vec::new());
        for plane in 0..profile.rotor.planes.len() {
            let mass = profile
                .rotor
                .trial_unbalance()
                .unwrap()
                .mass_at(profile.rotor.planes[plane].radius);
            let weight = Weight::new(plane, Action::Add, mass, Position::new(trial_angle));
            run(&mut profile, RunKind::Trial, vec![weight]);
        }
        let corrections = Analysis::of(&profile).solution.unwrap().corrections;
        let fitted = crate::fitting::Plan::new(&profile, &corrections, &[]).weights;
        run(&mut profile, RunKind::Check, fitted);
        Analysis::of(&profile)
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(6))]
        #[test]
        fn every_convention_really_balances_the_rotor(seed: u64, trial_angle in 20.0..160.0) {
            let turnings = [Turning::Clockwise, Turning::Anticlockwise];
            for (rotation, counting) in turnings.into_iter().flat_map(|rotation| turnings.map(|counting| (rotation, counting))) {
                for phase in [PhaseSense::Lag, PhaseSense::Lead] {
                    let profile = Profile { convention: Convention { rotation, counting, phase }, ..Profile::default() };
                    let ratio = balance(profile, seed, trial_angle).checks[0].check.reduction_ratio;
                    prop_assert!(ratio > 20.0, "{ratio} with {rotation:?}, {counting:?}, {phase:?}");
                }
            }
        }
    }

    #[test]
    fn a_weight_moved_against_rotation_adds_as_much_lag() {
        let profile = Profile::default();
        assert!(!profile.convention.counts_with_rotation());
        let mut rotor = VirtualRotor::new(3);
        let bare = read(&mut rotor, &profile, &[]);
        let [at_0, at_40] = [0.0, 40.0].map(|angle| {
            let weight = Weight::new(0, Action::Add, Mass::GRAM.of(20.0), Position::new(angle));
            let loaded = read(&mut rotor, &profile, &[weight]);
            [loaded[0] - bare[0], loaded[1] - bare[1]]
        });
        assert!(((at_40[0] / at_0[0]).arg().to_degrees() - 40.0).abs() < 0.5);
        // Below resonance the shaft moves with the weight, so its acceleration is nearly opposed to it.
        assert!((-at_0[0]).arg().to_degrees() > 0.0 && (-at_0[0]).arg().to_degrees() < 15.0);
        assert!(
            (0.05..0.8).contains(&(at_0[1] / at_0[0]).norm()),
            "the far bearing feels some of it"
        );
    }

    #[test]
    fn every_example_on_the_virtual_rotor_comes_into_tolerance_with_no_warning() {
        for example in examples::ALL {
            let profile = example.open().unwrap();
            if let SourceChoice::Virtual { seed } = profile.setup.source {
                let analysis = balance(profile, seed, 0.0);
                assert_eq!(
                    analysis.checks[0].verdict.outcome,
                    Outcome::InTolerance,
                    "{}",
                    example.title
                );
                assert_eq!(analysis.warnings, [], "{}", example.title);
            }
        }
    }
}
