//! The wizard's tiles: one measuring point's vibration, or one plane's unbalance, errors or face.

use eframe::egui::{Ui, vec2};
use num_complex::Complex64;

use super::polar_tiles::{PolarTile, caption};
use crate::app::{Command, Step};
use crate::balance::{RADIUS_95, RunKind, trial_base};
use crate::diagram::{Arrow, Diagram, Drawing, Ink, Ring, Vectors};
use crate::fitting;
use crate::job::Run;
use crate::rotor::{Action, RotorField};
use crate::ui::theme::{self, Palette};
use crate::ui::view::View;
use crate::ui::widgets::{self, Face, GAP, strong};
use crate::units::number::signed;
use crate::units::{Direction, Mass};

/// The least room for the note below a face.
const TWO_LINES: f32 = 36.0;

pub fn vibration(view: &View, index: usize, point: usize) -> PolarTile {
    let live = view.live_reading(point);
    let taken = if view.capture_progress().is_none() { reading(view, index, point) } else { None };
    let figure = match (taken, live) {
        (Some(vector), _) => (view.reading_in_words(point, vector), Ink::Series(index)),
        (None, Some(vector)) => (view.reading_in_words(point, vector), Ink::Text),
        (None, None) => ("–".to_owned(), Ink::Weak),
    };
    let name = view.findings().point_name_in(index, point);
    if let Some(Diagram { title, drawing: Drawing::Vectors(plot) }) =
        method_plot(view, index, point)
    {
        return PolarTile { title: Some(title), ..PolarTile::new(name, figure, plot) };
    }
    let mut tile = PolarTile::new(name, figure, runs_plot(view, index, point));
    tile.live = live.map(|vector| view.profile().convention.shown(vector));
    mark_residual(&mut tile, view, index, point);
    tile
}

/// In the job's scale, in the lag frame.
fn reading(view: &View, run: usize, point: usize) -> Option<Complex64> {
    let profile = view.profile();
    Some(profile.vector(point, profile.runs.get(run)?.reading(point)?))
}

/// The method's own drawing, where it has one for this run.
fn method_plot(view: &View, index: usize, point: usize) -> Option<Diagram> {
    let profile = view.profile();
    let run = view.wizard().run(index);
    match run.as_ref().map(|run| (run.kind, run.fitted.first())) {
        Some((RunKind::Trial, Some(weight))) if !profile.method().has_phases() => {
            Some(view.findings().circles(point, weight.plane))
        }
        _ if !profile.method().has_phases() => {
            Some(view.findings().circles(point, point.min(profile.rotor.trial_planes().len() - 1)))
        }
        Some((RunKind::Index, _)) => view.findings().parts(point),
        _ => None,
    }
}

/// Each run's reading at one point, and each trial's effect.
fn runs_plot(view: &View, index: usize, point: usize) -> Vectors {
    let profile = view.profile();
    let convention = profile.convention;
    let vector_of = |run: usize| Some(convention.shown(reading(view, run, point)?));
    let direction = view.view.seen_from.sees(convention.phase_direction());
    let mut plot = Vectors::new(view.inputs().unit_label(point), direction);
    // Of many trials, only the present one is drawn.
    let is_shown = |&run: &usize| {
        profile.runs[run].kind != RunKind::Trial || run == index || profile.rotor.planes.len() <= 4
    };
    for run in (0..profile.runs.len()).filter(is_shown) {
        let Some(vector) = vector_of(run) else { continue };
        let kind = profile.runs[run].kind;
        let colour = Ink::Series(run);
        if matches!(kind, RunKind::Initial | RunKind::Check) {
            plot.trail.push(vector);
        }
        if let Some(observed) = view.analysis().runs.own.get(run) {
            plot.rings.push(Ring::error(vector, RADIUS_95 * observed.errors[point], colour));
        }
        // Older checks stay on the trail only, or the middle would fill with labels.
        if kind != RunKind::Check || run == index || run + 2 >= profile.runs.len() {
            plot.arrows.push(Arrow::to(vector, colour, view.findings().short_run_name(run)));
        }
        if kind == RunKind::Trial
            && let Some(base) = trial_base(&view.analysis().runs.own, run).and_then(vector_of)
        {
            let label = if run == index { text!("wizard-plot-trial-effect") } else { "" };
            plot.arrows.push(Arrow::between(base, vector, colour, label));
        }
    }
    plot
}

