mod evidence;
mod false_alarms;
mod plain_tach;
mod silence;

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use super::synthetic::{Bench, PLAIN_EDGE};
use super::*;
use crate::units::polar;

const TACH: usize = 1;

fn measure_frames(
    frames: &[f32],
    format: Format,
    settings: TachSettings,
    block: usize,
) -> Result<Measurement, NoTach> {
    let mut tracker = Tracker::new(format, settings);
    let mut average = Average::new(format, TACH);
    for block in frames.chunks(block * format.channels) {
        tracker.push(block).into_iter().for_each(|turn| average.push(turn));
    }
    tracker.finish().into_iter().for_each(|turn| average.push(turn));
    average.measurement(tracker.seconds())
}

fn measure_with(bench: &Bench, settings: TachSettings) -> Measurement {
    measure_frames(&bench.frames(), bench.format(), settings, 4096)
        .unwrap_or_else(|_| panic!("no tach: {bench:?}"))
}

/// The reading of the bench's frames, once `alter` has changed each vibration sample.
fn measure_altered(bench: &Bench, mut alter: impl FnMut(usize, f32) -> f32) -> Measurement {
    let mut frames = bench.frames();
    for (frame, sample) in frames.iter_mut().step_by(2).enumerate() {
        *sample = alter(frame, *sample);
    }
    measure_frames(&frames, bench.format(), TachSettings::on_channel(TACH), 512).unwrap()
}

fn measure(bench: &Bench) -> Measurement {
    measure_with(bench, TachSettings::on_channel(TACH))
}

fn error(bench: &Bench, measurement: &Measurement) -> f64 {
    (measurement.channels[0].vector / bench.vector - 1.0).norm()
}

fn faults(measurement: &Measurement) -> Vec<SignalIssue> {
    [&measurement.faults[..], &measurement.channels[0].faults].concat()
}

fn codes(measurement: &Measurement) -> Vec<&'static str> {
    faults(measurement).into_iter().map(SignalIssue::code).collect()
}

/// Those but the note on a plain tach's coarse edge, which any drawn bench may get.
fn warnings(measurement: &Measurement) -> Vec<&'static str> {
    codes(measurement).into_iter().filter(|&code| code != "tach-coarse").collect()
}

/// A bench between 120 and 60,000 rpm on which each fault is present with probability `chance`.
fn troubled_bench(seed: u64, chance: f64) -> Bench {
    let mut random = SmallRng::seed_from_u64(seed);
    let rpm = 120.0 * 500_f64.powf(random.random());
    let (rate, seconds) = match rpm {
        ..600.0 => (4000.0, 16.0),
        ..6000.0 => (16000.0, 8.0),
        _ => (48000.0, 3.0),
    };
    let mut bench = Bench {
        seed,
        rpm,
        rate,
        seconds,
        vector: polar(0.11, random.random_range(0.0..360.0)),
        ..Bench::default()
    };
    let beat = random.random_range(4.5..9.0) / seconds;
    let glint = random.random_range(0.2..0.8);
    let corner = random.random_range(2.0..20.0);
    let mut has = || random.random_bool(chance);
    bench.wander = if has() { 0.03 } else { 0.0 };
    bench.coast = if has() { 0.26 } else { 0.0 };
    bench.noise = if has() { 0.06 } else { 0.005 };
    bench.neighbour = has().then_some((rpm / 60.0 + beat, 0.058));
    bench.glints = (if has() { 0.25 } else { 0.0 }, glint, 0.02);
    bench.misses = if has() { 0.06 } else { 0.0 };
    bench.inverted = has();
    bench.coupling = has().then_some(corner);
    bench.dropouts = if has() { 3 } else { 0 };
    bench.marks[0].1 = 0.06_f64.max(5.0 * rpm / 60.0 / rate);
    bench
}

/// The same, through a tach, a sample rate and a sample format that `seed` draws.
fn drawn_troubled_bench(seed: u64, chance: f64) -> Bench {
    let mut random = SmallRng::seed_from_u64(!seed);
    let bench = troubled_bench(seed, chance);
    Bench { rate: bench.rate * random.random_range(0.9..1.4), ..bench }
        .with_drawn_input(&mut random)
}

