//! Reads tables of events: CSV and spreadsheets.

use super::{Contents, Loader};
use crate::base::{Diagnostic, Result};
use std::path::Path;
pub(super) fn read_csv(_path: &Path, _bytes: &[u8], _loader: &mut Loader<'_>) -> Result<Contents> {
    Err(Diagnostic::error("this format cannot be read yet"))
}
pub(super) fn read_workbook(_path: &Path, _bytes: &[u8], _loader: &mut Loader<'_>) -> Result<Contents> {
    Err(Diagnostic::error("this format cannot be read yet"))
}
