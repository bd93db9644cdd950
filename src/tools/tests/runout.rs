//! Runout, from its table to its unbalance.

use super::*;
use crate::files::tool_tables::parse_runout;
use crate::units::Unbalance;

const FLYWHEEL: &str = include_str!("../../../tests/data/flywheel-runout.csv");

fn runout(table: &str) -> Runout {
    parse_runout(table, &Runout::new("Wheel".to_owned(), Length::MILLIMETRE), Length::MILLIMETRE)
        .unwrap()
}

#[test]
fn the_flywheel_gives_its_published_figures() {
    let stations = Some(Stations { spread: 67.5, is_upright: false });
    let wheel = Runout {
        surface: Surface::Face,
        is_staff: true,
        radius: Some(mm(3980.0)),
        stations,
        ..runout(FLYWHEEL)
    };
    let fit = wheel.fit().unwrap();
    let figures = format!(
        "{:.2} {:.1} {:.2} {:.3}",
        fit.runout(),
        fit.swing.arg().to_degrees(),
        fit.scatter,
        fit.reading_error.unwrap()
    );
    assert_eq!(figures, "16.54 44.8 0.58 0.169");
    assert_near(fit.runout_error, fit.scatter * 0.5_f64.sqrt(), 1e-9);
    assert_eq!(
        wheel.slopes(&fit).unwrap().map(|slope| (slope.angle.to_degrees() * 3600.0).round() as i32),
        [-185, -248]
    );

    // A second wheel whose third station reads 3.677 mm more is turned by 1 in 2,000.
    let mut other = Runout { name: "Other".to_owned(), ..wheel.clone() };
    other
        .points
        .iter_mut()
        .for_each(|point| point.readings[2] = point.readings[2].map(|reading| reading + 3.677));
    let tools = ToolData { runouts: vec![wheel.clone(), other], ..ToolData::default() };
    let rotor = Rotor::default();
    let study = wheel
        .study(Setting {
            tools: &tools,
            rotor: &rotor,
            units: UnitSystem::Metric,
            counting: Direction::Clockwise,
        })
        .unwrap();
    let words = study.remarks.concat().replace('\u{a0}', " ");
    let towards_1 = |tilt: &str| phrase!("tool-axis-towards-1", tilt = tilt);
    let down = phrase!("tool-axis-down", tilt = "4′ 08″ ± 4″");
    for expected in [
        phrase!("tool-axis-level", first = towards_1("3′ 05″ ± 2″"), second = down),
        phrase!("tool-axis-parallel", surface = "Other", first = towards_1("1′ 43″ ± 2″")),
    ] {
        assert!(words.contains(&crate::phrase::plain(expected)), "{words}");
    }
    assert!(
        study.scene.figures[1].1.starts_with("224.8°"),
        "a staff reads least where the rim is high"
    );
}

#[test]
fn uneven_points_on_two_circles_with_float_give_true_errors() {
    let mut random = SmallRng::seed_from_u64(1);
    let mut deviations = [0.0; 2];
    let mut stated = [0.0; 2];
    for _ in 0..2000 {
        let point = |(degrees, radius): (f64, f64)| {
            let float = random.random_range(-1.0..1.0);
            let reading = 0.01 * radius
                + (polar(0.4, 70.0 - degrees) * radius / 200.0).re
                + float
                + noise(&mut random, 0.02).re;
            RunoutPoint {
                position: Position::new(degrees),
                radius: Some(mm(radius)),
                readings: vec![Some(reading)],
                float: Some(float),
            }
        };
        let places = [0.0, 20.0, 45.0, 130.0, 200.0, 215.0]
            .into_iter()
            .flat_map(|degrees| [(degrees, 200.0), (degrees + 5.0, 90.0)]);
        let fit = Runout {
            surface: Surface::Face,
            points: places.map(point).collect(),
            ..runout(FLYWHEEL)
        }
        .fit()
        .unwrap();
        for (index, [off, error]) in [
            [fit.runout() - 0.8, fit.runout_error],
            [fit.swing.arg().to_degrees() - 70.0, fit.angle_error],
        ]
        .into_iter()
        .enumerate()
        {
            (deviations[index], stated[index]) =
                (deviations[index] + off * off, stated[index] + error * error);
        }
    }
    (0..2).for_each(|index| assert_near(deviations[index], stated[index], 0.1));
}

#[test]
fn an_empty_cell_does_not_bring_its_columns_zero_into_the_runout() {
    let fit = runout("angle,reading1,reading2\n0,1,11\n90,0,\n180,-1,9\n270,0,10").fit().unwrap();
    assert!((fit.swing - 1.0).norm() < 1e-9);
    for (table, cause) in [
        ("0,1\n120,2\n240,3", phrase!("tool-runout-too-few")),
        ("0,1\n30,2\n60,3\n90,2\n170,1", phrase!("tool-runout-one-sided")),
        ("0,1\n0,2\n360,3\n180,2", phrase!("tool-runout-too-few")),
    ] {
        assert!(
            runout(&format!("angle,reading\n{table}")).fit().unwrap_err().contains(cause),
            "{table}"
        );
    }
}

#[test]
fn runout_is_a_static_unbalance_and_wobble_a_couple() {
    let mut rotor =
        Rotor { mass: Some(Mass::KILOGRAM.of(20.0)), span: mm(500.0), ..Rotor::default() };
    (rotor.body.diameter, rotor.body.length) = (mm(400.0), mm(0.1));
    let rim = runout("angle,reading (um)\n0,10\n90,0\n180,-10\n270,0");
    let face = Runout { surface: Surface::Face, radius: Some(mm(100.0)), ..rim.clone() };
    // 20 kg at 10 µm. A thin disc's inertias differ by 0.2 kg·m², and it is tilted by 1 in 10,000
    // over half a metre.
    for (part, expected) in [(rim, 200.0), (face, 40.0)] {
        let (unbalance, _) =
            within(&rotor, |setting| part.unbalance(&part.fit().unwrap(), 20.0, setting)).unwrap();
        assert_near(Unbalance::GRAM_MILLIMETRE.count(unbalance), expected, 1e-6);
    }
}

#[test]
fn runout_is_not_misled_by_its_table() {
    let ragged = "angle,reading1,reading2,reading3\n0,1,,\n90,0,10,\n180,,9,19\n270,,,20";
    let others = "Reading #,Angle (gon),reading1,Reading 2 (um),reading_error\n1,0,1,1,7\n\
         2,100,0,0,7\n3,200,-1,-1,7\n4,300,0,0,9";
    let stray = "angle,radius,reading\n0,100,1\n90,100,0\n180,100,-1\n270,100,0\n0,50,7.5\n\
         120,50,6.75\n240,50,6.75\n10,70,99";
    for table in [ragged, others, stray] {
        assert!((runout(table).fit().unwrap().swing - 1.0).norm() < 1e-9, "{table}");
    }
    assert!(
        runout("angle,reading1,reading2\n0,1,\n90,0,\n180,,9\n270,,10")
            .fit()
            .unwrap_err()
            .contains(phrase!("tool-runout-columns-apart"))
    );
    let slipped =
        runout("angle,reading1,reading2\n0,1,0\n90,0,1\n180,-1,0\n270,0,-1").fit().unwrap();
    assert!(
        slipped.angle_error > 15.0
            && slipped.doubts().iter().any(|(code, _)| *code == "repeats-differ")
    );
    let lobed = runout("angle,reading (um)\n0,10\n90,-10\n180,11\n270,-10");
    assert_eq!(within(&Rotor::default(), |setting| lobed.study(setting)).unwrap().passes, None);
}
