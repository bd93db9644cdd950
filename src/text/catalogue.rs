//! The parsed texts of one language.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt::Display;
use std::ops::Range;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::{Expression, InlineExpression, Pattern, PatternElement};
use rustc_hash::FxHashMap;

use super::entries::{SimpleText, entries};

/// Changes each piece of text, as a pseudo-language does.
pub type Transform = fn(&str) -> Cow<str>;

/// The texts of one language, and where to find those that it lacks.
pub struct Catalogue {
    pub code: String,
    source: Cow<'static, str>,
    transform: Option<Transform>,
    texts: OnceLock<FxHashMap<String, LazyText>>,
    /// Only a text that is not simple needs it.
    bundle: OnceLock<FluentBundle<FluentResource>>,
    pub fallback: Option<&'static Catalogue>,
}

/// One text, which is parsed when it is first shown.
#[derive(Default)]
struct LazyText {
    /// Its place in the source.
    bytes: Range<usize>,
    simple: OnceLock<Option<SimpleText>>,
    /// As it is with no values.
    plain: OnceLock<Option<String>>,
}

/// The names of the values that a text uses.
pub fn value_names<'a>(pattern: &Pattern<&'a str>) -> BTreeSet<&'a str> {
    let mut names = BTreeSet::new();
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                names.extend(variants.iter().flat_map(|variant| value_names(&variant.value)));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            names.insert(id.name);
        }
    }
    names
}

/// The key and the pattern of each text in `resource`.
#[cfg(test)]
pub fn patterns(resource: &FluentResource) -> impl Iterator<Item = (&str, &Pattern<&str>)> {
    resource.entries().filter_map(|entry| match entry {
        fluent_syntax::ast::Entry::Message(message) => {
            Some((message.id.name, message.value.as_ref()?))
        }
        _ => None,
    })
}

/// A whole number becomes a number, so that it can choose a plural. All else stays as it is written.
fn fluent_value(value: &dyn Display) -> FluentValue<'static> {
    let text = value.to_string();
    match text.parse::<u32>() {
        Ok(count) if count.to_string() == text => count.into(),
        _ => text.into(),
    }
}

impl Catalogue {
    /// Parts of `source` that cannot be parsed are left out.
    pub fn new(code: &str, source: Cow<'static, str>, fallback: Option<&'static Self>) -> Self {
        Self {
            code: code.to_owned(),
            source,
            transform: None,
            texts: OnceLock::new(),
            bundle: OnceLock::new(),
            fallback,
        }
    }

    pub fn transformed(self, transform: Transform) -> Self {
        Self { transform: Some(transform), ..self }
    }

    fn text(&self, key: &str) -> Option<&LazyText> {
        let texts = self.texts.get_or_init(|| {
            let text = |(key, bytes): (&str, _)| {
                (key.to_owned(), LazyText { bytes, ..LazyText::default() })
            };
            entries(&self.source).into_iter().map(text).collect()
        });
        texts.get(key)
    }

    fn bundle(&self) -> &FluentBundle<FluentResource> {
        self.bundle.get_or_init(|| {
            let resource =
                FluentResource::try_new(self.source.to_string()).unwrap_or_else(|(read, _)| read);
            let mut bundle = FluentBundle::new_concurrent(vec![plural_language(&self.code)]);
            // The marks that isolate right-to-left values are in none of the fonts.
            bundle.set_use_isolating(false);
            bundle.set_transform(self.transform);
            bundle.add_resource_overriding(resource);
            bundle
        })
    }

    pub fn pattern(&self, key: &str) -> Option<&Pattern<&str>> {
        self.bundle().get_message(key)?.value()
    }

    fn own_text(&self, key: &str, values: &[(&str, &dyn Display)]) -> Option<String> {
        let text = self.text(key)?;
        let parse = || SimpleText::parse(key, &self.source[text.bytes.clone()], self.transform);
        match text.simple.get_or_init(parse) {
            Some(simple) => simple.format(values),
            None => self.fluent_text(key, values),
        }
    }

    fn fluent_text(&self, key: &str, values: &[(&str, &dyn Display)]) -> Option<String> {
        let arguments: FluentArgs =
            values.iter().map(|&(name, value)| (name, fluent_value(value))).collect();
        let mut errors = Vec::new();
        let text = self.bundle().format_pattern(self.pattern(key)?, Some(&arguments), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }

    /// `None` too for a text that needs values.
    pub fn own_plain(&self, key: &str) -> Option<&str> {
        self.text(key)?.plain.get_or_init(|| self.own_text(key, &[])).as_deref()
    }

    pub fn plain(&self, key: &str) -> Option<&str> {
        self.own_plain(key).or_else(|| self.fallback?.plain(key))
    }

    pub fn format(&self, key: &str, values: &[(&str, &dyn Display)]) -> Option<String> {
        self.own_text(key, values).or_else(|| self.fallback?.format(key, values))
    }
}

/// The language whose plural rules apply. Fluent takes those of English for one that it does not know.
fn plural_language(code: &str) -> unic_langid::LanguageIdentifier {
    code.parse().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::super::built_in::SOURCES;
    use super::*;

    fn assert_texts_are_fluents(catalogue: &Catalogue) {
        let resource =
            FluentResource::try_new(catalogue.source.to_string()).unwrap_or_else(|(read, _)| read);
        assert!(patterns(&resource).count() > 5);
        for (key, pattern) in patterns(&resource) {
            let samples: [&dyn Display; 4] = [&1, &"007", &"{ $x } 2,50", &1234];
            let names = value_names(pattern).into_iter();
            let values: Vec<_> = names.zip(samples.into_iter().cycle()).collect();
            for given in [&values[..], &[]] {
                assert_eq!(
                    catalogue.own_text(key, given),
                    catalogue.fluent_text(key, given),
                    "{key}"
                );
            }
        }
    }

    #[test]
    fn each_built_in_text_is_what_fluent_makes_of_the_whole_catalogue() {
        for (code, source) in SOURCES {
            assert_texts_are_fluents(&Catalogue::new(code, source.into(), None));
        }
        assert_texts_are_fluents(&super::super::pseudo::catalogue());
    }

    #[test]
    fn so_is_each_text_of_an_oddly_written_catalogue() {
        let source = "-term = weight\nfirst=a = b\r\n# note = no text\nlines =\n    one\n\n      two { $x }\n\
            \x20   .hint = unused\nrefers = { first } { -term }\nspread = {\n$x\n} and {\nfirst } = c\n\
            twice = old\ntwice = new\nbroken = { $\nspace = {\" \"}\nlast = end";
        assert_texts_are_fluents(&Catalogue::new("en", source.into(), None));
    }
}
