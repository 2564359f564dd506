//! Choosing a font, and characters that no font has. No test here needs the system's fonts.

use crate::common::{Desk, Outcome, assert_holds, in_repo};

const BUILD: &str = "build --style wall --year 2027 --month 3 -o out.pdf";

fn shipped(name: &str) -> Vec<u8> {
    std::fs::read(in_repo("styles/fonts").join(name)).unwrap()
}

fn with_event(text: &str) -> Desk {
    Desk::with("agenda.toml", format!("[[event]]\ndate = 2027-03-09\ntext = \"{text}\"\n"))
}

/// The names of the fonts in out.pdf, without their subset tags.
fn embedded(desk: &Desk) -> Vec<String> {
    let pdf = String::from_utf8_lossy(&desk.read("out.pdf")).into_owned();
    let name = |after: &str| after[7..].split(['/', ' ', '>']).next().unwrap().to_owned();
    let mut names: Vec<String> = pdf.split("/FontName/").skip(1).map(name).collect();
    names.sort();
    names
}

/// Where the table with this tag starts in a font file.
fn table_start(font: &[u8], tag: &[u8; 4]) -> usize {
    let record = font[12..].chunks(16).find(|record| record.starts_with(tag)).unwrap();
    u32::from_be_bytes(record[8..12].try_into().unwrap()) as usize
}

fn with_permissions(font: &[u8], fs_type: u16) -> Vec<u8> {
    let (mut font, field) = (font.to_vec(), table_start(font, b"OS/2") + 8);
    font[field..field + 2].copy_from_slice(&fs_type.to_be_bytes());
    font
}

#[test]
fn built_in_families_are_known_by_name() {
    let desk = with_event("Dentist");
    for (name, start) in
        [("'source serif 4'", "SourceSerif4"), ("serif", "SourceSerif4"), ("DejaVuSans", "DejaVuSans")]
    {
        desk.succeeds(&format!("{BUILD} --strict --font {name}"));
        let fonts = embedded(&desk);
        assert!(fonts.len() > 1 && fonts.iter().all(|font| font.starts_with(start)), "{fonts:?}");
    }
}

#[test]
fn a_file_counts_from_the_agenda_file_and_finds_its_bold_beside_it() {
    let desk = Desk::with("home/agenda.toml", "font = \"type/Text.otf\"\n");
    desk.write("home/type/Text.otf", shipped("SourceSerif4-Regular.otf"));
    let alone = desk.succeeds(&format!("{BUILD} --strict home/agenda.toml"));
    assert_holds(&alone.stderr, &["note", "no bolder weight"]);
    assert_eq!(embedded(&desk), ["SourceSerif4-Regular"]);

    desk.write("home/type/Text-Bold.otf", shipped("SourceSerif4-Semibold.otf"));
    assert!(!desk.succeeds(&format!("{BUILD} home/agenda.toml")).stderr.contains("bolder"));
    assert_eq!(embedded(&desk), ["SourceSerif4-Regular", "SourceSerif4-Semibold"]);
}

#[test]
fn what_the_chosen_font_lacks_comes_from_the_embedded_ones() {
    let desk = with_event("שלום");
    desk.write("text.otf", shipped("SourceSerif4-Regular.otf"));
    desk.succeeds(&format!("{BUILD} --strict --font text.otf"));
    assert_eq!(embedded(&desk), ["DejaVuSans", "SourceSerif4-Regular"]);
}

#[test]
fn an_unknown_font_is_an_error() {
    let desk = Desk::with("agenda.toml", "\nfont = \"Source Serf 4\"\n");
    desk.fails(BUILD, &["unknown font `Source Serf 4`", "did you mean `Source Serif 4`?", "agenda.toml:2"]);
    desk.fails(&format!("{BUILD} --font gone.ttf"), &["cannot read the font `gone.ttf`"]);
    desk.fails(&format!("{BUILD} --font ./"), &["it is not a file"]);
    assert!(!desk.path("out.pdf").exists());
}

