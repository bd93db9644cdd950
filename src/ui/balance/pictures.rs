//! The middle of the wizard: the rotor, its vectors, the spectrum and the runs.

use eframe::egui::{Align, Layout, RichText, Ui, vec2};
use num_complex::Complex64;

use super::runs_table;
use crate::app::{Command, Picture, Step};
use crate::balance::{Cause, RADIUS_95, RunKind, trial_base};
use crate::diagram::{Arrow, Ink, Ring, Vectors};
use crate::fitting;
use crate::job::Run;
use crate::rotor::{Action, Bearing};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::{self, Face, GAP, Polar, SideView, segments, strong};
use crate::ui::{View, signals};
use crate::units::number::{signed, significant};
use crate::units::{Mass, VibrationUnit};

const SKETCH_HEIGHT: f32 = 78.0;
const LEAST_PLOT_HEIGHT: f32 = 290.0;

pub fn show(ui: &mut Ui, view: &View, index: usize) {
    let (profile, analysis) = (view.profile(), view.analysis());
    let mut offered = vec![(Picture::Vibration, "Vibration")];
    offered.extend(analysis.solution.is_ok().then_some((Picture::Unbalance, "Unbalance")));
    offered.extend(analysis.check(index).map(|_| (Picture::Errors, "Errors")));
    offered.push((Picture::Faces, "Faces"));
    let usual = match view.step {
        Step::Correct(_) => Picture::Faces,
        Step::Result(_) => Picture::Errors,
        // Until the rotor turns, a check's step is still about where the weights go.
        _ if view.live.snapshot.vectors.is_empty()
            && profile
                .runs
                .get(index)
                .is_some_and(|run| run.kind == RunKind::Check && run.is_unread()) =>
        {
            Picture::Faces
        }
        _ => Picture::Vibration,
    };
    let picture = view
        .view
        .picture
        .filter(|picture| offered.iter().any(|(offer, _)| offer == picture))
        .unwrap_or(usual);

    let table = runs_table::height(view);
    let room = ui.available_height() - SKETCH_HEIGHT - table - 2.0 * GAP;
    let has_spectrum = view.live.snapshot.layout().is_some() && matches!(view.step, Step::Run(_));
    let spectrum = if has_spectrum { (room * 0.27).clamp(104.0, 200.0) } else { -GAP };
    let height = (room - spectrum - GAP).max(LEAST_PLOT_HEIGHT).floor();

    let run = view.wizard().run(index);
    let fitting = match view.step {
        Step::Correct(_) => {
            let keeps_previous = view.keeps_weights(index);
            view.plan().map(|plan| Run {
                keeps_previous,
                ..Run::planned(RunKind::Check, plan.weights.clone(), 0)
            })
        }
        _ => run.clone(),
    };
    widgets::tiles(ui, SKETCH_HEIGHT, 1, |ui, _| {
        header(ui, view, index, fitting.as_ref(), picture, &offered);
    });
    let count = if picture == Picture::Vibration {
        profile.setup.sensors.len()
    } else {
        profile.rotor.planes.len()
    };
    let rows = if count > 3 { 2 } else { 1 };
    for row in 0..rows {
        widgets::tiles(
            ui,
            if rows > 1 { (height / 2.0).max(230.0) } else { height },
            count / rows,
            |ui, column| {
                let item = row * count / rows + column;
                match picture {
                    Picture::Vibration => vibration(ui, view, index, item),
                    Picture::Unbalance => unbalance(ui, view, index, item),
                    Picture::Errors => errors(ui, view, index, item),
                    Picture::Faces => face(ui, view, index, item, fitting.as_ref()),
                }
            },
        );
    }
    if has_spectrum {
        widgets::tiles(ui, spectrum, 1, |ui, _| signals::spectrum(ui, view, false));
    }
    widgets::tiles(ui, table, 1, |ui, _| runs_table::show(ui, view));
}

fn header(
    ui: &mut Ui,
    view: &View,
    index: usize,
    run: Option<&Run>,
    picture: Picture,
    offered: &[(Picture, &str)],
) {
    const CONTROLS: f32 = 316.0;
    ui.horizontal_top(|ui| {
        let planes: Vec<usize> =
            run.iter().flat_map(|run| &run.fitted).map(|weight| weight.plane).collect();
        let sketch =
            SideView { profile: view.profile(), active: (&planes, Palette::of(ui).series(index)) };
        sketch.sketch(ui, vec2(ui.available_width() - CONTROLS - 12.0, SKETCH_HEIGHT - 16.0));
        ui.vertical(|ui| {
            ui.spacing_mut().button_padding.x = 8.0;
            if let Some(picture) = segments(ui, &picture, offered) {
                view.change_view(|settings| settings.picture = Some(picture));
            }
            let ends = [(Bearing::A, "End A"), (Bearing::B, "End B")];
            if let Some(end) =
                widgets::row(ui, "Seen from", 74.0, |ui| segments(ui, &view.view.seen_from, &ends))
            {
                view.change_view(|settings| settings.seen_from = end);
            }
        });
    });
}

