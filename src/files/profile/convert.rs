//! Between the stored rotor and set-up and the working ones.

use std::sync::Arc;

use super::stored::{
    self, Degrees, Density, ErrorPercent, Factor, GramMillimetres, Grams, Level, MassLimit,
    MeasuredRpm, Moment, Place, RotorKilograms, Rpm, SignedGrams, Size, UpTo, Valid,
};
use crate::balance::{RunKind, USUAL_READING_ERROR};
use crate::condition::{Parts, RunUp, TrendPlan};
use crate::job::{
    Acquisition, Coefficients, Procedure, Profile, Record, RotorModel, Sensor, Setup, SourceChoice,
};
use crate::rotor::{
    self, Action, Bearing, Body, Drill, Fitting, Grade, KitWeight, Method, Numbered, Plane, Role,
    Rotor, RotorField, Rule,
};
use crate::shop::Shop;
use crate::signal::{Edge, TachSettings};
use crate::units::{
    Calibration, Convention, Detector, Length, Mass, PhaseSense, Position, Scale, Speed, Turning,
    Unbalance, UnitSystem, VibrationUnit,
};

pub trait Stored<Working>: Sized {
    fn store(working: &Working) -> Self;
    fn load(self) -> Working;
}

impl<S: Stored<W>, W> Stored<Option<W>> for Option<S> {
    fn store(working: &Option<W>) -> Self {
        working.as_ref().map(S::store)
    }
    fn load(self) -> Option<W> {
        self.map(S::load)
    }
}

impl<S: Stored<W>, W> Stored<Vec<W>> for Vec<S> {
    fn store(working: &Vec<W>) -> Self {
        working.iter().map(S::store).collect()
    }
    fn load(self) -> Vec<W> {
        self.into_iter().map(S::load).collect()
    }
}

pub fn store<S: Stored<W>, W>(working: &W) -> S {
    S::store(working)
}

/// `$stored` and `$working` convert into each other by the two expressions.
macro_rules! convert {
    ($stored:ty, $working:ty, |$w:ident| $store:expr, |$s:ident| $load:expr) => {
        impl Stored<$working> for $stored {
            fn store($w: &$working) -> Self {
                $store
            }
            fn load(self) -> $working {
                let $s = self;
                $load
            }
        }
    };
}

/// Variants after the semicolon hold one value, which converts too.
macro_rules! same_variants {
    ($stored:ty, $working:ty: $($variant:ident),* $(; $holder:ident)?) => {
        convert!(
            $stored, $working,
            |working| {
                type Working = $working;
                match working { $(Working::$variant => Self::$variant,)* $(Working::$holder(inner) => Self::$holder(store(inner)))? }
            },
            |stored| match stored { $(Self::$variant => <$working>::$variant,)* $(Self::$holder(inner) => <$working>::$holder(inner.load()))? }
        );
    };
}

pub(super) use {convert, same_variants};

macro_rules! quantity {
    ($working:ident.$si:ident: $($figure:ident),*) => {
        $(convert!($figure, $working, |working| Self::from_si(working.$si), |stored| $working { $si: stored.si() });)*
    };
}

same_variants!(stored::Units, UnitSystem: Metric, Inch);
same_variants!(stored::Turning, Turning: Clockwise, Anticlockwise);
same_variants!(stored::PhaseSense, PhaseSense: Lag, Lead);
same_variants!(stored::Action, Action: Add, Remove);
same_variants!(stored::Bearing, Bearing: A, B);
same_variants!(stored::Edge, Edge: Rising, Falling);
same_variants!(stored::Detector, Detector: Peak, Rms, PeakToPeak);
same_variants!(stored::RunKind, RunKind: Initial, Trial, Check, Calibration, SlowRoll, Index);
same_variants!(stored::Role, Role: Corrected, Dropped, Static);
same_variants!(stored::RotorModel, RotorModel: Rigid, Flexible, HardBearing);
same_variants!(stored::Unit, VibrationUnit: G, MetresPerSecondSquared, MillimetresPerSecond, InchesPerSecond, Micrometres, Mils, Newtons);
quantity!(Mass.kilograms: RotorKilograms, Grams, MassLimit, SignedGrams);
quantity!(Unbalance.kilogram_metres: GramMillimetres, Moment);
quantity!(Length.metres: Size, Place);
quantity!(Speed.hertz: Rpm, MeasuredRpm);

