//! Dates, times and ranges as people and spreadsheets write them.

use super::{read, read_leniently, refuse};
use crate::common::{Desk, assert_holds};

/// Expects every one of the `|`-separated `cells` to give these entries. Each is its own event's text.
#[track_caller]
fn all_give(cells: &str, entries: &[&str]) {
    let rows: String = cells.split('|').map(|cell| format!("{cell}\t{cell}\n")).collect();
    let expected: Vec<String> = entries
        .iter()
        .flat_map(|entry| cells.split('|').map(move |cell| format!("{entry} {cell}")))
        .collect();
    assert_eq!(read(format!("date\ttext\n{rows}")), expected);
}

#[test]
fn a_day_in_figures() {
    all_give(
        "2027-03-25|2027/3/25|2027.03.25.|2027. 3. 25.|20270325|25/3/2027|25.03.2027|25. 3. 2027|25-03-27|25/3|25.3.|\
         25/3-2027|25 03 2027|46471|2027-03-25 00:00:00|2027-03-25T00:00:00Z|２０２７／３／２５|٢٥/٣/٢٠٢٧|--03-25",
        &["2027-03-25"],
    );
    all_give("3/25/2027|03/25/27|3-25-2027|3/25|Thu 3/25/2027", &["2027-03-25"]);
}

#[test]
fn a_day_in_words() {
    all_give(
        "5 March 2027|March 5, 2027|Friday, March 5th, 2027|5-Mar-27|05MAR2027|Mar 5 '27|5 Mar|the 5th of March|\
         Fr., 5. März 2027|5. Mrz 27|vendredi 5 mars 2027|5 de marzo de 2027|sexta-feira, 5 de março de 2027|\
         divendres, 5 de març de 2027|5 maart 2027|5 marca 2027 r.|5. března 2027|5 марта 2027 г.|5 Μαρτίου 2027|\
         2027. március 5., péntek|5 Mart 2027 Cuma|5. maaliskuuta 2027|5 مارس 2027|5 मार्च 2027|2027年3月5日|\
         2027年3月5日(金)|2027年3月5日星期五|3月5日|2027년 3월 5일 금요일",
        &["2027-03-05"],
    );
    all_give(
        "1 जून 2027|1 ביוני 2027|2027. gada 1. jūnijs|tiistai 1. kesäkuuta 2027|mar. 1er juin 2027|1º de junio de 2027|1 giugno 2027|mar 1.6.2027",
        &["2027-06-01"],
    );
    all_give("15 août 2027|15 aout 2027|15 d’agost de 2027|15 AĞUSTOS 2027", &["2027-08-15"]);
}

#[test]
fn a_month_with_two_meanings_follows_the_file_or_the_language() {
    assert_eq!(read("5 listopada 2027,A\n5 grudnia 2027,B"), ["2027-11-05 A", "2027-12-05 B"]);
    assert_eq!(read("5. listopada 2027.,A\n5. prosinca 2027.,B"), ["2027-10-05 A", "2027-12-05 B"]);
    assert_eq!(read_leniently("5 listopada 2027,A", "--language pl").0, ["2027-11-05 A"]);
    refuse("5 listopada 2027,A", &["not the same in all languages", "--language"]);
}

#[test]
fn a_day_with_its_time() {
    all_give(
        "2027-03-05 14:30|2027-03-05T14:30:00.000|20270305T143000|5.3.2027 14.30 Uhr|5 March 2027, 2:30 PM|\
         March 5, 2027 at 2:30pm|14:30 5 March 2027|5 mars 2027 à 14h30|2027年3月5日 午後2:30|2027年3月5日14時30分|\
         46451.604166667|46451,604166667|2027-03-05 14:30-16:00|5 March 2:30–4 pm|2027-03-05T09:30-05:00|\
         2027-03-05 15:30:00+01:00|2027-03-06T01:30:00+1100",
        &["2027-03-05 14:30"],
    );
}

