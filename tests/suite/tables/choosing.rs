//! Which column is taken for what, what is said about that, and how the user overrules it.

use super::{YEAR, brief, brief_with, messages, refuse};
use crate::common::{Desk, assert_holds};

#[test]
fn a_stamp_is_never_the_day() {
    for stamp in [
        "Timestamp",
        "Created at",
        "createdAt",
        "Last updated",
        "Date submitted",
        "Erstellungsdatum",
        "Horodateur",
        "申込日",
    ] {
        assert_eq!(
            brief(&format!("{stamp},Name,Tarehe // 2027-01-04 10:11,Tea,2027-03-15")),
            "03-15 Tea",
            "{stamp}"
        );
        refuse(
            &format!("{stamp},Name\n2027-01-04 10:11:12,Tea"),
            &[stamp, "when a row was made", "--columns"],
        );
    }
    // Microsoft Forms, whose stamps only their seconds give away.
    let form = "Start time,Completion time,Name // 2027-01-04 10:11:12,2027-01-04 10:12:30,Ida";
    assert_eq!(brief(&form.replace("Name", "Name,Trip").replace("Ida", "Ida,2027-03-15")), "03-15 Ida");
    refuse(&form.replace(" // ", "\n"), &["when a row was made"]);
    assert_eq!(brief("timestamp,event // 2027-03-15T09:00:00,Launch"), "03-15 09:00 Launch");
}

#[test]
fn a_stamp_shows_the_order_of_day_and_month() {
    assert_eq!(brief("Timestamp,Event,Date // 1/14/2027 10:11:12,Tea,3/4/2027"), "03-04 Tea");
    assert_eq!(brief("Timestamp,Event,Date // 14/1/2027 10:11:12,Tea,3/4/2027"), "04-03 Tea");
}

#[test]
fn dates_and_times_that_are_not_used_are_a_warning() {
    for (table, entries, unused) in [
        (
            "Name,Exam date,Resit date // Maths,2027-03-15,2027-06-15",
            "03-15 Maths",
            "`Resit date`, holds dates",
        ),
        (
            "Order date,Delivery date,Item // 2027-01-04,2027-03-15,Sofa",
            "03-15 Sofa",
            "`Order date`, holds dates",
        ),
        ("Date,Event,Deadline // 2027-03-15,Race,2027-03-01", "03-15 Race", "`Deadline`, holds dates"),
        ("Date,Event date,Event // 2027-01-04,2027-03-15,Fair", "03-15 Fair", "`Date`, holds dates"),
        ("Date,Time,Event,Doors // 2027-03-15,20:00,Gig,19:00", "03-15 20:00 Gig", "`Doors`, holds times"),
        (
            "Name,Birthday,Spouse birthday // Ida,9 March,1 May",
            "03-09 Ida’s birthday",
            "`Spouse birthday`, holds",
        ),
    ] {
        assert_eq!(brief_with(table, ""), entries);
        assert_holds(&messages(table, ""), &["warning", unused, "ignore="]);
    }
    // The first cell of a column can be far down.
    let late = format!("Date,Event,Resit // {}2027-03-15,B,2027-06-15", "2027-03-15,A, // ".repeat(500));
    assert_holds(&messages(&late, ""), &["`Resit`, holds dates"]);
}

#[test]
fn figures_that_only_look_like_dates_or_times_are_none() {
    let table =
        "Date,Event,Score,Price,Zip,Duration,Hours,Day // 2027-03-15,Cup,2-1,12.30,46451,1:30,8,2027-03-15";
    assert_eq!(brief(table), "03-15 Cup");
    assert_eq!(messages(table, "").lines().count(), 1);
}

#[test]
fn a_date_number_flag_or_phone_number_is_never_a_title() {
    for figure in
        ["2027-01-04", "17", "12.50 €", "yes", "TRUE", "+1 555 0100", "(030) 555-0100", "ida@example.org"]
    {
        assert_eq!(
            brief_with(&format!("Date,Contact,Kuka // 2027-03-15,{figure},Ida"), ""),
            "03-15 Ida",
            "{figure}"
        );
        assert_eq!(
            brief_with(&format!("Date,Event,Who // 2027-03-15,{figure},Ida"), ""),
            "03-15 Ida",
            "{figure}"
        );
    }
    refuse("Date,Phone\n2027-03-15,+1 555 0100", &["not read: Phone", "it has no text"]);
    let mixed = "Date,Guest // 2027-03-15,Ida // 2027-03-16,Tom // 2027-03-17,555 0100";
    assert_eq!(brief_with(mixed, ""), "03-15 Ida | 03-16 Tom");
    assert_eq!(brief("date,title // 2027-03-15,1917"), "03-15 1917");
}

