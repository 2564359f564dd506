//! Placed pages: all that a writer needs, with no date logic and no styles left in it.

use std::sync::Arc;

use super::picture::Picture;
use crate::base::{Color, Point, Rect, Size};
use crate::date::LongDate;
use crate::event::RichText;
use crate::style::VerticalAlign;
use crate::text::{Shaped, TextStyle, Typeface};

#[derive(Debug)]
pub(crate) struct Document {
    pub title: String,
    pub author: Option<String>,
    /// A BCP 47 tag.
    pub language: String,
    pub right_to_left: bool,
    /// Whether even and odd pages face each other.
    pub facing: bool,
    pub typeface: Typeface,
    /// Each role's name and usual look, by [`Look::role`].
    pub roles: Vec<(String, Look)>,
    /// A title, and the index of its page.
    pub bookmarks: Vec<(String, usize)>,
    pub pages: Vec<Page>,
}

#[derive(Debug)]
pub(crate) struct Page {
    /// Says what it shows, such as "22 – 28 March 2027".
    pub label: String,
    pub size: Size,
    /// For a print shop: the finished page within `size`, and how far the ink runs beyond it.
    pub trim: Option<(Rect, f32)>,
    /// From back to front.
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Text(Text),
    Line {
        from: Point,
        to: Point,
        stroke: Stroke,
    },
    /// A rectangle with rounded corners; a circle if `radius` is half its side.
    Box {
        rect: Rect,
        radius: f32,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    /// A closed shape with straight sides.
    Polygon {
        corners: Vec<Point>,
        fill: Option<Color>,
        stroke: Option<Stroke>,
    },
    Moon(Moon),
    /// Items that recur on many pages, with their top left corner at `at`.
    Stamp {
        at: Point,
        stamp: Arc<Stamp>,
    },
    /// Cropped to fill `frame`.
    Picture {
        frame: Rect,
        picture: Arc<Picture>,
    },
    Leaf(Box<Leaf>),
    /// Leads to the page with this index.
    Link {
        rect: Rect,
        page: usize,
    },
    /// Prints nothing. It tells a program that shows the page where a day lies.
    Day {
        rect: Rect,
        date: LongDate,
        /// The index of the category that has this column to itself.
        category: Option<usize>,
    },
    /// These four print nothing. They group lines, for a writer whose text can be edited.
    Passage(Passage),
    /// Within a passage: the start of an event, or of all those that run on.
    Paragraph {
        /// Whether the next item is a box behind it.
        has_band: bool,
    },
    /// Within a passage: the next line goes on with the one before. Both are cut from this text.
    Break(Arc<RichText>),
    PassageEnd,
}

impl Item {
    pub fn has_ink(&self) -> bool {
        !matches!(
            self,
            Self::Link { .. }
                | Self::Day { .. }
                | Self::Passage(_)
                | Self::Paragraph { .. }
                | Self::Break(_)
                | Self::PassageEnd
        )
    }
}

/// The room of the lines and marks that follow, up to [`Item::PassageEnd`]: a day's events, say.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Passage {
    pub x: f32,
    pub width: f32,
    /// How much taller it could be.
    pub spare_height: f32,
    pub anchor: Anchor,
    pub valign: VerticalAlign,
    /// Whether its events share lines.
    pub runs_on: bool,
}

/// In ems: how far above the baseline the middle of a mark lies.
pub(crate) const MARK_RISE: f32 = 0.29;

/// A whole page, placed on a larger sheet.
#[derive(Clone, Debug)]
pub(crate) struct Leaf {
    pub label: String,
    /// The page's own size; its items count from its own top left corner.
    pub size: Size,
    /// Where the middle of the page lies on the sheet.
    pub center: Point,
    /// Clockwise, about its middle.
    pub quarter_turns: u8,
    pub scale: f32,
    pub items: Vec<Item>,
}

impl Leaf {
    /// From the page's coordinates to the sheet's, in the order of [`Picture::matrix`].
    pub fn matrix(&self) -> [f32; 6] {
        let (cos, sin) =
            [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][usize::from(self.quarter_turns % 4)];
        let (a, b) = (cos * self.scale, sin * self.scale);
        let (x, y) = (self.size.width / 2.0, self.size.height / 2.0);
        [a, b, -b, a, self.center.x - a * x + b * y, self.center.y - b * x - a * y]
    }
}

#[derive(Debug)]
pub(crate) struct Stamp {
    pub size: Size,
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub width: f32,
    pub color: Color,
}

/// How a text is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Look {
    /// An index into [`Document::roles`].
    pub role: u16,
    pub style: TextStyle,
    pub size: f32,
    pub color: Color,
    pub capitals: bool,
}

/// The side of its room that a text keeps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Left,
    Center,
    Right,
}

/// One line of text.
#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub shaped: Arc<Shaped>,
    pub look: Look,
    pub baseline: f32,
    /// The box that it must not leave. No other text stands beside it there, so a writer
    /// that uses other fonts can fill its width.
    pub room: Rect,
    pub anchor: Anchor,
    /// Found by searching, but not printed.
    pub hidden: bool,
}

impl Text {
    pub fn width(&self) -> f32 {
        self.shaped.width * self.look.size
    }

    pub fn left(&self) -> f32 {
        self.anchor.left_edge(self.room, self.width())
    }
}

impl Anchor {
    /// Where something of this width starts within `room`.
    pub fn left_edge(self, room: Rect, width: f32) -> f32 {
        match self {
            Self::Left => room.x,
            Self::Center => room.x + (room.width - width) / 2.0,
            Self::Right => room.right() - width,
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Center => Self::Center,
            Self::Right => Self::Left,
        }
    }
}

/// A circle whose unlit part is filled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moon {
    pub center: Point,
    pub radius: f32,
    /// 0 is new and 0.5 full. Until 0.5 the light is on the right.
    pub cycle: f32,
    pub stroke: Stroke,
}

/// A closed shape: its start, then the two control points and the end of each cubic curve.
pub(crate) struct Outline {
    pub start: Point,
    pub curves: Vec<[Point; 3]>,
}

/// How far a quarter circle's control points lie from its ends, in radii.
pub(crate) const ARC_HANDLE: f32 = 0.552_284_8;
const FULL_MOON_CYCLE: f32 = 0.5;
/// A full moon has no shadow, but rounding would leave it a sliver.
const THINNEST_SHADOW_PT: f32 = 0.01;

impl Moon {
    /// The unlit part: half of the rim, and the terminator.
    pub fn shadow(&self) -> Option<Outline> {
        let rim = if self.cycle < FULL_MOON_CYCLE { -self.radius } else { self.radius };
        let terminator = -rim * (self.cycle * std::f32::consts::TAU).cos();
        let at = |x: f32, y: f32| Point::new(self.center.x + x, self.center.y + y);
        let half = |width: f32, height: f32| {
            let (across, along) = (width * ARC_HANDLE, height * ARC_HANDLE);
            [
                [at(across, -height), at(width, -along), at(width, 0.0)],
                [at(width, along), at(across, height), at(0.0, height)],
            ]
        };
        ((rim - terminator).abs() > THINNEST_SHADOW_PT).then(|| Outline {
            start: at(0.0, -self.radius),
            curves: [half(rim, self.radius), half(terminator, -self.radius)].concat(),
        })
    }
}
