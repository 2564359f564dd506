//! Tests of the library as a program uses it. They need neither the command nor `fetch`.

mod error_kinds;
mod events;
mod forms;
mod pages;
mod previews;
#[expect(dead_code, reason = "only pixels are compared here")]
#[path = "../common/raster.rs"]
mod raster;
mod settings;
mod worlds;

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use agendum::chrono::NaiveDate;
use agendum::{Agenda, Input, Result, Sandbox, Settings, Warnings};

/// A world in UTC in which it is noon on 15 June 2027.
fn sandbox() -> Sandbox {
    let mut world = Sandbox::new(|| SystemTime::UNIX_EPOCH + Duration::from_secs(1_813_060_800));
    world.set_time_zone(agendum::chrono_tz::UTC);
    world
}

fn load(world: &Sandbox, inputs: &[Input], settings: &Settings) -> Result<Agenda> {
    Agenda::load_in(Arc::new(world.clone()), inputs, settings, &mut Warnings::new())
}

/// The list as lines such as `2027-03-03 Dentist`.
fn lines(agenda: &Agenda) -> Vec<String> {
    let list = agenda.events(&mut Warnings::new()).unwrap();
    list.entries().map(|entry| format!("{} {}", entry.date(), entry.text())).collect()
}

fn day(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).unwrap()
}

fn in_repo(path: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}
