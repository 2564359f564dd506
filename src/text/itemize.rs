//! Cuts a line into stretches of one direction, script and font.

use std::ops::Range;
use std::sync::Arc;

use icu_properties::props::{DefaultIgnorableCodePoint, Script};
use icu_properties::{CodePointMapData, CodePointSetData};
use icu_segmenter::GraphemeClusterSegmenter;
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::{Face, FontLibrary, FontStyle, Weight};
use crate::event::Emphasis;

pub(super) struct Stretch {
    pub bytes: Range<usize>,
    pub face: Arc<Face>,
    pub style: FontStyle,
    pub script: Script,
    pub right_to_left: bool,
}

pub(super) struct Line<'a> {
    pub text: &'a str,
    pub emphases: &'a [(Range<usize>, Emphasis)],
    pub style: FontStyle,
    pub right_to_left: bool,
}

impl Line<'_> {
    /// The stretches from left to right. Adds characters that no font has to `missing`.
    pub fn stretches(&self, fonts: &FontLibrary, missing: &mut Vec<char>) -> Vec<Stretch> {
        let whole = 0..self.text.len();
        let primary = fonts.primary(self.style);
        if self.text.is_ascii()
            && self.emphases.is_empty()
            && !self.right_to_left
            && self.text.chars().all(|c| primary.has(c))
        {
            return vec![Stretch {
                bytes: whole,
                face: Arc::clone(primary),
                style: self.style,
                script: Script::Latin,
                right_to_left: false,
            }];
        }
        let level = if self.right_to_left { Level::rtl() } else { Level::ltr() };
        let (levels, runs) = ParagraphBidiInfo::new(self.text, Some(level)).visual_runs(whole);
        let mut stretches = Vec::new();
        for run in runs {
            let right_to_left = levels[run.start].is_rtl();
            let mut of_run = self.split_by_font(run, right_to_left, fonts, missing);
            if right_to_left {
                of_run.reverse();
            }
            stretches.append(&mut of_run);
        }
        stretches
    }

    fn split_by_font(
        &self,
        run: Range<usize>,
        right_to_left: bool,
        fonts: &FontLibrary,
        missing: &mut Vec<char>,
    ) -> Vec<Stretch> {
        let ignorable = CodePointSetData::new::<DefaultIgnorableCodePoint>();
        let mut stretches: Vec<Stretch> = Vec::new();
        let mut start = run.start;
        for end in GraphemeClusterSegmenter::new().segment_str(&self.text[run.clone()]).skip(1) {
            let bytes = start..run.start + end;
            start = bytes.end;
            let letters: Vec<char> =
                self.text[bytes.clone()].chars().filter(|&letter| !ignorable.contains(letter)).collect();
            let style = self.style_at(bytes.start);
            let face = fonts.covering(&letters, style).unwrap_or_else(|| {
                let base =
                    fonts.covering(&letters[..1], style).unwrap_or_else(|| Arc::clone(fonts.primary(style)));
                missing.extend(letters.iter().filter(|&&letter| !base.has(letter)));
                base
            });
            let script = letters
                .first()
                .map_or(Script::Common, |&letter| CodePointMapData::<Script>::new().get(letter));
            match stretches.last_mut() {
                Some(last)
                    if Arc::ptr_eq(&last.face, &face)
                        && last.style == style
                        && can_join(last.script, script) =>
                {
                    last.bytes.end = bytes.end;
                    last.script = if is_neutral(last.script) { script } else { last.script };
                }
                _ => stretches.push(Stretch { bytes, face, style, script, right_to_left }),
            }
        }
        stretches
    }

    fn style_at(&self, byte: usize) -> FontStyle {
        let emphasis = self
            .emphases
            .iter()
            .find(|(bytes, _)| bytes.contains(&byte))
            .map(|(_, emphasis)| *emphasis)
            .unwrap_or_default();
        FontStyle {
            weight: if emphasis.bold { Weight::Bold } else { self.style.weight },
            italic: self.style.italic || emphasis.italic,
        }
    }
}

fn is_neutral(script: Script) -> bool {
    script == Script::Common || script == Script::Inherited
}

fn can_join(first: Script, second: Script) -> bool {
    first == second || is_neutral(first) || is_neutral(second)
}