convert!(
    stored::Angles,
    Convention,
    |angles| Self {
        rotation: store(&angles.rotation),
        counting: store(&angles.counting),
        phase: store(&angles.phase)
    },
    |stored| Convention {
        rotation: stored.rotation.load(),
        counting: stored.counting.load(),
        phase: stored.phase.load()
    }
);

pub fn number<const MOST: usize>(index: usize) -> Valid<UpTo<MOST>> {
    Valid(UpTo(index + 1))
}

pub fn index<const MOST: usize>(number: Valid<UpTo<MOST>>) -> usize {
    number.0.0 - 1
}

impl Stored<Profile> for stored::Document {
    fn store(profile: &Profile) -> Self {
        Self {
            version: super::VERSION,
            name: profile.name.clone(),
            notes: profile.notes.clone(),
            units: store(&profile.units),
            rotor: Valid(store(&profile.rotor)),
            angles: store(&profile.convention),
            setup: Valid(store(&profile.setup)),
            machine: (profile.parts != Parts::default()).then(|| store(&profile.parts)),
            run_up: store(&profile.run_up.traces),
            trend: (profile.trend_plan != TrendPlan::default()).then(|| store(&profile.trend_plan)),
            method: (profile.procedure != Procedure::default())
                .then(|| Valid(store(&profile.procedure))),
            tools: (profile.shop != Shop::default()).then(|| Valid(store(&profile.shop))),
            serial: profile.record.serial.clone(),
            date: profile.record.date.clone(),
            operator: profile.record.operator.clone(),
            runs: store(&profile.runs),
            to_take_off: store(&profile.loose_weights),
            coefficients: profile.coefficients.as_ref().map(|saved| stored::Coefficients {
                in_use: saved.in_use,
                tach_offset: Degrees::from_si(saved.tach_offset),
                job: Box::new(Valid(store(&*saved.job))),
            }),
            history: profile.history.iter().map(|past| Valid(store(&**past))).collect(),
            attempt: profile.attempt.as_ref().map(|attempt| Valid(store(attempt))),
        }
    }

    fn load(self) -> Profile {
        Profile {
            name: self.name,
            notes: self.notes,
            units: self.units.load(),
            rotor: self.rotor.0.load(),
            convention: self.angles.load(),
            setup: self.setup.0.load(),
            parts: self.machine.load().unwrap_or_default(),
            run_up: RunUp { traces: self.run_up.load() },
            trend_plan: self.trend.load().unwrap_or_default(),
            shop: self.tools.map(|tools| tools.0.load()).unwrap_or_default(),
            procedure: self.method.map(|method| method.0.load()).unwrap_or_default(),
            record: Record { serial: self.serial, date: self.date, operator: self.operator },
            runs: self.runs.load(),
            loose_weights: self.to_take_off.load(),
            coefficients: self.coefficients.map(|saved| Coefficients {
                job: Arc::new(saved.job.0.load()),
                tach_offset: saved.tach_offset.si(),
                in_use: saved.in_use,
            }),
            history: self.history.into_iter().map(|past| Arc::new(past.0.load())).collect(),
            attempt: self.attempt.map(|attempt| attempt.0.load()),
        }
    }
}

