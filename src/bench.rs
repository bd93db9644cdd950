//! The ways in for `benches/`.

use std::sync::Arc;

use crate::acquire::{self, Monitor, Worker};
use crate::files::recording::Layout;
use crate::job::Acquisition;
use crate::signal::{Format, SpectrumSettings, TachSettings, Timing};
pub use crate::ui::demo_window;

fn tach_on_last(channels: usize) -> Timing {
    Timing::Tach(TachSettings::on_channel(channels - 1))
}

/// The live analysis, with no device. It takes frames, and gives the speed in rpm.
pub fn analysis(rate: u32, channels: usize) -> impl FnMut(&[f32]) -> Option<f64> {
    let layout = Layout::plain(Format { rate: rate.into(), channels, full_scale: Some(1.0) });
    let mut monitor =
        Monitor::new(Arc::new(layout), tach_on_last(channels), SpectrumSettings::default());
    move |frames| {
        monitor.push(frames);
        monitor.snapshot().speed.map(crate::units::Speed::rpm)
    }
}

/// Listens to the default sound card as the window does. It gives the speed in rpm, and the count of lost blocks.
pub fn listen(rate: u32, channels: usize) -> impl Fn() -> (Option<f64>, usize) {
    let choice = acquire::choice_for(
        "default",
        "",
        Acquisition { rate: Some(rate), channels: Some(channels) },
    );
    let worker = Worker::start(choice, tach_on_last(channels), Arc::new(|| {}), None);
    move || (worker.snapshot().speed.map(crate::units::Speed::rpm), worker.snapshot().gaps)
}
