//! A pseudo-language: English with no plain letters, 40 % longer, and with a decimal comma.

use std::borrow::Cow;

use super::catalogue::Catalogue;
use super::english_source;

/// The usual code of a pseudo-language.
const CODE: &str = "qps";
const LOWER: &str = "áƀçďéƒĝĥíĵķĺṁñóṗʠŕšţúṽŵẋýž";
const UPPER: &str = "ÁƁÇĎÉḞĜĤÍĴĶĹṀÑÓṖǪŔŠŢÚṼŴẊÝŽ";

pub fn catalogue() -> Catalogue {
    let source = format!("{}\nlanguage-decimal-mark = ,\n", english_source());
    Catalogue::new(CODE, source.into(), None).transformed(transform)
}

fn transform(text: &str) -> Cow<'_, str> {
    let mut marked = String::new();
    // Two characters are added for every five, each after a letter.
    let mut fifths_owed = 0;
    for (index, character) in text.char_indices() {
        fifths_owed += 2;
        let letter = match character {
            'a'..='z' => LOWER.chars().nth(character as usize - 'a' as usize),
            'A'..='Z' => UPPER.chars().nth(character as usize - 'A' as usize),
            '.' if is_decimal_point(text, index) => Some(','),
            _ => None,
        };
        marked.push(letter.unwrap_or(character));
        if character.is_ascii_alphabetic() && fifths_owed >= 5 {
            marked.push('ŧ');
            fifths_owed -= 5;
        }
    }
    Cow::Owned(marked)
}

fn is_decimal_point(text: &str, index: usize) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    text[..index].ends_with(is_digit) && text[index + 1..].starts_with(is_digit)
}
