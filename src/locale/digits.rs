//! Whole numbers in a language's digits.

use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_locale::extensions::unicode::key;

use super::Language;
use crate::base::Diagnostic;

/// From zero to nine, unless they are the ASCII ones.
#[derive(Debug)]
pub(super) struct Digits(Option<[char; 10]>);

impl Digits {
    pub fn of(language: &Language) -> Self {
        if language.code() == "en" && language.keyword(key!("nu")).is_none() {
            return Self(None);
        }
        let digits = DecimalFormatter::try_new((&language.icu).into(), Default::default()).map(|formatter| {
            std::array::from_fn(|digit| {
                formatter.format(&Decimal::from(digit)).to_string().chars().next().unwrap_or('0')
            })
        });
        Self(digits.ok().filter(|digits| digits[0] != '0'))
    }

    /// ICU falls back without a word when it lacks the digits that the tag asks for.
    pub fn unknown_system(&self, language: &Language) -> Option<Diagnostic> {
        let name = language.keyword(key!("nu")).filter(|name| name != "latn" && self.0.is_none())?;
        Some(
            Diagnostic::warning(format!("there are no digits called `{name}`, so 0 to 9 are printed"))
                .hint("after `-u-nu-`, name ten digits, such as `latn`, `arab`, `deva` or `thai`"),
        )
    }

    /// Without grouping, which years and day numbers never have.
    pub fn write(&self, number: i64) -> String {
        let ascii = number.to_string();
        if number >= 0 && self.0.is_none() {
            return ascii;
        }
        let local = |sign: char| match (sign.to_digit(10), &self.0) {
            (Some(digit), Some(digits)) => digits[digit as usize],
            (Some(_), None) => sign,
            (None, _) => '−',
        };
        ascii.chars().map(local).collect()
    }
}
