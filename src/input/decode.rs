//! From bytes to clean text, whatever its encoding and line ends.

use std::path::Path;
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::base::{Diagnostic, Source, Warnings};

/// Decodes `bytes` and makes every line end a line feed.
pub(super) fn decode(
    path: &Path,
    bytes: &[u8],
    _named: Option<crate::base::Encoding>,
    warnings: &mut Warnings,
) -> Arc<Source> {
    let (encoding, is_guess) = encoding_of(bytes);
    let (text, _, is_damaged) = encoding.decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let source = Source::new(path, with_line_feeds(text));
    let advice = "save the file as UTF-8";
    if is_damaged {
        let place = source.text.find('\u{fffd}').map(|at| source.origin(at..at + 1));
        warnings.push(
            Diagnostic::warning(format!("some bytes are not valid {}", encoding.name()))
                .at(&place)
                .hint(advice),
        );
    } else if is_guess {
        let message = format!(
            "`{}` does not say how it is encoded, and was read as {}",
            path.display(),
            encoding.name()
        );
        warnings.push(Diagnostic::note(message).hint(format!("if letters come out wrong, {advice}")));
    }
    source
}

/// The encoding, and whether it is only a guess.
fn encoding_of(bytes: &[u8]) -> (&'static Encoding, bool) {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return (encoding, false);
    }
    // Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters.
    let head = &bytes[..bytes.len().min(1024)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > head.len() / 8 && odd > 4 * even => return (UTF_16LE, false),
        (even, odd) if even > head.len() / 8 && even > 4 * odd => return (UTF_16BE, false),
        _ => {}
    }
    if is_mostly_utf8(bytes) {
        return (UTF_8, false);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    (detector.guess(None, Utf8Detection::Deny), true)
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
