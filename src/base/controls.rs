//! Characters that give orders to a terminal, or make a line look like another.

const DELETE: char = '\u{7f}';
/// Unicode has a picture of each control character below the space, in their order, from here on.
const FIRST_PICTURE: u32 = 0x2400;

/// Whether it is a control character (C0, C1 or delete), ends a line, or reorders the text after it.
pub(crate) fn is_control(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}') || reorders_text(letter)
}

/// Embeddings, overrides and isolates. The marks U+200E and U+200F act only as a letter would,
/// and dates in Arabic and Hebrew need them.
fn reorders_text(letter: char) -> bool {
    matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` as one line, with a sign for each control character: `␛`, or `<U+009B>` if it has no picture.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            ..' ' => shown.extend(char::from_u32(FIRST_PICTURE + u32::from(letter))),
            DELETE => shown.push('␡'),
            _ if is_control(letter) => shown += &format!("<U+{:04X}>", u32::from(letter)),
            _ => shown.push(letter),
        }
    }
    shown
}

/// As [`visible`], but tabs and the ends of lines stay.
pub(crate) fn visible_lines(text: &str) -> String {
    let visible_line = |line: &str| line.split('\t').map(visible).collect::<Vec<_>>().join("\t");
    text.replace("\r\n", "\n").split('\n').map(visible_line).collect::<Vec<_>>().join("\n")
}

/// `text` as one line to read: what reorders it goes, and other control characters become spaces.
pub(crate) fn removed(text: &str) -> String {
    let kept = text.chars().filter(|&letter| !reorders_text(letter));
    kept.map(|letter| if is_control(letter) { ' ' } else { letter }).collect()
}
