//! Birthdays and anniversaries from vCard files.

use crate::common::{Desk, assert_holds};

const ARGUMENTS: &str = "c.vcf --year 2027 --include none";

fn card(version: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    [format!("BEGIN:VCARD\r\nVERSION:{version}\r\n").as_bytes(), body.as_ref(), b"\r\nEND:VCARD\r\n"].concat()
}

/// The entries in 2027. A warning fails.
#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Vec<String> {
    Desk::with("c.vcf", bytes).lines(&format!("{ARGUMENTS} --strict"))
}

#[test]
fn the_sample_gives_its_days_in_any_encoding() {
    let text = Desk::with_sample("birthdays.vcf").read_text("birthdays.vcf");
    let expected = [
        "2027-02-28 Jörg’s birthday (27)",
        "2027-03-11 Núria’s birthday (40)",
        "2027-06-06 Mei’s birthday",
        "2027-07-01 Núria’s anniversary (10)",
        "2027-09-20 Mei’s anniversary (2)",
    ];
    assert_eq!(read(&text), expected);
    assert_eq!(read(format!("\u{feff}{text}\u{feff}{text}")), expected);
    assert_eq!(read(text.lines().collect::<Vec<_>>().join("\r")), expected);
    assert_eq!(
        read(format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()),
        expected
    );
    assert_eq!(read(encoding_rs::WINDOWS_1252.encode(&text).0), expected);
}

#[test]
fn every_form_of_date() {
    let with_year = [
        ":19870606",
        ":1987-06-06",
        ";VALUE=date:1987-06-06T23:10:00-06:00",
        ":19870606T231000Z",
        ";VALUE=text:June 6\\, 1987",
        ":06.06.1987",
    ];
    let without = [
        ":--0606",
        ":--06-06",
        ":--0606T1022",
        ":1604-06-06",
        ":0000-06-06",
        ";X-APPLE-OMIT-YEAR=1900:1900-06-06",
    ];
    for (forms, count) in [(with_year, " (40)"), (without, "")] {
        for form in forms {
            assert_eq!(
                read(card("4.0", format!("fn:Ana\r\nbday{form}"))),
                [format!("2027-06-06 Ana’s birthday{count}")],
                "{form}"
            );
        }
    }
}

#[test]
fn each_programs_anniversaries() {
    for property in [
        "ANNIVERSARY:20170701",
        "X-ANNIVERSARY:2017-07-01",
        "X-MS-ANNIVERSARY:20170701\r\nX-EVOLUTION-ANNIVERSARY:2017-07-01",
        "item1.X-ABDATE;type=pref:2017-07-01\r\nitem1.X-ABLabel:_$!<Anniversary>!$_",
        "X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;2017-07-01;1;;;",
    ] {
        assert_eq!(
            read(card("3.0", format!("FN:Ana\r\n{property}"))),
            ["2027-07-01 Ana’s anniversary (10)"],
            "{property}"
        );
    }
    let labelled = "FN:Ana\r\nitem1.X-ABLabel:Home\r\nitem2.X-ABLabel:Name day\r\nitem2.X-ABDATE:1604-07-26";
    assert_eq!(read(card("3.0", labelled)), ["2027-07-26 Ana: Name day"]);
    let other = "FN:Ana\r\nX-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;--07-26;2;;;";
    assert_eq!(read(card("2.1", other)), ["2027-07-26 Ana: Other"]);
}

#[test]
fn a_birthday_keeps_its_gregorian_day_on_a_julian_calendar() {
    // The list is dated in the Gregorian calendar; the Julian year 2027 ends on 13 January 2028.
    let desk = Desk::with("c.vcf", card("4.0", "FN:Ana\r\nBDAY:19880105"));
    assert_eq!(
        desk.lines("c.vcf --year 2027 --include none --calendar julian"),
        ["2028-01-05 Ana’s birthday (40)"]
    );
}

#[test]
fn names_are_unfolded_decoded_and_unescaped() {
    let names: [(&str, &[u8], &str); 10] = [
        ("2.1", b"FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4E=C3=\r\n=BA=72ia", "Núria"),
        ("2.1", b"FN;QUOTED-PRINTABLE;CHARSET=windows-1251:=CE=EB=FF", "Оля"),
        ("2.1", b"FN;CHARSET=ISO-8859-2:\xa3ucja\r\nNOTE;CHARSET=windows-1251:\xce\xeb\xff", "Łucja"),
        ("2.1", b"FN;CHARSET=ISO-8859-1:J\xc3\xb6rg", "Jörg"),
        ("2.1", b"FN:Ana\r\n Maria\r\nAGENT:\r\nBEGIN:VCARD\r\nFN:Ben\r\nEND:VCARD", "Ana Maria"),
        ("3.0", b"FN:N\xc3\r\n \xbari\r\n\ta", "Núria"),
        ("3.0", b"FN:\r\nN:Roig;Ana;Maria,Pia;Dr.;", "Ana Maria Pia Roig"),
        ("3.0", b"N:;;;;\r\nORG:Tea\\; Cake;Sales", "Tea; Cake"),
        ("4.0", b"FN;LABEL=\"a:b\":Ana\\, Jr.", "Ana, Jr."),
        ("4.0", b"NOTE:x\r\n END\\nBDAY:--0101\r\nPHOTO:data:image/png;base64,AA==\r\nFN:Ana", "Ana"),
    ];
    for (version, name, expected) in names {
        assert_eq!(
            read(card(version, [name, b"\r\nBDAY:--0606"].concat())),
            [format!("2027-06-06 {expected}’s birthday")]
        );
    }
}

