//! A template's values are escaped for its format, and only once.

use agendum::{Agenda, Input, Pages, Settings, Warnings};
use proptest::prelude::*;
use serde_json::{Value, json};

use super::with_faults;
use crate::common::{Desk, assert_holds, seeded};

const TEXTS: [&str; 6] = [r#"Say "hi", C:\new\"#, r#"a\"b; c|d"#, r#""""#, "Plain", "<b> & co", "1,2"];

/// An event for each text, on the days from 1 March 2027.
fn pages(texts: &[&str]) -> Pages {
    let mut file = "year = 2027\nmonth = 3\nstyle = 'wall'\ninclude = []\ntimezone = 'UTC'\n".to_owned();
    file += "title = \"One\\n\\\"two\\\"\\tthree\"\n";
    for (day, text) in (1..).zip(texts) {
        file += &format!("[[event]]\ndate = 2027-03-{day:02}\ntext = {}\n", json!(text));
    }
    let warnings = &mut Warnings::new();
    let agenda = Agenda::load(&[Input::bytes("a.toml", file)], &Settings::new(), warnings).unwrap();
    agenda.lay_out(warnings).unwrap()
}

#[track_caller]
fn rendered(pages: &Pages, name: &str, template: &str) -> String {
    let result = pages.render_template(name, template, &mut Warnings::new());
    result.unwrap_or_else(|error| panic!("{template}\n{error}"))
}

/// `row` for each event `e`, a line each.
#[track_caller]
fn rows(pages: &Pages, name: &str, row: &str) -> String {
    let (definitions, row) = row.split_once("{# row #}").unwrap_or(("", row));
    rendered(pages, name, &format!("{definitions}{{% for e in events %}}{row}\n{{% endfor %}}"))
}

fn fields(table: &str, separator: u8) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).delimiter(separator).from_reader(table.as_bytes());
    reader.into_records().map(|row| row.unwrap().iter().map(str::to_owned).collect()).collect()
}

