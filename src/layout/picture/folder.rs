//! The picture files of a folder, in order.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::read::HEIC_ADVICE;
use crate::base::{Diagnostic, Result, Warnings};

const PLAIN_ENDINGS: [&str; 3] = ["jpg", "jpeg", "png"];
const WEBP_ENDINGS: [&str; 1] = ["webp"];
const HEIC_ENDINGS: [&str; 3] = ["heic", "heif", "hif"];
const OTHER_ENDINGS: [&str; 5] = ["avif", "tif", "tiff", "gif", "bmp"];
/// So many of the files that are passed over are named.
const NAMED_FILES: usize = 3;

pub(crate) fn is_picture(path: &Path) -> bool {
    ends_in(path, &PLAIN_ENDINGS) || ends_in(path, &WEBP_ENDINGS)
}

fn ends_in(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

pub(super) fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn pictures_in(folder: &Path, warnings: &mut Warnings) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().map_err(|cause| {
        Diagnostic::error(format!("cannot read the folder `{}`: {cause}", folder.display()))
            .hint("`photos` is a folder of JPEG, PNG or WebP files")
    })?;
    let mut paths: Vec<PathBuf> =
        entries.flatten().map(|entry| entry.path()).filter(|path| !stem(path).starts_with('.')).collect();
    paths.sort_by_cached_key(|path| (natural_order(&stem(path)), path.clone()));

    // Converting a picture leaves the original beside it, under the same name.
    let plain_names: FxHashSet<String> =
        paths.iter().filter(|path| ends_in(path, &PLAIN_ENDINGS)).map(|path| stem(path)).collect();
    paths.retain(|path| ends_in(path, &PLAIN_ENDINGS) || !plain_names.contains(&stem(path)));

    warn_of_unread(&paths, &HEIC_ENDINGS, HEIC_ADVICE, warnings);
    warn_of_unread(&paths, &OTHER_ENDINGS, "save such pictures as JPEG or PNG", warnings);
    paths.retain(|path| is_picture(path));
    if paths.is_empty() {
        return Err(Diagnostic::error(format!("`{}` holds no pictures that can be read", folder.display()))
            .hint("put JPEG, PNG or WebP files in it"));
    }
    Ok(paths)
}

fn warn_of_unread(paths: &[PathBuf], endings: &[&str], advice: &str, warnings: &mut Warnings) {
    let unread: Vec<String> = (paths.iter().filter(|path| ends_in(path, endings)))
        .map(|path| format!("`{}`", path.display()))
        .collect();
    let message = match unread.len() {
        0 => return,
        1 => format!("{} is passed over", unread[0]),
        2..=NAMED_FILES => format!("{} are passed over", unread.join(", ")),
        count => {
            format!("{} and {} more are passed over", unread[..NAMED_FILES].join(", "), count - NAMED_FILES)
        }
    };
    warnings.push(Diagnostic::warning(message).hint(advice));
}

/// Pads numbers, so that 2 comes before 10.
fn natural_order(name: &str) -> String {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| {
        if run[0].is_ascii_digit() {
            format!("{:0>20}", String::from_iter(run))
        } else {
            String::from_iter(run)
        }
    })
    .collect()
}
