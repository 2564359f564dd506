//! What there is to choose from, for a program that offers agendum's choices in a form.
//!
//! ```
//! use agendum::catalog;
//!
//! let paper = catalog::settings().find(|setting| setting.key == "paper").unwrap();
//! assert!(paper.values.contains(&"a5"));
//!
//! let germany = catalog::countries().find(|country| country.code() == "DE").unwrap();
//! assert!(germany.regions().any(|(code, name)| code == "DE-BY" && name == "Bayern"));
//! ```

use crate::base::{Color, PaperName};
use crate::date::Weekday;
use crate::event::{Customs, PALETTE, holidays};
use crate::input::IMPORT_SETTINGS;
use crate::locale::translated_languages;
use crate::settings::{ColumnUse, NO_COVER, SETTINGS};
pub use crate::settings::{Group, Shape};
use crate::style::{COVERS, THEMES, built_in_names};
use crate::text::BUILT_IN_FONTS;

/// The style that is used when none is named.
pub const DEFAULT_STYLE: &str = crate::style::DEFAULT_STYLE;

/// One key of [`Settings`](crate::Settings) and of an agenda file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Setting {
    /// Such as `week_start`.
    pub key: &'static str,
    /// What it is about.
    pub group: Group,
    /// How its value is written.
    pub shape: Shape,
    /// What it does, in English.
    pub help: &'static str,
    /// What the manual calls its value, such as `COLOUR` or `FILE`.
    pub placeholder: &'static str,
    /// The built-in values, where it has any. For `columns`, what a column can be used as.
    pub values: Vec<&'static str>,
    /// Whether it takes other values too, such as a size for `paper` or a file for `style`.
    pub takes_other_values: bool,
    /// Whether an import can have it for itself.
    pub suits_an_import: bool,
}

/// Every setting, in the order of the manual.
pub fn settings() -> impl Iterator<Item = Setting> {
    SETTINGS.iter().map(|setting| Setting {
        key: setting.key,
        group: setting.group,
        shape: setting.shape,
        help: setting.help,
        placeholder: setting.placeholder,
        values: if setting.words.is_empty() { usual_values(setting.key) } else { setting.words.to_vec() },
        takes_other_values: setting.words.is_empty() && setting.shape != Shape::Switch,
        suits_an_import: IMPORT_SETTINGS.contains(&setting.key),
    })
}

/// For the settings whose values are not all in a list.
fn usual_values(key: &str) -> Vec<&'static str> {
    match key {
        "style" => built_in_names(),
        "theme" => THEMES.iter().map(|(name, _)| *name).collect(),
        "cover" => COVERS.iter().map(|(name, _)| *name).chain([NO_COVER]).collect(),
        "paper" | "booklet" => PaperName::WORDS.to_vec(),
        "language" => translated_languages().collect(),
        "timezone" => chrono_tz::TZ_VARIANTS.iter().map(|zone| zone.name()).collect(),
        "week_start" | "weekend" => Weekday::WORDS.to_vec(),
        "weekdays" => vec!["all", "workdays"],
        "font" => BUILT_IN_FONTS.to_vec(),
        "columns" => ColumnUse::WORDS.to_vec(),
        _ => Vec::new(),
    }
}

/// The colours that categories get in turn if they have none. All are legible as small text.
pub fn category_colors() -> impl Iterator<Item = Color> {
    PALETTE.into_iter().map(Color)
}

/// A value of the setting `country`.
#[derive(Clone, Debug)]
pub struct Country(holidays::Country);

/// Every country whose holidays are known, in the order of their codes.
pub fn countries() -> impl Iterator<Item = Country> {
    holidays::countries().map(Country)
}

impl Country {
    /// Its two letters in ISO 3166.
    pub fn code(&self) -> &'static str {
        self.0.code
    }

    /// Its name in English.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// The IANA names of its time zones.
    pub fn time_zones(&self) -> Vec<&'static str> {
        Customs::of(self.0.code).map(|customs| customs.zones).unwrap_or_default()
    }

    /// The code and the name of each region that has holidays of its own. This unpacks its table.
    pub fn regions(&self) -> impl Iterator<Item = (String, &'static str)> + use<> {
        let country = self.0.code;
        let regions = self.0.table().regions.iter().filter(|region| !region.code.is_empty());
        regions.map(move |region| {
            (format!("{country}-{}", region.code), region.names.first().unwrap_or(&region.code).as_str())
        })
    }
}