#[test]
fn a_start_finds_its_end() {
    for header in [
        "Arrival,Departure",
        "Departure,Return",
        "Anreise,Abreise",
        "startDate,endDate",
        "Date (start),Date (end)",
        "First day of leave,Last day of leave",
        "Start date,Due date",
        "Datum von,Datum bis",
        "チェックイン,チェックアウト",
    ] {
        assert_eq!(
            brief(&format!("Name,{header} // A,2027-03-15,2027-03-16")),
            "03-15 A | 03-16 A",
            "{header}"
        );
    }
    assert_eq!(
        brief("Name,Start date,Due date // A,2027-03-14,2027-03-14 // B,,2027-03-15"),
        "03-14 A | 03-15 B"
    );
    assert_eq!(brief("Start,End,Title // 2027-03-15 00:00,2027-03-16 23:59,A"), "03-15 A | 03-16 A");
}

#[test]
fn texts_are_made_of_what_belongs_together() {
    for (columns, cells, text) in [
        ("Employee,Shift", "Ida,Early", "Ida – Early"),
        ("Student,Exam", "Ida,Maths", "Ida – Maths"),
        ("Name,Course", "Essay,History", "Essay"),
        ("Your name,What is the event called?", "Ida,Fair", "Fair"),
        ("Heim,Ergebnis,Gast", "Rot,2:1,Blau", "Rot – Blau"),
        ("Event,Opponent", "Game,Rovers", "Game – Rovers"),
        ("From,To", "Berlin,Paris", "Berlin – Paris"),
        ("Title,First Name,Last Name", "Dr.,Ida,Falk", "Ida Falk"),
        ("List Name,Card Name", "Doing,Paint", "Paint"),
    ] {
        assert_eq!(
            brief(&format!("Date,{columns} // 2027-03-15,{cells}")),
            format!("03-15 {text}"),
            "{columns}"
        );
    }
}

#[test]
fn dates_and_times_in_parts() {
    for (table, entries) in [
        ("Month,Date,Event // March,5,A // ,7-8,B // April,1st,C", "03-05 A | 03-07 B | 03-08 B | 04-01 C"),
        ("Day,Event // March 2027 // Fri 5,A // March 2028 // 6,B", "03-05 A"),
        ("Event,Start Day,Start Month,End Day,End Month // A,31,3,1,4", "03-31 A | 04-01 A"),
        ("年,月,日,予定 // 2027年,3月,5日,A", "03-05 A"),
        ("Name;Geburtstag;Geburtsmonat;Geburtsjahr // Ida;9;3;1984", "03-09 Ida’s birthday (43)"),
        ("Name,Day of birth,Month of birth // Ida,9,March", "03-09 Ida’s birthday"),
        ("Date,Day,Month,Event // 2027-03-05,5,3,A", "03-05 A"),
        ("Date,Year,Event // 5 March,10,A", "03-05 A"),
        ("Date,Hour,Minute,Event // 2027-03-05,9,5,A", "03-05 09:05 A"),
        ("Date,Time,AM/PM,Event // 2027-03-05,2:30,PM,A", "03-05 14:30 A"),
    ] {
        assert_eq!(brief(table), entries, "{table}");
    }
}

#[test]
fn a_later_time_takes_the_day_above() {
    let programme = "Date,Time,Event // 2027-03-15,9:00,A // ,10:00,B // ,8:00,C";
    assert_eq!(brief_with(programme, ""), "03-15 09:00 A | 03-15 10:00 B");
    assert_holds(&messages(programme, ""), &["takes the day of the row above", "row 4 is left out"]);
}

