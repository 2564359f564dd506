//! Every setting, with its type and help.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::values::*;
use super::{ColumnChoices, Lessons, Location, PhotoFit, PhotoFocus, SetBy, ShownDays, WrittenTerm};
use crate::base::{Color, Encoding, Length, Paper, Result, SearchWord};
use crate::date::{Calendar, DateOrder, WeekNumbers, Weekday, Ymd};

/// What a setting is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Group {
    /// Which days are covered.
    Period,
    /// Which events there are, and how files are read.
    Events,
    /// The language and its habits.
    Language,
    /// What the pages have on them.
    Pages,
    /// How the pages go on sheets.
    Printing,
}

pub(crate) struct Setting {
    pub key: &'static str,
    pub group: Group,
    pub placeholder: &'static str,
    pub help: &'static str,
    pub shape: Shape,
    /// The values it can have, where they can be listed.
    pub words: &'static [&'static str],
}

impl Setting {
    pub fn find(key: &str) -> Option<&'static Self> {
        SETTINGS.iter().find(|setting| setting.key == key)
    }

    pub fn keys() -> Vec<&'static str> {
        SETTINGS.iter().map(|setting| setting.key).collect()
    }

    /// Whether a style file can give it a default.
    pub fn suits_a_style(&self) -> bool {
        self.key == "period" || (self.key != "style" && matches!(self.group, Group::Pages | Group::Printing))
    }
}

