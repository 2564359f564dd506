//! Tells which format a file is in.

use std::path::Path;

use crate::base::{Diagnostic, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Agenda,
    Tex,
    Eve,
    ICalendar,
    Csv,
    Workbook,
    VCard,
}

impl Format {
    /// By the name's ending; by the first bytes where there is none, as on standard input.
    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self> {
        let ending = path.extension().map(|ending| ending.to_string_lossy().to_lowercase());
        match ending.as_deref() {
            Some("toml") => Ok(Self::Agenda),
            Some("tex") => Ok(Self::Tex),
            Some("eve") => Ok(Self::Eve),
            Some("ics" | "ical" | "icalendar") => Ok(Self::ICalendar),
            Some("csv" | "tsv") => Ok(Self::Csv),
            Some("xlsx" | "xlsm" | "xls" | "ods") => Ok(Self::Workbook),
            Some("vcf" | "vcard") => Ok(Self::VCard),
            None | Some("txt") => Ok(Self::by_content(bytes)),
            Some(_) => {
                Err(Diagnostic::error(format!("cannot tell what kind of file `{}` is", path.display()))
                    .hint("agendum reads .toml, .tex, .eve, .ics, .csv, .xlsx and .vcf"))
            }
        }
    }

    fn by_content(bytes: &[u8]) -> Self {
        if bytes.starts_with(b"PK\x03\x04") {
            return Self::Workbook;
        }
        // Keeping only ASCII sees through any encoding.
        let head: String = (bytes.iter().take(16_384).filter(|byte| byte.is_ascii() && **byte != 0))
            .map(|byte| char::from(byte.to_ascii_lowercase()))
            .collect();
        let mut lines = head
            .split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with(['#', '%']));
        let Some(line) = lines.next() else { return Self::Agenda };
        let is_key = |key: &str| {
            key != "sep" && key.trim().chars().all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c))
        };
        match line {
            _ if line.starts_with("begin:vcard") => Self::VCard,
            _ if line.starts_with("begin:v") => Self::ICalendar,
            _ if line.starts_with("\\evententry") => Self::Eve,
            _ if line.starts_with('\\') => Self::Tex,
            _ if line.starts_with('[') || line.split_once('=').is_some_and(|(key, _)| is_key(key)) => {
                Self::Agenda
            }
            _ => Self::Csv,
        }
    }
}
