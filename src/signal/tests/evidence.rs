//! Each figure of the evidence, against what was put into the signal.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

use super::{Bench, TACH, capture, measure, measure_altered, measure_frames};
use crate::signal::{Average, Evidence, LineFinder, Measurement, TachSettings, Tracker};
use crate::units::{Speed, polar};

/// The mean square of the bench's 2x and 3x.
const HARMONICS_POWER: f64 = 0.05 * 0.05 / 2.0 + 0.03 * 0.03 / 2.0;

fn evidence_in(measurement: &Measurement) -> Evidence {
    measurement.channels[0].evidence.clone().unwrap()
}

fn evidence(bench: &Bench) -> Evidence {
    evidence_in(&measure(bench))
}

/// With `added`, a function of time, on the vibration.
fn evidence_with(bench: &Bench, added: impl Fn(f64) -> f64) -> Evidence {
    let alter = |frame: usize, sample: f32| sample + added(frame as f64 / bench.rate) as f32;
    evidence_in(&measure_altered(bench, alter))
}

/// White noise spreads its variance evenly up to half the rate.
fn white_density(bench: &Bench) -> f64 {
    bench.noise / (bench.rate / 2.0).sqrt()
}

fn decibels(found: f64, expected: f64) -> f64 {
    20.0 * (found / expected).log10()
}

#[test]
fn broadband_is_all_but_the_mean_and_the_1x() {
    for (rate, rpm) in [(1000.0, 1487.3), (8000.0, 1487.3), (48000.0, 611.0)] {
        let neighbour = Some((1.04 * rpm / 60.0, 0.06));
        let marks = vec![(0.0, 0.15)];
        let bench = Bench {
            rate,
            rpm,
            marks,
            neighbour,
            noise: 0.04,
            half_order: 0.03,
            ..Bench::default()
        };
        let power = HARMONICS_POWER + 0.04 * 0.04 + 0.06 * 0.06 / 2.0 + 0.03 * 0.03 / 2.0;
        let found = evidence(&bench).broadband;
        assert!((found / f64::sqrt(power) - 1.0).abs() < 0.03, "{rate}: {found}");
    }
}

#[test]
fn the_1x_leaks_into_neither_broadband_nor_floor() {
    for (rate, rpm, seconds) in
        [(8000.0, 1487.3, 8.0), (48000.0, 300.0, 8.0), (48000.0, 9000.0, 3.0), (8000.0, 600.0, 1.3)]
    {
        for (wander, coast) in [(0.0, 0.0), (0.03, 0.0), (0.0, 0.01 * seconds)] {
            let pure = Bench { harmonics: 0.0, noise: 1e-4, ..Bench::default() };
            let bench =
                Bench { rate, rpm, seconds, wander, coast, vector: polar(0.8, 40.0), ..pure };
            let found = evidence(&bench);
            assert!(found.broadband < 0.003 * 0.8 / 2_f64.sqrt(), "{found:?} {bench:?}");
            assert!(
                decibels(found.noise_floor, white_density(&bench)).abs() < 2.0,
                "{found:?} {bench:?}"
            );
        }
    }
}

#[test]
fn the_floor_is_the_noise_density_at_any_rate_and_length_and_beside_hum() {
    let hum =
        |time: f64| (1..10).map(|order| 0.02 * (TAU * 50.0 * f64::from(order) * time).sin()).sum();
    for (rate, rpm, seconds) in [
        (1000.0, 1391.0, 3.0),
        (8000.0, 1391.0, 3.0),
        (48000.0, 900.0, 3.0),
        (4000.0, 2811.0, 40.0),
    ] {
        let mut squares = 0.0;
        for seed in 0..10 {
            let marks = vec![(0.0, 0.15)];
            let bench =
                Bench { seed, rate, rpm, seconds, marks, wander: 0.005, ..Bench::default() };
            squares +=
                decibels(evidence_with(&bench, hum).noise_floor, white_density(&bench)).powi(2);
        }
        let error = (squares / 10.0).sqrt();
        println!("{error:.2} dB RMS at {rate} Hz and {rpm} rpm in {seconds} s");
        assert!(error < 0.7, "{error} dB at {rate} Hz and {rpm} rpm in {seconds} s");
    }
}