impl Stored<Rotor> for stored::Rotor {
    fn store(rotor: &Rotor) -> Self {
        let Body { start, length, diameter } = &rotor.body;
        Self {
            mass_kg: store(&rotor.mass),
            service_rpm: store(&rotor.service_speed),
            balancing_rpm: store(&rotor.balancing_speed),
            grade: stored::Grade::from_si(rotor.grade.0),
            rule: (rotor.rule != Rule::Bearings).then(|| store(&rotor.rule)),
            span_mm: store(&rotor.span),
            centre_of_mass_mm: store(&rotor.centre_of_mass),
            body: stored::Body {
                start_mm: store(start),
                length_mm: store(length),
                diameter_mm: store(diameter),
            },
            planes: store(&rotor.planes),
            not_entered: rotor.unknown.iter().copied().filter_map(store_field).collect(),
        }
    }

    fn load(self) -> Rotor {
        let stored::Body { start_mm, length_mm, diameter_mm } = self.body;
        Rotor {
            mass: self.mass_kg.load(),
            service_speed: self.service_rpm.load(),
            balancing_speed: self.balancing_rpm.load(),
            grade: Grade(self.grade.si()),
            rule: self.rule.load().unwrap_or(Rule::Bearings),
            span: self.span_mm.load(),
            centre_of_mass: self.centre_of_mass_mm.load(),
            body: Body {
                start: start_mm.load(),
                length: length_mm.load(),
                diameter: diameter_mm.load(),
            },
            planes: self.planes.load(),
            unknown: self.not_entered.iter().map(load_field).collect(),
        }
    }
}

/// An unknown mass is stored as no mass.
fn store_field(field: RotorField) -> Option<stored::RotorField> {
    use stored::RotorField as Stored;
    Some(match field {
        RotorField::Mass => return None,
        RotorField::Rotation => Stored::Rotation,
        RotorField::Counting => Stored::Counting,
        RotorField::Sense => Stored::Sense,
        RotorField::ServiceSpeed => Stored::ServiceSpeed,
        RotorField::BalancingSpeed => Stored::BalancingSpeed,
        RotorField::Grade => Stored::Grade,
        RotorField::Limit => Stored::Limit,
        RotorField::Span => Stored::Span,
        RotorField::CentreOfMass => Stored::CentreOfMass,
        RotorField::Position(plane) => Stored::Position(number(plane)),
        RotorField::Radius(plane) => Stored::Radius(number(plane)),
        RotorField::BodyStart => Stored::BodyStart,
        RotorField::BodyLength => Stored::BodyLength,
        RotorField::BodyDiameter => Stored::BodyDiameter,
    })
}

fn load_field(field: &stored::RotorField) -> RotorField {
    use stored::RotorField as Stored;
    match *field {
        Stored::Rotation => RotorField::Rotation,
        Stored::Counting => RotorField::Counting,
        Stored::Sense => RotorField::Sense,
        Stored::ServiceSpeed => RotorField::ServiceSpeed,
        Stored::BalancingSpeed => RotorField::BalancingSpeed,
        Stored::Grade => RotorField::Grade,
        Stored::Limit => RotorField::Limit,
        Stored::Span => RotorField::Span,
        Stored::CentreOfMass => RotorField::CentreOfMass,
        Stored::Position(plane) => RotorField::Position(index(plane)),
        Stored::Radius(plane) => RotorField::Radius(index(plane)),
        Stored::BodyStart => RotorField::BodyStart,
        Stored::BodyLength => RotorField::BodyLength,
        Stored::BodyDiameter => RotorField::BodyDiameter,
    }
}

impl Stored<Plane> for stored::Plane {
    fn store(plane: &Plane) -> Self {
        Self {
            position_mm: store(&plane.position),
            radius_mm: store(&plane.radius),
            action: store(&plane.action),
            role: (plane.role != Role::default()).then(|| store(&plane.role)),
            mass_limit_g: store(&plane.mass_limit),
            fitting: (plane.fitting != Fitting::default()).then(|| Valid(store(&plane.fitting))),
        }
    }

