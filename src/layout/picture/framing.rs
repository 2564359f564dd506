//! Whether a picture is cropped or shown whole, and where it then lies.

use super::Picture;
use crate::base::{Rect, Size};
use crate::settings::{Framing, PhotoFit};

/// Unasked, a crop keeps at least this share of a picture. A month's frame then takes 4:3 and 16:9
/// pictures, but no square ones.
const LEAST_SHARE_KEPT: f32 = 0.75;
/// Of the height that is cropped, the share that comes off the top, where the heads are.
const SHARE_OFF_THE_TOP: f32 = 0.2;

impl Picture {
    pub fn is_shown_whole(&self, frame: Rect, fit: PhotoFit) -> bool {
        match (self.framing, fit) {
            (Some(framing), _) => framing == Framing::Fit,
            (None, PhotoFit::Fit) => true,
            (None, PhotoFit::Fill) => false,
            (None, PhotoFit::Auto) => {
                let whole = self.covering(frame);
                frame.width * frame.height < LEAST_SHARE_KEPT * whole.width * whole.height
            }
        }
    }

    /// The largest box of the upright picture's shape within `room`, centred on it.
    pub fn within(&self, room: Rect) -> Rect {
        let Size { width, height } = self.scaled(room, f32::min);
        Rect::new(room.center().x - width / 2.0, room.center().y - height / 2.0, width, height)
    }

    /// The smallest box of the upright picture's shape that covers `frame`, shifted to keep its subject.
    pub fn covering(&self, frame: Rect) -> Rect {
        let Size { width, height } = self.scaled(frame, f32::max);
        let spare_width = (width - frame.width).max(0.0);
        let spare_height = (height - frame.height).max(0.0);
        let (off_the_left, off_the_top) = match self.framing {
            Some(Framing::Around(focus)) => (
                (focus.across * width - frame.width / 2.0).clamp(0.0, spare_width),
                (focus.down * height - frame.height / 2.0).clamp(0.0, spare_height),
            ),
            _ => (spare_width / 2.0, spare_height * SHARE_OFF_THE_TOP),
        };
        Rect::new(frame.x - off_the_left, frame.y - off_the_top, width, height)
    }

    /// `choose` picks between the scale that matches the frame's width and the one for its height.
    fn scaled(&self, frame: Rect, choose: fn(f32, f32) -> f32) -> Size {
        let (width, height) = self.upright_size();
        let scale = choose(frame.width / width, frame.height / height);
        Size::new(width * scale, height * scale)
    }
}
