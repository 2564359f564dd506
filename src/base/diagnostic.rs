//! An error, warning or note: what is wrong, where, and what to do.

use std::fmt;
use std::ops::Range;
use std::panic::Location;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::controls::{visible, visible_lines};
use super::{ErrorKind, Origin, without_secrets};

/// The result of anything that can meet bad input.
pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Worth knowing; the result is what was asked for.
    Note,
    /// The result may not be what was meant.
    Warning,
    /// There is no result.
    Error,
}

/// A message about the input. It displays in the manner of rustc.
///
/// Control characters in what it quotes are shown as signs such as `␛`, so it is safe to print.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Details>);

/// What like messages share: the place in our code that words them. So whatever can be
/// said many times is summed up, and nobody has to remember to mark it. A function that words
/// different messages for its callers takes `#[track_caller]`, to keep them apart.
pub(crate) type MessageGroup = (Severity, &'static Location<'static>);

#[derive(Clone, Debug)]
struct Details {
    severity: Severity,
    kind: Option<ErrorKind>,
    worded_at: &'static Location<'static>,
    message: String,
    origin: Option<Origin>,
    hints: Vec<String>,
    remedies: Vec<Remedy>,
    further_lines: Vec<String>,
}

/// A setting that answers a [`Diagnostic`], so that a program can offer it as a button.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remedy {
    /// The setting's key.
    pub setting: &'static str,
    /// Its value; for a list, one more item. None where only the user can know it.
    pub value: Option<String>,
}

impl Diagnostic {
    #[track_caller]
    fn new(severity: Severity, message: String) -> Self {
        Self(Box::new(Details {
            severity,
            kind: None,
            worded_at: Location::caller(),
            message: visible(&without_secrets(message)),
            origin: None,
            hints: Vec::new(),
            remedies: Vec::new(),
            further_lines: Vec::new(),
        }))
    }

    #[track_caller]
    pub(crate) fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message.into())
    }

    /// The error for input that asks for more than a limit allows.
    #[track_caller]
    pub(crate) fn over_limit(message: impl Into<String>) -> Self {
        Self::error(message).of_kind(ErrorKind::Limit)
    }

    #[track_caller]
    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message.into())
    }

    #[track_caller]
    pub(crate) fn note(message: impl Into<String>) -> Self {
        Self::new(Severity::Note, message.into())
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hints.push(visible(&hint.into()));
        self
    }

    /// Gives programs the setting that a hint advises. An example of a value is no remedy.
    pub(crate) fn remedy(mut self, setting: &'static str, value: impl Into<String>) -> Self {
        self.0.remedies.push(Remedy { setting, value: Some(value.into()) });
        self
    }

    /// As [`Self::remedy`], for a value that only the user can know, such as their region.
    pub(crate) fn ask_for(mut self, setting: &'static str) -> Self {
        self.0.remedies.push(Remedy { setting, value: None });
        self
    }

    /// Adds a line that the command line prints only with `--verbose`.
    pub(crate) fn detail(mut self, line: impl Into<String>) -> Self {
        self.0.further_lines.push(line.into());
        self
    }

    /// This as a warning in other words. It keeps its group, its place and its hints.
    pub(crate) fn reworded_as_warning(&self, message: String) -> Self {
        let mut warning = self.clone().with_severity(Severity::Warning);
        warning.0.message = visible(&message);
        warning
    }

    /// Points at `origin`, unless a more exact place is already known.
    pub(crate) fn at<'a>(mut self, origin: impl Into<Option<&'a Origin>>) -> Self {
        self.0.origin = self.0.origin.or_else(|| origin.into().cloned());
        self
    }

    /// Gives it a kind, unless it has one. So the place that knows most about a fault names its
    /// kind, and the front door names that of the stage for all the rest. Only `Date` gives way:
    /// a wrong date in a file or a setting is a fault of that file or setting.
    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Self {
        if matches!(self.0.kind, None | Some(ErrorKind::Date)) {
            self.0.kind = Some(kind);
        }
        self
    }

    pub(crate) fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    pub(crate) fn origin(&self) -> Option<&Origin> {
        self.0.origin.as_ref()
    }

    pub(crate) fn group(&self) -> MessageGroup {
        (self.0.severity, self.0.worded_at)
    }

    pub(crate) fn details(&self) -> &[String] {
        &self.0.further_lines
    }

    /// Whether this is an error, a warning or a note.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What it is about.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind.unwrap_or(ErrorKind::Other)
    }

    /// The cause, in one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it.
    pub fn hints(&self) -> impl Iterator<Item = &str> {
        self.0.hints.iter().map(String::as_str)
    }

    /// The settings that the hints advise, for the commonest messages. One of them is enough.
    pub fn remedies(&self) -> impl Iterator<Item = &Remedy> {
        self.0.remedies.iter()
    }

    /// The file and line (from 1) that it concerns.
    pub fn location(&self) -> Option<(&Path, usize)> {
        self.origin().map(|origin| (origin.source.path.as_path(), origin.line()))
    }

    /// The message, its place and its hints, and under them `further_lines`.
    pub(crate) fn render(&self, further_lines: &[String], colored: bool) -> String {
        let level = match self.severity() {
            Severity::Note => Level::NOTE,
            Severity::Warning => Level::WARNING,
            Severity::Error => Level::ERROR,
        };
        let mut group = Group::with_title(level.primary_title(self.message()));
        if let Some(origin) = self.origin() {
            let (line, marked) = excerpt(origin);
            group = group.element(
                Snippet::source(line)
                    .line_start(origin.line())
                    .path(visible(&origin.source.path.to_string_lossy()))
                    .annotation(AnnotationKind::Primary.span(marked)),
            );
        }
        group = group.elements(self.hints().map(|hint| Level::HELP.message(hint)));
        if !further_lines.is_empty() {
            let lines: Vec<String> = further_lines.iter().map(|line| visible(line)).collect();
            group = group.element(Level::NOTE.message(lines.join("\n")));
        }
        let renderer = if colored { Renderer::styled() } else { Renderer::plain() };
        let rendered = renderer.render(&[group]);
        if self.origin().is_some() {
            return rendered;
        }
        // With no excerpt, the empty margin under the message only takes up a line.
        let mut lines: Vec<&str> = rendered.lines().collect();
        if lines.get(1).is_some_and(|line| line.contains('|')) {
            lines.remove(1);
        }
        lines.join("\n")
    }
}

/// The line on which `origin` starts, fit for a terminal, and the bytes of it to mark.
fn excerpt(origin: &Origin) -> (String, Range<usize>) {
    let (text, start) = (origin.source.quotable_text(), origin.bytes.start);
    let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = start + text[start..].lines().next().map_or(0, str::len);
    let end = origin.bytes.end.min(line_end);
    let [before, marked, after] =
        [line_start..start, start..end, end..line_end].map(|bytes| visible_lines(&text[bytes]));
    (format!("{before}{marked}{after}"), before.len()..before.len() + marked.len())
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(self.details(), false))
    }
}

impl std::error::Error for Diagnostic {}

/// Adds a place or a kind to the error of a [`Result`].
pub(crate) trait Locate {
    fn at<'a>(self, origin: impl Into<Option<&'a Origin>>) -> Self;
    fn of_kind(self, kind: ErrorKind) -> Self;
}

impl<T> Locate for Result<T> {
    fn at<'a>(self, origin: impl Into<Option<&'a Origin>>) -> Self {
        self.map_err(|error| error.at(origin))
    }

    fn of_kind(self, kind: ErrorKind) -> Self {
        self.map_err(|error| error.of_kind(kind))
    }
}
