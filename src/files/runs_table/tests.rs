//! One job, in many layouts. A trial of 2 g at 90° moves the reading from 3.4∠116° to 1.8∠42°.

use num_complex::Complex64;

use super::*;
use crate::balance::RunKind;
use crate::rotor::{Action, RotorField};
use crate::units::{Direction, Length, polar};

#[track_caller]
fn assert_near(found: &[Complex64], expected: &[(f64, f64)], text: &str) {
    let is_near = |(found, &(size, angle)): (&Complex64, &(f64, f64))| {
        (found - polar(size, angle)).norm() < 2e-3
    };
    let is_same = found.len() == expected.len() && found.iter().zip(expected).all(is_near);
    assert!(is_same, "{found:?} from\n{text}");
}

#[track_caller]
fn read(text: &str) -> RunsTable {
    assert!(has_signature(text), "{text}");
    parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[test]
fn one_plane_is_read_in_every_layout() {
    for text in [
        "Run,Trial weight,Vibration\nInitial,,3.4@116\nTrial 1,2@90,1.8@42",
        "Lauf;Testgewicht;Schwingung\nUrlauf;-;3,4 mm/s ∠ 116°\nTestlauf;2,0 g ∠ 90°;1,8 mm/s ∠ 42°",
        "Step\tWeight (g @ deg)\tReading\nas found\tnone\t3.4 / 116\ntrial\t2 / 90\t1.8 / 42",
        "Plane 1,Bearing A\n,3.4 at 116\n2 g at 3 o'clock,1.8 at 42",
        "Amp,Angle,Mass,Angle\n3.4,116,,\n1.8,42,2,90",
        "Mass,Amp,Angle,Phase\n0,3.4,0,116\n2,1.8,90,42",
        "TW (g),Pos (clock),Vib mm/s,Ph\n,,3.4,116\n2,3,1.8,42",
        "mass,angle,amplitude,phase\n,,3.4,116\n2,03:00:00,1.8,42",
        "Weight,Blade (1-16),1X Amp,1X Phase,Overall,Bearing temp\n,,3.4,116,4,61\n2,5,1.8,42,2,63",
        "Blades: 8\nWeight,Position,Amp,Phase\n,,3.4,116\n2,blade 3,1.8,42",
        "Weight,Hole,Amp,Phase\n,,3.4,116\n2,4 of 12,1.8,42",
        "Fan 7\n,Initial,Trial\nMass (g),,2\nAngle,,90\nAmplitude,3.4,1.8\nPhase,116,42\nSigned",
        "Run,Weight,,Vibration,\n,g,deg,mm/s,deg\n0,,,3.4,116\n1,2,90,1.8,42",
        "Run,Weight,,Vibration,\n0,,,3.4,116\n1,2,90,1.8,42",
        ",Trial weight,,Vibration,\nRun,Mass,Angle,Amount,Angle\n0,,,3.4,116\n1,2,90,1.8,42",
        "mass,angle,amp,phase\ng,rad,mils,rad\n,,3.4,2.02458\n2,1.5708,1.8,0.73304",
        "mass (g),angle,amp (mm/s),phase\n,,3.4,116\n0.07055 oz,100 gon,0.070866 in/s,42",
        "mass,angle,amp,phase\n,,3.4,116\n-2,270,1.8,42",
        "Action,mass,angle,amp,phase\n,,,3.4,116\nremove,2,270,1.8,42",
        "| Run | Mass | Angle | Amp | Phase |\n|---|---|---|---|---|\n| 0 | | | 3.4 | 116 |\n| 1 | 2 | 90 | 1.8 | 42 |",
        "Location,Type,Weight type,Rotor mass,plane1_mass,plane1_angle,sensor1_amplitude,sensor1_phase\nHall C,Fan,,40,,,3.4,116\nHall C,Fan,steel,40,2,90,1.8,42",
        "Correction weight,Correction angle,Amp,Phase\n,,3.4,116\n2,90,1.8,42",
        "TrialWeight,TrialAngle,VibAmp,VibPhase,Speed (Hz)\n,,3.4,116,25\n2,90,1.8,42,25",
    ] {
        let table = read(text);
        let kinds: Vec<_> = table.runs.iter().map(|run| run.kind).collect();
        assert_eq!(kinds, [RunKind::Initial, RunKind::Trial], "{text}");
        assert_near(&table.runs[0].weights, &[(0.0, 0.0)], text);
        assert_near(&table.runs[0].readings, &[(3.4, 116.0)], text);
        assert_near(&table.runs[1].weights, &[(2.0, 90.0)], text);
        assert_near(&table.runs[1].readings, &[(1.8, 42.0)], text);
    }
}

#[test]
fn two_planes_and_sensors_keep_their_order() {
    let rows = ",,,,7,238,13,296\n2,10,,,5,114,9,347\n,,3,20,4,79,12,292";
    let mut texts = [
        "Left mass,Left angle,Right mass,Right angle,Left amp,Left phase,Right amp,Right phase",
        "DE wt,DE pos,NDE wt,NDE pos,DE H (mm/s),DE H (deg),NDE H (mm/s),NDE H (deg)",
        "P1 g,P1 deg,P2 g,P2 deg,S1 amp,S1 ph,S2 amp,S2 ph",
        "Mass,Angle,Mass,Angle,Amp,Phase,Amp,Phase",
        "Plane 1,,Plane 2,,Bearing A,,Bearing B,\nMass,Angle,Mass,Angle,Amp,Angle,Amp,Angle",
        "Mass (Plane A),Angle (Plane A),Mass (Plane B),Angle (Plane B),Amp 1,Angle 1,Amp 2,Angle 2",
        "Plane 1 mass,Plane 1 angle,Plane 2 mass,Plane 2 angle,Plane 1 amp,Plane 1 phase,Plane 2 amp,Plane 2 phase",
    ]
    .map(|header| format!("{header}\n{rows}"))
    .to_vec();
    texts.extend(
        [
            "Right,Left,Weight right,Weight left\n13@296,7@238,,\n9@347,5@114,,2@10\n12@292,4@79,3@20,",
            "Run,Plane,Mass,Angle,DE,NDE\n0,,,,7@238,13@296\n1,1,2,10,5@114,9@347\n2,2,3,20,4@79,12@292",
            "Run,Plane,Mass,Angle,Bearing,Amp,Phase\n0,,,,A,7,238\n0,,,,B,13,296\n\
             1,1,2,10,A,5,114\n1,1,2,10,B,9,347\n2,2,3,20,B,12,292\n,,,,A,4,79",
        ]
        .map(str::to_owned),
    );
    for text in &texts {
        let runs = read(text).runs;
        assert_eq!(runs.len(), 3, "{text}");
        assert_near(&runs[1].weights, &[(2.0, 10.0), (0.0, 0.0)], text);
        assert_near(&runs[2].weights, &[(0.0, 0.0), (3.0, 20.0)], text);
        assert_near(&runs[0].readings, &[(7.0, 238.0), (13.0, 296.0)], text);
        assert_near(&runs[2].readings, &[(4.0, 79.0), (12.0, 292.0)], text);
    }
}

#[test]
fn what_is_not_understood_is_refused_by_name() {
    for (header, trial, cause) in [
        ("mass,hole,amp,phase", "2,3,1.8,42", phrase!("runs-table-places-unknown")),
        ("mass,hole (0-11),amp,phase", "2,3,1.8,42", phrase!("runs-table-places-unknown")),
        (
            "mass,hole (1-12),amp,phase",
            "2,0,1.8,42",
            phrase!("runs-table-place-out-of-range", count = 12),
        ),
        (
            "mass,angle (turns),amp,phase",
            "2,0.25,1.8,42",
            phrase!("runs-table-unknown-angle-unit", unit = "\"turns\""),
        ),
        (
            "mass,angle (clock),amp,phase",
            "2,7.30,1.8,42",
            phrase!("runs-table-not-a-clock-position"),
        ),
        ("mass,angle (clock),amp,phase", "2,90,1.8,42", phrase!("runs-table-not-a-clock-position")),
        ("mass,angle,amp,phase", "2,1.571,1.8,42", phrase!("runs-table-seems-radians")),
        ("mass,angle,amp,phase,Correction mass", "2,90,1.8,42,2.01", "(Correction mass)"),
        ("mass,angle,Amp before,Phase before,Amp after", "2,90,1.8,42,1", "(Amp before)"),
        ("mass,angle,amp,phase", "2 washers,90,1.8,42", phrase!("runs-table-not-a-figure")),
        ("mass,angle,amp,phase", "2 mm/s,90,1.8,42", phrase!("runs-table-unit-misfits")),
        ("mass,angle,amp (mm/s),phase", "2,90,1.8 mil,42", phrase!("runs-table-unit-misfits")),
        ("plane1_mass,plane1_angle,amp,phase", "2@10,90,1.8,42", phrase!("runs-table-angle-twice")),
        ("mass,angle,amp,phase,Trial left on?", "2,90,1.8,42,yes", "(Trial left on?)"),
        (
            "mass,angle,amp,phase,speed (rad/s)",
            "2,90,1.8,42,155",
            phrase!("runs-table-unknown-speed-unit"),
        ),
        ("mass,angle,sensor1 amp,sensor1 phase,Spare amp", "2,90,1.8,42,5", "(Spare amp)"),
    ] {
        let text = format!("{header}\n,,3.4,116\n{trial}");
        let message = parse(&text).map(|_| ()).expect_err(&text).to_string();
        assert!(message.contains(cause), "{message}\n{text}");
    }
}

#[test]
fn phases_that_look_like_radians_need_their_unit() {
    let with = |unit| parse(&format!("mass,angle,amp,phase{unit}\n,,3.4,2.025\n2,0,1.8,0.733"));
    assert!(with("").unwrap_err().to_string().contains(phrase!("runs-table-seems-radians")));
    assert_near(&with(" (deg)").unwrap().runs[0].readings, &[(3.4, 2.025)], "");
}

#[test]
fn recordings_and_other_tables_are_no_runs_tables() {
    for text in [
        "time,Left,Right\n0,0.1,0.2\n0.001,0.3,0.1",
        "t,x (g),y (g),angle (deg)\n0,0,1,0\n1,1,0,5",
        "rpm,amplitude,phase\n600,1,10\n700,2,20",
        "angle,reading\n0,1\n30,2",
        "Date,Start,End,Channel 1\n2024/05/03,05/03,05/04,0.5",
        "Mass,5 kg\nPosition,top\ntime,vibration\n0,1\n1,2",
    ] {
        assert!(!has_signature(text), "{text}");
    }
}

#[test]
fn a_weight_at_another_radius_keeps_its_mass_and_its_effect() {
    let text = "mass (g),radius (mm),angle,amp,phase\n,,,7,160\n100,200,0,5,70\n-40,400,30,1,9";
    let table = read(text);
    assert_near(&table.runs[2].weights, &[(80.0, 210.0)], text);
    let profile = table.into_profile(String::new()).unwrap();
    let millimetres = |length| Length::MILLIMETRE.count(length).round();
    assert_eq!(profile.rotor.entered_length(RotorField::Radius(0)).map(millimetres), Some(200.0));
    let weight = profile.runs[2].fitted[0];
    assert_eq!((weight.action, weight.radius.map(millimetres)), (Action::Remove, Some(400.0)));
    assert_near(
        &[polar(weight.mass.kilograms * 1e3, weight.position.degrees())],
        &[(40.0, 30.0)],
        text,
    );
}

#[test]
fn clock_positions_and_blades_follow_the_open_job() {
    let mut job = Profile::quick();
    job.convention.counting = Direction::Anticlockwise;
    job.rotor.learn(RotorField::Counting);
    job.rotor.planes[0].fitting.set_blades(Some(5));
    for (angle, degrees) in [("3:00", 270.0), ("blade 3", 144.0), ("100", 100.0)] {
        let sheet = Sheet::parse(&format!("mass,angle,amp,phase\n,,3,1\n2,{angle},1,4")).unwrap();
        let table = sheet.runs(Context { job: Some(&job), ..Context::default() }).unwrap();
        let weight = table.pasted_into(&job).unwrap().runs[1].fitted[0];
        assert!((weight.position.degrees() - degrees).abs() < 1e-6, "{angle}");
    }
}

#[test]
fn a_label_tells_a_further_trial_from_a_check() {
    let table =
        read("Run,Weight,Vib\nOriginal,,3@0\nTrial 1,2@0,2@0\nTrial 2,2@90,4@9\nFinal,6@0,1@0");
    let kinds: Vec<_> = table.runs.iter().map(|run| run.kind).collect();
    assert_eq!(kinds, [RunKind::Initial, RunKind::Trial, RunKind::Trial, RunKind::Check]);
}

#[test]
fn the_largest_table_is_read_in_a_moment() {
    let weights = (1..=40).map(|plane| format!("plane{plane}_mass,plane{plane}_angle"));
    let readings = (1..=200).map(|point| format!("sensor{point}_amplitude,sensor{point}_phase"));
    let mut rows = vec![weights.chain(readings).collect::<Vec<_>>().join(",")];
    for run in 0..=40 {
        let weights = (1..=40).map(|plane| format!("{},0", u8::from(plane == run)));
        let readings = (1..=200).map(|point| format!("{point}.{run},{}.5", point * run % 360));
        rows.push(weights.chain(readings).collect::<Vec<_>>().join(","));
    }
    let start = std::time::Instant::now();
    super::parse(&rows.join("\n")).unwrap();
    // A reader that goes through all cells for each column takes several times this limit.
    assert!(start.elapsed().as_secs() < 5, "{:?}", start.elapsed());
}
