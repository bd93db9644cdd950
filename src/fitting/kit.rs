//! Chooses a few weights from the user's kit whose vector sum is close to the correction.
//!
//! Where weights can go at any angle, two weights are spread by the law of cosines. Where they go
//! in numbered positions, a beam search tries combinations of positions and sizes.

use std::collections::HashSet;

use num_complex::Complex64;

use super::numbered::{OpenPlace, open_places};
use super::{Task, position_of};
use crate::job::Weight;
use crate::rotor::{KitWeight, Numbered};
use crate::units::{Mass, Position, polar};

// These figures are judgements.

/// About how many combinations the search tries for each further weight. It sets the beam's width.
const SEARCH_EFFORT: usize = 200_000;
const MIN_BEAM_WIDTH: usize = 20;
const MAX_BEAM_WIDTH: usize = 4000;
/// More weights are worth fitting only if they bring the residual below this fraction.
const WORTHWHILE_RESIDUAL: f64 = 0.95;

/// What is left of the kit, after the weights that are already on this plane.
fn stock(task: Task) -> Vec<KitWeight> {
    let mut stock = Vec::new();
    for size in &task.spec().fitting.kit {
        let used =
            task.kept().filter(|weight| (weight.mass / size.mass - 1.0).abs() < 1e-9).count();
        if size.count > used && size.mass.kilograms > 0.0 {
            stock.push(KitWeight { count: size.count - used, ..*size });
        }
    }
    stock
}

/// Weights for a plane that takes them at any angle. `good_enough` is a residual in kilograms.
///
/// One weight is used if its mass is close enough, and otherwise a pair that is spread until its
/// sum is right. If no pair can do that, the closest weight goes at the target's angle, and the
/// rest is treated in the same way.
pub(super) fn at_any_angle(task: Task, target: Complex64, good_enough: f64) -> Vec<Weight> {
    let most = task.spec().fitting.most_weights;
    let mut masses: Vec<Mass> = stock(task)
        .into_iter()
        .flat_map(|size| std::iter::repeat_n(size.mass, size.count.min(most)))
        .collect();
    masses.sort_by(|a, b| a.kilograms.total_cmp(&b.kilograms));
    let weight_at = |mass, offset: f64| {
        task.weight(mass, Position::new(position_of(target).degrees() + offset).rounded())
    };
    let mut wanted = target.norm();
    let mut weights = Vec::new();
    while weights.len() < most {
        let error = |index: usize| (masses[index].kilograms - wanted).abs();
        let Some(closest) = (0..masses.len()).min_by(|&a, &b| error(a).total_cmp(&error(b))) else {
            break;
        };
        if error(closest) > good_enough
            && weights.len() + 2 <= most
            && let Some((light, heavy)) = lightest_pair(&masses, wanted)
        {
            weights.push(weight_at(heavy, -spread_degrees(wanted, heavy, light)));
            weights.push(weight_at(light, spread_degrees(wanted, light, heavy)));
            break;
        }
        if error(closest) >= wanted {
            break;
        }
        let mass = masses.remove(closest);
        weights.push(weight_at(mass, 0.0));
        wanted -= mass.kilograms;
        if wanted <= good_enough {
            break;
        }
    }
    weights
}

/// The lightest two of the sorted `masses` whose vector sum can be `wanted` kilograms.
fn lightest_pair(masses: &[Mass], wanted: f64) -> Option<(Mass, Mass)> {
    let mut best: Option<(Mass, Mass)> = None;
    for (index, &heavy) in masses.iter().enumerate() {
        for &light in &masses[..index] {
            let possible_sums = (heavy - light).kilograms..=(heavy + light).kilograms;
            if possible_sums.contains(&wanted) && best.is_none_or(|(a, b)| light + heavy < a + b) {
                best = Some((light, heavy));
            }
        }
    }
    best
}

/// The angle between `mass` and the sum of the pair, by the law of cosines.
fn spread_degrees(sum: f64, mass: Mass, partner: Mass) -> f64 {
    let mass = mass.kilograms;
    let partner = partner.kilograms;
    let cosine = (sum * sum + mass * mass - partner * partner) / (2.0 * sum * mass);
    cosine.clamp(-1.0, 1.0).acos().to_degrees()
}

