//! The tables under events/holidays. A country is unpacked only when it is asked for.

use std::ops::{Range, RangeInclusive};

use serde::Deserialize;
use zlib_rs::{InflateConfig, decompress_slice};

use crate::date::LongDate;

const INDEX: &str = include_str!("../../../events/holidays/countries.tsv");
static TABLES: &[u8] = include_bytes!("../../../events/holidays/tables.bin");

/// A line of the index.
#[derive(Clone, Debug)]
pub(crate) struct Country {
    pub code: &'static str,
    pub long_code: &'static str,
    pub name: &'static str,
    pub years: RangeInclusive<i32>,
    pub region_count: usize,
    packed: Range<usize>,
    unpacked_size: usize,
}

/// All that is known of one country. Regions count from 1; 0 is the country as a whole.
#[derive(Deserialize)]
pub(crate) struct Table {
    /// BCP 47 tags. The first is American English.
    pub languages: Vec<String>,
    pub regions: Vec<Region>,
    pub holidays: Vec<Holiday>,
    pub gaps: Vec<Gap>,
}

#[derive(Deserialize)]
pub(crate) struct Region {
    pub code: String,
    pub names: Vec<String>,
}

#[derive(Deserialize)]
pub(crate) struct Holiday {
    /// One for each language.
    pub names: Vec<String>,
    pub regions: Vec<usize>,
    /// Its first long date, then the days from each date to the next.
    steps: Vec<i64>,
}

/// A holiday that is kept in these years, but whose date the source does not have.
#[derive(Deserialize)]
pub(crate) struct Gap {
    pub name: String,
    pub regions: Vec<usize>,
    pub years: Vec<i32>,
}

/// Every country, in order of its code.
pub(crate) fn countries() -> impl Iterator<Item = Country> {
    INDEX.lines().map(|line| Country::read(line).expect("the index of countries is valid"))
}

impl Country {
    fn read(line: &'static str) -> Option<Self> {
        let mut fields = line.split('\t');
        let (code, long_code, name) = (fields.next()?, fields.next()?, fields.next()?);
        let years = fields.next()?.parse().ok()?..=fields.next()?.parse().ok()?;
        let mut number = || fields.next()?.parse::<usize>().ok();
        let (region_count, start, size, unpacked_size) = (number()?, number()?, number()?, number()?);
        Some(Self { code, long_code, name, years, region_count, packed: start..start + size, unpacked_size })
    }

    pub fn unpack(&self) -> Table {
        let mut buffer = vec![0; self.unpacked_size];
        let (json, _) = decompress_slice(&mut buffer, &TABLES[self.packed.clone()], InflateConfig::default());
        serde_json::from_slice(json).expect("the holiday tables are valid")
    }
}

impl Holiday {
    pub fn english_name(&self) -> &str {
        &self.names[0]
    }

    pub fn dates(&self) -> impl Iterator<Item = LongDate> {
        let zero = LongDate::new(0).expect("0 is a long date");
        self.steps.iter().scan(zero, |date, &step| {
            *date = date.plus(step);
            Some(*date)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::date::Calendar;

    #[test]
    fn every_country_unpacks_and_agrees_with_the_index() {
        for country in countries() {
            let table = country.unpack();
            assert_eq!(table.regions.len(), country.region_count, "{}", country.code);
            for holiday in &table.holidays {
                assert_eq!(holiday.names.len(), table.languages.len(), "{}", country.code);
                assert!(holiday.names.iter().all(|name| !name.is_empty() && !name.contains('%')));
                let last = holiday.dates().last().unwrap();
                assert!(country.years.contains(&Calendar::Gregorian.ymd(last).year), "{}", country.code);
            }
        }
    }

    #[test]
    fn the_data_is_under_three_megabytes() {
        assert!(INDEX.len() + TABLES.len() < 3_000_000);
    }
}
