//! The simulated rotor: what is really on it, and what is wrong with it.
//!
//! It knows nothing of phases. It takes weights by where they physically sit.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::balance::RunKind;
use crate::condition::{MachineFault, Parts};
use crate::job::{InjectedFault, Profile, RotorModel, Run, SourceChoice, Weight};
use crate::rotor::{ASSUMED_KILOGRAMS, Action, FLEXIBLE_CRITICALS, Propeller, Rotor, Supports};
use crate::units::{
    Convention, Length, Mass, Position, STANDARD_GRAVITY, Speed, Turning, Unbalance, polar,
};

/// The pedestals' own resonance: its share of the response, and its damping ratio.
const PEDESTAL: (f64, f64) = (0.07, 0.015);
/// Nearer to it than this share of the speed, readings don't repeat.
const NEAR_RESONANCE: f64 = 0.15;

/// In metres: how far a flexible rotor's bearings would give under its whole weight, and its journals' runout.
const SAG: f64 = 500e-6;
const RUNOUT: [f64; 2] = [9e-6, 6e-6];
/// The gain and the lead in degrees of each pedestal of the hard-bearing machine, which its calibration must find.
const PEDESTAL_ERRORS: [(f64, f64); 2] = [(0.93, -24.0), (1.09, -31.0)];

/// A mass on the rotor, by where it sits.
#[derive(Clone, Copy, Debug, PartialEq)]
struct PointUnbalance {
    position: Length,
    kilogram_metres: f64,
    /// From the zero mark, seen from end A.
    clockwise_radians: f64,
}

impl PointUnbalance {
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
pub struct SimulatedRotor {
    /// An exercise's rotor stays what it is, whatever the learner makes of the profile.
    pub rotor: Rotor,
    pub convention: Convention,
    pub seed: u64,
    pub build: RotorModel,
    pub has_tach: bool,
    /// The speed that is asked of it, and the run that it is set up for.
    pub speed: Speed,
    pub run: usize,
    pub defects: Vec<InjectedFault>,
    /// Those that are no defect of an exercise, and the parts that they come from.
    pub ailments: Vec<MachineFault>,
    pub parts: Parts,
    fitter_counts: Turning,
    hidden: Vec<PointUnbalance>,
    fitted: Vec<PointUnbalance>,
    /// A propeller's blades, and the static weights on them.
    blades: Vec<PointUnbalance>,
    /// A mandrel or coupling, and how far the rotor is turned on it, clockwise from end A.
    fixture: Vec<PointUnbalance>,
    turned_radians: f64,
}

impl SimulatedRotor {
    /// For run `run`, in which the record has `weights` on the rotor.
    pub fn new(profile: &Profile, run: usize, weights: &[Weight]) -> Self {
        let attempt = profile.attempt.as_ref();
        let (rotor, convention, seed, heavy_spots) =
            match (attempt.map(|attempt| &*attempt.exercise), &profile.setup.source) {
                (Some(set), _) => (&set.rotor, set.convention, set.seed, &set.unbalance[..]),
                (None, SourceChoice::Virtual { seed, .. }) => {
                    (&profile.rotor, profile.convention, *seed, &[][..])
                }
                (None, _) => (&profile.rotor, profile.convention, 0, &[][..]),
            };
        let rotor = Rotor {
            mass: rotor.mass.or(Some(Mass::KILOGRAM.of(ASSUMED_KILOGRAMS))),
            ..rotor.clone()
        };
        let build = match profile.setup.source {
            SourceChoice::Virtual { build, .. } if attempt.is_none() => build,
            _ => RotorModel::Rigid,
        };
        let seated = profile.procedure.seat();
        let scaled = |lumps: Vec<PointUnbalance>, times: f64| {
            lumps.into_iter().map(move |lump| PointUnbalance {
                kilogram_metres: times * lump.kilogram_metres,
                ..lump
            })
        };
        let blades = profile.procedure.propeller().map(|propeller| {
            let (added, counting) = (propeller.correction(), profile.convention.counting);
            let weights = PointUnbalance {
                position: rotor.planes[0].position,
                kilogram_metres: added.norm(),
                clockwise_radians: counting.sign() * added.arg(),
            };
            scaled(seeded_unbalance(&rotor, seed ^ 0xB1AD), 2.5).take(1).chain([weights]).collect()
        });
        let fixture = profile
            .procedure
            .indexing
            .map(|_| scaled(seeded_unbalance(&rotor, seed ^ 0xF1C5), 0.6).collect());
        let forgotten = forgotten_trial(profile, run);
        let acts = |&defect: &InjectedFault| {
            attempt.map_or(
                defect.ailment().is_some_and(|own| profile.setup.simulated.contains(&own)),
                |attempt| attempt.suffers(defect),
            ) && (defect != InjectedFault::TrialForgotten || !forgotten.is_empty())
        };
        let defects: Vec<InjectedFault> = InjectedFault::ALL.into_iter().filter(acts).collect();
        let counts_rightly = attempt.is_some_and(|attempt| attempt.counts_rightly);
        let fitter_counts = if defects.contains(&InjectedFault::CountedWrongWay) && !counts_rightly
        {
            convention.counting.reversed()
        } else {
            profile.convention.counting
        };
        let strays = forgotten.iter().filter(|_| defects.contains(&InjectedFault::TrialForgotten));
        Self {
            fitted: weights
                .iter()
                .chain(strays)
                .map(|weight| PointUnbalance::of(weight, &profile.rotor, fitter_counts))
                .collect(),
            blades: blades.unwrap_or_default(),
            fixture: fixture.unwrap_or_default(),
            turned_radians: fitter_counts.sign() * seated.degrees().to_radians(),
            build,
            has_tach: profile.setup.has_tach,
            hidden: if build == RotorModel::Flexible {
                bowed_unbalance(&rotor, seed)
            } else if heavy_spots.is_empty() {
                seeded_unbalance(&rotor, seed)
            } else {
                heavy_spots
                    .iter()
                    .map(|weight| PointUnbalance::of(weight, &rotor, convention.counting))
                    .collect()
            },
            speed: profile.rotor.balancing_speed,
            rotor,
            convention,
            seed,
            run,
            defects,
            ailments: if attempt.is_none() { profile.setup.simulated.clone() } else { Vec::new() },
            parts: profile.parts.clone(),
            fitter_counts,
        }
    }

