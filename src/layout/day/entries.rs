//! A day's events in the room that is left: wrapped, then shrunk, then cut to "+3 more".

use super::paragraph::Paragraph;
use super::{Day, bars};
use crate::base::{Rect, Size};
use crate::event::{Entry, Kind, RichText};
use crate::layout::Context;
use crate::layout::canvas::Canvas;
use crate::style::{Bars, Cell, DatePlace, VerticalAlign};

pub(super) fn draw(canvas: &mut Canvas<'_>, cell: &Cell, day: &Day<'_>, in_category_column: bool) {
    if day.entries.is_empty() {
        return;
    }
    let context = canvas.context;
    let size = context.look(&cell.event_role, "event").size;
    let mut entries = day.entries.clone();
    // What explains the day comes first, and is the last to be cut.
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
    let paragraphs: Vec<Paragraph> =
        entries.iter().take((day.body.height / smallest) as usize + 1).map(paragraph).collect();

    let anchor = canvas.anchor(cell.align);
    let is_one_row = cell.date == DatePlace::Inline || day.body.height < size * 3.0;
    let centered = |body: Rect, height: f32| {
        if is_one_row { body.inset((body.height - height) / 2.0, 0.0, 0.0, 0.0) } else { body }
    };
    let whole = (paragraphs.len() == entries.len())
        .then(|| Paragraph::fit_all(canvas, &paragraphs, day.body.size(), size))
        .flatten();
    if let Some(block) = whole {
        block.draw(canvas, centered(day.body, block.height()), anchor);
        entries.iter().for_each(|entry| canvas.mark_printed(*entry));
        return;
    }

    let mut body = day.body;
    let more_height = (smallest * 1.2).min(body.height);
    let mut left_out = entries.len();
    for (paragraph, entry) in paragraphs.iter().zip(&entries) {
        let room = Size::new(body.width, body.height - more_height);
        if let Some(block) =
            Paragraph::set_all(canvas, std::slice::from_ref(paragraph), room, smallest / size, true)
        {
            block.draw(canvas, body.take_top(block.height()), anchor);
            canvas.mark_printed(*entry);
            left_out -= 1;
        }
    }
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

impl Paragraph {
    /// An entry as a cell or a list prints it, with its event's role set at `size`.
    pub fn of_entry(
        context: &Context<'_>,
        entry: Entry<'_>,
        size: f32,
        with_end: bool,
        in_category_column: bool,
    ) -> Self {
        let (palette, locale) = (&context.palette, context.locale);
        let sized = |role: &str| palette.look(role).scaled(size / palette.look("event").size);
        let look = sized(match entry.kind() {
            _ if entry.is_holy() => "holiday",
            Kind::Custom => "event",
            _ => "observance",
        });
        let mut paragraph = Self::new(entry.event.text.clone(), look);
        let end = entry.event.end.filter(|_| with_end).map(|(_, time)| locale.time(time));
        let time = match (entry.time().filter(|_| entry.kind() != Kind::Season), end) {
            (Some(start), Some(end)) if !entry.event.lasts_several_days() => {
                Some(format!("{}–{end}", locale.time(start)))
            }
            (start, _) => start.map(|start| locale.time(start)),
        };
        let time_look = if entry.kind() == Kind::Custom { sized("event-time") } else { look };
        paragraph.lead =
            time.map(|time| (time, if entry.is_holy() { time_look.colored(look.color) } else { time_look }));
        if let Some(category) = context.category_of(entry.event) {
            paragraph.tint(context.category_color(category));
            if context.style.greyscale && !in_category_column {
                let name = RichText::plain(&context.events.categories[category].name);
                paragraph.text = paragraph.text.followed_by(&format!(" [{}]", name.as_str())).into();
            }
        }
        paragraph
    }
}
