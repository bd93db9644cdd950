//! The fatigue safety factor n of a turning shaft, by Goodman's line.
//!
//! ```text
//! 1 / n = σa / Se + σm / Su        σm = √(σu² + 3 τ²)
//! ```
//!
//! A steady load bends a turning shaft back and forth, and gives the alternating stress σa. The
//! unbalance force turns with the shaft, so its bending stress σu is steady in the metal, as is the
//! torque's shear stress τ. They combine by von Mises' rule. Su is the tensile strength, and Se the
//! endurance limit of the part.

use num_complex::Complex64;

use super::{Setting, Shaft, Studied, Study, figure};
use crate::diagram::{Axis, Chart, Ink, Scene, Style};
use crate::rotor::Rotor;
use crate::units::number::{exact, fixed, significant};
use crate::units::{Length, Unbalance};

/// Below this factor, the usual errors of loads and strengths may use it up. A judgement.
const LEAST_SAFE_FACTOR: f64 = 1.5;
/// A larger factor says nothing more.
const LARGEST_SHOWN_FACTOR: f64 = 100.0;
const PASCALS_IN_A_MEGAPASCAL: f64 = 1e6;

/// The input of the fatigue tool. The shaft and its loads are those of the shaft tool.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fatigue {
    /// The material's tensile strength, in MPa.
    pub strength: Option<f64>,
    /// The endurance limit of a polished specimen in rotating bending, in MPa.
    pub endurance_limit: Option<f64>,
    /// The product of the factors for surface and temperature.
    pub surface_factor: f64,
    /// The fatigue notch factor Kf of a shoulder or keyway.
    pub notch_factor: f64,
    /// In N·m.
    pub torque: Option<f64>,
    /// At the rotor's centre of mass. `None` takes the unbalance from the job.
    pub unbalance: Option<Unbalance>,
}

impl Default for Fatigue {
    fn default() -> Self {
        Self {
            strength: None,
            endurance_limit: None,
            surface_factor: 1.0,
            notch_factor: 1.0,
            torque: None,
            unbalance: None,
        }
    }
}

/// Unbalances as vectors in kg·m, each with its distance from bearing A.
pub type Unbalances = Vec<(Length, Complex64)>;

/// The stresses at one place along the shaft, in MPa.
#[derive(Clone, Copy, Default)]
struct Section {
    place: Length,
    alternating: f64,
    mean: f64,
}

/// Where Goodman's line meets its axes, in MPa.
#[derive(Clone, Copy)]
struct GoodmanLine {
    endurance_limit: f64,
    strength: f64,
}

impl GoodmanLine {
    /// 1 / n.
    fn usage(self, section: Section) -> f64 {
        section.alternating / self.endurance_limit + section.mean / self.strength
    }

    fn show_factor(self, section: Section) -> String {
        match self.usage(section).recip() {
            factor if factor > LARGEST_SHOWN_FACTOR => format!("> {LARGEST_SHOWN_FACTOR}"),
            // Rounding up would show a factor that the shaft does not have.
            factor => fixed((100.0 * factor).floor() / 100.0, 2),
        }
    }

    fn chart(self) -> Chart {
        let mean = Axis::new(text!("tool-fatigue-mean-axis"), 0.0, 1.05 * self.strength);
        let alternating =
            Axis::new(text!("tool-fatigue-alternating-axis"), 0.0, 1.15 * self.endurance_limit);
        let ends = [[0.0, self.endurance_limit], [self.strength, 0.0]];
        Chart::new(mean, alternating).with(
            Style::Line,
            Ink::Text,
            text!("tool-fatigue-goodman-line"),
            ends,
        )
    }
}

/// The textbook size factor for bending.
fn size_factor(diameter: Length) -> f64 {
    match Length::MILLIMETRE.count(diameter) {
        ..7.6 => 1.0,
        ..=50.0 => 0.85,
        _ => 0.75,
    }
}

/// The bending moment at `place` from one newton at `load`, in N·m.
fn unit_moment(rotor: &Rotor, load: Length, place: Length) -> f64 {
    let [on_a, on_b] = rotor.bearing_fractions(load);
    let arm = |from: f64| (place.metres - from).max(0.0);
    on_a * arm(0.0) + on_b * arm(rotor.span.metres) - arm(load.metres)
}

fn megapascals(stress: f64) -> String {
    format!("{}\u{a0}MPa", significant(stress, 3))
}

