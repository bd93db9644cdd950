//! Sound signals that resemble faults, each beside the real fault.

use std::f64::consts::TAU;

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;

use super::{Bench, TACH, codes, error, measure, measure_altered, measure_frames, warnings};
use crate::signal::{Format, Measurement, SignalIssue, TachSettings};
use crate::units::polar;

/// A light rotor on a pulsed drive, whose period differs by up to `ripple` from its mean.
#[derive(Debug)]
pub struct PulsedMotor {
    seed: u64,
    samples_per_turn: f64,
    ripple: f64,
    /// It slows for so many turns and is then kicked. With one, each turn's period is random.
    turns_per_kick: usize,
    is_plain: bool,
    /// Where the marks begin, in turns.
    marks: Vec<f64>,
}

impl PulsedMotor {
    const TURNS: usize = 60;

    pub fn drawn(seed: u64) -> Self {
        let mut random = SmallRng::seed_from_u64(seed);
        Self {
            seed,
            samples_per_turn: 20.0 * 20_f64.powf(random.random()),
            ripple: random.random_range(0.005..0.05),
            turns_per_kick: [1, 1, 2, 3, 5, 9][random.random_range(0..6)],
            is_plain: random.random(),
            marks: vec![0.0],
        }
    }

    /// The 1x is 0.1 at 70°.
    pub fn frames(&self) -> Vec<f32> {
        let mut random = SmallRng::seed_from_u64(!self.seed);
        let periods: Vec<f64> = (0..Self::TURNS)
            .map(|turn| match self.turns_per_kick {
                1 => random.random_range(-1.0..1.0),
                count => 2.0 * (turn % count) as f64 / (count - 1) as f64 - 1.0,
            })
            .map(|swing| self.samples_per_turn * (1.0 + self.ripple * swing))
            .collect();
        let mut frames = Vec::new();
        let mut turns: f64 = 0.3;
        while let Some(period) = periods.get(turns as usize) {
            let edge = if self.is_plain { 1e-9 } else { 2.0 / period };
            let pulse = |start: &f64| {
                let past = (turns - start + 0.5).fract() - 0.5;
                (past.min(0.12 - past) / edge + 0.5).clamp(0.0, 1.0)
            };
            let noise = 0.005 * random.sample::<f64, _>(StandardNormal);
            let vibration = 0.1 * (TAU * turns - 70_f64.to_radians()).cos() + noise;
            frames
                .extend([vibration as f32, 1.0 - self.marks.iter().map(pulse).sum::<f64>() as f32]);
            turns += period.recip();
        }
        frames
    }

