//! What a program needs to offer agendum's choices in a form.

use std::io::{Cursor, Write};
use std::sync::Arc;

use agendum::catalog::{self, Shape};
use agendum::choices::{ColumnUse, Set};
use agendum::{Agenda, ErrorKind, Input, Settings, Warnings, Zip, decode_text};

use crate::{in_repo, lines, load, sandbox};

fn zip_of(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, text) in files {
        zip.start_file(*path, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn agenda_of(text: &str) -> agendum::Result<Agenda> {
    load(&sandbox(), &[Input::bytes("agenda.toml", text)], &Settings::new())
}

#[test]
fn every_value_on_offer_is_taken() {
    let mut count = 0;
    for setting in catalog::settings().filter(|setting| setting.shape != Shape::Table) {
        for value in &setting.values {
            let mut settings = Settings::new();
            settings.set(setting.key, value).unwrap_or_else(|error| panic!("{}: {error}", setting.key));
            // These are texts, which are only looked up later.
            if ["language", "timezone"].contains(&setting.key) {
                load(&sandbox(), &[], &settings).unwrap();
            }
            if ["style", "theme", "cover", "font"].contains(&setting.key) {
                let agenda = load(&sandbox(), &[], settings.set("month", "3").unwrap()).unwrap();
                agenda.lay_out(&mut Warnings::new()).unwrap();
            }
            count += 1;
        }
    }
    assert!(count > 600, "{count}");
}

#[test]
fn every_country_and_region_on_offer_is_taken() {
    let codes = |code: &str| -> Vec<String> {
        let country = catalog::countries().find(|country| country.code() == code).unwrap();
        country.regions().map(|(code, _)| code).collect()
    };
    // ISO 3166-2:GB has these four countries.
    assert_eq!(codes("GB"), ["GB-ENG", "GB-NIR", "GB-SCT", "GB-WLS"]);
    for country in catalog::countries() {
        for code in country.regions().map(|(code, _)| code).chain([country.code().to_owned()]) {
            let agenda = load(&sandbox(), &[], Settings::new().country(&code)).unwrap();
            assert_eq!(agenda.country(), Some(code.as_str()));
        }
    }
}

#[test]
fn an_agenda_says_what_its_country_came_to() {
    let agenda = agenda_of("country = 'Japan'").unwrap();
    assert_eq!((agenda.country(), agenda.time_zone()), (Some("JP"), Some("Asia/Tokyo")));
    assert!(agenda.language().starts_with("ja"));
    assert!(agenda.sets().contains(&Set::Rokuyo) && !agenda.sets().contains(&Set::Feasts));
}

#[test]
fn a_skipped_import_is_not_read() {
    let mut world = sandbox();
    world.add_file("a.csv", "date,text\n2027-03-05,Zoo").add_file("b.csv", "date,text\n2027-03-06,Fair");
    let imports = "['a.csv', { file = 'b.csv', skip = true }, { file = 'gone.csv', skip = true }]";
    let input = [Input::bytes("agenda.toml", format!("include = []\nimport = {imports}"))];
    assert_eq!(lines(&load(&world, &input, &Settings::new()).unwrap()), ["2027-03-05 Zoo"]);

    world.remove_file("./a.csv");
    assert_eq!(load(&world, &input, &Settings::new()).unwrap_err().kind(), ErrorKind::NotFound);
}

#[test]
fn dates_can_be_typed_in_another_language_than_is_printed() {
    let file =
        |top: &str| format!("{top}\ninclude = []\n[[event]]\ntext = 'Fest'\ndate = 'letzter Freitag im Mai'");
    assert!(agenda_of(&file("language = 'fr'")).is_err());
    let agenda = agenda_of(&file("language = 'fr'\ntyped_in = 'de'")).unwrap();
    assert_eq!((agenda.language(), lines(&agenda)), ("fr", vec!["2027-05-28 Fest".to_owned()]));
    for wrong in ["typed_in = 'no such'", "typed_in = 3"] {
        assert_eq!(agenda_of(&file(wrong)).unwrap_err().location().unwrap().1, 1, "{wrong}");
    }
}

#[test]
fn the_order_of_typed_dates_does_not_reach_an_import() {
    let mut world = sandbox();
    world.add_file("us.csv", "date,text\n2/3/2027,Dentist\n3/15/2027,Offsite");
    let file =
        "include = []\ntyped_order = 'dmy'\nimport = 'us.csv'\n[[event]]\ntext = 'Mine'\ndate = '5/3/2027'";
    let agenda = load(&world, &[Input::bytes("agenda.toml", file)], &Settings::new()).unwrap();
    assert_eq!(lines(&agenda), ["2027-02-03 Dentist", "2027-03-05 Mine", "2027-03-15 Offsite"]);
}

#[test]
fn an_inspection_gives_the_columns_even_of_a_table_that_cannot_be_read() {
    let uses = |text: &str, columns: &str| {
        let mut settings = Settings::new();
        settings.set("columns", columns).unwrap();
        let found = Input::bytes("club.csv", text).inspect(Arc::new(sandbox()), &settings);
        let columns = found.tables[0].columns.iter();
        (found.name.clone(), columns.map(|column| (column.name.clone(), column.used_as)).collect::<Vec<_>>())
    };
    let table = "Date,Title,Fee\n2027-03-05,Zoo,12";
    let named = |name: &str, used_as| (name.to_owned(), used_as);
    let date = named("Date", Some(ColumnUse::Date));
    assert_eq!(
        uses(table, ""),
        (Some("Club".into()), vec![date.clone(), named("Title", Some(ColumnUse::Text)), named("Fee", None)])
    );
    assert_eq!(
        uses(table, "text=C,ignore=Title").1,
        [date, named("Title", None), named("Fee", Some(ColumnUse::Text))]
    );
    assert_eq!(uses("Apples,red\nPears,green", ""), (None, vec![named("A", None), named("B", None)]));
}

#[test]
fn a_zip_gives_a_project_from_its_own_folder() {
    let files = [("Mine/Agenda.toml", "year = 2027"), ("Mine/photos/1.jpg", "x"), ("__MACOSX/._Mine", "")];
    let zip = Zip::open("mine.zip", zip_of(&files)).unwrap().unwrap();
    assert_eq!(zip.project_file(), Some("Agenda.toml"));
    assert_eq!(zip.paths(), ["Agenda.toml", "photos/1.jpg"]);
    assert_eq!(zip.read("photos/1.jpg").unwrap(), b"x");
    assert_eq!(zip.read("../../other").unwrap_err().kind(), ErrorKind::Denied);

    assert_eq!(Zip::open("a.zip", zip_of(&[("a.ics", "")])).unwrap().unwrap().project_file(), None);
    assert!(Zip::open("book.zip", zip_of(&[("xl/workbook.xml", "")])).unwrap().is_none());
    assert!(Zip::open("a.csv", b"date,text".to_vec()).unwrap().is_none());
    assert!(Zip::open("cut.zip", zip_of(&files)[..40].to_vec()).is_err());
}

#[test]
fn a_zip_tells_an_album_from_a_calendar_with_a_logo() {
    let may_hold_events = |name: &str, text: &str| {
        let bytes = zip_of(&[("logo.png", "x"), (name, text)]);
        Zip::open("club.zip", bytes).unwrap().unwrap().may_hold_events()
    };
    assert!(may_hold_events("dates.ical", "BEGIN:VCALENDAR"));
    assert!(may_hold_events("feed.php", "BEGIN:VCALENDAR"));
    assert!(may_hold_events("old/dates.tex", "\\event"));
    assert!(!may_hold_events("film.mp4", "x"));
    assert!(!may_hold_events("readme.txt", "Our summer"));
}

#[test]
fn a_text_is_decoded_as_an_input_is() {
    assert_eq!(decode_text("a.toml", b"\xff\xfeM\0\xfc\0\r\0\n\0", &mut Warnings::new()), "Mü\n");
}

#[test]
fn a_remedy_mends_its_error() {
    let table = [Input::bytes("a.csv", "date,text\n3/4/2027,Review")];
    let error = load(&sandbox(), &table, &Settings::new()).unwrap_err();
    let mended: Vec<Vec<String>> = (error.remedies())
        .map(|remedy| {
            let mut settings = Settings::new();
            settings.include([]).set(remedy.setting, remedy.value.as_deref().unwrap()).unwrap();
            lines(&load(&sandbox(), &table, &settings).unwrap())
        })
        .collect();
    assert_eq!(mended, [["2027-04-03 Review"], ["2027-03-04 Review"]]);

    let error = agenda_of("include = ['sun']").unwrap().events(&mut Warnings::new()).unwrap_err();
    let remedy = error.remedies().next().unwrap();
    assert_eq!((remedy.setting, remedy.value.as_deref()), ("location", None));
}

#[test]
fn a_fallback_font_must_be_a_font() {
    let mut world = sandbox();
    world.add_file("a.ttf", std::fs::read(in_repo("styles/fonts/SourceSerif4-It.otf")).unwrap());
    world.add_file("b.ttf", "no font");
    let fault = |name: &str| {
        let agenda = load(&world, &[], Settings::new().style("year").fallback_fonts([name])).unwrap();
        agenda.lay_out(&mut Warnings::new()).err().map(|error| error.kind())
    };
    assert_eq!(
        ["a.ttf", "b.ttf", "c.ttf"].map(fault),
        [None, Some(ErrorKind::Font), Some(ErrorKind::NotFound)]
    );
}