    fn load(self) -> Plane {
        Plane {
            position: self.position_mm.load(),
            radius: self.radius_mm.load(),
            action: self.action.load(),
            role: self.role.load().unwrap_or_default(),
            mass_limit: self.mass_limit_g.load(),
            fitting: self.fitting.map(|fitting| fitting.0.load()).unwrap_or_default(),
        }
    }
}

impl Stored<Fitting> for stored::Fitting {
    fn store(fitting: &Fitting) -> Self {
        let method = match &fitting.method {
            Method::AnyAngle { rim_diameter } => {
                stored::Method::AnyAngle { rim_diameter_mm: store(rim_diameter) }
            }
            Method::Numbered(Numbered { are_blades, places, limit }) => stored::Method::Numbered {
                blades: *are_blades,
                angles: places
                    .iter()
                    .map(|place| Degrees::from_si(place.position.degrees()))
                    .collect(),
                blocked: (1..=places.len()).filter(|number| places[number - 1].blocked).collect(),
                limit_g: store(limit),
            },
            Method::Drill(drill) => stored::Method::Drill {
                axial: drill.axial,
                density_kg_m3: Density::from_si(drill.density),
                diameter_mm: store(&drill.diameter),
                greatest_depth_mm: store(&drill.greatest_depth),
                most_holes: Valid(UpTo(drill.most_holes)),
            },
            Method::Movable { count, mass } => {
                stored::Method::Movable { count: *count, mass_g: store(mass) }
            }
        };
        let kit = fitting.kit.iter().map(|size| stored::KitWeight {
            mass_g: store(&size.mass),
            count: Valid(UpTo(size.count)),
        });
        Self {
            method,
            radius_mm: store(&fitting.radius),
            kit: kit.collect(),
            most_weights: Valid(UpTo(fitting.most_weights)),
        }
    }

    fn load(self) -> Fitting {
        let method = match self.method {
            stored::Method::AnyAngle { rim_diameter_mm } => {
                Method::AnyAngle { rim_diameter: rim_diameter_mm.load() }
            }
            stored::Method::Numbered { blades, angles, blocked, limit_g } => {
                let place = |(angle, number): (Degrees, usize)| rotor::Place {
                    position: Position::new(angle.si()),
                    blocked: blocked.contains(&number),
                };
                Method::Numbered(Numbered {
                    are_blades: blades,
                    places: angles.into_iter().zip(1..).map(place).collect(),
                    limit: limit_g.load(),
                })
            }
            stored::Method::Drill {
                axial,
                density_kg_m3,
                diameter_mm,
                greatest_depth_mm,
                most_holes,
            } => Method::Drill(Drill {
                axial,
                density: density_kg_m3.si(),
                diameter: diameter_mm.load(),
                greatest_depth: greatest_depth_mm.load(),
                most_holes: most_holes.0.0,
            }),
            stored::Method::Movable { count, mass_g } => {
                Method::Movable { count, mass: mass_g.load() }
            }
        };
        let kit = self
            .kit
            .into_iter()
            .map(|size| KitWeight { mass: size.mass_g.load(), count: size.count.0.0 });
        Fitting {
            method,
            radius: self.radius_mm.load(),
            kit: kit.collect(),
            most_weights: self.most_weights.0.0,
        }
    }
}

impl Stored<Setup> for stored::Setup {
    fn store(setup: &Setup) -> Self {
        Self {
            source: store(&setup.source),
            tach: stored::Tach {
                channel: number(setup.tach.channel),
                edge: store(&setup.tach.edge),
                threshold: setup.tach.threshold.map(Level::from_si),
                pulses_per_turn: Valid(UpTo(setup.tach.pulses_per_turn)),
            },
            sensors: store(&setup.sensors),
            no_tach: !setup.has_tach,
            further_rpm: store(&setup.further_speeds),
            unit: store(&setup.scale.unit),
            detector: store(&setup.scale.detector),
            reading_error_percent: Some(ErrorPercent::from_si(setup.reading_error)),
            keep_signals: setup.keep_signals,
            simulated: store(&setup.simulated),
        }
    }

