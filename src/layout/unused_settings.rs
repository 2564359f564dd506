//! Finds the settings that the style makes no use of, and tells the user of those that are on.

use super::conditions::needs_photos;
use super::{Context, month_tabs, sayings};
use crate::base::{Diagnostic, Warnings};
use crate::settings::{Routine, Settings};
use crate::style::{Condition, Copies, Each, Page, Part, Template, Unit, WeekNumberPlace};

type IsOn = fn(&Settings) -> bool;

/// Returns their keys. `chosen` are the user's own, without the defaults of the style and the country.
pub(super) fn find_and_report(
    context: &Context<'_>,
    chosen: &Settings,
    warnings: &mut Warnings,
) -> Vec<&'static str> {
    let (style, settings) = (context.style, context.settings);
    let has_page =
        |test: &dyn Fn(&Page) -> bool| style.page.iter().chain(context.plan.kinds_of_page()).any(test);
    let has_part = |test: &dyn Fn(&Part) -> bool| has_page(&|page| style.any_part(page, test));
    let asks = |condition| {
        let among = |conditions: [Option<Condition>; 2]| conditions.contains(&Some(condition));
        has_page(&|page| among([page.when, page.unless])) || has_part(&|part| among([part.when, part.unless]))
    };
    let has_days = || has_part(&|part| part.has_day_cells());
    let has_photos = || has_page(&|page| needs_photos(style, page));
    let mut unused = Vec::new();
    let mut check = |key: &'static str, is_on: IsOn, is_used: &dyn Fn() -> bool| {
        if is_used() {
            return;
        }
        unused.push(key);
        if is_on(chosen) && !is_on(&style.settings) {
            warnings.push(
                Diagnostic::note(format!("`{key}` has no effect on these `{}` pages", style.name))
                    .at(settings.origin(key)),
            );
        }
    };
    check("photos", |on| on.photos.is_some(), &has_photos);
    let has_pictures = || has_photos() || context.album.cover.is_some();
    check("photo_fit", |on| on.photo_fit.is_some(), &has_pictures);
    check("photo_focus", |on| on.photo_focus.is_some(), &has_pictures);
    check("captions", |on| on.captions.is_some(), &has_photos);
    check("second_calendar", |on| on.second_calendar.is_some(), &|| {
        has_days()
            || asks(Condition::SecondCalendar)
            || has_part(&|part| part.text.iter().chain(&part.aside).any(Template::has_second_calendar))
    });
    check("saturday_color", |on| on.saturday_color.is_some(), &|| style.mark_rest_day);
    check("daily_moon", |on| on.daily_moon == Some(true), &has_days);
    let has_events = || context.plan.prints_events;
    let repeats = |each| has_part(&|part| part.repeat.as_ref().is_some_and(|repeat| repeat.each == each));
    check("legend", |on| on.legend == Some(true), &|| {
        asks(Condition::Legend)
            || (!repeats(Each::Category) && (has_events() || has_part(&|part| part.small_month.is_some())))
    });
    check("routine", |on| on.routine.is_some(), &|| match settings.routine {
        Some(Routine::Hide) => has_events() || context.marks_events(),
        // A page of one day has nothing to fold.
        _ => {
            has_events()
                && has_page(&|page| {
                    page.every != Unit::Day && style.any_part(page, |part| part.has_day_cells())
                })
        }
    });
    check("clock", |on| on.clock.is_some(), &has_days);
    check("locations", |on| on.locations.is_some(), &has_events);
    check("ruling", |on| on.ruling.is_some(), &|| {
        has_part(&|part| {
            part.ruled.as_ref().is_some_and(|ruled| ruled.ruling.is_none())
                || (part.has_day_cells() && style.cell_of(part).ruled)
                || part.month_grid.as_ref().is_some_and(|grid| grid.notes)
                || part.timetable.as_ref().is_some_and(|timetable| timetable.notes)
        }) || settings.booklet.is_some()
    });
    check("week_numbers", |on| on.week_numbers.is_some(), &|| {
        has_part(&|part| {
            part.month_grid.as_ref().is_some_and(|grid| grid.week_numbers != WeekNumberPlace::None)
                || part.small_month.as_ref().is_some_and(|month| month.week_numbers)
                || (part.has_day_cells() && style.cell_of(part).week_number)
                || part.text.iter().chain(&part.aside).any(Template::has_week_number)
        }) || asks(Condition::WeekNumbers)
    });
    check("ruler", |on| on.ruler == Some(true), &|| asks(Condition::Ruler));
    check("one_sheet", |on| on.one_sheet == Some(true), &|| asks(Condition::OneSheet));
    check("hours", |on| on.hours.is_some(), &|| has_part(&|part| part.hours.is_some()));
    check("fold_sixth_row", |on| on.fold_sixth_row == Some(true), &|| {
        has_part(&|part| part.month_grid.is_some())
    });
    check("weekdays", |on| on.weekdays.is_some(), &|| {
        has_page(&|page| {
            matches!(page.every, Unit::Week | Unit::Month)
                && style.any_part(page, |part| part.has_day_cells())
        })
    });
    check("lessons", |on| on.lessons.is_some(), &|| !context.lessons.is_empty());
    check("sayings", |on| on.sayings.is_some(), &|| sayings::are_printed(context.plan));
    check("shared_weekend", |on| on.shared_weekend == Some(true), &|| asks(Condition::SharedWeekend));
    check("month_tabs", |on| on.month_tabs == Some(true), &|| month_tabs::have_pages_to_find(context));
    // To name a picture is to ask for a cover, so only then does it show whether that has a frame.
    check("cover_picture", |on| on.cover_picture.is_some(), &|| {
        settings.cover_picture.is_none() || context.album.cover.is_some()
    });
    check("day_prompts", |on| on.day_prompts.is_some(), &|| repeats(Each::DayPrompt));
    check("day_notes", |on| on.day_notes > Some(0), &|| {
        has_page(&|page| page.copies == Some(Copies::DayNotes))
    });
    check("left_handed", |on| on.left_handed == Some(true), &|| {
        settings.paper.as_ref().is_some_and(|paper| paper.toolbar > 0.0)
    });
    // To set these in the other case is an error, so they need no note.
    if settings.booklet.is_some() {
        unused.extend(["bleed", "crop_marks"]);
    } else {
        unused.extend(["signature", "duplex", "cut_and_stack"]);
    }
    unused
}