#[test]
fn a_clean_signal_reads_true_with_no_warning() {
    let bench = Bench::default();
    let measurement = measure(&bench);
    assert!(error(&bench, &measurement) < 0.001);
    assert!((measurement.speed.rpm() - bench.rpm).abs() < 0.01);
    assert_eq!(faults(&measurement), []);
    for bench in (0..40).map(Bench::drawn) {
        let measurement = measure(&bench);
        assert!(error(&bench, &measurement) < 0.005, "{bench:?}");
        assert_eq!(warnings(&measurement), [""; 0], "{bench:?}");
    }
}

#[test]
fn faults_alone_and_together_leave_one_percent_or_a_wider_stated_error() {
    let mut failures = Vec::new();
    let mut within = 0;
    for (seed, chance) in (0..240).map(|seed| (seed, [0.12, 0.4, 0.8][seed as usize % 3])) {
        let bench = troubled_bench(seed, chance);
        let result =
            measure_frames(&bench.frames(), bench.format(), TachSettings::on_channel(TACH), 4096);
        match result {
            Ok(measurement) if error(&bench, &measurement) < 0.01 => within += 1,
            // A few dozen turns, cut up by lost samples, can't always give 1 %, and must then say so.
            Ok(m)
                if m.turns < 80
                    && codes(&m).contains(&"gap")
                    && error(&bench, &m) < 1.5 * m.channels[0].radius95 / 0.11 => {}
            Ok(m) => failures.push(format!(
                "{:.4} r{:.4} n{} {:?} {bench:?}",
                error(&bench, &m),
                m.channels[0].radius95 / 0.11,
                m.turns,
                faults(&m)
            )),
            Err(_) => failures.push(format!("no tach: {bench:?}")),
        }
    }
    println!("{within} of 240 within 1 %");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn faults_through_any_input_leave_one_percent_or_a_warning_and_a_wider_error() {
    let mut within = 0;
    for seed in 0..120 {
        let bench = drawn_troubled_bench(seed, [0.12, 0.4, 0.8][seed as usize % 3]);
        let measurement = measure(&bench);
        let error = error(&bench, &measurement);
        let stated = measurement.channels[0].radius95 / bench.vector.norm();
        let is_owned_up = error < stated && !faults(&measurement).is_empty();
        assert!(error < 0.01 || is_owned_up, "{error} {measurement:?} {bench:?}");
        within += usize::from(error < 0.01);
    }
    assert!(within >= 116, "{within} of 120");
}

#[test]
fn the_block_size_changes_nothing() {
    for bench in (0..4)
        .map(|seed| drawn_troubled_bench(seed, 0.7))
        .chain((0..4).map(plain_tach::plain_bench))
    {
        let frames = bench.frames();
        let with_block =
            |block| measure_frames(&frames, bench.format(), TachSettings::on_channel(TACH), block);
        let whole = with_block(frames.len());
        assert!(whole.is_ok());
        for block in [1, 37, 1000] {
            assert_eq!(with_block(block), whole, "blocks of {block}: {bench:?}");
        }
    }
}

#[test]
fn batches_give_the_same_turns_as_a_stream() {
    let benches = (0..6).map(|seed| drawn_troubled_bench(seed, 0.7));
    for bench in benches.chain((0..4).map(plain_tach::plain_bench)) {
        let format = bench.format();
        let mut frames = bench.frames();
        // The tracker then has no lock for a while.
        let length = frames.len() / format.channels / 5 * format.channels;
        frames[2 * length..3 * length].fill(0.0);
        let mut tracker = Tracker::sparing(format, TachSettings::on_channel(TACH));
        let mut streamed = tracker.push(&frames);
        streamed.extend(tracker.finish());
        assert!(streamed.len() > 3, "{bench:?}");
        for size in [1, 37, 1000, 9001, 20_001, frames.len()] {
            let mut finder = BatchFinder::new(format, TachSettings::on_channel(TACH));
            let mut reader = BatchReader::new(format, TACH);
            let mut batch = TurnBatch::new(format.channels);
            let mut turns = Vec::new();
            // A recording may show its end with its last frames, or only after them.
            let parts = frames.chunks(size * format.channels);
            let mut parts = parts.chain((size % 2 == 0).then_some(&[][..])).peekable();
            while let Some(part) = parts.next() {
                batch.frames.clear();
                batch.frames.push(part);
                finder.find(&mut batch, parts.peek().is_none());
                reader.read(&mut batch);
                turns.append(&mut batch.turns);
            }
            assert!(turns == streamed, "batches of {size}: {bench:?}");
        }
    }
}

#[test]
fn any_count_of_channels_and_frames_is_taken_apart_in_order() {
    for (channels, length) in [(1, 9), (2, 9), (3, 9), (4, 3), (4, 16), (4, 1031), (8, 9)] {
        let mut frames: Vec<f32> = (0..channels * length).map(|index| index as f32 - 7.0).collect();
        let mut expected = frames.clone();
        for (index, bad) in
            [(1, f32::NAN), (6, f32::INFINITY), (frames.len() - 1, f32::NEG_INFINITY)]
        {
            frames[index] = bad;
            expected[index] = 0.0;
        }
        let mut history = History::new(channels);
        history.push(&frames);
        for channel in 0..channels {
            let own: Vec<f32> = expected.iter().skip(channel).step_by(channels).copied().collect();
            assert_eq!(history.samples(channel, 0..length + 1), own);
            let (low, high) = bounds(&own);
            assert_eq!((low.into(), high.into()), extremes(own.into_iter().map(f64::from)));
        }
    }
}

#[test]
fn the_95_percent_circle_holds_the_truth_95_times_in_100() {
    for (seconds, neighbour) in [(0.7, None), (4.0, None), (4.0, Some((26.2, 0.05)))] {
        let held = (0..400).filter(|&seed| {
            let bench =
                Bench { seed, seconds, neighbour, rate: 4000.0, noise: 0.08, ..Bench::default() };
            let reading = &measure(&bench).channels[0];
            (reading.vector - bench.vector).norm() <= reading.radius95
        });
        let held = held.count();
        println!("{held} of 400 in {seconds} s with {neighbour:?}");
        assert!((368..=392).contains(&held), "{held} of 400 in {seconds} s with {neighbour:?}");
    }
}

#[test]
fn each_fault_is_named() {
    for seed in 0..8 {
        let usual = || Bench::drawn(seed);
        for (bench, code) in [
            (Bench { vector: polar(1.2, 0.0), bits: Some(16), ..usual() }, "clipped"),
            (Bench { dropouts: 2, ..usual() }, "gap"),
            (Bench { wander: 0.03, ..usual() }, "unsteady"),
            (Bench { misses: 0.05, ..usual() }, "tach-irregular"),
            (Bench { glints: (0.2, 0.5, 0.02), ..usual() }, "tach-irregular"),
            (Bench { vector: polar(1e-4, 0.0), noise: 0.1, ..usual() }, "unsteady"),
        ] {
            assert_eq!(warnings(&measure(&bench)), [code], "{bench:?}");
        }
    }
    assert_eq!(codes(&measure(&Bench { edge: PLAIN_EDGE, ..Bench::default() })), ["tach-coarse"]);
}

#[test]
fn a_beat_is_named_with_its_period() {
    for usual in (0..8).map(Bench::drawn) {
        let bench = Bench { rpm: 2970.0, neighbour: Some((50.0, 0.05)), seconds: 10.0, ..usual };
        let found = measure(&bench).channels.remove(0).faults;
        assert!(
            matches!(found[..], [SignalIssue::Beat { seconds, .. }] if (seconds - 2.0).abs() < 0.02),
            "{found:?} {bench:?}"
        );
    }
}

#[test]
fn a_beat_too_slow_to_remove_is_never_passed_in_silence() {
    for (seed, periods) in [0.2, 0.5, 0.9, 1.3, 1.8, 2.5, 3.5].into_iter().enumerate() {
        let bench = Bench {
            rpm: 3000.0,
            neighbour: Some((50.0 + periods / 8.0, 0.05)),
            ..Bench::drawn(seed as u64)
        };
        let measurement = measure(&bench);
        assert!(
            !warnings(&measurement).is_empty() && measurement.channels[0].radius95 > 0.01 * 0.113,
            "{periods}: {measurement:?}"
        );
    }
}

#[test]
fn an_edge_locked_between_samples_widens_the_error_enough() {
    let bench =
        Bench { rpm: 6000.0, edge: PLAIN_EDGE, marks: vec![(0.001, 0.06)], ..Bench::default() };
    let reading = &measure(&bench).channels[0];
    let truth = bench.vector * polar(1.0, -0.36);
    assert!((reading.vector - truth).norm() > 0.01 * truth.norm());
    assert!((reading.vector - truth).norm() < reading.radius95);
}

#[test]
fn a_dead_channel_a_limiter_and_zero_fill_are_named() {
    let bench = Bench::default();
    let altered = |alter: &dyn Fn(usize, f32) -> f32| measure_altered(&bench, alter);
    assert_eq!(codes(&altered(&|_, _| 0.01)), ["dead-channel"]);
    assert_eq!(codes(&altered(&|_, sample| sample.min(0.09))), ["clipped"]);
    assert_eq!(codes(&altered(&|_, sample| (sample * 60.0).round() / 60.0)), [""; 0]);
    let filled =
        altered(&|frame, sample| if (30_000..30_500).contains(&frame) { f32::NAN } else { sample });
    assert_eq!(codes(&filled), ["gap"]);
    assert!(error(&bench, &filled) < 0.002);
}

#[test]
fn noise_is_no_tach() {
    for seed in 0..120 {
        let mut random = SmallRng::seed_from_u64(seed);
        let smoothing = [1.0, 0.1, 0.01, 0.3][seed as usize % 4];
        let mut level = 0.0;
        let mut frames = Bench { seconds: 4.0, ..Bench::default() }.frames();
        for sample in frames.iter_mut().skip(TACH).step_by(2) {
            level += smoothing * (random.random_range(-0.1..0.1) - level);
            *sample = level;
        }
        let result =
            measure_frames(&frames, Bench::default().format(), TachSettings::on_channel(TACH), 512);
        assert!(result.is_err(), "seed {seed}: {result:?}");
    }
}

#[test]
fn the_trailing_edge_lies_a_marks_width_later() {
    for coupling in [None, Some(20.0), Some(150.0)] {
        let bench = Bench { coupling, ..Bench::default() };
        let measurement = measure_with(
            &bench,
            TachSettings { edge: Some(Edge::Falling), ..TachSettings::on_channel(TACH) },
        );
        let expected = bench.vector * polar(1.0, -0.06 * 360.0);
        assert!((measurement.channels[0].vector / expected - 1.0).norm() < 0.01, "{coupling:?}");
    }
}

#[test]
fn a_threshold_set_by_hand_shuts_out_glints() {
    let bench = Bench { glints: (0.3, 0.4, 0.02), edge: 1.5, ..Bench::default() };
    let measurement = measure_with(
        &bench,
        TachSettings { threshold: Some(0.575), ..TachSettings::on_channel(TACH) },
    );
    assert!(!codes(&measurement).contains(&"tach-irregular"), "{measurement:?}");
}

#[test]
fn among_several_marks_the_odd_one_is_zero_and_like_ones_are_named() {
    let three = TachSettings { pulses_per_turn: 3, ..TachSettings::on_channel(TACH) };
    let one_wider = Bench {
        marks: vec![(0.0, 0.08), (1.0 / 3.0, 0.05), (2.0 / 3.0, 0.05)],
        ..Bench::default()
    };
    let measurement = measure_with(&one_wider, three);
    assert!(error(&one_wider, &measurement) < 0.005);
    assert_eq!(faults(&measurement), []);

    let alike = Bench {
        marks: vec![(0.0, 0.05), (1.0 / 3.0, 0.05), (2.0 / 3.0, 0.05)],
        ..Bench::default()
    };
    let measurement = measure_with(&alike, three);
    assert!((measurement.speed.rpm() - alike.rpm).abs() < 0.1);
    assert_eq!(codes(&measurement), ["tach-ambiguous"]);

    let keyway = Bench { glints: (1.0, 0.5, 0.02), ..Bench::default() };
    assert!(error(&keyway, &measure(&keyway)) < 0.005);
}

#[test]
fn a_long_signal_is_averaged_in_merged_bins() {
    let bench = Bench {
        rpm: 12000.0,
        seconds: 30.0,
        marks: vec![(0.0, 0.15)],
        neighbour: Some((200.4, 0.05)),
        ..Bench::default()
    };
    let measurement = measure(&bench);
    assert!(error(&bench, &measurement) < 0.002 && measurement.turns > 5990, "{measurement:?}");
}

/// The time at which a capture ended, and its reading.
fn capture(bench: &Bench) -> Option<(f64, Measurement)> {
    let mut tracker = Tracker::new(bench.format(), TachSettings::on_channel(TACH));
    let mut capture = Capture::new(bench.format(), TACH, vec![(0, 0.0)], 0.0);
    bench.frames().chunks(400).find_map(|block| {
        capture.push(&tracker.push(block), tracker.seconds());
        let progress = capture.progress();
        if progress.stage != Stage::Done {
            return None;
        }
        Some((tracker.seconds(), progress.measurement.clone()?))
    })
}

#[test]
fn a_capture_takes_longer_in_noise_and_never_ends_on_a_coasting_rotor() {
    let clean = Bench { seconds: 35.0, ..Bench::default() };
    let noisy = Bench { noise: 0.06, ..clean.clone() };
    let (quick, _) = capture(&clean).unwrap();
    let (slow, measurement) = capture(&noisy).unwrap();
    assert!(quick < 4.5 && slow > 2.0 * quick, "{quick} s, {slow} s");
    assert!(error(&noisy, &measurement) < 0.01);
    assert_eq!(capture(&Bench { coast: 0.26, ..Bench::default() }), None);
}

#[test]
fn a_capture_outlasts_a_beat_and_a_wandering_speed() {
    for seed in 0..4 {
        let usual = || Bench { seconds: 35.0, ..Bench::drawn(seed) };
        for bench in [
            Bench { rpm: 2985.0, neighbour: Some((50.0, 0.05)), ..usual() },
            Bench { wander: 0.03, misses: 0.05, ..usual() },
        ] {
            let (_, measurement) = capture(&bench).unwrap();
            assert!(error(&bench, &measurement) < 0.01, "{bench:?}");
        }
    }
}

#[test]
fn a_half_order_leaves_the_1x_alone_on_odd_and_even_counts_of_turns() {
    for seconds in [5.0, 5.04, 5.08] {
        let bench = Bench { half_order: 0.1, seconds, ..Bench::default() };
        assert!(error(&bench, &measure(&bench)) < 0.01, "{seconds} s");
    }
}

#[test]
fn a_tach_that_misses_much_never_passes_off_a_fraction_of_the_speed() {
    let mut read = 0;
    for seed in 0..60 {
        let bench = Bench {
            misses: [0.2, 0.3, 0.45][seed as usize % 3],
            seconds: 4.0,
            ..Bench::drawn(seed)
        };
        let result =
            measure_frames(&bench.frames(), bench.format(), TachSettings::on_channel(TACH), 512);
        let is_refused = |fault| {
            matches!(fault, SignalIssue::Clipped | SignalIssue::Dead | SignalIssue::TachAmbiguous)
        };
        if let Some(measurement) =
            result.ok().filter(|found| !faults(found).into_iter().any(is_refused))
        {
            assert!(error(&bench, &measurement) < 0.01, "seed {seed}: {measurement:?}");
            read += 1;
        }
    }
    assert!(read >= 36, "{read} of 60 were read");
}
