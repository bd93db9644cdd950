//! The method of a job, and what its set-up can't support.

use super::{Profile, RotorModel, Run, SourceChoice};
use crate::balance::indexing::LEAST_TURN;
use crate::balance::{self, Objective, RunKind};
use crate::rotor::{Plane, Propeller, Role, RotorField, Roughness, Rule};
use crate::units::{Level, Position, Scale, VibrationUnit};

/// The balancing method, apart from the tach and the speeds, which are in the set-up.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Procedure {
    pub site: Site,
    pub trials: Trials,
    /// A slow run finds the shaft's runout, which is taken from every reading.
    pub slow_roll: bool,
    pub indexing: Option<Indexing>,
    pub objective: Objective,
    /// By measuring point. Those past the end have the usual one.
    pub aims: Vec<PointWeighting>,
}

/// Where the rotor turns while it is balanced.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Site {
    /// Or on a soft-bearing machine, which needs trials just the same.
    #[default]
    InPlace,
    HardBearing,
    Propeller(Propeller),
}

/// How the trial weights are placed.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Trials {
    #[default]
    EachPlane,
    /// A static pair and a couple pair, in the end planes.
    Pairs,
    /// A set for each mode, from its deflection at each plane.
    Modal(Vec<Vec<f64>>),
}

/// The rotor is turned on its fixture for one run, to part its own unbalance from the fixture's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Indexing {
    /// A coupling stays with the rotor, and has bolts. A mandrel does not.
    pub bolts: Option<usize>,
    /// Where the rotor was seated after an earlier index run, so that no other is due.
    pub seated: Option<Position>,
}

/// How much one measuring point counts, and the most vibration that may be left there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointWeighting {
    /// The factor on this point's residual. With zero it is only watched.
    pub importance: f64,
    pub cap: Option<Level>,
}

impl Default for PointWeighting {
    fn default() -> Self {
        Self { importance: 1.0, cap: None }
    }
}

impl Procedure {
    pub fn aim(&self, point: usize) -> PointWeighting {
        self.aims.get(point).copied().unwrap_or_default()
    }

    pub fn aim_mut(&mut self, point: usize) -> &mut PointWeighting {
        self.aims.resize(self.aims.len().max(point + 1), PointWeighting::default());
        &mut self.aims[point]
    }

    pub fn propeller(&self) -> Option<&Propeller> {
        if let Site::Propeller(propeller) = &self.site { Some(propeller) } else { None }
    }

    pub fn is_hard_bearing(&self) -> bool {
        self.site == Site::HardBearing
    }

    pub fn seat(&self) -> Position {
        self.indexing.and_then(|indexing| indexing.seated).unwrap_or_default()
    }

    pub fn needs_index_run(&self) -> bool {
        self.indexing.is_some_and(|indexing| indexing.seated.is_none())
    }
}

impl Profile {
    /// In a few words, for the wizard and the report.
    pub fn method_name(&self) -> String {
        let planes = self.rotor.trial_planes().len();
        let speeds = self.setup.speeds();
        let count = |count: usize, noun: &str| match count {
            1 => format!("one {noun}"),
            2 => format!("two {noun}s"),
            _ => format!("{count} {noun}s"),
        };
        let way = match (&self.procedure.site, &self.procedure.trials) {
            _ if !self.setup.has_tach => format!(
                "The {}-run method, with no phase",
                ["four", "seven", "ten"].get(planes - 1).unwrap_or(&"many")
            ),
            (Site::HardBearing, _) => "A hard-bearing machine, calibrated once".to_owned(),
            (Site::Propeller(_), _) => "A static balance, then a trial weight".to_owned(),
            _ if self.reference().is_some() => "Saved influence coefficients".to_owned(),
            (_, Trials::EachPlane) => "Trial weights".to_owned(),
            (_, Trials::Pairs) => "A static and a couple pair of trial weights".to_owned(),
            (_, Trials::Modal(_)) => "Modal sets of trial weights".to_owned(),
        };
        format!("{way}; {} at {}", count(planes, "plane"), count(speeds, "speed"))
    }

    /// For each trial that is a set, the mass in each plane; a negative one sits opposite.
    pub fn trial_sets(&self) -> Option<Vec<Vec<f64>>> {
        let radii: Vec<f64> = self.rotor.planes.iter().map(|plane| plane.radius.metres).collect();
        let at_ends = |last: f64| {
            (0..radii.len())
                .map(|plane| {
                    if plane == 0 {
                        1.0
                    } else if plane + 1 == radii.len() {
                        last * radii[0] / radii[plane]
                    } else {
                        0.0
                    }
                })
                .collect()
        };
        match &self.procedure.trials {
            Trials::EachPlane => None,
            Trials::Pairs => Some(vec![at_ends(1.0), at_ends(-1.0)]),
            Trials::Modal(shapes) => Some(balance::modal_sets(shapes, &radii).unwrap_or_default()),
        }
    }

