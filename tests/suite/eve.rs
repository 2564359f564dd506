//! .eve lists, written and read.

use crate::common::Desk;

#[test]
fn the_list_for_1993_holds_the_entries_that_the_article_prints() {
    let agenda = "event = [{ date = '6 June', text = \"Mom's anniversary\" }, { date = '5 January', text = 'TUG Meeting' }]";
    let list = Desk::with("agenda.toml", agenda)
        .succeeds("events --year 1993 --include moons,seasons,feasts --format eve --strict")
        .stdout;
    for entry in [
        r"\evententry{34125}{Mom's anniversary}",
        r"\evententry{33973}{TUG Meeting}",
        r"\evententry{33969}{First quarter}",
        r"\evententry{33976}{Full Moon}",
        r"\evententry{34047}{Spring}",
        r"\evententry{34069}{Easter Sunday}",
    ] {
        assert!(list.lines().any(|line| line == entry), "{entry} is not in:\n{list}");
    }
}
