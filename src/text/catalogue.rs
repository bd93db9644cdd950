//! The parsed texts of one language.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::fmt::Display;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

/// Changes each piece of text, as a pseudo-language does.
type Transform = fn(&str) -> Cow<str>;

/// The texts of one language, and where to find those that it lacks.
pub struct Catalogue {
    pub code: String,
    source: Cow<'static, str>,
    transform: Option<Transform>,
    /// Parsing takes milliseconds, and a command that prints JSON may need no text.
    parsed: OnceLock<Parsed>,
    pub fallback: Option<&'static Catalogue>,
}

struct Parsed {
    bundle: FluentBundle<FluentResource>,
    /// Each text as it is with no values, made when it is first shown.
    plain: HashMap<String, OnceLock<Option<String>>>,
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
pub fn patterns(resource: &FluentResource) -> impl Iterator<Item = (&str, &Pattern<&str>)> {
    resource.entries().filter_map(|entry| match entry {
        Entry::Message(message) => Some((message.id.name, message.value.as_ref()?)),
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
        Self { code: code.to_owned(), source, transform: None, parsed: OnceLock::new(), fallback }
    }

    pub fn transformed(self, transform: Transform) -> Self {
        Self { transform: Some(transform), ..self }
    }

    fn parsed(&self) -> &Parsed {
        self.parsed.get_or_init(|| {
            let resource =
                FluentResource::try_new(self.source.to_string()).unwrap_or_else(|(read, _)| read);
            let keys: Vec<&str> = patterns(&resource).map(|(key, _)| key).collect();
            let plain = keys.into_iter().map(|key| (key.to_owned(), OnceLock::new())).collect();
            let mut bundle = FluentBundle::new_concurrent(vec![plural_language(&self.code)]);
            // The marks that isolate right-to-left values are in none of the fonts.
            bundle.set_use_isolating(false);
            bundle.set_transform(self.transform);
            bundle.add_resource_overriding(resource);
            Parsed { bundle, plain }
        })
    }

    pub fn pattern(&self, key: &str) -> Option<&Pattern<&str>> {
        self.parsed().bundle.get_message(key)?.value()
    }

    fn own_text(&self, key: &str, values: Option<&FluentArgs>) -> Option<String> {
        let mut errors = Vec::new();
        let text = self.parsed().bundle.format_pattern(self.pattern(key)?, values, &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }

    /// `None` too for a text that needs values.
    pub fn own_plain(&self, key: &str) -> Option<&str> {
        self.parsed().plain.get(key)?.get_or_init(|| self.own_text(key, None)).as_deref()
    }

    pub fn plain(&self, key: &str) -> Option<&str> {
        self.own_plain(key).or_else(|| self.fallback?.plain(key))
    }

    pub fn format(&self, key: &str, values: &[(&str, &dyn Display)]) -> Option<String> {
        let arguments = values.iter().map(|&(name, value)| (name, fluent_value(value))).collect();
        self.own_text(key, Some(&arguments)).or_else(|| self.fallback?.format(key, values))
    }
}

/// The language whose plural rules apply. Fluent takes those of English for one that it does not know.
fn plural_language(code: &str) -> unic_langid::LanguageIdentifier {
    code.parse().unwrap_or_default()
}
