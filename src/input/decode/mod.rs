//! From bytes to clean text, whatever its encoding and line ends. Most files do not name their
//! encoding, so [`decode`] takes the first of these:
//!
//! 1. what the bytes prove: a byte-order mark, or valid UTF-8 beyond ASCII;
//! 2. the setting `encoding`;
//! 3. UTF-16 without a mark, by its zero bytes; or UTF-8, if it has few bad bytes or none;
//! 4. the guess of `legacy`, which a note reports.

mod legacy;

use std::path::Path;
use std::sync::Arc;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use crate::base::{Diagnostic, Encoding, Source, Warnings};

const OTHER_ENCODING_HINT: &str = "name its encoding with `--encoding`, or save the file as UTF-8";

/// The text of a file as agendum reads it, whatever its encoding and line ends. Messages call it `name`.
pub fn decode_text(name: impl AsRef<Path>, bytes: &[u8], warnings: &mut Warnings) -> String {
    decode(name.as_ref(), bytes, None, warnings).text.clone()
}

/// Decodes `bytes` and makes every line end a line feed. `named` is the user's word on the encoding.
pub(super) fn decode(
    path: &Path,
    bytes: &[u8],
    named: Option<Encoding>,
    warnings: &mut Warnings,
) -> Arc<Source> {
    let known = evident_encoding(bytes).or(named).or_else(|| unmarked_unicode(bytes));
    let encoding = known.unwrap_or_else(|| legacy::likeliest(bytes));
    let (text, is_damaged) = encoding.decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let source = Source::new(path, with_line_feeds(text));
    if is_damaged {
        let place = source.text.find('\u{fffd}').map(|at| source.origin(at..at + 1));
        warnings.push(
            Diagnostic::warning(format!("some bytes are not valid {encoding}"))
                .at(&place)
                .hint(OTHER_ENCODING_HINT),
        );
    } else if known.is_none() {
        let message =
            format!("`{}` does not say how it is encoded, and was read as {encoding}", path.display());
        warnings.push(
            Diagnostic::note(message).hint(format!("if letters come out wrong, {OTHER_ENCODING_HINT}")),
        );
    } else if let Some(named) = named.filter(|named| *named != encoding) {
        warnings.push(Diagnostic::note(format!(
            "`{}` is {encoding}, and is not read as {named}",
            path.display()
        )));
    }
    source
}

/// What the bytes themselves leave no doubt about. It beats `encoding`, which is often meant for one file of several.
fn evident_encoding(bytes: &[u8]) -> Option<Encoding> {
    let is_utf8 = || !bytes.is_ascii() && !bytes.contains(&0) && std::str::from_utf8(bytes).is_ok();
    let marked = encoding_rs::Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    marked.or_else(|| is_utf8().then_some(UTF_8)).map(Encoding::Web)
}

fn unmarked_unicode(bytes: &[u8]) -> Option<Encoding> {
    // UTF-16 shows by the zero bytes of its ASCII characters.
    let head = &bytes[..bytes.len().min(1024)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let encoding = match (zeros(0), zeros(1)) {
        (even, odd) if odd > head.len() / 8 && odd > 4 * even => UTF_16LE,
        (even, odd) if even > head.len() / 8 && even > 4 * odd => UTF_16BE,
        _ if is_mostly_utf8(bytes) => UTF_8,
        _ => return None,
    };
    Some(Encoding::Web(encoding))
}

/// A few bad bytes should not turn every good letter into two wrong ones.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if std::str::from_utf8(bytes).is_ok() {
        return true;
    }
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 2 * bad
}

/// CR LF, a lone CR, and the CR CR LF of a file that was converted twice each become one line feed.
fn with_line_feeds(text: &str) -> String {
    let mut clean = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((line, after)) = rest.split_once('\r') {
        clean.push_str(line);
        clean.push('\n');
        rest = after.strip_prefix('\n').or_else(|| after.strip_prefix("\r\n")).unwrap_or(after);
    }
    clean + rest
}