#[test]
fn a_time_with_an_offset_moves_to_the_calendars_zone() {
    let csv = "start,end,text\n2026-12-31T23:30Z,,Toast\n2027-07-01T20:00Z,2027-07-02T23:00Z,Trip\n2027-12-31T23:30Z,,Gone";
    assert_eq!(
        read_leniently(csv, "--timezone Europe/Berlin").0,
        ["2027-01-01 00:30 Toast", "2027-07-01 22:00 Trip", "2027-07-02 Trip", "2027-07-03 Trip"]
    );
}

#[test]
fn a_column_of_times() {
    for time in ["14:30", "2:30:00 PM", "14.30", "1430", "0.604166667", "14h30", "14:30 - 16:00", "kl. 14.30"]
    {
        assert_eq!(read(format!("date;time;text\n2027-03-05;{time};A")), ["2027-03-05 14:30 A"], "{time}");
    }
    assert_eq!(
        read(
            "date;time;text\n2027-03-05;11-1 pm;A\n2027-03-05;9;B\n2027-03-05;all day;C\n2027-03-05;00:00;D"
        ),
        ["2027-03-05 C", "2027-03-05 00:00 D", "2027-03-05 09:00 B", "2027-03-05 11:00 A"]
    );
}

#[test]
fn a_range_of_days() {
    all_give(
        "15-16 March 2027|March 15–16, 2027|Mar 15-16|15.–16.3.2027|15.3.-16.3.2027|15/3/2027 - 16/3/2027|\
         2027-03-15/2027-03-16|2027-03-15–2027-03-16|2027-03-15 to 2027-03-16|du 15 au 16 mars 2027|\
         15. bis 16. März|2027年3月15日～16日|March 15, 2027 → March 16, 2027|2027-03-15 -> 2027-03-16|\
         Monday 15 to Tuesday 16 March 2027|Mon 15 - Tue 16 Mar|Mon 15th March - Tue 16th|15th – 16th March 2027|\
         from 15 to 16 March 2027|between 15 and 16 March 2027|March 15 thru 16|15-16/3/2027|15./16.03.2027|\
         15 & 16 March 2027|15/16 March 2027|vom 15. bis zum 16. März 2027|Mo. 15. – Di. 16.03.2027|del 15 al 16 de marzo de 2027|\
         du lundi 15 au mardi 16 mars 2027|dal 15 al 16 marzo 2027|15 t/m 16 maart 2027|od 15 do 16 marca 2027|\
         3月15日から3月16日まで|15-Mar-27 to 16-Mar-27",
        &["2027-03-15", "2027-03-16"],
    );
    assert_eq!(read("31 Dec - 1 Jan 2027,A\n31 Dec 2027 - 1 Jan,B"), ["2027-01-01 A", "2027-12-31 B"]);
    assert_eq!(read("mar 16 al mié 17 de febrero de 2027,A"), ["2027-02-16 A", "2027-02-17 A"]);
    assert_eq!(read("March 3 2027 9:00 AM (GMT+1) → 11:00 AM,A"), ["2027-03-03 08:00 A"]);
}

#[test]
fn what_only_looks_like_a_day_is_never_guessed() {
    let cells = [
        "March 2027",
        "2027",
        "2027-03",
        "3/2027",
        "March 15, 17",
        "5 March -",
        "5-3-202",
        "28-3 March",
        "5 & 7 March",
        "13/13/2027",
        "31 April",
        "270305",
        "5 Marsh 2027",
        "Monday",
        "Mon-Fri",
        "5 and 7 March",
        "2e lundi de mai",
    ];
    let rows: String = cells.iter().map(|cell| format!("{cell};B\n")).collect();
    let (lines, messages) = read_leniently(&format!("date;text\n2027-03-05;A\n{rows}"), "");
    assert_eq!(lines, ["2027-03-05 A"]);
    assert_eq!(messages.matches("is left out").count(), cells.len(), "{messages}");
}

