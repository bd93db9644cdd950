//! Lessons and debriefs. Their words are under `assets/`; their numbers come from the product's own code.

mod debrief;
mod lesson;
mod sitting;
mod topics;

pub use debrief::Debrief;
pub use lesson::{Control, LESSONS, Value};
pub use sitting::{Input, Sitting};