impl Fatigue {
    fn goodman_line(self, shaft: &Shaft) -> Result<GoodmanLine, String> {
        let (Some(strength), Some(of_specimen)) = (self.strength, self.endurance_limit) else {
            return Err(text!("tool-fatigue-needs-material").to_owned());
        };
        if of_specimen >= strength {
            return Err(text!("tool-fatigue-limit-too-high").to_owned());
        }
        let factors = self.surface_factor * size_factor(shaft.diameter) / self.notch_factor;
        Ok(GoodmanLine { endurance_limit: of_specimen * factors, strength })
    }

    /// The place with the lowest safety factor. Between loads 1 / n is convex, so that place is at
    /// a load or a bearing.
    fn weakest_section(
        self,
        shaft: &Shaft,
        rotor: &Rotor,
        line: GoodmanLine,
        unbalances: &Unbalances,
    ) -> Section {
        let loads = shaft.all_loads(rotor);
        let stress_of_moment = shaft.section_modulus().recip() / PASCALS_IN_A_MEGAPASCAL;
        let shear = self.torque.unwrap_or(0.0) * stress_of_moment / 2.0;
        let omega_squared = rotor.service_speed.radians_per_second().powi(2);
        let section_at = |place: Length| {
            let steady: f64 = loads
                .iter()
                .map(|load| load.force.newtons * unit_moment(rotor, load.position, place))
                .sum();
            let turning: Complex64 = unbalances
                .iter()
                .map(|&(at, unbalance)| unbalance * omega_squared * unit_moment(rotor, at, place))
                .sum();
            let mean = (turning.norm() * stress_of_moment).hypot(3.0_f64.sqrt() * shear);
            Section { place, alternating: steady.abs() * stress_of_moment, mean }
        };
        let mut places = vec![Length::default(), rotor.span];
        places.extend(loads.iter().map(|load| load.position));
        places.extend(unbalances.iter().map(|&(at, _)| at));
        let sections = places.into_iter().map(section_at);
        sections.max_by(|a, b| line.usage(*a).total_cmp(&line.usage(*b))).unwrap_or_default()
    }

