//! Sources of samples behind one interface, and the worker that analyses them.

mod board;
mod bump;
mod chain_check;
mod chime;
mod dataq;
mod kit;
mod lines;
mod measure;
mod monitor;
mod offline;
mod preview;
mod read_all;
mod replay;
mod scope;
mod serial;
mod sound_card;
mod take;
mod virtual_rotor;
mod worker;

pub use board::BAUD_RATES;
pub use bump::{BumpRequest, blows_in_recording};
pub use chain_check::ChainCheck;
pub use chime::{Chime, NoSound};
pub use dataq::RANGES as DATAQ_RANGES;
pub use kit::{SKETCH as KIT_SKETCH, SKETCH_NAME as KIT_SKETCH_NAME, channel_name};
pub use measure::{Extras, MeasureError, measure_device, measure_recording};
#[cfg(any(test, feature = "bench"))]
pub use monitor::Monitor;
pub use monitor::{CaptureRequest, Captured, Level, Snapshot, Status};
pub use offline::{RecordingAnalysis, analyse_recording, measure_near, sweep_recording};
pub use preview::{Extent, Preview};
pub use scope::Scope;
pub use sound_card::{
    Advice, DEFAULT_ID, LoopBackError, Output, System, find_card, measure_loop_back, outputs,
};
pub use take::{Roles, Take, layout_of, read_runs};
#[cfg(test)]
pub use virtual_rotor::simulate_run;
pub use virtual_rotor::{Rig, begin_exercise};
pub use worker::{Control, Event, Wake, Worker};

use std::time::{Duration, Instant};

use crate::files::FileError;
use crate::files::recording::{Choices, Chunk, Layout, OpenError};
use crate::job::{Acquisition, SourceChoice, card_name};
use crate::text::Text;
use crate::units::number::fixed;

/// The longest that a source may block in one read.
const POLL: Duration = Duration::from_millis(20);
/// A device that sends nothing for this long counts as lost.
const SILENCE: Duration = Duration::from_secs(3);
/// A sample at this fraction of full scale, or more, counts as clipped.
const CLIPPING_LEVEL: f32 = 0.999;

pub const NO_DATAQ_HINT: Text = text_key!("dataq-no-port-hint");

/// Why a source could not be opened or read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SourceError {
    #[error("{}", text!("card-not-found", card = card_name(name)))]
    CardNotFound { name: String },
    #[error("{}", text!(
        "card-unavailable",
        card = card_name(name),
        cause = cause.trim_end_matches('.')
    ))]
    CardUnavailable { name: String, cause: String },
    #[error("{}", text!(
        "device-port-unavailable",
        port = name,
        cause = cause.trim_end_matches('.')
    ))]
    PortUnavailable { name: String, cause: String },
    #[error("{0}")]
    Unsupported(String),
    #[error("{}", text!("device-lost", cause = .0))]
    Lost(String),
    #[error("{}", text!("device-port-closed"))]
    PortClosed,
    #[error("{}", text!("device-unplugged"))]
    Unplugged,
    #[error("{}", text!("device-silent", seconds = SILENCE.as_secs()))]
    Silent,
    #[error("{}", text!("device-wrong-rate", found = fixed(found, 0), asked = fixed(asked, 0)))]
    WrongRate { asked: f64, found: f64 },
    #[error("{}", text!("dataq-old-firmware", version = format!("{version:.2}")))]
    OldFirmware { version: f64 },
    #[error("{}", text!("board-mark-too-narrow", rate = fixed(rate, 0)))]
    MarkTooNarrow { rate: f64 },
    #[error("{}", text!(
        "board-turns-in-step",
        scans = scans,
        degrees = fixed(180.0 / *scans as f64, 0)
    ))]
    TurnsInStep { scans: usize },
    #[error("{}", text!("card-other-input", first = card_name(first), now = card_name(now)))]
    OtherInput { first: String, now: String },
    #[error("{0}")]
    SoundCard(Advice),
    #[error(transparent)]
    File(#[from] OpenError),
}

impl From<FileError> for SourceError {
    fn from(error: FileError) -> Self {
        Self::File(error.into())
    }
}

/// The input that a source has really opened, where its choice may lead to several.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    pub id: String,
    pub name: String,
}

impl Identity {
    fn require_same(&self, now: &Self) -> Result<(), SourceError> {
        if self.id == now.id {
            return Ok(());
        }
        Err(SourceError::OtherInput { first: self.name.clone(), now: now.name.clone() })
    }
}

/// A sound card, data acquisition unit, recording or virtual rotor that gives frames of samples.
/// A frame holds one sample of each channel.
pub trait Source {
    fn layout(&self) -> &Layout;

    /// Appends the frames that have arrived, and waits briefly if there are none.
    /// The result says what follows them: more frames, a gap or the end.
    fn read(&mut self, frames: &mut Vec<f32>) -> Result<Chunk, SourceError>;

