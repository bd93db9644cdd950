//! The window's frames, and the live analysis of 8 channels at 96 kHz. `scripts/bench` runs it.

#![expect(clippy::unwrap_used, reason = "a benchmark fails by panicking")]

use std::f64::consts::TAU;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use eframe::egui::{Context, Event, Key, Modifiers, Pos2, RawInput, Rect, vec2};
use heavyspot::bench;
use rand::{Rng, SeedableRng};

const RATE: u32 = 96_000;
const CHANNELS: usize = 8;
const MAP: &str =
    "front-left,front-right,rear-left,rear-right,front-center,lfe,side-left,side-right";

fn frames() {
    let context = Context::default();
    let (mut draw, start) = (bench::demo_window(&context), Instant::now());
    let mut frame = |key: Option<(Key, Modifiers)>| {
        std::thread::sleep(Duration::from_millis(10));
        let events = key.into_iter().flat_map(|(key, modifiers)| {
            [true, false].map(|pressed| Event::Key {
                key,
                physical_key: None,
                pressed,
                repeat: false,
                modifiers,
            })
        });
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1366.0, 768.0)));
        let (input, begun) = (
            RawInput {
                screen_rect,
                events: events.collect(),
                time: Some(start.elapsed().as_secs_f64()),
                ..RawInput::default()
            },
            Instant::now(),
        );
        let mut output = context.run_ui(input, &mut draw);
        output.textures_delta.clear();
        std::hint::black_box(context.tessellate(output.shapes, output.pixels_per_point));
        begun.elapsed().as_secs_f64() * 1e3
    };
    // Space walks through the whole job, and does nothing while a reading is under way.
    for (name, first, repeated, count) in [
        ("Live polar plots and spectrum", None, None, 1500),
        ("Signals", Some(Key::Num3), None, 1500),
        ("A whole job", Some(Key::Num1), Some(Key::Space), 3000),
    ] {
        frame(first.map(|key| (key, Modifiers::COMMAND)));
        let mut times: Vec<f64> = (0..count)
            .map(|index| {
                frame(repeated.filter(|_| index % 40 == 0).map(|key| (key, Modifiers::NONE)))
            })
            .collect();
        times.sort_by(f64::total_cmp);
        println!(
            "{name}: median {:.2} ms, 99th percentile {:.2} ms, longest {:.1} ms",
            times[count / 2],
            times[count * 99 / 100],
            times[count - 1]
        );
    }
}

/// Three seconds that join up: a rotor at 1,500 rpm with noise, and its tach on the last channel.
fn signal() -> Vec<f32> {
    let mut random = rand::rngs::SmallRng::seed_from_u64(1);
    let sample = |index: usize| {
        let (turns, channel) =
            ((index / CHANNELS) as f64 * 25.0 / f64::from(RATE), index % CHANNELS);
        let clean = if channel + 1 == CHANNELS {
            0.6 * (500.0 * turns.fract().min(0.1 - turns.fract())).clamp(0.0, 1.0)
        } else {
            0.2 * (TAU * turns - channel as f64).cos()
        };
        clean as f32 + random.random_range(-0.01..0.01)
    };
    (0..3 * RATE as usize * CHANNELS).map(sample).collect()
}

fn resident_megabytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status.lines().find_map(|line| {
        line.strip_prefix("VmRSS:")?.trim().trim_end_matches(" kB").parse::<f64>().ok()
    });
    kilobytes.unwrap_or(f64::NAN) / 1024.0
}

fn an_hour(signal: &[f32]) {
    let (mut analyse, start, mut sizes) =
        (bench::analysis(RATE, CHANNELS), Instant::now(), Vec::new());
    for minute in 1..=60 {
        // The window is shown a snapshot each 60 ms.
        let speeds = std::iter::repeat_n(signal, 20)
            .flat_map(|signal| signal.chunks(signal.len() / 50))
            .map(&mut analyse);
        assert!((speeds.reduce(|_, newest| newest).flatten().unwrap() - 1500.0).abs() < 1.0);
        sizes.extend([2, 60].contains(&minute).then(resident_megabytes));
    }
    println!(
        "An hour of signal: {:.1} % of a core; {:.0} MB after 2 minutes, {:.0} MB after 60",
        start.elapsed().as_secs_f64() / 36.0,
        sizes[0],
        sizes[1]
    );
}

/// Plays into the null sink that `scripts/bench` has made the default input.
fn through_a_sound_card(signal: &[f32]) {
    let bytes: Vec<u8> = signal.iter().flat_map(|sample| sample.to_le_bytes()).collect();
    let flags = [
        "--raw",
        "--format=float32le",
        "--device=bench",
        &format!("--rate={RATE}"),
        &format!("--channels={CHANNELS}"),
        &format!("--channel-map={MAP}"),
    ];
    let mut player = Command::new("pacat").args(flags).stdin(Stdio::piped()).spawn().unwrap();
    let (mut input, state) = (player.stdin.take().unwrap(), bench::listen(RATE, CHANNELS));
    (0..20).for_each(|_| input.write_all(&bytes).unwrap());
    let (rpm, lost) = state();
    println!("A minute through PulseAudio: {:.1} rpm, {lost} lost blocks", rpm.unwrap());
    drop(input);
    player.wait().unwrap();
}

fn main() {
    frames();
    let signal = signal();
    if std::env::var_os("HEAVYSPOT_NULL_SINK").is_some() {
        through_a_sound_card(&signal);
    }
    an_hour(&signal);
}
