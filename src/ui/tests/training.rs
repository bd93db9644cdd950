//! Lessons by their controls, and an exercise from its making to its debrief.

use super::*;
use crate::training::LESSONS;

const NONE: Modifiers = Modifiers::NONE;

fn amount_of(control: &str) -> &'static str {
    phrase!("training-control-amount", control = control)
}

fn angle_of(control: &str) -> &'static str {
    phrase!("training-control-angle", control = control)
}

impl User {
    fn in_lesson(title: &str) -> Self {
        let mut user = Self::on_screen(&Start::Welcome, vec2(1280.0, 720.0));
        user.click(phrase!("welcome-training-start"));
        user.click(title);
        user
    }

    fn handle(&self, name: &str) -> Pos2 {
        self.0.get_by_label(phrase!("widget-handle", name = name)).rect().center()
    }

    fn centre_of(&self, plot: &str) -> Pos2 {
        self.0.get_by_label(phrase!("widget-polar", name = plot)).rect().center()
    }

    #[track_caller]
    fn expect(&self, figures: &[(&str, &str)]) {
        for (name, value) in figures {
            assert_eq!(self.figure(name), *value, "{name}");
        }
    }

    #[track_caller]
    fn answer(&mut self, wrong: &str, right: &str) {
        self.click(phrase!("training-question"));
        self.click(wrong);
        assert!(
            self.sees(phrase!("training-answer-wrong"))
                && !self.sees(phrase!("training-answer-right"))
        );
        self.click(right);
        assert!(self.sees(phrase!("training-answer-right")));
    }
}

#[test]
fn unbalance_is_mass_times_radius_and_its_force_grows_with_speed_squared() {
    let mut user = User::in_lesson(phrase!("lesson-unbalance-title"));
    user.expect(&[(phrase!("lesson-unbalance-figure-unbalance"), "1000 g·mm at 40°")]);
    let (centre, tip) =
        (user.centre_of(phrase!("lesson-unbalance-diagram-face")), user.handle("place"));
    user.drag(tip, centre + vec2(1.5 * centre.distance(tip), 0.0));
    user.expect(&[(phrase!("lesson-unbalance-figure-unbalance"), "1500 g·mm at 90°")]);
    user.click(phrase!("training-reset"));
    user.fill(phrase!("lesson-unbalance-control-mass"), "12,5");
    user.expect(&[(phrase!("lesson-unbalance-figure-unbalance"), "1250 g·mm at 40°")]);
    user.click(phrase!("training-step", step = 3));
    user.fill(phrase!("lesson-unbalance-control-rotor"), "25");
    user.expect(&[(phrase!("lesson-unbalance-figure-eccentricity"), "40.0 µm")]);
    user.click(phrase!("training-next-step"));
    user.fill(phrase!("lesson-unbalance-control-speed"), "3000");
    // 0.001 kg·m × (100π)², of 25 kg × 9.807.
    user.expect(&[
        (phrase!("lesson-unbalance-figure-force"), "98.7 N"),
        (phrase!("lesson-unbalance-figure-share"), "40.3 %"),
    ]);
    user.answer("33 N", "99 N");
}

