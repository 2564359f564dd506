//! Reads iCalendar files.

use super::{Contents, Loader};
use crate::base::{Diagnostic, Result};
use std::path::Path;
pub(super) fn read(_path: &Path, _bytes: &[u8], _loader: &mut Loader<'_>) -> Result<Contents> {
    Err(Diagnostic::error("this format cannot be read yet"))
}
