//! What an error is about, for programs to act on.

use std::io;

/// What a [`Diagnostic`](super::Diagnostic) is about. Match on this, and not on its wording,
/// which may improve.
///
/// ```
/// use agendum::{ErrorKind, Settings};
///
/// let error = Settings::new().set("paper", "a44").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Setting);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file or folder is not there.
    NotFound,
    /// A file or an address may not be read: the system or the [`World`](crate::World) forbids it,
    /// or an archive or a fetched file names something outside itself.
    Denied,
    /// A file could not be read for another reason, or could not be written.
    Io,
    /// An address gave no calendar.
    Fetch,
    /// A file of events, or an event made in code, is not valid. That includes an unknown key.
    Input,
    /// A function of [`Calendar`](crate::Calendar), [`LongDate`](crate::LongDate) or
    /// [`Time`](crate::Time) was asked for a date or time that does not exist.
    Date,
    /// A setting has a value that it cannot have, does not go with another, or is unknown to
    /// [`Settings::set`](crate::Settings::set).
    Setting,
    /// A style, theme or cover is unknown or not valid.
    Style,
    /// A template is not valid, or cannot be given what it asks for.
    Template,
    /// A font is unknown or cannot be used, or no font has some character.
    Font,
    /// A picture cannot be used.
    Picture,
    /// The input asks for more than one of the limits allows.
    Limit,
    /// None of these. Most warnings and notes are of this kind; later releases may give them another.
    Other,
}

impl ErrorKind {
    /// For a file that could not be read.
    pub(crate) fn of_reading(cause: &io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::NotFound => Self::NotFound,
            io::ErrorKind::PermissionDenied => Self::Denied,
            io::ErrorKind::FileTooLarge | io::ErrorKind::QuotaExceeded => Self::Limit,
            _ => Self::Io,
        }
    }
}