#[test]
fn eight_and_three_make_eight_and_a_half_and_a_weight_splits_onto_blades() {
    let weight = |letter: &str| {
        phrase!(
            "training-control-in-list",
            control = phrase!("lesson-adding-control-weights"),
            letter = letter
        )
    };
    let mut user = User::in_lesson(phrase!("lesson-adding-title"));
    user.expect(&[
        (phrase!("lesson-adding-figure-sum"), "8.54 g at 21°"),
        (phrase!("lesson-adding-figure-plain-sum"), "11.0 g"),
    ]);
    user.click(phrase!("training-step", step = 2));
    assert!(user.sees("+6.9") && user.sees("−1.5") && user.sees("+5.4"));
    user.fill(angle_of(weight("A")), "0");
    let (tail, tip) = (user.handle("A"), user.handle("B"));
    user.drag(tip, tail + vec2(0.0, tail.distance(tip)));
    user.expect(&[(phrase!("lesson-adding-figure-sum"), "5.00 g at 0°")]);
    user.click(phrase!("lesson-adding-control-weights-add"));
    user.fill(amount_of(weight("C")), "12");
    user.fill(angle_of(weight("C")), "270");
    user.expect(&[(phrase!("lesson-adding-figure-sum"), "13.0 g at 293°")]);
    assert!(user.sees("−12.0"));
    user.click(phrase!("training-step", step = 4));
    user.expect(&[
        (phrase!("lesson-adding-figure-behind"), "5.92 g at 0°"),
        (phrase!("lesson-adding-figure-ahead"), "11.1 g at 60°"),
    ]);
    user.fill(phrase!("lesson-adding-control-blades"), "16");
    user.fill(amount_of(phrase!("lesson-adding-control-target")), "83.5");
    user.fill(angle_of(phrase!("lesson-adding-control-target")), "308.87");
    user.expect(&[
        (phrase!("lesson-adding-figure-behind"), "23.3 g at 293°"),
        (phrase!("lesson-adding-figure-ahead"), "61.5 g at 315°"),
    ]);
    user.answer("10 g", "5 g");
}

#[test]
fn the_lever_rule_and_the_kinds_of_unbalance() {
    let mut user = User::in_lesson(phrase!("lesson-along-the-shaft-title"));
    user.expect(&[
        (phrase!("lesson-along-the-shaft-figure-at-a"), "8.00 g at 0°"),
        (phrase!("lesson-along-the-shaft-figure-at-b"), "2.00 g at 0°"),
    ]);
    let near = user.handle("first place");
    user.click(phrase!("training-next-step"));
    user.expect(&[
        (phrase!("lesson-along-the-shaft-figure-at-a"), "3.00 g at 180°"),
        (phrase!("lesson-along-the-shaft-figure-at-b"), "13.0 g at 0°"),
    ]);
    let far = user.handle("first place");
    user.drag(far, near.lerp(far, 30.0 / 110.0));
    user.expect(&[(phrase!("lesson-along-the-shaft-figure-at-a"), "5.00 g at 0°")]);
    for kind in [
        phrase!("lesson-along-the-shaft-diagram-static"),
        phrase!("lesson-along-the-shaft-diagram-couple"),
        phrase!("lesson-along-the-shaft-diagram-couple"),
        phrase!("lesson-along-the-shaft-diagram-quasi-static"),
        phrase!("lesson-along-the-shaft-diagram-dynamic"),
    ] {
        user.click(phrase!("training-next-step"));
        user.expect(&[(phrase!("lesson-along-the-shaft-figure-kind"), kind)]);
    }
    user.expect(&[
        (phrase!("lesson-along-the-shaft-figure-at-a"), "8.54 g at 21°"),
        (phrase!("lesson-along-the-shaft-figure-at-b"), "3.61 g at 56°"),
    ]);

    let heights = |user: &User, seconds: f64| match &user
        .app()
        .lesson_state()
        .unwrap()
        .scene(seconds)
        .diagrams[0]
        .drawing
    {
        crate::diagram::Drawing::Shaft(shaft) => (
            shaft.weights[0].direction.arg().to_degrees().abs().round() as i32,
            shaft.mass_axis.clone().unwrap().1,
        ),
        other => panic!("{other:?}"),
    };
    user.click(phrase!("training-step", step = 3));
    user.click(phrase!("lesson-along-the-shaft-control-motion-knife-edges"));
    let (angle, [left, right]) = heights(&user, 60.0);
    assert!(
        angle == 180 && left < 0.0 && (left - right).abs() < 1e-9,
        "it hangs heavy side down, with its axis parallel"
    );
    user.click(phrase!("training-next-step"));
    let (angle, [left, right]) = heights(&user, 60.0);
    assert!(
        angle == 20 && left > 0.0 && (left + right).abs() < 1e-9,
        "a couple stays put, with its axis tilted"
    );
    user.answer("8 g", "10 g");
}

