//! TeX's own rules: spaces, numbers, macros, conditionals, loops and files.

use super::{lines, source, text_after};
use crate::common::Desk;

/// tests/tools/eve.rs checks the same table against real TeX.
#[test]
fn programs_give_what_tex_gives() {
    let cases = include_str!("programs.txt").lines().filter(|line| !line.starts_with('%'));
    let (mut body, mut expected) = (String::new(), Vec::new());
    for case in cases {
        let [before, text, result] = case.split(" | ").collect::<Vec<_>>()[..] else { panic!("{case}") };
        body += &format!("{{{before}\n\\event 1/1 [{text}]}}\n");
        expected.push(format!("2027-01-01 {result}"));
    }
    assert_eq!(lines(&body), expected);
}

#[test]
fn line_ends_and_comments_follow_tex() {
    assert_eq!(text_after("", "one\n   two% gone\n   three\n\nfour\\\nfive"), "one twothree four five");
    assert_eq!(
        lines("\\event\n 06 / 6\n[A]\\event7/6[B]% \\event 8/6 [C]"),
        ["2027-06-06 A", "2027-06-07 B"]
    );
}

#[test]
fn latex_definitions_take_arguments() {
    let body = r"\newcommand{\birthday}[3]{\event #1/#2 [#3's birthday]}
        \newcommand*\trip[2][Rome]{\event #2 [To #1]} \providecommand{\trip}{lost}
        \birthday{14}{3}{Anna} \trip{1/5} \trip[Oslo]{2/5}
        \renewcommand{\trip}{\event 3/5 [Home]} \trip";
    assert_eq!(
        lines(body),
        ["2027-03-14 Anna's birthday", "2027-05-01 To Rome", "2027-05-02 To Oslo", "2027-05-03 Home"]
    );
}

#[test]
fn a_loop_makes_a_weekly_class() {
    let body = r"\newcount\n \Day=1 \Month=9 \dayno \nextday2
        \loop \advance\n by 1 \evday[Class \the\n] \ifnum\n<3 \snextday2\repeat";
    assert_eq!(lines(body), ["2027-09-07 Class 1", "2027-09-14 Class 2", "2027-09-21 Class 3"]);
}

#[test]
fn a_loop_finds_every_friday_the_13th() {
    let body = r"\setyear{2026}\Month=1
        \loop \Day=13 \dayno \weekday \ifnum\weekd=5 \evday[\themonth]\fi
        \ifnum\Month<12 \advance\Month by1\repeat";
    assert_eq!(lines(body), ["2026-02-13 February", "2026-03-13 March", "2026-11-13 November"]);
}

#[test]
fn input_reads_the_users_files_as_often_as_asked() {
    let desk =
        Desk::with("cal/old.tex", r"\setyear{2027}\input yearly \nextyear\input{yearly.tex}\event 3/1 [C]");
    desk.write(
        "cal/yearly.tex",
        "\\event 1/1 [A]\\input more/b.inc\n\\endinput \\event 9/1 [Z]\n\\nonsense{",
    );
    desk.write("cal/more/b.inc", b"\\event 2/1 [Cumplea\xf1os de Jos\xe9]\r\n");
    let year = |year| [format!("{year}-01-01 A"), format!("{year}-01-02 Cumpleaños de José")];
    let expected = [
        &year(2027)[..],
        &["2027-01-09 Z".into()],
        &year(2028),
        &["2028-01-03 C".into(), "2028-01-09 Z".into()],
    ];
    assert_eq!(desk.lines("cal/old.tex --strict"), expected.concat());
    desk.fails("events cal/old.tex -o cal/yearly.tex", &["is an input"]);
}

#[test]
fn a_source_is_read_however_it_was_saved() {
    let text = "% Café\r\n\\setyear{2027}\r\n\\event\u{a0}1/1\u{a0}[\\bf\u{a0}Café]\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(Desk::with("OLD.TEX", utf16).lines("OLD.TEX --strict"), ["2027-01-01 Café"]);
    let piped = source("").agendum("events -").write_stdin(text).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&piped.stdout), "2027-01-01 Fri         Café\n");
}
