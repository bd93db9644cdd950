//! The truth about an exercise, beside what the learner did.

use num_complex::Complex64;

use crate::balance::RunKind;
use crate::diagram::{Arrow, Diagram, Ink, Ring, Scene, Table, Vectors};
use crate::job::{Defect, Machine, Profile, Weight};
use crate::rotor::Rotor;
use crate::units::number::{signed, significant};
use crate::units::{Mass, Position, UnitSystem, polar};

pub struct Debrief {
    /// By the unbalance that is really left, whatever the readings said.
    pub in_tolerance: bool,
    /// Each of the exercise's, and whether it still spoils the job.
    pub defects: Vec<(Defect, bool)>,
    pub needless_visits: usize,
    pub scene: Scene,
    pub table: Table,
}

fn in_plane(weights: &[Weight], plane: usize) -> Complex64 {
    let there = weights.iter().filter(|weight| weight.plane == plane);
    there.map(|weight| polar(weight.mass.kilograms, weight.position.degrees())).sum()
}

/// Unbalance in kg·m, and what is allowed, at each place where the tolerance applies.
fn loads(rotor: &Rotor, masses: &[Complex64]) -> Vec<(f64, f64)> {
    let allowances = rotor.tolerance().into_iter().flat_map(|tolerance| tolerance.allowances);
    allowances
        .map(|place| {
            (
                masses
                    .iter()
                    .zip(place.mix)
                    .map(|(mass, share)| mass * share)
                    .sum::<Complex64>()
                    .norm(),
                place.allowed.kilogram_metres,
            )
        })
        .collect()
}

/// One plane's weights, in kilograms at its radius, with their arguments as counted.
struct PlaneTruth {
    number: usize,
    heavy: Complex64,
    first_try: Option<Complex64>,
    fitted: Option<Complex64>,
}

impl PlaneTruth {
    fn left(&self) -> Complex64 {
        self.heavy + self.fitted.unwrap_or_default()
    }

    fn diagram(&self, machine: &Machine, units: UnitSystem) -> Diagram {
        let (unit, radius) = (units.weight(), machine.rotor.planes[self.number - 1].radius);
        let arrow = |vector: Complex64, ink, label| {
            Arrow::to(vector * unit.count(Mass::KILOGRAM.of(1.0)), ink, label)
        };
        let mut plot = Vectors::new(
            format!("{} at {}", unit.symbol, units.length().show(radius)),
            machine.convention.counting,
        );
        let allowed = machine
            .rotor
            .tolerance()
            .map(|tolerance| tolerance.in_planes[self.number - 1].mass_at(radius));
        plot.rings
            .extend(allowed.map(|mass| Ring::limit(unit.count(mass), Ink::Good, "tolerance")));
        plot.arrows.push(arrow(self.heavy, Ink::Series(0), "True heavy spot"));
        plot.arrows.push(Arrow { dashed: true, ..arrow(-self.heavy, Ink::Weak, "Ideal") });
        let differs = |first: &Complex64| {
            self.fitted.is_none_or(|fitted| (first - fitted).norm() > 0.02 * self.heavy.norm())
        };
        plot.arrows.extend(
            self.first_try.filter(differs).map(|first| arrow(first, Ink::Series(1), "First try")),
        );
        if let Some(fitted) = self.fitted {
            plot.arrows.extend([
                arrow(fitted, Ink::Series(3), "Fitted"),
                arrow(self.left(), Ink::Bad, "Left"),
            ]);
        }
        plot.titled(format!("Plane {}", self.number))
    }

    fn rows(&self, units: UnitSystem) -> Vec<Vec<String>> {
        let weight = |vector: Complex64| {
            format!(
                "{} at {}",
                units.weight().show(Mass { kilograms: vector.norm() }),
                Position::new(vector.arg().to_degrees())
            )
        };
        let row = |(name, done): (&str, Option<Complex64>)| {
            let ratio =
                Some(-done? / self.heavy).filter(|ratio| ratio.is_finite() && ratio.norm() > 0.0);
            let angle = ratio
                .map_or("–".to_owned(), |ratio| format!("{}°", signed(ratio.arg().to_degrees())));
            let amount = ratio.map_or("–".to_owned(), |ratio| {
                format!("{}\u{a0}%", signed(100.0 * (ratio.norm() - 1.0)))
            });
            Some(vec![
                format!("Plane {}, {name}", self.number),
                weight(-self.heavy),
                weight(done?),
                angle,
                amount,
            ])
        };
        [("first try", self.first_try), ("in the end", self.fitted)]
            .into_iter()
            .filter_map(row)
            .collect()
    }
}

impl Debrief {
    pub fn of(profile: &Profile) -> Option<Self> {
        let (attempt, machine) = (profile.attempt.as_ref()?, Machine::as_it_stands(profile));
        let (rotor, defects) = (&machine.rotor, &attempt.exercise.defects);
        let has_check = profile.runs.iter().any(|run| run.kind == RunKind::Check);
        let truth = |plane: usize| PlaneTruth {
            number: plane + 1,
            heavy: in_plane(&machine.heavy_spots(), plane),
            first_try: attempt.first_correction.as_ref().map(|weights| in_plane(weights, plane)),
            fitted: has_check.then(|| in_plane(&machine.fitted_weights(), plane)),
        };
        let planes: Vec<PlaneTruth> = (0..rotor.planes.len()).map(truth).collect();
        let before = loads(rotor, &planes.iter().map(|plane| plane.heavy).collect::<Vec<_>>());
        let after = loads(rotor, &planes.iter().map(PlaneTruth::left).collect::<Vec<_>>());
        let size = |loads: &[(f64, f64)]| {
            loads.iter().fold(0.0, |size: f64, (found, _)| size.hypot(*found))
        };
        let worst = after.iter().map(|(found, allowed)| found / allowed).fold(0.0, f64::max);

        let figures = [
            ("Runs used", attempt.runs_used.to_string()),
            (
                "True reduction",
                format!("{}:1", significant((size(&before) / size(&after)).min(999.0), 2)),
            ),
            ("Left, of the tolerance", format!("{:.0}\u{a0}%", 100.0 * worst)),
        ];
        let troubles = machine.troubles(profile);
        Some(Self {
            in_tolerance: worst <= 1.0,
            defects: defects.iter().map(|&defect| (defect, troubles.contains(&defect))).collect(),
            needless_visits: attempt
                .visits
                .iter()
                .filter(|visit| !defects.contains(&visit.defect))
                .count(),
            scene: Scene {
                figures: figures.map(|(name, value)| (name.to_owned(), value)).to_vec(),
                diagrams: planes
                    .iter()
                    .map(|plane| plane.diagram(&machine, profile.units))
                    .collect(),
            },
            table: Table {
                header: ["", "Ideal", "Really fitted", "Angle error", "Amount error"]
                    .map(str::to_owned)
                    .to_vec(),
                rows: planes.iter().flat_map(|plane| plane.rows(profile.units)).collect(),
                marked: None,
            },
        })
    }
}
