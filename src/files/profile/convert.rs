//! Between the stored types and the working ones.

use super::stored::{
    self, Amount, Degrees, Factor, Grams, Level, MeasuredRpm, Place, RotorKilograms, Rpm, Size,
    UpTo, Valid,
};
use crate::balance::RunKind;
use crate::job::{
    Acquisition, Input, Measured, Profile, Reading, Run, Sensor, Setup, SourceChoice, Weight,
};
use crate::rotor::{Action, Bearing, Body, Grade, Plane, Rotor};
use crate::signal::{Edge, Fault, TachSettings};
use crate::units::{
    Calibration, Convention, Detector, Length, Mass, Phase, PhaseSense, Position, Scale, Speed,
    Turning, UnitSystem, VibrationUnit, polar,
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

fn store<S: Stored<W>, W>(working: &W) -> S {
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

macro_rules! same_variants {
    ($stored:ident, $working:ident: $($variant:ident),*) => {
        convert!(
            stored::$stored, $working,
            |working| match working { $($working::$variant => stored::$stored::$variant),* },
            |stored| match stored { $(stored::$stored::$variant => $working::$variant),* }
        );
    };
}

macro_rules! quantity {
    ($working:ident.$si:ident: $($figure:ident),*) => {
        $(convert!($figure, $working, |working| Self::from_si(working.$si), |stored| $working { $si: stored.si() });)*
    };
}

same_variants!(Units, UnitSystem: Metric, Inch);
same_variants!(Turning, Turning: Clockwise, Anticlockwise);
same_variants!(PhaseSense, PhaseSense: Lag, Lead);
same_variants!(Action, Action: Add, Remove);
same_variants!(Bearing, Bearing: A, B);
same_variants!(Edge, Edge: Rising, Falling);
same_variants!(Detector, Detector: Peak, Rms, PeakToPeak);
same_variants!(RunKind, RunKind: Initial, Trial, Check);
same_variants!(Unit, VibrationUnit: G, MetresPerSecondSquared, MillimetresPerSecond, InchesPerSecond, Micrometres, Mils, Newtons);
quantity!(Mass.kilograms: RotorKilograms, Grams);
quantity!(Length.metres: Size, Place);
quantity!(Speed.hertz: Rpm, MeasuredRpm);

fn number<const MOST: usize>(index: usize) -> Valid<UpTo<MOST>> {
    Valid(UpTo(index + 1))
}

fn index<const MOST: usize>(number: Valid<UpTo<MOST>>) -> usize {
    number.0.0 - 1
}

impl Stored<Profile> for stored::Document {
    fn store(profile: &Profile) -> Self {
        let Convention { rotation, counting, phase } = &profile.convention;
        Self {
            version: super::VERSION,
            name: profile.name.clone(),
            notes: profile.notes.clone(),
            units: store(&profile.units),
            rotor: Valid(store(&profile.rotor)),
            angles: stored::Angles {
                rotation: store(rotation),
                counting: store(counting),
                phase: store(phase),
            },
            setup: Valid(store(&profile.setup)),
            runs: store(&profile.runs),
        }
    }

    fn load(self) -> Profile {
        let stored::Angles { rotation, counting, phase } = self.angles;
        Profile {
            name: self.name,
            notes: self.notes,
            units: self.units.load(),
            rotor: self.rotor.0.load(),
            convention: Convention {
                rotation: rotation.load(),
                counting: counting.load(),
                phase: phase.load(),
            },
            setup: self.setup.0.load(),
            runs: self.runs.load(),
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
            span_mm: store(&rotor.span),
            centre_of_mass_mm: store(&rotor.centre_of_mass),
            body: stored::Body {
                start_mm: store(start),
                length_mm: store(length),
                diameter_mm: store(diameter),
            },
            planes: store(&rotor.planes),
        }
    }

    fn load(self) -> Rotor {
        let stored::Body { start_mm, length_mm, diameter_mm } = self.body;
        Rotor {
            mass: self.mass_kg.load(),
            service_speed: self.service_rpm.load(),
            balancing_speed: self.balancing_rpm.load(),
            grade: Grade(self.grade.si()),
            span: self.span_mm.load(),
            centre_of_mass: self.centre_of_mass_mm.load(),
            body: Body {
                start: start_mm.load(),
                length: length_mm.load(),
                diameter: diameter_mm.load(),
            },
            planes: self.planes.load(),
        }
    }
}

impl Stored<Plane> for stored::Plane {
    fn store(plane: &Plane) -> Self {
        Self {
            position_mm: store(&plane.position),
            radius_mm: store(&plane.radius),
            action: store(&plane.action),
        }
    }

    fn load(self) -> Plane {
        Plane {
            position: self.position_mm.load(),
            radius: self.radius_mm.load(),
            action: self.action.load(),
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
            unit: store(&setup.scale.unit),
            detector: store(&setup.scale.detector),
            keep_signals: setup.keep_signals,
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
            scale: Scale { unit: self.unit.load(), detector: self.detector.load() },
            keep_signals: self.keep_signals,
        }
    }
}

impl Stored<SourceChoice> for stored::Source {
    fn store(source: &SourceChoice) -> Self {
        let count =
            |acquisition: Acquisition| acquisition.channels.map(|channels| Valid(UpTo(channels)));
        match source.clone() {
            SourceChoice::None => Self::Typed,
            SourceChoice::Virtual { seed } => Self::Virtual { seed },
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
            Self::Virtual { seed } => SourceChoice::Virtual { seed },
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

impl Stored<Run> for stored::Run {
    fn store(run: &Run) -> Self {
        Self {
            kind: store(&run.kind),
            keeps_previous: run.keeps_previous,
            fitted: store(&run.fitted),
            rpm: store(&run.speed),
            readings: store(&run.readings),
        }
    }

    fn load(self) -> Run {
        Run {
            kind: self.kind.load(),
            keeps_previous: self.keeps_previous,
            fitted: self.fitted.load(),
            speed: self.rpm.load(),
            readings: self.readings.load(),
        }
    }
}

impl Stored<Weight> for stored::Weight {
    fn store(weight: &Weight) -> Self {
        Self {
            plane: number(weight.plane),
            action: store(&weight.action),
            mass_g: store(&weight.mass),
            angle: Degrees::from_si(weight.position.degrees()),
            radius_mm: store(&weight.radius),
        }
    }

    fn load(self) -> Weight {
        Weight {
            plane: index(self.plane),
            action: self.action.load(),
            mass: self.mass_g.load(),
            position: Position::new(self.angle.si()),
            radius: self.radius_mm.load(),
        }
    }
}

impl Stored<Option<Reading>> for stored::Reading {
    fn store(reading: &Option<Reading>) -> Self {
        match reading {
            None => Self::Unread,
            Some(Reading::Typed { amplitude, phase }) => Self::Typed {
                amplitude: Amount::from_si(*amplitude),
                phase: Degrees::from_si(phase.degrees()),
            },
            Some(Reading::Measured(measured)) => Self::Measured {
                peak: Amount::from_si(measured.vector.norm()),
                lag: Degrees::from_si(Phase::new(measured.vector.arg().to_degrees()).degrees()),
                radius95: Amount::from_si(measured.radius95),
                rpm: store(&measured.speed),
                input: store(&measured.input),
                faults: store(&measured.faults),
                edited: measured.edited,
                recording: measured.recording.as_ref().map(|path| path.display().to_string()),
            },
        }
    }

    fn load(self) -> Option<Reading> {
        Some(match self {
            Self::Unread => return None,
            Self::Typed { amplitude, phase } => {
                Reading::Typed { amplitude: amplitude.si(), phase: Phase::new(phase.si()) }
            }
            Self::Measured { peak, lag, radius95, rpm, input, faults, edited, recording } => {
                Reading::Measured(Measured {
                    vector: polar(peak.si(), lag.si()),
                    radius95: radius95.si(),
                    speed: rpm.load(),
                    input: input.load(),
                    faults: faults.load(),
                    edited,
                    recording: recording.map(Into::into),
                })
            }
        })
    }
}

impl Stored<Input> for stored::Input {
    fn store(input: &Input) -> Self {
        Self {
            device: input.device.clone(),
            channel: number(input.channel),
            calibration: store(&input.calibration),
            edge: store(&input.edge),
            pulses_per_turn: Valid(UpTo(input.pulses_per_turn)),
        }
    }

    fn load(self) -> Input {
        Input {
            device: self.device,
            channel: index(self.channel),
            calibration: self.calibration.load(),
            edge: self.edge.load(),
            pulses_per_turn: self.pulses_per_turn.0.0,
        }
    }
}

/// Variants whose fields are counts, which pass as they are, and amounts.
macro_rules! faults {
    ($($variant:ident { $($count:ident),* ; $($amount:ident),* })*) => {
        convert!(
            stored::Fault, Fault,
            |working| match *working {
                $(Fault::$variant { $($count,)* $($amount,)* } => stored::Fault::$variant { $($count,)* $($amount: Amount::from_si($amount),)* }),*
            },
            |stored| match stored {
                $(stored::Fault::$variant { $($count,)* $($amount,)* } => Fault::$variant { $($count,)* $($amount: $amount.si(),)* }),*
            }
        );
    };
}

faults! {
    Clipped {;} Dead {;} UnsteadyPhase {;} Faint {;} TachSmooth {;} TachAmbiguous {;} CutShort {;}
    Gap { count; } TachIrregular { missed, strays; } SpeedMultiple { times; }
    UnsteadySpeed { ; spread } Beat { ; seconds, periods } TachPatchy { ; share } TachCoarse { ; degrees }
}
