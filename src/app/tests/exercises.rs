//! Each hidden fault, from the waveforms to the diagnosis and the cure.

use super::*;
use crate::balance::Cause;
use crate::job::{Exercise, InjectedFault, RecordFix};
use crate::training::Debrief;

fn begin(exercise: Exercise) -> App {
    let mut app = app();
    app.apply(Command::SwitchDocument(SwitchDocument::Exercise(Box::new(exercise))));
    app
}

fn with(faults: &[InjectedFault], seed: u64) -> App {
    begin(Exercise {
        faults: faults.to_vec(),
        ..Exercise::on(&examples::MOTOR.open().unwrap(), seed)
    })
}

fn likeliest(app: &App) -> Cause {
    app.analysis().diagnosis(app.step.run().unwrap()).unwrap().findings[0].cause
}

fn is_really_in_tolerance(app: &App) -> bool {
    Debrief::of(app.profile()).unwrap().in_tolerance
}

/// Visits the machine, does what the visit says, and starts again.
fn cure(app: &mut App, fault: InjectedFault) {
    edit(app, move |profile| {
        profile.visit(fault);
        assert!(profile.attempt.as_ref().unwrap().has_found(fault), "{fault:?}");
        match fault {
            InjectedFault::Resonance => {
                profile.rotor.balancing_speed = profile.rotor.balancing_speed * 0.67;
            }
            InjectedFault::CountedWrongWay => {
                profile.convention.counting = profile.convention.counting.reversed();
            }
            InjectedFault::TachMoved => profile.coefficients = None,
            _ => {}
        }
    });
}

#[test]
fn a_sound_rotor_raises_nothing_and_a_seed_always_gives_the_same_one() {
    for seed in 0..3 {
        let mut app = with(&[], seed);
        follow_the_wizard(&mut app);
        assert_eq!(
            (codes(&app), likeliest(&app), is_really_in_tolerance(&app)),
            (vec![], Cause::None, true)
        );
    }
    // Saved jobs and handed-out exercises rely on this, whatever becomes of the random generator.
    let spots = SimulatedRotor::as_it_stands(with(&[], 7).profile()).heavy_spots();
    let shown: Vec<String> = spots
        .iter()
        .map(|spot| format!("{:.1} {}", spot.mass.kilograms * 1e3, spot.position))
        .collect();
    assert_eq!(shown, ["16.2 62°", "22.4 154°"]);
}

#[test]
fn faults_of_the_signal_are_named_in_the_first_run() {
    for (fault, code) in [
        (InjectedFault::SpeedDrift, "unsteady"),
        (InjectedFault::Resonance, "unsteady"),
        (InjectedFault::Looseness, "looseness"),
        (InjectedFault::Misalignment, "misalignment"),
        (InjectedFault::Neighbour, "beat"),
        (InjectedFault::Glints, "tach-irregular"),
        (InjectedFault::Clipping, "clipped"),
    ] {
        for seed in 0..3 {
            let mut app = with(&[fault], seed);
            read(&mut app);
            assert!(codes(&app).contains(&code), "{fault:?}, seed {seed}: {:?}", codes(&app));
            cure(&mut app, fault);
            read(&mut app);
            assert_eq!(codes(&app), [""; 0], "{fault:?}, seed {seed}");
        }
    }
}

#[test]
fn faults_that_spoil_the_check_are_diagnosed() {
    for (fault, cause) in [
        (InjectedFault::TachMoved, Cause::AngleOffset),
        (InjectedFault::CountedWrongWay, Cause::MirroredAngle),
        (InjectedFault::TrialForgotten, Cause::TrialLeftOn),
    ] {
        for seed in 0..3 {
            let mut app = with(&[fault], seed);
            follow_the_wizard(&mut app);
            assert_eq!(
                (likeliest(&app), is_really_in_tolerance(&app)),
                (cause, false),
                "{fault:?}, seed {seed}"
            );
        }
    }
}

