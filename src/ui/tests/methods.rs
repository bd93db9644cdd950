//! Methods that are chosen, read live and steered in the window.

use super::*;
use crate::app::{Command, TypedForm};

impl User {
    fn read(&mut self, button: &str) {
        self.wait(|user| user.app().inputs().source_error().is_none());
        self.click(button);
        self.wait(|user| user.app().capture_progress().is_none());
    }
}

#[test]
fn with_no_tach_the_live_1x_is_found_in_the_spectrum() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("example-fan"));
    user.open_step(phrase!("app-step-method"));
    user.click(phrase!("wizard-method-tach-no"));
    assert!(user.sees(phrase!("method-name-four-run")));
    user.open_step(phrase!("run-name-initial"));
    for next in [
        next_button(trial_name(1)),
        next_button(trial_name(2)),
        next_button(trial_name(3)),
        next_button(phrase!("app-step-correction")),
    ] {
        user.take_reading();
        user.click(next);
    }
    user.click(phrase!("wizard-correct-fitted"));
    user.take_reading();
    assert!(
        user.sees(phrase!("outcome-in-tolerance")) && user.sees(phrase!("wizard-result-no-phase"))
    );
}

/// Shreve's example.
#[test]
fn typed_amplitudes_give_the_published_four_run_answer() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("welcome-full-job"));
    user.click(phrase!("wizard-method-tach-no"));
    user.go_on_to(phrase!("command-rotor"));
    user.click(phrase!("rotor-form-one-plane"));
    user.choose_directions();
    user.go_on_to(phrase!("app-step-sensors"));
    for (step, amplitude) in [
        (phrase!("run-name-initial"), "10"),
        (trial_name(1), "7"),
        (trial_name(2), "12"),
        (trial_name(3), "18"),
    ] {
        user.go_on_to(step);
        if step == trial_name(1) {
            user.fill(mass_field(1), "50");
        }
        user.fill(amplitude_field("A"), amplitude);
        user.click(phrase!("wizard-read-use-typed"));
    }
    user.go_on_to(phrase!("app-step-correction"));
    assert!(user.sees(add_at("59.3\u{a0}g", "42°")));
}

#[test]
fn a_calibrated_machine_takes_rotors_in_production() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("welcome-full-job"));
    user.click(phrase!("wizard-method-hard-bearing"));
    user.go_on_to(phrase!("command-rotor"));
    user.choose_directions();
    user.describe_rotor("18");
    user.go_on_to(phrase!("app-step-sensors"));
    user.choose(phrase!("sources-menu-name"), phrase!("source-name-virtual"));
    user.open_step(phrase!("run-name-initial"));
    for next in [
        next_button(trial_name(1)),
        next_button(trial_name(2)),
        phrase!("wizard-read-store-calibration"),
    ] {
        user.take_reading();
        user.click(next);
    }
    user.click(phrase!("wizard-production-open"));
    let corrections = |user: &User| user.app().analysis().solution.clone().unwrap().corrections;
    let before = corrections(&user);
    user.fill(phrase!("rotor-form-radius-field", plane = 1), "150");
    assert!(
        (corrections(&user)[0] / before[0] - 0.5).norm() < 1e-6,
        "twice the radius takes half the mass"
    );
    user.fill(phrase!("rotor-form-dimension-field", letter = "b"), "140");
    // With a 115 and c 125: the bearings' loads at b 280, and from them U2 = (R (b + c) - L a) / b.
    let (left, right) = (
        (before[0] * 405.0 + before[1] * 125.0) / 520.0,
        (before[0] * 115.0 + before[1] * 395.0) / 520.0,
    );
    assert!((corrections(&user)[1] * 140.0 / (right * 265.0 - left * 115.0) - 1.0).norm() < 1e-6);
    user.fill(phrase!("rotor-form-dimension-field", letter = "b"), "280");
    user.click(phrase!("wizard-correct-fitted"));
    user.take_reading();
    assert!(user.sees(phrase!("wizard-production-pass")));
    user.click(phrase!("wizard-production-next-rotor"));
    user.take_reading();
    assert!(
        user.sees(phrase!("fit-add-at-angle"))
            && user.sees(phrase!("wizard-production-rotor", number = 2))
            && !user.sees(phrase!("wizard-production-pass"))
    );

    // Typed values come from another instrument than the calibration did.
    user.command(Command::NextJob { same_rotor: false });
    let readings = vec![[Some(0.5), Some(100.0)], [Some(0.5), Some(200.0)]];
    user.command(Command::Type(Some(TypedForm { speed: None, readings })));
    user.command(Command::UseTyped);
    assert!(user.sees(phrase!("app-way-out-new-trials")));
    user.press(Modifiers::NONE, Key::Space);
    assert!(user.app().view.production && user.app().profile().reference().is_some());
    user.click(phrase!("app-way-out-new-trials"));
    assert!(!user.app().view.production && user.app().profile().reference().is_none());
}

