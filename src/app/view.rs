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
    /// What each way of solving leaves at each measuring point.
    Points,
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
    /// Of the planes or points, where they are too many to show at once. `None` follows the work.
    pub page: Option<usize>,
    pub as_static_and_couple: bool,
    /// The stage of a propeller's static balance.
    pub stand_stage: usize,
    pub production: bool,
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
            page: None,
            as_static_and_couple: false,
            stand_stage: 0,
            production: false,
            seen_from: Bearing::A,
            spectrum: SpectrumSettings::default(),
            axis: FrequencyAxis::Hertz,
            decibels: false,
            top_frequency: None,
            cursor: None,
        }
    }
}
