//! The main button after a check that points to a mistake.

use num_complex::Complex64;

use super::mistakes::Machine;
use super::*;
use crate::job::Confirmation;
use crate::rotor::{FittingMethod, Numbered};
use crate::units::Position;

fn action(app: &App) -> String {
    app.correction.chosen_remedy().unwrap().action(app.profile()).replace('\u{a0}', " ")
}

fn both(first: &str, last: &str) -> &'static str {
    phrase!("language-list", first = first, last = last)
}

fn moving(moves: &str) -> &'static str {
    phrase!("refit-move", moves = moves)
}

/// The machine needs 14 g at 310° in plane 1 and 19 g at 110° in plane 2. Trials are 10 g at 50°.
#[test]
fn each_slip_is_undone_by_putting_the_weights_right() {
    type Slip = fn([Complex64; 2]) -> [Complex64; 2];
    let place = |degrees: u32, plane: u32| {
        phrase!("fit-place-in-plane", place = format!("{degrees}°"), plane = plane)
    };
    let is_at = |mass: &str, place: &str| phrase!("remedy-misplaced", mass = mass, place = place);
    let to = |mass: &str, place: &str| phrase!("refit-move-to", mass = mass, place = place);
    let at = |mass: &str, place: &str| phrase!("fit-weight-at", mass = mass, place = place);
    let (first, second) = (to("14.0 g", place(310, 1)), to("19.0 g", place(110, 2)));
    let cases: [(Slip, &str, &str); 6] = [
        (|[a, b]| [a, b.conj()], is_at("19.0 g", place(250, 2)), moving(second)),
        (|[a, b]| [-a, b], is_at("14.0 g", place(130, 1)), moving(first)),
        (|[a, b]| [a * polar(1.0, 30.0), b], is_at("14.0 g", place(340, 1)), moving(first)),
        (
            |[a, b]| [b, a],
            both(is_at("14.0 g", place(310, 2)), is_at("19.0 g", place(110, 1))),
            moving(both(first, second)),
        ),
        (
            |[a, b]| [a, b + polar(10.0, 50.0)],
            phrase!("remedy-left-on", mass = "10.0 g", place = place(50, 2)),
            phrase!("refit-take-off", weights = at("10.0 g", place(50, 2))),
        ),
        (
            |[_, b]| [Complex64::ZERO, b],
            phrase!("remedy-missing", mass = "14.0 g", place = place(310, 1)),
            phrase!("refit-fit", weights = at("14.0 g", place(310, 1))),
        ),
    ];
    let machine = Machine::new();
    for (slip, statement, expected) in cases {
        let mut app = machine.job(|run, weights| if run == 3 { slip(weights) } else { weights });
        assert!(app.correction.chosen_remedy().is_some(), "{statement}: {:?}", app.step);
        assert_eq!(
            app.correction.chosen_remedy().unwrap().statement.replace('\u{a0}', " "),
            statement
        );
        assert_eq!(action(&app), expected);
        app.apply(Command::ApplyRemedy);
        let (index, run) = app.current_run().unwrap();
        let verb = expected.split(' ').next().unwrap();
        assert!(
            app.instructions().for_run(index, &run).contains(verb),
            "{}",
            app.instructions().for_run(index, &run)
        );
        machine.read(&mut app, |weights| weights);
        assert!(app.analysis().checks[1].verdict.passes(), "{expected}");
    }
}

