//! What the forms of the set-up share.

pub const LABEL: f32 = 104.0;
pub const CHANGE: &str = "the change to the set-up";
