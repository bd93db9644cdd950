//! What the forms of the set-up share.

/// The width of the labels in a form.
pub const LABEL: f32 = 104.0;
/// The name of an edit, as the Edit menu shows it after "Undo".
pub const CHANGE: &str = "the change to the set-up";
