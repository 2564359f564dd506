//! Scripts and system fonts, as poppler, MuPDF and qpdf read them. Needs Debian's fonts-noto-core,
//! fonts-noto-cjk, fonts-noto-color-emoji, fonts-symbola and fonts-inter-variable.

use crate::common::{Desk, assert_holds};

const LEFT_TO_RIGHT: [&str; 12] = [
    "Office affluent Nguyễn",
    "Ελλάδα Россия",
    "हिन्दी की किताब",
    "क्षत्रिय धर्म दीपावली",
    "น้ำท่วมที่กรุงเทพ",
    "বাংলা ভাষা",
    "東京で会議、「骨」",
    "中文测试（重要）",
    "서울에서 저녁",
    "🎂❤️👍🏽",
    "👨‍👩‍👧‍👦🇩🇪1️⃣",
    "አማርኛ ქართული",
];
const RIGHT_TO_LEFT: [&str; 5] = ["السلام عليكم", "مُحَمَّد رَسُول", "שלום עולם", "שָׁלוֹם עוֹלָם", "اردو پسند ہے"];

/// An agenda with one of `texts` on each day from 1 March.
pub fn agenda(texts: &[&str]) -> Desk {
    let event = |(text, day)| format!("[[event]]\ndate = 2027-03-{day:02}\ntext = '{text}'\n");
    let events: String = texts.iter().zip(1..).map(event).collect();
    Desk::with("agenda.toml", format!("year = 2027\nmonth = 3\nstyle = 'wall'\n{events}"))
}

pub fn every_script() -> Desk {
    agenda(&[&LEFT_TO_RIGHT[..], &RIGHT_TO_LEFT].concat())
}

fn built(texts: &[&str], flags: &str) -> Desk {
    let desk = agenda(texts);
    desk.succeeds(&format!("build --strict -o out.pdf {flags}"));
    desk
}

/// The mean of an ImageMagick expression over the pixels of the page.
fn measured(desk: &Desk, operations: &str) -> f64 {
    desk.tool("pdftoppm", "-r 100 -png -singlefile out.pdf page");
    desk.tool("convert", &format!("page.png {operations} -format %[fx:mean] info:")).stdout.parse().unwrap()
}

#[test]
fn every_script_copies_out_as_typed_and_no_reader_complains() {
    let desk = every_script();
    desk.succeeds("build --strict -o out.pdf");
    desk.succeeds("build --strict -o again.pdf");
    assert!(desk.read("out.pdf") == desk.read("again.pdf"));
    desk.tool("qpdf", "--check out.pdf");
    assert_eq!(desk.tool("pdftoppm", "-r 50 out.pdf page").stderr, "");
    let complaints = desk.tool("mutool", "draw -q -r 50 -o page.png out.pdf").stderr;
    // Debian builds MuPDF without colour management, which it says of any file.
    assert!(complaints.lines().all(|line| line.contains("ICC support")), "{complaints}");

    let poppler = desk.tool("pdftotext", "out.pdf -").stdout;
    let mupdf = desk.tool("mutool", "draw -q -F txt out.pdf").stdout;
    assert_holds(&poppler, &LEFT_TO_RIGHT);
    assert_holds(&poppler, &RIGHT_TO_LEFT);
    assert_holds(&mupdf, &LEFT_TO_RIGHT);
    for text in RIGHT_TO_LEFT {
        // Older versions of MuPDF give every file's characters from left to right.
        let reversed: String = text.chars().rev().collect();
        assert!(mupdf.contains(text) || mupdf.contains(&reversed), "{text} in {mupdf}");
    }
}

#[test]
fn han_takes_the_forms_of_the_language_or_else_of_the_text() {
    for (language, text, font) in [
        ("ja", "骨", "SansCJKjp"),
        ("ko", "骨", "SansCJKkr"),
        ("zh", "骨", "SansCJKsc"),
        ("zh-TW", "骨", "SansCJKtc"),
        ("zh-HK", "骨", "SansCJKhk"),
        ("en", "骨の", "SansCJKjp"),
        ("ja --font serif", "骨", "SerifCJKjp"),
    ] {
        let fonts = built(&[text], &format!("--language {language}")).tool("pdffonts", "out.pdf").stdout;
        assert!(
            fonts.contains(font) && fonts.matches("CJK").count() == fonts.matches(font).count(),
            "{fonts}"
        );
        assert_eq!(fonts.contains(&format!("{font}-Bold")), language != "en", "{fonts}");
    }
}