/// One size of weight in one position.
#[derive(Clone, Copy)]
struct Placement {
    /// An index into [`Search::places`].
    place: usize,
    /// An index into [`Search::stock`].
    size: usize,
    vector: Complex64,
}

/// Some placements, and what they leave of the target.
#[derive(Clone)]
struct Combination {
    /// Indices into [`Search::placements`], sorted.
    chosen: Vec<usize>,
    residual: Complex64,
}

/// The choices that the beam search has.
struct Search {
    places: Vec<OpenPlace>,
    stock: Vec<KitWeight>,
    /// Every size in every place.
    placements: Vec<Placement>,
}

impl Search {
    fn new(task: Task, numbered: &Numbered) -> Self {
        let places = open_places(task, numbered);
        let stock = stock(task);
        let mut placements = Vec::new();
        for (place, open) in places.iter().enumerate() {
            for (size, weight) in stock.iter().enumerate() {
                let vector = polar(weight.mass.kilograms, open.position.degrees());
                placements.push(Placement { place, size, vector });
            }
        }
        Self { places, stock, placements }
    }

    /// Whether the place has room for `new`, and the kit has one more weight of its size.
    fn allows(&self, combination: &Combination, new: Placement) -> bool {
        let all = combination.chosen.iter().map(|&index| self.placements[index]).chain([new]);
        let mut kilograms_in_place = 0.0;
        let mut same_size = 0;
        for placement in all {
            if placement.place == new.place {
                kilograms_in_place += self.stock[placement.size].mass.kilograms;
            }
            if placement.size == new.size {
                same_size += 1;
            }
        }
        kilograms_in_place <= self.places[new.place].capacity * (1.0 + 1e-9)
            && same_size <= self.stock[new.size].count
    }

    /// The next beam: the best combinations of `count` weights that add one weight to a combination
    /// in `beam`. The best comes first.
    fn extend(&self, beam: &[Combination], count: usize) -> Vec<Combination> {
        let width =
            (SEARCH_EFFORT / self.placements.len().max(1)).clamp(MIN_BEAM_WIDTH, MAX_BEAM_WIDTH);
        // Each candidate is its squared residual, an index into `beam`, and a placement's index.
        let mut candidates: Vec<(f64, usize, usize)> =
            Vec::with_capacity(beam.len() * self.placements.len());
        for (parent, combination) in beam.iter().enumerate() {
            for (index, placement) in self.placements.iter().enumerate() {
                candidates.push((
                    (combination.residual - placement.vector).norm_sqr(),
                    parent,
                    index,
                ));
            }
        }
        candidates.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));

        // One combination can come from up to `count` parents, so look at that many times the
        // width.
        let allowed = candidates
            .into_iter()
            .filter(|&(_, parent, index)| self.allows(&beam[parent], self.placements[index]))
            .take(width * count);
        let mut seen = HashSet::new();
        let mut next = Vec::new();
        for (_, parent, index) in allowed {
            let mut chosen = beam[parent].chosen.clone();
            chosen.push(index);
            chosen.sort_unstable();
            if seen.insert(chosen.clone()) {
                let residual = beam[parent].residual - self.placements[index].vector;
                next.push(Combination { chosen, residual });
            }
            if next.len() == width {
                break;
            }
        }
        next
    }
}

/// Weights for numbered positions, by a beam search. `good_enough` is a residual in kilograms.
pub(super) fn at_numbered(
    task: Task,
    numbered: &Numbered,
    target: Complex64,
    good_enough: f64,
) -> Vec<Weight> {
    let search = Search::new(task, numbered);
    let mut best = Combination { chosen: Vec::new(), residual: target };
    let mut beam = vec![best.clone()];
    for count in 1..=task.spec().fitting.most_weights {
        if best.residual.norm() <= good_enough {
            break;
        }
        beam = search.extend(&beam, count);
        if let Some(first) = beam.first()
            && first.residual.norm() < WORTHWHILE_RESIDUAL * best.residual.norm()
        {
            best = first.clone();
        }
    }
    let weight = |index: usize| {
        let Placement { place, size, .. } = search.placements[index];
        task.weight(search.stock[size].mass, search.places[place].position)
    };
    best.chosen.into_iter().map(weight).collect()
}
