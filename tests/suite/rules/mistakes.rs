//! Rules that are wrong, or likely not what was meant.

use super::desk;
use crate::common::assert_holds;

#[test]
fn bad_rules_say_where_and_why() {
    for (rule, expected) in [
        ("31 June", "June has 30 days"),
        ("29 February 2027", "February 2027 has 28 days"),
        ("31st day of June", "June has 30 days"),
        ("Sunday 6 June 2027", "leave out the weekday"),
        ("22-26 March", "22 March to 26 March"),
        ("1 May and 8 May", "in a list"),
        ("6 June 2027 10:00", "time = "),
        ("every Tuesday except July", "except = "),
        ("first weekend of May", "days = 2"),
        ("Monday of May", "two ways"),
        ("last quarter of 2027", "two ways"),
        ("6 Juen", "did you mean `June`?"),
        ("15 Nisam", "did you mean `Nisan`?"),
        ("6 June 27", "no century"),
        ("", "cannot read"),
        ("June", "cannot read"),
        ("3.-5.6.", "cannot read"),
        ("3-5/6", "cannot read"),
        ("1.5.-14.", "cannot read"),
        ("Eastre + 1", "did you mean `easter`"),
        ("last Mondya of May", "did you mean `monday`"),
        ("every Tuseday", "did you mean `tuesday`"),
        ("6th Monday of May", "count from 1 to 5"),
        ("5th Monday of February 2027", "does not exist in 2027"),
        ("32nd of every month", "count from 1 to 31"),
        ("Easter +", "cannot read"),
        ("Easter + 1 month", "what the sign"),
        ("Easter + 99999", "too far"),
        ("March 22 - 26", "22 March to 26 March"),
        ("6 June - 2027", "what the sign"),
        ("every 2 weeks", "repeat_from"),
        ("every 0 days from 2027-01-01", "cannot be 0"),
        ("every 2nd Tuesday", "two ways"),
        ("every Tuesday after 1 March", "two ways"),
        ("every Tuesday from 1 March", "has no year"),
        ("every Tuesday from 2027-03-01 to 2026-03-01", "before it starts"),
        ("22 March to 26 March 2027", "give both a year"),
        ("Easter + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1", "too many steps"),
        (&"Monday and ".repeat(60), "too long"),
        ("30 Iyar", "Iyar has at most 29 days"),
        ("15 Nisan 2027", "not a year of the Hebrew calendar"),
        ("1 Ramadan 2027", "not a year of the Islamic calendar"),
        ("30 Cheshvan 5786", "it has 29 days"),
        ("1 Adar I 5786", "leap month"),
        ("Chinese month 13 day 1", "from 1 to 12"),
        ("Chinese leap month 4 day 1 2027", "leap month"),
    ] {
        desk(&format!("date = \"{rule}\""))
            .fails("events --year 2030", &["agenda.toml:4", "help:", expected]);
    }
}

#[test]
fn likely_slips_get_a_warning() {
    for (lines, expected) in [
        ("date = \"every Tuesday\"\nexcept = 2027-03-10", "does not start on Wednesday 2027-03-10"),
        ("date = \"every Tuesday\"\nuntil = \"30 June\"", "`repeat_until` ends the repeat"),
        ("date = \"10 March\"\nuntil = \"5 March\"", "lasts almost a year"),
    ] {
        assert_holds(&desk(lines).succeeds("events --year 2027").stderr, &["warning", expected]);
    }
    desk("date = \"6 April\"\nuntil = \"5 April\"").succeeds("events --year 2027 --strict");
}
