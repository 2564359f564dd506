//! Filters that count a template's work, and fail once it is too much.

use std::sync::Arc;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use crate::output::latex::limits;

/// Counts a turn of a body of the given length.
pub(super) const TURN: &str = "metered_turn";
/// Counts a copy of a value, and passes it on.
pub(super) const SHALLOW: &str = "metered_shallow";
/// Also checks the size of all that the value holds, however much of it is shared.
pub(super) const DEEP: &str = "metered_deep";
/// Before the name of a costly filter, gives one that counts its work first.
pub(super) const PREFIX: &str = "metered_";
/// Tera's filters whose work grows with their input.
pub(super) const COSTLY_FILTERS: [&str; 26] = [
    "capitalize",
    "escape",
    "escape_html",
    "escape_xml",
    "group_by",
    "indent",
    "join",
    "keys",
    "lower",
    "newlines_to_br",
    "pairs",
    "replace",
    "reverse",
    "safe",
    "sort",
    "split",
    "str",
    "title",
    "trim",
    "trim_end",
    "trim_start",
    "truncate",
    "unique",
    "upper",
    "values",
    "wordcount",
];

pub(super) const TOO_MUCH_WORK: &str = "the template does too much work";
pub(super) const TOO_LARGE: &str = "the template makes a value that is too large";

/// What an element of a list or a map counts for.
const ELEMENT_BYTES: usize = 16;

#[derive(Default)]
struct Meter {
    work: AtomicUsize,
    start: OnceLock<Instant>,
}

pub(super) fn install(tera: &mut Tera) {
    let shared = Arc::new(Meter::default());
    let meter = Arc::clone(&shared);
    tera.register_filter(TURN, move |length: usize, _: Kwargs, _: &State<'_>| {
        meter.spend(limits::WORK_OF_A_TURN + length).map(|()| false)
    });
    let meter = Arc::clone(&shared);
    tera.register_filter(SHALLOW, move |value: Value, _: Kwargs, _: &State<'_>| {
        meter.make(own_bytes(&value)).map(|()| value)
    });
    let meter = Arc::clone(&shared);
    tera.register_filter(DEEP, move |value: Value, _: Kwargs, _: &State<'_>| {
        meter.weigh(&value).map(|()| value)
    });
    for name in COSTLY_FILTERS {
        let meter = Arc::clone(&shared);
        tera.register_filter(
            format!("{PREFIX}{name}"),
            move |value: Value, arguments: Kwargs, state: &State<'_>| {
                meter.make(own_bytes(&value).saturating_add(growth(name, &value, &arguments)))?;
                state.call_filter(name, &value, arguments)
            },
        );
    }
}

impl Meter {
    fn spend(&self, work: usize) -> TeraResult<()> {
        let total = self.work.fetch_add(work, Ordering::Relaxed) + work;
        match total > limits::WORK || self.start.get_or_init(Instant::now).elapsed() > limits::TIME {
            true => Err(Error::message(TOO_MUCH_WORK)),
            false => Ok(()),
        }
    }

    fn make(&self, bytes: usize) -> TeraResult<()> {
        if bytes > limits::OUTPUT_BYTES { Err(Error::message(TOO_LARGE)) } else { self.spend(bytes) }
    }

    fn weigh(&self, value: &Value) -> TeraResult<()> {
        let (mut bytes, mut visits) = (0, 0);
        let mut waiting = vec![(value, 0)];
        while let Some((value, depth)) = waiting.pop() {
            bytes += own_bytes(value);
            visits += 1;
            if bytes > limits::OUTPUT_BYTES || depth > limits::VALUE_DEPTH {
                return Err(Error::message(TOO_LARGE));
            }
            let elements = value.as_array().into_iter().flatten();
            let fields = value.as_map().into_iter().flat_map(|map| map.values());
            waiting.extend(elements.chain(fields).map(|inner| (inner, depth + 1)));
        }
        self.make(own_bytes(value)).and_then(|()| self.spend(2 * visits))
    }
}

fn own_bytes(value: &Value) -> usize {
    value.as_str().map_or_else(|| value.len().unwrap_or(0) * ELEMENT_BYTES, str::len)
}

/// How much larger than its input the filter's result can be.
fn growth(filter: &str, value: &Value, arguments: &Kwargs) -> usize {
    let text = |name| arguments.get::<&str>(name).ok().flatten().unwrap_or_default();
    let count = |pattern: &str| value.as_str().map_or(0, |input| input.matches(pattern).count());
    let (places, each) = match filter {
        "replace" => (count(text("from")), text("to").len()),
        "split" => (count(text("pat")), ELEMENT_BYTES),
        "indent" => (count("\n"), arguments.get("width").ok().flatten().unwrap_or(4)),
        "join" => (value.len().unwrap_or(0), text("sep").len()),
        _ => (0, 0),
    };
    places.saturating_mul(each)
}