    /// What the result leaves out.
    fn cautions(self, knows_unbalance: bool) -> Vec<String> {
        let cautions = [
            (!knows_unbalance, text!("tool-fatigue-no-unbalance-known")),
            (self.torque.is_none(), text!("tool-fatigue-no-torque")),
            (self.notch_factor <= 1.0, text!("tool-fatigue-no-notch")),
            (self.surface_factor >= 1.0, text!("tool-fatigue-polished")),
        ];
        cautions.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text.to_owned()).collect()
    }

    /// The states of the rotor whose unbalance is known, the present one last.
    fn states(
        self,
        rotor: &Rotor,
        of_job: [Option<Unbalances>; 2],
    ) -> Vec<(&'static str, Ink, Unbalances)> {
        if let Some(entered) = self.unbalance {
            let unbalances = vec![(rotor.centre_of_mass, entered.kilogram_metres.into())];
            return vec![(text!("tool-fatigue-with-unbalance"), Ink::Series(0), unbalances)];
        }
        let [before, after] = of_job;
        let before =
            before.map(|unbalances| (text!("tool-before-balancing"), Ink::Series(0), unbalances));
        let after = after.map(|unbalances| (text!("tool-after-balancing"), Ink::Good, unbalances));
        before.into_iter().chain(after).collect()
    }

    /// `of_job` is the unbalance before and after balancing, where the job has found it.
    pub fn study(self, setting: Setting, of_job: [Option<Unbalances>; 2]) -> Studied {
        let Setting { rotor, units, tools, .. } = setting;
        let shaft = tools.shaft.as_ref().ok_or(text!("tool-fatigue-needs-shaft"))?;
        shaft.check()?;
        let line = self.goodman_line(shaft)?;
        let states = self.states(rotor, of_job);

        let mut present = self.weakest_section(shaft, rotor, line, &Vec::new());
        let factor = |state: &str, section: Section| {
            figure(&text!("tool-fatigue-factor-in-state", state = state), line.show_factor(section))
        };
        let mut figures = vec![factor(text!("tool-fatigue-without-unbalance"), present)];
        let mut chart = line.chart();
        for (name, ink, unbalances) in &states {
            present = self.weakest_section(shaft, rotor, line, unbalances);
            figures.push(factor(name, present));
            chart = chart.point([present.mean, present.alternating], *ink, *name);
        }
        if states.is_empty() {
            chart = chart.point(
                [present.mean, present.alternating],
                Ink::Series(0),
                text!("tool-fatigue-this-shaft"),
            );
        }
        figures.push(figure(text!("tool-fatigue-part-limit"), megapascals(line.endurance_limit)));
        if line.usage(present) <= 0.0 {
            return Err(text!("tool-fatigue-no-load").to_owned());
        }

        let mut remarks = vec![text!(
            "tool-fatigue-weakest",
            distance = units.length().show(present.place),
            alternating = megapascals(present.alternating),
            mean = megapascals(present.mean)
        )];
        let factor = line.usage(present).recip();
        if factor < 1.0 {
            remarks.insert(0, text!("tool-fatigue-breaks").to_owned());
        } else if factor < LEAST_SAFE_FACTOR {
            remarks
                .insert(0, text!("tool-fatigue-small-margin", factor = exact(LEAST_SAFE_FACTOR)));
        }
        if shaft.is_flexible(rotor) {
            remarks.push(text!("tool-fatigue-near-critical").to_owned());
        }
        remarks.extend(self.cautions(!states.is_empty()));
        // A plain shaft's figures can show that a real one fails, but not that it is safe.
        let passes = (factor < 1.0).then_some(false);
        let headline = text!("tool-fatigue-headline", factor = line.show_factor(present));
        let diagrams = vec![chart.titled(text!("tool-fatigue-chart"))];
        Ok(Study { passes, headline, remarks, scene: Scene { figures, diagrams } })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::Load;
    use crate::units::{Force, Speed};

    const STEEL: Fatigue = Fatigue {
        strength: Some(840.0),
        endurance_limit: Some(450.0),
        surface_factor: 1.0,
        notch_factor: 1.0,
        torque: None,
        unbalance: None,
    };

    fn mm(count: f64) -> Length {
        Length::MILLIMETRE.of(count)
    }

    fn weakest(fatigue: Fatigue, load: (f64, f64), unbalances: &Unbalances) -> (Section, f64) {
        let service_speed = Speed { hertz: 100.0 / std::f64::consts::TAU };
        let rotor = Rotor { span: mm(440.0), service_speed, ..Rotor::default() };
        let load = Load { position: mm(load.0), force: Force { newtons: load.1 }, is_weight: true };
        let shaft = Shaft {
            diameter: mm(30.0),
            carries_rotor: false,
            loads: vec![load],
            ..Shaft::default()
        };
        let line = fatigue.goodman_line(&shaft).unwrap();
        let section = fatigue.weakest_section(&shaft, &rotor, line, unbalances);
        (section, line.usage(section).recip())
    }

    #[test]
    fn a_published_overhung_shaft_has_116_against_382_megapascals() {
        let (section, factor) = weakest(STEEL, (550.0, 2800.0), &Vec::new());
        assert_eq!(section.place, mm(440.0));
        assert!((section.alternating - 116.2).abs() < 0.1);
        assert!((factor - 382.5 / 116.2).abs() < 0.01);
    }

    #[test]
    fn unbalance_and_torque_are_mean_stresses_and_a_notch_lowers_the_limit() {
        // The section modulus is 2651 mm³. At mid-span 1000 N give F L / 4 = 110 N·m, or 41.5 MPa.
        // 0.2 kg·m at 100 rad/s give twice that. 200 N·m give a shear stress of 37.7 MPa.
        let fatigue = Fatigue { torque: Some(200.0), notch_factor: 2.0, ..STEEL };
        let unbalances = vec![(mm(220.0), Complex64::new(0.0, 0.2))];
        let (section, factor) = weakest(fatigue, (220.0, 1000.0), &unbalances);
        assert!((section.alternating - 41.5).abs() < 0.1 && (section.mean - 105.6).abs() < 0.1);
        assert!((factor - 1.0 / (41.5 / 191.25 + 105.6 / 840.0)).abs() < 0.01);
    }

    #[test]
    fn a_couple_unbalance_bends_the_shaft_at_its_planes() {
        // Forces of 2000 N, opposed, at the quarter points: the moment there is F L / 8.
        let couple = vec![(mm(110.0), 0.2.into()), (mm(330.0), (-0.2).into())];
        let (section, _) = weakest(STEEL, (220.0, 0.0), &couple);
        assert!((section.mean - 41.5).abs() < 0.1);
    }
}