#[test]
fn years_are_counted_from_the_birth() {
    let desk = Desk::with("c.vcf", card("3.0", "FN:Ana\r\nBDAY:2024-02-29"));
    assert_eq!(
        desk.lines("c.vcf --from 2023-01-01 --to 2025-12-31 --include none"),
        ["2024-02-29 Ana’s birthday", "2025-02-28 Ana’s birthday (1)"]
    );
}

#[test]
fn the_words_are_the_calendars() {
    let desk = Desk::with("c.vcf", card("3.0", "FN:Ana\r\nBDAY:1987-06-06"));
    desk.write("a.toml", "import = [\"c.vcf\"]\n[words]\nbirthday = \"Cake for {name}\"");
    assert_eq!(desk.lines("a.toml --year 2027 --include none"), ["2027-06-06 Cake for Ana (40)"]);
    assert_holds(&desk.lines(&format!("{ARGUMENTS} --language de"))[0], &["Geburtstag"]);
}

#[test]
fn a_bad_date_is_reported_and_the_rest_is_kept() {
    let bodies = [
        "FN:A\r\n B\r\nBDAY:1987-02-30",
        "FN:B\r\nBDAY;VALUE=text:circa 1800",
        "FN:C\r\nBDAY:1987-06",
        "FN:D\r\nBDAY;CALSCALE=chinese:19870606",
        "BDAY:--0101",
        "FN:E\r\nBDAY;ALTID=1;VALUE=text:long ago\r\nBDAY;ALTID=1:--0606",
    ];
    let desk = Desk::with(
        "c.vcf",
        [bodies.map(|body| card("4.0", body)).concat(), b"BEGIN:VCARD\nFN:F\nBDAY:--0707".to_vec()].concat(),
    );
    assert_eq!(desk.lines(ARGUMENTS), ["2027-06-06 E’s birthday", "2027-07-07 F’s birthday"]);
    desk.fails(
        &format!("events {ARGUMENTS} --strict"),
        &[
            "no 30 February",
            "c.vcf:5:6",
            "`circa 1800`",
            "note: `1987-06`",
            "chinese calendar",
            "no name",
            "cut short",
            "5 warnings",
        ],
    );
}

#[test]
fn a_file_without_dates_says_so() {
    Desk::with("c.vcf", "Hello").fails("events c.vcf", &["holds no contact"]);
    Desk::with("c.vcf", card("3.0", "FN:Ana"))
        .fails("events c.vcf --strict", &["has a birthday or anniversary"]);
}

#[test]
fn apples_other_birthday_starts_with_an_era_and_not_a_year() {
    let contact = |date: &str| card("3.0", format!("FN:A\r\nX-ALTBDAY;CALSCALE=gregorian:{date}"));
    for date in ["000119870815", "-19870815", "19870815", "1987-08-15"] {
        assert_eq!(read(contact(date)), ["2027-08-15 A’s birthday (40)"], "{date}");
    }
    for date in ["0001-0815", "--0815"] {
        assert_eq!(read(contact(date)), ["2027-08-15 A’s birthday"], "{date}");
    }
    let desk = Desk::with("c.vcf", contact("0071-0815"));
    assert!(desk.lines(ARGUMENTS).is_empty());
    desk.fails(&format!("events {ARGUMENTS} --strict"), &["an era of another calendar", "c.vcf:4:"]);
}

#[test]
fn the_preferred_name_is_printed() {
    let names = "FN:A\r\nFN;PREF=10:B\r\nFN;PREF=2:C\r\nBDAY:--0606";
    assert_eq!(read(card("4.0", names)), ["2027-06-06 C’s birthday"]);
}

#[test]
fn a_value_in_base64_is_unpacked() {
    let sample = Desk::with_sample("faults/base64-name.vcf").read("faults/base64-name.vcf");
    let expected = ["2027-09-27 Jürgen’s birthday (40)"];
    assert_eq!(read(sample), expected);
    for lines in [
        "FN;BASE64;CHARSET=ISO-8859-1:SvxyZ2Vu\r\n\r\nBDAY:1987-09-27",
        "N;ENCODING=BASE64:\r\n  O0rDvHJn\r\nZW4=\r\n\r\nBDAY;ENCODING=B:MTk4Ny0wOS0yNw==",
        "PHOTO;ENCODING=b:/9j/4AAQ\r\nFN;ENCODING=b:Jürgen\r\nBDAY:1987-09-27",
    ] {
        assert_eq!(read(card("2.1", lines)), expected, "{lines}");
    }
}
