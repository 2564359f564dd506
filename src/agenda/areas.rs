//! Where a page has its days and its pictures, for programs that let people point at them.

use std::path::Path;

use super::Page;
use crate::base::{MM, Point, Rect};
use crate::date::LongDate;
use crate::layout::placed::Item;

/// A rectangle on a page, in millimetres from its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    /// Its left edge.
    pub x: f32,
    /// Its top edge.
    pub y: f32,
    /// Its width.
    pub width: f32,
    /// Its height.
    pub height: f32,
}

/// A place on a page that stands for a day: its cell, or its number in a small month.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DayArea<'a> {
    /// The day.
    pub date: LongDate,
    /// The category that has this cell to itself, as in a family planner.
    pub category: Option<&'a str>,
    /// Where it lies.
    pub area: Area,
}

/// A picture on a page.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PictureArea<'a> {
    /// Its file.
    pub path: &'a Path,
    /// What is printed of it.
    pub frame: Area,
    /// Where the whole picture would lie. It is larger than the frame if the picture is cropped.
    pub whole: Area,
}

impl<'a> Page<'a> {
    /// The places of its days. A day can have several.
    ///
    /// ```
    /// # use agendum::{Agenda, Settings, Warnings};
    /// let mut warnings = Warnings::new();
    /// let agenda = Agenda::load(&[], Settings::new().style("wall").year(2027)?, &mut warnings)?;
    /// let pages = agenda.lay_out(&mut warnings)?;
    ///
    /// let days = pages.get(2).unwrap().days();
    /// assert!(days.iter().any(|day| day.date.to_string() == "2027-03-31"));
    /// # Ok::<(), agendum::Diagnostic>(())
    /// ```
    pub fn days(&self) -> Vec<DayArea<'a>> {
        let categories = &self.pages.events.categories;
        let mut days = Vec::new();
        visit(&self.page.items, &|point| point, &mut |item, to_page| {
            if let Item::Day { rect, date, category } = *item {
                let category = category.map(|index| &*categories[index].name);
                days.push(DayArea { date, category, area: area_of(rect, to_page) });
            }
        });
        days
    }

    /// Its pictures, and how they are cropped.
    pub fn pictures(&self) -> Vec<PictureArea<'a>> {
        let mut pictures = Vec::new();
        visit(&self.page.items, &|point| point, &mut |item, to_page| {
            if let Item::Picture { frame, picture } = item {
                let [frame, whole] = [*frame, picture.covering(*frame)].map(|rect| area_of(rect, to_page));
                pictures.push(PictureArea { path: &picture.path, frame, whole });
            }
        });
        pictures
    }
}

/// Brings a point of a stamp or a leaf to the page.
type ToPage<'a> = &'a dyn Fn(Point) -> Point;

/// Calls `each` for every item, also for those within stamps and leaves.
fn visit<'a>(items: &'a [Item], to_page: ToPage<'_>, each: &mut dyn FnMut(&'a Item, ToPage<'_>)) {
    for item in items {
        match item {
            Item::Stamp { at, stamp } => {
                visit(&stamp.items, &|point| to_page(Point::new(at.x + point.x, at.y + point.y)), each);
            }
            Item::Leaf(leaf) => {
                let [a, b, c, d, e, f] = leaf.matrix();
                let turned = |Point { x, y }| to_page(Point::new(a * x + c * y + e, b * x + d * y + f));
                visit(&leaf.items, &turned, each);
            }
            _ => each(item, to_page),
        }
    }
}

/// Leaves turn by quarters only, so two opposite corners are enough.
fn area_of(rect: Rect, to_page: ToPage<'_>) -> Area {
    let [one, other] = [Point::new(rect.x, rect.y), Point::new(rect.right(), rect.bottom())].map(to_page);
    Area {
        x: one.x.min(other.x) / MM,
        y: one.y.min(other.y) / MM,
        width: (one.x - other.x).abs() / MM,
        height: (one.y - other.y).abs() / MM,
    }
}