    /// The mass of each weight of `run`, a set of trial weights at `index`, over the heaviest's.
    /// Until it has masses, they are those of the method's set.
    pub fn set_proportions(&self, index: usize, run: &Run) -> Vec<f64> {
        let mut masses: Vec<f64> = run.fitted.iter().map(|weight| weight.mass.kilograms).collect();
        let earlier = self.runs.iter().take(index).filter(|run| run.kind == RunKind::Trial).count();
        if let Some(set) = self.trial_sets().unwrap_or_default().get(earlier)
            && masses.iter().all(|&mass| mass <= 0.0)
        {
            masses = run.fitted.iter().map(|weight| set[weight.plane].abs()).collect();
        }
        let heaviest = masses.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        masses.into_iter().map(|mass| mass / heaviest).collect()
    }

    /// What must be entered before a run can be read.
    pub fn missing_for_runs(&self) -> Vec<RotorField> {
        let mut needed = vec![RotorField::Sense];
        // With no tach the 1x is sought near this speed, and further speeds are told apart by it.
        let seeks_speed = !self.setup.has_tach && self.setup.source != SourceChoice::None;
        if seeks_speed || self.setup.speeds() > 1 {
            needed.push(RotorField::BalancingSpeed);
        }
        // The masses of a set of trial weights follow from the radii.
        if self.procedure.trials != Trials::EachPlane {
            needed.extend(self.rotor.radii());
        }
        if matches!(self.procedure.trials, Trials::Modal(_)) || self.procedure.is_hard_bearing() {
            needed.extend(self.rotor.lever_fields());
        }
        self.rotor.missing(needed)
    }

    /// What must be entered before a correction can be given.
    pub fn missing_for_correction(&self) -> Vec<RotorField> {
        let rotor = &self.rotor;
        let mut needed = self.missing_for_runs();
        needed.extend(rotor.fitting_fields());
        if self.procedure.is_hard_bearing() && self.known_speed().is_none() {
            needed.push(RotorField::BalancingSpeed);
        }
        if rotor.static_plane().is_some() {
            needed.extend(rotor.positions().chain(rotor.radii()));
        }
        // Saved coefficients are scaled from their own radius to this rotor's.
        if let Some(saved) = self.reference() {
            needed.extend(rotor.radii().filter(|&radius| saved.job.rotor.knows(radius)));
        }
        rotor.missing(needed)
    }

    /// Why this method can't be used with this rotor and set-up.
    pub fn method_error(&self) -> Option<String> {
        let procedure = &self.procedure;
        let setup = &self.setup;
        let planes = self.rotor.trial_planes().len();
        let has_sets = procedure.trials != Trials::EachPlane;
        let is_hard = procedure.is_hard_bearing();
        let [first, last] = self.rotor.end_planes();
        let sees_shaft = |sensor: usize| {
            let typed = if self.is_typed(sensor) { setup.scale.unit } else { None };
            self.calibration(sensor)
                .map(|calibration| calibration.unit)
                .or(typed)
                .is_none_or(VibrationUnit::is_displacement)
        };
        let is_small = |turn: Position| turn.apart_from(Position::default()) < LEAST_TURN;
        let reasons = [
            (
                !setup.has_tach
                    && (is_hard || has_sets || procedure.slow_roll || procedure.indexing.is_some()),
                "A hard-bearing machine, sets of trial weights, a slow roll and indexing \
                 all need phases, and so a tach.",
            ),
            (
                is_hard && (planes > 2 || setup.speeds() > 1 || has_sets),
                "A hard-bearing machine takes a rigid rotor: one or two planes at one \
                 speed, with no sets of trial weights.",
            ),
            (
                is_hard && setup.sensors.iter().any(|sensor| sensor.bearing.is_none()),
                "On a hard-bearing machine, each sensor must be on a bearing.",
            ),
            (
                has_sets && self.rotor.static_plane().is_some(),
                "A static plane can't be used with sets of trial weights.",
            ),
            (
                self.rotor.static_plane().is_some() && (first == last || setup.speeds() > 1),
                "A static plane needs a rigid rotor at one speed, with its other two planes apart.",
            ),
            (
                procedure.trials == Trials::Pairs && planes < 2,
                "Pairs of trial weights need two planes.",
            ),
            (
                self.trial_sets().is_some_and(|sets| sets.is_empty()),
                "These planes can't tell these modes apart. There must be as many planes \
                 as modes, and the shapes must differ at them.",
            ),
            (
                procedure.slow_roll && !(0..setup.sensors.len()).all(sees_shaft),
                "A slow roll can be subtracted only from probes that read the shaft's displacement.",
            ),
            (
                self.runs.iter().any(|run| run.kind == RunKind::Index && is_small(run.turned)),
                "The index run turned the rotor too little to part it from its fixture. \
                 Turn it by 40° at least; 180° is best.",
            ),
        ];
        reasons.into_iter().find(|(holds, _)| *holds).map(|(_, reason)| reason.to_owned())
    }

    /// Whether runs made for `other` would mean something else in this job.
    pub(super) fn differs_in_method(&self, other: &Self) -> bool {
        let key = |profile: &Self| {
            (
                std::mem::discriminant(&profile.procedure.site),
                profile.setup.has_tach,
                profile.setup.speeds() > 1,
            )
        };
        key(self) != key(other)
    }

