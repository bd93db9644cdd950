//! What a machine's signals say of it, beside its unbalance. No I/O, threads or clock.

mod bearing;
mod hints;
mod impacts;
mod run_up;
mod severity;
#[cfg(test)]
mod tests;
mod trend;

pub use bearing::{BearingPart, RollingBearing};
pub use hints::{Ailment, Examination, Hint};
pub use run_up::{RunUp, RunUpTrace};
pub use severity::{MachineClass, Severity};
pub use trend::{Indicator, Trend, TrendChannel, TrendPlan, TrendRecord};

/// What is known of the machine round the rotor.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parts {
    pub class: MachineClass,
    pub blades: Option<usize>,
    pub teeth: Option<usize>,
    /// At A and at B.
    pub bearings: [Option<RollingBearing>; 2],
}

impl Parts {
    pub const MOST_BLADES_OR_TEETH: usize = 999;
}
