//! Where events come from: files of any name, folders, archives and addresses.

#[cfg(feature = "fetch")]
mod addresses;
mod archives;
#[cfg(feature = "fetch")]
mod copies;
mod folders;
mod imports;
mod kinds;
mod projects;
mod secrets;
#[cfg(feature = "fetch")]
mod server;

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const YEAR: &str = "--year 2027 --timezone Europe/Berlin --include none";

/// A calendar with one event, on this day of March 2027.
fn calendar(text: &str, day: u8) -> String {
    format!(
        "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VEVENT\r\nUID:{text}\r\nSUMMARY:{text}\r\n\
         DTSTART;VALUE=DATE:202703{day:02}\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"
    )
}

/// A contact whose birthday is this day of March.
fn card(name: &str, day: u8) -> String {
    format!("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:{name}\r\nBDAY:--03{day:02}\r\nEND:VCARD\r\n")
}

fn zip<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        writer.write_all(bytes.as_ref()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// With one event, "Fair" on 9 March 2027.
fn workbook() -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write_row_matrix(0, 0, [["date", "text"], ["2027-03-09", "Fair"]]).unwrap();
    book.save_to_buffer().unwrap()
}
