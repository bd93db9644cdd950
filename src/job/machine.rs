//! The truth about the virtual rotor: what is really on it, and what is wrong with it.
//!
//! It knows nothing of phases. It takes weights by where they physically sit.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use super::{Defect, Profile, SourceChoice, Weight};
use crate::balance::RunKind;
use crate::rotor::{ASSUMED_KILOGRAMS, Action, Rotor, Supports};
use crate::units::{Convention, Length, Mass, Position, Speed, Turning};

/// The pedestals' own resonance: its share of the response, and its damping ratio.
const PEDESTAL: (f64, f64) = (0.07, 0.015);
/// Nearer to it than this share of the speed, readings don't repeat.
const NEAR_RESONANCE: f64 = 0.15;

/// A mass on the rotor, by where it sits.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Lump {
    position: Length,
    kilogram_metres: f64,
    /// From the zero mark, seen from end A.
    clockwise_radians: f64,
}

impl Lump {
    /// Does as a fitter would, who counts the angle round the face in the direction `counting`.
    fn of(weight: &Weight, rotor: &Rotor, counting: Turning) -> Self {
        Self {
            position: rotor.planes[weight.plane].position + weight.shift,
            kilogram_metres: weight.action.sign() * weight.unbalance(rotor).kilogram_metres,
            clockwise_radians: counting.sign() * weight.position.degrees().to_radians(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    /// An exercise's rotor stays what it is, whatever the learner makes of the profile.
    pub rotor: Rotor,
    pub convention: Convention,
    pub seed: u64,
    /// The speed that is asked of it, and the run that it is set up for.
    pub speed: Speed,
    pub run: usize,
    pub defects: Vec<Defect>,
    fitter_counts: Turning,
    hidden: Vec<Lump>,
    fitted: Vec<Lump>,
}

impl Machine {
    /// For run `run`, in which the record has `weights` on the rotor.
    pub fn new(profile: &Profile, run: usize, weights: &[Weight]) -> Self {
        let attempt = profile.attempt.as_ref();
        let (rotor, convention, seed, heavy_spots) =
            match (attempt.map(|attempt| &*attempt.exercise), &profile.setup.source) {
                (Some(set), _) => (&set.rotor, set.convention, set.seed, &set.unbalance[..]),
                (None, SourceChoice::Virtual { seed }) => {
                    (&profile.rotor, profile.convention, *seed, &[][..])
                }
                (None, _) => (&profile.rotor, profile.convention, 0, &[][..]),
            };
        let rotor = Rotor {
            mass: rotor.mass.or(Some(Mass::KILOGRAM.of(ASSUMED_KILOGRAMS))),
            ..rotor.clone()
        };
        let forgotten = forgotten_trial(profile, run);
        let acts = |&defect: &Defect| {
            attempt.is_some_and(|attempt| attempt.suffers(defect))
                && (defect != Defect::TrialForgotten || !forgotten.is_empty())
        };
        let defects: Vec<Defect> = Defect::ALL.into_iter().filter(acts).collect();
        let counts_rightly = attempt.is_some_and(|attempt| attempt.counts_rightly);
        let fitter_counts = if defects.contains(&Defect::CountedWrongWay) && !counts_rightly {
            convention.counting.reversed()
        } else {
            profile.convention.counting
        };
        let strays = forgotten.iter().filter(|_| defects.contains(&Defect::TrialForgotten));
        Self {
            fitted: weights
                .iter()
                .chain(strays)
                .map(|weight| Lump::of(weight, &profile.rotor, fitter_counts))
                .collect(),
            hidden: if heavy_spots.is_empty() {
                seeded_unbalance(&rotor, seed)
            } else {
                heavy_spots
                    .iter()
                    .map(|weight| Lump::of(weight, &rotor, convention.counting))
                    .collect()
            },
            speed: profile.rotor.balancing_speed,
            rotor,
            convention,
            seed,
            run,
            defects,
            fitter_counts,
        }
    }

    /// With the weights of the last run, read or not.
    pub fn as_it_stands(profile: &Profile) -> Self {
        let last = profile.runs.len().saturating_sub(1);
        Self::new(profile, last, &profile.weights_on(last))
    }

    pub fn has(&self, defect: Defect) -> bool {
        self.defects.contains(&defect)
    }

    /// The lag in degrees that a moved tach adds to every reading.
    pub fn tach_lag(&self) -> f64 {
        let side = if self.seed.is_multiple_of(2) { 1.0 } else { -1.0 };
        if self.has(Defect::TachMoved) { side * (25 + self.seed / 2 % 8 * 5) as f64 } else { 0.0 }
    }

    /// The defects that still spoil the job as `profile` has it.
    pub fn troubles(&self, profile: &Profile) -> Vec<Defect> {
        let spoils = |defect: &Defect| match defect {
            Defect::TachMoved => profile
                .reference()
                .is_some_and(|saved| (saved.tach_offset - self.tach_lag()).abs() > 5.0),
            Defect::CountedWrongWay => {
                profile.convention.counts_with_rotation()
                    != (self.fitter_counts == self.convention.rotation)
            }
            Defect::Resonance => {
                (self.speed / self.rotor.balancing_speed - 1.0).abs() < NEAR_RESONANCE
            }
            _ => true,
        };
        self.defects.iter().copied().filter(spoils).collect()
    }

    /// Each bearing's acceleration in m/s², as the real part of this times e^(i × shaft angle).
    pub fn accelerations(&self, speed: Speed) -> [Complex64; 2] {
        let (ratio, (share, damping)) = (speed / self.rotor.balancing_speed, PEDESTAL);
        let ringing =
            share * ratio * ratio / Complex64::new(1.0 - ratio * ratio, 2.0 * damping * ratio);
        let gain = if self.has(Defect::Resonance) { 1.0 + ringing } else { Complex64::ONE };
        self.response(self.hidden.iter().chain(&self.fitted), speed)
            .map(|acceleration| acceleration * gain)
    }

    /// The larger of the bearings' accelerations on a sound machine with no weight fitted, at the usual speed.
    pub fn initial_level(&self) -> f64 {
        let [a, b] = self.response(self.hidden.iter(), self.rotor.balancing_speed);
        a.norm().max(b.norm())
    }

    fn response<'a>(&self, lumps: impl Iterator<Item = &'a Lump>, speed: Speed) -> [Complex64; 2] {
        // The zero mark passes the sensors at shaft angle zero, and a lump is that far round from it.
        let unbalances = lumps.map(|lump| {
            let lead = self.convention.rotation.sign() * lump.clockwise_radians;
            (lump.position, Complex64::from_polar(lump.kilogram_metres, lead))
        });
        self.rotor
            .displacements(Supports::usual_for(self.rotor.balancing_speed), unbalances, speed)
            .map(|displacement| -displacement * speed.radians_per_second().powi(2))
    }

    /// The unbalance with which it came, as one weight in each plane.
    pub fn heavy_spots(&self) -> Vec<Weight> {
        self.in_planes(&self.hidden)
    }

    /// All that has been fitted, as one weight in each plane.
    pub fn fitted_weights(&self) -> Vec<Weight> {
        self.in_planes(&self.fitted)
    }

    fn in_planes(&self, lumps: &[Lump]) -> Vec<Weight> {
        let planes = &self.rotor.planes;
        let weight = |plane: usize| {
            let share = |lump: &Lump| match &planes[..] {
                [first, second] if first.position != second.position => {
                    let on_second =
                        (lump.position - first.position) / (second.position - first.position);
                    if plane == 0 { 1.0 - on_second } else { on_second }
                }
                _ => f64::from(plane == 0),
            };
            let sum: Complex64 = lumps
                .iter()
                .map(|lump| {
                    Complex64::from_polar(
                        share(lump) * lump.kilogram_metres,
                        lump.clockwise_radians,
                    )
                })
                .sum();
            let position = Position::new(self.convention.counting.sign() * sum.arg().to_degrees());
            Weight::new(
                plane,
                Action::Add,
                Mass { kilograms: sum.norm() / planes[plane].radius.metres },
                position,
            )
        };
        (0..planes.len()).map(weight).collect()
    }
}

fn seeded_unbalance(rotor: &Rotor, seed: u64) -> Vec<Lump> {
    let mut random = SmallRng::seed_from_u64(seed);
    let size = rotor.trial_unbalance().unwrap_or_default().kilogram_metres;
    let lumps = rotor.planes.iter().map(|plane| Lump {
        position: plane.position,
        kilogram_metres: size * random.random_range(1.5..2.4),
        clockwise_radians: random.random_range(0.0..TAU),
    });
    lumps.collect()
}

/// The last trial's weights, from the first check run until the record shows that they are known to be on.
fn forgotten_trial(profile: &Profile, run: usize) -> Vec<Weight> {
    let runs = profile.runs.get(..=run).unwrap_or(&profile.runs);
    let Some(trial) = runs
        .iter()
        .rposition(|run| run.kind == RunKind::Trial)
        .filter(|trial| trial + 1 < runs.len())
    else {
        return Vec::new();
    };
    let is_known = |weight: &Weight| {
        let is_it = |other: &Weight| {
            other.plane == weight.plane
                && (other.mass / weight.mass - 1.0).abs() < 1e-6
                && other.position.apart_from(weight.position) < 1e-6
        };
        (trial + 1..runs.len()).any(|later| profile.weights_on(later).iter().any(is_it))
    };
    runs[trial].fitted.iter().copied().filter(|weight| !is_known(weight)).collect()
}
