//! `events --format csv`, and reading it back.

use crate::common::Desk;

const AGENDA: &str = r#"
event = [
  { date = 2027-03-01, text = "=1+1", category = "@home" },
  { date = 2027-03-01, text = "+a;-b;\"=c", holy = true },
  { date = 2027-03-01, text = "'tis, \"Núria\"", time = "00:00" },
  { date = 2027-03-02, text = "-", time = "22:00", end_time = "02:00" },
  { date = 2027-03-03, until = 2027-03-05, text = "Camp", time = "17:00", end_time = "12:00" },
  { date = 2027-03-06, until = 2027-03-07, text = "Trip" },
  { date = 2027-03-08, text = "Trip" },
]"#;
const MARCH: &str = "--from 2027-03-01 --to 2027-03-31";

#[test]
fn no_text_becomes_a_formula() {
    let csv = Desk::with("a.toml", AGENDA)
        .succeeds(&format!("events a.toml {MARCH} --include none --format csv"))
        .stdout;
    assert_eq!(
        csv.split("\r\n").take(8).collect::<Vec<_>>(),
        [
            "\u{feff}date,time,text,kind,holy,category,end_time,continued,instant,location",
            "2027-03-01,,'=1+1,custom,false,'@home,,false,,",
            r#"2027-03-01,,"'+a;'-b;'""=c",custom,true,,,false,,"#,
            r#"2027-03-01,00:00,"''tis, ""Núria""",custom,false,,,false,,"#,
            "2027-03-02,22:00,'-,custom,false,,02:00,false,,",
            "2027-03-03,17:00,Camp,custom,false,,,false,,",
            "2027-03-04,,Camp,custom,false,,,true,,",
            "2027-03-05,,Camp,custom,false,,12:00,true,,",
        ]
    );
}

#[test]
fn the_export_reads_back_to_the_same_events_and_pages() {
    let desk = Desk::with("a.toml", AGENDA);
    let original = format!("a.toml {MARCH} --include moons,seasons,feasts");
    desk.succeeds(&format!("events {original} -o a.csv"));
    assert_eq!(desk.events(&format!("a.csv {MARCH} --strict")), desk.events(&original));
    desk.succeeds(&format!("events a.csv {MARCH} -o b.csv"));
    assert_eq!(desk.read_text("b.csv"), desk.read_text("a.csv"));
    // Four whole weeks, so that no page shows a day that the export lacks.
    let page = |input: &str| {
        desk.succeeds(&format!("build {input} --style a5 --from 2027-03-01 --to 2027-03-28 -o -")).bytes
    };
    assert!(page("a.csv") == page("a.toml --include moons,seasons,feasts"));
}

#[test]
fn years_before_our_era_read_back() {
    let desk = Desk::with("a.toml", "event = [{ date = \"15 March\", text = \"Ides\" }]");
    desk.succeeds("events a.toml --year=-43 --include none -o a.csv");
    assert_eq!(desk.lines("a.csv --year=-43 --include none --strict"), ["-0043-03-15 Ides"]);
}
