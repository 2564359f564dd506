//! The pictures of a folder, dealt out to the cover and the months.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Picture;
use crate::base::{Diagnostic, Locate, Result, Warnings, limits};
use crate::settings::Settings;

const ENDINGS: [&str; 3] = ["jpg", "jpeg", "png"];
const OTHER_PICTURE_ENDINGS: [&str; 8] = ["heic", "heif", "avif", "webp", "tif", "tiff", "gif", "bmp"];
/// What cameras and phones call their files.
const NO_CAPTIONS: [&str; 12] =
    ["img", "dsc", "dscn", "dscf", "pxl", "dji", "gopr", "p", "image", "photo", "screenshot", "whatsapp"];

#[derive(Debug, Default)]
pub(crate) struct Album {
    pub cover: Option<Arc<Picture>>,
    pictures: Vec<Arc<Picture>>,
    captions: Option<Vec<String>>,
}

impl Album {
    /// Reads as many pictures as `wanted` months and a cover need.
    pub fn load(settings: &Settings, wanted: usize, warnings: &mut Warnings) -> Result<Self> {
        let Some(folder) = settings.photos.as_ref().map(|folder| settings.path("photos", folder)) else {
            warnings.push(
                Diagnostic::note("there are no pictures, so their frames are left empty")
                    .hint("name a folder with `--photos`"),
            );
            return Ok(Self { captions: settings.captions.clone(), ..Self::default() });
        };
        let mut paths = pictures_in(&folder, warnings).at(settings.origin("photos"))?;
        let named_cover = paths.iter().position(|path| stem(path).eq_ignore_ascii_case("cover"));
        let cover = named_cover.filter(|_| paths.len() > 1).map(|index| paths.remove(index));
        if paths.len() < wanted {
            let message = format!(
                "`{}` has pictures for {} of {wanted} months, so some repeat",
                folder.display(),
                paths.len()
            );
            warnings.push(Diagnostic::warning(message).at(settings.origin("photos")));
        }
        let mut bytes = 0;
        let mut read = |path: &PathBuf| {
            let picture = Picture::read(path)?;
            bytes += picture.bytes.len();
            if bytes > limits::ALBUM_BYTES {
                return Err(Diagnostic::error(format!(
                    "the pictures in `{}` are too large together",
                    folder.display()
                ))
                .hint(format!(
                    "the limit is {} MB; 300 dots to the inch are enough",
                    limits::ALBUM_BYTES >> 20
                )));
            }
            Ok(Arc::new(picture))
        };
        let pictures: Vec<Arc<Picture>> = paths.iter().take(wanted).map(&mut read).collect::<Result<_>>()?;
        let cover =
            cover.as_ref().or(paths.get(wanted)).map(read).transpose()?.or_else(|| pictures.first().cloned());
        Ok(Self { cover, pictures, captions: settings.captions.clone() })
    }

    pub fn picture(&self, month: usize) -> Option<&Arc<Picture>> {
        self.pictures.get(month.checked_rem(self.pictures.len())?)
    }

    /// From the settings; else the file's name, less any number before it.
    pub fn caption(&self, month: usize) -> Option<String> {
        if let Some(captions) = &self.captions {
            return captions.get(month).cloned();
        }
        let name = stem(&self.picture(month)?.path).replace('_', " ");
        let caption = name.trim_start_matches(|c: char| c.is_ascii_digit() || " -.".contains(c));
        let first_word: String = caption.chars().take_while(|c| c.is_alphabetic()).collect();
        let is_camera_name = NO_CAPTIONS.contains(&first_word.to_lowercase().as_str())
            && caption.contains(|c: char| c.is_ascii_digit());
        (!is_camera_name).then(|| caption.to_owned())
    }
}

pub(crate) fn is_picture(path: &Path) -> bool {
    ends_in(path, &ENDINGS)
}

fn ends_in(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn pictures_in(folder: &Path, warnings: &mut Warnings) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().map_err(|cause| {
        Diagnostic::error(format!("cannot read the folder `{}`: {cause}", folder.display()))
            .hint("`photos` is a folder of JPEG or PNG files")
    })?;

    let mut paths: Vec<PathBuf> =
        entries.flatten().map(|entry| entry.path()).filter(|path| !stem(path).starts_with('.')).collect();
    paths.sort_by_cached_key(|path| (natural_order(&stem(path)), path.clone()));
    for path in paths.iter().filter(|path| ends_in(path, &OTHER_PICTURE_ENDINGS)) {
        warnings.push(
            Diagnostic::warning(format!("`{}` is passed over", path.display()))
                .hint("save it as JPEG or PNG"),
        );
    }
    paths.retain(|path| is_picture(path));
    if paths.is_empty() {
        return Err(Diagnostic::error(format!("`{}` holds no pictures", folder.display()))
            .hint("put JPEG or PNG files in it"));
    }
    Ok(paths)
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
