//! Headers, tables without one, and what each column does.

use super::{YEAR, read, read_leniently};
use crate::common::{Desk, assert_holds};

#[test]
fn headers_in_any_order_case_and_language() {
    for header in [
        "TEXT,START_TIME,Start Date:",
        "Event,Time,Date (dd/mm/yyyy)",
        "Betreff,Beginnt um,Beginnt am",
        "Termin,Von,Datum",
        "Événement,Heure,Date",
        "Asunto,Hora,Fecha",
        "Wydarzenie,Godzina,Termin",
        "Событие,Время,Дата",
        "件名,開始時刻,開始日",
        "Holiday,Start,Date",
        "Description,Time,Day",
        "Tukio,Saa,Tarehe",
        "Tukio,Saa,Date",
        "",
    ] {
        assert_eq!(read(format!("{header}\nTea,9:30,25.3.2027")), ["2027-03-25 09:30 Tea"], "{header}");
    }
}

#[test]
fn titles_and_headings_are_no_events() {
    let csv = "Calendar,,\nPrinted,2027-01-01,\n,,\nNo.,Date,Title,Description\nMarch\n1,2027-03-05,Tea,Green\n\
               No.,Date,Title,Description\n# later\nApril 2027\n2,2027-04-05,,Cake";
    assert_eq!(read(csv), ["2027-03-05 Tea", "2027-04-05 Cake"]);
    assert_eq!(read("date,text\n2027-03-01,\n2027-03-02,Tea\n2027-03-03,\n2027-03-04,"), ["2027-03-02 Tea"]);
}

#[test]
fn without_a_header_the_cells_show_what_they_are() {
    assert_eq!(
        read("Birthday,2027-03-05\nHoliday,2027-03-06"),
        ["2027-03-05 Birthday", "2027-03-06 Holiday"]
    );
    assert_eq!(
        read("1;Fr;5.3.2027;9.30;Tea\n2;Sa;6.3.2027;;Cake"),
        ["2027-03-05 09:30 Tea", "2027-03-06 Cake"]
    );
    assert_eq!(read("2027-03-05,2027-03-06,Trip"), ["2027-03-05 Trip", "2027-03-06 Trip"]);
    assert_eq!(read("46451,Tea"), ["2027-03-05 Tea"]);
}

#[test]
fn columns_of_events_that_are_not_read_are_warned_of() {
    assert_holds(&read_leniently("Date,Ana,Ben\n2027-03-05,Tea,Cake", "").1, &["warning", "not read: Ben"]);
    assert_holds(
        &read_leniently("Date,Event,Date,Event\n2027-03-05,A,2027-04-05,B", "").1,
        &["warning: column C"],
    );
}

#[test]
fn an_end_at_midnight_is_exclusive_and_a_bare_end_is_not() {
    let csv = "Subject,Start Date,Start Time,End Date,End Time,All Day Event\n\
               Google,03/15/2027,,03/16/2027,,True\n\
               Outlook,4/15/2027,12:00:00 AM,4/16/2027,12:00:00 AM,True\n\
               Same day,5/15/2027,12:00:00 AM,5/15/2027,12:00:00 AM,True\n\
               Night,6/15/2027,10:00 PM,6/16/2027,2:00 AM,False\n\
               Party,7/15/2027,8:00 PM,7/16/2027,12:00 AM,False\n\
               Camp,8/15/2027,9:00 AM,8/17/2027,12:00 AM,False\n\
               ,9/15/2027,9:00 AM,9/15/2027,9:30 AM,False";
    assert_eq!(
        read(csv),
        [
            "2027-03-15 Google",
            "2027-03-16 Google",
            "2027-04-15 Outlook",
            "2027-05-15 Same day",
            "2027-06-15 22:00 Night",
            "2027-07-15 20:00 Party",
            "2027-08-15 09:00 Camp",
            "2027-08-16 Camp",
            "2027-09-15 09:00 (No title)",
        ]
    );
    let german = "Betreff,Beginnt am,Beginnt um,Endet am,Endet um,Ganztägiges Ereignis\nA,5.3.2027,00:00:00,6.3.2027,00:00:00,Ein";
    assert_eq!(read(german), ["2027-03-05 A"]);
    assert_holds(
        &read_leniently("date,end,text\n2027-03-05,2027-03-04,A\n2027-03-05,,B", "").1,
        &["ends before it starts"],
    );
}

#[test]
fn categories_holidays_counts_and_repeats() {
    let desk = Desk::with(
        "t.csv",
        "date,text,category,holiday,since,repeat\n6 June,Wedding,Home;Other,x,2017,\n2020-07-01,Fair,Work,no,,yearly\n\
         2028-08-01,Later,home,,,yearly",
    );
    let events = desk.events(&format!("t.csv {YEAR} --strict"));
    let marks: Vec<String> = events
        .iter()
        .map(|event| format!("{} {} {}", event["text"], event["category"], event["holy"]))
        .collect();
    assert_eq!(marks, [r#""Wedding (10)" "Home" true"#, r#""Fair" "Work" false"#]);
    assert_eq!(desk.lines(&format!("t.csv {YEAR} --only-categories work")), ["2027-07-01 Fair"]);
    assert_holds(
        &read_leniently("date,text,repeat\n2027-03-05,A,weekly", "").1,
        &["cannot read `weekly` as a repeat"],
    );
}

#[test]
fn day_month_and_year_can_have_a_column_each() {
    assert_eq!(
        read("Month,Day,Year,Event\n3,4,2027,A\nMai,6,,B\n3,4,2026,C"),
        ["2027-03-04 A", "2027-05-06 B"]
    );
}

#[test]
fn lists_of_contacts_give_birthdays() {
    let google = "First Name,Middle Name,Last Name,Organization Name,Birthday,Event 1 - Label,Event 1 - Value\n\
                  Ana,,Roig,,1987-06-06,Anniversary,2017-07-01\nBen,,,,--02-29,Name day,--07-11\nCai,,,,,,";
    assert_eq!(
        read(google),
        [
            "2027-02-28 Ben’s birthday",
            "2027-06-06 Ana Roig’s birthday (40)",
            "2027-07-01 Ana Roig’s anniversary (10)",
            "2027-07-11 Ben: Name day"
        ]
    );
    let outlook = "Title,First Name,Last Name,Anniversary,Birthday,Notes\nDr.,Ana,,0/0/00,6/16/1987,Tall\n,Ben,,0/0/00,0/0/00,";
    assert_eq!(read(outlook), ["2027-06-16 Ana’s birthday (40)"]);
    assert_eq!(
        read("Name;Vorname;Geburtstag\nRoig;Ana;6.6.45\n;Ben;7.6.20"),
        ["2027-06-06 Ana Roig’s birthday (82)", "2027-06-07 Ben’s birthday (7)"]
    );
}

#[test]
fn a_table_and_a_rule_see_each_others_holidays() {
    let csv = "date,text,holy\n2027-03-31,Closed,yes\nlast workday of March,Pay,";
    assert_eq!(read(csv), ["2027-03-30 Pay", "2027-03-31 Closed"]);
    let (lines, messages) = read_leniently("date,text\nlast workday of March,Pay", "");
    assert_eq!(lines, ["2027-03-31 Pay"]);
    assert!(!messages.contains("note"), "{messages}");
}
