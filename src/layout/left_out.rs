//! Finds the entries that no page has printed, for the closing pages, and tells the user of them.
//!
//! To collect what cells cut would be wrong both ways: a day may stand on two pages, of which only
//! one is too full, and a style may have no cell for some day at all. So it goes by the opposite. Each
//! kept page ticks off what it prints in full or folds into its foot, and all the rest is left out.
//!
//! There is one warning for all, with the first remedy that would free about enough room: folding
//! routine, skipping a category, skipping a text, or else larger paper.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::canvas::Canvas;
use crate::base::listing::{first_few, grouped};
use crate::base::{Diagnostic, Warnings};
use crate::event::{Entry, Kind};
use crate::settings::{Period, Routine};

/// How many days, or texts, a message names.
const FIRST_FEW: usize = 3;
/// A remedy works if it takes away about as many entries as did not fit: so many in a hundred.
const ENOUGH_PERCENT: usize = 75;
/// A remedy leaves out at most so many entries for each that did not fit.
const MOST_SKIPPED_FOR_EACH: usize = 20;
/// How far before the first term, and after the last, an event is missed.
const DAYS_BESIDE_TERMS: i64 = 35;
/// Each paper, and the next larger one.
const LARGER_PAPERS: [(&str, &str); 7] = [
    ("a7", "a6"),
    ("a6", "a5"),
    ("a5", "a4"),
    ("a4", "a3"),
    ("quarter-letter", "half-letter"),
    ("half-letter", "letter"),
    ("letter", "tabloid"),
];

/// The entries that no page prints and that the user has not hidden, with one warning for all.
pub(super) fn find_and_report<'a>(canvas: &Canvas<'a>, warnings: &mut Warnings) -> Vec<Entry<'a>> {
    let context = canvas.context;
    let unprinted = context.events.entries().filter(|entry| !canvas.printed[entry.index]);
    let (hidden, entries): (Vec<Entry<'a>>, Vec<Entry<'a>>) =
        unprinted.partition(|entry| context.is_hidden_routine(*entry));
    if !hidden.is_empty() {
        warnings.push(hidden_routine(&hidden));
    }
    if !context.plan.prints_events {
        if !context.marks_events()
            && entries.iter().any(|entry| entry.kind() == Kind::Custom && !entry.is_holy())
        {
            warnings.push(Diagnostic::note(format!("the style `{}` prints no events", context.style.name)));
        }
        return Vec::new();
    }
    if let Some(note) = beside_the_terms(context) {
        warnings.push(note);
    }
    if !entries.is_empty() {
        warnings.push(overflow(context, &entries));
    }
    entries
}

/// A training day before the first term belongs to the school year, but has no page. What also
/// comes within the terms is only a repeat that runs on.
fn beside_the_terms(context: &Context<'_>) -> Option<Diagnostic> {
    let (settings, events) = (context.settings, context.events);
    let has_own_days = settings.from.or(settings.to).is_some() || settings.month.is_some();
    if settings.period != Some(Period::Terms) || settings.terms.is_empty() || has_own_days {
        return None;
    }
    let printed: FxHashSet<&str> = events.entries().map(|entry| entry.text()).collect();
    let near = events.within(events.period.widened(DAYS_BESIDE_TERMS, DAYS_BESIDE_TERMS));
    let is_missed = |entry: &Entry<'_>| {
        entry.kind() == Kind::Custom && !entry.event.lasts_several_days() && !printed.contains(entry.text())
    };
    let name = |entry: Entry<'_>| format!("`{}` on {}", entry.text(), context.calendar.ymd(entry.date));
    let names: Vec<String> = near.filter(is_missed).map(name).collect();
    let note =
        Diagnostic::note(format!("the pages cover the terms, and so not {}", first_few(&names, FIRST_FEW)));
    (!names.is_empty()).then(|| note.hint("`from` and `to` set a longer period"))
}