/// A field job by Ozgur Bobinaj, on 16 blades: 83.4 g at 308.8°, which is between blades 14 and 15.
#[test]
fn a_miscounted_fan_is_told_in_blades_and_a_wrong_direction_is_offered_too() {
    let mut app = app();
    edit(&mut app, |profile| {
        profile.setup.source = SourceChoice::None;
        profile.set_plane_count(1);
        profile.remove_sensor(1);
        profile.rotor.planes[0].fitting.method = FittingMethod::Numbered(Numbered {
            are_blades: true,
            places: Numbered::evenly(16, Position::default()),
            limit: None,
        });
    });
    let table = "plane1_mass,plane1_angle,sensor1_amplitude,sensor1_phase\n,,4.81,16.8\n103.25,0,4.7628,299.9";
    app.apply(Command::Paste(table.to_owned()));
    app.apply(Command::Table(TableCommand::Use));
    app.apply(Command::WeightsFitted);
    let initial = polar(4.81, 16.8);
    let influence = (polar(4.7628, 299.9) - initial) / 103.25;
    let mirrored = initial + influence * polar(83.43, -308.81);
    let readings = vec![[Some(mirrored.norm()), Some(mirrored.arg().to_degrees())]];
    app.apply(Command::Type(Some(TypedForm { speed: None, readings })));
    app.apply(Command::UseTyped);
    let to_blade = |mass: &str, number: u32| {
        phrase!("refit-move-to", mass = mass, place = phrase!("fit-place-blade", number = number))
    };
    assert_eq!(action(&app), moving(both(to_blade("23.5 g", 14), to_blade("61.2 g", 15))));

    let is_direction = |remedy: &crate::fitting::Remedy| {
        remedy.statement.contains(phrase!("record-fix-rotation-clockwise"))
    };
    app.apply(Command::ChooseRemedy(
        app.correction.remedies().iter().position(is_direction).unwrap(),
    ));
    app.apply(Command::ApplyRemedy);
    assert_eq!(app.step, Step::Correct(3));
    assert!(
        app.instructions()
            .before_fitting(3, app.correction.keeps_weights(app.wizard(), 3))
            .contains(phrase!("instruction-take-off-earlier"))
    );
    let blades: Vec<String> = app
        .correction
        .plan()
        .unwrap()
        .weights
        .iter()
        .map(|weight| format!("{:.1}", weight.position))
        .collect();
    assert!(
        blades.contains(&"45.0°".to_owned()) && blades.contains(&"67.5°".to_owned()),
        "{blades:?}"
    );
}

#[test]
fn a_check_that_cannot_be_relied_on_offers_its_repeat_and_no_trim() {
    let mut app = mulcher();
    edit(&mut app, |profile| profile.runs[3].speed = None);
    assert_eq!((app.way_out(), app.correction.plan()), (Some(WayOut::Repeat(3)), None));
    app.apply(Command::Trim);
    app.apply(Command::WeightsFitted);
    assert_eq!(app.profile().runs.len(), 4, "no trim can be fitted");

    send(&mut app, Edit::Run(3, RunEdit::Confirm(Confirmation::Speed)));
    assert!(app.analysis().checks[0].verdict.passes() && app.analysis().confirmed.len() == 1);

    // What was confirmed of one reading does not hold for the next.
    app.apply(Command::GoTo(Step::Run(3)));
    let readings = vec![[Some(0.1), Some(0.0)]; 2];
    app.apply(Command::Type(Some(TypedForm { speed: None, readings })));
    app.apply(Command::UseTyped);
    assert_eq!(codes(&app), ["no-speed"]);
}

#[test]
fn coefficients_of_a_rotor_of_another_mass_give_nothing() {
    let machine = Machine::new();
    for (times, can_be_confirmed) in [(1.1, true), (5.0, false)] {
        let mut app = machine.job(|_, weights| weights);
        app.apply(Command::NextJob { same_rotor: false });
        edit(&mut app, move |profile| {
            profile.rotor.mass = profile.rotor.mass.map(|mass| mass * times);
        });
        machine.read(&mut app, |_| machine.unbalance.map(|unbalance| -unbalance));
        let passes = |app: &App| app.analysis().final_check(app.profile()).is_some();
        assert!(!passes(&app) && app.analysis().solution.is_err());
        assert_eq!(app.way_out(), Some(WayOut::NewTrials));
        send(&mut app, Edit::Run(0, RunEdit::Confirm(Confirmation::RotorKind)));
        assert_eq!(passes(&app), can_be_confirmed);
    }
}

#[test]
fn new_trial_runs_say_how_to_get_the_saved_coefficients_back() {
    let machine = Machine::new();
    let mut app = machine.job(|_, weights| weights);
    app.apply(Command::NextJob { same_rotor: false });
    app.take_way_out(WayOut::NewTrials);
    assert!(app.profile().reference().is_none());
    let notice = phrase!(
        "app-saved-coefficients-dropped",
        undo = phrase!("command-undo"),
        menu = phrase!("menu-bar-edit")
    );
    assert_eq!(app.notice.as_ref().unwrap().text, notice);
    app.apply(Command::Menu(crate::app::MenuItem::Undo));
    assert!(app.profile().reference().is_some());
}
