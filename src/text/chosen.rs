//! The fonts that the user names: `font` is a family on this computer or a file, `fallback_fonts` are files.

use std::io;
use std::sync::Arc;

use fontdb::{Database, FaceInfo, Source};

use super::catalog::{Catalog, Member, TOO_LARGE, nearest_first, plain_name};
use super::embedded;
use super::face::{DAMAGED, Flaw};
use super::{Face, FontStyle, Weight, limits};
use crate::base::{Diagnostic, ErrorKind, Locate, Result, UserPath, World, nearest};
use crate::settings::Settings;

const ENDINGS: [&str; 4] = ["ttf", "otf", "ttc", "otc"];
/// Kinds of font file that are not read.
const OTHER_ENDINGS: [&str; 6] = ["woff", "woff2", "pfb", "pfa", "fon", "dfont"];

pub(super) struct Chosen {
    /// By [`FontStyle::index`].
    faces: Vec<Arc<Face>>,
}

/// The files that `font` and `fallback_fonts` can lead to.
pub(crate) fn font_paths(settings: &Settings, world: &Arc<dyn World>) -> Vec<UserPath> {
    let mut paths = fallback_paths(settings, world);
    if let Some(name) = &settings.font {
        let path = settings.path("font", name, world);
        if is_file(name, &path) {
            paths.extend(siblings(&path));
        }
        paths.push(path);
    }
    paths
}

fn fallback_paths(settings: &Settings, world: &Arc<dyn World>) -> Vec<UserPath> {
    settings
        .fallback_fonts
        .iter()
        .flatten()
        .map(|name| settings.path("fallback_fonts", name, world))
        .collect()
}

pub(super) fn fallback_fonts(settings: &Settings, world: &Arc<dyn World>) -> Result<Catalog> {
    let origin = settings.origin("fallback_fonts");
    let mut database = Database::new();
    for path in fallback_paths(settings, world) {
        let faces = read_faces(&path).at(origin)?;
        if faces.is_empty() {
            return Err(unusable(&path.shown().to_string_lossy(), DAMAGED)
                .of_kind(ErrorKind::Font)
                .at(origin));
        }
        for info in faces {
            database.push_face_info(info);
        }
    }
    Ok(Catalog::new(database))
}

/// Whether `value`, which would be `path` as a file, is meant as one.
pub(super) fn is_file(value: &str, path: &UserPath) -> bool {
    value.contains(['/', '\\']) || ends_in(path, &ENDINGS) || ends_in(path, &OTHER_ENDINGS) || path.is_file()
}

fn ends_in(path: &UserPath, endings: &[&str]) -> bool {
    endings.contains(&path.ending().as_str())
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
    pub fn from_file(path: &UserPath) -> Result<Self> {
        let name = path.shown().display().to_string();
        let mut database = Database::new();
        let faces = read_faces(path)?;
        let family_of = |info: &FaceInfo| info.families.first().map(|(name, _)| plain_name(name));
        let family = faces.first().and_then(family_of);
        let ids: Vec<_> = faces.into_iter().map(|info| database.push_face_info(info)).collect();
        let first = ids.first().copied();
        for sibling in siblings(path) {
            // One that cannot be read is no part of the family, and no other family is kept in memory.
            for info in faces_in(&sibling).unwrap_or_default() {
                if family_of(&info) == family {
                    database.push_face_info(info);
                }
            }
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

fn read_faces(path: &UserPath) -> Result<Vec<FaceInfo>> {
    faces_in(path).map_err(|cause| {
        Diagnostic::error(format!("cannot read the font `{}`: {cause}", path.shown().display()))
            .hint("check the path; one in an agenda file counts from that file's folder")
            .of_kind(ErrorKind::of_reading(&cause))
    })
}

/// The fonts of a file, in its order. Each holds the file's bytes.
fn faces_in(path: &UserPath) -> io::Result<Vec<FaceInfo>> {
    // Opening a pipe could wait for ever.
    if path.is_special() {
        return Err(io::Error::other("it is not a file"));
    }
    let bytes = path.read_at_most(limits::FONT_BYTES + 1)?;
    if bytes.len() as u64 > limits::FONT_BYTES {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, TOO_LARGE));
    }
    let mut database = Database::new();
    database.load_font_source(Source::SharedFile(path.shown().to_owned(), Arc::new(bytes)));
    let mut faces: Vec<FaceInfo> = database.faces().cloned().collect();
    faces.sort_by_key(|info| info.index);
    Ok(faces)
}

/// The other font files in the folder whose names start as this one's does.
fn siblings(path: &UserPath) -> Vec<UserPath> {
    const SHARED_LETTERS: usize = 3;
    let start = |name: &str| -> String { name.to_lowercase().chars().take(SHARED_LETTERS).collect() };
    let name = path.name();
    let mut files = path.parent().entries().unwrap_or_default();
    files.retain(|other| {
        ends_in(other, &ENDINGS)
            && start(&other.name()) == start(&name)
            && other.name() != name
            && other.is_file()
    });
    // Those most like it in name come first, so that a large folder keeps the right ones.
    files.sort_by_cached_key(|other| {
        std::cmp::Reverse(other.name().bytes().zip(name.bytes()).take_while(|(a, b)| a == b).count())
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
    let known: Vec<&str> = embedded::NAMES.into_iter().chain(installed).collect();
    let error = Diagnostic::error(format!("unknown font `{name}`"));
    match nearest(name, &known) {
        Some(name) => error.hint(format!("did you mean `{name}`?")),
        None => error.hint(format!(
            "name an installed family, the path of a font file, or one that is built in: {}",
            embedded::NAMES.join(", ")
        )),
    }
}