    /// Set up for reading `point` in `run`, which is to be run `index`.
    pub fn for_run(profile: &Profile, index: usize, run: &Run, point: usize) -> Self {
        let machine = Self::new(profile, index, &profile.weights_with(index, run));
        Self {
            speed: profile.speed_to_set(run.kind, point),
            turned_radians: machine.turned_radians
                + machine.fitter_counts.sign() * run.turned.degrees().to_radians(),
            ..machine
        }
    }

    /// The propeller's unbalance on a stand, in kg·m with its argument as counted, and the least that turns it.
    pub fn on_the_stand(&self) -> (Complex64, f64) {
        let lumps = self.blades.iter().map(|lump| {
            Complex64::from_polar(
                lump.kilogram_metres,
                self.convention.counting.sign() * lump.clockwise_radians,
            )
        });
        (lumps.sum(), 0.05 * self.blades.first().map_or(0.0, |own| own.kilogram_metres))
    }

    /// What a moment scale would read for each of the propeller's bare blades.
    pub fn blade_moments(&self, propeller: &Propeller) -> [Unbalance; 3] {
        let own = self.on_the_stand().0 - propeller.correction();
        let share = if propeller.blades == 2 { 0.5 } else { 2.0 / 3.0 };
        [0, 1, 2].map(|blade| Unbalance {
            kilogram_metres: own.norm() * 50.0
                + share * (own * polar(1.0, -propeller.degrees_of(blade))).re,
        })
    }

    /// With the weights of the last run, read or not.
    pub fn as_it_stands(profile: &Profile) -> Self {
        let last = profile.runs.len().saturating_sub(1);
        Self::new(profile, last, &profile.weights_on(last))
    }

    pub fn has(&self, defect: InjectedFault) -> bool {
        self.defects.contains(&defect)
    }

    /// The lag in degrees that a moved tach adds to every reading.
    pub fn tach_lag(&self) -> f64 {
        let side = if self.seed.is_multiple_of(2) { 1.0 } else { -1.0 };
        if self.has(InjectedFault::TachMoved) {
            side * (25 + self.seed / 2 % 8 * 5) as f64
        } else {
            0.0
        }
    }

    /// The defects that still spoil the job as `profile` has it.
    pub fn troubles(&self, profile: &Profile) -> Vec<InjectedFault> {
        let spoils = |defect: &InjectedFault| match defect {
            InjectedFault::TachMoved => profile
                .reference()
                .is_some_and(|saved| (saved.tach_offset - self.tach_lag()).abs() > 5.0),
            InjectedFault::CountedWrongWay => {
                profile.convention.counts_with_rotation()
                    != (self.fitter_counts == self.convention.rotation)
            }
            InjectedFault::Resonance => {
                (self.speed / self.rotor.balancing_speed - 1.0).abs() < NEAR_RESONANCE
            }
            _ => true,
        };
        self.defects.iter().copied().filter(spoils).collect()
    }

