//! A real capture through cpal and ALSA, from the monitor of a `PulseAudio` null sink.

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::{Scratch, answer, answer_of, assert_reads_the_rotor, frame, heavyspot};

const MAP: &str = "front-left,front-right,rear-left,rear-right";

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

#[test]
#[ignore = "needs PulseAudio and its ALSA plug-in; scripts/test runs it"]
fn a_sound_card_reads_the_known_rotor_and_records_it() {
    let frames = (0..48_000 * 25)
        .map(|index| frame(index, 48_000.0))
        .flat_map(|[a, b, tach]| [a, b, tach, 0.0]);
    let signal = Scratch::new(
        "rotor.f32",
        frames.flat_map(|sample| (sample as f32).to_le_bytes()).collect::<Vec<u8>>(),
    );
    let (socket, config, copy) =
        (signal.beside("socket"), signal.beside("alsa.conf"), signal.beside("copy.wav"));
    std::fs::write(&config, "pcm.!default { type pulse device bench.monitor }\n").unwrap();
    let environment = [
        ("PULSE_SERVER", format!("unix:{socket}")),
        ("XDG_RUNTIME_DIR", signal.beside("")),
        ("HOME", signal.beside("")),
        ("ALSA_CONFIG_PATH", config),
    ];
    let start = |program: &str, arguments: &[&str]| {
        Running(
            Command::new(program)
                .args(arguments)
                .envs(environment.clone())
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
        )
    };
    let sink = format!(
        "module-null-sink sink_name=bench channels=4 rate=48000 format=float32le norewinds=1 channel_map={MAP}"
    );
    let protocol = format!("module-native-protocol-unix auth-anonymous=1 socket={socket}");
    let _server = start(
        "pulseaudio",
        &["-n", "--daemonize=no", "--exit-idle-time=-1", "-L", &sink, "-L", &protocol],
    );
    let is_up = (0..200).any(|_| {
        std::thread::sleep(Duration::from_millis(100));
        std::path::Path::new(&socket).exists()
    });
    assert!(is_up, "PulseAudio did not start");
    let _player = start(
        "pacat",
        &[
            "--raw",
            "--format=float32le",
            "--rate=48000",
            "--channels=4",
            &format!("--channel-map={MAP}"),
            "-d",
            "bench",
            signal.path(),
        ],
    );
    std::thread::sleep(Duration::from_millis(2500));

    assert_eq!(
        answer_of(heavyspot(&["devices"]).envs(environment.clone()))["devices"][0]["id"],
        "default"
    );
    let call = [
        "measure",
        "--device",
        "default",
        "--channels",
        "4",
        "--rate",
        "48000",
        "--seconds",
        "3",
        "--tach",
        "3",
        "--record",
        &copy,
    ];
    assert_reads_the_rotor(&answer_of(heavyspot(&call).envs(environment.clone())), 1.0);
    assert_reads_the_rotor(&answer(&["measure", &copy, "--tach", "3"]), 1.0);
}
