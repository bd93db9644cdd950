//! A rolling bearing's life after ISO 281, and what unbalance takes from it.

use num_complex::Complex64;

use super::{Setting, Studied, Study, figure, percent};
use crate::diagram::{Axis, Chart, Ink, Scene};
use crate::rotor::Bearing;
use crate::units::number::{round_significant, significant};
use crate::units::{Force, Length, Speed, Unbalance, polar};

const KAPPA: [f64; 2] = [0.1, 4.0];
const MOST_FACTOR: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Life {
    pub bearing: Bearing,
    pub has_rollers: bool,
    /// C and Cu.
    pub rating: Force,
    pub fatigue_limit: Force,
    pub pitch: Length,
    /// `None` takes it from the shaft's loads.
    pub load: Option<Force>,
    pub reliability_percent: f64,
    /// In mm²/s, at 40 °C and at 100 °C.
    pub viscosities: [f64; 2],
    pub celsius: f64,
    /// eC.
    pub cleanliness: f64,
    /// At this bearing, before and after. `None` takes it from the job.
    pub unbalances: [Option<Unbalance>; 2],
}

impl Default for Life {
    /// A 6205 in a usual grease.
    fn default() -> Self {
        Self {
            bearing: Bearing::A,
            has_rollers: false,
            rating: Force { newtons: 14_800.0 },
            fatigue_limit: Force { newtons: 335.0 },
            pitch: Length { metres: 0.039 },
            load: None,
            reliability_percent: 90.0,
            viscosities: [100.0, 11.0],
            celsius: 70.0,
            cleanliness: 0.55,
            unbalances: [None; 2],
        }
    }
}

impl Life {
    /// The middle of each of the standard's ranges, for a pitch diameter under 100 mm and for a larger one.
    const CLEANLINESS: [(&str, [f64; 2]); 6] = [
        ("Laboratory", [1.0, 1.0]),
        ("Sealed", [0.7, 0.85]),
        ("Shielded", [0.55, 0.7]),
        ("Slight dirt", [0.4, 0.5]),
        ("Typical dirt", [0.2, 0.3]),
        ("Severe dirt", [0.05, 0.05]),
    ];

    pub fn usual_cleanliness(self) -> [(&'static str, f64); 6] {
        Self::CLEANLINESS
            .map(|(name, values)| (name, values[usize::from(self.pitch.metres >= 0.1)]))
    }

    fn exponent(self) -> f64 {
        if self.has_rollers { 10.0 / 3.0 } else { 3.0 }
    }

    pub(super) fn basic_hours(self, newtons: f64, speed: Speed) -> f64 {
        (self.rating.newtons / newtons).powf(self.exponent()) * 1e6 / (3600.0 * speed.hertz)
    }

    pub(super) fn reliability_factor(self) -> f64 {
        0.95 * ((100.0 / self.reliability_percent).ln() / (100.0_f64 / 90.0).ln()).powf(2.0 / 3.0)
            + 0.05
    }

    pub(super) fn viscosity(self) -> f64 {
        let [cool, hot] = self.viscosities.map(|viscosity| (viscosity + 0.7).ln().ln());
        let share = ((self.celsius + 273.15) / 313.15).ln() / (373.15_f64 / 313.15).ln();
        (cool + share * (hot - cool)).exp().exp() - 0.7
    }

    /// The viscosity over the one that would just part the surfaces.
    pub(super) fn kappa(self, speed: Speed) -> f64 {
        let by_speed = if speed.rpm() < 1000.0 {
            45_000.0 * speed.rpm().powf(-0.83)
        } else {
            4500.0 / speed.rpm().sqrt()
        };
        self.viscosity() * Length::MILLIMETRE.count(self.pitch).sqrt() / by_speed
    }

    pub(super) fn life_factor(self, newtons: f64, kappa: f64) -> f64 {
        let (kappa, margin) = (
            kappa.clamp(KAPPA[0], KAPPA[1]),
            self.cleanliness * self.fatigue_limit.newtons / newtons,
        );
        let (power, of_balls, of_rollers) = match kappa {
            ..0.4 => (0.054_381, 2.2649, 1.3993),
            ..1.0 => (0.190_87, 1.9987, 1.2348),
            _ => (0.071_739, 1.9987, 1.2348),
        };
        let (gain, steepness) = if self.has_rollers {
            ((1.5859 - of_rollers / kappa.powf(power)).max(0.0) * margin.powf(0.4), 9.185)
        } else {
            ((2.5671 - of_balls / kappa.powf(power)).max(0.0).powf(0.83) * margin.cbrt(), 9.3)
        };
        (0.1 * (1.0 - gain).max(0.0).powf(-steepness)).min(MOST_FACTOR)
    }

    /// The steady load that does as much harm as this one with a force turning round it.
    pub(super) fn mean_load(self, steady: f64, turning: f64) -> f64 {
        let powers = (0..72).map(|step| {
            (Complex64::from(steady) + polar(turning, 5.0 * f64::from(step)))
                .norm()
                .powf(self.exponent())
        });
        (powers.sum::<f64>() / 72.0).powf(self.exponent().recip())
    }

    fn cautions(self, kappa: f64, most_newtons: f64, hours: f64) -> impl Iterator<Item = String> {
        let cautions = [
            (
                kappa < KAPPA[0],
                "The oil is too thin for the standard's model, so the life is shorter than any figure here.",
            ),
            (
                most_newtons > 0.5 * self.rating.newtons,
                "The load is over half the rating, where the standard no longer holds.",
            ),
            (hours > 2e5, "Fatigue won't end this bearing's life: its grease or seals will."),
            (self.cleanliness < 0.1, "Hard grit can wear a bearing out far sooner still."),
        ];
        cautions.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text.to_owned())
    }

