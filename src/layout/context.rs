//! All that is known before a page is drawn.

use super::Plan;
use super::palette::Palette;
use super::picture::Album;
use super::placed::Look;
use crate::base::{Color, Diagnostic, Length, MM, Result, Size, Warnings};
use crate::date::{Calendar, DateRange, LongDate, Weeks};
use crate::event::{Event, EventList, Setup};
use crate::locale::Locale;
use crate::settings::{Hemisphere, Settings};
use crate::style::{Orientation, Style};

pub(crate) struct Context<'a> {
    pub style: &'a Style,
    /// With the style's defaults filled in.
    pub settings: &'a Settings,
    pub locale: &'a Locale,
    pub events: &'a EventList,
    pub plan: &'a Plan<'a>,
    pub calendar: Calendar,
    pub weeks: Weeks,
    pub hemisphere: Hemisphere,
    pub page_size: Size,
    pub(super) palette: Palette,
    pub(super) album: Album,
    /// How much larger the paper in use is than the style's own.
    scale: f32,
}

impl<'a> Context<'a> {
    pub fn new(
        style: &'a Style,
        setup: Setup<'a>,
        events: &'a EventList,
        plan: &'a Plan<'a>,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let size_of = |settings: &Settings| {
            let paper = settings.paper.as_ref().ok_or_else(|| Diagnostic::error("no paper is set"))?;
            Ok(if paper.is_named && style.orientation == Orientation::Landscape {
                paper.size.turned()
            } else {
                paper.size
            })
        };
        let (page_size, designed): (Size, Size) = (size_of(setup.settings)?, size_of(&style.settings)?);
        let scale = (page_size.width / designed.width).min(page_size.height / designed.height);
        let has_photos = plan.kinds_of_page().any(|page| style.any_part(page, |part| part.photo.is_some()));
        let months = setup.calendar.months(plan.timeline.period).count();
        Ok(Self {
            album: if has_photos { Album::load(setup.settings, months, warnings)? } else { Album::default() },
            style,
            settings: setup.settings,
            locale: setup.locale,
            events,
            plan,
            calendar: setup.calendar,
            weeks: plan.timeline.weeks,
            hemisphere: setup.hemisphere(),
            page_size,
            palette: Palette::new(style, setup.settings.accent, scale),
            scale,
        })
    }

    /// A length of the style, in points on the paper in use.
    pub(super) fn length(&self, length: Length) -> f32 {
        length.0 * self.scale
    }

    /// Millimetres on the style's own paper, in points on the paper in use.
    pub(super) fn mm(&self, millimetres: f32) -> f32 {
        millimetres * MM * self.scale
    }

    /// The look of the role that a style names, or else of `default`.
    pub(super) fn look(&self, role: &Option<crate::style::Name>, default: &str) -> Look {
        self.palette.look(role.as_deref().unwrap_or(default))
    }

    pub(super) fn is_rest_day(&self, date: LongDate) -> bool {
        self.style.mark_rest_day && self.locale.rest_day() == Some(date.weekday())
    }

    /// Whether the day's number is printed bold and in the accent colour.
    pub(super) fn is_festive(&self, date: LongDate) -> bool {
        self.is_rest_day(date) || self.events.is_holiday(date)
    }

    /// The place of the month of `date` in the period, from 0.
    pub(super) fn month_index(&self, date: LongDate) -> usize {
        self.calendar.months(DateRange::new(self.plan.timeline.period.first, date)).count().saturating_sub(1)
    }

    pub(super) fn day_number(&self, date: LongDate) -> String {
        self.locale.number(self.calendar.ymd(date).day.into())
    }

    pub(super) fn category_of(&self, event: &Event) -> Option<usize> {
        let name = event.category.as_ref()?;
        self.events.categories.iter().position(|category| category.name == *name)
    }

    pub(super) fn category_color(&self, index: usize) -> Color {
        // Greys are hard to read and to tell apart, so there a category is named instead.
        let color = self.events.categories[index].color.filter(|_| !self.style.greyscale);
        color.unwrap_or(self.palette.color("ink"))
    }

    /// The page with this id that shows `date`, if the style links its dates.
    pub(super) fn date_link(&self, id: &str, date: LongDate) -> Option<usize> {
        self.style.links.then(|| self.plan.find(id, date, 0))?
    }
}