    /// A problem that the user should see, but that does not stop the source.
    fn caution(&self) -> Option<SourceError> {
        None
    }

    /// Says so if the source samples too slowly for the tach on `channel`.
    fn tach_caution(&self, _channel: usize) -> Option<SourceError> {
        None
    }

    /// The converter's step on `channel`, from a source whose resampling hides it in the samples.
    fn step(&self, _channel: usize) -> Option<f64> {
        None
    }

    /// The input behind the source. After a loss, the worker accepts only the same one.
    fn identity(&self) -> Option<&Identity> {
        None
    }

    /// Starts, stops or changes the virtual rotor. Other sources ignore it.
    fn operate(&mut self, _rig: &Rig) {}

    /// Says whether a result is being waited for. A simulated source may then run ahead of the clock.
    fn set_awaited(&mut self, _is_awaited: bool) {}
}

pub fn open(choice: &SourceChoice) -> Result<Box<dyn Source>, SourceError> {
    Ok(match choice {
        SourceChoice::None | SourceChoice::Recordings => {
            return Err(SourceError::Unsupported(text!("device-none-chosen").to_owned()));
        }
        SourceChoice::Virtual { seed, model } => {
            Box::new(virtual_rotor::VirtualSource::new(*seed, *model))
        }
        SourceChoice::SoundCard { id, name, acquisition } => {
            Box::new(sound_card::SoundCard::open(id, name, *acquisition)?)
        }
        SourceChoice::Dataq { port, acquisition, range_volts } => {
            Box::new(dataq::Dataq::open(port, *acquisition, *range_volts)?)
        }
        SourceChoice::Serial { port, acquisition, baud } => board::open(port, *acquisition, *baud)?,
        SourceChoice::Replay { path, rate, columns } => {
            Box::new(replay::Replay::open(path, Choices::new(*rate, columns.clone()))?)
        }
    })
}

/// A sound card or USB serial device that was found on this computer.
#[derive(Clone, Debug, PartialEq)]
pub struct Device {
    /// As `measure --device` takes it.
    pub id: String,
    /// The same in every language, because it is stored and goes into JSON.
    pub name: String,
    /// The most channels that it has, if that is known without opening it.
    pub channels: Option<usize>,
    /// The usual rates that it offers.
    pub rates: Vec<u32>,
}

impl Device {
    pub fn choice(&self) -> SourceChoice {
        choice_for(&self.id, &self.name, Acquisition::default())
    }

    /// Its name in the present language.
    pub fn shown_name(&self) -> String {
        match self.choice() {
            SourceChoice::Dataq { port, .. } | SourceChoice::Serial { port, .. } => {
                serial::shown_name(&self.name, &port)
            }
            _ => card_name(&self.name).to_owned(),
        }
    }
}

/// The source that a device id names: `dataq:PORT`, `serial:PORT`, or else a sound card.
pub fn choice_for(id: &str, name: &str, acquisition: Acquisition) -> SourceChoice {
    match id.split_once(':') {
        Some(("dataq", port)) => SourceChoice::Dataq {
            port: port.to_owned(),
            acquisition,
            range_volts: SourceChoice::DEFAULT_RANGE_VOLTS,
        },
        Some(("serial", port)) => SourceChoice::Serial {
            port: port.to_owned(),
            acquisition,
            baud: SourceChoice::DEFAULT_BAUD,
        },
        _ => SourceChoice::SoundCard { id: id.to_owned(), name: name.to_owned(), acquisition },
    }
}

/// Lists the devices. This may take seconds. An empty list is not an error.
pub fn devices() -> Vec<Device> {
    [sound_card::devices(), serial::devices()].concat()
}

/// Limits a simulated or replayed source to the rate of a real device.
struct Pace {
    rate: f64,
    start: Instant,
    given: usize,
}

impl Pace {
    fn new(rate: f64) -> Self {
        Self { rate, start: Instant::now(), given: 0 }
    }

    /// Waits a moment, and gives the number of frames that are due.
    fn due(&mut self) -> usize {
        std::thread::sleep(POLL);
        let now = (self.start.elapsed().as_secs_f64() * self.rate) as usize;
        let due = now - self.given;
        self.given = now;
        // The limit keeps a source from racing to catch up after a stall.
        due.min((self.rate as usize / 4).clamp(1, 1 << 18))
    }
}

/// Notices a device that has stopped sending.
struct Watchdog(Instant);

impl Watchdog {
    fn new() -> Self {
        Self(Instant::now())
    }

    fn check(&mut self, received: bool) -> Result<(), SourceError> {
        if received {
            self.0 = Instant::now();
        }
        if self.0.elapsed() > SILENCE { Err(SourceError::Silent) } else { Ok(()) }
    }
}
