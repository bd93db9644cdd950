//! The tests of a balancing machine and of a process.

use super::*;
use crate::files::tool_tables::parse_test_runs;
use crate::tools::scatter::Scatter;

fn test_run(grams: &[Complex64]) -> TestRun {
    TestRun {
        spots: grams.iter().map(|vector| HeavySpot::of(vector * 1e-3)).collect(),
        ..TestRun::default()
    }
}

fn studied(test: Test, test_runs: &[TestRun]) -> Study {
    within(&Rotor::default(), |setting| test.study(test_runs, setting, 0)).unwrap()
}

fn figures(study: &Study) -> Vec<String> {
    study.scene.figures.iter().map(|(_, value)| value.replace('\u{a0}', " ")).collect()
}

#[test]
fn repeatability_is_judged_on_vectors() {
    let mut random = SmallRng::seed_from_u64(2);
    let steady: Vec<TestRun> =
        (0..3000).map(|_| test_run(&[polar(0.5, 120.0) + noise(&mut random, 0.02)])).collect();
    let study = studied(Test::Repeatability, &steady);
    assert!(
        study.passes == Some(true)
            && ["4.8 %", "4.9 %", "5.0 %"].contains(&&figures(&study)[2][..]),
        "{:?}",
        figures(&study)
    );
    let flipping: Vec<TestRun> =
        (0..10).map(|run| test_run(&[polar(0.5, 120.0 + 180.0 * f64::from(run))])).collect();
    let creeping: Vec<TestRun> =
        (0..10).map(|run| test_run(&[polar(0.5, 6.0 * f64::from(run))])).collect();
    for (test_runs, advice) in [(flipping, "journals"), (creeping, "drift")] {
        let study = studied(Test::Repeatability, &test_runs);
        assert!(
            study.passes == Some(false) && study.remarks[0].contains(advice),
            "{:?}",
            study.remarks
        );
    }
}

#[test]
fn the_reduction_test_finds_what_the_machine_gets_wrong() {
    type Reads = fn(Complex64) -> [Complex64; 2];
    let machines: [(Reads, [&str; 4], &str); 5] = [
        (|known| [known * polar(1.03, 2.0), known * 0.02], ["+3.0 %", "+2.0°", "22:1", "50:1"], ""),
        (
            |known| [known * polar(1.0, -12.0), Complex64::ZERO],
            ["0.0 %", "−12.0°", "4.8:1", phrase!("tool-reduction-over-100")],
            phrase!("tool-reduction-angle-off"),
        ),
        (
            |known| [known * 0.8, Complex64::ZERO],
            ["−20.0 %", "0.0°", "5.0:1", phrase!("tool-reduction-over-100")],
            phrase!("tool-reduction-amount-off"),
        ),
        (
            |known| [known, known * 0.25],
            ["0.0 %", "0.0°", phrase!("tool-reduction-over-100"), "4.0:1"],
            phrase!("tool-reduction-poor-separation"),
        ),
        (|known| [known.conj(), Complex64::ZERO], [""; 4], phrase!("tool-reduction-mirrored")),
    ];
    for (reads, expected, advice) in machines {
        let read = |planned: TestRun| {
            let mut measured = planned.known.map_or([Complex64::ZERO; 2], |known| {
                reads(polar(known.mass.kilograms * 1e3, known.position.degrees()))
            });
            measured.rotate_left(planned.known.map_or(0, |known| known.plane));
            TestRun {
                known: planned.known,
                ..test_run(&measured.map(|measured| measured + polar(0.7, 33.0)))
            }
        };
        let test_runs: Vec<TestRun> =
            within(&Rotor::default(), |setting| Test::Reduction.lay_out(setting))
                .into_iter()
                .map(read)
                .collect();
        let study = studied(Test::Reduction, &test_runs);
        assert!(
            study.passes == Some(advice.is_empty())
                && study.remarks.iter().all(|remark| remark.contains(advice)),
            "{:?}",
            study.remarks
        );
        assert!(expected[0].is_empty() || figures(&study) == expected, "{:?}", figures(&study));
        assert_eq!(
            studied(Test::Reduction, &test_runs[..7]).passes.filter(|&passes| passes),
            None,
            "one plane proves half"
        );
    }
}

#[test]
fn a_gauge_study_parts_the_machine_from_its_operators() {
    // The mean squares are 2 within, 8 crossed and 72 between operators.
    let cells = [[[1.0, 3.0], [5.0, 7.0]], [[11.0, 13.0], [19.0, 21.0]]]
        .map(|rotor| rotor.map(|repeats| repeats.map(Complex64::from).to_vec()).to_vec())
        .to_vec();
    assert_eq!(
        gauge::Variances::of(&cells, 1.0),
        gauge::Variances { repeatability: 2.0, reproducibility: 19.0 }
    );

    let mut random = SmallRng::seed_from_u64(3);
    let mut study_with = |degrees: f64| {
        let mut test_runs = Vec::new();
        for (rotor, operator) in (0..1600).map(|row| (row % 200, row / 200 % 2)) {
            let reading = polar(0.9, f64::from(rotor) * 37.0 + degrees * f64::from(operator))
                + noise(&mut random, 0.01);
            test_runs.push(TestRun {
                rotor: rotor.to_string(),
                operator: operator.to_string(),
                ..test_run(&[reading])
            });
        }
        studied(Test::Gauge, &test_runs)
    };
    let per_cent = |study: &Study| {
        figures(study)[..2]
            .iter()
            .map(|figure| figure.trim_end_matches(" %").parse().unwrap())
            .collect::<Vec<f64>>()
    };
    let alike = study_with(0.0);
    let turned = study_with(10.0);
    assert!(
        alike.passes == Some(true)
            && per_cent(&alike).iter().all(|fraction| (fraction - 6.0).abs() < 0.4),
        "{:?}",
        figures(&alike)
    );
    // Turning 0.9 by 10° moves it by 0.157, so each component deviates by half of that.
    assert!(
        turned.passes == Some(false)
            && (per_cent(&turned)[0] - 47.4).abs() < 1.5
            && per_cent(&turned)[1] < 6.5,
        "{:?}",
        figures(&turned)
    );
    assert!(
        turned.remarks[0].contains(phrase!("tool-gauge-advice-operators"))
            && turned.remarks[1].contains(phrase!("tool-gauge-amounts-flatter"))
    );
}

