//! What the preview shows of a page, and what can be pointed at there.

use agendum::{Area, Calendar, LongDate, Pages};
use serde_json::{Map, Value, json};

/// The day's number, which names it to this crate, and its Gregorian date, which JavaScript can word.
pub fn day(date: LongDate) -> Value {
    let ymd = Calendar::Gregorian.ymd(date);
    json!({ "number": date.number(), "year": ymd.year, "month": ymd.month, "day": ymd.day })
}

pub fn drawing(pages: &Pages, index: usize) -> Option<Value> {
    let page = pages.get(index)?;
    let days = page.days().into_iter().map(|place| {
        let Area { x, y, width, height } = place.area;
        let mut day = day(place.date);
        day["written"] = json!(
            [Calendar::Gregorian, Calendar::Julian].map(|calendar| calendar.ymd(place.date).to_string())
        );
        json!({ "day": day, "category": place.category, "area": [x, y, width, height] })
    });
    Some(json!({ "svg": page.to_svg(), "days": days.collect::<Vec<_>>() }))
}

/// For each picture's path: its page, and the part of it that is printed, in shares of its width and height.
pub fn crops(pages: &Pages) -> Map<String, Value> {
    let mut crops = Map::new();
    // The cover may show a month's picture again. It comes first, so the month's crop takes its place.
    for (index, page) in pages.iter().enumerate() {
        for picture in page.pictures() {
            let (frame, whole) = (picture.frame, picture.whole);
            let kept = [
                (frame.x - whole.x) / whole.width,
                (frame.y - whole.y) / whole.height,
                frame.width / whole.width,
                frame.height / whole.height,
            ];
            let path = picture.path.to_string_lossy().into_owned();
            if crops.get(&path).is_none_or(|known| known["page"] == 0) {
                crops.insert(path, json!({ "page": index, "kept": kept }));
            }
        }
    }
    crops
}