/// Adds the prediction and any vibration limit, and says how far a zoom to the residual must reach.
fn mark_residual(tile: &mut PolarTile, view: &View, index: usize, point: usize) {
    let convention = view.profile().convention;
    let analysis = view.analysis();
    let mut reaches = Vec::new();
    if view.step == Step::Correct(index)
        && reading(view, index, point).is_none()
        && let Some(forecast) = view.correction.forecast(view.wizard())
    {
        let tip = convention.shown(forecast.vibration[point]);
        let ink = Ink::Series(index);
        tile.plot.arrows.push(Arrow::between(
            Complex64::ZERO,
            tip,
            ink,
            text!("wizard-plot-predicted"),
        ));
        tile.plot.rings.push(Ring::error(tip, forecast.radius95[point], ink));
        reaches.push(tip.norm() + forecast.radius95[point]);
    }
    if let Some(checked) = analysis.check_before(index + 1)
        && let Some(as_read) = reading(view, checked.run, point)
    {
        let judged = &analysis.runs.own[checked.run];
        reaches.push(as_read.norm() + RADIUS_95 * judged.errors[point]);
        let is_vibration_limit = view.profile().rotor.rule.level().is_some();
        if let Some(residual) = checked.verdict.residuals.get(point).filter(|_| is_vibration_limit)
        {
            // The limit is for the reading less any runout, so its centre is that runout.
            let centre = convention.shown(as_read - judged.readings[point]);
            let limit = Ring::limit(residual.allowed, Ink::Good, text!("wizard-plot-limit"));
            tile.plot.rings.push(Ring { centre, ..limit });
            reaches.push(centre.norm() + residual.allowed);
        }
    }
    tile.residual_reach = reaches.into_iter().reduce(f64::max);
}

/// An empty plot of masses in one plane, and a function that converts the solver's vectors to its
/// units and angles. `action` says whether the masses are present or were removed.
fn plane_plot<'a>(
    view: &'a View,
    plane: usize,
    action: Action,
) -> (Vectors, impl Fn(Complex64) -> Complex64 + use<'a>) {
    let profile = view.profile();
    let convention = profile.convention;
    let unit = profile.units.weight();
    let radius = profile.rotor.planes[plane].radius;
    let symbol = unit.symbol;
    let shown_radius = profile.units.length().show(radius);
    let label = match (action, profile.rotor.entered(RotorField::Radius(plane), shown_radius)) {
        (Action::Add, Some(radius)) => {
            text!("wizard-plot-unit-at-radius", symbol = symbol, radius = radius)
        }
        (Action::Add, None) => text!("wizard-plot-unit-at-trial-radius", symbol = symbol),
        (Action::Remove, Some(radius)) => {
            text!("wizard-plot-unit-removed-at-radius", symbol = symbol, radius = radius)
        }
        (Action::Remove, None) => {
            text!("wizard-plot-unit-removed-at-trial-radius", symbol = symbol)
        }
    };
    let mut plot = Vectors::new(label, view.view.seen_from.sees(convention.counting));
    let permissible = profile.rotor.permissible_mass(plane);
    plot.rings.extend(
        permissible
            .map(|mass| Ring::limit(unit.count(mass), Ink::Good, text!("wizard-plot-tolerance"))),
    );
    (plot, move |vector| convention.counted(vector) * unit.count(Mass::KILOGRAM.of(1.0)))
}

/// Planes share a scale of mass, whatever their radii. `residual` is the unbalance that a check
/// has left, with its error, in the plot's unit.
fn plane_tile(
    view: &View,
    plane: usize,
    figure: (String, Ink),
    plot: Vectors,
    residual: Option<f64>,
) -> PolarTile {
    let profile = view.profile();
    let unit = profile.units.weight();
    let tolerance = profile.rotor.permissible_mass(plane).map_or(0.0, |mass| unit.count(mass));
    PolarTile {
        scale_unit: unit.symbol.to_owned(),
        residual_reach: residual.map(|reach| reach.max(tolerance)),
        ..PolarTile::new(text!("wizard-plane", plane = plane + 1), figure, plot)
    }
}

pub fn unbalance(view: &View, index: usize, plane: usize) -> Option<PolarTile> {
    let profile = view.profile();
    let analysis = view.analysis();
    let solution = analysis.solution.as_ref().ok()?;
    let (mut plot, shown) = plane_plot(view, plane, Action::Add);
    let mut residual = None;
    let mut latest =
        (0, solution.influence.equivalent_unbalance(solution.influence.initial())[plane]);
    let shown_runs = if view.step == Step::Correct(index) { index } else { index + 1 };
    let checks = || {
        let checks = analysis.checks.iter().filter(|checked| checked.run < shown_runs);
        checks
            .filter_map(|checked| Some((checked.run, checked.trusted().ok()?)))
            .filter(|(_, check)| check.has_phases())
    };
    // After a check the plot shows only the residual unbalance, so that the tolerance is large
    // enough to see.
    if checks().next().is_none() {
        plot.arrows.push(Arrow::to(
            shown(latest.1),
            Ink::Series(0),
            text!("wizard-plot-heavy-spot"),
        ));
        plot.arrows.push(Arrow::to(
            shown(solution.corrections[plane]),
            Ink::Text,
            text!("wizard-plot-correction"),
        ));
        plot.rings.push(Ring::error(
            shown(solution.corrections[plane]),
            shown(solution.radius95[plane].into()).norm(),
            Ink::Text,
        ));
    }
    for (run, check) in checks() {
        latest = (run, check.residual[plane]);
        let tip = shown(latest.1);
        plot.trail.push(tip);
        let radius = shown(check.trim_radius95[plane].into()).norm();
        residual = Some(tip.norm() + radius);
        if run + 1 >= index {
            plot.rings.push(Ring::error(tip, radius, Ink::Series(run)));
            plot.arrows.push(Arrow::to(tip, Ink::Series(run), profile.run_name(run)));
        }
    }
    let amount = profile.unbalance_in_words(plane, Mass { kilograms: latest.1.norm() });
    let text = text!(
        "wizard-plot-unbalance-at-angle",
        amount = amount,
        angle = profile.convention.position_of(latest.1)
    );
    Some(plane_tile(view, plane, (text, Ink::Series(latest.0)), plot, residual))
}

