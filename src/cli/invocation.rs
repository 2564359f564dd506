//! One run of a command: what it has read, what it has to say, and where its data goes.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::{Failure, Outcome, messages};
use crate::base::{Diagnostic, Result, Severity, Warnings};
use crate::date::DateRange;
use crate::event::EventList;
use crate::input::Downloads;
use crate::output::{is_same_file, write_whole};

/// What `-` means as a file name.
pub(super) const STANDARD_STREAM: &str = "-";

#[derive(Default)]
pub(super) struct Invocation {
    pub warnings: Warnings,
    /// Every input, so that none is overwritten.
    pub files: Vec<PathBuf>,
    pub downloads: Downloads,
    pub is_strict: bool,
    /// Whether warnings of one kind are printed as one. A command without `--verbose` prints all.
    pub sums_up_warnings: bool,
    warnings_shown: usize,
}

impl Invocation {
    /// Prints the warnings, then writes each output, unless `--strict` forbids it.
    pub fn deliver(&mut self, outputs: &[(PathBuf, Vec<u8>)]) -> Result<()> {
        self.show_warnings();
        let count = self.warnings.iter().filter(|warning| warning.severity() == Severity::Warning).count();
        if self.is_strict && count > 0 {
            return Err(Diagnostic::error(format!(
                "nothing was written, because of {}",
                counted(count, "warning")
            ))
            .hint("put them right, or leave out `--strict`"));
        }
        if let Some((path, _)) =
            outputs.iter().find(|(path, _)| self.files.iter().any(|input| is_same_file(path, input)))
        {
            return Err(Diagnostic::error(format!(
                "`{}` is an input, and would be overwritten",
                path.display()
            ))
            .hint("choose another name with `-o`"));
        }
        outputs.iter().try_for_each(|(path, bytes)| match path == Path::new(STANDARD_STREAM) {
            true => print(bytes),
            false => write_whole(path, bytes),
        })
    }

    fn show_warnings(&mut self) {
        let unshown: Vec<&Diagnostic> = self.warnings.iter().skip(self.warnings_shown).collect();
        self.warnings_shown += unshown.len();
        if self.sums_up_warnings {
            for text in messages::summed_up(&unshown, wants_color()) {
                say(&text);
            }
        } else {
            for warning in unshown {
                show(warning);
            }
        }
    }

    pub fn conclude(mut self, outcome: Outcome) -> ExitCode {
        self.show_warnings();
        let (error, status) = match outcome {
            Ok(()) => return ExitCode::SUCCESS,
            Err(Failure::Input(error)) => (error, 1),
            Err(Failure::Usage(error)) => (error, 2),
        };
        show(&error);
        ExitCode::from(status)
    }
}

/// Writes to standard output. A reader that has seen enough, such as `head`, is no error.
pub(super) fn print(data: impl AsRef<[u8]>) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(data.as_ref()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::error(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error, if anyone is listening.
pub(super) fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

fn show(diagnostic: &Diagnostic) {
    say(&diagnostic.render(diagnostic.details(), wants_color()));
}

fn wants_color() -> bool {
    io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// The one line that says what was made: where it went, `what` it is, its days and its zone.
pub(super) fn summary(output: &Path, what: &str, days: DateRange, events: &EventList) -> String {
    let name = if output == Path::new(STANDARD_STREAM) {
        "standard output".into()
    } else {
        output.to_string_lossy()
    };
    let [first, last] = [days.first, days.last].map(|day| events.calendar.ymd(day));
    format!("{name}: {what}, {first} to {last}, {}", events.zone.name())
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
