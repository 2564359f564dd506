//! Reads a day as people write it: `2027-06-06`, `6 June`, `June 6, 44 BC`, `25/12`.

use super::long_date::{MAX_YEAR, out_of_reach};
use super::order::Figures;
use super::{DateOrder, Ymd};
use crate::base::{Diagnostic, Result, unknown_name};

pub(super) const MONTH_NAMES: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

const LONGEST_MONTHS: [u8; 12] = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// A day of a month that exists in some year, with its year if one was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub year: Option<i32>,
    pub month: u8,
    pub day: u8,
}

impl Written {
    pub fn new(year: Option<i32>, month: u8, day: u8) -> Result<Self> {
        let index = usize::from(month).wrapping_sub(1);
        let (Some(name), Some(&longest)) = (MONTH_NAMES.get(index), LONGEST_MONTHS.get(index)) else {
            return Err(
                Diagnostic::error(format!("there is no month {month}")).hint("months run from 1 to 12")
            );
        };
        if !(1..=longest).contains(&day) {
            let most = if month == 2 { "at most " } else { "" };
            return Err(Diagnostic::error(format!("there is no {day} {name}"))
                .hint(format!("{name} has {most}{longest} days")));
        }
        Ok(Self { year, month, day })
    }

    pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Self> {
        let text = text.trim();
        if text.contains(char::is_alphabetic) {
            return in_words(text);
        }
        let compact = text.replace('−', "-").replace(". ", ".");
        match Figures::read(&compact) {
            // `1.5.-14.` is a range of days, and not in the year -14.
            Some(Figures { year: Some(year), .. }) if year.starts_with('-') && compact.ends_with('.') => {
                Err(unreadable(text))
            }
            Some(figures) => in_figures(text, &figures, order),
            None => year_first(&compact).unwrap_or_else(|| Err(unreadable(text))),
        }
    }

    /// Reads a date that must have a year.
    pub fn parse_full(text: &str) -> Result<Ymd> {
        let refuse = |message: String| Diagnostic::error(message).hint("write it like 2027-03-22");
        match Self::parse(text, None) {
            Ok(written) => written.ymd().ok_or_else(|| refuse(format!("`{text}` has no year"))),
            // Its hint offers rules, which are not taken here.
            Err(error) if error.message() == unreadable(text).message() => {
                Err(refuse(error.message().into()))
            }
            Err(error) => Err(error),
        }
    }

    pub fn ymd(self) -> Option<Ymd> {
        Some(Ymd::new(self.year?, self.month, self.day))
    }
}

