//! Workbooks: typed cells, several sheets, and files that ask for too much.

use std::io::Write;

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

use super::YEAR;
use crate::common::{Desk, assert_holds};

/// 5 March 2027, as Excel counts.
const SERIAL: f64 = 46_451.0;

fn desk_with(fill: impl FnOnce(&mut Workbook)) -> Desk {
    let mut book = Workbook::new();
    fill(&mut book);
    Desk::with("t.xlsx", book.save_to_buffer().unwrap())
}

fn sheet<'a>(book: &'a mut Workbook, name: &str, rows: &[[&str; 2]]) -> &'a mut Worksheet {
    book.add_worksheet().set_name(name).unwrap().write_row_matrix(0, 0, rows.iter().copied()).unwrap()
}

#[test]
fn typed_cells_are_read_whatever_their_format() {
    let desk = desk_with(|book| {
        let format = |code| Format::new().set_num_format(code);
        let sheet = book.add_worksheet();
        sheet.merge_range(0, 1, 0, 3, "Our year", &Format::new()).unwrap();
        sheet.write_row(2, 1, ["Date", "Time", "Event", "Holiday"]).unwrap();
        sheet.write_with_format(3, 1, SERIAL, &format("m/d/yy")).unwrap();
        sheet.write_with_format(3, 2, 0.395_833_333, &format("h:mm")).unwrap();
        sheet.write_with_format(4, 1, SERIAL + 1.75, &format("dd/mm/yyyy hh:mm")).unwrap();
        sheet.write(5, 1, SERIAL + 2.0).unwrap().write(5, 2, 0.25).unwrap().write(5, 4, true).unwrap();
        sheet
            .write_formula_with_format(6, 1, Formula::new("B4+3").set_result("46454"), &format("d-mmm"))
            .unwrap();
        sheet.merge_range(7, 1, 8, 1, "9 March 2027", &Format::new()).unwrap();
        sheet.write(9, 1, 1.1).unwrap();
        sheet.write_column(3, 3, ["A", "B", "C", "D", "E", "F", "G"]).unwrap();
    });
    assert_eq!(
        desk.lines(&format!("t.xlsx {YEAR}")),
        [
            "2027-03-05 09:30 A",
            "2027-03-06 18:00 B",
            "2027-03-07 06:00 C",
            "2027-03-08 D",
            "2027-03-09 E",
            "2027-03-09 F"
        ]
    );
    assert_eq!(desk.events(&format!("t.xlsx {YEAR}"))[2]["holy"], true);
    desk.fails("events t.xlsx --strict", &["row 10 is left out: cannot read `1.1`", "t.xlsx:10", "1.1 | G"]);
}

#[test]
fn a_workbook_that_counts_from_1904() {
    // Written by openpyxl with its Mac epoch: a formatted date, and a bare serial number.
    let desk = Desk::with_sample("mac-1904.xlsx");
    assert_eq!(
        desk.lines(&format!("mac-1904.xlsx {YEAR} --strict")),
        ["2027-03-05 09:30 Dentist", "2027-03-06 Market"]
    );
}

#[test]
fn every_visible_sheet_is_read_in_one_order() {
    let desk = desk_with(|book| {
        sheet(book, "Home", &[["date", "text"], ["3/4/2027", "A"]]);
        sheet(book, "Work", &[["Subject", "Date"], ["B", "4/25/2027"], ["C", "soon"]]);
        sheet(book, "Shopping", &[["Apples", "Pears"]]);
        sheet(book, "Old", &[["2027-01-01", "D"]]).set_hidden(true);
    });
    assert_eq!(desk.lines(&format!("t.xlsx {YEAR}")), ["2027-03-04 A", "2027-04-25 B"]);
    assert_holds(
        &desk.succeeds("events t.xlsx").stderr,
        &["t.xlsx[Work]:3", "t.xlsx[Shopping]", "hidden sheet `Old`"],
    );
}