    /// `of_job` is the unbalance at this bearing before and after, as far as the job has found it.
    pub fn study(self, setting: Setting, of_job: [Option<Unbalance>; 2]) -> Studied {
        let (units, speed) = (setting.units, setting.rotor.service_speed);
        let shaft = setting.shop.shaft.clone().unwrap_or_default();
        let steady = self
            .load
            .map_or_else(
                || {
                    shaft
                        .check()
                        .map(|()| shaft.bearing_loads(setting.rotor)[self.bearing as usize])
                },
                Ok,
            )?
            .newtons
            .abs();
        if steady < 1e-6 * self.rating.newtons {
            return Err(
                "The bearing carries no load. Enter one, or give the rotor its mass.".to_owned()
            );
        }
        if self.viscosities[1] >= self.viscosities[0] {
            return Err(
                "An oil is thinner at 100\u{a0}°C than at 40\u{a0}°C. Check the two viscosities."
                    .to_owned(),
            );
        }
        let kappa = self.kappa(speed);
        let modified = |unbalance: Unbalance| {
            let load = self.mean_load(steady, unbalance.newtons_at(speed));
            self.reliability_factor()
                * self.life_factor(load, kappa)
                * self.basic_hours(load, speed)
        };
        let (ideal, unit) = (modified(Unbalance::default()), units.unbalance());
        let states = [("Before", Ink::Series(0)), ("After", Ink::Good)].into_iter().enumerate();
        let states: Vec<_> = states
            .filter_map(|(index, (name, ink))| {
                Some((name, ink, self.unbalances[index].or(of_job[index])?))
            })
            .collect();

        let as_steady = Unbalance { kilogram_metres: steady / speed.radians_per_second().powi(2) };
        let reach = states
            .iter()
            .map(|&(.., unbalance)| 1.2 * unit.count(unbalance))
            .fold(0.5 * unit.count(as_steady), f64::max);
        let axes = Chart::new(
            Axis::holding(format!("Unbalance at the bearing, {}", unit.symbol), [reach]),
            Axis::new("% of the life with none", 0.0, 110.0),
        );
        let mut chart = axes.graph(Ink::Text, "", |count| 100.0 * modified(unit.of(count)) / ideal);
        let mut figures = vec![
            figure("Basic life, L10", hours(self.basic_hours(steady, speed))),
            figure("Modified, no unbalance", hours(ideal)),
        ];
        let mut remarks = Vec::new();
        for &(name, ink, unbalance) in &states {
            chart = chart.point(
                [unit.count(unbalance), 100.0 * modified(unbalance) / ideal],
                ink,
                name,
            );
            figures.push(figure(&format!("{name} balancing"), hours(modified(unbalance))));
            let force = units.force().show(Force { newtons: unbalance.newtons_at(speed) });
            remarks.push(format!(
                "{name}: {} pulls with {force}, and costs {} of the life.",
                unit.show(unbalance),
                percent(1.0 - modified(unbalance) / ideal)
            ));
        }
        remarks.push(format!(
            "At {:.0}\u{a0}rpm under {}: viscosity ratio {}, life factor {}, reliability factor {}.",
            speed.rpm(),
            units.force().show(Force { newtons: steady }),
            significant(kappa, 2),
            significant(self.life_factor(steady, kappa), 2),
            significant(self.reliability_factor(), 2)
        ));
        let turning =
            states.iter().map(|(.., unbalance)| unbalance.newtons_at(speed)).fold(0.0, f64::max);
        remarks.extend(self.cautions(kappa, steady + turning, ideal));
        let headline = format!(
            "Bearing {}: {}",
            self.bearing.letter(),
            hours(states.last().map_or(ideal, |&(.., unbalance)| modified(unbalance)))
        );
        Ok(Study {
            passes: None,
            headline,
            remarks,
            scene: Scene { figures, diagrams: vec![chart.titled("What unbalance costs")] },
        })
    }
}

fn hours(hours: f64) -> String {
    match round_significant(hours, 3) {
        rounded @ ..1e6 => format!("{}\u{a0}h", significant(rounded, 3)),
        rounded => format!("{} million\u{a0}h", significant(rounded / 1e6, 3)),
    }
}
