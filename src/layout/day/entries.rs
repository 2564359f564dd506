//! A day's events in the room that is left: wrapped, then shrunk, then cut to "+3 more".

use super::paragraph::Paragraph;
use super::{Day, bars};
use crate::base::Size;
use crate::event::{Entry, Kind};

use crate::layout::canvas::Canvas;
use crate::style::{Bars, Cell, DatePlace, VerticalAlign};

pub(super) fn draw(canvas: &mut Canvas<'_>, cell: &Cell, day: &Day<'_>, in_category_column: bool) {
    if day.entries.is_empty() {
        return;
    }
    let context = canvas.context;
    let size = context.look(&cell.event_role, "event").size;
    let mut entries = day.entries.clone();
    // What explains the day comes first.
    entries.sort_by_key(|entry| {
        (!entry.event.lasts_several_days(), !entry.is_holy(), entry.kind() == Kind::Custom)
    });
    let paragraph = |entry: &Entry<'_>| {
        let mut paragraph = Paragraph::of_entry(context, *entry, size, cell.end_times, in_category_column);
        if let Some(&(_, color)) = day.bar_colors.iter().find(|(index, _)| *index == entry.index) {
            paragraph.tint(color);
        } else if cell.bars == Bars::Band && entry.event.lasts_several_days() {
            paragraph.band = Some(bars::event_color(context, entry.event, 0).tint(bars::BAND_TINT));
        }
        paragraph
    };
    // No cell holds more lines than this, however small the type.
    let smallest = context.palette.smallest_type.min(size);
    let most = (day.body.height / smallest) as usize + 1;
    let anchor = canvas.anchor(cell.align);
    if entries.len() <= most
        && let Some(block) = Paragraph::fit_all(
            canvas,
            &entries.iter().map(paragraph).collect::<Vec<_>>(),
            day.body.size(),
            size,
        )
    {
        let is_one_row =
            cell.date == DatePlace::Inline || (cell.date == DatePlace::None && day.body.height < size * 3.0);
        let drop = if is_one_row { (day.body.height - block.height()) / 2.0 } else { 0.0 };
        block.draw(canvas, day.body.inset(drop, 0.0, 0.0, 0.0), anchor);
        entries.iter().for_each(|entry| canvas.mark_printed(*entry));
        return;
    }

    // Holidays are the last to be cut, and events that began on an earlier day the first.
    entries.sort_by_key(|entry| (entry.date != entry.event.days.first, !entry.is_holy()));
    let mut body = day.body;
    let more_height = (smallest * 1.2).min(body.height);
    let mut left_out = entries.len();
    for entry in entries.iter().take(most) {
        let room = Size::new(body.width, body.height - more_height);
        if let Some(block) = Paragraph::set_all(canvas, &[paragraph(entry)], room, smallest / size, true) {
            block.draw(canvas, body.take_top(block.height()), anchor);
            canvas.mark_printed(*entry);
            left_out -= 1;
        }
    }
    let room = Size::new(body.width, body.height - more_height);
    if left_out == entries.len()
        && let Some(block) = paragraph(&entries[0]).abridged(canvas, room, smallest / size)
    {
        block.draw(canvas, body.take_top(block.height()), anchor);
    }
    if left_out > 0 {
        let more = context.palette.look("more");
        let text = context.locale.counted("more", left_out as i64);
        canvas.label(
            body.take_top(more_height),
            &text,
            more.scaled(smallest / more.size),
            anchor,
            VerticalAlign::Middle,
        );
    }
}