#[test]
fn a_font_that_is_broken_or_may_not_be_embedded_is_an_error() {
    let whole = shipped("SourceSerif4-Regular.otf");
    let erased = |tag, length| {
        let mut font = whole.clone();
        font[table_start(&whole, tag)..][..length].fill(0);
        font
    };
    for (bytes, cause) in [
        (Vec::new(), "font `bad.otf`"),
        (b"<html>Not found</html>".to_vec(), "damaged"),
        (whole[..100].to_vec(), "damaged"),
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (erased(b"CFF ", 2_000), "no outlines"),
        (erased(b"head", 54), "damaged"),
        (erased(b"hmtx", 5_800), "damaged"),
        (with_permissions(&whole, 0x0002), "licence"),
        (with_permissions(&whole, 0x0200), "licence"),
    ] {
        Desk::with("bad.otf", bytes).fails(&format!("{BUILD} --font bad.otf"), &[cause]);
    }
    Desk::with("good.otf", with_permissions(&whole, 0x0004)).succeeds(&format!("{BUILD} --font good.otf"));
}

/// Only fontconfig lets a test say which fonts the system has.
#[cfg(target_os = "linux")]
mod with_system_fonts {
    use super::*;

    /// Builds as if the folder `fonts` held all of the system's.
    fn build(desk: &Desk, flags: &str) -> Outcome {
        let folder = desk.path("fonts");
        desk.write("fonts.conf", format!("<fontconfig><dir>{}</dir></fontconfig>", folder.display()));
        let mut command = desk.agendum(&format!("{BUILD} {flags}"));
        command.env("FONTCONFIG_FILE", desk.path("fonts.conf")).output().unwrap().into()
    }

    #[test]
    fn a_missing_character_is_named_once_with_its_event_and_a_package() {
        for (text, code, advice) in [
            ("Tea 茶 茶", "U+8336", ["Noto Sans CJK", "fonts-noto-cjk"]),
            ("Ka क", "U+0915", ["Noto Sans Devanagari", "fonts-noto-core"]),
            ("Logo \u{10fffd}", "U+10FFFD", ["private", "--font"]),
        ] {
            let desk = with_event(text);
            let Outcome { status, stderr, .. } = build(&desk, "");
            assert_eq!((status, stderr.matches("warning").count()), (0, 1), "{stderr}");
            assert_holds(&stderr, &[code, text, "2027-03-09", advice[0], advice[1]]);
            assert_eq!(build(&desk, "--strict").status, 1);
        }
    }

    #[test]
    fn emoji_need_no_font_on_the_system() {
        let has_emoji_font = |text: &str| {
            let desk = with_event(text);
            let Outcome { status, stderr, .. } = build(&desk, "--strict");
            assert_eq!(status, 0, "{stderr}");
            embedded(&desk).contains(&"NotoEmoji-Regular".into())
        };
        assert!(has_emoji_font("Cake 🎂 👍🏽 🇧🇷"));
        assert!(!has_emoji_font("Cake © 2027 ★"));
    }

    #[test]
    fn the_system_fills_in_but_not_with_a_broken_or_forbidden_font() {
        // Of the DejaVu families, only the serif has the mathematical italics.
        let (desk, serif) = (with_event("Find \u{1d465}"), dejavu::serif::regular());
        desk.write("fonts/a.ttf", &serif[..serif.len() - 2_000])
            .write("fonts/b.ttf", with_permissions(serif, 2));
        desk.write("fonts/c.ttf", "not a font");
        assert_holds(&build(&desk, "").stderr, &["U+1D465"]);

        desk.write("fonts/d.ttf", serif);
        assert_eq!(build(&desk, "--strict").status, 0);
        assert!(embedded(&desk).contains(&"DejaVuSerif".into()));
    }

    #[test]
    fn an_installed_family_is_chosen_by_name_in_each_weight() {
        let desk = with_event("Dentist");
        desk.write("fonts/1.ttf", dejavu::serif_condensed::regular())
            .write("fonts/2.ttf", dejavu::serif::italic());
        desk.write("fonts/3.ttf", dejavu::serif::bold()).write("fonts/4.ttf", dejavu::serif::regular());
        assert_eq!(build(&desk, "--strict --include none --font 'dejavu serif'").status, 0);
        assert_eq!(embedded(&desk), ["DejaVuSerif", "DejaVuSerif-Bold"]);
        assert_holds(&build(&desk, "--font 'DejaVu Serrif'").stderr, &["did you mean `DejaVu Serif`?"]);
    }
}
