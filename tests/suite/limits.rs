//! Past a limit the refusal is clear, and comes before memory or patience run out.

#![cfg(target_os = "linux")]

use crate::common::{Desk, Outcome, assert_holds};

/// Runs with 1 GB of address space, and is stopped if it hangs.
fn confined(desk: &Desk, arguments: &str) -> Outcome {
    desk.write("confined.sh", format!("ulimit -v 1000000; exec timeout 300 \"$1\" {arguments}"));
    desk.command("sh", "confined.sh").arg(env!("CARGO_BIN_EXE_agendum")).output().unwrap().into()
}

#[track_caller]
fn assert_refused(desk: &Desk, arguments: &str, expected: &str) {
    let outcome = confined(desk, arguments);
    assert_eq!(outcome.status, 1, "{}", outcome.stderr);
    assert_holds(&outcome.stderr, &[expected, "help:"]);
}

#[test]
fn an_endless_file_is_too_large() {
    assert_refused(&Desk::new(), "events /dev/zero", "too large");
    assert_refused(&Desk::new(), "events - < /dev/zero", "too large");
    assert_refused(&Desk::new(), "build --style /dev/zero", "too large");
}

#[test]
fn periods_and_pages_are_bounded() {
    assert_refused(&Desk::new(), "events --from 0001-01-01 --to 9999-01-01", "too long");
    assert_refused(&Desk::new(), "build --style block --from 2000-01-01 --to 2900-01-01", "too many pages");
    assert_refused(&Desk::new(), "build --style planner --day-notes 65535", "too many pages");
    assert_refused(
        &Desk::new(),
        "build --style perpetual --from 1500-01-01 --to 2400-01-01 --include none",
        "do not fit",
    );
}

#[test]
fn entries_and_texts_are_bounded() {
    let desk = Desk::with(
        "agenda.toml",
        "[[event]]\ndate = 2000-01-01\nuntil = 2900-01-01\ntext = 'Long'\n".repeat(9),
    );
    assert_refused(&desk, "events --from 2000-01-01 --to 2900-01-01", "too many events");
    desk.write("agenda.toml", format!("[[event]]\ndate = '1 May'\ntext = '{}'", "x".repeat(20_000)));
    assert_refused(&desk, "build", "too long");
}

#[test]
fn styles_cannot_multiply_or_nest_without_end() {
    let doubling: String = (0..30)
        .map(|level| format!("[part.p{level}]\nrows = [{{ use = 'p{0}' }}, {{ use = 'p{0}' }}]\n", level + 1))
        .collect();
    let desk = Desk::with("mine.toml", format!("[[page]]\nrows = [{{ use = 'p15' }}]\n{doubling}[part.p30]"));
    assert_refused(&desk, "build --style mine.toml", "nested too deeply");

    let repeats = (0..6).fold("{}".to_owned(), |inner, _| {
        format!("{{ on = 'year', repeat = {{ each = 'day', part = {inner} }} }}")
    });
    desk.write("mine.toml", format!("[[page]]\nrows = [{repeats}]"));
    assert_refused(&desk, "build --style mine.toml", "too many parts");

    desk.write("mine.toml", format!("page = {}", "[".repeat(100_000)));
    assert_refused(&desk, "build --style mine.toml", "mine.toml:1");
}

#[test]
fn import_and_extends_cycles_are_named() {
    let desk = Desk::with("a.toml", "import = ['b.toml']");
    desk.write("b.toml", "import = ['a.toml']")
        .write("c.toml", "extends = 'd.toml'")
        .write("d.toml", "extends = 'c.toml'");
    assert_refused(&desk, "events a.toml", "imports itself");
    assert_refused(&desk, "build --style c.toml", "extends itself");
}