#[test]
fn cancelled_rows_are_left_out_with_a_note() {
    let table =
        "Guest,Status,Date // Ida,Cancelled by guest,2027-03-15 // Tom,Cancellation requested,2027-03-16";
    assert_eq!(brief(table), "03-16 Tom");
    assert_holds(&messages(table, ""), &["1 row is left out", "--columns status="]);
    assert_eq!(brief_with(table, "--columns status="), "03-15 Ida | 03-16 Tom");
    assert_eq!(brief("Name,Canceled,Date // Ida,true,2027-03-15 // Tom,false,2027-03-16"), "03-16 Tom");
}

const EXAMS: &str = "Exam date,Resit date,Home,Away,Time // 2027-03-15,2027-06-15,A,B,9:00";

#[test]
fn the_flag_overrules_the_choice() {
    for (columns, entries) in [
        ("date=Resit date", "06-15 09:00 A – B"),
        ("date=resit DATE,text=Away,Home,time=", "06-15 B – A"),
        ("date=B,text=4,text=C", "06-15 09:00 B – A"),
        ("ignore=Exam date,text=Home", "06-15 09:00 A"),
        ("events=Exam date,Resit date,text=Home,time=", "03-15 Exam date: A | 06-15 Resit date: A"),
    ] {
        assert_eq!(brief_with(EXAMS, &format!("--strict --columns '{columns}'")), entries, "{columns}");
    }
    let desk = Desk::with("t.csv", EXAMS.replace(" // ", "\n"));
    desk.fails(
        "events t.csv --columns 'date=Exma date'",
        &["no column `Exma date`", "did you mean `Exam date`?"],
    );
    desk.fails("events t.csv --columns date=Fecha", &["its columns are: Exam date, Resit date, Home"]);
    assert_eq!(desk.run("events t.csv --columns dote=Home").status, 2);
    assert_eq!(
        brief_with("Timestamp,Name // 1/14/2027 10:11:12,Ida", "--columns date=Timestamp"),
        "01-14 10:11 Ida"
    );
}

#[test]
fn each_import_has_its_own_columns() {
    let desk = Desk::with("exams.csv", EXAMS.replace(" // ", "\n"));
    desk.write("plain.csv", "date,text\n4/3/2027,Tea");
    desk.write(
        "a.toml",
        r#"import = [
            { file = "exams.csv", columns = { date = "Resit date", text = ["Away", "Home"], time = [] } },
            { file = "plain.csv", date_order = "dmy" },
        ]"#,
    );
    assert_eq!(desk.lines(&format!("a.toml {YEAR} --strict")), ["2027-03-04 Tea", "2027-06-15 B – A"]);
    desk.write("b.toml", "\nimport = { file = \"exams.csv\", columns = { dote = \"A\" } }");
    desk.fails("events b.toml", &["b.toml:2", "did you mean `date`?"]);
}

#[test]
fn seconds_and_words_of_stamps_give_way_to_a_start_and_an_end() {
    for table in [
        "Event,Start,End // A,2027-03-15 00:00:30,2027-03-16",
        "Event,Start,End // A,2027-03-15,2027-03-16 00:00:10",
        "Event,Start,End,Created // A,2027-03-15 00:00:41,2027-03-16 00:00:41,2027-01-01 10:00:01",
        "Event,Booked from,Booked to // A,2027-03-15,2027-03-16",
        "Event,Gebucht von,Gebucht bis // A,2027-03-15,2027-03-16",
        "Name,When do you arrive?,When do you leave? // A,2027-03-15,2027-03-16",
    ] {
        let table = table.replace("15 00:00", "15 09:00").replace("16 00:00", "16 17:00");
        assert_eq!(brief(&table).replace("09:00 ", ""), "03-15 A | 03-16 A", "{table}");
    }
    for (header, cells) in [
        ("To be completed by", "2027-03-15"),
        ("Reminder date", "2027-03-15"),
        ("Booking date,Date booked for", "2027-01-04,2027-03-15"),
        ("Race date,Entries from,Entries until", "2027-03-15,2027-02-01,2027-02-03"),
        ("Entry date,Race date", "2027-02-01,2027-03-15"),
        ("Start time,Completion time,Which day?", "2027-01-04 10:11,2027-01-04 10:12,2027-03-15"),
        ("StartDate,EndDate,Which day?", "2027-01-04 10:11:12,2027-01-04 10:12:13,2027-03-15"),
    ] {
        assert_eq!(brief_with(&format!("Task,{header} // A,{cells}"), ""), "03-15 A", "{header}");
    }
    assert_eq!(brief_with("Task,Due date,Assigned // A,2027-03-09 14:23:11,2027-01-02", ""), "03-09 14:23 A");
    assert_holds(
        &messages("Name,Booking date,Booked date // A,2027-01-04,2027-03-15", ""),
        &["`Booked date`, holds"],
    );
    let outlook =
        "Temat,Data rozpoczęcia,Data przypomnienia,Czas przypomnienia // A,2027-03-15,2027-03-14,08:45";
    assert_eq!(brief(outlook), "03-15 A");
}