    /// What the sensor at each bearing sees, in SI, as the real part of this times e^(i × shaft angle).
    pub fn signals(&self, speed: Speed) -> [Complex64; 2] {
        let (ratio, (share, damping)) = (speed / self.rotor.balancing_speed, PEDESTAL);
        let ringing =
            share * ratio * ratio / Complex64::new(1.0 - ratio * ratio, 2.0 * damping * ratio);
        let gain = if self.has(InjectedFault::Resonance) { 1.0 + ringing } else { Complex64::ONE };
        let on_rotor = self.hidden.iter().chain(&self.fitted).chain(&self.blades);
        let turned = on_rotor.map(|&lump| PointUnbalance {
            clockwise_radians: lump.clockwise_radians + self.turned_radians,
            ..lump
        });
        self.response(turned.chain(self.fixture.iter().copied()), speed).map(|signal| signal * gain)
    }

    /// The larger of the signals from a sound machine with no weight fitted, at the usual speed.
    pub fn initial_level(&self) -> f64 {
        let [a, b] = self.response(self.hidden.iter().copied(), self.rotor.balancing_speed);
        a.norm().max(b.norm())
    }

    fn supports(&self) -> Supports {
        let (speed, usual) =
            (self.rotor.balancing_speed, Supports::usual_for(self.rotor.balancing_speed));
        // A propeller's engine hangs on soft mounts.
        if self.blades.is_empty() {
            usual
        } else {
            Supports { first_critical: speed * 1.2, ..usual }
        }
    }

    fn response(
        &self,
        lumps: impl Iterator<Item = PointUnbalance>,
        speed: Speed,
    ) -> [Complex64; 2] {
        // The zero mark passes the sensors at shaft angle zero, and a lump is that far round from it.
        let unbalances = lumps.map(|lump| {
            let lead = self.convention.rotation.sign() * lump.clockwise_radians;
            (lump.position, Complex64::from_polar(lump.kilogram_metres, lead))
        });
        let rotor = &self.rotor;
        match self.build {
            RotorModel::Rigid => rotor
                .displacements(self.supports(), unbalances, speed)
                .map(|displacement| -displacement * speed.radians_per_second().powi(2)),
            RotorModel::Flexible => {
                let stiffness = rotor.mass.unwrap_or_default().kilograms * STANDARD_GRAVITY / SAG;
                let forces = rotor.bearing_forces(true, unbalances, speed);
                [0, 1].map(|bearing| {
                    forces[bearing] / stiffness
                        + polar(
                            RUNOUT[bearing],
                            (self.seed % 36) as f64 * 10.0 + 130.0 * bearing as f64,
                        )
                })
            }
            RotorModel::HardBearing => {
                let forces = rotor.bearing_forces(false, unbalances, speed);
                [0, 1].map(|bearing| {
                    forces[bearing] * polar(PEDESTAL_ERRORS[bearing].0, PEDESTAL_ERRORS[bearing].1)
                })
            }
        }
    }

    /// The unbalance with which it came, as one weight in each plane.
    pub fn heavy_spots(&self) -> Vec<Weight> {
        self.in_planes(&self.hidden)
    }

    /// All that has been fitted, as one weight in each plane.
    pub fn fitted_weights(&self) -> Vec<Weight> {
        self.in_planes(&self.fitted)
    }

    fn in_planes(&self, lumps: &[PointUnbalance]) -> Vec<Weight> {
        let planes = &self.rotor.planes;
        let weight = |plane: usize| {
            let share = |lump: &PointUnbalance| match &planes[..] {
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

fn seeded_unbalance(rotor: &Rotor, seed: u64) -> Vec<PointUnbalance> {
    let mut random = SmallRng::seed_from_u64(seed);
    let size = rotor.trial_unbalance().unwrap_or_default().kilogram_metres;
    let lumps = rotor.planes.iter().map(|plane| PointUnbalance {
        position: plane.position,
        kilogram_metres: size * random.random_range(1.5..2.4),
        clockwise_radians: random.random_range(0.0..TAU),
    });
    lumps.collect()
}

/// Heavy at mid-span, where no end plane can reach it, and a little in the shape of the second mode.
fn bowed_unbalance(rotor: &Rotor, seed: u64) -> Vec<PointUnbalance> {
    let at_speed = Rotor {
        balancing_speed: rotor.service_speed * (0.92 * FLEXIBLE_CRITICALS[1]),
        planes: vec![rotor.planes[0].clone(); 2],
        ..rotor.clone()
    };
    let sizes = seeded_unbalance(&at_speed, seed);
    let lumps = [(0.5, 0, 1.0), (0.25, 1, 0.15), (0.75, 1, -0.15)];
    lumps
        .map(|(place, which, share)| PointUnbalance {
            position: rotor.span * place,
            kilogram_metres: share * sizes[which].kilogram_metres,
            ..sizes[which]
        })
        .to_vec()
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
