//! Choices about what is shown, which are no part of a profile.

use crate::rotor::Bearing;
use crate::signal::SpectrumSettings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workspace {
    Welcome,
    Balance,
    Rotor,
    Signals,
    Training,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    Vibration,
    Unbalance,
    Faces,
    Errors,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrequencyAxis {
    Hertz,
    Rpm,
    Orders,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewSettings {
    /// `None` is the step's own.
    pub picture: Option<Picture>,
    /// The end from which the rotor's face is drawn.
    pub seen_from: Bearing,
    pub spectrum: SpectrumSettings,
    pub axis: FrequencyAxis,
    pub decibels: bool,
    /// In hertz. `None` shows the first ten orders.
    pub top_frequency: Option<f64>,
    pub cursor: Option<f64>,
}

impl Default for ViewSettings {
    fn default() -> Self {
        Self {
            picture: None,
            seen_from: Bearing::A,
            spectrum: SpectrumSettings::default(),
            axis: FrequencyAxis::Hertz,
            decibels: false,
            top_frequency: None,
            cursor: None,
        }
    }
}