#[test]
fn no_row_is_lost_for_the_look_of_its_text() {
    for (table, entries) in [
        ("Date,Name // 1 May,Nat // 2 May,Nan // 3 May,Tom", "05-01 Nat | 05-02 Nan | 05-03 Tom"),
        ("Date,Film // 1 May,1917 // 2 May,Dune", "05-01 1917 | 05-02 Dune"),
        ("2027-05-01,Holiday", "05-01 Holiday"),
        ("Date,Shift // 1 May,Off // 2 May,Off // 3 May,Early", "05-01 Off | 05-02 Off | 05-03 Early"),
        ("Date,Speaker,Confirmed,Slides // 1 May,Ida,yes,yes // 2 May,Tom,no,no", "05-01 Ida | 05-02 Tom"),
        ("Date,Event,Time,Min age // 1 May,A,19,18", "05-01 19:00 A"),
        ("Date,Walk,Miles // 1 May,Ridge,12.50", "05-01 Ridge"),
    ] {
        assert_eq!(brief(table), entries, "{table}");
    }
    let planner = "Date,Event,Cook // 1 May,,Ida // 2 May,, // 3 May,, // 4 May,, // 5 May,Fair,";
    assert_eq!(messages(planner, "").matches("it has no text").count(), 1);
}

#[test]
fn a_few_dates_or_odd_times_in_a_column_are_named_too() {
    for (table, expected) in [
        (
            "Event,Date,Resit // A,1 May,none yet // B,2 May,none yet // C,3 May,2027-06-19",
            "`Resit`, holds dates",
        ),
        ("Event,Date,Meet // A,1 May,TBC // B,2 May,TBC // C,3 May,10:00", "`Meet`, holds times"),
        ("Date,Event,Reading // 1 May,Service,3:16", "`Reading`, holds times"),
        ("Week,Mon,Tue,Wed // 2027-01-04,Ana,Ben,Cy // 2027-01-11,Ben,Cy,Ana", "each row is a week"),
        ("Week commencing,Paper,Glass // 2027-01-04,Thu,Fri", "each row is a week"),
    ] {
        assert_holds(&messages(table, ""), &["warning", expected]);
    }
    let stay = "Name,Arrive,Leave // Ida,2027-03-15,2027-03-18";
    assert_holds(&messages(stay, "--columns date=Arrive"), &["not read: Leave"]);
    Desk::with("t.csv", stay.replace(" // ", "\n"))
        .fails("events t.csv --columns date=Arrive,Leave", &["several columns", "events="]);
    assert_eq!(
        brief_with("Name,DD,MM,YYYY // Ida,25,3,2027", "--columns day=DD,month=MM,year=YYYY"),
        "03-25 Ida"
    );
}

#[test]
fn an_end_can_stand_first_or_be_a_length() {
    for (columns, cells) in [
        ("Drop off,Pick up", "2027-03-15,2027-03-16"),
        ("Check-out,Check-in", "2027-03-15,2027-03-16"),
        ("Outbound,Inbound", "2027-03-15,2027-03-16"),
        ("Start date,Days", "2027-03-15,2"),
        ("Start,Duration", "2027-03-15,2 days"),
        ("Start,Duration (days)", "2027-03-15,1.5"),
        ("Check-in,Nights", "2027-03-15,1"),
    ] {
        assert_eq!(brief(&format!("Name,{columns} // A,{cells}")), "03-15 A | 03-16 A", "{columns}");
    }
    assert_eq!(brief("Name,Date,Days left,Duration // A,2027-03-15,30,45"), "03-15 A");
}