#[test]
fn harmonics_read_true_and_their_circles_hold_the_truth() {
    // The bench's cos(2θ + 1) peaks one radian before the edge.
    let truths =
        [Complex64::from_polar(0.05, -1.0), Complex64::from_polar(0.03, -PI / 5.0), 0.0.into()];
    let mut held = 0;
    for seed in 0..60 {
        let rate = [4000.0, 8000.0, 22050.0][seed as usize % 3];
        let bench =
            Bench { seed, rate, seconds: 3.0, noise: 0.03, wander: 0.02, ..Bench::default() };
        let found = evidence(&bench).harmonics;
        assert_eq!(found.len(), 3);
        for (harmonic, truth) in found.iter().zip(truths) {
            assert!(
                (harmonic.vector - truth).norm() < 0.002 && harmonic.radius95 < 0.002,
                "{found:?}"
            );
            held += usize::from((harmonic.vector - truth).norm() < harmonic.radius95);
        }
    }
    assert!((162..=179).contains(&held), "{held} of 180");
}

#[test]
fn harmonics_end_below_the_nyquist_frequency() {
    let bench = Bench { rate: 180.0, edge: 1.0, marks: vec![(0.0, 0.3)], ..Bench::default() };
    assert_eq!(evidence(&bench).harmonics.len(), 2);
}

#[test]
fn a_tone_beside_the_1x_is_unlocked_and_is_kept_as_the_beat() {
    for (amplitude, ratio) in [(0.05, 1.02), (0.3, 0.97), (0.002, 1.03)] {
        let hertz = ratio * 1487.3 / 60.0;
        let found = evidence(&Bench {
            neighbour: Some((hertz, amplitude)),
            noise: 0.002,
            ..Bench::default()
        });
        assert!((found.unlocked / amplitude - 1.0).abs() < 0.1, "{found:?}");
        let beat = found.beat.unwrap();
        assert!(
            (beat.hertz - hertz).abs() < 0.01 && (beat.amplitude / amplitude - 1.0).abs() < 0.05
        );
    }
    let alone = evidence(&Bench::default());
    assert!(alone.unlocked < 0.0005 && alone.beat.is_none(), "{alone:?}");
}

#[test]
fn a_long_recording_gives_its_evidence_from_a_few_of_its_turns() {
    let marks = vec![(0.0, 0.15)];
    let neighbour = Some((103.0, 0.04));
    let bench =
        Bench { rate: 4000.0, rpm: 6011.0, seconds: 120.0, marks, neighbour, ..Bench::default() };
    let mut tracker = Tracker::sparing(bench.format(), TachSettings::on_channel(TACH));
    let mut average = Average::new(bench.format(), TACH);
    let turns = tracker.push(&bench.frames());
    assert!(turns.iter().filter(|turn| turn.waveform.is_some()).count() * 20 < turns.len());
    for turn in turns {
        average.push(turn);
    }
    let found = evidence_in(&average.measurement(bench.seconds).unwrap());
    assert!((found.unlocked / 0.04 - 1.0).abs() < 0.1, "{found:?}");
    assert!(decibels(found.noise_floor, white_density(&bench)).abs() < 0.5, "{found:?}");
}

#[test]
fn the_tachs_shape_is_kept() {
    for (inverted, coupling, width) in
        [(false, None, 0.06), (true, None, 0.2), (false, Some(10.0), 0.1)]
    {
        let bench = Bench { inverted, coupling, marks: vec![(0.0, width)], ..Bench::default() };
        let tach = evidence(&bench).tach;
        assert!(!tach.is_smooth && (tach.duty / width - 1.0).abs() < 0.05, "{tach:?}");
        assert!((tach.height / 0.6 - 1.0).abs() < 0.05, "{tach:?}");
    }
    let bench = Bench::default();
    let mut frames = bench.frames();
    for (frame, sample) in frames.iter_mut().skip(TACH).step_by(2).enumerate() {
        *sample = (0.1 * (TAU * 50.0 * frame as f64 / bench.rate).sin()) as f32;
    }
    let on_hum = measure_frames(&frames, bench.format(), TachSettings::on_channel(TACH), 512);
    let tach = evidence_in(&on_hum.unwrap()).tach;
    assert!(tach.is_smooth && (tach.duty - 0.5).abs() < 0.02 && (tach.height - 0.2).abs() < 0.01);
}

#[test]
fn a_live_reading_has_evidence_and_one_with_no_tach_has_none() {
    let bench = Bench::default();
    let live = evidence_in(&capture(&bench).unwrap().1);
    assert!(decibels(live.noise_floor, white_density(&bench)).abs() < 1.0, "{live:?}");
    assert!((live.broadband / (HARMONICS_POWER + 0.005 * 0.005).sqrt() - 1.0).abs() < 0.02);

    let mut finder = LineFinder::new(bench.format(), Speed::RPM.of(bench.rpm), vec![0]);
    finder.push(&bench.frames());
    assert_eq!(finder.measurement().unwrap().channels[0].evidence, None);
}