#[test]
fn a_small_file_cannot_ask_for_much_memory() {
    let far = desk_with(|book| {
        sheet(book, "A", &[["2027-03-05", "Tea"]]).write(1_048_575, 16_383, "x").unwrap();
    });
    far.fails("events t.xlsx", &["too large", "cell XFD1048576"]);

    let shared = desk_with(|book| {
        let long = "x".repeat(32_000);
        book.add_worksheet().write_column(0, 0, std::iter::repeat_n(long.as_str(), 2_200)).unwrap();
    });
    shared.fails("events t.xlsx", &["too large", "too much text"]);

    let spaces = part(&vec![b' '; 1 << 20]).repeat(100);
    Desk::with("t.xlsx", spaces).fails("events t.xlsx", &["too large", "unpacks to too much"]);
    let formats = part(&b"<xf/><x:xf />".repeat(130_000));
    Desk::with("t.xlsx", formats).fails("events t.xlsx", &["too large", "too many formats"]);
}

/// A file in a zip archive, whose header says that it is empty.
fn part(content: &[u8]) -> Vec<u8> {
    let mut packed = vec![0; 1 << 16];
    let mut deflate = zlib_rs::Deflate::new(6, false, 15);
    deflate.compress(content, &mut packed, zlib_rs::DeflateFlush::Finish).unwrap();
    [b"PK\x03\x04".as_slice(), &[0; 26], &packed[..deflate.total_out() as usize]].concat()
}

