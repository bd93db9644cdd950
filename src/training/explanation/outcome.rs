//! The last slides: what is fitted, and what the check run showed.

use num_complex::Complex64;

use super::Slide;
use super::construction::{Construction, VISIBLE};
use super::plots::plane_ink;
use crate::balance::RunKind;
use crate::diagram::{Arrow, Diagram, Ink, Ring};
use crate::fitting::{self, Plan};
use crate::job::{Checked, Weight};
use crate::rotor::RotorField;

/// The wizard's own instructions, a sentence for each plane.
fn instructions(
    job: &Construction,
    weights: &[Weight],
    refusals: &[(usize, String)],
) -> Vec<String> {
    let of_plane = |plane: usize| {
        let number = plane + 1;
        if let Some((_, why)) = refusals.iter().find(|(refused, _)| *refused == plane) {
            return text!("explanation-plane-refused", plane = number, reason = why);
        }
        let lines = fitting::instructions(job.profile, plane, weights);
        let lines: Vec<String> = lines.into_iter().map(|(line, _)| line).collect();
        if lines.is_empty() {
            text!("explanation-plane-nothing-to-fit", plane = number)
        } else {
            text!("explanation-plane-instructions", plane = number, instructions = lines.join("; "))
        }
    };
    (0..job.weights.len()).map(of_plane).collect()
}

/// Each plane's computed weight, beside the vector sum of what goes on the rotor, where that differs.
fn weight_plots(job: &Construction, on_rotor: &[Complex64], label: &str) -> Vec<Diagram> {
    if job.planes_in_detail().is_empty() {
        let mut plot = job.weights_plot();
        for (plane, &weight) in on_rotor.iter().enumerate() {
            let name = text!("training-plane", plane = plane + 1);
            plot.arrows.push(Arrow::to(job.counted(weight), plane_ink(plane), name));
        }
        return vec![plot.titled(label)];
    }
    let diagram = |plane: usize| {
        let computed = job.counted(job.weights[plane]);
        let other = job.counted(on_rotor[plane]);
        let mut plot = job.weights_plot();
        plot.arrows.push(Arrow::to(computed, plane_ink(plane), job.noun()));
        if (other - computed).norm() > VISIBLE * computed.norm() {
            plot.arrows.push(Arrow::to(other, Ink::Text, label));
        }
        plot.titled(job.plane_title(plane))
    };
    job.planes_in_detail().map(diagram).collect()
}

fn weight_figures(job: &Construction) -> Vec<(String, String)> {
    let figure = |plane: usize| {
        let name = if job.is_trim() {
            text!("explanation-trim-in-plane", plane = plane + 1)
        } else {
            text!("explanation-correction-in-plane", plane = plane + 1)
        };
        (name, job.weight_in_words(job.weights[plane]))
    };
    job.planes_in_detail().map(figure).collect()
}

fn counting(job: &Construction) -> Option<String> {
    let is_known = job.profile.rotor.knows_all(RotorField::DIRECTIONS);
    is_known.then(|| job.profile.convention.counting_sentence().to_owned())
}

/// `needed` is beside the weights that stay on, and `plan` is how the planes take it.
pub fn to_fit(job: &Construction, needed: &[Complex64], plan: &Plan) -> Slide {
    let differs = |(needed, computed): (&Complex64, &Complex64)| {
        (needed - computed).norm() > VISIBLE * computed.norm().max(needed.norm())
    };
    let mut sentences = Vec::new();
    if needed.iter().zip(&job.weights).any(differs) {
        let text = if job.is_trim() {
            text!("explanation-earlier-weights-added")
        } else {
            text!("explanation-kept-weights-subtracted")
        };
        sentences.push(text.to_owned());
    } else if job.is_trim() {
        sentences.push(text!("explanation-earlier-weights-stay").to_owned());
    } else if job
        .profile
        .runs
        .iter()
        .any(|run| run.kind != RunKind::Check && !run.fitted.is_empty())
    {
        sentences.push(text!("explanation-earlier-weights-come-off").to_owned());
    }
    sentences.extend(instructions(job, &plan.weights, &plan.refusals));
    sentences.extend(counting(job));
    let placed: Vec<Complex64> =
        needed.iter().zip(&plan.leftover).map(|(needed, left)| needed - left).collect();
    Slide::new(
        text!("explanation-to-fit-heading"),
        &sentences,
        weight_plots(job, &placed, text!("explanation-to-fit-arrow")),
    )
    .with_figures(weight_figures(job))
}

/// The weights of check run `index`, and its result.
pub fn of_check(job: &Construction, index: usize) -> Vec<Slide> {
    let Some(checked) = job.findings.analysis.check(index) else { return Vec::new() };
    let mut slides = vec![fitted(job, index), vibration_left(job, checked)];
    slides.extend(errors(job, checked));
    slides
}

