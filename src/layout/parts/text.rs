//! A part that holds text.

use crate::base::Rect;
use crate::event::RichText;
use crate::layout::canvas::Canvas;
use crate::layout::day::Paragraph;
use crate::layout::phrase::Phrase;
use crate::layout::placed::Look;
use crate::layout::scope::Scope;
use crate::style::{Part, Template, VerticalAlign};

pub(super) fn draw(canvas: &mut Canvas<'_>, part: &Part, template: &Template, rect: Rect, scope: Scope) {
    let context = canvas.context;
    let mut look = context.look(&part.role, "text");
    if part.mark_holiday && context.is_festive(scope.anchor) {
        look = context.palette.festive(look);
    }
    if let Some(Some(category)) = scope.category {
        look.color = context.category_color(category);
    }
    if part.wrap && draw_wrapped(canvas, part, template, rect, scope, look) {
        return;
    }
    let year_look = part.year_role.as_deref().map(|role| context.palette.look(role));
    let main = phrase(canvas, template, scope, look, year_look);
    let aside_look = part.aside_role.as_deref().map_or(look, |role| context.palette.look(role));
    let aside =
        part.aside.as_ref().map(|aside| phrase(canvas, aside, scope, aside_look, None)).unwrap_or_default();
    canvas.phrases(rect, &main, &aside, canvas.anchor(part.align), part.valign);
}

fn joined(canvas: &Canvas<'_>, template: &Template, scope: Scope) -> RichText {
    let pieces = canvas.context.fill(template, scope, canvas.page.index);
    RichText::plain(&pieces.into_iter().map(|piece| piece.text).collect::<String>())
}

fn phrase(
    canvas: &mut Canvas<'_>,
    template: &Template,
    scope: Scope,
    look: Look,
    year_look: Option<Look>,
) -> Phrase {
    let Some(year_look) = year_look else {
        return Phrase::of(canvas, joined(canvas, template, scope).as_str(), look);
    };
    let mut phrase = Phrase::default();
    for piece in canvas.context.fill(template, scope, canvas.page.index) {
        phrase.push(
            canvas,
            &piece.text.replace(char::is_control, " "),
            if piece.is_year { year_look } else { look },
        );
    }
    phrase
}

/// Returns whether it fitted at some size.
fn draw_wrapped(
    canvas: &mut Canvas<'_>,
    part: &Part,
    template: &Template,
    mut rect: Rect,
    scope: Scope,
    look: Look,
) -> bool {
    let paragraph = Paragraph::new(joined(canvas, template, scope).into(), look);
    let Some(block) = Paragraph::fit_all(canvas, std::slice::from_ref(&paragraph), rect.size(), look.size)
    else {
        return false;
    };
    let spare = rect.height - block.height();
    rect.take_top(match part.valign {
        VerticalAlign::Top => 0.0,
        VerticalAlign::Middle => spare / 2.0,
        VerticalAlign::Bottom => spare,
    });
    block.draw(canvas, rect, canvas.anchor(part.align));
    true
}
