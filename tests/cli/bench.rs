//! A machine on a bench, as waveforms. It shares no code with the program.

use std::f64::consts::TAU;
use std::path::Path;

use num_complex::Complex64;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;

use crate::polar;

const SECONDS: f64 = 4.0;

/// Something that happens between the trials and the check.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    None,
    Unplugged,
    OneUnplugged,
    /// The open inputs pick up mains hum, as loud as the machine was.
    UnpluggedWithHum,
    DigitalSilence,
    /// The sensors lie on the base plate, and feel a little of everything.
    FallenOff,
    GainDown(f64),
    OneGainDown(f64),
    ChannelsSwapped,
    OneSensorInBothInputs,
    TachOnHum,
    /// Its pulses come from a shaft that turns so many times as fast.
    TachOnNeighbour(f64),
    /// The tach is on the motor, and the belt slips by a wandering amount.
    SlippingDrive,
    /// The motor and its tach keep their speed, and the rotor loses this fraction of it.
    BeltSlipsBy(f64),
    Speed(f64),
    CoastingDown,
    AtRest,
    /// The motor and its tach turn, with the belt off.
    BeltOff,
    Clipped,
}

#[derive(Clone, Debug)]
pub struct Bench {
    seed: u64,
    pub rpm: f64,
    rate: f64,
    /// 16 or 24, or 32 for floats.
    bits: u16,
    /// The gain of the whole chain.
    level: f64,
    /// For one gram: each sensor's 1x from each plane.
    influence: [[Complex64; 2]; 2],
    /// Each sensor's 2x and 3x, and the RMS of its machine noise.
    harmonics: [[Complex64; 2]; 2],
    noise: [f64; 2],
    input_noise: f64,
    has_plain_tach: bool,
    /// Grams in each plane.
    pub unbalance: [Complex64; 2],
}

impl Bench {
    pub fn new(seed: u64) -> Self {
        let mut random = SmallRng::seed_from_u64(seed);
        let mut vector = |low: f64, high: f64| {
            polar(random.random_range(low..high), random.random_range(0.0..360.0))
        };
        let influence = [
            [vector(0.008, 0.012), vector(0.001, 0.003)],
            [vector(0.0005, 0.0015), vector(0.003, 0.006)],
        ];
        let unbalance = [vector(8.0, 25.0), vector(8.0, 25.0)];
        let mut harmonics = [[0; 2]; 2].map(|row| row.map(|_| vector(0.004, 0.03)));
        if seed % 3 == 2 {
            harmonics = [[Complex64::ZERO; 2]; 2];
        }
        let bits = [16, 24, 32][(seed % 4 % 3) as usize];
        let decades = if bits == 16 { 1.0 } else { 3.0 };
        let noise = random.random_range(0.003..0.012);
        Self {
            seed,
            rpm: if seed.is_multiple_of(2) { 2950.0 } else { random.random_range(1100.0..2900.0) },
            rate: [4000.0, 8000.0, 11025.0][random.random_range(0..3)],
            bits,
            level: 0.1_f64.powf(random.random_range(0.0..decades)),
            influence,
            harmonics,
            noise: [noise, noise * random.random_range(0.3..0.6)],
            input_noise: noise * random.random_range(0.01..0.05),
            has_plain_tach: random.random(),
            unbalance,
        }
    }

    /// Writes run `number`, with `weights` on the rotor: two sensors, then the tach.
    pub fn record(&self, path: &Path, number: u64, weights: [Complex64; 2], mishap: Mishap) {
        let mut run = Run::new(self, number, weights, mishap);
        let is_float = self.bits == 32;
        let spec = hound::WavSpec {
            channels: 3,
            sample_rate: self.rate as u32,
            bits_per_sample: self.bits,
            sample_format: if is_float {
                hound::SampleFormat::Float
            } else {
                hound::SampleFormat::Int
            },
        };
        let mut writer = hound::WavWriter::create(path, spec).unwrap();
        let full_scale = 2_f64.powi(i32::from(self.bits) - 1) - 1.0;
        for frame in 0..(SECONDS * self.rate) as usize {
            for sample in run.frame(frame as f64 / self.rate) {
                let sample = sample.clamp(-1.0, 1.0);
                if is_float {
                    writer.write_sample(sample as f32).unwrap();
                } else {
                    writer.write_sample((sample * full_scale).round() as i32).unwrap();
                }
            }
        }
        writer.finalize().unwrap();
    }
}

/// One start of the machine.
struct Run<'a> {
    bench: &'a Bench,
    mishap: Mishap,
    random: SmallRng,
    hertz: f64,
    one_x: [Complex64; 2],
    /// No two starts are quite as noisy.
    loudness: f64,
    /// The state of each sensor's low-pass filter, which colours its noise.
    rumble: [f64; 2],
}

