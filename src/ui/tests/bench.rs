//! The bench view, "Explain this" and the polar plots' zoom, by keys and clicks.

use super::*;
use crate::app::{Command, JobEdit, MenuItem, Workspace};
use crate::job::{Profile, SensorDirection};
use crate::units::Speed;

const NONE: Modifiers = Modifiers::NONE;

impl User {
    /// At the result of a two-plane job, which is in tolerance.
    fn with_the_mulcher(change: impl FnOnce(&mut Profile)) -> Self {
        let mut user = Self::at(&Start::Welcome);
        user.click(phrase!("example-mulcher"));
        let mut profile = user.app().profile().clone();
        change(&mut profile);
        user.command(Command::Edit {
            edit: JobEdit::Replace(Box::new(profile)).into(),
            gesture: None,
        });
        user
    }

    pub(super) fn command(&mut self, command: Command) {
        self.0.state_mut().app.apply(command);
        self.settle();
    }

    /// The largest font in which `text` is on the screen.
    fn size_of(&self, text: &str) -> f32 {
        let sizes = self.0.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
            Shape::Text(shape) if shape.galley.text().contains(text) => {
                Some(shape.galley.job.sections.first()?.format.font_id.size)
            }
            _ => None,
        });
        sizes.fold(0.0, f32::max)
    }

    /// The figures on a polar plot's rings.
    fn scale_figures(&self, plot: &str) -> Vec<f64> {
        let area = self.0.get_by_label(phrase!("widget-polar", name = plot)).rect();
        let figures = self.0.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
            Shape::Text(shape) if area.contains(shape.pos) => shape.galley.text().parse().ok(),
            _ => None,
        });
        figures.collect()
    }

    /// The table of runs scrolls, so a text that is cut off is no flaw in the wizard.
    fn colliding_texts(&self) -> Vec<String> {
        self.flawed_texts().into_iter().filter(|flaw| flaw.contains(" hits ")).collect()
    }

    fn rim(&self, plot: &str) -> f64 {
        self.scale_figures(plot).into_iter().fold(0.0, f64::max)
    }
}

fn long_names(profile: &mut Profile) {
    let names = ["Motor non-drive end, top", "Fan drive-end pillow box"];
    for (sensor, name) in profile.setup.sensors.iter_mut().zip(names) {
        name.clone_into(&mut sensor.name);
        sensor.direction = Some(SensorDirection::Horizontal);
    }
}

#[test]
fn one_key_shows_the_verdict_and_the_weights_large_and_space_goes_on() {
    let mut user = User::with_the_mulcher(long_names);
    user.press(NONE, Key::F2);
    assert!(
        user.size_of(phrase!("outcome-in-tolerance")) >= 100.0 && user.size_of("0.594") >= 56.0
    );
    assert_eq!(user.flawed_texts(), [""; 0]);
    user.command(Command::Menu(MenuItem::DeleteLastRun));
    // The example's published correction is 174.5 g at 40.7°.
    assert!(
        user.size_of("41°") >= 56.0
            && user.size_of(phrase!("app-bench-count-clockwise-with")) >= 28.0
    );
    assert_eq!(user.flawed_texts(), [""; 0]);
    user.press(NONE, Key::Space);
    assert_eq!(user.app().step, Step::Run(3));
    assert!(user.sees(phrase!("wizard-read-use-typed")) && user.app().shows_bench());
    user.press(NONE, Key::F2);
    assert!(user.sees(phrase!("wizard-step-button-name", title = trial_name(1))));
}

#[test]
fn what_the_judge_withholds_is_shown_as_withheld() {
    let mut user = User::with_the_mulcher(|profile| {
        profile.runs[1].speed = Some(Speed::RPM.of(1500.0));
    });
    user.press(NONE, Key::F2);
    assert!(
        user.size_of(phrase!("outcome-withheld")) >= 76.0
            && !user.sees(phrase!("outcome-in-tolerance"))
    );
    user.command(Command::GoTo(Step::Correct(3)));
    assert!(
        user.size_of("1500") >= 28.0 && user.sees(phrase!("fit-add-at-angle")),
        "a typed speed only warns"
    );
    assert_eq!(user.flawed_texts(), [""; 0]);

    let mut user = User::with_the_mulcher(|profile| {
        profile.runs[1].readings = profile.runs[0].readings.clone();
    });
    user.command(Command::GoTo(Step::Correct(3)));
    user.press(NONE, Key::F2);
    assert!(
        user.size_of(phrase!("app-bench-withheld")) >= 56.0
            && !user.sees(phrase!("fit-add-at-angle"))
    );
    assert_eq!(user.flawed_texts(), [""; 0]);
}

#[test]
fn one_click_explains_a_result_and_one_goes_back() {
    let mut user = User::with_the_mulcher(long_names);
    user.click(phrase!("wizard-picture-explain"));
    for is_presenting in [false, true] {
        user.click(phrase!("training-step", step = 1));
        for step in 0..user.app().explanation().unwrap().slides().len() {
            assert_eq!(user.app().explanation().unwrap().step(), step);
            assert_eq!(user.flawed_texts(), [""; 0], "step {step}, {is_presenting}");
            user.press(NONE, Key::PageDown);
        }
        if !is_presenting {
            user.press(NONE, Key::F5);
        }
    }
    user.command(Command::Menu(MenuItem::Present));
    user.settle();
    user.click(phrase!("explanation-back"));
    assert_eq!((user.app().workspace, user.app().step), (Workspace::Balance, Step::Result(3)));
}

#[test]
fn plots_side_by_side_share_a_scale_and_zoom_to_the_residual() {
    let mut user = User::with_the_mulcher(|_| {});
    user.click(phrase!("wizard-picture-vibration"));
    let rims = |user: &User| ["A", "B"].map(|letter| user.rim(bearing_name(letter)));
    // The check reads 0.594 and 0.818, and the largest trial 7.1 and 17.4.
    assert!(rims(&user).iter().all(|rim| (0.818..2.0).contains(rim)), "{:?}", rims(&user));
    assert_eq!(user.colliding_texts(), [""; 0]);
    user.click(phrase!("wizard-plot-zoom-out"));
    assert_eq!(rims(&user).map(|rim| rim as u32), [20, 20]);
    assert_eq!(user.colliding_texts(), [""; 0]);
}