#[test]
fn a_flexible_rotor_is_read_at_each_speed() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("example-flexible-shaft"));
    user.open_step(phrase!("run-name-initial"));
    user.read(phrase!("wizard-read-at-speed", rpm = 1320));
    assert!(user.sees(phrase!("instruction-speed-at", rpm = 3150)));
    user.read(phrase!("wizard-read-at-speed", rpm = 3150));
    user.go_on_to(phrase!("run-name-slow-roll"));
    user.take_reading();
    let speeds: Vec<_> = user
        .app()
        .profile()
        .runs
        .iter()
        .flat_map(crate::job::Run::measured)
        .map(|(_, read)| read.speed.rpm().round() as u32)
        .collect();
    assert_eq!(
        (speeds, &user.app().analysis().warnings[..]),
        (vec![1320, 1320, 3150, 3150, 198, 198], &[][..])
    );
}

/// Darlow, 1982.
#[test]
fn a_dependent_plane_is_found_and_dropped() {
    let mut user = User::at(&Start::Welcome);
    let header = "plane1_mass,plane1_angle,plane2_mass,plane2_angle,plane3_mass,plane3_angle,sensor1_amplitude,sensor1_phase,sensor2_amplitude,sensor2_phase,sensor3_amplitude,sensor3_phase,sensor4_amplitude,sensor4_phase";
    user.0.event(Event::Paste(format!(
        "{header}\n,,,,,,3.16,72,3.16,18,4.12,14,5.39,68\n1,0,,,,,4.46247,63.75266,5.631161,45,6.706098,26.55332,7.806032,49.93436\n\
         ,,1,0,,,6.402837,51.68888,5.383838,21.7318,8.938635,26.62465,8.622463,54.46028\n,,,,1,0,6.402837,51.68888,5.383838,21.7318,8.938635,26.62465,9.241206,49.498\n"
    )));
    user.settle();
    user.click(phrase!("table-preview-use"));
    user.choose_directions();
    user.open_step(phrase!("app-step-correction"));
    assert!(
        user.sees(phrase!(
            "warning-planes-dependent",
            planes = phrase!("language-list", first = 2, last = 3)
        )) && user.sees(add_at("4.78\u{a0}g", "98°"))
    );
    user.click(phrase!("wizard-targets-drop-plane", plane = 2));
    assert!(
        user.sees(add_at("0.524\u{a0}g", "44°"))
            && user.sees(add_at("1.14\u{a0}g", "20…"))
            && !user.sees(phrase!("warning-planes-dependent"))
    );
    user.click(phrase!("wizard-targets-open"));
    user.fill(phrase!("wizard-targets-mass-limit-name", plane = 3), "1");
    user.click(phrase!("dialog-done"));
    assert!(
        user.sees(phrase!("fit-add-at-angle", mass = "1.00\u{a0}g"))
            && user.sees(phrase!("warning-mass-limited", count = 1, planes = 3))
    );
}

#[test]
fn the_tolerance_rule_is_chosen_and_named() {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("example-impeller"));
    user.click(phrase!("tolerance-form-open"));
    user.0.get_by_role_and_label(Role::ComboBox, phrase!("tolerance-form-rule-list")).click();
    user.settle();
    user.click(&format!("ISO 1940-1: {}", phrase!("tolerance-form-rule-planes")));
    user.click(phrase!("dialog-done"));
    // 9549 × 6.3 × 12 / 2900 is 248.9. Half of that, times 240 / (2 × 290) and 3 × 240 / (4 × 130).
    assert!(
        user.sees(phrase!(
            "rule-with-grade",
            rule = "ISO 1940-1",
            grade = "G\u{a0}6.3",
            case = phrase!("rule-case-overhung")
        )) && user.sees("51.5\u{a0}g·mm")
            && user.sees("172\u{a0}g·mm")
    );
}
