use proptest::prelude::*;

use super::*;
use crate::signal::{SpectrumAnalyser, SpectrumSettings};

fn read_all(path: &Path) -> Result<(Layout, Vec<f32>), OpenError> {
    let mut recording = Recording::open(path, None)?;
    let mut frames = Vec::new();
    while matches!(recording.read(&mut frames)?, Chunk::Frames | Chunk::Gap) {}
    Ok((recording.layout, frames))
}

fn written_wav() -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut writer =
        WavWriter::create(file.path(), Format { rate: 8000.0, channels: 2, full_scale: None })
            .unwrap();
    writer.write(&[0.25, -7.5, 1e-6, 1023.0]).unwrap();
    writer.finish().unwrap();
    assert_eq!(read_all(file.path()).unwrap().1, [0.25, -7.5, 1e-6, 1023.0]);
    std::fs::read(file.path()).unwrap()
}

#[test]
fn channels_of_16_bits_are_read_apart_as_they_were_written() {
    let word = |index: usize| match index % 1001 {
        0 => i16::MIN,
        1 => i16::MAX,
        _ => (index.wrapping_mul(7919) as u16).cast_signed(),
    };
    for (channels, is_cut) in
        [1, 2, 3, 4, 6, 8, 64].into_iter().flat_map(|n| [(n, false), (n, true)])
    {
        let file = tempfile::NamedTempFile::new().unwrap();
        let spec = hound::WavSpec {
            channels: channels as u16,
            sample_rate: 8000,
            bits_per_sample: 16,
            sample_format: hound::SampleFormat::Int,
        };
        let length = 150_000 / channels + 1;
        let mut writer = hound::WavWriter::create(file.path(), spec).unwrap();
        (0..length * channels).for_each(|index| writer.write_sample(word(index)).unwrap());
        writer.finalize().unwrap();
        let size = file.as_file().metadata().unwrap().len();
        file.as_file().set_len(size - u64::from(is_cut)).unwrap();

        // What an earlier batch has left in the memory must not show.
        let mut apart = History::new(channels);
        apart.push(&vec![9.0; 2 * length * channels]);
        apart.clear();
        let mut recording = Recording::open(file.path(), None).unwrap();
        let mut next = Chunk::Frames;
        while next == Chunk::Frames {
            next = recording.read_apart(&mut apart).unwrap();
        }
        assert_eq!(next, if is_cut { Chunk::CutShort } else { Chunk::End }, "{channels}");
        for channel in 0..channels {
            let written: Vec<f32> = (0..length - usize::from(is_cut))
                .map(|frame| f32::from(word(frame * channels + channel)) / 32768.0)
                .collect();
            assert!(apart.samples(channel, 0..usize::MAX) == written, "{channel} of {channels}");
        }
    }
}

/// A small recording: WAV for `form` 0, UFF for 1, and otherwise CSV.
fn sample_file(form: usize) -> Vec<u8> {
    match form {
        0 => written_wav(),
        1 => {
            let names = "NONE\n".repeat(5);
            let axes = "17 0 0 0 s\n".repeat(4);
            let header = format!("    -1\n    58\n{names}1 0 0\n2 3 1 0.0 1E-3 0.0\n{axes}");
            format!("{header}1.0-2.0E-1 3.0\n    -1\n").into_bytes()
        }
        _ => b"time,a,b\ns,V,V\n0.0,1,2\n0.1,3,4\n0.2,5,6\n0.3,7,8\n".to_vec(),
    }
}

proptest! {
    #[test]
    fn a_damaged_file_gives_whole_frames_or_a_refusal(
        form in 0..3_usize,
        damage in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..5),
        cut in 0..40_usize,
    ) {
        let mut bytes = sample_file(form);
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), &bytes[..bytes.len() - cut]).unwrap();
        if let Ok((layout, frames)) = read_all(file.path()) {
            prop_assert_eq!(frames.len() % layout.format.channels, 0);
        }
    }
}