#[test]
fn two_columns_of_times_are_one_range() {
    for (columns, cells, expected) in [
        ("Start,End", "6:00,8:00 PM", ["18:00", "20:00"]),
        ("Start,End", "9,5", ["09:00", "17:00"]),
        ("Start,End", "06:00,8:00 PM", ["06:00", "20:00"]),
        ("Start,End", "22:00,6:00", ["22:00", "06:00"]),
        ("Drop off,Pick up", "08:00,16:00", ["08:00", "16:00"]),
        ("Shift,Team", "9-17,Red", ["09:00", "17:00"]),
    ] {
        let desk = Desk::with("t.csv", format!("Date,Name,{columns}\n2027-03-15,A,{cells}"));
        let event = &desk.events(&format!("t.csv {YEAR} --strict"))[0];
        assert_eq!([&event["time"], &event["end_time"]], expected, "{cells}");
    }
    assert_holds(
        &messages("Date,Event,Start // 1 May,Game,7:30 PM ET", ""),
        &["cannot read `7:30 PM ET` as a time"],
    );
}

#[test]
fn a_month_gives_its_year_to_its_days() {
    for table in [
        "Date,Event // September 2026, // 7 Sep,A // January 2027, // 5 Jan,B",
        "Month,Date,Event // September 2026,7 Sep,A // January 2027,5 Jan,B",
        "Month,Day,Event // Sep-26,7,A // Jan-27,5,B",
    ] {
        assert_eq!(brief(table), "01-05 B", "{table}");
    }
}

#[test]
fn one_word_of_a_heading_does_not_decide() {
    for (table, entries) in [
        ("Date,Event,Declined // 1 May,Fair,1 // 2 May,Quiz,0", "05-01 Fair | 05-02 Quiz"),
        ("Child,Date of birthday party // Ida,2027-03-25", "03-25 Ida"),
        ("Nom;Né(e) le // Ida;25/03/1984", "03-25 Ida’s birthday (43)"),
        ("Name,Last service,Next service // Boiler,2026-01-15,2027-01-16", "01-16 Boiler"),
        (
            "Trash pickup,Recycling pickup // 1/7/2027,1/14/2027",
            "01-07 Trash pickup | 01-14 Recycling pickup",
        ),
        (
            "Datum;Dienst // 15.03.2027;6-14 // 16.03.2027;Urlaub // 17.03.2027;2",
            "03-15 06:00 Dienst | 03-16 Dienst: Urlaub | 03-17 Dienst: 2",
        ),
        (
            "Date,Ana,Ben // 1 May,D,N // 2 May,E,N",
            "05-01 Ana: D | 05-01 Ben: N | 05-02 Ana: E | 05-02 Ben: N",
        ),
        ("Date,Ana,Ben // 1 May,T,N", "05-01 Ana: T | 05-01 Ben: N"),
        ("Date,Green,Glass // 1 May,T,F", "05-01 Green"),
        (
            "Date,Name,Paper,Glass // 1 May,High St,x, // 2 May,High St,,x",
            "05-01 Paper: High St | 05-02 Glass: High St",
        ),
    ] {
        assert_eq!(brief_with(table, ""), entries, "{table}");
    }
    refuse(
        "Tonne;Termine\nPapier;07.01.2027, 21.01.2027\nGlas;14.01.2027, 28.01.2027",
        &["no column of dates"],
    );
}

#[test]
fn what_could_be_read_two_ways_is_said_or_refused() {
    assert_holds(
        &messages("Datum;Was;Rest;Bio // 5.1.;Nord;x; // 6.1.;Nord;;x", ""),
        &["not read: Rest, Bio"],
    );
    assert_holds(
        &messages("Date,Home,Work // 1 May,Plumber,Review // 2 May,,Trip", ""),
        &["warning", "not read: Home"],
    );
    assert_eq!(brief("Date,H/A,Opposition // 1 May,H,Rovers"), "05-01 Rovers");
    assert_eq!(brief_with("Maths,2027-03-15,2027-06-15", "--columns date=2"), "03-15 Maths");
    assert_eq!(
        brief("Date,Ana,Ben // 1 May,E,E // 2 May,1/2, // 3 May,L,"),
        "05-01 Ana: E | 05-01 Ben: E | 05-02 Ana: 1/2 | 05-03 Ana: L"
    );
    refuse("Month,Day,Event\nMar 27,15,Quiz", &["no column of dates"]);
}