/// Brüel & Kjær application note 17-227.
#[test]
fn the_trial_weights_construction_gives_the_published_correction() {
    let mut user = User::in_lesson(phrase!("lesson-trial-weight-title"));
    user.click(phrase!("training-step", step = 5));
    user.expect(&[
        (phrase!("lesson-trial-weight-figure-correction"), "2.01 g at 329°"),
        (phrase!("lesson-trial-weight-figure-turn"), "−31°"),
    ]);
    user.fill(angle_of(phrase!("lesson-trial-weight-control-trial")), "100");
    user.expect(&[(phrase!("lesson-trial-weight-figure-correction"), "2.01 g at 69°")]);
    user.click(phrase!("training-next-step"));
    let doubt = |user: &User| {
        user.figure(phrase!("lesson-trial-weight-figure-doubt"))
            .trim_end_matches(" %")
            .parse::<f64>()
            .unwrap()
    };
    let weak = doubt(&user);
    user.fill(phrase!("lesson-trial-weight-control-strength"), "100");
    user.expect(&[(phrase!("lesson-trial-weight-figure-correction"), "2.01 g at 329°")]);
    // 2.448 × 2 % × √2 × 1.8 / 3.380, by differentiating T V0 / (V1 - V0).
    assert!((doubt(&user) - 3.69).abs() < 0.02 && weak > 40.0, "{weak}");
    user.answer("300°", "60°");
}

#[test]
fn ten_degrees_leave_seventeen_percent_and_the_phase_shift_tells_the_amount() {
    let mut user = User::in_lesson(phrase!("lesson-angle-error-title"));
    user.expect(&[
        (phrase!("lesson-angle-error-figure-residual"), "17.4 % at 140°"),
        (phrase!("lesson-angle-error-figure-reduction"), "5.74:1"),
    ]);
    user.0
        .get_by_label(phrase!(
            "training-control-slider",
            control = phrase!("lesson-angle-error-control-angle")
        ))
        .focus();
    user.settle();
    user.press(NONE, Key::ArrowRight);
    assert!(user.figure(phrase!("lesson-angle-error-figure-residual")).starts_with("16."));
    let (centre, tip) =
        (user.centre_of(phrase!("lesson-angle-error-diagram-vectors")), user.handle("correction"));
    user.drag(tip, centre + centre.distance(tip) * Vec2::angled((295_f32 - 90.0).to_radians()));
    user.expect(&[(phrase!("lesson-angle-error-figure-reduction"), "1.00:1")]);
    user.click(phrase!("training-step", step = 3));
    assert!(
        ["1.75\u{a0}%", "5.24\u{a0}%", "9.94\u{a0}%", "17.4\u{a0}%"]
            .iter()
            .all(|row| user.sees(row))
    );
    user.click(phrase!("training-next-step"));
    user.expect(&[(
        phrase!("lesson-angle-error-figure-verdict"),
        phrase!("lesson-angle-error-diagram-too-little"),
    )]);
    user.fill(phrase!("lesson-angle-error-control-amount"), "130");
    user.expect(&[(
        phrase!("lesson-angle-error-figure-verdict"),
        phrase!("lesson-angle-error-diagram-too-much"),
    )]);
    user.click(phrase!("training-next-step"));
    user.expect(&[(phrase!("lesson-angle-error-figure-really-off"), "−110°")]);
    user.fill(phrase!("lesson-angle-error-control-heavy-spot"), "180");
    user.expect(&[(phrase!("lesson-angle-error-figure-residual"), "0 %")]);
    user.answer("8 %", "52 %");
}

