//! The library's tables, from which the page makes its choices.

use agendum::catalog::{self, Group, Shape};
use agendum::choices::ColumnUse;
use serde_json::{Value, json};

pub fn all() -> Value {
    let countries = catalog::countries().map(
        |country| json!({ "code": country.code(), "name": country.name(), "zones": country.time_zones() }),
    );
    let uses =
        catalog::settings().filter(|setting| setting.key == "columns").flat_map(|setting| setting.values);
    let suits_several = |word: &&str| word.parse().is_ok_and(ColumnUse::suits_several_columns);
    json!({
        "settings": catalog::settings().map(setting).collect::<Vec<_>>(),
        "countries": countries.collect::<Vec<_>>(),
        "colors": catalog::category_colors().map(|color| color.to_string()).collect::<Vec<_>>(),
        "defaultStyle": catalog::DEFAULT_STYLE,
        "usesOfSeveralColumns": uses.filter(suits_several).collect::<Vec<_>>(),
    })
}

fn setting(setting: catalog::Setting) -> Value {
    json!({
        "key": setting.key,
        "group": match setting.group {
            Group::Period => "period",
            Group::Events => "events",
            Group::Language => "language",
            Group::Printing => "printing",
            _ => "pages",
        },
        "shape": match setting.shape {
            Shape::Switch => "switch",
            Shape::List | Shape::Table => "list",
            _ => "single",
        },
        "help": setting.help,
        "placeholder": setting.placeholder,
        "values": setting.values,
        "takesOtherValues": setting.takes_other_values,
        "suitsAnImport": setting.suits_an_import,
    })
}

pub fn regions(code: &str) -> Vec<(String, &'static str)> {
    catalog::countries()
        .filter(|country| country.code() == code)
        .flat_map(|country| country.regions())
        .collect()
}
