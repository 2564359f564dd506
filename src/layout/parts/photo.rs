//! A picture, cropped to fill its frame.

use std::sync::Arc;

use crate::base::{Diagnostic, Rect};
use crate::layout::canvas::Canvas;
use crate::layout::placed::Item;
use crate::layout::scope::Scope;
use crate::style::{Photo, Unit};

const LEAST_DOTS_PER_INCH: f32 = 150.0;

pub(super) fn draw(canvas: &mut Canvas<'_>, photo: &Photo, mut frame: Rect, scope: Scope) {
    let context = canvas.context;
    let picture = match scope.unit {
        Unit::Period => context.album.cover.as_ref(),
        _ => context.album.picture(context.month_index(scope.anchor)),
    };
    let Some(picture) = picture else {
        canvas.push(Item::Box {
            rect: frame,
            radius: 0.0,
            fill: None,
            stroke: Some(context.palette.stroke("light")),
        });
        return;
    };
    if let Some(bleed) = context.settings.bleed.filter(|bleed| photo.bleeds && bleed.0 > 0.0) {
        frame = Rect::new(0.0, 0.0, context.page_size.width, frame.bottom())
            .inset(-bleed.0, -bleed.0, 0.0, -bleed.0);
    }
    if frame.width < 1.0 || frame.height < 1.0 {
        return;
    }
    let dots_per_inch = picture.upright_size().0 / picture.covering(frame).width * 72.0;
    if dots_per_inch < LEAST_DOTS_PER_INCH {
        canvas.warnings.push(
            Diagnostic::warning(format!(
                "`{}` prints at {} dpi, and will look coarse",
                picture.path.display(),
                dots_per_inch as u32
            ))
            .hint(format!("use a picture large enough for {LEAST_DOTS_PER_INCH} dpi, or smaller paper")),
        );
    }
    canvas.push(Item::Picture { frame, picture: Arc::clone(picture) });
}
