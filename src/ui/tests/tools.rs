use super::*;

fn in_tool(page: &str) -> User {
    let mut user = User::at(&Start::Welcome);
    user.click(phrase!("example-motor"));
    user.press(Modifiers::COMMAND, Key::Num5);
    user.open_page(page);
    user
}

#[test]
fn with_no_rotor_entered_a_tool_compares_with_none() {
    let mut user = User::at(&Start::Welcome);
    user.press(Modifiers::COMMAND, Key::Num5);
    user.open_page(phrase!("tool-title-runout"));
    user.click(phrase!("tool-runout-form-marks", count = 4));
    for (point, reading) in ["0", "0,02", "0", "-0,02"].into_iter().enumerate() {
        user.fill(
            phrase!("tool-runout-form-reading-name", number = point + 1, reading = 1),
            reading,
        );
    }
    assert!(
        user.figure(phrase!("tool-runout-figure")).starts_with("0.040")
            && !user.sees(phrase!("tool-runout-static"))
    );
    user.open_page(phrase!("tool-title-shaft"));
    assert!(user.sees(not_entered(&[phrase!("missing-service-speed"), phrase!("missing-span")])));
}

#[test]
fn runout_is_typed_or_pasted_and_saved_and_reported() {
    let mut user = in_tool(phrase!("tool-title-runout"));
    user.click(phrase!("tool-runout-form-marks", count = 4));
    for (point, reading) in ["0", "0,02", "0", "-0,02"].into_iter().enumerate() {
        assert!(user.sees(phrase!("tool-runout-too-few")));
        user.fill(
            phrase!("tool-runout-form-reading-name", number = point + 1, reading = 1),
            reading,
        );
    }
    assert!(
        user.figure(phrase!("tool-runout-figure")).starts_with("0.040")
            && user.figure(phrase!("tool-runout-high-point")).starts_with("90.0°")
    );
    assert!(user.sees(phrase!("tool-runout-static", unbalance = "360…")), "18 kg at 20 µm");

    user.0.event(Event::Paste(
        include_str!("../../../tests/data/flywheel-runout.csv").replace(',', "\t"),
    ));
    user.settle();
    assert_eq!(
        [
            user.figure(phrase!("tool-runout-figure")),
            user.figure(phrase!("tool-runout-reading-error"))
        ],
        ["16.54 ± 0.41 mm", "0.17 mm"]
    );
    let (profile, analysis) = (user.app().profile(), user.app().analysis());
    assert_eq!(
        files::profile::parse(&files::profile::to_text(profile).unwrap()).unwrap().tools,
        profile.tools
    );
    assert!(!files::report::render(profile, analysis).unwrap().lacks_glyphs);
}

#[test]
fn a_bearing_takes_its_load_from_the_shaft() {
    let mut user = in_tool(phrase!("tool-title-shaft"));
    user.0.get_by_label(phrase!("tool-design-carries-rotor")).click();
    user.click(phrase!("tool-design-add-load"));
    user.fill(phrase!("tool-design-load-position-name", number = 1), "650");
    user.fill(phrase!("tool-design-load-force-name", number = 1), "14000");
    assert_eq!(
        [user.figure(phrase!("tool-shaft-load-a")), user.figure(phrase!("tool-shaft-load-b"))],
        ["3500 N up", "17500 N"]
    );
    assert!(user.sees(phrase!("tool-shaft-flexible")));
    assert_eq!(user.flawed_texts(), [""; 0]);
    user.open_page(phrase!("tool-title-life"));
    user.fill(phrase!("tool-design-rating"), "19000");
    assert_eq!(user.figure(phrase!("tool-life-basic")), "904 h", "160 million turns at 2950 rpm");
    assert_eq!(user.flawed_texts(), [""; 0]);
}

#[test]
fn a_shaft_gets_its_fatigue_factor_once_its_material_is_entered() {
    let mut user = in_tool(phrase!("tool-title-shaft"));
    user.0.get_by_label(phrase!("tool-design-carries-rotor")).click();
    user.click(phrase!("tool-design-add-load"));
    user.fill(phrase!("tool-design-load-position-name", number = 1), "620");
    user.fill(phrase!("tool-design-load-force-name", number = 1), "7000");
    user.open_page(phrase!("tool-title-fatigue"));
    assert!(user.sees(phrase!("tool-fatigue-needs-material")));
    user.fill(phrase!("tool-fatigue-form-strength"), "840");
    user.fill(phrase!("tool-fatigue-form-endurance-limit"), "450");
    // 700 N·m on a section modulus of 6283 mm³ give 111.4 MPa, against 0.85 × 450.
    let state = phrase!("tool-fatigue-without-unbalance");
    assert_eq!(user.figure(phrase!("tool-fatigue-factor-in-state", state = state)), "3.43");
    assert_eq!(user.flawed_texts(), [""; 0]);
    user.fill(phrase!("tool-fatigue-form-notch-name"), "4");
    assert!(user.sees(phrase!("tool-fatigue-breaks")));
}

#[test]
fn typing_goes_on_when_the_result_appears_above_it() {
    let mut user = in_tool(phrase!("tool-title-runout"));
    user.click(phrase!("tool-runout-form-marks", count = 16));
    user.0
        .get_by_role_and_label(
            Role::TextInput,
            phrase!("tool-runout-form-reading-name", number = 1, reading = 1),
        )
        .focus();
    user.settle();
    for point in 0..16 {
        for key in format!("{:.2}", 5.0 + (f64::from(point) * 22.5).to_radians().sin()).chars() {
            user.0.event(Event::Text(key.to_string()));
            user.0.run_steps(2);
        }
        (0..2).for_each(|_| user.press(Modifiers::NONE, Key::Tab));
    }
    // The sine's readings, rounded to hundredths, swing by 1.997.
    assert!(
        user.figure(phrase!("tool-runout-figure")).starts_with("1.997")
            && user.figure(phrase!("tool-runout-high-point")).starts_with("90.0°"),
        "{}",
        user.figure(phrase!("tool-runout-figure"))
    );
}
