//! The library's front door: load, list events, lay out, write.
//!
//! In come inputs, settings and a world; out go an event list or finished [`Pages`]. No work is done
//! here but to call the stages in order, to weigh the settings that each gets, and to give their
//! errors a kind. Start at [`Agenda::load`] and [`Agenda::lay_out`], which show the whole flow.

mod areas;
pub mod catalog;
mod every_year;
mod page;
mod pages;

use std::path::PathBuf;
use std::sync::Arc;

use crate::base::{Diagnostic, ErrorKind, Locate, Result, System, UserPath, Warnings, World};
use crate::date::{DateRange, LongDate, UtcInstant, Zone};
use crate::event::{Customs, EventList, Expansion, Purpose, Setup, country};
use crate::input::{self, Contents, Downloads, Input};
use crate::layout::{self, Composed, Context, Finished, Finishing, Plan, Timeline};
use crate::locale::Locale;
use crate::settings::{Set, Settings};
use crate::sky;
use crate::style::Style;
use crate::text;
pub use areas::{Area, DayArea, PictureArea};
pub use page::Page;
pub use pages::Pages;

/// A person's events and settings, read and checked.
#[derive(Debug)]
pub struct Agenda {
    world: Arc<dyn World>,
    contents: Contents,
    /// What the caller and the files set.
    chosen: Settings,
    /// Those, filled in from the city and the country, but not with [`Customs::page_defaults`].
    settings: Settings,
    customs: Option<Customs>,
    zone: Zone,
    locale: Arc<Locale>,
    /// Today by the world's clock.
    clock: LongDate,
}

impl Agenda {
    /// Reads and merges `inputs`. `settings` beat those in the files.
    ///
    /// # Errors
    /// If a file cannot be read or fetched, or is not valid, or names an unknown country, zone or language.
    pub fn load(inputs: &[Input], settings: &Settings, warnings: &mut Warnings) -> Result<Self> {
        Self::load_in(System::shared(), inputs, settings, warnings)
    }

    /// As [`Agenda::load`], with the files, fonts and clock of `world` in place of this computer's.
    ///
    /// # Errors
    /// As for [`Agenda::load`].
    pub fn load_in(
        world: Arc<dyn World>,
        inputs: &[Input],
        settings: &Settings,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        Self::load_noting_files(world, inputs, settings, &mut Vec::new(), &mut Downloads::default(), warnings)
    }

    /// Also adds the path of each file it tries to read to `files`, and fetches only what
    /// `downloads` lacks.
    pub(crate) fn load_noting_files(
        world: Arc<dyn World>,
        inputs: &[Input],
        given_settings: &Settings,
        files: &mut Vec<PathBuf>,
        downloads: &mut Downloads,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let contents = input::load_all(&world, inputs, given_settings, files, downloads, warnings)
            .of_kind(ErrorKind::Input)?;
        Self::settle(world, contents, given_settings, warnings).of_kind(ErrorKind::Setting)
    }

    /// Weighs the given settings against the files', and fills in the rest from the city and the country.
    fn settle(
        world: Arc<dyn World>,
        contents: Contents,
        given_settings: &Settings,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let mut settings = given_settings.clone();
        settings.fall_back_on(&contents.settings);
        settings.check_school_weeks()?;
        let chosen = settings.clone();
        let customs = country::settle(&mut settings, world.as_ref(), warnings)?;
        if given_settings.include.is_none() && contents.has_emptied_include() {
            settings.include_only_the_countrys_days();
        }
        settings.find_city(warnings)?;
        let zone = country::choose_zone(&mut settings, customs.as_ref(), world.as_ref(), warnings)?;
        if let Some(customs) = &customs {
            country::settle_hemisphere(&mut settings, customs, &zone)?;
        }
        if settings.hemisphere.is_none() && settings.location.is_none() && sky::hides_hemisphere(&zone) {
            warnings.push(
                Diagnostic::note(
                    "the system's time zone does not tell the hemisphere, so the northern is used",
                )
                .hint("set `--hemisphere`, or name the zone with `--timezone`"),
            );
        }
        let completed = with_page_defaults(settings.clone(), customs.as_ref());
        let locale = Locale::new(&completed, &contents.words, warnings)?.into();
        let clock = zone.local(UtcInstant::now(world.as_ref())).0;
        Ok(Self { world, contents, chosen, settings, customs, zone, locale, clock })
    }

    /// The settings of the caller and the files, with nothing filled in.
    pub(crate) fn chosen_settings(&self) -> &Settings {
        &self.chosen
    }

    /// The code of the country or region in force, such as `DE-BY`.
    pub fn country(&self) -> Option<&str> {
        self.settings.country.as_deref()
    }

    /// The BCP 47 tag of the language in force.
    pub fn language(&self) -> &str {
        self.locale.tag()
    }

    /// The name of the time zone in force, as the setting `timezone` takes it.
    pub fn time_zone(&self) -> Option<&str> {
        self.zone.has_name().then(|| self.zone.name())
    }

    /// The computed sets in force: those of `include`, with the country's in place of `default`.
    pub fn sets(&self) -> Vec<Set> {
        self.settings.sets()
    }

    /// The sorted events of the period: by default, of the terms or else of the year.
    ///
    /// # Errors
    /// If the period or an event's date does not exist, or there are too many events.
    pub fn events(&self, warnings: &mut Warnings) -> Result<EventList> {
        let period = self.contents.days_to_list(&self.settings, self.clock).of_kind(ErrorKind::Setting)?;
        let settings = with_page_defaults(self.settings.clone(), self.customs.as_ref());
        self.expand(self.setup(&settings, &self.locale, period, period), Purpose::List, warnings)
    }

