//! Tera's errors as diagnostics: a place in the user's file, and a hint.

use std::ops::Range;

use tera::{Error, ErrorKind};

use super::meter::{TOO_LARGE, TOO_MUCH_WORK};
use super::{NAME, Template};
use crate::base::{Diagnostic, unknown_name};
use crate::output::latex::limits;
use crate::output::latex::model::VARIABLES;

impl Template {
    pub(super) fn explain(&self, error: &Error) -> Diagnostic {
        let file = self.source.path.display();
        let (diagnostic, bytes) = match error.kind() {
            ErrorKind::SyntaxError(report) => {
                (in_our_manner(report.message()).hint(self.syntax_hint()), report.span().range.clone())
            }
            ErrorKind::RenderingError(report) => {
                (while_rendering(report.message()), report.span().range.clone())
            }
            ErrorKind::Io(_) => {
                return Diagnostic::error(format!("the template `{file}` writes too much")).hint(format!(
                    "the limit is {} MB; look for a loop within a loop, or choose a shorter period",
                    limits::OUTPUT_BYTES >> 20
                ));
            }
            _ => match self.read_report(&error.to_string()) {
                Some((message, bytes)) => (in_our_manner(message).hint(TERA_HINT), bytes),
                None => {
                    let cause = error.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
                    return Diagnostic::error(format!("in the template `{file}`: {cause}")).hint(TERA_HINT);
                }
            },
        };
        let in_source = |offset| self.instrumented.as_ref().map_or(offset, |text| text.source_offset(offset));
        diagnostic.at(&self.source.origin(in_source(bytes.start)..in_source(bytes.end)))
    }

    fn syntax_hint(&self) -> String {
        let tera::Delimiters { block_start: open, block_end: close, variable_start, variable_end, .. } =
            &self.delimiters;
        format!(
            "here `{variable_start} value {variable_end}` prints, `{open} for … {close}` needs its `{open} endfor {close}`, \
             and text between `{open} raw {close}` and `{open} endraw {close}` stays as it is"
        )
    }

    /// Tera tells of unknown filters, tests and functions only in a finished report.
    fn read_report<'a>(&self, report: &'a str) -> Option<(&'a str, Range<usize>)> {
        let message = report.lines().next()?.strip_prefix("error: ")?;
        let (line, column) = report.split_once(&format!("--> {NAME}:"))?.1.lines().next()?.split_once(':')?;
        let (line, column) = (line.parse::<usize>().ok()?, column.parse::<usize>().ok()?);
        let text = &self.source.text;
        let line_start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let start = line_start + text[line_start..].char_indices().nth(column.saturating_sub(1))?.0;
        Some((message, start..start + message.split('`').nth(1).map_or(1, str::len)))
    }
}

const TERA_HINT: &str =
    "templates have the filters, tests and functions of Tera 2: https://keats.github.io/tera/";

fn while_rendering(message: &str) -> Diagnostic {
    let name = message.split('`').nth(1).unwrap_or_default();
    if message.starts_with("Variable `") {
        unknown_name("variable", name, &VARIABLES)
    } else if let Some((_, fields)) = message.split_once("Available fields: ") {
        unknown_name("field", name, &fields.split(", ").collect::<Vec<_>>())
    } else if message == TOO_MUCH_WORK {
        Diagnostic::error(message).hint(format!(
            "the limit is about {} turns of a short loop; look for a loop within a loop, or choose a shorter period",
            limits::WORK / limits::WORK_OF_A_TURN
        ))
    } else if message == TOO_LARGE {
        Diagnostic::error(message).hint(format!(
            "the limit is {} MB and {} levels of lists; look for a value that is added to itself",
            limits::OUTPUT_BYTES >> 20,
            limits::VALUE_DEPTH
        ))
    } else {
        in_our_manner(message).hint(format!("a template's variables are: {}", VARIABLES.join(", ")))
    }
}

/// Starts in lower case, and ends without a full stop.
fn in_our_manner(message: &str) -> Diagnostic {
    let mut letters = message.trim_end_matches('.').chars();
    Diagnostic::error(
        letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect::<String>(),
    )
}
