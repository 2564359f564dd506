//! Date rules: the first line is an event's `date`, a second its `until`.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    let keys = ["date", "until"].into_iter().zip(text.lines());
    let lines: String = keys.map(|(key, rule)| format!("{key} = {}\n", serde_json::json!(rule))).collect();
    agendum_fuzz::list("fuzz.toml", format!("include = []\n[[event]]\ntext = 'x'\n{lines}").as_bytes());
});
