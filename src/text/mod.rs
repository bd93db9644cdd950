//! Every text that a user sees, from the Fluent catalogues in `assets/text`.
//!
//! `text!("key")` gives a text in the present language, and `text!("key", mass = value)` one with
//! named values. The tests of this module compare each call with the English catalogue.

/// The text of a key: a `&'static str`, or with named values a `String`.
macro_rules! text {
    ($key:literal) => {
        $crate::text::Text::new($key).get()
    };
    ($key:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::text::language().format($key, &[$((stringify!($name), &$value)),+])
    };
}

/// A [`Text`] for a constant, which cannot know the language yet.
macro_rules! text_key {
    ($key:literal) => {
        $crate::text::Text::new($key)
    };
}

mod built_in;
mod catalogue;
mod entries;
#[cfg(test)]
pub mod escapes;
mod glossary;
mod language;
mod present;
mod pseudo;
#[cfg(test)]
mod tests;

pub use built_in::{english_source, pseudo_language};
pub use glossary::{Term, term_at};
pub use language::Language;
pub use present::{in_language, language, set_language, sharing_language};

/// The key of a text with no values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text(&'static str);

impl Text {
    pub const fn new(key: &'static str) -> Self {
        Self(key)
    }

    /// The text in the present language.
    pub fn get(self) -> &'static str {
        language().plain(self.0)
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.pad(self.get())
    }
}

/// Items as a list in a sentence, such as "1, 2 and 4".
pub fn list(items: &[impl std::fmt::Display]) -> String {
    let items: Vec<String> = items.iter().map(ToString::to_string).collect();
    match items.split_last() {
        Some((last, first @ [_, ..])) => {
            text!("language-list", first = first.join(", "), last = last)
        }
        _ => items.concat(),
    }
}