/// A tile's name on the left, and its main figure on the right.
fn caption(ui: &mut Ui, name: &str, figure: RichText) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.horizontal(|ui| {
        ui.set_height(32.0);
        ui.label(strong(name, theme::LEAD));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.add(eframe::egui::Label::new(figure).truncate())
        });
    });
}

fn figure(ui: &Ui, text: String) -> RichText {
    strong(text, if ui.available_width() > 300.0 { theme::HEADING + 2.0 } else { theme::LEAD })
}

fn vibration(ui: &mut Ui, view: &View, index: usize, sensor: usize) {
    let (profile, palette) = (view.profile(), Palette::of(ui));
    let convention = profile.convention;
    let vector_of = |run: usize| {
        Some(profile.vector(sensor, profile.runs.get(run)?.readings[sensor].as_ref()?))
    };
    let live = view.live_vector(sensor).filter(|_| matches!(view.step, Step::Run(_)));
    let taken = vector_of(index).filter(|_| view.capture_progress().is_none());
    let label = view.unit_label(sensor);
    let unit = label
        .split(' ')
        .next()
        .and_then(VibrationUnit::named)
        .map_or(" at".to_owned(), |unit| format!(" {}", unit.symbol()));
    // Figure spaces hold the digits still as the phase changes.
    let text = |vector: Complex64| {
        format!(
            "{}{unit} {:\u{2007}>4}",
            significant(vector.norm(), 3),
            convention.phase_of(vector).to_string()
        )
    };
    let headline = match (taken, live) {
        (Some(vector), _) => figure(ui, text(vector)).color(palette.series(index)),
        (None, Some(vector)) => figure(ui, text(vector)),
        (None, None) => figure(ui, "–".to_owned()).weak(),
    };
    let name = profile.setup.sensor_name(sensor);
    caption(ui, &name, headline);

    let mut plot = Vectors::new(&label, view.view.seen_from.sees(convention.phase_direction()));
    for (run, vector) in
        (0..profile.runs.len()).filter_map(|run| Some((run, convention.shown(vector_of(run)?))))
    {
        let (kind, colour) = (profile.runs[run].kind, Ink::Series(run));
        if kind != RunKind::Trial {
            plot.trail.push(vector);
        }
        if let Some(observed) = view.analysis().runs.own.get(run) {
            plot.rings.push(Ring::error(vector, RADIUS_95 * observed.errors[sensor], colour));
        }
        // Older checks stay on the trail only, or the middle would fill with labels.
        if kind != RunKind::Check || run == index || run + 2 >= profile.runs.len() {
            plot.arrows.push(Arrow::to(vector, colour, profile.run_name(run).replace(" run", "")));
        }
        if let Some(base) = trial_base(&view.analysis().runs.own, run)
            .filter(|_| kind == RunKind::Trial)
            .and_then(vector_of)
        {
            plot.arrows.push(Arrow::between(
                convention.shown(base),
                vector,
                colour,
                if run == index { "its effect" } else { "" },
            ));
        }
    }
    if let Some(forecast) =
        view.forecast().filter(|_| view.step == Step::Correct(index) && taken.is_none())
    {
        let tip = convention.shown(forecast.vibration[sensor]);
        plot.arrows.push(Arrow::between(Complex64::ZERO, tip, Ink::Series(index), "Predicted"));
        plot.rings.push(Ring::error(tip, forecast.radius95[sensor], Ink::Series(index)));
    }
    Polar::new(&name, &plot)
        .live(live.map(|vector| convention.shown(vector)))
        .show(ui, ui.available_size());
}

/// A plot of masses in one plane, and the way from the solver's vectors to it.
fn plane_plot<'a>(
    view: &'a View,
    plane: usize,
) -> (Vectors, impl Fn(Complex64) -> Complex64 + use<'a>) {
    let profile = view.profile();
    let (convention, unit, radius) =
        (profile.convention, profile.units.weight(), profile.rotor.planes[plane].radius);
    let label = format!("{} at {}", unit.symbol, profile.units.length().show(radius));
    let mut plot = Vectors::new(label, view.view.seen_from.sees(convention.counting));
    plot.rings.extend(profile.rotor.tolerance().map(|tolerance| {
        Ring::limit(unit.count(tolerance.in_planes[plane].mass_at(radius)), Ink::Good, "tolerance")
    }));
    (plot, move |vector| convention.counted(vector) * unit.count(Mass::KILOGRAM.of(1.0)))
}