fn unreadable(text: &str) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{text}` as a date"))
        .hint("write it like 2027-06-06, \"6 June\", \"Easter + 39\" or \"last Monday of May\"")
}

fn year_first(text: &str) -> Option<Result<Written>> {
    let mut fields = text.trim_end_matches('.').rsplitn(3, ['-', '/', '.']);
    let (day, month, year) = (fields.next()?.parse().ok()?, fields.next()?.parse().ok()?, fields.next()?);
    // `3.-5.6.` and `3-5/6` are ranges of days, and not in the year 3.
    if !year.starts_with('-') && year.trim_matches(['.', ' ']).len() <= 2 {
        return None;
    }
    Some(parse_year(year).and_then(|year| Written::new(Some(year), month, day)))
}

fn in_figures(text: &str, figures: &Figures<'_>, order: Option<DateOrder>) -> Result<Written> {
    let (first, second) = (figures.first, figures.second);
    if let (Some(order), Some(evident)) = (order, figures.evident_order())
        && order != evident
    {
        return Err(Diagnostic::error(format!(
            "`{text}` is in {evident} order, but the file's dates are {order}"
        ))
        .hint("write all dates in one order, or like 2027-12-25"));
    }
    // Nobody writes the month first with dots.
    let beyond_doubt = figures.dotted || first == second || first > 12 || second > 12;
    let order = order.or(figures.evident_order()).or(beyond_doubt.then_some(DateOrder::DayFirst)).ok_or_else(|| {
        Diagnostic::error(format!("day and month could be swapped in `{text}`"))
            .hint("say which comes first with `--date-order dmy` or `--date-order mdy` (`date_order` in an agenda file)")
    })?;
    let year = figures.year.map(full_year).transpose()?;
    match order {
        DateOrder::DayFirst => Written::new(year, second, first),
        DateOrder::MonthFirst => Written::new(year, first, second),
    }
}

fn in_words(text: &str) -> Result<Written> {
    // `6-Jun-2027` has no spaces; where there are some, a hyphen is the sign of a year.
    let is_compact = !text.contains(char::is_whitespace);
    let words: Vec<&str> = text
        .split(|c: char| c.is_whitespace() || c == ',' || (is_compact && matches!(c, '-' | '/' | '.')))
        .filter(|word| {
            !word.is_empty() && !word.eq_ignore_ascii_case("of") && !word.eq_ignore_ascii_case("the")
        })
        .collect();
    let [first, second, year @ ..] = &words[..] else { return Err(unreadable(text)) };
    let (day, month) = match (ordinal_number(first), ordinal_number(second)) {
        (Some(day), None) => (day, second),
        (None, Some(day)) => (day, first),
        _ => return Err(unreadable(text)),
    };
    let month = parse_month(month)?;
    let year = if year.is_empty() { None } else { Some(full_year(&year.join(" "))?) };
    Written::new(year, month, day)
}

/// Reads `6`, `6.` or `6th`.
pub(super) fn ordinal_number(word: &str) -> Option<u8> {
    let word = word.to_lowercase();
    let digits = ["st", "nd", "rd", "th", "."].iter().find_map(|ending| word.strip_suffix(ending));
    digits.unwrap_or(&word).parse().ok()
}

/// Reads a month's number, its English name, or the name's first three or more letters.
pub(crate) fn parse_month(text: &str) -> Result<u8> {
    let word = text.trim().trim_end_matches('.').to_lowercase();
    if let Ok(number) = word.parse() {
        return Written::new(None, number, 1).map(|written| written.month);
    }
    month_number(&word).ok_or_else(|| unknown_name("month", text, &MONTH_NAMES))
}

/// The month whose English name starts with these three or more letters.
pub(super) fn month_number(word: &str) -> Option<u8> {
    let word = word.trim_end_matches('.');
    let starts = |name: &&str| name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    MONTH_NAMES.iter().position(starts).filter(|_| word.len() >= 3).map(|index| index as u8 + 1)
}

/// A year within a date, where two digits would leave the century to a guess.
pub(crate) fn full_year(text: &str) -> Result<i32> {
    if text.len() <= 2 && text.parse::<u8>().is_ok() {
        return Err(Diagnostic::error(format!("the year `{text}` has no century"))
            .hint(format!("write all four digits, or `AD {text}`")));
    }
    parse_year(text)
}

/// Reads an astronomical year (`-43`) or a historical one (`44 BC`, `AD 79`).
pub(crate) fn parse_year(text: &str) -> Result<i32> {
    let upper = text.to_uppercase().replace('−', "-");
    let era: String = upper.chars().filter(|c| c.is_alphabetic()).collect();
    let digits = upper.trim_matches(|c: char| c.is_alphabetic() || c.is_whitespace() || c == '.');
    let year = match (digits.parse::<i128>(), era.as_str()) {
        (Ok(year), "") | (Ok(year @ 1..), "AD" | "CE") => year,
        (Ok(year @ 1..), "BC" | "BCE") => 1 - year,
        _ => {
            return Err(Diagnostic::error(format!("`{text}` is not a year"))
                .hint("write it like 2027, \"44 BC\" or -43; there is no year 0 BC"));
        }
    };
    i32::try_from(year).ok().filter(|year| (-MAX_YEAR..=MAX_YEAR).contains(year)).ok_or_else(out_of_reach)
}
