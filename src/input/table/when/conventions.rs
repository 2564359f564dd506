//! How a whole file writes its dates: day or month first, and in which language.
//!
//! To decide for each cell would read `25/3` and `3/4` in different orders. So the order is the first
//! that one of these gives: the setting; a date that exists in only one order; a weekday that fits
//! only one; dates in columns that are not read; the country, with a note. If none does and some
//! date could be swapped, that is an error and no guess. Dates with dots cannot be swapped.

use super::{Day, InYear, Span, Year};
use crate::base::{Diagnostic, Result, Warnings, World};
use crate::date::{Calendar, DateOrder, Time, Written, Ymd};
use crate::event::Customs;
use crate::input::table::sheet::{Cell, Sheet};
use crate::locale::Languages;
use crate::settings::Settings;

pub(in crate::input::table) struct DateConventions {
    pub order: Option<DateOrder>,
    pub calendar: Calendar,
    /// Whether every time in a date's cell is midnight, as where a database stores days.
    pub has_only_midnights: bool,
    /// The tag of the language in which rules can be written, besides English.
    pub language: String,
    /// Those that its names of months can be in.
    languages: Languages,
}

/// A day in figures, and where it stands.
struct DateInFigures<'a> {
    first: u8,
    second: u8,
    is_dotted: bool,
    day: Day,
    sheet: &'a Sheet,
    cell: &'a Cell,
}

impl DateInFigures<'_> {
    fn error(&self, message: String) -> Diagnostic {
        Diagnostic::error(message).at(&self.sheet.origin(self.cell))
    }

    fn order_by_size(&self) -> Option<DateOrder> {
        order_by_size(self.first, self.second)
    }

    fn order_by_weekday(&self) -> Option<DateOrder> {
        let (year, weekday) = (self.day.year?.in_full(), self.day.weekday?);
        let fits = |month, day| {
            Calendar::Gregorian
                .date(Ymd::new(year, month, day))
                .is_ok_and(|date| weekday.can_be(date.weekday()))
        };
        only(fits(self.second, self.first), fits(self.first, self.second))
    }

    /// Nobody writes the month first with dots.
    fn could_be_swapped(&self) -> bool {
        let is_month = |figure| (1..=12).contains(&figure);
        !self.is_dotted && self.first != self.second && is_month(self.first) && is_month(self.second)
    }
}

fn order_by_size(first: u8, second: u8) -> Option<DateOrder> {
    only(Written::new(None, second, first).is_ok(), Written::new(None, first, second).is_ok())
}

fn only(day_first: bool, month_first: bool) -> Option<DateOrder> {
    (day_first != month_first).then_some(if day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst })
}

impl DateConventions {
    /// `other_days` are dates that are not read. They are written as the rest, and can settle the order.
    ///
    /// # Errors
    /// If the order of day and month matters, and neither the user, the file nor the country settles it.
    pub fn of<'a>(
        dates: impl Iterator<Item = (&'a Sheet, &'a Cell, Span)>,
        other_days: impl Iterator<Item = Day>,
        settings: &Settings,
        world: &dyn World,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let mut languages = Languages::ALL;
        let mut has_only_midnights = true;
        let mut figures = Vec::new();
        for (sheet, cell, span) in dates {
            has_only_midnights &= span.time.is_none_or(|clock| clock.time == Time::MIDNIGHT);
            for day in [Some(span.day), span.last_day].into_iter().flatten() {
                match day.in_year {
                    InYear::Figures { first, second, is_dotted } => {
                        figures.push(DateInFigures { first, second, is_dotted, day, sheet, cell });
                    }
                    InYear::Named { month, .. } => languages = languages.narrowed(month.languages()),
                    InYear::Plain { .. } => {}
                }
            }
        }
        let customs = Customs::chosen(settings, world)?;
        let tag = settings.language.as_deref().or(customs.as_ref().map(Customs::usual_language));
        if let Some(tag) = tag {
            languages = languages.narrowed(Languages::of_tag(tag));
        }
        let order = match settings.date_order {
            Some(order) => Some(order),
            None => order_of(&figures, other_days, customs.as_ref(), warnings)?,
        };
        let language = tag.unwrap_or("en").to_owned();
        Ok(Self { order, language, calendar: settings.calendar_in_force(), has_only_midnights, languages })
    }

    /// The day that `day` means in this file. `text` is its cell's.
    pub fn resolve(&self, day: Day, text: &str) -> Result<Written> {
        let year = day.year.map(Year::in_full);
        let (month, number) = match (day.in_year, self.order) {
            (InYear::Plain { month, day }, _) => (month, day),
            (InYear::Named { month, day }, _) => {
                let month = month.month(self.languages).ok_or_else(|| {
                    Diagnostic::error(format!("the month in `{text}` is not the same in all languages"))
                        .hint("name the language with `--language`, or write the date like 2027-03-05")
                })?;
                (month, day)
            }
            (InYear::Figures { first, second, .. }, Some(DateOrder::MonthFirst)) => (first, second),
            (InYear::Figures { first, second, .. }, _) => (second, first),
        };
        Written::new(year, month, number).map_err(|error| match (day.in_year, self.order) {
            (InYear::Figures { .. }, Some(order)) if Written::new(year, number, month).is_ok() => {
                Diagnostic::error(format!("`{text}` is not in {order} order"))
                    .hint("check `--date-order`, and write all dates in one order or like 2027-03-25")
            }
            _ => error,
        })
    }
}

