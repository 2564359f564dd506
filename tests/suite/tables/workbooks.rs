//! Workbooks: typed cells, several sheets, and files that ask for too much.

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
    desk.write("text.xlsx", "date,text").fails("events text.xlsx", &["not an xlsx workbook"]);
    desk.write("old.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
        .fails("events old.xls", &["old .xls", "save it as .xlsx"]);
}
