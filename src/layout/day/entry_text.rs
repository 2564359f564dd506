//! What an entry says, and in which type.

use super::paragraph::Paragraph;
use crate::event::{Entry, Kind, RichText};
use crate::layout::Context;

/// Whether this is the last day of an event of several days that ends by the clock.
pub(super) fn ends_today(entry: Entry<'_>) -> bool {
    entry.event.lasts_several_days() && entry.event.end.is_some_and(|(day, _)| day == entry.date)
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
            (None, Some(end)) if ends_today(entry) => Some(format!("–{end}")),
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