fn hidden_routine(hidden: &[Entry<'_>]) -> Diagnostic {
    let texts: Vec<String> =
        by_frequency(hidden.iter().map(Entry::text)).iter().map(|(text, _)| format!("`{text}`")).collect();
    Diagnostic::note(format!(
        "{} of routine left out: {}",
        counted(hidden.len(), "entry", "entries"),
        first_few(&texts, FIRST_FEW)
    ))
}

fn overflow(context: &Context<'_>, entries: &[Entry<'_>]) -> Diagnostic {
    let days: Vec<&[Entry<'_>]> = entries.chunk_by(|a, b| a.date == b.date).collect();
    let name = |day: &&[Entry<'_>]| {
        let ymd = context.calendar.ymd(day[0].date);
        if context.style.every_year { context.locale.days(ymd, ymd) } else { ymd.to_string() }
    };
    let dates: Vec<String> = days.iter().map(name).collect();
    let count = counted(entries.len(), "entry does", "entries do");
    let warning = Diagnostic::warning(format!("{count} not fit on {}", first_few(&dates, FIRST_FEW)))
        .hint("what does not fit is listed in full on the last pages");
    let mut warning = with_remedy(warning, context, &days);
    if days.len() > FIRST_FEW {
        for (day, date) in days.iter().zip(&dates) {
            warning = warning.detail(format!("{date}: {}", counted(day.len(), "entry", "entries")));
        }
    }
    warning
}

/// Adds what would best make room on the crowded `days`.
fn with_remedy<'a>(warning: Diagnostic, context: &Context<'a>, days: &[&[Entry<'_>]]) -> Diagnostic {
    let left_out: usize = days.iter().map(|day| day.len()).sum();
    let crowd: Vec<Entry<'_>> = days.iter().flat_map(|day| context.events.on(day[0].date)).collect();
    let is_enough = |count: usize| count * 100 >= left_out * ENOUGH_PERCENT;
    let in_period =
        |test: &dyn Fn(&Entry<'_>) -> bool| context.events.entries().filter(|entry| test(entry)).count();

    if context.settings.routine == Some(Routine::Show) {
        let count = crowd.iter().filter(|entry| context.routines().of(**entry).is_some()).count();
        if is_enough(count) {
            let count = counted(count, "of those days' entries is", "of those days' entries are");
            return warning.hint(format!("{count} routine: try `--routine auto`")).remedy("routine", "auto");
        }
    }
    // It must not empty the calendar, nor take away hundreds for the sake of three.
    let own_count = in_period(&|entry| entry.kind() == Kind::Custom);
    let is_fair = |count: usize| count < own_count && count <= left_out * MOST_SKIPPED_FOR_EACH;
    // A comma would split the flag's value.
    let most_frequent = |names: Vec<(&'a str, usize)>| {
        names.first().filter(|(name, count)| is_enough(*count) && !name.contains(',')).map(|(name, _)| *name)
    };
    if let Some(name) = most_frequent(by_frequency(crowd.iter().filter_map(Entry::category))) {
        let count = in_period(&|entry| entry.category() == Some(name));
        if is_fair(count) {
            let count = counted(count, "entry is", "entries are");
            let hint = format!("{count} in {name}: try `--skip-categories {}`", for_shell(name));
            return warning.hint(hint).remedy("skip_categories", name);
        }
    }
    let own = crowd.iter().filter(|entry| entry.kind() == Kind::Custom);
    if let Some(text) = most_frequent(by_frequency(own.map(Entry::text))) {
        let count = in_period(&|entry| entry.text() == text);
        if count > FIRST_FEW && is_fair(count) {
            let hint =
                format!("{} entries are `{text}`: try `--skip-text {}`", grouped(count), for_shell(text));
            return warning.hint(hint).remedy("skip_text", text);
        }
    }
    let paper = context.settings.paper.as_ref().map_or("", |paper| &paper.name);
    match LARGER_PAPERS.iter().find(|(smaller, _)| *smaller == paper) {
        Some((_, larger)) => warning
            .hint(format!("shorter texts leave more room, and so does `--paper {larger}`"))
            .remedy("paper", *larger),
        None => warning.hint("shorter texts or larger paper leave more room"),
    }
}

/// Each text with its count, the most frequent first.
fn by_frequency<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<(&'a str, usize)> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    for text in texts {
        *counts.entry(text).or_default() += 1;
    }
    let mut counts: Vec<(&str, usize)> = counts.into_iter().collect();
    counts.sort_unstable_by_key(|&(text, count)| (std::cmp::Reverse(count), text));
    counts
}

fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { several })
}

/// As it must be typed on a command line.
fn for_shell(text: &str) -> String {
    if text.chars().all(char::is_alphanumeric) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
