//! Chooses among the languages in which a country's holidays are named.

use super::Place;
use crate::locale::Locale;

/// The index of the names that suit the BCP 47 `tag`, if the source has its language.
pub(super) fn best(place: &Place, tag: &str) -> Option<usize> {
    let tag = tag.to_ascii_lowercase();
    let mut subtags = tag.split(['-', '_']).take_while(|subtag| subtag.len() > 1);
    let language = match subtags.next()? {
        "nb" | "nn" => "no",
        "tl" => "fil",
        language => language,
    };
    let subtags: Vec<&str> = subtags.collect();
    let is_traditional = |subtag: &&str| ["hant", "tw", "hk", "mo"].contains(subtag);
    let wants_traditional = subtags.iter().any(is_traditional) && !subtags.contains(&"hans");
    let candidates = place.table.languages.iter().enumerate().filter_map(|(index, known)| {
        let known = known.to_ascii_lowercase();
        let (known_language, region) = known.split_once('-').unwrap_or((&known, ""));
        let has_script = language != "zh" || is_traditional(&region) == wants_traditional;
        // Without a wish of the user's, a country's own variant wins: Labour Day in Canada.
        let rank = (
            has_script,
            subtags.contains(&region),
            region.eq_ignore_ascii_case(place.country.code),
            index != 0,
        );
        (known_language == language).then_some((rank, index))
    });
    candidates.max().map(|(_, index)| index)
}

/// The index of the names that stand in for a language that the source lacks.
pub(super) fn fallback(place: &Place) -> usize {
    best(place, "en").unwrap_or(0)
}

/// An English `name` with as much of it translated as our own words can: the feast that it is,
/// and the source's marks.
pub(super) fn in_own_words(name: &str, feast_text: Option<&str>, locale: &Locale) -> String {
    const MARKS: [(&str, &[&str]); 3] = [
        (" (observed)", &["observed"]),
        (" (estimated)", &["estimated"]),
        (" (observed, estimated)", &["observed", "estimated"]),
    ];
    let marked = MARKS.iter().find_map(|&(mark, words)| Some((name.strip_suffix(mark)?, words)));
    let (name, words) = marked.unwrap_or((name, &[]));
    // A feast with a mark of its own would show two.
    let name = feast_text.filter(|text| !text.contains(['(', '（'])).unwrap_or(name);
    words.iter().fold(name.to_owned(), |name, word| locale.word(word).replace("{name}", &name))
}