#[test]
fn the_order_is_decided_once_for_the_whole_file() {
    assert_eq!(read("3/4/2027,A\n25/4/2027,B"), ["2027-04-03 A", "2027-04-25 B"]);
    assert_eq!(read("date,end,text\n3/4/2027,,A\n4/13/2026,4/14/2026,B"), ["2027-03-04 A"]);
    assert_eq!(read("Thu 3/4/2027,A\n5/6/2027,B"), ["2027-03-04 A", "2027-05-06 B"]);
    refuse("25/4/2027,A\n4/25/2027,B", &["t.csv:2", "on line 1", "--date-order"]);
    refuse("27/03/05,A\n27/04/19,B", &["day and year could be swapped"]);
    let (lines, messages) = read_leniently("3/4/2027,A\n4/25/2027,B", "--date-order dmy");
    assert_eq!(lines, ["2027-04-03 A"]);
    assert_holds(&messages, &["row 2 is left out: `4/25/2027` is not in dmy order"]);
}

#[test]
fn a_weekday_that_does_not_fit_is_a_warning() {
    let (lines, messages) = read_leniently("Monday 5 March 2027;A", "");
    assert_eq!(lines, ["2027-03-05 A"]);
    assert_holds(&messages, &["warning: row 1: 2027-03-05 is a Friday"]);
}

#[test]
fn a_weekday_shows_the_year_of_a_day_that_has_none() {
    // 14 August is a Saturday in 2027, and 8 January in 2028.
    let (lines, messages) = read_leniently("Sat 14 Aug;A\nSat 8 Jan;B", "");
    assert_eq!(lines, ["2027-08-14 A"]);
    assert_holds(&messages, &["warning: 2027-01-08 is a Friday", "t.csv:2"]);
    assert_eq!(read_leniently("Sat 14 Aug;A\nSat 8 Jan;B", "--year 2028").0, ["2028-01-08 B"]);
}

#[test]
fn rules_are_dates_too() {
    assert_eq!(read("date,text\n4th Thursday of November,A"), ["2027-11-25 A"]);
    let german = "Datum;Termin\nOstern - 48;A\nzweiter Sonntag im Mai;B";
    assert_eq!(read_leniently(german, "--language de --strict").0, ["2027-02-08 A", "2027-05-09 B"]);
    assert_eq!(read("date,text\nevery Friday,A").len(), 53);
    assert_eq!(read("date,text\nEaster + 39,A\nlast Monday of May,B"), ["2027-05-06 A", "2027-05-31 B"]);
}

#[test]
fn a_rule_that_cannot_be_followed_loses_only_its_row() {
    let (lines, messages) = read_leniently("date,text\n5th Monday of February 2027,A\n2027-03-05,B", "");
    assert_eq!(lines, ["2027-03-05 B"]);
    assert_holds(&messages, &["warning", "t.csv:2"]);
}

#[test]
fn the_end_of_a_range_with_dots_is_no_time() {
    for range in ["31.03. - 01.04.", "31.03 - 01.04", "31.03. – 01.04.2027", "31.03.2027 - 01.04."] {
        assert_eq!(read(format!("date;text\n{range};A")), ["2027-03-31 A", "2027-04-01 A"], "{range}");
    }
    assert_eq!(read("date;text\n31.03. - 14.30;A"), ["2027-03-31 14:30 A"]);
}

#[test]
fn a_short_range_follows_the_files_order() {
    assert_eq!(read("date;text\n3/15-16;A"), ["2027-03-15 A", "2027-03-16 A"]);
    for (csv, entry) in [("5/3-7;A\n25/3/2027;B", "2027-03-25 B"), ("3-5/4;A\n3/26/2027;B", "2027-03-26 B")] {
        let (lines, messages) = read_leniently(&format!("date;text\n{csv}"), "");
        assert_eq!(lines, [entry]);
        assert_holds(&messages, &["row 2 is left out", "is no range in"]);
    }
}

#[test]
fn an_end_without_its_half_of_the_day_follows_the_start() {
    for (times, end) in [
        ("9:00-5:00", "17:00"),
        ("7pm-9:30", "21:30"),
        ("9-5", "17:00"),
        ("22:00-6:00", "06:00"),
        ("11pm-1:00", "01:00"),
    ] {
        let desk = Desk::with("t.csv", format!("date,time,text\n2027-03-05,{times},A"));
        assert_eq!(desk.events("t.csv --year 2027 --include none")[0]["end_time"], end, "{times}");
    }
}
