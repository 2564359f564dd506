//! An error, warning or note, with the part of the project that it is about.

use agendum::{Diagnostic, ErrorKind, Severity};
use serde::Serialize;

use crate::outline::Part;

#[derive(Debug, Serialize)]
#[serde(transparent)]
pub struct Message(pub Box<Details>);

#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Details {
    severity: &'static str,
    text: String,
    hints: Vec<String>,
    /// Settings with their values.
    remedies: Vec<(&'static str, Option<String>)>,
    is_about_a_font: bool,
    /// A file and a line.
    place: Option<(String, usize)>,
    pub cause: Option<Part>,
}

impl Message {
    /// An error of this crate's own.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self(Box::new(Details { severity: "error", text: text.into(), ..Details::default() }))
    }
}

impl From<&Diagnostic> for Message {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self(Box::new(Details {
            severity: match diagnostic.severity() {
                Severity::Error => "error",
                Severity::Warning => "warning",
                _ => "note",
            },
            text: diagnostic.message().to_owned(),
            hints: diagnostic.hints().map(str::to_owned).collect(),
            remedies: diagnostic.remedies().map(|remedy| (remedy.setting, remedy.value.clone())).collect(),
            is_about_a_font: diagnostic.kind() == ErrorKind::Font,
            place: diagnostic.location().map(|(path, line)| (path.to_string_lossy().into_owned(), line)),
            cause: None,
        }))
    }
}