#[test]
fn the_high_spot_lags_as_a_damped_oscillator_does() {
    let mut user = User::in_lesson(phrase!("lesson-high-spot-title"));
    // At r = 0.6 and 20 % damping: 20 × 0.36 / |0.64 + 0.24i|, lagging 20.6°.
    user.expect(&[
        (phrase!("lesson-high-spot-figure-high"), "10.5 µm at 51°"),
        (phrase!("lesson-high-spot-figure-lag"), "21°"),
    ]);
    user.click(phrase!("training-next-step"));
    user.fill(phrase!("lesson-high-spot-control-damping"), "5");
    user.expect(&[
        (phrase!("lesson-high-spot-figure-lag"), "90°"),
        (phrase!("lesson-high-spot-figure-amplification"), "10.0"),
    ]);
    user.fill(phrase!("lesson-high-spot-control-speed"), "3000");
    user.expect(&[
        (phrase!("lesson-high-spot-figure-lag"), "176°"),
        (phrase!("lesson-high-spot-figure-amplification"), "1.33"),
    ]);
    user.answer("340°", "160°");
}

#[test]
fn close_planes_need_large_opposed_weights() {
    let mut user = User::in_lesson(phrase!("lesson-two-planes-title"));
    let cross = |user: &User| {
        user.figure(phrase!("lesson-two-planes-figure-cross-effect"))
            .trim_end_matches(" %")
            .parse::<f64>()
            .unwrap()
    };
    let wide = cross(&user);
    user.fill(phrase!("lesson-two-planes-control-apart"), "4");
    assert!(wide < 50.0 && cross(&user) > 90.0);
    user.click(phrase!("training-reset"));
    user.click(phrase!("training-step", step = 3));
    user.expect(&[
        (phrase!("lesson-two-planes-figure-in-plane-1"), "10.0 g at 220°"),
        (phrase!("lesson-two-planes-figure-in-plane-2"), "8.00 g at 330°"),
    ]);
    user.fill(amount_of(phrase!("lesson-two-planes-control-second")), "0");
    user.fill(phrase!("lesson-two-planes-control-apart"), "20");
    // 10 g at 20 % of the span is 20 g at 40 % less 10 g at 60 %.
    user.expect(&[
        (phrase!("lesson-two-planes-figure-in-plane-1"), "20.0 g at 220°"),
        (phrase!("lesson-two-planes-figure-in-plane-2"), "10.0 g at 40°"),
    ]);
    user.answer("5 g", "20 g");
}

#[test]
fn a_grade_gives_the_worked_tolerance() {
    let mut user = User::in_lesson(phrase!("lesson-tolerance-title"));
    user.click(phrase!("training-step", step = 2));
    user.expect(&[
        (phrase!("lesson-tolerance-figure-permissible"), "398 g·mm"),
        (phrase!("lesson-tolerance-figure-at-radius"), "2.65 g"),
        (phrase!("lesson-tolerance-figure-eccentricity"), "15.9 µm"),
    ]);
    user.click(phrase!("training-next-step"));
    user.fill(amount_of(phrase!("lesson-tolerance-control-residual")), "500");
    user.expect(&[(
        phrase!("lesson-tolerance-figure-verdict"),
        phrase!("lesson-tolerance-diagram-fails"),
    )]);
    user.0.get_by_role_and_label(Role::ComboBox, phrase!("lesson-tolerance-control-grade")).click();
    user.settle();
    user.click(phrase!("lesson-tolerance-control-grade-g-6-3-fans"));
    user.expect(&[
        (phrase!("lesson-tolerance-figure-permissible"), "1003 g·mm"),
        (phrase!("lesson-tolerance-figure-verdict"), phrase!("lesson-tolerance-diagram-passes")),
    ]);
    user.click(phrase!("training-next-step"));
    user.expect(&[(phrase!("lesson-tolerance-figure-seating"), "250 g·mm")]);
    user.answer("99 g·mm", "199 g·mm");
}

