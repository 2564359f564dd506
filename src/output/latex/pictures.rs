//! The file that TeX reads for each picture: the user's own, or a copy.
//!
//! All three engines put a JPEG into their PDF byte for byte, with the place where it was taken,
//! and none reads WebP. Of a PNG they take only the pixels and colours.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::copy_list::CopyList;
use super::path::picture_path;
use crate::base::{Diagnostic, Result, Warnings};
use crate::layout::picture::{Picture, PictureFormat, Treatment};
use crate::layout::placed::{Document, Item};
use crate::output::{Output, is_stream};

/// The folder for the copies that go with `output`; nothing if that is no plain file.
pub(crate) fn folder_for_copies(output: &Path) -> Option<PathBuf> {
    if is_stream(output) {
        return None;
    }
    let mut name = output.file_name()?.to_owned();
    name.push("-pictures");
    let folder = output.with_file_name(name);
    picture_path(&folder).is_ok().then_some(folder)
}

/// The copies that [`paths`] names, and the list of them. Without any, no folder is made.
pub(crate) fn copies(document: &Document, folder: &Path) -> Vec<Output> {
    let mut pictures = BTreeMap::new();
    for page in &document.pages {
        find_copies(&page.items, folder, &mut pictures);
    }
    if pictures.is_empty() {
        return Vec::new();
    }
    let mut list = CopyList::read(folder);
    let mut outputs = Vec::new();
    for (path, picture) in pictures {
        outputs.push(list.add(path, &picture.bytes));
    }
    outputs.push(list.into_output());
    outputs
}

fn find_copies<'a>(items: &'a [Item], folder: &Path, copies: &mut BTreeMap<PathBuf, &'a Picture>) {
    for item in items {
        match item {
            Item::Picture { picture, .. } if picture.treatment != Treatment::None => {
                copies.insert(path_of_copy(picture, folder), picture);
            }
            Item::Stamp { stamp, .. } => find_copies(&stamp.items, folder, copies),
            Item::Leaf(leaf) => find_copies(&leaf.items, folder, copies),
            _ => {}
        }
    }
}

fn path_of_copy(picture: &Picture, folder: &Path) -> PathBuf {
    let mut name = picture.path.file_name().unwrap_or_default().to_owned();
    if picture.treatment == Treatment::Converted {
        name.push(if picture.format == PictureFormat::Jpeg { ".jpg" } else { ".png" });
    }
    folder.join(name)
}

/// Each picture's path for `\NewPicture`. `copies` is the folder that [`copies`] will be given.
pub(super) fn paths(
    pictures: &[&Picture],
    copies: Option<&Path>,
    warnings: &mut Warnings,
) -> Result<Vec<String>> {
    const REMEDY: &str = "`agendum build -o NAME.tex` puts copies that are fit for TeX beside that file";
    let mut paths = Vec::new();
    for picture in pictures {
        let original = picture.path.clone();
        let path = match (picture.treatment, copies) {
            (Treatment::None, _) => original,
            (_, Some(folder)) => path_of_copy(picture, folder),
            (Treatment::Stripped, None) => {
                let message =
                    "TeX will embed the JPEG files with their metadata, such as where they were taken";
                warnings.push(Diagnostic::note(message).hint(REMEDY));
                original
            }
            (Treatment::Unpacked, None) => {
                let message = format!("TeX cannot read `{}` in its archive", original.display());
                return Err(Diagnostic::error(message).hint(REMEDY));
            }
            (Treatment::Converted, None) => {
                return Err(Diagnostic::error(format!("TeX cannot read the WebP `{}`", original.display()))
                    .hint(REMEDY));
            }
        };
        paths.push(picture_path(&path)?);
    }
    Ok(paths)
}