pub fn errors(view: &View, index: usize, plane: usize) -> Option<PolarTile> {
    let check = view.analysis().check(index)?.trusted().ok()?;
    let &error = check.planes.get(plane)?;
    let convention = view.profile().convention;
    let action = view.profile().rotor.planes[plane].action();
    let (mut plot, shown) = plane_plot(view, plane, action);
    let residual = shown(check.residual[plane]);
    plot.arrows.push(Arrow::to(residual, Ink::Bad, text!("wizard-plot-residual")));
    // Mass that was removed is drawn where it was taken from.
    let shown = |vector: Complex64| shown(vector * action.sign());
    plot.arrows.push(Arrow::between(
        Complex64::ZERO,
        shown(error.entered),
        Ink::Text,
        text!("wizard-plot-entered"),
    ));
    plot.arrows.push(Arrow::to(
        shown(error.measured),
        Ink::Series(index),
        text!("wizard-plot-measured"),
    ));
    // In a run's green, it would look like the permissible circle.
    let radius = shown(error.radius95.into()).norm();
    plot.rings.push(Ring::error(shown(error.measured), radius, Ink::Weak));
    if let Some(diagnosis) = view.diagnosis(index)
        && let Some((cause, effect)) =
            view.findings().suspected_weight(diagnosis, index, plane, error.entered)
    {
        plot.arrows.push(Arrow::between(
            shown(error.entered),
            shown(effect),
            Ink::Caution,
            cause.title(),
        ));
    }
    let text = error
        .angle(convention)
        .zip(error.amount())
        .map(|(angle, amount)| format!("{}°   {} %", signed(angle), signed(amount * 100.0)));
    let figure = (text.unwrap_or("–".to_owned()), Ink::Text);
    let tile = plane_tile(view, plane, figure, plot, Some(residual.norm()));
    Some(PolarTile { remark: Some(error.in_words(convention)), ..tile })
}

pub fn face(ui: &mut Ui, view: &View, index: usize, plane: usize, run: Option<&Run>) {
    let profile = view.profile();
    let colour = Palette::of(ui).series(index);
    let new = run.map(|run| &run.fitted[..]).unwrap_or_default();
    let kept = profile.weights_kept(index, run.is_some_and(|run| run.keeps_previous));
    let name = text!("wizard-plane", plane = plane + 1);
    let room = ui.available_width() - widgets::text_width(ui, strong(&name, theme::LEAD)) - GAP;
    let text = match &fitting::instructions(profile, plane, new)[..] {
        [(line, _)] if widgets::text_width(ui, strong(line, theme::BODY)) <= room => line.clone(),
        _ => String::new(),
    };
    let size = if ui.available_width() > 300.0 { theme::HEADING - 1.0 } else { theme::BODY };
    caption(ui, &name, &text, size, colour);
    let face = Face { profile, plane, seen_from: view.view.seen_from, new, kept: &kept, colour };
    if view.step != Step::Correct(index) {
        return face.show(ui, ui.available_size());
    }
    let words = counting_note(ui, view);
    let below = 6.0
        + widgets::wrapped_height(ui, widgets::note_text(&words), ui.available_width())
            .max(TWO_LINES);
    if let Some((slot, position)) = face.edit(ui, ui.available_size() - vec2(0.0, below)) {
        let mut weights = new.to_vec();
        weights[slot].position = position;
        view.send(Command::Place(Some(weights)));
    }
    widgets::note(ui, words);
}

fn counting_note(ui: &Ui, view: &View) -> String {
    let profile = view.profile();
    if !profile.rotor.knows_all(RotorField::DIRECTIONS) {
        return text!("wizard-plot-count-as-trials").to_owned();
    }
    let seen = view.view.seen_from.sees(profile.convention.counting);
    let mut sentences = vec![match (seen, profile.convention.counts_with_rotation()) {
        (Direction::Clockwise, true) => text!("wizard-plot-clockwise-with"),
        (Direction::Clockwise, false) => text!("wizard-plot-clockwise-against"),
        (Direction::Anticlockwise, true) => {
            text!("wizard-plot-anticlockwise-with")
        }
        (Direction::Anticlockwise, false) => {
            text!("wizard-plot-anticlockwise-against")
        }
    }];
    if ui.available_width() > 270.0 {
        sentences.push(text!("wizard-plot-drag"));
    }
    sentences.join(" ")
}