macro_rules! settings {
    ($($group:ident { $($(#[doc = $help:literal])+ $key:ident: $type:ty = $placeholder:literal;)+ })+) => {
        /// What to make of the events: the period, style, time zone, language and so on.
        ///
        /// What is set here beats the files. The methods have the names of the agenda file's keys;
        /// [`Settings::set`] takes any key and its value as text.
        ///
        /// As with flags, the order of the calls counts only for one and the same setting. `from` and
        /// `to` beat `year`, `month` and `period`, and `reform` beats `calendar`. An empty list of
        /// `only_categories`, `only_text` or `pages` is no filter, and keeps all.
        ///
        /// ```
        /// use agendum::choices::{PaperName, Set};
        /// use agendum::{Settings, chrono_tz};
        ///
        /// let mut settings = Settings::new();
        /// settings.year(2027)?.country("ES-CT").timezone(chrono_tz::Europe::Madrid);
        /// settings.style("wall").paper(PaperName::A3).include([Set::Moons, Set::Feasts]);
        /// settings.set("location", "Girona")?;
        /// # Ok::<(), agendum::Diagnostic>(())
        /// ```
        #[derive(Clone, Debug, Default)]
        pub struct Settings {
            $($(pub(crate) $key: Option<$type>,)+)+
            pub(crate) origins: FxHashMap<&'static str, SetBy>,
            /// How the nearest importing file that has a `language` is typed. No flag overrules it.
            pub(crate) importer_language: Option<String>,
            /// The sets that come unasked, where they are not the moons and seasons.
            pub(crate) default_sets: Option<Vec<Set>>,
            /// Those of all files, in no order.
            pub(crate) terms: Vec<Arc<WrittenTerm>>,
            /// The two-letter codes of `country` and then of `holidays`, once all files are read.
            pub(crate) countries: Vec<&'static str>,
        }

        pub(crate) const SETTINGS: &[Setting] = &[$($(Setting {
            key: stringify!($key),
            group: Group::$group,
            placeholder: $placeholder,
            help: concat!($($help),+).trim_ascii(),
            shape: <$type as Value>::SHAPE,
            words: <$type as Value>::WORDS,
        },)+)+];

        /// A setting's help, for the documentation of its method.
        macro_rules! help_of {
            $($(($key) => { concat!($($help),+) };)+)+
        }
        pub(super) use help_of;

        impl Settings {
            pub(super) fn assign(&mut self, key: &str, items: &[&str]) -> Result<()> {
                $($(if key == stringify!($key) {
                    self.$key = Some(Value::read_items(items)?);
                })+)+
                Ok(())
            }

            pub(super) fn fill_from(&mut self, mut weaker: Self) {
                $($(if self.$key.is_none() && weaker.$key.is_some() {
                    self.$key = weaker.$key;
                    self.origins.extend(weaker.origins.remove_entry(stringify!($key)));
                })+)+
                self.importer_language = self.importer_language.take().or(weaker.importer_language);
                self.terms.extend(weaker.terms);
            }
        }
    };
}

settings! {
    Period {
        /// The year, such as 2027, -43 or "44 BC". Default: this year; from 1 November the next
        year: Year = "YEAR";
        /// One month only, by number or name
        month: Month = "MONTH";
        /// What to cover. Default: the style's period
        period: Period = "PERIOD";
        /// The first day; overrides year and period
        from: Day = "DATE";
        /// The last day; overrides year and period
        to: Day = "DATE";
        /// Stands in for the clock
        today: Ymd = "DATE";
        /// The calendar in which dates are read and printed
        calendar: CalendarName = "CALENDAR";
        /// Switch from Julian to Gregorian as in rome, france, britain or russia, or on a date
        reform: Calendar = "PLACE|DATE";
    }
    Events {
        /// A place such as US or DE-BY, or auto for the system's. Gives its language, paper, week, holidays and so on; any other setting beats it
        country: String = "CODE";
        /// An IANA name, or an offset such as +1 or -03:30. Default: that of the city or the country, else the system's
        timezone: String = "ZONE";
        /// Computed events to add. Default: moons,seasons, or those of the country; `default` stands for them
        include: Vec<Set> = "SETS";
        /// Public holidays of these countries or regions, such as US or DE-BY
        holidays: Vec<String> = "CODES";
        /// When the feasts put Epiphany: on the first Sunday after 1 January, or on the 6th. Default: as the country does, else Sunday
        epiphany: Epiphany = "DAY";
        /// Whether fixed Orthodox feasts follow the old or the new calendar. Default: as the church of the country or language does
        orthodox_calendar: OrthodoxCalendar = "CALENDAR";
        /// Where you are, for sunrise and the hemisphere: a city, or degrees north and east. Not an event's place
        location: Location = "CITY|LAT,LON";
        /// How many minutes before sunset candles are lit, for parashot. Default: 18, or the city's custom
        candle_minutes: u16 = "MINUTES";
        /// The list for name-days: a country's code, or the path of your own. Default: the country's
        name_days: String = "CODE|FILE";
        /// Sets the seasons and the moon's shape. Default: from location, else the time zone
        hemisphere: Hemisphere = "HEMISPHERE";
        /// Whether 5/1 has the day or the month first. Default: worked out from each file
        date_order: DateOrder = "ORDER";
        /// Which column of a table holds what, such as "date=Exam date,text=Home,Away". Default: worked out from each table
        columns: ColumnChoices = "USE=COLUMN";
        /// The encoding of files that are not UTF-8, such as windows-1252, mac-roman or cp850. Default: worked out from each file
        encoding: Encoding = "NAME";
        /// Keep the invitations that a calendar's owner declined
        declined: bool = "";
        /// A calendar's private events: show them, print them as busy, or hide them. Default: show
        private: Private = "WAY";
        /// Fetch no address: use the copy that was kept of each
        offline: bool = "";
        /// Names that the weeks take in turn, such as A,B. They pause for holidays
        rotation: Vec<String> = "NAMES";
        /// A day in the first week of a rotation without terms
        rotation_from: Day = "DATE";
        /// Of your own events, keep only those in these categories
        only_categories: Vec<String> = "NAMES";
        /// Leave out the events in these categories
        skip_categories: Vec<String> = "NAMES";
        /// Of your own events, keep only those with one of these words in their text
        only_text: Vec<SearchWord> = "WORDS";
        /// Leave out the events with one of these words in their text
        skip_text: Vec<SearchWord> = "WORDS";
    }
    Language {
        /// A BCP 47 tag, such as ca or en-GB. Default: the country's, else en
        language: String = "TAG";
        /// Print times with 12 or 24 hours. Default: the habit of the country or the language
        clock: Clock = "HOURS";
        /// The days of the weekend. Default: those of the country or the language
        weekend: Vec<Weekday> = "DAYS";
        /// How years before AD 1 are printed: 44 BC or -43
        year_numbering: YearNumbering = "NUMBERING";
    }
    Pages {
        /// A built-in style, or the path of a style file. Default: a6
        style: String = "STYLE";
        /// a3 to a7, b5, letter, half-letter, quarter-letter, legal, a size such as 95x171mm, or a tablet
        paper: Paper = "PAPER";
        /// The first day of the week. Default: that of the country or the language if one is set, else the style's
        week_start: Weekday = "DAY";
        /// How weeks are numbered; with jan1, week 1 holds 1 January
        week_numbers: WeekNumbers = "NUMBERING";
        /// The days that week and month pages show, such as mon-fri, or workdays. Default: all
        weekdays: Vec<ShownDays> = "DAYS";
        /// Print the date in this calendar too
        second_calendar: SecondCalendar = "CALENDAR";
        /// The title, for the cover and the PDF
        title: String = "TEXT";
        /// Whose calendar it is, for the cover
        owner: String = "TEXT";
        /// Pages to add to the style's own
        extras: Vec<Extra> = "PAGES";
        /// Adds a cover of this design: default, band, dial, frame, tiles, or the path of a cover file. none takes the style's away
        cover: String = "DESIGN";
        /// A JPEG, PNG or WebP picture for the cover
        cover_picture: String = "FILE";
        /// Print a tab for each month down the outer edge
        month_tabs: bool = "";
        /// Habits to tick off, on a page for each month
        habits: Vec<String> = "NAMES";
        /// Your own headings for a review page after each week
        week_prompts: Vec<String> = "TEXTS";
        /// Your own headings for day pages
        day_prompts: Vec<String> = "TEXTS";
        /// A plain list of sayings, one for each day page
        sayings: String = "FILE";
        /// Let the days of the weekend share a page
        shared_weekend: bool = "";
        /// The lesson periods of a day: a count, or times such as 8:50-9:40,9:40-10:30. Default: from the events
        lessons: Lessons = "COUNT|TIMES";
        /// Pages of the address list. Default: 4
        address_pages: u16 = "COUNT";
        /// Pages for notes at the end
        notes_pages: u16 = "COUNT";
        /// Pages for notes after each day's page
        day_notes: u16 = "COUNT";
        /// How areas for notes are ruled
        ruling: Ruling = "RULING";
        /// The hours that hour columns show, such as 7-21
        hours: Hours = "FIRST-LAST";
        /// Colours and type: default, mono, classic, or the path of a theme file
        theme: String = "THEME";
        /// The colour of holidays: a name such as teal, or #rrggbb
        accent: Color = "COLOUR";
        /// The colour of Saturdays: as for accent, or accent itself, or none. Default: the country's, else none
        saturday_color: SaturdayColor = "COLOUR";
        /// A font family on this computer, or the path of a font file
        font: String = "FONT";
        /// Font files for the letters that the built-in fonts lack. They come before this computer's
        fallback_fonts: Vec<String> = "FILES";
        /// A folder of JPEG, PNG or WebP pictures, in order of their names
        photos: String = "FOLDER";
        /// A caption for each picture, in the same order. In a flag, \, is a comma within a caption
        captions: Vec<String> = "TEXTS";
        /// Crop each picture to fill its frame, or fit it in whole. Default: auto, which crops where little is lost
        photo_fit: PhotoFit = "WAY";
        /// What to keep of single pictures, such as "beach.jpg=30% 60%" from the left and the top. Also top, bottom, left, right, center, fill or fit
        photo_focus: Vec<PhotoFocus> = "FILE=PLACE";
        /// What comes weekly or oftener: fold it into a line at the page's foot, show it in its days, or hide it. Default: auto, which folds it where a page is too full
        routine: Routine = "WAY";
        /// Print events' locations where there is room. Default: on
        locations: bool = "";
        /// Print the categories and their colours. Default: where they would be unexplained
        legend: bool = "";
        /// Draw the moon's shape on every day
        daily_moon: bool = "";
        /// Fold a month's sixth row into its fifth
        fold_sixth_row: bool = "";
        /// Print a centimetre scale down the edge of year sheets
        ruler: bool = "";
        /// Put the year overview on one sheet, not two
        one_sheet: bool = "";
        /// Keep a tablet's toolbar on the right, clear of a left hand
        left_handed: bool = "";
    }
    Printing {
        /// Write only these pages, such as 1,4-9
        pages: Vec<PageRange> = "PAGES";
        /// Impose the pages on this sheet, to fold into a booklet
        booklet: Paper = "PAPER";
        /// Fold the booklet in signatures of this many sheets
        signature: u16 = "SHEETS";
        /// The edge over which the printer turns a sheet
        duplex: Duplex = "EDGE";
        /// Order the booklet's sheets to be cut and stacked, not folded
        cut_and_stack: bool = "";
        /// Extra paper around each page, for a print shop to trim off
        bleed: Length = "LENGTH";
        /// Mark where to trim
        crop_marks: bool = "";
        /// Extra margin at the bound edge
        binding_margin: Length = "LENGTH";
        /// Mark the holes for this binding
        punch: Punch = "BINDING";
    }
}