    fn load(self) -> Setup {
        Setup {
            source: self.source.load(),
            tach: TachSettings {
                channel: index(self.tach.channel),
                edge: self.tach.edge.load(),
                threshold: self.tach.threshold.map(Level::si),
                pulses_per_turn: self.tach.pulses_per_turn.0.0,
            },
            sensors: self.sensors.load(),
            has_tach: !self.no_tach,
            further_speeds: self.further_rpm.load(),
            scale: Scale { unit: self.unit.load(), detector: self.detector.load() },
            reading_error: self.reading_error_percent.map_or(USUAL_READING_ERROR, ErrorPercent::si),
            keep_signals: self.keep_signals,
            simulated: self.simulated.load(),
        }
    }
}

impl Stored<SourceChoice> for stored::Source {
    fn store(source: &SourceChoice) -> Self {
        let count =
            |acquisition: Acquisition| acquisition.channels.map(|channels| Valid(UpTo(channels)));
        match source.clone() {
            SourceChoice::None => Self::Typed,
            SourceChoice::Virtual { seed, build } => Self::Virtual {
                seed,
                build: (build != RotorModel::default()).then(|| store(&build)),
            },
            SourceChoice::SoundCard { id, name, acquisition } => {
                Self::SoundCard { id, name, rate: acquisition.rate, channels: count(acquisition) }
            }
            SourceChoice::Dataq { port, acquisition, range_volts } => Self::Dataq {
                port,
                rate: acquisition.rate,
                channels: count(acquisition),
                range_volts: Factor::from_si(range_volts),
            },
            SourceChoice::Serial { port, acquisition, baud } => {
                Self::Serial { port, rate: acquisition.rate, channels: count(acquisition), baud }
            }
            SourceChoice::Replay { path, rate } => {
                Self::Replay { path: path.display().to_string(), rate: rate.map(Factor::from_si) }
            }
        }
    }

    fn load(self) -> SourceChoice {
        let acquisition = |rate, channels: Option<stored::Channel>| Acquisition {
            rate,
            channels: channels.map(|count| count.0.0),
        };
        match self {
            Self::Typed => SourceChoice::None,
            Self::Virtual { seed, build } => {
                SourceChoice::Virtual { seed, build: build.load().unwrap_or_default() }
            }
            Self::SoundCard { id, name, rate, channels } => {
                SourceChoice::SoundCard { id, name, acquisition: acquisition(rate, channels) }
            }
            Self::Dataq { port, rate, channels, range_volts } => SourceChoice::Dataq {
                port,
                acquisition: acquisition(rate, channels),
                range_volts: range_volts.si(),
            },
            Self::Serial { port, rate, channels, baud } => {
                SourceChoice::Serial { port, acquisition: acquisition(rate, channels), baud }
            }
            Self::Replay { path, rate } => {
                SourceChoice::Replay { path: path.into(), rate: rate.map(Factor::si) }
            }
        }
    }
}

impl Stored<Sensor> for stored::Sensor {
    fn store(sensor: &Sensor) -> Self {
        Self {
            bearing: store(&sensor.bearing),
            channel: number(sensor.channel),
            calibration: store(&sensor.calibration),
        }
    }

    fn load(self) -> Sensor {
        Sensor {
            bearing: self.bearing.load(),
            channel: index(self.channel),
            calibration: self.calibration.load(),
        }
    }
}

impl Stored<Calibration> for stored::Calibration {
    fn store(calibration: &Calibration) -> Self {
        Self {
            unit: store(&calibration.unit),
            millivolts_per_unit: Factor::from_si(calibration.millivolts_per_unit),
            gain: Factor::from_si(calibration.gain),
            inverted: calibration.inverted,
        }
    }

    fn load(self) -> Calibration {
        Calibration {
            unit: self.unit.load(),
            millivolts_per_unit: self.millivolts_per_unit.si(),
            gain: self.gain.si(),
            inverted: self.inverted,
        }
    }
}