    /// Changes the method, and with it whatever would no longer fit: the tolerance and the virtual rotor.
    pub fn change_method(&mut self, change: impl FnOnce(&mut Self)) {
        let before = self.clone();
        change(self);
        if self.differs_in_method(&before) {
            self.suit_to_method(&before);
        }
        if self.procedure.seat() != before.procedure.seat() {
            // The rotor has not moved, and the record no longer says where it sits.
            if let Some(saved) = &mut self.coefficients {
                saved.in_use = false;
            }
        }
    }

    /// A plain shaft's mode shapes follow the planes, until the user has typed others or run a trial.
    pub(super) fn follow_planes(&mut self, before: &Self) {
        if let Trials::Modal(shapes) = &mut self.procedure.trials
            && *shapes == before.rotor.plain_mode_shapes(shapes.len())
            && self.runs.iter().all(|run| run.kind.is_bare())
        {
            *shapes = self.rotor.plain_mode_shapes(shapes.len());
        }
    }

    /// The kind of virtual rotor on which this method is tried.
    pub fn fitting_build(&self) -> RotorModel {
        match self.procedure.site {
            Site::HardBearing => RotorModel::HardBearing,
            _ if self.setup.speeds() > 1 => RotorModel::Flexible,
            _ => RotorModel::Rigid,
        }
    }

    fn suit_to_method(&mut self, before: &Self) {
        let is_flexible = self.setup.speeds() > 1;
        if !self.setup.has_tach || self.procedure.site != Site::InPlace {
            self.procedure.trials = Trials::EachPlane;
            self.procedure.slow_roll = false;
            if !self.setup.has_tach || self.procedure.propeller().is_some() {
                self.procedure.indexing = None;
            }
        }
        let build = self.fitting_build();
        if let SourceChoice::Virtual { build: own, .. } = &mut self.setup.source {
            *own = build;
        }
        if self.setup.has_tach && !before.setup.has_tach {
            let channels = self
                .setup
                .sensors
                .iter()
                .map(|sensor| sensor.channel)
                .fold(self.setup.tach.channel, usize::max)
                + 1;
            self.setup.assign(channels.max(2), self.setup.tach.channel);
        }
        let usual = super::Setup::default().scale;
        match self.procedure.site {
            Site::Propeller(_) => {
                self.rotor.rule = Rule::Propeller;
                self.setup.scale = Roughness::SCALE;
                self.set_plane_count(1);
                (1..self.setup.sensors.len()).rev().for_each(|sensor| self.remove_sensor(sensor));
            }
            Site::HardBearing => {
                self.setup.scale = Scale { unit: Some(VibrationUnit::Newtons), ..Scale::default() }
            }
            Site::InPlace if before.procedure.site != Site::InPlace => self.setup.scale = usual,
            Site::InPlace => {}
        }
        match self.rotor.rule {
            Rule::Propeller if self.procedure.propeller().is_none() => {
                self.rotor.rule = Rule::Bearings;
            }
            Rule::Vibration(_) if before.setup.speeds() > 1 && !is_flexible => {
                self.rotor.rule = Rule::Bearings;
            }
            _ => {}
        }
    }

    /// Adds the third plane at the centre of mass, or takes it away.
    pub fn use_static_plane(&mut self, wanted: bool) {
        match (&self.rotor.planes[..], wanted) {
            ([first, _], true) => {
                let plane = Plane {
                    position: self.rotor.centre_of_mass,
                    role: Role::Static,
                    mass_limit: None,
                    ..first.clone()
                };
                self.rotor.planes.iter_mut().for_each(|plane| plane.role = Role::Corrected);
                self.rotor.planes.push(plane);
                self.guess([RotorField::Position(2), RotorField::Radius(2)]);
            }
            ([_, _, third], false) if third.role == Role::Static => {
                self.rotor.planes.pop();
                self.rotor.forget_planes_from(2);
            }
            _ => {}
        }
    }

    /// Aims at all speeds; or at one, in the end planes, as if the rotor were rigid.
    pub fn aim_at(&mut self, speed: Option<usize>) {
        for point in 0..self.setup.points() {
            self.procedure.aim_mut(point).importance =
                f64::from(speed.is_none_or(|speed| self.setup.speed_of(point) == speed));
        }
        let last = self.rotor.planes.len() - 1;
        let most = self.setup.sensors.len();
        for (index, plane) in self.rotor.planes.iter_mut().enumerate() {
            let is_used = speed.is_none() || index == 0 || (index == last && most > 1);
            plane.role = if is_used { Role::Corrected } else { Role::Dropped };
        }
    }

    /// Files the job so far, and begins again with the rotor seated on its coupling so far from where it was.
    pub fn seat_at(&mut self, turn: Position) {
        self.file_away();
        if let Some(indexing) = &mut self.procedure.indexing {
            indexing.seated = Some(turn);
        }
    }
}