    /// Lays the events out in the chosen style. Of several files without categories, each becomes one.
    ///
    /// # Errors
    /// As for [`Agenda::events`], and if the style cannot be loaded or gives too many pages.
    pub fn lay_out(&self, warnings: &mut Warnings) -> Result<Pages> {
        self.lay_out_noting_files(&mut Vec::new(), true, warnings)
    }

    /// Faults of pages that will not be printed deserve no warning.
    pub(crate) fn lay_out_noting_files(
        &self,
        files: &mut Vec<PathBuf>,
        will_be_printed: bool,
        warnings: &mut Warnings,
    ) -> Result<Pages> {
        let style = Style::load(&self.settings, &self.world, files, warnings).of_kind(ErrorKind::Style)?;
        // With a sound style, what is left to go wrong is that the settings do not suit it.
        self.lay_out_in(style, files, will_be_printed, warnings).of_kind(ErrorKind::Setting)
    }

    fn lay_out_in(
        &self,
        mut style: Style,
        files: &mut Vec<PathBuf>,
        will_be_printed: bool,
        warnings: &mut Warnings,
    ) -> Result<Pages> {
        let mut settings = self.settings_for(&style);
        if style.every_year {
            every_year::make_timeless(&mut style, &mut settings, warnings)?;
        }
        let locale = self.locale_for(&style, &settings, warnings)?;
        let period = self.contents.days_to_print(&self.settings, &style.settings, self.clock)?;
        let plan = Plan::new(&style, &settings, &locale, period)?;
        let mut setup = self.setup(&settings, &locale, plan.covered, plan.reach);
        setup.every_year = style.every_year.then(|| setup.calendar.ymd(period.first).year);
        let mut events = self.expand(setup, Purpose::Pages, warnings)?;
        events.school_weeks.print_weeks_from(plan.timeline.weeks.start);
        files.extend(files_for_drawing(&settings, &self.world));
        let warnings = if will_be_printed { warnings } else { &mut Warnings::new() };
        let context = Context::new(&style, setup, &events, &plan, warnings)?;
        let finishing = Finishing::new(&context, warnings)?;
        let Composed { document, missing_characters, unused_settings } =
            layout::compose(&context, &self.chosen, finishing.page_multiple(), warnings)?;
        let Finished { document, numbers, printing_steps } = finishing.apply(&context, document)?;
        let phrases: Vec<String> = printing_steps.iter().map(ToString::to_string).collect();
        let Timeline { weeks, period } = plan.timeline;
        Ok(Pages {
            document,
            numbers,
            printing_advice: (!phrases.is_empty()).then(|| phrases.join("; ")),
            printing_steps,
            missing_characters,
            unused_settings,
            events,
            locale,
            weeks,
            period,
            is_for_every_year: style.every_year,
            style_period: style.settings.period,
            style_name: style.name,
            paper: settings.paper,
            sheet: settings.booklet,
            world: Arc::clone(&self.world),
        })
    }

    /// The files that only the pages would read. A list must not be written over them either.
    pub(crate) fn files_of_pages(&self) -> Vec<PathBuf> {
        let mut files = Vec::new();
        // A style that cannot be loaded is no fault of a list.
        drop(Style::load(&self.settings, &self.world, &mut files, &mut Warnings::new()));
        files.extend(files_for_drawing(&self.settings, &self.world));
        files
    }

    /// The user's settings, then the style's, then the country's. The style's paper is the one sold there.
    fn settings_for(&self, style: &Style) -> Settings {
        // The language's first weekday beats the style's, so the plan weighs that itself.
        let mut of_style = Settings { week_start: None, ..style.settings.clone() };
        // Someone who folds A4 sheets wants pages that fit them, wherever they live.
        let sheet = self.settings.booklet.as_ref().or(style.settings.booklet.as_ref());
        if let Some(customs) = &self.customs
            && sheet.is_none_or(|sheet| customs.counterpart(sheet) == *sheet)
        {
            of_style.paper = of_style.paper.map(|paper| customs.counterpart(&paper));
        }
        let mut settings = self.settings.clone();
        settings.fall_back_on(&of_style);
        with_page_defaults(settings, self.customs.as_ref())
    }

    /// Of all that a locale depends on, a style can set only the second calendar.
    fn locale_for(&self, style: &Style, settings: &Settings, warnings: &mut Warnings) -> Result<Arc<Locale>> {
        if style.settings.second_calendar.is_none() {
            return Ok(Arc::clone(&self.locale));
        }
        Ok(Locale::new(settings, &self.contents.words, warnings)?.into())
    }

    fn setup<'a>(
        &'a self,
        settings: &'a Settings,
        locale: &'a Locale,
        period: DateRange,
        reach: DateRange,
    ) -> Setup<'a> {
        Setup {
            world: &self.world,
            settings,
            zone: &self.zone,
            locale,
            calendar: settings.calendar_in_force(),
            period,
            reach,
            every_year: None,
        }
    }

    fn expand(&self, setup: Setup<'_>, purpose: Purpose, warnings: &mut Warnings) -> Result<EventList> {
        Expansion::run(setup, self.contents.sources(), purpose, warnings).of_kind(ErrorKind::Input)
    }
}

fn with_page_defaults(mut settings: Settings, customs: Option<&Customs>) -> Settings {
    if let Some(customs) = customs {
        settings.fall_back_on(&customs.page_defaults());
    }
    settings
}

/// Pictures, fonts and sayings.
fn files_for_drawing(settings: &Settings, world: &Arc<dyn World>) -> Vec<PathBuf> {
    let sayings = settings.sayings.iter().map(|name| settings.path("sayings", name, world)).collect();
    let paths = [layout::picture::photo_paths(settings, world), text::font_paths(settings, world), sayings];
    paths.iter().flatten().filter_map(UserPath::on_disk).collect()
}

#[cfg(test)]
mod tests;
