//! Reads a file's bytes, within the limit.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::decode::decode;
use crate::base::{Diagnostic, Result, Source, Warnings, limits, nearest};

pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let file = std::fs::File::open(path).map_err(|cause| cannot_read(path, &cause))?;
    read_limited(path, file)
}

pub(crate) fn read_text(path: &Path, warnings: &mut Warnings) -> Result<Arc<Source>> {
    Ok(decode(path, &read_bytes(path)?, None, warnings))
}

pub(super) fn read_limited(path: &Path, reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| cannot_read(path, &cause))?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(Diagnostic::error(format!("`{}` is too large", path.display()))
            .hint(format!("the limit is {} MB for one file", limits::FILE_BYTES >> 20)));
    }
    Ok(bytes)
}

fn cannot_read(path: &Path, cause: &std::io::Error) -> Diagnostic {
    let error = Diagnostic::error(format!("cannot read `{}`: {cause}", path.display()));
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let neighbours: Vec<String> = (folder.read_dir().into_iter().flatten().flatten().take(2_000))
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .collect();
    match path.file_name().and_then(|name| nearest(&name.to_string_lossy(), &neighbours)) {
        Some(name) if !path.exists() => {
            error.hint(format!("did you mean `{}`?", path.with_file_name(name).display()))
        }
        _ => error.hint("check the path, and that it is a file you may read"),
    }
}
