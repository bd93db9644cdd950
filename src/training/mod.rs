//! Interactive lessons, and the debrief after an exercise.
//!
//! Their text is under `assets/`. Their numbers come from the same code that real jobs use.

mod debrief;
mod lesson;
mod lesson_state;
mod topics;

pub use debrief::Debrief;
pub use lesson::{Control, LESSONS, Value};
pub use lesson_state::{Input, LessonState};
