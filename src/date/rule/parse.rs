//! Reads a date rule from its English words.

use super::Rule;
use crate::base::{Diagnostic, Result, limits};
use crate::date::written::ordinal_number;
use crate::date::{DateOrder, Weekday, Written, parse_month, parse_year};

impl Rule {
    pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Self> {
        let spaced = spaced_signs(text);
        let words: Vec<&str> = spaced.split_whitespace().filter(|word| *word != "the").collect();
        read(&words, order, limits::RULE_DEPTH)
    }

    fn shifted(self, days: i64) -> Self {
        Self::Shifted { base: Box::new(self), days }
    }

    fn next(self, weekday: Weekday) -> Self {
        Self::NextWeekday { base: Box::new(self), weekday }
    }
}

/// Lowers the case and sets `+` and `-` apart, except for the hyphens within a date.
fn spaced_signs(text: &str) -> String {
    let text = text.trim().to_lowercase().replace(['−', '–'], "-");
    let mut spaced = String::new();
    for letter in text.chars() {
        let after_word = spaced.ends_with(|c: char| c.is_whitespace() || c.is_alphabetic());
        if (letter == '+' && !spaced.is_empty()) || (letter == '-' && after_word) {
            spaced.extend([' ', letter, ' ']);
        } else {
            spaced.push(letter);
        }
    }
    spaced
}

fn read(words: &[&str], order: Option<DateOrder>, depth: usize) -> Result<Rule> {
    let inner = |words: &[&str]| match depth {
        0 => Err(Diagnostic::error("this date rule has too many steps")
            .hint(format!("the limit is {}", limits::RULE_DEPTH))),
        _ => read(words, order, depth - 1),
    };
    Ok(match words {
        [base @ .., sign @ ("+" | "-"), count] => inner(base)?.shifted(distance(sign, count, "days")?),
        [base @ .., sign @ ("+" | "-"), count, unit] => inner(base)?.shifted(distance(sign, count, unit)?),
        [weekday, "on", "or", "after", base @ ..] => inner(base)?.next(Weekday::parse(weekday)?),
        [weekday, "on", "or", "before", base @ ..] => inner(base)?.shifted(-6).next(Weekday::parse(weekday)?),
        [weekday, "after", base @ ..] => inner(base)?.shifted(1).next(Weekday::parse(weekday)?),
        [weekday, "before", base @ ..] => inner(base)?.shifted(-7).next(Weekday::parse(weekday)?),
        ["easter"] | ["easter", "sunday"] => Rule::Easter,
        [nth, weekday, "of" | "in", month, year @ ..] if year.len() <= 2 => Rule::NthWeekday {
            nth: place_in_month(nth)?,
            weekday: Weekday::parse(weekday)?,
            month: parse_month(month)?,
            year: if year.is_empty() { None } else { Some(parse_year(&year.join(" "))?) },
        },
        _ => Rule::Day(Written::parse(&words.join(" "), order)?),
    })
}

fn distance(sign: &str, count: &str, unit: &str) -> Result<i64> {
    let days = match (count.parse::<u32>(), unit) {
        (Ok(count), "day" | "days") => Some(i64::from(count)),
        (Ok(count), "week" | "weeks") => Some(i64::from(count) * 7),
        _ => None,
    };
    let days = days.filter(|&days| days <= limits::RULE_SHIFT_DAYS).ok_or_else(|| {
        Diagnostic::error(format!("cannot move a date by `{sign} {count}`"))
            .hint(format!("give a number of days, up to {}, as in \"Easter + 39\"", limits::RULE_SHIFT_DAYS))
    })?;
    Ok(if sign == "-" { -days } else { days })
}

fn place_in_month(word: &str) -> Result<i8> {
    let spelled = ["first", "second", "third", "fourth", "fifth"].iter().position(|name| *name == word);
    match (word, spelled.map(|index| index as u8 + 1).or(ordinal_number(word))) {
        ("last", _) => Ok(-1),
        (_, Some(nth @ 1..=5)) => Ok(nth as i8),
        _ => Err(Diagnostic::error(format!("a month has no `{word}` of any weekday"))
            .hint("use 1st to 5th, or `last`")),
    }
}