#[test]
fn a_head_holds_a_fouling_fan_until_its_capacity_is_used_up() {
    let mut user = User::in_lesson(phrase!("lesson-active-title"));
    // 60 days × 0.5 g × 0.2 mm/s.
    user.expect(&[(phrase!("lesson-active-figure-bare"), "6.00 mm/s")]);
    user.click(phrase!("training-next-step"));
    // 2 acos(30 / 50).
    user.expect(&[(phrase!("lesson-active-figure-spread"), "106°")]);
    user.click(phrase!("training-next-step"));
    let moves = |user: &User, name: &str| user.figure(name).parse::<usize>().unwrap();
    let with_wide_band = moves(&user, phrase!("lesson-active-figure-moves"));
    user.fill(phrase!("lesson-active-control-band"), "0,4");
    assert!(moves(&user, phrase!("lesson-active-figure-moves")) > with_wide_band);
    user.click(phrase!("training-next-step"));
    assert!((1..=5).contains(&moves(&user, phrase!("lesson-active-figure-recovery"))));
    user.click(phrase!("training-next-step"));
    // (72 g − 50 g) × 0.2 mm/s.
    user.expect(&[(
        phrase!("lesson-active-figure-capacity"),
        phrase!("lesson-active-diagram-used-up"),
    )]);
    assert!(user.figure(phrase!("lesson-active-figure-held")).starts_with("4.4"));
    user.answer("60°", "120°");
}

#[test]
fn a_clicker_walks_every_lesson_and_no_text_collides() {
    assert_eq!(LESSONS.len(), 9);
    let mut flaws = Vec::new();
    for presenting in [false, true] {
        let mut user = User::in_lesson(LESSONS[0].title.get());
        if presenting {
            user.press(NONE, Key::F5);
            assert!(
                user.0.ctx.zoom_factor() > 1.3
                    && !user.sees(phrase!(
                        "frame-workspace-button",
                        workspace = phrase!("command-training")
                    ))
            );
        }
        loop {
            let lesson_state = user.app().lesson_state().unwrap();
            let place =
                format!("{presenting} {}.{}", lesson_state.number + 1, lesson_state.step + 1);
            flaws.extend(user.flawed_texts().into_iter().map(|flaw| format!("{place}: {flaw}")));
            assert!(
                !user.sees("NaN") && user.0.query_all_by_label("–").next().is_none(),
                "{place}"
            );
            if lesson_state.is_at_the_end() {
                break;
            }
            user.press(NONE, if presenting { Key::ArrowRight } else { Key::PageDown });
        }
        user.press(NONE, Key::Escape);
        assert!(
            (user.0.ctx.zoom_factor() - 1.0).abs() < 1e-6
                && user.sees(phrase!(
                    "frame-workspace-button",
                    workspace = phrase!("command-training")
                ))
        );
    }
    assert_eq!(flaws, [""; 0]);
}

