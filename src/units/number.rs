//! Numbers as people type and read them.
//!
//! What is shown has the decimal mark of the present language. Files and JSON never do.

use std::borrow::Borrow;

fn with_decimal_mark(figure: String) -> String {
    if crate::text::language().has_decimal_comma() { figure.replace('.', ",") } else { figure }
}

/// `value` with so many decimals.
pub fn fixed(value: impl Borrow<f64>, decimals: usize) -> String {
    with_decimal_mark(format!("{:.decimals$}", value.borrow()))
}

/// `value` with as many decimals as it needs.
pub fn exact(value: impl Borrow<f64>) -> String {
    with_decimal_mark(value.borrow().to_string())
}

/// `value` to `digits` significant digits, or to whole units where it has more than that.
pub fn significant(value: f64, digits: i32) -> String {
    if !value.is_finite() {
        return "–".to_owned();
    }
    let rounded = round_significant(value, digits);
    if rounded.abs() < 1e-9 {
        return "0".to_owned();
    }
    if rounded.abs() >= 1e9 {
        return with_decimal_mark(format!("{value:.2e}"));
    }
    let decimals = (digits - 1 - rounded.abs().log10().floor() as i32).max(0) as usize;
    fixed(value, decimals)
}

/// Like [`significant`], without trailing zeros.
pub fn compact(value: f64, digits: i32) -> String {
    // The figures on an axis are mostly whole, and this is far quicker.
    if value.fract() == 0.0 && value.abs() < 1e8 {
        return (value as i64).to_string();
    }
    let text = significant(value, digits);
    if text.contains(['.', ',']) && !text.contains('e') {
        text.trim_end_matches('0').trim_end_matches(['.', ',']).to_owned()
    } else {
        text
    }
}

/// `value` to one decimal, with a plus or minus sign unless it rounds to zero.
pub fn signed(value: f64) -> String {
    match value {
        ..=-0.05 => format!("−{}", fixed(-value, 1)),
        0.05.. => format!("+{}", fixed(value, 1)),
        _ => fixed(0.0, 1),
    }
}

/// `value` rounded to `digits` significant digits.
pub fn round_significant(value: f64, digits: i32) -> f64 {
    // It is rounded as text, so that the result prints with no more digits than were asked for.
    let decimals = (digits - 1).max(0) as usize;
    format!("{value:.decimals$e}").parse().unwrap_or(value)
}

/// A finite number, with a decimal point or comma, and perhaps a degree sign.
pub fn parse(text: &str) -> Option<f64> {
    let text = text.trim().trim_end_matches(['°', 'º', '˚']).trim_end();
    let value = text.parse::<f64>().or_else(|_| text.replace(',', ".").replace('−', "-").parse());
    value.ok().filter(|value| value.is_finite())
}

/// The smallest of 1, 2, 2.5 or 5 times a power of ten that is at least `value`.
pub fn round_step(value: f64) -> f64 {
    let power = 10_f64.powf(value.log10().floor());
    let steps = [1.0, 2.0, 2.5, 5.0].map(|step| step * power);
    steps.into_iter().find(|&step| step >= value).unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shows_no_false_precision() {
        assert_eq!(significant(2.95138, 3), "2.95");
        assert_eq!(significant(9.9996, 3), "10.0");
        assert_eq!(significant(1487.3, 3), "1487");
        assert_eq!(significant(0.012_345, 3), "0.0123");
        assert_eq!(significant(f64::NAN, 3), "–");
        assert_eq!(compact(2.5, 4), "2.5");
        assert_eq!(compact(100.0, 4), "100");
    }

    #[test]
    fn shows_the_decimal_mark_of_the_language() {
        let shown = crate::text::in_language(crate::text::pseudo_language(), || {
            [significant(2.951, 3), compact(2.5, 4), compact(100.0, 4), signed(-0.26), exact(6.3)]
        });
        assert_eq!(shown, ["2,95", "2,5", "100", "−0,3", "6,3"]);
    }

    #[test]
    fn takes_a_decimal_comma_and_nothing_that_is_not_a_number() {
        assert_eq!(parse(" 2,5 "), Some(2.5));
        assert_eq!(parse("−30°"), Some(-30.0));
        for text in ["", "NaN", "inf", "1e999", "1,2,3", "2 g"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