#[test]
fn trials_at_another_speed_or_clipped_give_no_correction() {
    for (fault, code) in
        [(InjectedFault::SpeedDrift, "speed-differs"), (InjectedFault::Clipping, "clipped")]
    {
        for seed in 0..3 {
            let mut app = with(&[fault], seed);
            follow_the_wizard(&mut app);
            assert!(matches!(app.way_out(), Some(WayOut::Repeat(_))), "{fault:?}, seed {seed}");
            if fault == InjectedFault::Clipping {
                assert!(app.analysis().health.is_none(), "a clipped signal has no true level");
            }
            assert!(
                codes(&app).contains(&code) && app.correction.plan().is_none(),
                "{fault:?}, seed {seed}"
            );
        }
    }
}

#[test]
fn a_machine_that_does_not_repeat_is_blamed_on_no_fitter_with_confidence() {
    for fault in [InjectedFault::Resonance, InjectedFault::Looseness] {
        for seed in 0..6 {
            let mut app = with(&[fault], seed);
            follow_the_wizard(&mut app);
            let Some(diagnosis) = app.analysis().diagnosis(3) else {
                assert!(
                    app.way_out().is_some() && app.correction.plan().is_none(),
                    "{fault:?}, seed {seed}"
                );
                continue;
            };
            let is_fair = !diagnosis.is_convincing
                || matches!(likeliest(&app), Cause::Unexplained | Cause::None);
            assert!(
                is_fair && !is_really_in_tolerance(&app),
                "{fault:?}, seed {seed}: {:?}",
                diagnosis.findings[0]
            );
            assert!(!app.analysis().checks[0].verdict.passes(), "{fault:?}, seed {seed}");
        }
    }
}

#[test]
fn every_mend_on_offer_leads_to_a_true_balance() {
    for fault in
        [InjectedFault::TachMoved, InjectedFault::CountedWrongWay, InjectedFault::TrialForgotten]
    {
        let mut failed = with(&[fault], 4);
        follow_the_wizard(&mut failed);
        let (profile, check) = (failed.profile(), failed.step.run().unwrap());
        let mistakes = &failed.analysis().diagnosis(check).unwrap().findings[0].mistakes;
        let mends: Vec<RecordFix> = mistakes
            .iter()
            .flat_map(|mistake| RecordFix::for_mistake(profile, check, mistake))
            .collect();
        assert!(!mends.is_empty(), "{fault:?}: {mistakes:?}");
        for mend in mends {
            let mut app = app();
            app.apply(Command::SwitchDocument(SwitchDocument::PastJob(Box::new(profile.clone()))));
            app.apply(Command::FixRecord(mend.clone()));
            app.apply(Command::Trim);
            follow_the_wizard(&mut app);
            let debrief = Debrief::of(app.profile()).unwrap();
            assert_eq!(
                (debrief.in_tolerance, debrief.faults),
                (true, vec![(fault, false)]),
                "{mend:?}"
            );
        }
    }
}

#[test]
fn each_shipped_exercise_can_be_won_and_only_the_first_by_rote() {
    assert_eq!(examples::exercises().len(), 6);
    for exercise in &examples::exercises() {
        assert!(
            !Rig::is_too_rough(&SimulatedRotor::as_it_stands(&exercise.profile())),
            "{}",
            exercise.title
        );
        let mut app = begin(exercise.clone());
        follow_the_wizard(&mut app);
        let passes = |app: &App| {
            app.analysis().checks.last().is_some_and(|checked| checked.verdict.passes())
                && is_really_in_tolerance(app)
        };
        assert_eq!(passes(&app), exercise.faults.is_empty(), "{}", exercise.title);
        exercise.faults.iter().for_each(|&fault| cure(&mut app, fault));
        app.apply(Command::Menu(MenuItem::StartOver));
        follow_the_wizard(&mut app);
        if app.analysis().checks[0].verdict.outcome == Outcome::TooClose {
            assert!(is_really_in_tolerance(&app), "{}", exercise.title);
            app.apply(Command::Trim);
            follow_the_wizard(&mut app);
        }
        assert!(passes(&app), "{}: {:?}", exercise.title, app.analysis().checks[0].verdict);
    }
}

#[test]
fn hints_can_be_withheld_until_the_truth_is_out() {
    let mut app = begin(examples::exercises()[5].clone());
    read(&mut app);
    assert!(app.warnings().next().is_none() && !app.is_enabled(MenuItem::Report));
    edit(&mut app, |profile| profile.attempt.as_mut().unwrap().revealed = true);
    assert!(app.warnings().any(|warning| warning.code() == "unsteady"));
}
