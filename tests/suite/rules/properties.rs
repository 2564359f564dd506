//! What holds for any rule.

use agendum::{Agenda, Input, Settings, Warnings};
use proptest::prelude::*;

use crate::common::{Desk, seeded};

const WORDS: [&str; 36] = [
    "every",
    "other",
    "2",
    "0",
    "31st",
    "last",
    "weeks",
    "day",
    "month",
    "year",
    "of",
    "in",
    "on",
    "or",
    "and",
    "after",
    "before",
    "nearest",
    "from",
    "to",
    "+",
    "-",
    "Tuesday",
    "workday",
    "full moon",
    "Easter",
    "May",
    "6 June",
    "2027-03-22",
    "2027",
    "Nisan",
    "Chinese",
    "leap",
    "Julian",
    "é",
    "9999999",
];

/// Many of these have several meanings.
const PORTUGUESE_WORDS: &str = "todas as|segunda|quartas|sexta|de|a|até|desde|e|,|-|+|/|2|0|31|1º|3.|2027|3/5|dias|\
                                semanas|mês|último|mar|dez|antes|Páscoa|dia útil|alternados";

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_day_does_not_depend_on_the_period(month in 1..=12u8, day in 1..=28u8, other_month in 1..=12u8) {
        let agenda = format!(
            "event = [
                {{ text = 'Off', date = '{day}.{other_month}.', days = 40, holy = true }},
                {{ text = 'A', date = '{day}.{month}.', move_to = 'next-workday', days = 9 }},
                {{ text = 'B', date = '3 workdays before 1st of every month' }},
                {{ text = 'C', date = 'every 9 days from 2025-{month}-{day}', repeat_count = 70, except = 'holidays' }},
                {{ text = 'D', date = 'Friday nearest new moon', until = 'Monday' }},
                {{ text = 'E', date = '{day} Kislev', until = 'Chinese leap month {month} day 30' }},
            ]"
        );
        let desk = Desk::with("agenda.toml", agenda);
        let mut whole = desk.lines("--from 2025-06-01 --to 2028-06-01");
        whole.retain(|line| line.starts_with(&format!("2027-{month:02}")));
        prop_assert_eq!(desk.lines(&format!("--year 2027 --month {month}")), whole);
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_words_give_days_or_a_located_error(words in prop::collection::vec(prop::sample::select(&WORDS[..]), 1..7)) {
        check_days_or_located_error("en", &words)?;
    }

    #[test]
    fn so_do_the_words_of_another_language(
        words in prop::collection::vec(prop::sample::select(PORTUGUESE_WORDS.split('|').collect::<Vec<_>>()), 1..7)
    ) {
        check_days_or_located_error("pt", &words)?;
    }
}

fn check_days_or_located_error(language: &str, words: &[&str]) -> Result<(), TestCaseError> {
    let settings = format!("language = '{language}'\nyear = 2027\ntimezone = 'UTC'\ninclude = []");
    let text = format!("{settings}\n[[event]]\ntext = 'X'\ndate = '{}'", words.join(" "));
    let mut warnings = Warnings::new();
    let events = Agenda::load(&[Input::bytes("a.toml", text)], &Settings::new(), &mut warnings)
        .and_then(|agenda| agenda.events(&mut warnings));
    if let Err(error) = events {
        prop_assert_eq!(error.location().map(|(_, line)| line), Some(7), "{}", error);
        prop_assert!(error.hints().next().is_some(), "{}", error);
    }
    Ok(())
}
