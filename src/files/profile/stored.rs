//! The format as it stands in files. Released names and meanings never change.
//!
//! Planes and channels count from 1. Each figure checks its own range as it is read, so that a
//! refusal can give its line.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use super::stored_condition::{MachineFault, Parts, RunUpTrace, Signature, TrendPlan};
use crate::{job, rotor, signal};

pub trait Validate {
    fn validate(&self) -> Result<(), String>;
}

/// A value that passed its own test while it was read.
#[derive(Clone, Copy, Serialize)]
#[serde(transparent)]
pub struct Valid<T>(pub T);

impl<'de, T: Deserialize<'de> + Validate> Deserialize<'de> for Valid<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = T::deserialize(deserializer)?;
        value.validate().map_err(D::Error::custom)?;
        Ok(Self(value))
    }
}

pub fn require(holds: bool, otherwise: impl Into<String>) -> Result<(), String> {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

/// A number with a range. `$per_si` of its unit make the SI unit in which the range is given.
macro_rules! figure {
    ($name:ident, $what:literal, $range:expr, $per_si:expr) => {
        #[derive(Clone, Copy, Serialize)]
        #[serde(transparent)]
        pub struct $name(f64);

        impl $name {
            /// Rounding keeps the noise of unit conversion out of the file.
            pub fn from_si(value: f64) -> Self {
                Self(crate::units::number::round_significant(value * $per_si, 12))
            }

            pub fn si(self) -> f64 {
                self.0 / $per_si
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let (value, range): (f64, std::ops::RangeInclusive<f64>) =
                    (f64::deserialize(deserializer)?, $range);
                let [least, most] =
                    [range.start(), range.end()].map(|&limit| Self::from_si(limit).0);
                if (least..=most).contains(&value) {
                    return Ok(Self(value));
                }
                Err(<D::Error as serde::de::Error>::custom(format!(
                    "{} must be from {least:?} to {most:?}, not {value:?}",
                    $what
                )))
            }
        }
    };
}

pub(super) use figure;

figure!(RotorKilograms, "a rotor's mass in kg", rotor::limits::MASS, 1.0);
figure!(Grams, "a mass in g", rotor::limits::WEIGHT, 1e3);
figure!(Rpm, "a speed in rpm", rotor::limits::SPEED, 60.0);
figure!(MeasuredRpm, "a speed in rpm", 1e-6..=1e9, 60.0);
figure!(Size, "a size in mm", rotor::limits::SIZE, 1e3);
figure!(Place, "a position in mm", rotor::limits::POSITION, 1e3);
figure!(Grade, "a grade", rotor::limits::GRADE, 1.0);
figure!(Degrees, "an angle", -1e6..=1e6, 1.0);
figure!(Amount, "an amplitude", 0.0..=1e60, 1.0);
figure!(Factor, "a sensitivity, gain, range or rate", job::limits::FACTOR, 1.0);
figure!(Density, "a density in kg/m³", rotor::limits::DENSITY, 1.0);
figure!(ErrorPercent, "a reading's error in per cent", job::limits::READING_ERROR, 100.0);
figure!(MassLimit, "a mass limit in g", rotor::limits::MASS_LIMIT, 1e3);
figure!(GramMillimetres, "an unbalance in g·mm", rotor::limits::UNBALANCE, 1e6);
figure!(Moment, "a blade's moment in g·mm", rotor::limits::MOMENT, 1e6);
figure!(SignedGrams, "a mass in g", -1e4..=1e4, 1e3);
figure!(Importance, "a point's weighting", job::limits::IMPORTANCE, 1.0);
figure!(Limit, "a vibration limit", job::limits::LEVEL, 1.0);
figure!(Level, "a level", -1e12..=1e12, 1.0);

/// A count or a number from 1 to `MOST`.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(transparent)]
pub struct UpTo<const MOST: usize>(pub usize);

impl<const MOST: usize> Validate for UpTo<MOST> {
    fn validate(&self) -> Result<(), String> {
        require(
            (1..=MOST).contains(&self.0),
            format!("this must be from 1 to {MOST}, not {}", self.0),
        )
    }
}

pub type Channel = Valid<UpTo<{ signal::MAX_CHANNELS }>>;
pub type Pulses = Valid<UpTo<{ signal::TachSettings::MAX_PULSES_PER_TURN }>>;
pub type PlaneNumber = Valid<UpTo<{ rotor::limits::PLANES }>>;

/// Stored items refuse unknown fields, which a save would otherwise drop in silence.
macro_rules! stored {
    ($($item:item)*) => {
        $(#[derive(Serialize, Deserialize)] #[serde(deny_unknown_fields)] $item)*
    };
}

pub(super) use stored;

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

pub type Profile = Valid<Document>;

stored! {
    #[serde(rename = "Profile")]
    pub struct Document {
        pub version: u32,
        pub name: String,
        #[serde(default, skip_serializing_if = "is_default")]
        pub notes: String,
        pub units: Units,
        pub rotor: Valid<Rotor>,
        pub angles: Angles,
        pub setup: Valid<Setup>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub method: Option<Valid<super::stored_method::Procedure>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub machine: Option<Parts>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub run_up: Vec<Valid<RunUpTrace>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub trend: Option<TrendPlan>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub tools: Option<Valid<super::stored_shop::Shop>>,
        #[serde(default, skip_serializing_if = "is_default")]
        pub serial: String,
        #[serde(default, skip_serializing_if = "is_default")]
        pub date: String,
        #[serde(default, skip_serializing_if = "is_default")]
        pub operator: String,
        #[serde(default)]
        pub runs: Vec<Run>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub to_take_off: Vec<Weight>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub coefficients: Option<Coefficients>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub history: Vec<Profile>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub attempt: Option<Valid<super::stored_exercise::Attempt>>,
    }

    pub struct Coefficients {
        pub in_use: bool,
        pub tach_offset: Degrees,
        pub job: Box<Profile>,
    }

    pub enum Units { Metric, Inch }
    pub enum Turning { Clockwise, Anticlockwise }
    pub enum PhaseSense { Lag, Lead }
    pub enum Action { Add, Remove }
    pub enum Bearing { A, B }
    pub enum Edge { Rising, Falling }
    pub enum Detector { Peak, Rms, PeakToPeak }
    pub enum Unit { G, MetresPerSecondSquared, MillimetresPerSecond, InchesPerSecond, Micrometres, Mils, Newtons }
    pub enum RunKind { Initial, Trial, Check, Calibration, SlowRoll, Index }
    pub enum Role { Corrected, Dropped, Static }
    pub enum RotorModel { Rigid, Flexible, HardBearing }

    pub struct Rotor {
        pub mass_kg: Option<RotorKilograms>,
        pub service_rpm: Rpm,
        pub balancing_rpm: Rpm,
        pub grade: Grade,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub rule: Option<super::stored_method::Rule>,
        pub span_mm: Size,
        pub centre_of_mass_mm: Place,
        pub body: Body,
        pub planes: Vec<Plane>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub not_entered: Vec<RotorField>,
    }

    pub enum RotorField {
        Rotation,
        Counting,
        Sense,
        ServiceSpeed,
        BalancingSpeed,
        Grade,
        Limit,
        Span,
        CentreOfMass,
        Position(PlaneNumber),
        Radius(PlaneNumber),
        BodyStart,
        BodyLength,
        BodyDiameter,
    }

    #[expect(clippy::struct_field_names, reason = "the file names its units")]
    pub struct Body {
        pub start_mm: Place,
        pub length_mm: Size,
        pub diameter_mm: Size,
    }

    pub struct Plane {
        pub position_mm: Place,
        pub radius_mm: Size,
        pub action: Action,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub fitting: Option<Valid<Fitting>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub role: Option<Role>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub mass_limit_g: Option<MassLimit>,
    }

    pub struct Fitting {
        pub method: Method,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub radius_mm: Option<Size>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub kit: Vec<KitWeight>,
        pub most_weights: Valid<UpTo<{ rotor::limits::WEIGHTS_AT_ONCE }>>,
    }

    pub struct KitWeight {
        pub mass_g: Grams,
        pub count: Valid<UpTo<{ rotor::limits::KIT_COUNT }>>,
    }

    pub enum Method {
        AnyAngle { rim_diameter_mm: Option<Size> },
        Numbered { blades: bool, angles: Vec<Degrees>, blocked: Vec<usize>, limit_g: Option<Grams> },
        Drill {
            axial: bool,
            density_kg_m3: Density,
            diameter_mm: Size,
            greatest_depth_mm: Size,
            most_holes: Valid<UpTo<{ rotor::limits::HOLES }>>,
        },
        Movable { count: usize, mass_g: Grams },
    }

    pub struct Angles {
        pub rotation: Turning,
        pub counting: Turning,
        pub phase: PhaseSense,
    }

    pub struct Setup {
        pub source: Source,
        pub tach: Tach,
        #[serde(default, skip_serializing_if = "is_default")]
        pub no_tach: bool,
        pub sensors: Vec<Sensor>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub further_rpm: Vec<Rpm>,
        pub unit: Option<Unit>,
        pub detector: Detector,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reading_error_percent: Option<ErrorPercent>,
        #[serde(default, skip_serializing_if = "is_default")]
        pub keep_signals: bool,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub simulated: Vec<MachineFault>,
    }

    pub enum Source {
        Typed,
        Virtual {
            seed: u64,
            #[serde(skip_serializing_if = "Option::is_none")]
            build: Option<RotorModel>,
        },
        SoundCard { id: String, name: String, rate: Option<u32>, channels: Option<Channel> },
        Dataq { port: String, rate: Option<u32>, channels: Option<Channel>, range_volts: Factor },
        Serial { port: String, rate: Option<u32>, channels: Option<Channel>, baud: u32 },
        Replay { path: String, rate: Option<Factor> },
    }

    pub struct Tach {
        pub channel: Channel,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub edge: Option<Edge>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub threshold: Option<Level>,
        pub pulses_per_turn: Pulses,
    }

    pub struct Sensor {
        pub bearing: Option<Bearing>,
        pub channel: Channel,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub calibration: Option<Calibration>,
    }

    pub struct Calibration {
        pub unit: Unit,
        pub millivolts_per_unit: Factor,
        pub gain: Factor,
        pub inverted: bool,
    }

    pub struct Run {
        pub kind: RunKind,
        #[serde(default, skip_serializing_if = "is_default")]
        pub keeps_previous: bool,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub fitted: Vec<Weight>,
        pub rpm: Option<MeasuredRpm>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub turned: Option<Degrees>,
        pub readings: Vec<Reading>,
        #[serde(default, skip_serializing_if = "is_default")]
        pub confirmed: bool,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub vouched_for: Vec<Confirmation>,
    }

    pub enum Confirmation { Sensors, Tach, Speed, RotorKind, TrialWeights }

    pub struct Weight {
        pub plane: PlaneNumber,
        pub action: Action,
        pub mass_g: Grams,
        pub angle: Degrees,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub radius_mm: Option<Size>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub shift_mm: Option<Place>,
        #[serde(default, skip_serializing_if = "is_default")]
        pub movable: bool,
    }

    pub enum Reading {
        Unread,
        Typed { amplitude: Amount, phase: Degrees },
        Measured {
            peak: Amount,
            lag: Degrees,
            radius95: Amount,
            rpm: MeasuredRpm,
            input: Input,
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            faults: Vec<SignalIssue>,
            #[serde(default, skip_serializing_if = "is_default")]
            edited: bool,
            #[serde(skip_serializing_if = "Option::is_none")]
            recording: Option<String>,
            #[serde(skip_serializing_if = "Option::is_none")]
            spectrum: Option<Spectrum>,
            #[serde(skip_serializing_if = "Option::is_none")]
            signature: Option<Box<Signature>>,
            #[serde(skip_serializing_if = "Option::is_none")]
            evidence: Option<Box<super::stored_evidence::Evidence>>,
        },
    }

    pub struct Spectrum {
        pub hertz_apart: Factor,
        pub peaks: Vec<Amount>,
    }

    pub struct Input {
        pub device: Option<String>,
        pub channel: Channel,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub calibration: Option<Calibration>,
        pub edge: Edge,
        pub pulses_per_turn: Pulses,
    }

    pub enum SignalIssue {
        Clipped,
        Dead,
        Gap { count: usize },
        UnsteadySpeed { spread: Amount },
        UnsteadyPhase,
        Faint,
        Beat { seconds: Amount, periods: Amount },
        TachIrregular { missed: usize, strays: usize },
        TachPatchy { share: Amount },
        TachCoarse { degrees: Amount },
        TachSmooth,
        TachAmbiguous,
        SpeedMultiple { times: usize },
        CutShort,
    }
}

impl Validate for Rotor {
    fn validate(&self) -> Result<(), String> {
        let most = rotor::limits::PLANES;
        require(
            (1..=most).contains(&self.planes.len()),
            format!("the rotor must have from 1 to {most} planes"),
        )?;
        let is_misplaced = |(index, plane): (usize, &Plane)| {
            matches!(plane.role, Some(Role::Static)) && (index, self.planes.len()) != (2, 3)
        };
        require(
            !self.planes.iter().enumerate().any(is_misplaced),
            "only the last of three planes can be the static one",
        )
    }
}

impl Validate for Fitting {
    fn validate(&self) -> Result<(), String> {
        use rotor::limits::{KIT_SIZES, PLACES};
        require(self.kit.len() <= KIT_SIZES, format!("a kit may have up to {KIT_SIZES} sizes"))?;
        match &self.method {
            Method::Numbered { angles, blocked, .. } => {
                require(
                    (1..=PLACES).contains(&angles.len()),
                    format!("a plane may have from 1 to {PLACES} holes or blades"),
                )?;
                require(
                    blocked.iter().all(|number| (1..=angles.len()).contains(number)),
                    "a blocked hole or blade does not exist",
                )
            }
            Method::Movable { count, mass_g } => require(
                (2..=3).contains(count) && mass_g.0 > 0.0,
                "there must be 2 or 3 movable weights, with a mass",
            ),
            Method::AnyAngle { .. } | Method::Drill { .. } => Ok(()),
        }
    }
}

impl Validate for Setup {
    fn validate(&self) -> Result<(), String> {
        let most = job::limits::POINTS;
        require(
            (1..=most).contains(&self.points()),
            format!(
                "the set-up must have from 1 to {most} measuring points, which are sensors times speeds"
            ),
        )
    }
}

impl Setup {
    fn points(&self) -> usize {
        self.sensors.len().saturating_mul(self.further_rpm.len() + 1)
    }
}

impl Validate for Document {
    fn validate(&self) -> Result<(), String> {
        require(
            self.history.len() <= job::limits::HISTORY,
            format!("the history may hold up to {} jobs", job::limits::HISTORY),
        )?;
        require(
            self.history.iter().all(|past| past.0.history.is_empty()),
            "a job in the history can't have a history",
        )?;
        let is_plain = |saved: &Coefficients| {
            saved.job.0.history.is_empty() && saved.job.0.coefficients.is_none()
        };
        require(
            self.coefficients.as_ref().is_none_or(is_plain),
            "the job behind saved coefficients must stand alone",
        )?;
        require(
            self.run_up.len() <= crate::condition::RunUp::MOST_TRACES,
            "the run-up has too many traces",
        )?;
        let is_short = |text: &&String| text.chars().count() <= job::limits::LINE;
        require(
            [&self.name, &self.serial, &self.date, &self.operator].iter().all(is_short)
                && self.notes.chars().count() <= job::limits::NOTES,
            format!(
                "a name may have up to {} characters, and the notes {}",
                job::limits::LINE,
                job::limits::NOTES
            ),
        )?;
        validate_runs(&self.runs, self.rotor.0.planes.len(), &self.setup.0)
    }
}

fn validate_runs(runs: &[Run], planes: usize, setup: &Setup) -> Result<(), String> {
    use job::limits::{RUNS, WEIGHTS_IN_A_RUN};
    require(runs.len() <= RUNS, format!("a job may have up to {RUNS} runs"))?;
    for (run, number) in runs.iter().zip(1..) {
        let is_bare = matches!(run.kind, RunKind::Initial | RunKind::SlowRoll | RunKind::Index);
        let sensors = if matches!(run.kind, RunKind::SlowRoll) {
            setup.sensors.len()
        } else {
            setup.points()
        };
        require(
            run.readings.len() == sensors,
            format!("run {number} has {} readings for {sensors} sensors", run.readings.len()),
        )?;
        require(
            run.fitted.len() <= WEIGHTS_IN_A_RUN,
            format!("run {number} has over {WEIGHTS_IN_A_RUN} weights"),
        )?;
        require(
            run.fitted.iter().all(|weight| weight.plane.0.0 <= planes),
            format!("run {number} has a weight in a plane that the rotor lacks"),
        )?;
        require(
            !is_bare || (run.fitted.is_empty() && !run.keeps_previous),
            format!("run {number} is of a kind that can't have weights"),
        )?;
    }
    Ok(())
}
