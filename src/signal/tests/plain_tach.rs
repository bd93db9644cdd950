//! A 0/1 tach, whose edges are seen only to the nearest sample.

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use super::{capture, codes, error, measure, warnings};
use crate::signal::synthetic::{Bench, PLAIN_EDGE};
use crate::units::polar;

/// From 8 to 400 samples a turn, and from 40 to 600 turns.
pub fn plain_bench(seed: u64) -> Bench {
    let mut random = SmallRng::seed_from_u64(seed);
    let rates = [500.0, 952.0, 1000.0, 2000.0, 5000.0, 10_000.0, 22_050.0, 44_100.0, 48_000.0];
    let rate = rates[random.random_range(0..rates.len())];
    let samples_per_turn = 8.0 * 50_f64.powf(random.random::<f64>().powi(2));
    let width = 1.0 + random.random::<f64>().powi(2) * (0.35 * samples_per_turn - 1.0);
    let turns = 40.0 * 15_f64.powf(random.random());
    Bench {
        seed,
        rate,
        rpm: 60.0 * rate / samples_per_turn,
        seconds: turns * samples_per_turn / rate,
        vector: polar(0.11, random.random_range(0.0..360.0)),
        marks: vec![(0.0, width / samples_per_turn)],
        noise: [0.0, 0.002, 0.01][random.random_range(0..3)],
        harmonics: [0.0, 1.0, 3.0][random.random_range(0..3)],
        wander: [0.0, 0.001, 0.005][random.random_range(0..3)],
        edge: PLAIN_EDGE,
        coupling: None,
        ..Bench::default().with_drawn_input(&mut random)
    }
}

/// What rounding the true edges to the middle between two samples does to the phase, at worst
/// over where the samples lie, in radians. No reading can know it.
pub fn rounding_error(bench: &Bench) -> f64 {
    let edges = bench.edge_frames();
    let mean_rounding = |shift: f64| {
        edges.iter().map(|edge| (edge + shift).fract() - 0.5).sum::<f64>() / edges.len() as f64
    };
    let worst = (0..50).map(|step| mean_rounding(f64::from(step) / 50.0).abs()).fold(0.0, f64::max);
    worst * std::f64::consts::TAU * bench.rpm / 60.0 / bench.rate
}

#[test]
fn it_reads_within_5_percent_with_no_invented_beat() {
    let mut errors = Vec::new();
    for bench in (0..600).map(plain_bench) {
        let measurement = measure(&bench);
        let reading = &measurement.channels[0];
        let error = error(&bench, &measurement);
        let is_held = (reading.vector - bench.vector).norm() < reading.radius95;
        let fits_the_clock = rounding_error(&bench) > 0.04;
        assert!(error < 0.05 || (fits_the_clock && is_held), "{error} {reading:?} {bench:?}");
        assert_eq!(warnings(&measurement), [""; 0], "{measurement:?} {bench:?}");
        errors.push((error, is_held));
    }
    let within = errors.iter().filter(|(error, _)| *error < 0.05).count();
    let held = errors.iter().filter(|(_, is_held)| *is_held).count();
    println!("of 600, {within} within 5 % and {held} within their circle");
    assert!(held >= 570, "{held} of 600");
}

#[test]
fn a_speed_that_fits_the_sample_clock_widens_the_error_to_hold_the_truth() {
    for whole in [8.0, 8.5, 9.0 + 1.0 / 3.0, 10.0, 12.25, 20.0, 40.0] {
        for excess in [0.0, 2e-4, -1e-3, 3e-3, -6e-3] {
            for start in [0.0, 0.013, 0.031, 0.057, 0.089] {
                let bench = Bench {
                    rate: 1000.0,
                    rpm: 60_000.0 / (whole + excess),
                    seconds: 0.2 * whole,
                    marks: vec![(start + 1e-4, 0.2)],
                    edge: PLAIN_EDGE,
                    ..Bench::default()
                };
                let measurement = measure(&bench);
                let reading = &measurement.channels[0];
                let truth = bench.vector * polar(1.0, -360.0 * (start + 1e-4));
                assert!(
                    (reading.vector - truth).norm() < reading.radius95,
                    "{reading:?} {bench:?}"
                );
                assert_eq!(codes(&measurement), ["tach-coarse"], "{bench:?}");
            }
        }
    }
}

/// Noise and harmonics can give the sawtooth in phase a part along the 1x, as a true tone has.
#[test]
fn edges_that_creep_through_the_samples_are_no_beat() {
    for bench in [4321, 4521].map(plain_bench) {
        assert_eq!(codes(&measure(&bench)), ["tach-coarse"], "{bench:?}");
    }
}

#[test]
fn edges_that_fall_all_over_the_sample_keep_the_error_small() {
    let marks = vec![(0.0, 0.15)];
    let bench = Bench { rate: 500.0, rpm: 2893.7, marks, edge: PLAIN_EDGE, ..Bench::default() };
    assert!(measure(&bench).channels[0].radius95 < 0.03 * bench.vector.norm());
    let (seconds, live) = capture(&bench).unwrap();
    assert!(seconds < 7.0 && error(&bench, &live) < 0.02, "{seconds} s: {live:?}");
}

#[test]
fn a_real_beat_is_still_found() {
    for seed in 0..200 {
        let mut random = SmallRng::seed_from_u64(!seed);
        let alone = plain_bench(seed);
        let side = if random.random() { 1.0 } else { -1.0 };
        let hertz = alone.rpm / 60.0 + side * random.random_range(4.5..8.0) / alone.seconds;
        let amplitude = random.random_range(0.02..0.2);
        let bench = Bench { neighbour: Some((hertz, amplitude)), ..alone };
        let measurement = measure(&bench);
        assert!(codes(&measurement).contains(&"beat"), "{measurement:?} {bench:?}");
        let limit = 0.05 + rounding_error(&bench);
        assert!(error(&bench, &measurement) < limit, "{measurement:?} {bench:?}");
    }
}

/// Else two runs of one job could be timed half a turn apart.
#[test]
fn an_even_square_wave_is_always_timed_on_its_rising_edge() {
    for step in 0..60 {
        let rpm = 60_000.0 / (8.0 + 0.1 * f64::from(step));
        let marks = vec![(0.001, 0.5)];
        let bench =
            Bench { rate: 1000.0, rpm, seconds: 2.0, marks, edge: PLAIN_EDGE, ..Bench::default() };
        assert_eq!(measure(&bench).edge, crate::signal::Edge::Rising, "{bench:?}");
    }
}