fn fitted(job: &Construction, index: usize) -> Slide {
    let runs = &job.findings.analysis.runs.own;
    let run = &job.profile.runs[index];
    let mut sentences = vec![text!("explanation-weights-entered", run = runs[index].name)];
    sentences.extend(instructions(job, &run.fitted, &[]));
    if !job.profile.weights_kept(index, run.keeps_previous).is_empty() {
        sentences.push(text!("explanation-earlier-weights-stayed").to_owned());
    }
    // A trim is a change from the last check, and a correction is all that the rotor carries.
    let before =
        |plane: usize| if job.is_trim() { runs[job.run].weights[plane] } else { Complex64::ZERO };
    let entered: Vec<Complex64> =
        (0..job.weights.len()).map(|plane| runs[index].weights[plane] - before(plane)).collect();
    Slide::new(
        text!("explanation-fitted-heading"),
        &sentences,
        weight_plots(job, &entered, text!("explanation-entered-arrow")),
    )
    .with_figures(weight_figures(job))
}

fn vibration_left(job: &Construction, checked: &Checked) -> Slide {
    let name = job.profile.run_name(checked.run);
    let outcome = &checked.verdict.outcome;
    let mut sentences =
        vec![text!("explanation-check-run").to_owned(), format!("{}.", outcome.headline())];
    sentences.extend(outcome.remark());
    let diagrams = job.vibration_plots(|plot, point| {
        for (run, ink) in [(0, Ink::Series(0)), (checked.run, Ink::Text)] {
            let reading = job.reading(run, point);
            let label = job.findings.short_run_name(run);
            if job.has_phases() {
                plot.arrows.push(job.reading_arrow(reading, ink, label));
            } else {
                plot.rings.push(Ring { filled: false, ..Ring::limit(reading.norm(), ink, label) });
            }
        }
    });
    let changes = job.findings.before_and_after(checked.run);
    let shown = changes.iter().filter(|change| job.points.contains(&change.point));
    let mut figures = Vec::new();
    for change in shown {
        sentences.push(format!("{}: {}.", change.name, change.in_words()));
        figures.push((change.name.clone(), change.change_in_words()));
    }
    Slide::new(name, &sentences, diagrams).with_figures(figures)
}

/// `None` with no phase, or for a check that can't be relied on.
fn errors(job: &Construction, checked: &Checked) -> Option<Slide> {
    let check = checked.trusted().ok().filter(|check| check.has_phases())?;
    let mut sentences = vec![text!("explanation-residual").to_owned()];
    let mut diagrams = Vec::new();
    let mut figures = Vec::new();
    for plane in job.planes_in_detail() {
        let number = plane + 1;
        let residual = check.residual[plane];
        let mut plot = job.weights_plot();
        plot.arrows.push(Arrow::to(
            job.counted(residual),
            Ink::Bad,
            text!("explanation-residual-arrow"),
        ));
        if let Some(mass) = job.profile.rotor.permissible_mass(plane) {
            let radius = job.profile.units.weight().count(mass);
            plot.rings.push(Ring::limit(radius, Ink::Good, text!("explanation-tolerance-circle")));
        }
        diagrams.push(plot.titled(job.plane_title(plane)));
        figures.push((
            text!("explanation-residual-in-plane", plane = number),
            job.weight_in_words(residual),
        ));
    }
    if job.profile.rotor.tolerance().is_some_and(|tolerance| tolerance.sums_planes()) {
        sentences.push(text!("explanation-residuals-combine").to_owned());
    }
    let residuals = checked.verdict.residuals.iter();
    if let Some(worst) =
        residuals.max_by(|one, other| one.worst_fraction().total_cmp(&other.worst_fraction()))
    {
        sentences.push(text!(
            "explanation-worst-place",
            place = worst.place,
            residual = worst.in_words()
        ));
    }
    (!diagrams.is_empty()).then(|| {
        Slide::new(text!("explanation-residual-heading"), &sentences, diagrams)
            .with_figures(figures)
    })
}

/// The trim that follows a result, in one slide.
pub fn trim(job: &Construction, plan: &Plan) -> Slide {
    let text = text!("explanation-next-trim");
    let mut sentences = vec![text.to_owned()];
    sentences.extend(instructions(job, &plan.weights, &plan.refusals));
    let diagrams = job.vibration_plots(|plot, point| job.draw_parts(plot, point));
    Slide::new(text!("explanation-next-trim-heading"), &sentences, diagrams)
        .with_figures(weight_figures(job))
}