fn unbalance(ui: &mut Ui, view: &View, index: usize, plane: usize) {
    let (profile, analysis, palette) = (view.profile(), view.analysis(), Palette::of(ui));
    let Ok(solution) = &analysis.solution else { return };
    let ((mut plot, shown), name) = (plane_plot(view, plane), format!("Plane {}", plane + 1));
    let mut latest = (0, -solution.corrections[plane]);
    let checks = || {
        analysis.checks.iter().filter(|checked| {
            checked.run < index || (checked.run == index && view.step != Step::Correct(index))
        })
    };
    // After a check the plot closes in on what is left, so that it can be seen against the tolerance.
    if checks().next().is_none() {
        plot.arrows.push(Arrow::to(shown(latest.1), Ink::Series(0), "Heavy spot"));
        plot.arrows.push(Arrow::to(shown(-latest.1), Ink::Text, "Correction"));
        plot.rings.push(Ring::error(
            shown(-latest.1),
            shown(solution.radius95[plane].into()).norm(),
            Ink::Text,
        ));
    }
    for checked in checks() {
        latest = (checked.run, -checked.check.trim[plane]);
        plot.trail.push(shown(latest.1));
        if checked.run + 1 >= index {
            plot.rings.push(Ring::error(
                shown(latest.1),
                shown(checked.check.trim_radius95[plane].into()).norm(),
                Ink::Series(checked.run),
            ));
            plot.arrows.push(Arrow::to(
                shown(latest.1),
                Ink::Series(checked.run),
                profile.run_name(checked.run),
            ));
        }
    }
    let amount = Mass { kilograms: latest.1.norm() }.at(profile.rotor.planes[plane].radius);
    let text = format!(
        "{} at {}",
        profile.units.unbalance().show(amount),
        profile.convention.position_of(latest.1)
    );
    caption(ui, &name, figure(ui, text).color(palette.series(latest.0)));
    Polar::new(&name, &plot).show(ui, ui.available_size());
}

fn errors(ui: &mut Ui, view: &View, index: usize, plane: usize) {
    let Some(checked) = view.analysis().check(index) else { return };
    let (error, convention) = (checked.check.planes[plane], view.profile().convention);
    let ((mut plot, shown), name) = (plane_plot(view, plane), format!("Plane {}", plane + 1));
    plot.arrows.push(Arrow::to(shown(-checked.check.trim[plane]), Ink::Bad, "Left over"));
    // Mass that was removed is drawn where it was taken from.
    let action = view.profile().rotor.planes[plane].action();
    let shown = |vector: Complex64| shown(vector * action.sign());
    if action == Action::Remove {
        plot.unit = plot.unit.replacen(" at ", " removed at ", 1);
    }
    plot.arrows.push(Arrow::between(Complex64::ZERO, shown(error.declared), Ink::Text, "Declared"));
    plot.arrows.push(Arrow::to(shown(error.felt), Ink::Series(index), "Felt"));
    plot.rings.push(Ring::error(
        shown(error.felt),
        shown(error.radius95.into()).norm(),
        Ink::Series(index),
    ));
    let likeliest = view
        .diagnosis(index)
        .map(|diagnosis| &diagnosis.findings[0])
        .filter(|finding| finding.cause != Cause::None);
    if let Some((finding, felt)) = likeliest.and_then(|finding| {
        Some((finding, finding.mistakes.first()?.felt(&view.analysis().runs, index)?))
    }) && (felt[plane] - error.declared).norm() > 0.02 * error.declared.norm()
    {
        plot.arrows.push(Arrow::between(
            shown(error.declared),
            shown(felt[plane]),
            Ink::Caution,
            finding.cause.title(),
        ));
    }
    let text = error
        .angle(convention)
        .zip(error.amount())
        .map(|(angle, amount)| format!("{}°   {} %", signed(angle), signed(amount * 100.0)));
    caption(ui, &name, figure(ui, text.unwrap_or("–".to_owned())));
    Polar::new(&name, &plot).show(ui, ui.available_size() - vec2(0.0, 48.0));
    ui.add_space(6.0);
    ui.label(error.in_words(convention));
}

fn face(ui: &mut Ui, view: &View, index: usize, plane: usize, run: Option<&Run>) {
    let (profile, colour) = (view.profile(), Palette::of(ui).series(index));
    let new = run.map(|run| &run.fitted[..]).unwrap_or_default();
    let kept = profile.weights_kept(index, run.is_some_and(|run| run.keeps_previous));
    let text = match &fitting::instructions(profile, plane, new)[..] {
        [(line, _)] if line.chars().count() <= 24 => line.clone(),
        _ => String::new(),
    };
    caption(ui, &format!("Plane {}", plane + 1), strong(text, theme::HEADING - 1.0).color(colour));
    let face = Face { profile, plane, seen_from: view.view.seen_from, new, kept: &kept, colour };
    if view.step != Step::Correct(index) {
        return face.show(ui, ui.available_size());
    }
    if let Some((slot, position)) = face.edit(ui, ui.available_size() - vec2(0.0, 42.0)) {
        let mut weights = new.to_vec();
        weights[slot].position = position;
        view.send(Command::Place(Some(weights)));
    }
    let way = view.view.seen_from.sees(profile.convention.counting).name();
    widgets::note(
        ui,
        format!(
            "Count {way} from the zero mark ▼, {}. Drag a weight to try another place.",
            profile.convention.counting_in_words()
        ),
    );
}
