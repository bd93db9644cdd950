//! Whether weights will help at all, judged from the initial run.

use super::Profile;
use super::zones::{NoZone, velocity_in_words};
use crate::condition::{Hint, MachineFault, Severity, SpectrumAnalysis};
use crate::signal::{SignalIssue, Signature, Spectrum, Statistics, TimeRecord};
use crate::units::number::fixed;
use crate::units::{Speed, UnitSystem};

/// What the initial run says of the machine, and whether weights will help.
#[derive(Clone, Debug, PartialEq)]
pub struct Health {
    /// The point with the most vibration.
    pub place: String,
    /// RMS: in mm/s where there is a severity, and else in the input's own unit.
    pub overall: f64,
    pub one_x: f64,
    /// The zone now, and the zone that would be left with no 1x.
    pub severity: Option<[Severity; 2]>,
    no_zone: Option<NoZone>,
    units: UnitSystem,
    /// From all points, likeliest first.
    pub hints: Vec<Hint>,
}

/// A speed that moves far smears the lines that a verdict rests on.
fn at_steady_speed(run: &super::Run) -> impl Iterator<Item = (usize, &super::Measured)> {
    let smears = |fault: &SignalIssue| match fault {
        SignalIssue::UnsteadySpeed { spread } => *spread > TimeRecord::STEADY_SPREAD,
        _ => false,
    };
    run.measured().filter(move |(_, measured)| !measured.faults.iter().any(smears))
}

impl Health {
    pub(super) fn of(profile: &Profile) -> Option<Self> {
        let run = profile.runs.first().filter(|run| run.is_complete())?;
        // Clipping changes the level, and makes harmonics that are not the machine's.
        if run.measured().any(|(_, measured)| measured.faults.contains(&SignalIssue::Clipped)) {
            return None;
        }
        let examinations = at_steady_speed(run).filter_map(|(point, measured)| {
            let calibration = measured.input.calibration.or(profile.calibration(point));
            Some((
                point,
                SpectrumAnalysis::new(
                    measured.signature.as_ref()?,
                    calibration,
                    &profile.parts,
                    Some(measured.speed),
                    true,
                ),
            ))
        });
        let examinations: Vec<(usize, SpectrumAnalysis)> = examinations.collect();
        let &(point, worst) =
            examinations.iter().max_by(|a, b| a.1.overall().total_cmp(&b.1.overall()))?;

        let mut hints: Vec<Hint> = examinations.iter().flat_map(|(_, seen)| seen.hints()).collect();
        let drifts = profile.method().has_phases()
            && run
                .measured()
                .any(|(_, measured)| measured.faults.contains(&SignalIssue::UnsteadyPhase));
        let is_explained = hints.iter().any(|hint| hint.fault == MachineFault::Looseness)
            || run.measured().any(|(_, measured)| {
                measured
                    .faults
                    .iter()
                    .any(|fault| matches!(fault, SignalIssue::UnsteadySpeed { .. }))
            });
        let resonance = match profile.critical_at_speed() {
            Some((_, speed)) => Some(text!("health-critical-speed", rpm = fixed(speed.rpm(), 0))),
            None => (drifts && !is_explained).then(|| text!("health-phase-drifted").to_owned()),
        };
        hints.extend(resonance.map(|evidence| Hint {
            fault: MachineFault::Resonance,
            evidence,
            strength: 1.0,
        }));
        hints.sort_by(|a, b| b.strength.total_cmp(&a.strength));
        let overall = worst.overall();
        let health = Self {
            place: profile.point_name(point),
            overall,
            one_x: worst.line(1.0).min(overall),
            severity: None,
            no_zone: profile.why_no_zone(worst),
            units: profile.units,
            hints: Hint::distinct(hints),
        };
        Some(Self {
            severity: health
                .no_zone
                .is_none()
                .then(|| [overall, health.best()].map(|level| profile.parts.class.severity(level))),
            ..health
        })
    }

    /// The overall level that would be left with no 1x at all.
    pub fn best(&self) -> f64 {
        (self.overall.powi(2) - self.one_x.powi(2)).sqrt()
    }

    pub fn weights_will_help(&self) -> bool {
        self.best() < 0.7 * self.overall
    }

    /// Whether anything but unbalance is suggested, or much would be left.
    pub fn is_doubtful(&self) -> bool {
        let stays_rough =
            self.severity.map_or(self.best() > 0.5 * self.overall, |[_, then]| then > Severity(1));
        !self.weights_will_help()
            || stays_rough
            || self.hints.iter().any(|hint| hint.fault != MachineFault::Unbalance)
    }

    pub fn headline(&self) -> &'static str {
        match (self.weights_will_help(), self.is_doubtful()) {
            (true, false) => text!("health-weights-cure"),
            (true, true) => text!("health-weights-help"),
            (false, _) => text!("health-weights-fail"),
        }
    }

    pub fn in_words(&self) -> String {
        let percent = (100.0 * self.one_x / self.overall).min(99.0);
        let best = 100.0 * self.best() / self.overall;
        let Some([now, then]) = self.severity else {
            let share = text!(
                "health-without-zone",
                point = self.place,
                percent = fixed(percent, 0),
                best_percent = fixed(best, 0)
            );
            return format!("{share} {}", self.no_zone.map_or("", NoZone::in_words));
        };
        text!(
            "health-with-zone",
            point = self.place,
            overall = velocity_in_words(self.units, self.overall),
            zone = now.zone(),
            meaning = now.meaning(),
            percent = fixed(percent, 0),
            best = velocity_in_words(self.units, self.best()),
            best_zone = then.zone()
        )
    }
}

impl Profile {
    /// For a job from an older file, which kept only the first ten orders of each reading.
    pub(super) fn hints_from_spectra(&self) -> Vec<Hint> {
        let of_reading = |(_, measured): (usize, &super::Measured)| {
            let kept = measured.spectrum.as_ref()?;
            let spectrum = Spectrum::from_lines(kept.resolution, &kept.amplitudes);
            let statistics = Statistics {
                rms: spectrum.rms(0, [0.0, f64::INFINITY], |_| 1.0),
                ..Statistics::default()
            };
            let signature = Signature::new(&spectrum, statistics, Some(measured.speed), None);
            let hints = SpectrumAnalysis::new(
                &signature,
                measured.input.calibration,
                &self.parts,
                Some(measured.speed),
                true,
            )
            .hints();
            Some(hints)
                .filter(|hints| hints.iter().any(|hint| hint.fault != MachineFault::Unbalance))
        };
        self.runs.iter().take(1).flat_map(at_steady_speed).find_map(of_reading).unwrap_or_default()
    }

    /// A speed of the job that the run-up shows to be critical, and that critical speed.
    pub(super) fn critical_at_speed(&self) -> Option<(Speed, Speed)> {
        self.planned_speeds()
            .into_iter()
            .find_map(|speed| Some((speed, self.run_up.critical_near(speed)?.speed)))
    }
}
