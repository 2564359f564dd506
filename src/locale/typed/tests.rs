use icu_calendar::Date;
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::{MD, YMD, YMDE};

use super::vocabulary::{FILES, Vocabulary};
use super::{Typing, read_rule};
use crate::date::{Rule, RuleUse, Written};
use crate::locale::date_names::LANGUAGES;

/// CLDR says how each language writes a date; this reads its dates back.
#[test]
fn every_language_reads_the_dates_that_icu_writes_in_it() {
    let mut misread = Vec::new();
    for tag in LANGUAGES {
        let locale: icu_locale::Locale = tag.parse().unwrap();
        let typing = Typing { is_in_language: true, ..Typing::new(Some(tag)) };
        let with_year = FixedCalendarDateTimeFormatter::try_new((&locale).into(), YMD::long()).unwrap();
        let with_weekday = FixedCalendarDateTimeFormatter::try_new((&locale).into(), YMDE::long()).unwrap();
        let yearly = FixedCalendarDateTimeFormatter::try_new((&locale).into(), MD::long()).unwrap();
        for (month, day) in (1..=12).flat_map(|month| [1, 2, 3, 11, 23].map(|day| (month, day))) {
            let date = Date::try_new_gregorian(2027, month, day).unwrap();
            for (text, year) in [
                (with_year.format(&date).to_string(), Some(2027)),
                (with_weekday.format(&date).to_string(), Some(2027)),
                (yearly.format(&date).to_string(), None),
            ] {
                let rule = typing.rule_without_advice(&text, None, RuleUse::Alone).map(|(rule, _)| rule);
                if rule.ok() != Some(Rule::Day(Written { year, month, day })) {
                    misread.push(format!("{tag}: {text}"));
                }
            }
        }
    }
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}

#[test]
fn each_word_file_reads_the_examples_that_its_errors_offer() {
    let start = Rule::parse("2027-01-05", None).unwrap();
    for (code, _) in FILES {
        let (typing, vocabulary) = (Typing::new(Some(code)), Vocabulary::load(code).unwrap());
        let file = &vocabulary.file;
        assert!(!file.date_examples.is_empty(), "{code}");
        for text in file.date_examples.iter().chain(file.every_second.iter().flatten()) {
            let rule = typing.rule(text, None, RuleUse::Event { start: Some(&start) });
            assert!(rule.is_ok(), "{code}: {text}: {rule:?}");
        }
        for text in &file.time_examples {
            assert!(typing.times(text).is_ok(), "{code}: {text}");
        }
    }
}

#[test]
fn a_table_takes_rules_but_no_bare_weekday_or_month() {
    for (text, tag, english) in [
        ("jeden Dienstag", "de-AT", "every Tuesday"),
        ("dernier vendredi du mois", "fr_FR.UTF-8", "last Friday of every month"),
        ("every Tuesday", "nl", "every Tuesday"),
        ("Easter + 1", "en", "Easter + 1"),
    ] {
        assert_eq!(read_rule(text, None, tag).unwrap().0, Rule::parse(english, None).unwrap());
    }
    for text in ["Dienstag", "März 2027", "Feiertage", "Montag bis Freitag"] {
        assert!(read_rule(text, None, "de").is_err(), "{text}");
    }
}

#[test]
fn english_has_no_vocabulary_to_unpack() {
    for tag in ["en", "en-GB", "en_US.UTF-8"] {
        assert!(Vocabulary::of(tag).is_none());
    }
}
