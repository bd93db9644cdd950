//! A language that texts can be shown in: built in, or from a user's file.

use std::fmt::{Debug, Display, Formatter};

use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, Pattern, Resource};
use fluent_syntax::serializer::serialize;
use unic_langid::LanguageIdentifier;

use super::built_in::{ENGLISH, translations};
use super::catalogue::{Catalogue, value_names};

/// The parser calls itself for each bracket, so a deeper file could overflow the stack.
const DEEPEST_NESTING: usize = 64;

/// A language. Its texts last as long as the program.
#[derive(Clone, Copy)]
pub struct Language(pub(super) &'static Catalogue);

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Debug for Language {
    fn fmt(&self, formatter: &mut Formatter) -> std::fmt::Result {
        formatter.write_str(self.code())
    }
}

impl Language {
    pub fn english() -> Self {
        Self(&ENGLISH)
    }

    /// English first.
    pub fn built_in() -> Vec<Self> {
        std::iter::once(Self::english()).chain(translations().iter().map(Self)).collect()
    }

    /// The language of `languages` for a code such as `de`, `de-AT` or `de_AT`.
    pub fn matching(languages: &[Self], code: &str) -> Option<Self> {
        let code = code.replace('_', "-");
        let find = |code: &str| {
            languages.iter().copied().find(|language| language.code().eq_ignore_ascii_case(code))
        };
        find(&code).or_else(|| find(code.split('-').next()?))
    }

    /// A language from a user's file, and what is wrong in the file. The texts that it lacks, or
    /// has wrong, come from the built-in language of that code, or else from English.
    pub fn from_source(code: &str, source: &str) -> (Option<Self>, Vec<String>) {
        let is_code =
            code.parse::<LanguageIdentifier>().is_ok_and(|id| id.language.as_str().len() <= 3);
        if !is_code {
            return (None, vec![text!("language-bad-name").to_owned()]);
        }
        if nesting(source) > DEEPEST_NESTING {
            return (None, vec![text!("language-too-deep").to_owned()]);
        }
        let (resource, errors) = match FluentResource::try_new(source.to_owned()) {
            Ok(resource) => (resource, Vec::new()),
            Err(partly_read) => partly_read,
        };
        let mut faults = Vec::new();
        for error in errors {
            let start = error.slice.unwrap_or(error.pos).start;
            let line = 1 + source.bytes().take(start).filter(|&byte| byte == b'\n').count();
            faults.push(text!("language-bad-syntax", line = line));
        }
        let mut body = Vec::new();
        for entry in resource.entries() {
            let fault = match entry {
                Entry::Message(message) => fault_of(message.id.name, message.value.as_ref()),
                _ => None,
            };
            match fault {
                Some(fault) => faults.push(fault),
                None => body.push(entry.clone()),
            }
        }
        let fallback = Self::matching(&Self::built_in(), code).unwrap_or_else(Self::english);
        let catalogue =
            Catalogue::new(code, serialize(&Resource { body }).into(), Some(fallback.0));
        (Some(Self(Box::leak(Box::new(catalogue)))), faults)
    }

    pub fn code(self) -> &'static str {
        &self.0.code
    }

    /// Its name in itself, or its code where it gives none.
    pub fn name(self) -> &'static str {
        let reworded = self.0.fallback.filter(|fallback| fallback.code == self.0.code);
        let own = self.0.own_plain("language-name");
        own.or_else(|| reworded?.own_plain("language-name")).unwrap_or(self.code())
    }

    /// Whether some of its texts are a built-in translation.
    pub fn is_model_made(self) -> bool {
        let is_translation =
            |catalogue: &Catalogue| translations().iter().any(|own| std::ptr::eq(own, catalogue));
        is_translation(self.0) || self.0.fallback.is_some_and(is_translation)
    }

    pub fn has_decimal_comma(self) -> bool {
        // Every figure that is shown asks this, and English needs no look-up.
        self != Self::english() && self.plain("language-decimal-mark") == ","
    }

    /// A key that no catalogue has is shown as it is. The tests rule that out.
    pub fn plain(self, key: &'static str) -> &'static str {
        self.0.plain(key).unwrap_or(key)
    }

    pub fn format(self, key: &str, values: &[(&str, &dyn Display)]) -> String {
        self.0.format(key, values).unwrap_or_else(|| key.to_owned())
    }
}

/// Why a user's text cannot be used. One that left out a value could leave out a weight's angle.
fn fault_of(key: &str, pattern: Option<&Pattern<&str>>) -> Option<String> {
    let Some(english) = ENGLISH.pattern(key) else {
        return Some(text!("language-unknown-key", key = key));
    };
    let wanted = value_names(english);
    if value_names(pattern?) == wanted {
        None
    } else if wanted.is_empty() {
        Some(text!("language-no-values", key = key))
    } else {
        let values: Vec<String> = wanted.iter().map(|name| format!("${name}")).collect();
        Some(text!("language-other-values", key = key, values = values.join(", ")))
    }
}

/// An upper bound on how deeply the brackets of one text nest.
fn nesting(source: &str) -> usize {
    let mut opened: usize = 0;
    let mut most = 0;
    for line in source.lines() {
        let key = line.split_once('=').map_or("", |(key, _)| key.trim_end());
        let is_key = key.starts_with(char::is_alphabetic) && !key.contains([' ', '(', '{']);
        if is_key {
            opened = 0;
        }
        opened += line.matches(['{', '(']).count();
        most = most.max(opened);
    }
    most
}
