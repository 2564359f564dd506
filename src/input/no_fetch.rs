//! Stands in for `fetch` in a build without that feature.

use super::Loader;
use crate::base::{Address, Diagnostic, Result, UserPath};

pub(super) fn bytes_of(_: &Address, path: &UserPath, _: &mut Loader<'_>) -> Result<Vec<u8>> {
    let name = path.shown().display();
    Err(Diagnostic::error(format!(
        "cannot fetch `{name}`: this agendum was built without the feature `fetch`"
    ))
    .hint("download the calendar, and name the saved file"))
}
