//! The samples, separators, encodings and bad rows.

use proptest::prelude::*;

use super::{YEAR, read, read_leniently, refuse};
use crate::common::{Desk, assert_holds, seeded};

#[test]
fn the_samples_give_their_events() {
    let lines = |name| Desk::with_sample(name).lines(&format!("{name} {YEAR} --strict"));
    assert_eq!(
        lines("excel-german.csv"),
        [
            "2027-02-03 09:30 Zahnärztin",
            "2027-03-14 Oma; 80. Geburtstag",
            "2027-12-01 18:00 Weihnachtsfeier (15 €)"
        ]
    );
    assert_eq!(
        lines("outlook-us.csv"),
        ["2027-02-03 09:30 Dentist", "2027-03-15 Offsite", "2027-03-16 Offsite", "2027-12-01 12:15 Lunch"]
    );
}

#[test]
fn an_order_that_the_file_leaves_open_is_the_users_to_give() {
    let desk = Desk::with_sample("ambiguous.csv");
    desk.fails("events ambiguous.csv", &["could be swapped", "--date-order", "ambiguous.csv:2"]);
    let lines = |order| desk.lines(&format!("ambiguous.csv {YEAR} --date-order {order}"));
    assert_eq!(lines("dmy"), ["2027-04-03 Review", "2027-06-05 Launch"]);
    assert_eq!(lines("mdy"), ["2027-03-04 Review", "2027-05-06 Launch"]);
    desk.write("a.toml", "date_order = \"mdy\"\nimport = [\"ambiguous.csv\"]");
    assert_eq!(desk.lines(&format!("a.toml {YEAR}")), lines("mdy"));
}

#[test]
fn any_usual_separator_is_found() {
    let expected = ["2027-03-05 Tea, cake; \"fun\"", "2027-03-06 Two lines"];
    for separator in [",", ";", "\t", "|", ", ", " ; "] {
        let rows =
            "\"March 5, 2027\"~\"Tea, cake; \"\"fun\"\"\"\n2027-03-06~\"Two\nlines\"".replace('~', separator);
        assert_eq!(read(&rows), expected, "{separator:?}");
        assert_eq!(
            read(format!("Our year, 2027\n\nDate{separator}Event\n{rows}")),
            expected,
            "{separator:?}"
        );
    }
    assert_eq!(read("March 5, 2027;Tea, cake\n"), ["2027-03-05 Tea, cake"]);
    assert_eq!(read("sep=:\ndate:text\n2027-03-05:Tea"), ["2027-03-05 Tea"]);
    assert_eq!(
        read("5 March 2027 9:30 Tea for 2\n2027-03-06: Cake"),
        ["2027-03-05 09:30 Tea for 2", "2027-03-06 Cake"]
    );
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let text = "Дата;Событие\r\n05.03.2027;День рождения бабушки\r\n";
    let wide =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        text.replace("\r\n", "\r").into_bytes(),
        wide(u16::to_le_bytes, &format!("\u{feff}{text}")),
        wide(u16::to_be_bytes, &format!("\u{feff}{text}")),
        encoding_rs::WINDOWS_1251.encode(text).0.into_owned(),
    ] {
        assert_eq!(read(bytes), ["2027-03-05 День рождения бабушки"]);
    }
    assert_eq!(
        read(encoding_rs::SHIFT_JIS.encode("日付,予定\n2027年3月5日,歯医者の予約\n").0),
        ["2027-03-05 歯医者の予約"]
    );
}

#[test]
fn a_bad_row_is_reported_by_number_and_the_rest_is_kept() {
    let csv = "date,time,text\n2027-03-01,,\"Two\nlines\"\n\n2027-02-29,,Leap\nsoon,,Party\n,,Undated\n\
               2027-03-02,25:00,Late\n2027-03-03,,\n2027-03-04,,Tea, cake\n2027-03-05,,\"Open\n2027-03-06,,Last";
    let (lines, messages) = read_leniently(csv, "");
    assert_eq!(
        lines,
        ["2027-03-01 Two lines", "2027-03-02 Late", "2027-03-04 Tea", "2027-03-05 \"Open", "2027-03-06 Last"]
    );
    assert_holds(
        &messages,
        &[
            "row 4 is left out: there is no such day as 2027-02-29",
            "t.csv:5:1",
            "row 5 is left out: cannot read `soon` as a date",
            "row 6 is left out: it has no date",
            "row 7: cannot read `25:00` as a time",
            "row 8 is left out: it has no text",
            "row 9: column D has no name",
            "quotation mark is never closed",
        ],
    );
    Desk::with("t.csv", csv).fails("events t.csv --strict", &["7 warnings"]);
}

#[test]
fn without_a_header_a_mistyped_first_row_is_no_title() {
    let (lines, messages) = read_leniently("2027-03-0x,Holiday\n2027-03-06,Cake", "");
    assert_eq!(lines, ["2027-03-06 Cake"]);
    assert_holds(&messages, &["warning: row 1 is left out"]);
}

#[test]
fn many_bad_rows_are_all_numbered() {
    let (_, messages) =
        read_leniently(&format!("date,text\n2027-03-05,Tea\n{}", "never,Cake\n".repeat(1_003)), "");
    assert_holds(&messages, &["row 1002 is left out", "in doubt: 3 in all", "rows 1003, 1004, 1005"]);
}

#[test]
fn a_file_without_events_says_so() {
    refuse("Apples,Pears\nred,green\n", &["no column of dates", "date,time,text"]);
    refuse("date,text\nsoon,Party\n", &["row 2", "no row of `t.csv` could be read"]);
    refuse(&format!("date,text\n2027-03-05,Tea{}x", ",".repeat(2000)), &["too large", "cell BXZ2"]);
    assert_holds(&read_leniently("", "").1, &["holds no events"]);
    assert_holds(
        &read_leniently("name,date\nAna,1987-06-06", "").1,
        &["no event of `t.csv` falls in this period"],
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_table_causes_a_panic(
        header in "(|date,text|date,end,time,text|name,birthday|day,month,year,text|date,text,kind,continued)",
        body in "((2027|05|3|31|99999|0|March|T|年|日|é|pm|Z|\"|9:30|2027-03-05|[-+./:, ;\n]){1,9}[,\n]){1,9}",
    ) {
        let input = agendum::Input::bytes("t.csv", format!("{header}\n{body}"));
        let (mut settings, mut warnings) = (agendum::Settings::new(), agendum::Warnings::new());
        settings.set("year", "2027").unwrap().set("include", "none").unwrap().set("timezone", "UTC").unwrap();
        // What cannot be listed must already have been left out, row by row.
        if let Ok(agenda) = agendum::Agenda::load(&[input], &settings, &mut warnings) {
            prop_assert_eq!(agenda.events(&mut warnings).err().map(|error| error.to_string()), None);
        }
    }
}