#[test]
fn a_diagram_is_saved_as_it_is_drawn() {
    let (mut user, folder) =
        (User::in_lesson(phrase!("lesson-unbalance-title")), tempfile::tempdir().unwrap());
    user.fill(angle_of(phrase!("lesson-unbalance-control-place")), "135");
    user.click(phrase!("picture-menu-title"));
    user.click(phrase!("lesson-unbalance-diagram-as-vector"));
    user.fill(phrase!("dialog-path-field"), folder.path().join("handout").to_str().unwrap());
    let file =
        std::io::BufReader::new(std::fs::File::open(folder.path().join("handout.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut pixels).unwrap().width as usize;
    let blue =
        pixels.chunks(4).enumerate().filter(|(_, pixel)| pixel[..3] == crate::colours::ON_LIGHT[0]);
    let places: Vec<_> = blue.map(|(index, _)| (index % width, index / width)).collect();
    assert!(width > 1000 && places.len() > 1000);
    assert!(
        places.iter().all(|&(x, y)| x + 20 > width / 2 && y > width / 2),
        "135° is to the lower right"
    );
}

#[test]
fn a_trainers_exercise_reaches_a_learner_and_ends_in_its_debrief() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("class.ron");
    let mut trainer = User::at(&Start::Welcome);
    trainer.click(phrase!("welcome-training-start"));
    trainer.click(phrase!("training-make-exercise"));
    trainer.click(phrase!("exercise-editor-rotor-menu"));
    trainer.click(phrase!("example-fan"));
    trainer.click(phrase!("exercise-editor-unbalance-by-hand"));
    trainer.fill(phrase!("exercise-editor-plane-mass", plane = 1), "15");
    trainer.fill(phrase!("exercise-editor-plane-angle", plane = 1), "70");
    for switch in [phrase!("injected-trial-left"), phrase!("exercise-editor-diagnosis")] {
        trainer.0.get_by_role_and_label(Role::CheckBox, switch).click();
        trainer.settle();
    }
    trainer.press(Modifiers::COMMAND, Key::Q);
    trainer.click(phrase!("dialog-save-exercise"));
    trainer.fill(phrase!("dialog-path-field"), path.to_str().unwrap());
    assert!(!trainer.app().training.is_unsaved() && std::fs::metadata(&path).unwrap().len() < 1500);

    let mut learner = User::at(&Start::File(path));
    learner.take_reading();
    learner.press(Modifiers::COMMAND, Key::P);
    assert!(learner.sees(phrase!("wizard-report-finish-exercise")));
    learner.click(phrase!("frame-dismiss-notice"));
    learner.go_on_to(trial_name(1));
    learner.take_reading();
    learner.go_on_to(phrase!("app-step-correction"));
    learner.click(phrase!("wizard-correct-fitted"));
    learner.take_reading();
    assert!(
        learner.sees(phrase!("outcome-out-of-tolerance"))
            && !learner.sees(phrase!("cause-trial-left-on"))
    );
    learner.click(phrase!("wizard-exercise-visit"));
    learner.click(phrase!("injected-looseness-visit"));
    learner.click(phrase!("injected-trial-left-visit"));
    assert!(
        learner.sees(phrase!("injected-looseness-absent"))
            && learner.sees(phrase!("injected-trial-left-found"))
    );
    learner.click(phrase!("dialog-done"));
    learner.open_step(phrase!("run-name-check", number = 1));
    learner.click(phrase!("wizard-read-again"));
    learner.wait(|user| user.app().capture_progress().is_none());
    learner.open_step(phrase!("app-step-debrief"));
    assert!(!learner.sees("15.0\u{a0}g at 250°"));
    learner.click(phrase!("wizard-exercise-reveal"));
    learner.expect(&[(phrase!("debrief-runs-used"), "4")]);
    assert!(learner.sees("15.0\u{a0}g at 250°") && learner.sees(phrase!("wizard-exercise-proved")));
    assert!(
        learner
            .sees(phrase!("wizard-exercise-fault-cured", fault = phrase!("injected-trial-left")))
            && learner.sees(phrase!("wizard-exercise-needless-visits", count = 1))
    );
    // The 7.4 g trial at 0° beside 15 g at 250° is 14.3 g at 279°.
    assert!(learner.sees("14.3\u{a0}g at 279°"));
    let text = files::profile::to_text(learner.app().profile()).unwrap();
    assert_eq!(files::profile::to_text(&files::profile::parse(&text).unwrap()).unwrap(), text);
}

#[test]
fn a_question_stands_above_warnings_and_a_large_error_is_called_no_match() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("welcome-training-start"));
    user.click(phrase!("exercise-new-fitter-title"));
    user.wait(|user| user.app().live.is_on());
    for _ in 0..20 {
        if matches!(user.app().step, Step::Result(_)) {
            break;
        } else if user.app().current_run().is_some_and(|(_, run)| !run.is_complete()) {
            user.take_reading();
        } else {
            user.press(NONE, Key::Space);
        }
    }
    let top_of = |text| user.0.get_by_label_contains(text).rect().top();
    assert!(
        top_of(phrase!("wizard-result-ask-several")) < top_of(phrase!("wizard-common-also-in"))
    );
    assert!(
        user.sees(phrase!("weight-error-uncertain"))
            && !user.sees(phrase!("weight-error-as-entered"))
    );
}
