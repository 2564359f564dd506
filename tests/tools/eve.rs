//! Real TeX sets our .eve lists, and agrees with our reading of TeX.

use crate::common::Desk;

/// Typesets `list.eve`, an entry a line, and stops at any error.
const DRIVER: &str = r"\nopagenumbers \parindent=0pt \hsize=19cm \hoffset=-2cm \tracinglostchars=3 \tracingonline=1
\def\holy{HOLY }
\def\evententry#1#2{\leftline{#1: #2}\medskip}
\input list.eve
\bye";

/// Each text with what TeX's page shows, spaces aside: TeX sets an accent apart from its letter.
const TEXTS: [(&str, &str); 6] = [
    (r"ten: \ { } $ & # ^ _ % ~", r"ten: \ { } $ & # ^ _ % ~"),
    (r"\input x \bye ^^M a<b>c|d", r"\input x \bye ^^M a<b>c|d"),
    ("a--b – c — “d” ¡e! ¿f?", "a--b – c — “d” ¡e! ¿f?"),
    ("Straße Øre æ π × 2 £5 §3", "Straße Øre æ π × 2 £5 §3"),
    ("Núria è ô ü ñ š ő ů", "Nu\u{301}ria e\u{300} o\u{302} u\u{308} n\u{303} s\u{30c} o\u{30b} u\u{30a}"),
    ("François", "Franc\u{327}ois"),
];

fn export(desk: &Desk, texts: impl Iterator<Item = String>) {
    let events: String =
        texts.map(|text| format!("[[event]]\ndate = 1993-06-06\ntext = '{text}'\n")).collect();
    let timed = "[[event]]\ndate = 1993-06-07\ntext = 'Dentist'\ntime = '09:30'\nholy = true\n";
    desk.write("agenda.toml", events + timed).write("driver.tex", DRIVER);
    desk.succeeds("events --year 1993 --include none -o list.eve --strict");
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

#[test]
fn plain_tex_sets_the_text_of_our_list() {
    let desk = Desk::new();
    export(&desk, TEXTS.iter().map(|(text, _)| text.to_string()));
    desk.tool("tex", "-halt-on-error -interaction=nonstopmode driver.tex");
    desk.tool("dvipdfmx", "driver.dvi");
    let page = desk.tool("pdftotext", "-layout driver.pdf -").stdout;
    let lines: Vec<String> = page.lines().map(without_spaces).filter(|line| !line.is_empty()).collect();
    let mut expected: Vec<String> =
        TEXTS.iter().map(|(_, shown)| without_spaces(&format!("34125: {shown}"))).collect();
    expected.push("34126:HOLY09:30Dentist".into());
    assert_eq!(lines, expected);
}

#[test]
fn plain_tex_has_every_character_that_we_write_without_a_warning() {
    let desk = Desk::new();
    let letters = ('('..='\u{3ff}').chain('\u{1e00}'..='\u{27ff}').filter(|letter| !letter.is_control());
    let events: String =
        letters.map(|letter| format!("[[event]]\ndate = 1993-06-06\ntext = 'a{letter}b'\n")).collect();
    desk.write("agenda.toml", events).write("driver.tex", DRIVER);
    let list = desk.succeeds("events --year 1993 --include none --format eve").stdout;
    let settable: Vec<&str> = list.lines().filter(|line| line.is_ascii()).collect();
    assert!(settable.len() > 500, "{}", settable.len());
    desk.write("list.eve", settable.join("\n"));
    let log = desk.tool("tex", "-halt-on-error -interaction=nonstopmode driver.tex").stdout;
    assert!(!log.contains("Missing character"), "{log}");
}

#[test]
fn real_tex_gives_the_results_that_our_interpreter_is_held_to() {
    let (mut program, mut expected) = (String::from("\\immediate\\openout1=results.txt\n"), String::new());
    for case in include_str!("../suite/tex/programs.txt").lines().filter(|line| !line.starts_with('%')) {
        let [before, text, result] = case.split(" | ").collect::<Vec<_>>()[..] else { panic!("{case}") };
        program += &format!("{{{before}\n\\immediate\\write1{{{text}}}}}\n");
        expected += &format!("{result}\n");
    }
    let desk = Desk::with("programs.tex", program + "\\bye");
    desk.tool("tex", "-halt-on-error -interaction=nonstopmode programs.tex");
    // On a page, these two leave no trace.
    assert_eq!(desk.read_text("results.txt").replace("{}", "").replace("\\relax ", ""), expected);
}
