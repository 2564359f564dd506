//! A day's events, in the room that its date and bars have left.

use super::wording::{Listed, Purpose, Wording};
use super::{Day, bars, cut};
use crate::base::{Rect, Size};
use crate::event::Kind;
use crate::layout::canvas::Canvas;
use crate::layout::fit::{Effort, Load};
use crate::layout::lines::{Arranger, Block, Joining, Paragraph, Words, is_low};
use crate::style::{Bars, Cell, DatePlace};

/// On a tight page, a cell has room for locations if they leave it no fuller than this.
const FULLEST_WITH_LOCATIONS: f32 = 0.75;
/// On a page that keeps to rare events, a day that happened to hold more common ones than this
/// would look like the busiest, though it is among the lightest.
const MOST_COMMON_WHEN_CALM: usize = 2;
/// In ems: a cell lower than this is one row of a table, and its text stands in the middle.
const HIGHEST_ROW: f32 = 3.0;

/// A cell's entries in the order of printing, and how they are set.
pub(super) struct Filling<'c, 'a> {
    pub listed: &'c [Listed<'a>],
    pub arranger: Arranger,
    wording: Wording,
    has_bands: bool,
}

/// Returns the height that they take.
pub(super) fn draw<'a>(canvas: &mut Canvas<'a>, cell: &Cell, day: &mut Day<'a>) -> f32 {
    let usual_size = canvas.context.look(&cell.event_role, "event").size;
    if let Some(category) = day.category.filter(|_| !canvas.page.fit.sizes_columns) {
        let entries = day.listed.iter().map(|listed| listed.entry).collect();
        let (rect, body, with_ends) = (day.rect, day.body, cell.end_times);
        canvas.page.report.loads.push(Load {
            category,
            rect,
            body,
            heading: 0.0,
            entries,
            with_ends,
            usual_size,
        });
    }
    if day.listed.is_empty() || canvas.page.is_abandoned() {
        return 0.0;
    }
    // What explains the day comes first.
    day.listed.sort_by_key(|Listed { entry, .. }| {
        (!entry.event.lasts_several_days(), !entry.is_holy(), entry.kind() == Kind::Custom)
    });
    let (size, fit) = (canvas.fitted_size(usual_size), canvas.page.fit);
    // A calm page has no slabs.
    let effort = if fit.keeps_to_rare && !is_low(day.body.size(), size) { Effort::Tidy } else { fit.effort };
    let filling = Filling {
        listed: &day.listed,
        arranger: Arranger { room: day.body.size(), size, anchor: canvas.anchor(cell.align), effort },
        wording: Wording { size, with_ends: cell.end_times, in_column: day.category.is_some() },
        has_bands: cell.bars == Bars::Band,
    };
    let Some(block) = filling.whole(canvas).or_else(|| cut::shortened(canvas, &filling)) else {
        canvas.page.report.has_failed = true;
        canvas.page.report.crowded.extend(day.listed.iter().map(|listed| listed.entry));
        return 0.0;
    };
    let is_row = cell.date == DatePlace::Inline
        || (cell.date == DatePlace::None && day.body.height < usual_size * HIGHEST_ROW);
    let drop = if is_row { (day.body.height - block.height()) / 2.0 } else { 0.0 };
    block.draw(canvas, Rect { y: day.body.y + drop, ..day.body }, filling.arranger.anchor);
    drop + block.height()
}

impl Filling<'_, '_> {
    pub fn paragraph(&self, canvas: &mut Canvas<'_>, listed: Listed<'_>) -> Paragraph {
        let (context, entry) = (canvas.context, listed.entry);
        let mut paragraph = self.wording.paragraph(canvas, listed);
        if self.has_bands && entry.event.lasts_several_days() && !context.is_shaded(entry) {
            paragraph.band = Some(bars::event_color(context, entry, 0).tint(bars::BAND_TINT));
        }
        paragraph
    }

    /// All the entries, if they fit; with their locations, if those do too.
    fn whole(&self, canvas: &mut Canvas<'_>) -> Option<Block> {
        let is_common = |listed: &&Listed<'_>| canvas.context.rarity().is_common(listed.entry);
        if self.listed.len() > self.arranger.capacity()
            || (canvas.page.fit.keeps_to_rare
                && self.listed.iter().filter(is_common).count() > MOST_COMMON_WHEN_CALM)
        {
            return None;
        }
        let mut paragraphs: Vec<Paragraph> =
            self.listed.iter().map(|listed| self.paragraph(canvas, *listed)).collect();
        let bare = self.arranger.arrange(canvas, &paragraphs)?;
        for listed in self.listed.iter().filter(|listed| listed.purpose != Purpose::Morning) {
            canvas.mark_printed(listed.entry);
        }

        let share = if canvas.page.fit.is_tight() { FULLEST_WITH_LOCATIONS } else { 1.0 };
        let room = Size::new(self.arranger.room.width, self.arranger.room.height * share);
        if bare.height() > room.height {
            return Some(bare);
        }
        for (paragraph, listed) in paragraphs.iter_mut().zip(self.listed) {
            paragraph.remark = self.wording.location(canvas, listed.entry);
        }
        if paragraphs.iter().all(|paragraph| paragraph.remark.is_none()) {
            return Some(bare);
        }
        Some(
            Arranger { room, effort: Effort::Ample, ..self.arranger }
                .arrange(canvas, &paragraphs)
                .unwrap_or(bare),
        )
    }

    /// "+3 more"; in a row of a table, where a word would take an event's place, "+3".
    pub fn count(&self, canvas: &mut Canvas<'_>, count: usize) -> Paragraph {
        let (context, count) = (canvas.context, count as i64);
        let text = if is_low(self.arranger.room, self.arranger.size) {
            format!("+{}", context.locale.number(count))
        } else {
            context.locale.counted("more", count)
        };
        let words = Words::plain(canvas, &text, self.wording.look(context, "more"));
        Paragraph { joining: Joining::Footnote, ..Paragraph::new(words) }
    }
}