impl<'a> Run<'a> {
    fn new(bench: &'a Bench, number: u64, weights: [Complex64; 2], mishap: Mishap) -> Self {
        let mut random = SmallRng::seed_from_u64(bench.seed * 100 + number + 1);
        let of_speed = if let Mishap::Speed(ratio) = mishap { ratio } else { 1.0 };
        let speed = of_speed * random.random_range(0.999..1.001);
        let one_x = bench.influence.map(|row| {
            let planes = (0..2).map(|plane| row[plane] * (bench.unbalance[plane] + weights[plane]));
            planes.sum::<Complex64>() * speed.powi(4)
        });
        let loudness = random.random_range(0.94..1.06);
        Self {
            bench,
            mishap,
            random,
            hertz: bench.rpm / 60.0 * speed,
            one_x,
            loudness,
            rumble: [0.0; 2],
        }
    }

    fn gaussian(&mut self) -> f64 {
        self.random.sample(StandardNormal)
    }

    fn frame(&mut self, time: f64) -> [f64; 3] {
        let slowing = if self.mishap == Mishap::CoastingDown { 0.06 * time } else { 0.0 };
        let turns = 0.3 + self.hertz * time * (1.0 - slowing) + 0.02 * (1.3 * time).sin();
        let slip = if let Mishap::BeltSlipsBy(slip) = self.mishap { slip } else { 0.0 };
        let felt = [0, 1].map(|sensor| self.vibration(sensor, turns * (1.0 - slip), slowing));
        let hum = (TAU * 50.0 * time).sin();
        let [first, second] = match self.mishap {
            Mishap::Unplugged | Mishap::AtRest | Mishap::DigitalSilence => [0.0; 2],
            Mishap::UnpluggedWithHum => self.bench.noise.map(|noise| 1.5 * noise * hum),
            Mishap::OneUnplugged => [0.0, felt[1]],
            Mishap::FallenOff => [0.03 * (felt[0] + felt[1]); 2],
            Mishap::BeltOff => self.rumble.map(|rumble| 0.0005 * rumble),
            Mishap::GainDown(gain) => felt.map(|signal| signal * gain),
            Mishap::OneGainDown(gain) => [felt[0] * gain, felt[1]],
            Mishap::ChannelsSwapped => [felt[1], felt[0]],
            Mishap::OneSensorInBothInputs => [felt[1]; 2],
            Mishap::Clipped => felt.map(|signal| 60.0 * signal / self.bench.level),
            _ => felt,
        };
        let tach = match self.mishap {
            Mishap::AtRest => 0.0,
            Mishap::TachOnHum => 0.3 * hum,
            Mishap::TachOnNeighbour(ratio) => self.pulse(0.7 + self.hertz * ratio * time),
            Mishap::SlippingDrive => self.pulse(turns * 1.012 + 0.3 * (2.1 * time).sin()),
            _ => self.pulse(turns),
        };
        if self.mishap == Mishap::DigitalSilence {
            return [0.0, 0.0, tach];
        }
        let [first, second] = [first, second]
            .map(|signal| self.bench.level * (signal + self.bench.input_noise * self.gaussian()));
        [first, second, tach]
    }

    fn vibration(&mut self, sensor: usize, turns: f64, slowing: f64) -> f64 {
        let order =
            |vector: Complex64, order: f64| (vector * Complex64::cis(-TAU * order * turns)).re;
        let one_x = self.one_x[sensor] * (1.0 - 2.0 * slowing).powi(4);
        let [two_x, three_x] = self.bench.harmonics[sensor];
        // A bearing is not quite linear, so a little of the 2x follows the 1x.
        let two_x = two_x + 0.05 * one_x * one_x;
        self.rumble[sensor] += 0.3 * (2.0 * self.gaussian() - self.rumble[sensor]);
        let noise = self.bench.noise[sensor] * (self.rumble[sensor] + 0.4 * self.gaussian());
        order(one_x, 1.0) + order(two_x, 2.0) + order(three_x, 3.0) + self.loudness * noise
    }

    fn pulse(&self, turns: f64) -> f64 {
        const WIDTH: f64 = 0.1;
        let past = turns - turns.round();
        if self.bench.has_plain_tach {
            return 0.6 * f64::from((0.0..WIDTH).contains(&past));
        }
        let edge = 2.5 * self.hertz / self.bench.rate;
        0.6 * (past.min(WIDTH - past) / edge + 0.5).clamp(0.0, 1.0)
    }
}