#[test]
fn lines_break_between_thai_words_and_never_before_a_full_stop() {
    let (thai, japanese, korean) = ("โรงเรียน".repeat(9), "会議。".repeat(9), "대한민국에서 ".repeat(7));
    let text = built(&[&thai, &japanese, &korean], "").tool("pdftotext", "-raw out.pdf -").stdout;
    let pieces = |letters: &str| -> Vec<&str> {
        text.split_whitespace().filter(|piece| piece.contains(|letter| letters.contains(letter))).collect()
    };
    let (thai, japanese, korean) = (pieces(&thai), pieces(&japanese), pieces("대한민국에서"));
    assert!(thai.len() > 1 && japanese.len() > 1, "{text}");
    assert!(thai.iter().all(|line| line.replace("โรง", "").replace("เรียน", "").is_empty()), "{thai:?}");
    assert!(japanese.iter().all(|line| !line.starts_with('。')), "{japanese:?}");
    assert_eq!(korean, ["대한민국에서"; 7]);
}

#[test]
fn an_emoji_sequence_is_one_picture_in_colour() {
    let desk = built(&["👨‍👩‍👧‍👦 🇧🇷 👍🏽"], "");
    let pictures = desk.tool("qpdf", "--json out.pdf").stdout.matches("/SMask").count();
    assert_eq!(pictures, 3);
    // Nothing else on the page is green.
    assert!(measured(&desk, "-fx g>r+0.25&&g>b+0.15") > 0.0);
}

#[test]
fn emoji_print_as_outlines_where_no_font_has_pictures() {
    let texts = ["🎂❤️👍🏽", "👨‍👩‍👧‍👦🇩🇪1️⃣"];
    let desk = agenda(&texts);
    // Symbola has only the pieces of sequences, so the built-in font goes before it.
    desk.write("fonts.conf", "<fontconfig><dir>/usr/share/fonts/truetype/ancient-scripts</dir></fontconfig>");
    desk.agendum("build --strict -o out.pdf")
        .env("FONTCONFIG_FILE", desk.path("fonts.conf"))
        .assert()
        .success();
    let fonts = desk.tool("pdffonts", "out.pdf").stdout;
    assert!(fonts.contains("NotoEmoji") && !fonts.contains("Symbola"), "{fonts}");
    assert_holds(&desk.tool("pdftotext", "out.pdf -").stdout, &texts);
    assert_holds(&desk.tool("mutool", "draw -q -F txt out.pdf").stdout, &texts);
}

#[test]
fn a_variable_font_prints_in_each_weight() {
    let font = "--font /usr/share/fonts/truetype/inter-vf/Inter.var.ttf";
    let desk = built(&["Office hours"], font);
    desk.tool("qpdf", "--check out.pdf");
    assert_holds(&desk.tool("pdftotext", "out.pdf -").stdout, &["March", "Office hours"]);
    let ink = ["light", "regular", "bold"].map(|weight| {
        let page = "[[page]]\nevery = 'month'\nrows = [{ text = 'HHHH', role = 'title' }]";
        desk.write(
            "own.toml",
            format!("paper = 'a6'\n[role]\ntitle = {{ size = '40pt', weight = '{weight}' }}\n{page}"),
        );
        desk.succeeds(&format!("build --style own.toml --pages 1 -o out.pdf {font}"));
        measured(&desk, "-colorspace gray -negate")
    });
    assert!(ink[0] > 0.0 && ink[1] > ink[0] * 1.15 && ink[2] > ink[1] * 1.3, "{ink:?}");
}

#[test]
fn a_font_of_more_pictures_than_one_byte_can_number_is_split() {
    let emoji: Vec<char> = ('\u{1f400}'..='\u{1f4fc}').chain('\u{1f337}'..='\u{1f37c}').collect();
    let texts: Vec<String> = emoji.chunks(12).map(String::from_iter).collect();
    let desk = built(&texts.iter().map(String::as_str).collect::<Vec<_>>(), "");
    assert_eq!(desk.tool("pdffonts", "out.pdf").stdout.matches("Type 3").count(), 2);
    let text = desk.tool("pdftotext", "out.pdf -").stdout;
    assert!(emoji.iter().all(|&letter| text.contains(letter)));
}