#[test]
fn the_fraction_beyond_a_circle_is_rayleighs_and_marcums() {
    let fraction = |offset: f64, radius: f64| {
        Scatter { mean: polar(offset, 40.0), deviation: 1.0, count: 9.0 }.fraction_beyond(radius)
    };
    assert_near(fraction(0.0, 3.0), (-4.5_f64).exp(), 1e-6);
    assert_near(fraction(1.0, 2.0), 0.269_012, 1e-4);
    assert_near(fraction(3.0, 2.0), 0.886_721, 1e-3);
}

#[test]
fn a_batch_shows_its_bias_and_only_then() {
    let mut random = SmallRng::seed_from_u64(4);
    let mut batch = |count: usize, bias: Complex64, deviation: f64| {
        (0..count)
            .map(|_| test_run(&[noise(&mut random, 3.0), bias + noise(&mut random, deviation)]))
            .collect::<Vec<TestRun>>()
    };
    let mut alarms = 0;
    for _ in 0..300 {
        let study = studied(Test::Process, &batch(30, Complex64::ZERO, 0.3));
        let (words, biases) = (
            study.remarks.concat(),
            [phrase!("tool-process-bias-before"), phrase!("tool-process-bias-after")],
        );
        alarms += usize::from(biases.iter().any(|bias| words.contains(bias)));
    }
    assert!(alarms <= 12, "two tests at 1 % each gave {alarms} of 300");

    let biased = studied(Test::Process, &batch(8000, polar(0.5, 130.0), 0.5));
    let words = biased.remarks.concat().replace('\u{a0}', " ");
    assert!(
        biased.passes == Some(false)
            && words.contains(phrase!("tool-process-bias-after"))
            && (128..=132).any(|degrees| words.contains(&format!("g at {degrees}°"))),
        "{words}"
    );
    assert!(
        ["26 %", "27 %", "28 %"].contains(&&figures(&biased)[3][..])
            && ["72 %", "73 %", "74 %"].contains(&&figures(&biased)[1][..]),
        "{:?}",
        figures(&biased)
    );

    // Rayleigh's amounts have a mean of 1.253 and a deviation of 0.655 times that of a component.
    let centred = studied(Test::Process, &batch(8000, Complex64::ZERO, 0.2));
    assert_near(figures(&centred)[2].parse().unwrap(), (1.0 - 0.2507) / (3.0 * 0.131), 0.03);
    assert_eq!(centred.passes, Some(true));
}

#[test]
fn tables_of_readings_are_read_by_their_names_and_units() {
    let parse = |text: &str, test: Test| {
        within(&Rotor::default(), |setting| parse_test_runs(text, test, setting))
            .map_err(|error| error.to_string())
    };
    let batch = parse(
        "Serial;After 1 Angle;Plane 1 Before Mass (g·mm);Plane 1 Before Angle;After 1 (oz);Shots\n\
         =A1;90;150,0;-30;0,5;2",
        Test::Process,
    )
    .unwrap();
    let vectors = batch[0].vectors().unwrap();
    assert!(
        (vectors[0] - polar(2e-3, 330.0)).norm() + (vectors[1] - polar(14.174_762e-3, 90.0)).norm()
            < 1e-9
            && batch[0].rotor == "=A1"
            && batch[0].shots == Some(2)
    );
    for (text, test, cause) in [
        ("mass,angle,mass,angle\n1,2,3,4", Test::Repeatability, phrase!("tool-table-column-twice")),
        ("plane1_mass (lb),plane1_angle\n1,2", Test::Repeatability, phrase!("csv-unknown-unit")),
        (
            "plane1_mass,plane1_angle,plane2_mass\n1,2,3",
            Test::Repeatability,
            phrase!("tool-table-no-column", name = "plane2_angle"),
        ),
        ("mass,angle\n1,2\n-1,2", Test::Repeatability, phrase!("file-place-line", line = 3)),
        ("mass,angle\n1,2", Test::Reduction, phrase!("tool-table-no-column", name = "known_mass")),
        ("mass,angle\n1,2", Test::Gauge, phrase!("tool-table-no-rotor-column")),
    ] {
        assert!(parse(text, test).unwrap_err().contains(cause), "{:?}", parse(text, test));
    }
}

#[test]
fn half_filled_rows_and_a_dead_machine_pass_nothing() {
    let mut batch: Vec<TestRun> = (0..10)
        .map(|rotor| {
            test_run(&[polar(5.0, 77.0 * f64::from(rotor)), polar(0.1, 100.0 * f64::from(rotor))])
        })
        .collect();
    assert_eq!(studied(Test::Process, &batch).passes, Some(true));
    batch[0].spots[1] = HeavySpot { mass: Some(Mass::GRAM.of(3.0)), position: None };
    assert_eq!(studied(Test::Process, &batch).passes, None);
    assert!(
        within(&Rotor::default(), |setting| Test::Repeatability.study(
            &vec![test_run(&[Complex64::ZERO]); 10],
            setting,
            0
        ))
        .is_err()
    );
}