fn order_of(
    figures: &[DateInFigures<'_>],
    other_days: impl Iterator<Item = Day>,
    customs: Option<&Customs>,
    warnings: &mut Warnings,
) -> Result<Option<DateOrder>> {
    refuse_short_year_first(figures)?;
    for sign in [DateInFigures::order_by_size, DateInFigures::order_by_weekday] {
        let mut shown = figures.iter().filter_map(|date| Some((date, sign(date)?)));
        let Some((first_shown, order)) = shown.next() else { continue };
        let Some((other, other_order)) = shown.find(|(_, other)| *other != order) else {
            return Ok(Some(order));
        };
        let (text, earlier) = (&other.cell.text, &first_shown.cell.text);
        let line = first_shown.sheet.origin(first_shown.cell).line();
        let message =
            format!("`{text}` is in {other_order} order, but `{earlier}` on line {line} is in {order} order");
        return Err(other.error(message).ask_for_date_order().hint("or write all dates in one order"));
    }
    let Some(date) = figures.iter().find(|date| date.could_be_swapped()) else { return Ok(None) };
    let mut shown = other_days.filter_map(|day| match day.in_year {
        InYear::Figures { first, second, is_dotted: false } => order_by_size(first, second),
        _ => None,
    });
    if let Some(order) = shown.next()
        && shown.all(|other| other == order)
    {
        return Ok(Some(order));
    }
    let doubt = format!("day and month could be swapped in `{}`", date.cell.text);
    let can_assume = |customs: &&Customs| {
        customs
            .date_order
            .is_some_and(|order| order.can_be_assumed_for(figures.iter().map(|date| date.cell.text.as_str())))
    };
    let Some(Customs { code, date_order: Some(order), .. }) = customs.filter(can_assume) else {
        return Err(date.error(doubt).ask_for_date_order());
    };
    // An export from a program set to another country has that country's order.
    let note =
        Diagnostic::note(format!("{doubt}, so the dates are read in {order} order, as is usual in {code}"));
    warnings.push(note.ask_for_date_order().at(&date.sheet.origin(date.cell)));
    Ok(Some(*order))
}

/// `27/03/05`, `27/04/19` and `28/01/11` are more likely days of two years than the same day of many.
fn refuse_short_year_first(figures: &[DateInFigures<'_>]) -> Result<()> {
    let short =
        || figures.iter().filter(|date| matches!(date.day.year, Some(Year::Short(_))) && date.first > 0);
    let spread = |value: &dyn Fn(&DateInFigures<'_>) -> i32| {
        short().map(value).max().zip(short().map(value).min()).map_or(0, |(most, least)| most - least)
    };
    let is_suspect =
        spread(&|date| date.first.into()) <= 1 && spread(&|date| date.day.year.map_or(0, Year::in_full)) > 2;
    match short().next().filter(|date| is_suspect && date.first > 12) {
        Some(date) => Err(date
            .error(format!("day and year could be swapped in `{}`", date.cell.text))
            .hint("write years with four digits, or give `--date-order dmy` if the day comes first")),
        None => Ok(()),
    }
}
