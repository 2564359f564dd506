//! A line of text as LaTeX: cut into pieces of one font, direction and emphasis.

use std::fmt::Write;
use std::ops::Range;

use icu_properties::CodePointMapData;
use icu_properties::props::{BidiMirroringGlyph, GeneralCategory, Script};

use super::escape::{is_basic, is_invisible, push_letters};
use super::fonts::{Fonts, script_of};
use crate::text::{FontStyle, Run, Shaped, TextStyle, Weight};

#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Main,
    /// Latin Modern, where the user's own font lacks a character.
    Latin,
    /// An index into [`Fonts`].
    Font(usize),
    /// The piece's text is macros that draw emoji.
    Drawn,
    Missing,
}

struct Piece {
    /// In the order of reading.
    text: String,
    setting: Setting,
    style: FontStyle,
    right_to_left: bool,
}

/// Adds `line`. Its pieces stand from left to right, so that TeX need not know about mixed directions.
pub(super) fn push_line(latex: &mut String, line: &Shaped, style: TextStyle, fonts: &mut Fonts) {
    let mut pieces: Vec<Piece> = Vec::new();
    for run in &line.runs {
        let mut of_run = cut(line, run, fonts);
        if run.right_to_left {
            of_run.reverse();
        }
        of_run.into_iter().for_each(|piece| join(&mut pieces, piece));
    }
    for piece in &pieces {
        let is_bold = piece.style.weight == Weight::Bold && style.font.weight != Weight::Bold;
        let is_italic = piece.style.italic && !style.font.italic;
        let mut openings = String::new();
        openings.extend(is_bold.then_some(r"\Strong{").into_iter().chain(is_italic.then_some(r"\textit{")));
        let _ = match (piece.setting, piece.right_to_left) {
            (Setting::Font(font), true) => write!(openings, r"\RightToLeft{{{}}}{{", fonts.name(font)),
            (Setting::Font(font), false) => write!(openings, r"\Font{{{}}}{{", fonts.name(font)),
            (Setting::Latin, _) => write!(openings, r"\Latin{{"),
            _ => Ok(()),
        };
        if style.tracking > 0 && piece.can_be_spaced() {
            let _ = write!(openings, r"\Spaced{{{}}}{{", style.tracking);
        }
        latex.push_str(&openings);
        piece.push_text(latex);
        latex.push_str(&"}".repeat(openings.matches('{').count() - openings.matches('}').count()));
    }
}

impl Piece {
    /// Spacing would break joined letters, and part accents from theirs.
    fn can_be_spaced(&self) -> bool {
        let is_mark = |letter| {
            CodePointMapData::<GeneralCategory>::new().get(letter) == GeneralCategory::NonspacingMark
        };
        !matches!(self.setting, Setting::Missing | Setting::Drawn)
            && !self.text.starts_with(' ')
            && !self.text.ends_with(' ')
            && !self.text.chars().any(is_mark)
            && [Script::Latin, Script::Greek, Script::Cyrillic].contains(&script_of(&self.text))
    }

    fn push_text(&self, latex: &mut String) {
        let mirrored = |letter| {
            CodePointMapData::<BidiMirroringGlyph>::new().get(letter).mirroring_glyph.unwrap_or(letter)
        };
        match self.setting {
            Setting::Drawn => latex.push_str(&self.text),
            Setting::Missing => latex.push_str(&r"\Missing{}".repeat(self.text.chars().count())),
            Setting::Main | Setting::Latin if self.right_to_left => {
                push_letters(latex, self.text.chars().rev().map(mirrored));
            }
            _ => push_letters(latex, self.text.chars()),
        }
    }
}

/// The pieces of `run`, in the order of reading.
fn cut(line: &Shaped, run: &Run, fonts: &mut Fonts) -> Vec<Piece> {
    let text = &line.text[run.bytes.clone()];
    if run.face.is_built_in_emoji() {
        // The glyphs already stand from left to right.
        let text = fonts.emoji.macros(run);
        return vec![Piece { text, setting: Setting::Drawn, style: run.style, right_to_left: false }];
    }
    let mut pieces = Vec::new();
    for part in parts(text, &line.missing, fonts.is_main(&run.face)) {
        let part = &text[part];
        let setting = if part.starts_with(&line.missing[..]) {
            Setting::Missing
        } else if !part.chars().all(is_basic) {
            Setting::Font(fonts.add(&run.face, part))
        } else if fonts.main_has(&run.face, part) {
            Setting::Main
        } else {
            Setting::Latin
        };
        // Joiners and selectors take part in shaping; LaTeX would report those that the font does not list.
        let is_listed = |letter| letter != '\u{ad}' && run.face.font.charmap().map_unicode(letter).is_some();
        let is_kept = |&letter: &char| {
            !is_invisible(letter) || (matches!(setting, Setting::Font(_)) && is_listed(letter))
        };
        let text = part.chars().filter(is_kept).collect();
        pieces.push(Piece { text, setting, style: run.style, right_to_left: run.right_to_left });
    }
    pieces
}

/// Sets missing characters apart; and in the main font each word, since only some need another font.
fn parts(text: &str, missing: &[char], by_words: bool) -> Vec<Range<usize>> {
    let by_words = by_words && !text.chars().all(is_basic);
    let kind = |letter: char| (missing.contains(&letter), by_words && letter == ' ');
    let letters: Vec<(usize, char)> = text.char_indices().collect();
    let range = |group: &[(usize, char)]| {
        let (last, letter) = group[group.len() - 1];
        group[0].0..last + letter.len_utf8()
    };
    letters.chunk_by(|a, b| kind(a.1) == kind(b.1)).map(range).collect()
}

/// Adds `piece` on the right, as part of the last one if they are set alike, also across a space.
fn join(pieces: &mut Vec<Piece>, mut piece: Piece) {
    let is_alike = |other: &Piece, piece: &Piece| {
        (other.setting, other.style, other.right_to_left) == (piece.setting, piece.style, piece.right_to_left)
    };
    if let [.., before, space] = &pieces[..]
        && space.text == " "
        && is_alike(before, &piece)
        && piece.setting != Setting::Drawn
        // An emoji font's space is as wide as an emoji.
        && script_of(&piece.text) != Script::Common
    {
        pieces.pop();
        piece.text.insert(if piece.right_to_left { piece.text.len() } else { 0 }, ' ');
    }
    match pieces.last_mut() {
        Some(last) if is_alike(last, &piece) => {
            last.text.insert_str(if piece.right_to_left { 0 } else { last.text.len() }, &piece.text);
        }
        _ => pieces.push(piece),
    }
}