/// Format samples from other projects, from the folder in `HEAVYSPOT_DATA`.
mod outside_data {
    use super::*;

    fn sample(name: &str) -> Result<(Layout, Vec<f32>), OpenError> {
        read_all(&Path::new(&std::env::var("HEAVYSPOT_DATA").unwrap()).join("formats").join(name))
    }

    fn rms(samples: impl Iterator<Item = f32> + Clone) -> f64 {
        (samples.clone().map(|sample| f64::from(sample).powi(2)).sum::<f64>()
            / samples.count() as f64)
            .sqrt()
    }

    #[test]
    #[ignore = "needs HEAVYSPOT_DATA"]
    fn scipys_wav_samples() {
        for (name, rate, channels) in [
            ("44100Hz-2ch-32bit-float-le", 44100, 2),
            ("44100Hz-le-1ch-4bytes-rf64", 44100, 1),
            ("44100Hz-le-1ch-4bytes", 44100, 1),
            ("48000Hz-2ch-64bit-float-le-wavex", 48000, 2),
            ("8000Hz-le-2ch-1byteu", 8000, 2),
            ("8000Hz-le-4ch-9S-12bit", 8000, 4),
        ] {
            let (layout, frames) = sample(&format!("wav/test-{name}.wav")).unwrap();
            assert_eq!(
                (layout.format.rate as u32, layout.format.channels),
                (rate, channels),
                "{name}"
            );
            assert!(
                (0.3..0.75).contains(&rms(frames.into_iter())),
                "{name} holds sines near full scale"
            );
        }
        for name in ["be-3ch-5S-24bit", "le-3ch-5S-24bit-rf64", "le-3ch-5S-24bit"] {
            let frames = sample(&format!("wav/test-8000Hz-{name}.wav")).unwrap().1;
            let counts: Vec<i32> =
                frames.iter().map(|sample| (sample * 8_388_608.0) as i32).collect();
            assert_eq!(
                (counts.len(), &counts[..6]),
                (15, &[-0x80_0000, -0x7F_FFFF, -2, -0x40_0000, -0x3F_FFFF, -1][..]),
                "{name}"
            );
        }
    }

    #[test]
    #[ignore = "needs HEAVYSPOT_DATA"]
    fn a_digiducer_file_calibrates_itself() {
        let (layout, frames) = sample("digiducer_333D01_CAL1.wav").unwrap();
        let spectrum = SpectrumAnalyser::new(layout.format, SpectrumSettings::default())
            .push(&frames)
            .unwrap();
        for (channel, expected) in [7.358, 7.370].into_iter().enumerate() {
            let level = rms(frames.iter().copied().skip(channel).step_by(2))
                * layout.calibration_of(channel).unwrap().units_per_input();
            assert!((level - expected).abs() < 0.002, "{level}");
            assert!((spectrum.strongest_tone(channel).unwrap().0 - 100.04).abs() < 0.02);
        }
    }

    #[test]
    #[ignore = "needs HEAVYSPOT_DATA"]
    fn pyuffs_samples() {
        for (name, count, expected) in [
            ("Sample_UFF58_ascii", 79_292, 0.014_344_6),
            ("Sample_UFF58b_bin", 79_292, 0.014_344_6),
            ("binary8byte", 250, 0.5_f64.sqrt()),
        ] {
            let frames = sample(&format!("uff/{name}.uff")).unwrap().1;
            assert_eq!(frames.len(), count);
            assert!((rms(frames.into_iter()) / expected - 1.0).abs() < 1e-5, "{name}");
        }
        assert_eq!(sample("uff/time-history-not-all-columns-filled.uff").unwrap().1.len(), 13);
        for name in ["non_ascii_header", "sample_dataset58_psd"] {
            assert!(
                sample(&format!("uff/{name}.uff"))
                    .unwrap_err()
                    .to_string()
                    .contains(phrase!("uff-no-time-history")),
                "{name}"
            );
        }
    }
}
