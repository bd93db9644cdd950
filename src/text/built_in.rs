//! The catalogues that are part of the program.

use std::sync::LazyLock;

use super::catalogue::Catalogue;
use super::{Language, pseudo};

/// All files of one language, as one text.
macro_rules! source {
    ($code:literal) => {
        source!($code: "analysis" "application" "balancing" "files" "glossary" "language" "recordings" "report"
            "rotor" "signals" "sources" "tables" "tools" "training" "window" "wizard")
    };
    ($code:literal: $($file:literal)*) => {
        concat!($(include_str!(concat!("../../assets/text/", $code, "/", $file, ".ftl")), "\n"),*)
    };
}

/// The code and the source of each language, English first.
pub(super) static SOURCES: [(&str, &str); 4] =
    [("en", source!("en")), ("de", source!("de")), ("es", source!("es")), ("el", source!("el"))];

pub(super) static ENGLISH: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::new("en", english_source().into(), None));

static TRANSLATIONS: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let catalogue = |&(code, source): &(&str, &'static str)| {
        Catalogue::new(code, source.into(), Some(&ENGLISH))
    };
    SOURCES[1..].iter().map(catalogue).collect()
});

static PSEUDO: LazyLock<Catalogue> = LazyLock::new(pseudo::catalogue);

pub fn english_source() -> &'static str {
    SOURCES[0].1
}

pub(super) fn translations() -> &'static [Catalogue] {
    &TRANSLATIONS
}

/// English with marked letters and longer words, for finding what a translation would miss or cut.
pub fn pseudo_language() -> Language {
    Language(&PSEUDO)
}