    pub fn measure(&self, frames: &[f32], pulses_per_turn: usize) -> Measurement {
        let format = Format { rate: 30.0 * self.samples_per_turn, channels: 2, full_scale: None };
        let settings = TachSettings { pulses_per_turn, ..TachSettings::on_channel(TACH) };
        measure_frames(frames, format, settings, 512).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

#[test]
fn a_rippling_speed_is_no_gap_and_no_second_mark() {
    for motor in (0..300).map(PulsedMotor::drawn) {
        let measurement = motor.measure(&motor.frames(), 1);
        // That the speed moved is true.
        let is_fair = |fault: &SignalIssue| {
            matches!(fault, SignalIssue::UnsteadySpeed { .. } | SignalIssue::TachCoarse { .. })
        };
        assert!(
            super::faults(&measurement).iter().all(is_fair),
            "{:?} {motor:?}",
            super::faults(&measurement)
        );
        assert!(
            (measurement.channels[0].vector / polar(0.1, 70.0) - 1.0).norm() < 0.05,
            "{motor:?}"
        );
    }
}

#[test]
fn a_real_gap_is_found_through_a_ripple() {
    for motor in (0..200).map(PulsedMotor::drawn) {
        let mut random = SmallRng::seed_from_u64(motor.seed + 1000);
        let lost_turns = f64::from(random.random_range(0..3)) + random.random_range(0.35..0.65);
        let start = (random.random_range(15.0..45.0) * motor.samples_per_turn) as usize;
        let mut frames = motor.frames();
        frames.drain(2 * start..2 * (start + (lost_turns * motor.samples_per_turn) as usize));
        let found = codes(&motor.measure(&frames, 1));
        assert!(
            found.contains(&"gap") && !found.contains(&"tach-ambiguous"),
            "{found:?} {lost_turns} {motor:?}"
        );
    }
}

#[test]
fn a_small_gap_is_found_at_a_steady_speed() {
    for bench in (0..60).map(Bench::drawn) {
        let lost_turns = [0.04, 0.08, 0.11, 0.2, 0.9, 0.95][bench.seed as usize % 6];
        let start = 10_000 + 137 * bench.seed as usize;
        let mut frames = bench.frames();
        frames
            .drain(2 * start..2 * (start + (lost_turns * bench.rate * 60.0 / bench.rpm) as usize));
        let settings = TachSettings::on_channel(TACH);
        let measurement = measure_frames(&frames, bench.format(), settings, 512).unwrap();
        assert!(codes(&measurement).contains(&"gap"), "{lost_turns} {bench:?}");
        assert!(error(&bench, &measurement) < 0.005, "{lost_turns} {bench:?}");
    }
}

#[test]
fn two_like_marks_are_found_through_a_ripple() {
    for seed in 0..100 {
        let motor = PulsedMotor { marks: vec![0.0, 0.5], ..PulsedMotor::drawn(seed) };
        let found = codes(&motor.measure(&motor.frames(), 2));
        assert!(found.contains(&"tach-ambiguous"), "{found:?} {motor:?}");
    }
}

#[test]
fn hum_beside_another_order_is_no_beat() {
    for (seed, order) in (0..64).zip([2.0, 3.0, 4.0].into_iter().cycle()) {
        let mut random = SmallRng::seed_from_u64(seed);
        let usual = Bench::drawn(seed);
        let side = if random.random() { 1.0 } else { -1.0 };
        let hertz = (order + side * random.random_range(0.01..0.2)) * usual.rpm / 60.0;
        let wander = [0.0, 0.002][random.random_range(0..2)];
        let bench =
            Bench { neighbour: Some((hertz, 0.4)), vector: polar(0.03, 71.2), wander, ..usual };
        let measurement = measure(&bench);
        assert_eq!(warnings(&measurement), [""; 0], "{bench:?}");
        assert!(error(&bench, &measurement) < 0.02, "{bench:?}");
        assert_eq!(measurement.channels[0].evidence.as_ref().unwrap().beat, None, "{bench:?}");
    }
}

/// With a third channel that is `pulse` of the time in seconds.
fn with_third_channel(bench: &Bench, mut pulse: impl FnMut(f64) -> f64) -> Vec<f32> {
    let mut frames = Vec::new();
    for (index, frame) in bench.frames().chunks(2).enumerate() {
        frames.extend(frame);
        frames.push(bench.convert(pulse(index as f64 / bench.rate)));
    }
    frames
}

#[test]
fn a_second_tach_that_rests_at_zero_is_no_gap_but_a_zero_fill_beside_it_is() {
    for bench in (0..48).map(Bench::drawn) {
        let mut random = SmallRng::seed_from_u64(bench.seed);
        let hertz = bench.rpm / 60.0 * [1.0, 0.37, 2.9, 0.11][bench.seed as usize % 4];
        let duty = [0.05, 0.2, 0.5, 0.93][random.random_range(0..4)];
        let is_bipolar = duty < 0.3 && random.random_bool(0.3);
        let pulse = |time: f64| match (hertz * time + 0.4).fract() / duty {
            1.0.. => 0.0,
            0.5.. if is_bipolar => -0.5 + random.random_range(-0.01..0.01),
            _ => 0.5 + random.random_range(-0.01..0.01),
        };
        let mut frames = with_third_channel(&bench, pulse);
        let format = Format { channels: 3, ..bench.format() };
        let read = |frames: &[f32]| {
            measure_frames(frames, format, TachSettings::on_channel(TACH), 512).unwrap()
        };
        // A low that comes in under a third of the turns can't be told from a fill.
        if duty < 0.9 || hertz > 0.9 * bench.rpm / 60.0 {
            let measurement = read(&frames);
            assert_eq!(warnings(&measurement), [""; 0], "{duty} {hertz} {bench:?}");
            assert!(error(&bench, &measurement) < 0.005, "{bench:?}");
        }
        let start = (3.0 * bench.rate) as usize;
        frames[3 * start..3 * (start + (0.02 * bench.rate) as usize)].fill(0.0);
        assert!(codes(&read(&frames)).contains(&"gap"), "{bench:?}");
    }
}

#[test]
fn zero_fill_is_found_however_early_and_often_and_beside_any_offset() {
    for (offset, every) in [(0.0, 700), (0.0, 20_000), (0.5, 20_000), (0.5, 3000)] {
        let bench = Bench::default();
        let fill = |frame: usize, sample: f32| {
            if (300..360).contains(&(frame % every)) { 0.0 } else { sample + offset }
        };
        let measurement = measure_altered(&bench, fill);
        assert!(codes(&measurement).contains(&"gap"), "{offset} {every}");
        assert!(error(&bench, &measurement) < 0.005, "{offset} {every}");
    }
}

#[test]
fn a_wave_that_is_cut_off_at_zero_is_clipped() {
    let measurement = measure_altered(&Bench::default(), |_, sample| (sample + 0.05).max(0.0));
    assert_eq!(codes(&measurement), ["clipped"]);
}
