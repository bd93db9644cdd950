//! The best few weights from the user's own kit.

use num_complex::Complex64;

use super::{Task, numbered, position_of};
use crate::job::Weight;
use crate::rotor::{KitWeight, Numbered};
use crate::units::{Position, polar};

/// How many part choices are tried at each number of weights, over all their next weights.
const SEARCH_EFFORT: usize = 200_000;

/// What is left of the kit, after the weights that are already on this plane.
fn stock(task: Task) -> Vec<KitWeight> {
    let left = |size: &KitWeight| {
        let used =
            task.kept().filter(|weight| (weight.mass / size.mass - 1.0).abs() < 1e-9).count();
        KitWeight { count: size.count.saturating_sub(used), ..*size }
    };
    task.spec()
        .fitting
        .kit
        .iter()
        .map(left)
        .filter(|size| size.count > 0 && size.mass.kilograms > 0.0)
        .collect()
}

/// One weight if it is near enough. Otherwise two, spread until their sum is right, after as many
/// of the heaviest as are needed at the target's own angle.
pub(super) fn at_any_angle(task: Task, target: Complex64, good_enough: f64) -> Vec<Weight> {
    let most = task.spec().fitting.most_weights;
    let mut masses: Vec<_> = stock(task)
        .into_iter()
        .flat_map(|size| std::iter::repeat_n(size.mass, size.count.min(most)))
        .collect();
    masses.sort_by(|a, b| a.kilograms.total_cmp(&b.kilograms));
    let (mut wanted, mut weights) = (target.norm(), Vec::new());
    let at = |mass, offset: f64| {
        task.weight(mass, Position::new(position_of(target).degrees() + offset).rounded())
    };
    while weights.len() < most {
        let miss = |index: &usize| (masses[*index].kilograms - wanted).abs();
        let Some(nearest) = (0..masses.len()).min_by(|a, b| miss(a).total_cmp(&miss(b))) else {
            break;
        };
        let pairs = (0..masses.len())
            .flat_map(|heavy| (0..heavy).map(move |light| (light, heavy)))
            .map(|(light, heavy)| (masses[light], masses[heavy]));
        let closes = pairs.filter(|&(light, heavy)| {
            ((heavy - light).kilograms..=(heavy + light).kilograms).contains(&wanted)
        });
        let lightest =
            closes.min_by(|a, b| (a.0 + a.1).kilograms.total_cmp(&(b.0 + b.1).kilograms));
        if let Some((light, heavy)) =
            lightest.filter(|_| miss(&nearest) > good_enough && weights.len() + 2 <= most)
        {
            let offset = |own: f64, other: f64| {
                ((wanted * wanted + own * own - other * other) / (2.0 * wanted * own))
                    .clamp(-1.0, 1.0)
                    .acos()
                    .to_degrees()
            };
            weights.extend([
                at(heavy, -offset(heavy.kilograms, light.kilograms)),
                at(light, offset(light.kilograms, heavy.kilograms)),
            ]);
            break;
        }
        if miss(&nearest) >= wanted {
            break;
        }
        let mass = masses.remove(nearest);
        weights.push(at(mass, 0.0));
        wanted -= mass.kilograms;
        if wanted <= good_enough {
            break;
        }
    }
    weights
}

#[derive(Clone, Copy)]
struct Pick {
    place: usize,
    size: usize,
    vector: Complex64,
}

/// A beam search: of all choices of so many weights, those that leave least each get one weight more.
pub(super) fn at_numbered(
    task: Task,
    numbered: &Numbered,
    target: Complex64,
    good_enough: f64,
) -> Vec<Weight> {
    let (room, stock) = (numbered::room(task, numbered), stock(task));
    let pick = |(place, size): (usize, usize)| Pick {
        place,
        size,
        vector: polar(stock[size].mass.kilograms, room[place].0.degrees()),
    };
    let picks: Vec<Pick> = (0..room.len())
        .flat_map(|place| (0..stock.len()).map(move |size| (place, size)))
        .map(pick)
        .collect();
    let allows = |chosen: &[usize], new: Pick| {
        let all = || chosen.iter().map(|&index| picks[index]).chain([new]);
        let in_place: f64 = all()
            .filter(|pick| pick.place == new.place)
            .map(|pick| stock[pick.size].mass.kilograms)
            .sum();
        in_place <= room[new.place].1 * (1.0 + 1e-9)
            && all().filter(|pick| pick.size == new.size).count() <= stock[new.size].count
    };
    let width = (SEARCH_EFFORT / picks.len().max(1)).clamp(20, 4000);
    let mut beam = vec![(Vec::new(), target)];
    let mut best = beam[0].clone();
    for count in 1..=task.spec().fitting.most_weights {
        if best.1.norm() <= good_enough {
            break;
        }
        let mut steps: Vec<(f64, usize, usize)> = Vec::with_capacity(beam.len() * picks.len());
        for (parent, (_, left)) in beam.iter().enumerate() {
            steps.extend(
                picks
                    .iter()
                    .enumerate()
                    .map(|(index, pick)| ((left - pick.vector).norm_sqr(), parent, index)),
            );
        }
        steps.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        // One choice is reached from each of its parents, in any order of its weights.
        let allowed = steps
            .into_iter()
            .filter(|&(_, parent, index)| allows(&beam[parent].0, picks[index]))
            .take(width * count);
        let mut seen = std::collections::HashSet::new();
        let choices = allowed.map(|(_, parent, index)| {
            let mut chosen = [&beam[parent].0[..], &[index]].concat();
            chosen.sort_unstable();
            (chosen, beam[parent].1 - picks[index].vector)
        });
        beam = choices.filter(|(chosen, _)| seen.insert(chosen.clone())).take(width).collect();
        if let Some(better) = beam.first().filter(|(_, left)| left.norm() < 0.95 * best.1.norm()) {
            best = better.clone();
        }
    }
    best.0
        .into_iter()
        .map(|index| task.weight(stock[picks[index].size].mass, room[picks[index].place].0))
        .collect()
}
