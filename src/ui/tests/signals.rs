use super::*;

#[test]
fn every_page_of_the_analyser_shows_a_simulated_bearing_fault() {
    let mut user = User::at(&Start::Demo);
    user.open_workspace(phrase!("command-signals"));
    user.wait(|user| user.app().analyser.analyses.is_some());
    user.click(phrase!("parts-form-open"));
    for way in [
        phrase!("bearing-form-by-list"),
        phrase!("bearing-form-by-geometry"),
        phrase!("bearing-form-by-number"),
    ] {
        user.0.get_all_by_label(way).next().unwrap().click();
        user.settle();
        assert_eq!(user.app().profile().parts.bearings, [None; 2], "{way} assumes no bearing");
    }
    user.choose(phrase!("bearing-form-number-list", letter = "A"), "6205");
    assert!(user.sees("BPFO 71.70"), "9 balls of 7.94 mm on 39.04 mm, at 20 Hz");
    user.click(phrase!("dialog-done"));
    user.click(phrase!("sources-faults-none"));
    user.0.get_by_label(phrase!("machine-fault-outer-race")).click();
    user.settle();
    user.press(Modifiers::NONE, Key::Escape);
    user.wait(|user| {
        user.sees(phrase!("suspect-outer-race")) && user.sees(phrase!("suspect-unbalance"))
    });
    user.click(phrase!("signals-overlay-peak-hold"));
    user.click(phrase!("signals-overlay-stored"));
    user.wait(|user| user.app().analyser.held_peaks.is_some());
    assert!(user.app().analyser.kept.len() == 2 && user.sees(phrase!("signals-peak-list")));
    let sensor = bearing_name("A");
    for (page, title) in [
        (phrase!("signals-tab-orders"), phrase!("app-orders-title", sensor = sensor)),
        (phrase!("signals-tab-waterfall"), phrase!("app-waterfall-title", sensor = sensor)),
        (phrase!("signals-tab-envelope"), phrase!("app-envelope-title", sensor = sensor)),
        (phrase!("signals-tab-cepstrum"), phrase!("app-cepstrum-title", sensor = sensor)),
    ] {
        user.open_page(page);
        user.wait(|user| user.sees(phrase!("widget-chart", name = title)));
        assert_eq!(user.flawed_texts(), [""; 0], "{page}");
    }
    user.open_page(phrase!("signals-tab-waterfall"));
    user.choose(phrase!("signals-waterfall-kind"), phrase!("signals-waterfall-by-time"));
    user.wait(|user| {
        user.sees(phrase!("widget-colour-map-axes", vertical = phrase!("app-waterfall-time-unit")))
    });
    user.choose(phrase!("signals-waterfall-kind"), phrase!("signals-waterfall-by-speed"));
    user.open_page(phrase!("signals-tab-envelope"));
    user.click(phrase!("signals-band-manual"));
    user.fill(phrase!("signals-band-from"), "8000");
    user.fill(phrase!("signals-band-to"), "11000");
    user.wait(|user| user.sees("8000 to 11000 Hz"));
}

#[test]
fn an_orbit_is_drawn_only_from_two_probes_at_one_bearing() {
    let mut user = User::at(&Start::Demo);
    user.open_workspace(phrase!("command-signals"));
    user.open_page(phrase!("signals-tab-orbit"));
    user.wait(|user| user.app().analyser.analyses.is_some());
    assert!(
        user.sees(phrase!("signals-orbit-empty"))
            && !user.sees(phrase!("app-orbit-filtered-title"))
    );
    user.open_workspace(phrase!("command-balance"));
    user.open_step(phrase!("app-step-sensors"));
    user.choose(
        phrase!("sources-sensor-direction", number = 1),
        phrase!("sensor-direction-horizontal"),
    );
    user.choose(phrase!("sources-sensor-place", number = 2), phrase!("sensor-place-on-a"));
    user.choose(
        phrase!("sources-sensor-direction", number = 2),
        phrase!("sensor-direction-vertical"),
    );
    user.open_workspace(phrase!("command-signals"));
    user.wait(|user| {
        user.sees(phrase!(
            "app-orbit-title",
            horizontal = phrase!("point-name-horizontal", place = bearing_name("A")),
            vertical = phrase!("point-name-vertical", place = bearing_name("A"))
        ))
    });
    assert_eq!(user.flawed_texts(), [""; 0]);
    let reaches = user.app().readout().orbits().unwrap().map(|orbit| match orbit.drawing {
        crate::diagram::Drawing::Vectors(plot) => plot.extent(),
        _ => f64::NAN,
    });
    assert!((reaches[0] - reaches[1]).abs() < 1e-12, "{reaches:?}");
}

#[test]
fn a_recording_with_no_tach_has_no_speed_until_one_is_typed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("motor.wav");
    // The 1x is at 1,164 rpm, for a whole number of turns.
    let sample = |frame: u16| {
        let angle = std::f32::consts::TAU * 19.4 * f32::from(frame) / 4000.0;
        0.3 * angle.sin() + 0.01 * f32::from(frame.wrapping_mul(frame) % 251) / 251.0
    };
    let format = crate::signal::Format { rate: 4000.0, channels: 1, full_scale: None };
    let mut writer = crate::files::recording::WavWriter::create(&path, format).unwrap();
    writer.write(&(0..40_000).map(sample).collect::<Vec<_>>()).unwrap();
    writer.finish().unwrap();

    let mut user = User::at(&Start::File(path));
    user.wait(|user| user.sees(phrase!("signals-stated-speed-note")));
    // Every suspect begins with this word.
    let hedge = phrase!("suspect-unbalance").split(' ').next().unwrap();
    assert!(user.app().live.snapshot.speed.is_none() && !user.sees(hedge));
    user.fill(phrase!("signals-stated-speed-name"), "1200");
    user.wait(|user| {
        user.sees(phrase!("symptom-true-speed", rpm = 1164))
            && user.sees(phrase!("suspect-unbalance"))
    });
}
