//! Addresses on the web. Whoever knows a calendar's address can read the calendar, so nothing
//! but its host is ever shown.

use std::ops::Range;

const SCHEMES: [&str; 4] = ["http", "https", "webcal", "webcals"];
/// Bytes within which the quote that ends an address is looked for.
const LONGEST_ADDRESS: usize = 2_000;

/// What the user gave in place of a file's path. It need not be valid.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Address(String);

impl Address {
    /// Nothing if `text` is not meant as an address.
    pub fn recognize(text: &str) -> Option<Self> {
        let text = text.trim();
        let colon = text.find(':')?;
        (scheme_before(text, colon)?.start == 0).then(|| Self(text.to_owned()))
    }

    /// Without the user, the password and the port.
    pub fn host(&self) -> &str {
        let after_scheme = self.0.find(':').map_or(0, |colon| colon + 1);
        match &self.0[host_within(&self.0, after_scheme..self.0.len())] {
            "" => "address",
            host => host,
        }
    }

    /// The whole address, which must reach no message and no output.
    #[cfg(feature = "fetch")]
    pub fn secret(&self) -> &str {
        &self.0
    }
}

impl std::fmt::Debug for Address {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.host())
    }
}

/// `text` with each address cut down to its host: `https://example.org/…`.
pub(crate) fn without_secrets(text: String) -> String {
    let secrets = secrets_in(&text);
    if secrets.is_empty() {
        return text;
    }
    replaced(&text, secrets, |_| "…".into())
}

/// `text` with a star for each secret byte, so that every place in it stays where it is.
/// Nothing if it has no secrets.
pub(super) fn with_secrets_starred(text: &str) -> Option<String> {
    let secrets = secrets_in(text);
    if secrets.is_empty() {
        return None;
    }
    let stars = |secret: &str| secret.bytes().map(|byte| if byte == b'\n' { '\n' } else { '*' }).collect();
    Some(replaced(text, secrets, stars))
}

fn replaced(text: &str, parts: Vec<Range<usize>>, replacement: impl Fn(&str) -> String) -> String {
    let mut result = String::new();
    let mut copied = 0;
    for part in parts {
        result += &text[copied..part.start];
        result += &replacement(&text[part.clone()]);
        copied = part.end;
    }
    result + &text[copied..]
}

/// What stands before and after the host of each address, in order.
fn secrets_in(text: &str) -> Vec<Range<usize>> {
    let mut secrets = Vec::new();
    let mut searched = 0;
    while let Some(colon) = text[searched..].find(':').map(|at| searched + at) {
        searched = colon + 1;
        let Some(scheme) = scheme_before(text, colon) else { continue };
        let end = end_of_address(text, scheme.start, colon);
        let host = host_within(text, colon + 1..end);
        let after_slashes = end - text[colon + 1..end].trim_start_matches(['/', '\\']).len();
        let path_start = host.end + usize::from(text[host.end..end].starts_with('/'));
        secrets
            .extend([after_slashes..host.start, path_start..end].into_iter().filter(|part| !part.is_empty()));
        searched = end;
    }
    secrets
}

/// The scheme that ends at `colon`. A mistyped address is as secret as a right one, so any word
/// before `://` counts, and so do ours before the wrong slashes.
fn scheme_before(text: &str, colon: usize) -> Option<Range<usize>> {
    let after = &text[colon + 1..];
    if !after.starts_with(['/', '\\']) {
        return None;
    }
    let start = text[..colon].trim_end_matches(|letter: char| letter.is_ascii_alphanumeric()).len();
    let scheme = &text[start..colon];
    let is_ours = SCHEMES.iter().any(|ours| scheme.eq_ignore_ascii_case(ours));
    // One letter is a drive.
    (is_ours || (scheme.len() > 1 && after.starts_with("//"))).then_some(start..colon)
}

/// In quotes an address can hold spaces, and the line break that pasting it has brought.
fn end_of_address(text: &str, start: usize, colon: usize) -> usize {
    let rest = &text[colon..];
    let before = text[..start].trim_end_matches([' ', '\n']);
    let length = match before.chars().next_back().filter(|letter| matches!(letter, '"' | '\'' | '`')) {
        Some(quote) => {
            let near = &rest[..rest.floor_char_boundary(LONGEST_ADDRESS)];
            near.find(quote).or_else(|| rest.find('\n'))
        }
        None => rest.find(|letter: char| letter.is_whitespace() || letter == '`'),
    };
    colon + length.unwrap_or(rest.len())
}

/// The host in that part of an address which follows the scheme. Empty if there is any doubt.
fn host_within(text: &str, part: Range<usize>) -> Range<usize> {
    let rest = text[part.clone()].trim_start_matches(['/', '\\']);
    let start = part.end - rest.len();
    let authority = rest.split(['/', '\\', '?', '#']).next().unwrap_or_default();
    let host_start = authority.rfind('@').map_or(0, |at| at + 1);
    let host_and_port = &authority[host_start..];
    let host = match host_and_port.rsplit_once(':') {
        _ if host_and_port.ends_with(']') => host_and_port,
        Some((host, port)) if port.bytes().all(|byte| byte.is_ascii_digit()) => host,
        // This is a user and the start of a password with a slash in it.
        Some(_) => return start..start,
        None => host_and_port,
    };
    let length = host.find(|letter: char| !letter.is_alphanumeric() && !"-._[:]".contains(letter));
    start + host_start..start + host_start + length.unwrap_or(host.len())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn only_the_host_is_left() {
        for (text, shown) in [
            ("see https://example.org/a/b.ics?k=1 now", "see https://example.org/… now"),
            ("`webcal://ann:pw@example.org:8443/a b.ics` is", "`webcal://…example.org…` is"),
            ("'https://ann:p/w@example.org/a'", "'https://…'"),
            ("htps://example.org?k=1", "htps://example.org…"),
            ("\"https:\\/\\/example.org\\/a\"", "\"https:\\/\\/example.org…\""),
            ("http://[::1]/a and http://[::1]:80/b", "http://[::1]/… and http://[::1]…"),
            ("C:\\Users\\ann, c://ann and 9:30/10:30", "C:\\Users\\ann, c://ann and 9:30/10:30"),
        ] {
            assert_eq!(without_secrets(text.into()), shown);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1993),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn stars_move_no_line_and_no_letter(text in "(https:/|x://|[a-c:/@\"' \n\\\\é…\\[\\]]){0,30}") {
            let starred = with_secrets_starred(&text).unwrap_or_else(|| text.clone());
            prop_assert_eq!(starred.len(), text.len());
            for (at, letter) in text.char_indices() {
                prop_assert!(starred.is_char_boundary(at));
                prop_assert_eq!(starred[at..].starts_with('\n'), letter == '\n');
            }
        }
    }
}
