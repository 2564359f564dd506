//! Reads source files and .eve lists of the 1993 TeX package.

mod period;
pub(super) mod symbols;

use std::sync::Arc;

use super::{Contents, Loader};
use crate::base::{Diagnostic, Result, Source};

pub(super) fn read_source(_source: &Arc<Source>, _loader: &mut Loader<'_>) -> Result<Contents> {
    Err(Diagnostic::error("this format cannot be read yet"))
}
pub(super) fn read_eve(_source: &Arc<Source>, _loader: &mut Loader<'_>) -> Result<Contents> {
    Err(Diagnostic::error("this format cannot be read yet"))
}
