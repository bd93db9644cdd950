//! Finds one text in a catalogue's source, without parsing the others.
//!
//! Parsing a whole catalogue takes longer than most commands do, and a frame shows many texts.

use std::fmt::{Display, Write};
use std::ops::Range;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, PatternElement};
use fluent_syntax::parser::parse_runtime;

use super::catalogue::Transform;

/// The key of each text in `source`, and the bytes that its entry takes.
pub fn entries(source: &str) -> Vec<(&str, Range<usize>)> {
    let mut entries: Vec<(&str, Range<usize>)> = Vec::new();
    let mut end = 0;
    for line in source.split_inclusive('\n') {
        let start = end;
        end += line.len();
        if line.starts_with(|first: char| first.is_ascii_alphabetic())
            && let Some((key, _)) = line.split_once('=')
        {
            entries.push((key.trim_end(), start..end));
        } else if let Some((_, bytes)) = entries.last_mut() {
            bytes.end = end;
        }
    }
    entries
}

enum Part {
    Words(String),
    /// It holds the value's name.
    Value(String),
}

/// A text of words and values only, with no plural or other choice. Most texts are so.
pub struct SimpleText(Vec<Part>);

impl SimpleText {
    /// `None` if the `entry` of `key` is not simple.
    pub fn parse(key: &str, entry: &str, transform: Option<Transform>) -> Option<Self> {
        let resource = parse_runtime(entry).ok()?;
        let pattern = match resource.body.first()? {
            Entry::Message(message) if message.id.name == key => message.value.as_ref()?,
            _ => return None,
        };
        let part = |element: &PatternElement<&str>| match *element {
            PatternElement::TextElement { value } => {
                let words = transform.map_or(value.into(), |transform| transform(value));
                Some(Part::Words(words.into_owned()))
            }
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { ref id }),
            } => Some(Part::Value(id.name.to_owned())),
            PatternElement::Placeable { .. } => None,
        };
        pattern.elements.iter().map(part).collect::<Option<_>>().map(Self)
    }

    /// `None` if a value is missing.
    pub fn format(&self, values: &[(&str, &dyn Display)]) -> Option<String> {
        /// Most texts then need no more.
        const ROOM: usize = 64;
        let mut text = String::with_capacity(ROOM);
        for part in &self.0 {
            match part {
                Part::Words(words) => text.push_str(words),
                Part::Value(wanted) => {
                    let (_, value) = values.iter().find(|(name, _)| name == wanted)?;
                    write!(text, "{value}").ok()?;
                }
            }
        }
        Some(text)
    }
}