#[test]
fn other_files_are_named_for_what_they_are() {
    let desk = desk_with(|book| {
        sheet(book, "A", &[["2027-03-05", "Tea"]]);
    });
    let bytes = desk.read("t.xlsx");
    assert_eq!(desk.write("t.csv", &bytes).lines(&format!("t.csv {YEAR}")), ["2027-03-05 Tea"]);
    desk.write("cut.xlsx", &bytes[..bytes.len() / 2]).fails("events cut.xlsx", &["cannot read `cut.xlsx`"]);
    assert_eq!(
        desk.write("text.xls", "date\ttext\n2027-03-05\tTea").lines(&format!("text.xls {YEAR}")),
        ["2027-03-05 Tea"]
    );
    desk.write("page.xls", "<html><table><tr><td>2027-03-05,Tea")
        .fails("events page.xls", &["a web page", "save it as .xlsx"]);
    desk.write("cut.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
        .fails("events cut.xls", &["cannot read `cut.xls`"]);
}

#[test]
fn ods_and_xls_are_read_like_xlsx() {
    for name in ["club.ods", "club.xls"] {
        let desk = Desk::with_sample(name);
        assert_eq!(
            desk.lines(&format!("{name} {YEAR} --strict")),
            [
                "2027-03-05 09:30 Zahnärztin & Co <2>",
                "2027-03-06 18:00 Кино",
                "2027-03-08 Lesson 2",
                "2027-03-09 Twice",
                "2027-03-09 Merged",
                "2027-03-25 19:00 Typed",
                "2027-04-09 Ida’s birthday",
                "2027-11-24 Tom’s birthday (43)",
                "2027-12-01 Uwe’s birthday",
            ],
            "{name}"
        );
        assert_eq!(desk.events(&format!("{name} {YEAR}"))[2]["holy"], true);
        assert_holds(
            &desk.succeeds(&format!("events {name}")).stderr,
            &["hidden sheet `Old`", "B2, B4 show no year"],
        );
    }
}

/// An OpenDocument spreadsheet with these rows.
fn ods(rows: &str) -> Desk {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    write!(archive, "<o:spreadsheet><t:table>{rows}</t:table></o:spreadsheet>").unwrap();
    Desk::with("t.ods", archive.finish().unwrap().into_inner())
}

#[test]
fn repeated_cells_and_shared_texts_count_against_the_limits() {
    let tea = "<t:table-row><t:table-cell><p>2027-03-05</p></t:table-cell><t:table-cell><p>Tea</p></t:table-cell></t:table-row>";
    let many = |cell: &str| {
        format!(
            r#"{tea}<t:table-row t:number-rows-repeated="18446744073709551615">
               <t:table-cell t:number-columns-repeated="900">{cell}</t:table-cell></t:table-row>"#
        )
    };
    assert_eq!(ods(&many("")).lines(&format!("t.ods {YEAR}")), ["2027-03-05 Tea"]);
    ods(&many(&format!("<p>{}</p>", "x".repeat(9_000)))).fails("events t.ods", &["too large"]);
    Desk::with_sample("one-long-text.xls").fails("events one-long-text.xls", &["too large", "too much text"]);
}

#[test]
fn formulas_without_results_are_named_in_every_format() {
    let zeros = desk_with(|book| {
        let sheet = sheet(book, "A", &[["Date", "Event"], ["2027-03-05", "Tea"], ["", "Cake"], ["", "Jam"]]);
        sheet.write_column(2, 0, [Formula::new("A2+7"), Formula::new("A3+7")]).unwrap();
    });
    zeros.fails("events t.xlsx --strict", &["formulas in A3:A4 have no saved result"]);
    Desk::with_sample("unsaved-formula.xls")
        .fails("events unsaved-formula.xls --strict", &["formulas in A3:A4"]);
    let row = r#"<t:table-row><t:table-cell><p>2027-03-05</p></t:table-cell><t:table-cell><p>Tea</p></t:table-cell>
                 <t:table-cell t:formula="of:=1+1"/></t:table-row>"#;
    ods(row).fails("events t.ods --strict", &["formulas in C1"]);

    let total = desk_with(|book| {
        let sheet = sheet(book, "A", &[["Date", "Event"], ["2027-03-05", "Tea"]]);
        sheet.write(1, 2, Formula::new("SUM(D1:D2)")).unwrap();
    });
    total.succeeds("events t.xlsx --strict");
    // LibreOffice has calculated these, and one is an end that points at an empty cell.
    assert_eq!(
        Desk::with_sample("saved-zeros.xlsx").lines(&format!("saved-zeros.xlsx {YEAR} --strict")),
        ["2027-03-05 A", "2027-03-06 B", "2027-03-07 B"]
    );
}

#[test]
fn an_unseen_year_counts_where_a_weekday_or_a_new_year_shows_that_it_was_meant() {
    const YEAR_BEFORE: f64 = SERIAL - 365.0;
    let lines = |code: &str, serials: [f64; 2]| {
        let desk = desk_with(|book| {
            let sheet = sheet(book, "A", &[["Date", "Event"], ["", "A"], ["", "B"]]);
            for (row, serial) in (1..).zip(serials) {
                sheet.write_with_format(row, 0, serial, &Format::new().set_num_format(code)).unwrap();
            }
        });
        desk.lines(&format!("t.xlsx {YEAR} --strict"))
    };
    for code in ["d-mmm", "dd/mm", "[$-407]d\\. mmmm;@", "m\"月\"d\"日\"", "d \"de\" mmmm"] {
        assert_eq!(
            lines(code, [YEAR_BEFORE, YEAR_BEFORE + 1.5]),
            ["2027-03-05 A", "2027-03-06 12:00 B"],
            "{code}"
        );
    }
    for code in ["d-mmm-yy", "ddd d mmm", "[$-F800]dddd, mmmm dd, yyyy"] {
        assert_eq!(lines(code, [YEAR_BEFORE, SERIAL + 1.0]), ["2027-03-06 B"], "{code}");
    }
    // A season from November 2026 to March 2027.
    assert_eq!(lines("d-mmm", [SERIAL - 120.0, SERIAL]), ["2027-03-05 B"]);
    let birthdays = desk_with(|book| {
        let sheet = sheet(book, "A", &[["Birthday", "Name"], ["", "Ida"], ["", "Tom"]]);
        sheet.write_column_matrix(1, 0, [[YEAR_BEFORE - 120.0, YEAR_BEFORE]]).unwrap();
        sheet.set_range_format(1, 0, 2, 0, &Format::new().set_num_format("d-mmm")).unwrap();
    });
    assert_eq!(
        birthdays.lines(&format!("t.xlsx {YEAR}")),
        ["2027-03-05 Tom’s birthday", "2027-11-05 Ida’s birthday"]
    );
}
