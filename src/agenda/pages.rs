//! Finished pages, and the formats they can be written in.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::base::{ErrorKind, Locate, Paper, Result, Source, Warnings, World};
use crate::date::{DateRange, LongDate, Weeks};
use crate::event::EventList;
use crate::layout::PrintingStep;
use crate::layout::placed::Document;
use crate::locale::Locale;
use crate::output::{self, Output, latex, template};
use crate::settings::Period;

/// An agenda laid out in a style.
#[derive(Debug)]
pub struct Pages {
    pub(crate) document: Document,
    /// The number that each page had before `pages` picked some.
    pub(crate) numbers: Vec<usize>,
    pub(crate) printing_advice: Option<String>,
    pub(crate) printing_steps: Vec<PrintingStep>,
    pub(crate) missing_characters: Vec<char>,
    pub(crate) unused_settings: Vec<&'static str>,
    pub(crate) events: EventList,
    pub(crate) locale: Arc<Locale>,
    pub(crate) weeks: Weeks,
    /// The days that were asked for, before they were grown to whole weeks or months.
    pub(crate) period: DateRange,
    /// The period's year then only stands in for all.
    pub(crate) is_for_every_year: bool,
    pub(crate) style_name: String,
    /// What the style covers unless the user says otherwise.
    pub(crate) style_period: Option<Period>,
    pub(crate) paper: Option<Paper>,
    /// The sheets that a booklet's pages are imposed on.
    pub(crate) sheet: Option<Paper>,
    pub(crate) world: Arc<dyn World>,
}

impl Pages {
    /// How many pages there are.
    pub fn count(&self) -> usize {
        self.document.pages.len()
    }

    /// The first day that has a place on the pages.
    pub fn first_day(&self) -> LongDate {
        self.events.first_day()
    }

    /// The last day that has a place on the pages.
    pub fn last_day(&self) -> LongDate {
        self.events.last_day()
    }

    /// For a booklet: how to print, cut and fold it.
    pub fn printing_advice(&self) -> Option<&str> {
        self.printing_advice.as_deref()
    }

    /// [`Self::printing_advice`] step by step, for a program that words it itself. Empty but for a booklet.
    pub fn printing_steps(&self) -> &[PrintingStep] {
        &self.printing_steps
    }

    /// The events on the pages. Unlike in [`Agenda::events`](super::Agenda::events), files can be categories.
    pub fn events(&self) -> &EventList {
        &self.events
    }

    /// The name of the paper, such as `a4` or `95x171mm`. In a booklet, that of a page and not of a sheet.
    pub fn paper(&self) -> Option<&str> {
        self.paper.as_ref().map(|paper| paper.name.as_str())
    }

    /// Whether the pages are bound at the side, so that the second faces the third, and so on.
    pub fn are_facing(&self) -> bool {
        self.document.facing
    }

    /// Whether they serve every year, as a birthday calendar does. Their days' year then only stands in for all.
    pub fn are_for_every_year(&self) -> bool {
        self.is_for_every_year
    }

    /// Whether they are read from the right.
    pub fn are_right_to_left(&self) -> bool {
        self.document.right_to_left
    }

    /// The name of each month, with the index of its first page. Of each year, where pages hold several months.
    pub fn bookmarks(&self) -> impl Iterator<Item = (&str, usize)> {
        self.document.bookmarks.iter().map(|(name, index)| (name.as_str(), *index))
    }

    /// The characters that no font has, which print as boxes.
    pub fn missing_characters(&self) -> &[char] {
        &self.missing_characters
    }

    /// The keys of the settings that these pages have no use for, such as `hours` in a wall calendar.
    pub fn unused_settings(&self) -> &[&'static str] {
        &self.unused_settings
    }

    /// The pages as a PDF file.
    ///
    /// # Errors
    /// If a font or a picture cannot be embedded.
    pub fn to_pdf(&self) -> Result<Vec<u8>> {
        output::pdf::write(&self.document)
    }

    /// The pages as one LaTeX file. It names the pictures' own files, from the current folder, and
    /// TeX embeds a JPEG with its metadata. [`Self::save_latex`] makes a folder that can be moved.
    ///
    /// # Errors
    /// If TeX could not read a picture: a WebP, one in an archive, or any of a [`World`] that is not the disk.
    pub fn to_latex(&self, warnings: &mut Warnings) -> Result<String> {
        self.through_template(None, None, warnings)
    }

    /// Writes the pages as the LaTeX file `path`, which names its pictures from its own folder.
    /// Those that lie outside it, or are not fit for TeX, are copied to a folder beside it.
    /// `path` is on this computer's disk, whatever the [`World`].
    ///
    /// # Errors
    /// If a file cannot be written, or would replace a picture or a copy that was changed.
    pub fn save_latex(&self, path: impl AsRef<Path>, warnings: &mut Warnings) -> Result<()> {
        let folder = latex::folder_for_copies(path.as_ref());
        let text = self.through_template(None, folder.as_deref(), warnings)?;
        let mut outputs = folder.map_or_else(Vec::new, |folder| latex::copies(&self.document, &folder));
        outputs.push(Output::named(path.as_ref(), text));
        let mut inputs = Vec::new();
        if self.world.is_the_disk() {
            inputs.extend(latex::pictures_of(&self.document).iter().map(|picture| picture.path.clone()));
        }
        output::write_all(&outputs, &inputs)
    }

    /// What [`Self::save_latex`] would write to `path`, as paths with their bytes. The LaTeX file is the first.
    ///
    /// # Errors
    /// If TeX could not name a picture.
    pub fn to_latex_files(
        &self,
        path: impl AsRef<Path>,
        warnings: &mut Warnings,
    ) -> Result<Vec<(PathBuf, Vec<u8>)>> {
        let folder = latex::folder_for_copies(path.as_ref());
        let text = self.through_template(None, folder.as_deref(), warnings)?;
        let mut files = vec![(path.as_ref().to_owned(), text.into_bytes())];
        if let Some(folder) = folder {
            let copies = latex::planned_copies(&self.document, &folder).into_iter();
            files.extend(copies.map(|(picture, name)| (folder.join(name), picture.bytes.clone())));
        }
        Ok(files)
    }

    /// Renders a Tera template, given as its text. `name` is what errors call it.
    ///
    /// The limit on its time goes by [`World::now`], so a clock that stands still lifts it.
    ///
    /// # Errors
    /// If the template is not valid, or asks for too much work. One that prints `pages` or `preamble`
    /// can also fail as [`Self::to_latex`] does.
    pub fn render_template(&self, name: &str, template: &str, warnings: &mut Warnings) -> Result<String> {
        self.through_template(Some(&Source::new(name, template)), None, warnings)
    }

    /// Each page as an SVG file, without links.
    pub fn to_svg(&self) -> impl Iterator<Item = String> {
        self.document.pages.iter().map(|page| output::svg::write(&self.document, page, &[]))
    }

    /// Without a `source`, the pages as a LaTeX file. `picture_copies` is the folder in which the caller
    /// will put [`latex::copies`].
    pub(crate) fn through_template(
        &self,
        source: Option<&Arc<Source>>,
        picture_copies: Option<&Path>,
        warnings: &mut Warnings,
    ) -> Result<String> {
        let subject = template::Subject {
            document: &self.document,
            events: &self.events,
            period: self.period,
            weeks: self.weeks,
            locale: &self.locale,
            style_name: &self.style_name,
            picture_copies,
            world: &self.world,
        };
        template::render(&subject, source, warnings).of_kind(ErrorKind::Template)
    }
}
