//! Encodings that a file does not declare.

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, KOI8_R, MACINTOSH, SHIFT_JIS};
use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255};

use super::{YEAR, read};
use crate::common::{Desk, assert_holds};

const WESTERN: [&str; 14] = [
    "Zahnärztin",
    "Köln",
    "Jürgen in München",
    "Straßenfest",
    "Café",
    "Fête de l'école",
    "François à Orléans",
    "Cumpleaños de María",
    "Reunião com João",
    "Påsk på Öland",
    "Søren på ferie",
    "Übung",
    "Festa della città, caffè",
    "Tomás",
];

fn table(text: &str) -> String {
    format!("date;text\r\n2027-03-05;{text}\r\n")
}

fn cp850(text: &str) -> Vec<u8> {
    oem_cp::encode_string_checked(text, &oem_cp::code_table::ENCODING_TABLE_CP850).unwrap()
}

#[test]
fn western_texts_are_recognised_in_each_of_excels_encodings() {
    for text in WESTERN {
        let csv = table(text);
        for bytes in
            [WINDOWS_1252.encode(&csv).0.into_owned(), MACINTOSH.encode(&csv).0.into_owned(), cp850(&csv)]
        {
            assert_eq!(read(&bytes), [format!("2027-03-05 {text}")], "{bytes:x?}");
        }
    }
}

#[test]
fn other_encodings_are_not_taken_for_those() {
    let texts: [(&Encoding, &str); 24] = [
        (WINDOWS_1252, "Tom’s party"),
        (WINDOWS_1252, "Mon–Fri, 9–11 – “open” day…"),
        (WINDOWS_1252, "Fee: 15 €"),
        (WINDOWS_1252, "„Faust“ im Theater"),
        (WINDOWS_1252, "l’atelier"),
        (WINDOWS_1252, "Miloš"),
        (WINDOWS_1252, "école"),
        (WINDOWS_1252, "dell’anno"),
        (WINDOWS_1252, "Lunch—tbc"),
        (WINDOWS_1252, "Trip…maybe"),
        (WINDOWS_1252, "Šimon"),
        (WINDOWS_1250, "Škola"),
        (WINDOWS_1252, "ça va"),
        (WINDOWS_1252, "Tea – cake"),
        (WINDOWS_1250, "Schůzka s Milošem, žádné zpoždění"),
        (WINDOWS_1250, "Urodziny Łukasza, święto w Łodzi"),
        (WINDOWS_1251, "День рождения бабушки"),
        (KOI8_R, "День рождения бабушки"),
        (WINDOWS_1253, "Γενέθλια της γιαγιάς"),
        (WINDOWS_1254, "Doğum günü, toplantı ve diş"),
        (WINDOWS_1255, "יום הולדת של סבתא"),
        (SHIFT_JIS, "PTA総会と歯医者の予約"),
        (GBK, "奶奶的生日和学校的会议"),
        (EUC_KR, "할머니 생신과 학교 회의"),
    ];
    for (encoding, text) in texts.into_iter().chain([(BIG5, "奶奶的生日和學校的會議")]) {
        assert_eq!(read(encoding.encode(&table(text)).0), [format!("2027-03-05 {text}")]);
    }
}

#[test]
fn the_user_can_name_any() {
    // Python's codecs give these bytes.
    for (name, bytes, text) in [
        ("mac-roman", &b"Sa\x9aa"[..], "Saöa"),
        ("CP850", b"Caf\x82", "Café"),
        ("ibm852", b"\x9d\xa2d\xab", "Łódź"),
        ("cp437", b"\xe3", "π"),
        ("latin-9", b"5 \xa4", "5 €"),
        ("1251", b"\xc4\xe0", "Да"),
        ("shift-jis", b"\x89\xef", "会"),
    ] {
        let desk = Desk::with("t.csv", [b"date,text\n2027-03-05,", bytes].concat());
        assert_eq!(
            desk.lines(&format!("t.csv {YEAR} --encoding {name}")),
            [format!("2027-03-05 {text}")],
            "{name}"
        );
    }
    let outcome = Desk::new().run("events --encoding klingon");
    assert_eq!(outcome.status, 2);
    assert_holds(&outcome.stderr, &["unknown encoding `klingon`", "cp850"]);
}

#[test]
fn it_holds_for_one_import_and_never_spoils_utf_8() {
    let desk = Desk::with("dos.csv", b"date,text\n2027-03-05,\xe3");
    desk.write("new.csv", "date,text\n2027-03-06,Café");
    desk.write("a.toml", r#"import = [{ file = "dos.csv", encoding = "cp437" }, "new.csv"]"#);
    for arguments in ["a.toml", "dos.csv new.csv --encoding cp437"] {
        assert_eq!(desk.lines(&format!("{arguments} {YEAR} --strict")), ["2027-03-05 π", "2027-03-06 Café"]);
    }
}
