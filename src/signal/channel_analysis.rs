//! All that is read from one channel of a stretch.

use num_complex::Complex64;

use super::{Envelope, Peak, Signature, Spectrum, TimeRecord};
use crate::units::Speed;

const ORBIT_ORDERS: usize = 8;

/// The spectra and the signature of one channel.
#[derive(Clone, Debug, PartialEq)]
pub struct ChannelAnalysis {
    pub channel: usize,
    pub signature: Signature,
    pub spectrum: Spectrum,
    /// All of the spectrum's. Finding them is too slow for the window's thread.
    pub peaks: Vec<Peak>,
    pub envelope: Option<Envelope>,
    /// These two need a tach.
    pub orders: Option<Spectrum>,
    pub harmonics: Vec<Complex64>,
}

impl ChannelAnalysis {
    pub fn of(
        stretch: &TimeRecord,
        channel: usize,
        speed: Option<Speed>,
        band: Option<[f64; 2]>,
    ) -> Option<Self> {
        let (signature, spectrum, envelope) =
            Signature::of(stretch.channels.get(channel)?, stretch.rate, speed, band)?;
        Some(Self {
            channel,
            signature,
            peaks: spectrum.all_peaks(0),
            spectrum,
            envelope,
            orders: stretch.order_spectrum(channel),
            harmonics: stretch.harmonics(channel, ORBIT_ORDERS),
        })
    }
}
