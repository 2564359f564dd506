//! The font that the `font` setting names: a family on this computer, or a file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use fontdb::Database;

use super::catalog::{Catalog, Member, nearest_first, plain_name};
use super::face::{DAMAGED, Flaw};
use super::library::EMBEDDED_NAMES;
use super::{Face, FontStyle, Weight, limits};
use crate::base::{Diagnostic, Result, nearest};

const ENDINGS: [&str; 4] = ["ttf", "otf", "ttc", "otc"];
/// Kinds of font file that are not read.
const OTHER_ENDINGS: [&str; 6] = ["woff", "woff2", "pfb", "pfa", "fon", "dfont"];

pub(super) struct Chosen {
    /// By [`FontStyle::index`].
    faces: Vec<Arc<Face>>,
}

/// Whether `value`, which would be `path` as a file, is meant as one.
pub(super) fn is_file(value: &str, path: &Path) -> bool {
    value.contains(['/', '\\']) || ends_in(path, &ENDINGS) || ends_in(path, &OTHER_ENDINGS) || path.is_file()
}

fn ends_in(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|ending| endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

impl Chosen {
    /// `name` is a family's, in any of its languages, or one font's PostScript name.
    pub fn from_family(name: &str, system: &Catalog) -> Result<Self> {
        let plain = plain_name(name);
        let is_called = |family: &&[Member]| {
            family.iter().flat_map(|member| &member.info.families).any(|(name, _)| plain_name(name) == plain)
        };
        let by_family = system.family(name).or_else(|| system.families().find(is_called));
        let (family, regular) = (by_family.map(|family| (family, None)))
            .or_else(|| find_member(system, |member| plain_name(&member.info.post_script_name) == plain))
            .ok_or_else(|| unknown_family(name, system))?;
        Self::open(family, regular).map_err(|flaw| unusable(name, flaw))
    }

    /// Bold and italic come from the same file, or from files of its family beside it.
    pub fn from_file(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        let cannot_read = |cause: &dyn std::fmt::Display| {
            Diagnostic::error(format!("cannot read the font `{name}`: {cause}"))
                .hint("check the path; one in an agenda file counts from that file's folder")
        };
        if !path.metadata().map_err(|cause| cannot_read(&cause))?.is_file() {
            return Err(cannot_read(&"it is not a file"));
        }
        let mut database = Database::new();
        database.load_font_file(path).map_err(|cause| cannot_read(&cause))?;
        let first = database.faces().min_by_key(|info| info.index).map(|info| info.id);
        for sibling in siblings(path) {
            // One that cannot be read is no part of the family.
            database.load_font_file(sibling).ok();
        }
        let catalog = Catalog::new(database);
        (find_member(&catalog, |member| Some(member.info.id) == first).ok_or(DAMAGED))
            .and_then(|(family, regular)| Self::open(family, regular))
            .map_err(|flaw| unusable(&name, flaw))
    }

    /// Takes `regular` for plain text, or else the family's own regular.
    fn open(family: &[Member], regular: Option<&Member>) -> Result<Self, Flaw> {
        let best = |style: FontStyle| {
            let named = regular.filter(|_| !style.italic && style.weight != Weight::Bold);
            let mut tries = match named {
                Some(member) => vec![member],
                None => nearest_first(family, style),
            }
            .into_iter()
            .map(|member| member.open(style));
            let first = tries.next().unwrap_or(Err(DAMAGED));
            first.or_else(|flaw| tries.find_map(Result::ok).ok_or(flaw))
        };
        Ok(Self { faces: FontStyle::all().map(best).collect::<Result<_, _>>()? })
    }

    pub fn face(&self, style: FontStyle) -> &Arc<Face> {
        &self.faces[style.index()]
    }

    pub fn has_bold(&self) -> bool {
        !Arc::ptr_eq(
            self.face(FontStyle::default()),
            self.face(FontStyle { weight: Weight::Bold, italic: false }),
        )
    }
}

fn find_member(catalog: &Catalog, is_it: impl Fn(&Member) -> bool) -> Option<(&[Member], Option<&Member>)> {
    catalog.families().find_map(|family| Some((family, Some(family.iter().find(|member| is_it(member))?))))
}

/// The other font files in the folder whose names start as this one's does.
fn siblings(path: &Path) -> Vec<PathBuf> {
    const SHARED_LETTERS: usize = 3;
    let start = |path: &Path| -> String {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase()
            .chars()
            .take(SHARED_LETTERS)
            .collect()
    };
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut files: Vec<PathBuf> =
        (folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()))
            .filter(|other| ends_in(other, &ENDINGS) && start(other) == start(path))
            .filter(|other| other.file_name() != path.file_name() && other.is_file())
            .collect();
    // Those most like it in name come first, so that a large folder keeps the right ones.
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    files.sort_by_cached_key(|other| {
        let letters = other.file_name().unwrap_or_default().as_encoded_bytes();
        (std::cmp::Reverse(letters.iter().zip(name).take_while(|(a, b)| a == b).count()), other.clone())
    });
    files.truncate(limits::SIBLING_FONTS);
    files
}

fn unusable(name: &str, flaw: Flaw) -> Diagnostic {
    Diagnostic::error(format!("cannot use the font `{name}`: {flaw}"))
        .hint("choose another family, or another .ttf, .otf or .ttc file")
}

fn unknown_family(name: &str, system: &Catalog) -> Diagnostic {
    let installed = system.families().map(|family| family[0].family_name());
    let known: Vec<&str> = EMBEDDED_NAMES.into_iter().chain(installed).collect();
    let error = Diagnostic::error(format!("unknown font `{name}`"));
    match nearest(name, &known) {
        Some(name) => error.hint(format!("did you mean `{name}`?")),
        None => error.hint(format!(
            "name an installed family, the path of a font file, or one that is built in: {}",
            EMBEDDED_NAMES.join(", ")
        )),
    }
}
