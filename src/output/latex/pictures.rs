//! The file that TeX reads for each picture: the user's own, or a copy.
//!
//! All three engines put a JPEG into their PDF byte for byte, with the place where it was taken,
//! and none reads WebP. Of a PNG they take only the pixels and colours. A picture outside the
//! LaTeX file's folder is copied too, so that the folder can be moved.

use std::path::{Path, PathBuf};

use super::path::{can_tex_open, fit_for_tex, picture_path};
use crate::base::{Diagnostic, Result, Warnings, World};
use crate::layout::picture::{Picture, PictureFormat, Preparation};
use crate::layout::placed::{Document, Item};
use crate::output::file::{CopyList, Output, in_full, is_stream, way_to};

const REMEDY: &str = "`agendum build -o NAME.tex` puts copies that are fit for TeX beside that file";

/// What the preamble says of the pictures.
#[derive(Default)]
pub(super) struct PicturePaths {
    /// For `\NewPicture`.
    pub paths: Vec<String>,
    /// Where they count from, if TeX runs in another folder.
    pub folder: Option<String>,
}

/// The folder for the copies that go with `output`; nothing if that is no plain file.
pub(crate) fn folder_for_copies(output: &Path) -> Option<PathBuf> {
    if is_stream(output) {
        return None;
    }
    Some(output.with_file_name(fit_for_tex(output.file_name()?) + "-pictures"))
}

/// The copies that [`paths`] names, and the list of them. Without any, no folder is made.
pub(crate) fn copies(document: &Document, folder: &Path) -> Vec<Output> {
    let planned = planned_copies(document, folder);
    if planned.is_empty() {
        return Vec::new();
    }
    let mut list = CopyList::read(folder);
    let mut outputs = Vec::new();
    for (picture, name) in planned {
        outputs.push(list.add(folder.join(name), &picture.bytes));
    }
    outputs.push(list.into_output());
    outputs
}

/// Each picture of the pages, once.
pub(crate) fn pictures_of(document: &Document) -> Vec<&Picture> {
    let mut pictures = Vec::new();
    for page in &document.pages {
        find_pictures(&page.items, &mut pictures);
    }
    pictures
}

fn find_pictures<'a>(items: &'a [Item], pictures: &mut Vec<&'a Picture>) {
    for item in items {
        match item {
            Item::Picture { picture, .. } if pictures.iter().all(|known| known.path != picture.path) => {
                pictures.push(picture);
            }
            Item::Stamp { stamp, .. } => find_pictures(&stamp.items, pictures),
            Item::Leaf(leaf) => find_pictures(&leaf.items, pictures),
            _ => {}
        }
    }
}

/// The pictures that need a copy in `folder`, each with its name there.
pub(crate) fn planned_copies<'a>(document: &'a Document, folder: &Path) -> Vec<(&'a Picture, String)> {
    let home = home_of(folder);
    let mut planned: Vec<(&Picture, String)> = Vec::new();
    for picture in pictures_of(document) {
        if can_stay(picture, &home) {
            continue;
        }
        let mut name = fit_for_tex(picture.path.file_name().unwrap_or_default());
        if picture.preparation == Preparation::Converted {
            name.push_str(if picture.format == PictureFormat::Jpeg { ".jpg" } else { ".png" });
        }
        // Some file systems do not tell capitals from small letters.
        while planned.iter().any(|(_, taken)| taken.to_lowercase() == name.to_lowercase()) {
            name.insert(0, '_');
        }
        planned.push((picture, name));
    }
    planned
}

/// Whether a LaTeX file in `home` can name the user's own file.
fn can_stay(picture: &Picture, home: &Path) -> bool {
    // This also holds for every picture that is not on the disk.
    if picture.preparation != Preparation::None {
        return false;
    }
    let way = way_to(&picture.path, home);
    is_within(&way) && can_tex_open(&way)
}

/// The folder of the LaTeX file, in full, given that of its copies.
fn home_of(copies: &Path) -> PathBuf {
    in_full(&Path::new(".").join(copies).with_file_name(""))
}

fn is_within(way: &Path) -> bool {
    way.is_relative() && !way.starts_with("..")
}

/// `copies` is the folder that [`copies`] will be given.
pub(super) fn paths(
    document: &Document,
    pictures: &[&Picture],
    copies: Option<&Path>,
    world: &dyn World,
    warnings: &mut Warnings,
) -> Result<PicturePaths> {
    let Some(first) = pictures.first() else { return Ok(PicturePaths::default()) };
    if copies.is_none() && !world.is_the_disk() {
        let message = format!("TeX cannot read `{}`, which is not a file on the disk", first.path.display());
        return Err(
            Diagnostic::error(message).hint("`save_latex` puts copies of the pictures beside its file")
        );
    }
    let here = in_full(Path::new("."));
    let Some(folder) = copies else { return paths_of_originals(pictures, &here, warnings) };
    let (home, planned) = (home_of(folder), planned_copies(document, folder));
    let mut paths = Vec::new();
    for picture in pictures {
        paths.push(picture_path(&match planned.iter().find(|(copied, _)| copied.path == picture.path) {
            Some((_, name)) => Path::new(folder.file_name().unwrap_or_default()).join(name),
            None => way_to(&picture.path, &home),
        })?);
    }
    // `-o out/wall.tex` is often followed by `pdflatex out/wall.tex`.
    let way_home = Some(way_to(&home, &here)).filter(|way| is_within(way) && home != here);
    Ok(PicturePaths { paths, folder: way_home.and_then(|way| picture_path(&way.join("")).ok()) })
}

/// For LaTeX whose place is unknown. The paths count from `here`, which is named in full in case
/// the text is saved elsewhere.
fn paths_of_originals(pictures: &[&Picture], here: &Path, warnings: &mut Warnings) -> Result<PicturePaths> {
    let mut paths = Vec::new();
    for picture in pictures {
        let original = picture.path.display();
        match picture.preparation {
            Preparation::None => {}
            Preparation::Stripped => {
                let message =
                    "TeX will embed the JPEG files with their metadata, such as where they were taken";
                warnings.push(Diagnostic::note(message).hint(REMEDY));
            }
            Preparation::Unpacked => {
                let message = format!("TeX cannot read `{original}` in its archive");
                return Err(Diagnostic::error(message).hint(REMEDY));
            }
            Preparation::Converted => {
                return Err(Diagnostic::error(format!("TeX cannot read the WebP `{original}`")).hint(REMEDY));
            }
        }
        paths.push(picture_path(&way_to(&picture.path, here))?);
    }
    Ok(PicturePaths { paths, folder: picture_path(&here.join("")).ok() })
}