#[test]
fn a_json_template_gives_valid_json() {
    let desk = with_faults(&["quotes.toml", "list.json"]);
    desk.write("list.JSON.tera", desk.read("list.json"));
    for name in ["list.json", "list.JSON.tera"] {
        let list = desk.succeeds(&format!("build quotes.toml --template {name} -o -")).stdout;
        let expected = json!([{ "text": r#"Say "hi", C:\dir"# }, { "text": "=1+1" }]);
        assert_eq!(serde_json::from_str::<Value>(&list).unwrap(), expected);
    }
}

#[test]
fn json_is_escaped_once_however_the_template_is_written() {
    let pages = pages(&TEXTS);
    for row in [
        r#"["{{ e.text }}"]"#,
        r#"["{{ e.text | replace(from='\\', to='\\\\') | replace(from='"', to='\\"') }}"]"#,
        r#"["{{ e.text | replace(from='\\', to='\\\\') | replace(from='"', to='\\u0022') | safe }}"]"#,
        r#"["{{ e.text | replace(from='"', to='\\"') }}"]"#,
        r#"{% set t = e.text | replace(from="\\", to="\\\\") %}["{{ t | replace(from="\"", to="\\\"") }}"]"#,
        r#"["{% filter replace(from='"', to='\\"') %}{{ e.text }}{% endfilter %}"]"#,
        r#"{{ '["' ~ e.text ~ '"]' }}"#,
        r#"{% set q = '"' %}[{{ q~e.text~q if e.text else "null" }}]"#,
        r#"{% component s(x) %}"{{ x }}"{% endcomponent %}{# row #}{{ "[" ~ <s x={e.text} /> ~ "]" }}"#,
        r#"{% set t %}{{ e.text }}{% endset %}["{{ t | trim }}"]"#,
        r#"["{{ e.text | replace(from='"', to='\\"') | truncate(length=40) | newlines_to_br }}"]"#,
        r#"{{ [e.text] }}"#,
    ] {
        let list = rows(&pages, "a.json", row);
        let read: Vec<Value> = list.lines().map(|line| serde_json::from_str(line).expect(row)).collect();
        assert_eq!(read, TEXTS.map(|text| json!([text])), "{row}");
    }
    let object = rendered(&pages, "a.json", r#"{"\"": "{{ title }}", "n": {{ events | length }}}"#);
    assert_eq!(
        serde_json::from_str::<Value>(&object).unwrap(),
        json!({ "\"": "One\n\"two\"\tthree", "n": 6 })
    );
}

#[test]
fn invalid_json_gets_a_note() {
    let desk = Desk::with("a.json", "{\n\"title\": {{ title }} }");
    let messages = desk.succeeds("build --style year --template a.json --strict").stderr;
    assert_holds(&messages, &["note: what the template wrote is not valid JSON", "line 2"]);
}

#[test]
fn a_csv_value_keeps_to_its_field_however_the_template_is_written() {
    let pages = pages(&TEXTS);
    let expected = TEXTS.map(|text| ["custom", text, "false"]);
    for row in [
        r#"{{ e.kind }},{{ e.text }},{{ e.holy }}"#,
        r#""{{ e.kind }}","{{ e.text }}",{{ e.holy }}"#,
        r#"custom,"{{ e.text | replace(from='"', to='""') }}",false"#,
        r#"custom,"{{ e.text | replace(from='"', to='""') | safe }}",false"#,
        r#"custom,{{ e.text | replace(from='"', to='""') }},false"#,
        r#"custom,{% if "," in e.text %}"{{ e.text }}"{% else %}{{ e.text }}{% endif %},false"#,
        r#"{{ [e.kind, e.text, e.holy] | join(sep=",") }}"#,
        r#""{{ [e.kind, e.text, e.holy] | join(sep='","') }}""#,
        r#"{{ e.kind ~ "," ~ e.text ~ "," ~ e.holy }}"#,
        r#"{% set line = e.kind ~ "," %}{{ (line ~ e.text ~ ",false,") | trim_end(pat=",") }}"#,
        r#"{% for x in [e.kind, e.text, e.holy] %}{{ x }}{{ "," if not loop.last else "" }}{% endfor %}"#,
        r#"{% component f(x, end=",") %}{{ x }}{{ end }}{% endcomponent %}{# row #}{{ <f x="custom" /> }}{{ <f x={e.text} end=",false"/> }}"#,
    ] {
        for separator in [",", ";", "\t"] {
            // Only the commas between fields change, not those of Tera's syntax.
            let row = row.replace(", ", "\0").replace(',', separator).replace('\0', ", ");
            assert_eq!(fields(&rows(&pages, "a.csv", &row), separator.as_bytes()[0]), expected, "{row}");
        }
    }
    let parts = rendered(&pages, "a.csv", "{{ title }},On {{ events[5].date }}: {{ events[5].text }}!\r\n");
    assert_eq!(parts, "\"One\n\"\"two\"\"\tthree\",\"On 2027-03-06: 1,2!\"\r\n");
}

#[test]
fn a_csv_template_guards_against_formulas_as_the_list_does() {
    let pages = pages(&["=1+1", "+49 30", "-x", "@home", "'tis", "a;=b", "\"=c\"", "＝d", "a=b"]);
    let expected = ["'=1+1", "'+49 30", "'-x", "'@home", "''tis", "a;'=b", "'\"=c\"", "'＝d", "a=b"];
    for row in ["{{ e.text }}", "\"{{ e.text }}\"", "{{ e.location }}{{ e.text }}", "{{ e.text ~ '' }}"] {
        assert_eq!(fields(&rows(&pages, "a.csv", row), b','), expected.map(|text| [text]), "{row}");
    }
    for (template, expected) in [
        ("Sum {{ events[0].text }}", "Sum =1+1"),
        ("'{{ events[0].text }}", "'=1+1"),
        ("{{ events[0].text | replace(from='=', to=\"'=\") }}", "'=1+1"),
        ("=\"{{ events[1].text }}\"", "=\"+49 30\""),
        ("=A1,{{ '=B' ~ 1 }},{{ 1 - 3 }},{{ events[0].text | safe }}", "=A1,=B1,-2,=1+1"),
    ] {
        assert_eq!(rendered(&pages, "a.csv", template), expected);
    }
}

#[test]
fn escaping_changes_nothing_that_a_template_works_out() {
    let pages = pages(&["a,\"b\"", "<c>"]);
    let template = r#"{% set t = events[0].text %}{% set wanted = 'a,"b"' %}{% set m = {"x,": "y"} -%}
        {{ t == wanted }} {{ t != 'a,"b"' }} {{ t | length }} {{ t | split(pat=",") | first }} {{ m["x,"] }}
        {{ t | replace(from=",", to=" ") | replace(from='"', to="'") }} {{ t is containing(pat=",") }}
        {{ 2 * 3 ~ "x" ~ -1 }} {{ "a" ~ 1 == "a1" }} {{ 1 < 2 and "b" ~ 1 in ["b1"] }} {{ events[0].time ~ "." }}
        {{ [n ~ "!" for n in range(end=2) if n ~ "" != "0"] | first }} {{ "a,b"[0] }} {{ "abc" | truncate(length=2) }}
        {{ events[0].date | replace(from="-", to="") }} {{ events[1].text | escape | length }}"#;
    let plain = rendered(&pages, "a.txt", template);
    assert_holds(&plain, &["true false 5 a y", "a 'b' true", "6x-1 true true .", "1! a ab…", "20270301 9"]);
    for name in ["a.csv", "a.json", "a.ics"] {
        assert_eq!(rendered(&pages, name, template), plain, "{name}");
    }
}

/// RFC 5545, 3.3.11.
#[test]
fn an_icalendar_template_escapes_text_and_nothing_else() {
    let pages = pages(&[r"a,b;c\d", "52.5;13.4"]);
    for (template, expected) in [
        ("SUMMARY;LANGUAGE=en:{{ events[0].text }}", r"SUMMARY;LANGUAGE=en:a\,b\;c\\d"),
        (r"SUMMARY:{{ events[0].text | replace(from=',', to='\\,') }}", r"SUMMARY:a\,b\;c\\d"),
        ("X-WR-CALNAME:\n {{ title }}", "X-WR-CALNAME:\n One\\n\"two\"\tthree"),
        ("GEO:{{ events[1].text }}", "GEO:52.5;13.4"),
        ("ORGANIZER;CN=\"{{ title }}\":x", "ORGANIZER;CN=\"One ^'two^'\tthree\":x"),
    ] {
        assert_eq!(rendered(&pages, "a.ics", template), expected);
    }
}

#[test]
fn markup_is_escaped_once() {
    let pages = pages(&["<a href=\"x\">Tom's & co"]);
    for name in ["a.html", "a.xml", "a.svg"] {
        for filter in ["", "| escape", "| escape_html", "| escape_xml", "| escape_xml | safe"] {
            let text = format!("{{{{ events[0].text {filter} }}}}");
            let file = rendered(&pages, name, &format!("<p id='{text}'>{text}</p>"));
            let document = roxmltree::Document::parse(&file).unwrap();
            let root = document.root_element();
            assert_eq!(
                [root.attribute("id"), root.text()],
                [Some("<a href=\"x\">Tom's & co"); 2],
                "{filter}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_text_is_read_back(text in r#"[a",;|\\'=+@é{}]{1,8}"#) {
        let pages = pages(&[&text]);
        let json = rows(&pages, "a.json", "\"{{ e.text }}\"");
        prop_assert_eq!(&serde_json::from_str::<String>(&json).unwrap(), &text);

        let file = format!("year = 2027\ninclude = []\n[[event]]\ndate = '1 March'\ntext = {}", json!(text));
        let list = Desk::with("agenda.toml", file).succeeds("events --format csv").stdout;
        let in_the_list = fields(&list, b',')[1][2].clone();
        let table = rows(&pages, "a.csv", "{{ e.text }},\"{{ e.text }}\"");
        prop_assert_eq!(fields(&table, b','), [[in_the_list.clone(), in_the_list]]);
    }
}
