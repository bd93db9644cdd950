//! Digital silence is no signal in any format, and a quiet signal is one at any level.

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use super::{TACH, error, measure, measure_altered, warnings};
use crate::signal::synthetic::{Bench, WORD_LENGTHS};
use crate::signal::{LineFinder, SignalIssue, is_silence};
use crate::units::Speed;

/// What a silent input gives: an offset, and dither of up to so many steps of so many bits.
/// A float file may hold any of them, since that is how a sound card's signal is kept.
const SILENCES: [(f32, f32, i32); 7] = [
    (0.0, 0.0, 16),
    (0.25, 0.0, 16),
    (-512.0, 0.0, 16),
    (0.0, 0.6, 16),
    (0.0, 1.0, 16),
    (0.125, 2.0, 16),
    (0.0, 2.0, 24),
];

fn silence((offset, steps, bits): (f32, f32, i32), seed: u64) -> impl FnMut() -> f32 {
    let mut random = SmallRng::seed_from_u64(seed);
    move || {
        let triangular = random.random::<f32>() - random.random::<f32>();
        offset + (steps * triangular).round() / 2_f32.powi(bits - 1)
    }
}

/// With no tach, and with the line sought in the other channel.
fn faults_with_no_tach(bench: &Bench, frames: &[f32]) -> Vec<SignalIssue> {
    let mut finder = LineFinder::new(bench.format(), Speed::RPM.of(bench.rpm), vec![TACH]);
    finder.push(frames);
    finder.measurement().unwrap().channels.remove(0).faults
}

#[test]
fn silence_is_dead_in_every_format() {
    for (seed, kind) in (0..).zip(SILENCES) {
        for bits in WORD_LENGTHS {
            let bench = Bench { bits, seconds: 4.0, ..Bench::drawn(seed) };
            let mut next = silence(kind, seed);
            let timed = measure_altered(&bench, |_, _| next());
            assert_eq!(timed.channels[0].faults, [SignalIssue::Dead], "{kind:?} {bench:?}");

            let mut frames = bench.frames();
            frames.iter_mut().step_by(2).for_each(|sample| *sample = next());
            assert!(
                faults_with_no_tach(&bench, &frames).contains(&SignalIssue::Dead),
                "{kind:?} {bench:?}"
            );
            assert!(is_silence(&std::iter::repeat_with(next).take(2000).collect::<Vec<_>>()));
        }
    }
}

#[test]
fn a_tach_that_leaks_into_a_silent_input_does_not_revive_it() {
    let bench = Bench { bits: Some(16), ..Bench::default() };
    let frames = bench.frames();
    let mut dither = silence((0.0, 1.0, 16), 1);
    let leak = |frame: usize| (frames[2 * frame + TACH] * 2.0).round() / 32768.0;
    let measurement = measure_altered(&bench, |frame, _| dither() + leak(frame));
    assert_eq!(measurement.channels[0].faults, [SignalIssue::Dead]);
}

#[test]
fn a_quiet_signal_is_a_signal_at_any_level() {
    for bits in WORD_LENGTHS {
        // The 1x is so many of the converter's steps, beside half a step of noise.
        for (seed, steps) in (0..).zip([1.5, 3.0, 10.0, 100.0, 3000.0]) {
            let usual = Bench::drawn(seed);
            let step = 0.5_f64.powi(bits.unwrap_or(40) - 1);
            let gain = steps * step / usual.vector.norm();
            let bench = Bench { bits, gain, noise: 0.5 * step / gain, ..usual };
            let mut measurement = measure(&bench);
            measurement.channels[0].vector /= gain;
            assert_eq!(warnings(&measurement), [""; 0], "{bench:?}");
            assert!(error(&bench, &measurement) < 0.02, "{bench:?}");

            let frames = bench.frames();
            assert_eq!(faults_with_no_tach(&bench, &frames), [], "{bench:?}");
            assert!(!is_silence(&frames.into_iter().step_by(2).take(2000).collect::<Vec<_>>()));
        }
    }
}
