//! Unknown commands, mistakes, and programs that never end.

use super::source;
use crate::common::{Desk, assert_holds};

#[test]
fn an_unknown_command_in_a_text_warns_and_loses_nothing() {
    let desk = source("\\event 1/1 [A]\n\\event 2/1 [\\fancy{Gala} at \\uni tonight]");
    assert_eq!(desk.lines("old.tex"), ["2027-01-01 A", r"2027-01-02 Gala at \uni tonight"]);
    desk.fails("events old.tex --strict", &["warning: unknown command `\\fancy`", "`\\uni`", "old.tex:3:13"]);
}

#[test]
fn commands_that_touch_no_date_are_passed_over_with_a_warning() {
    let desk = source(
        "\\magnification=\\magstep1 \\hsize=10 true cm \\advance\\vsize by-1in \\footline={\\hss\\folio}
        \\fancyhead{x} \\event 1/1 [A]\n\\shiny \\Day=2 \\Month=1 \\dayno \\evday[B]\nstray words",
    );
    assert_eq!(desk.lines("old.tex"), ["2027-01-01 A", "2027-01-02 B"]);
    let messages = desk.run("events old.tex --verbose").stderr;
    assert_holds(
        &messages,
        &["`\\hsize` has no effect", "`\\fancyhead`", "old.tex:4:1", "outside any event"],
    );
    assert_eq!(messages.matches("warning:").count(), 7, "{messages}");
}

#[test]
fn an_unknown_command_that_could_change_a_date_is_an_error() {
    for (body, detail) in [
        (r"\easter \advance\date by\offset \evday[A]", "`\\offset`"),
        (r"\easter \advnace\date by 3 \evday[A]", "did you mean `\\advance`?"),
        (r"\easter \shift \evday[A]", "`\\evday` at old.tex:2 works on a date that was set before it"),
        (r"\Day=1 \Month=1 \bump{\Day}", "`\\bump`"),
        (r"\evnet 1/1 [A]", "did you mean `\\event`?"),
        (r"\party 1/1 [A]", "looks like an event"),
        (r"\event \first/1 [A]", "`\\first`"),
        (r"\prevyear \event 1/1 [A]", "`\\prevyear`"),
        (r"\includemons", "did you mean `\\includemoons`?"),
        (r"\ifleap \event 29/2 [A]\fi", "`\\ifleap`"),
        (r"\date=\numexpr 1+2\relax", "`\\numexpr` is not supported"),
    ] {
        source(body).fails("events old.tex", &["could change a date", "old.tex:2:", detail]);
    }
}

#[test]
fn mistakes_are_errors_at_their_line() {
    for (body, message) in [
        (r"\event 29/2 [A]", "there is no 29 February in 2027"),
        (r"\event 12/25 [A]", "there is no month 25"),
        (r"\event 1/1/2027 [A]", "does not have a day, a month and a text"),
        (r"\event 1/1 A \event 2/1 [B]", "does not have a day, a month and a text"),
        ("\\event 1/1 [50% off]\n\\event 2/1 [B]", "runs on into `\\event` at old.tex:3"),
        (r"\event 1/1 [A", "`\\event` lacks its `]`"),
        (r"\event 1/1 [costs $5]", "this `$` is never closed"),
        (r"\event 1/1 [{\bf A]", "this `{` is never closed"),
        (r"1/1 [A]", "no command gives it a day"),
        (r"\evday[A]", "`\\date` has not been set"),
        (r"\easter \nextday 9", "there is no weekday 9"),
        (r"\Day=\Month \divide\Day by\Month", "divides by zero"),
        (r"\Day=65536 \multiply\Day\Day", "too big"),
        (r"\Day=x", "`\\Day` lacks its number"),
        (r"\setyear{20x7}", "`x` is left over"),
        (r"\setyear{99999999}", "out of range"),
        (r"\settimezone{25}", "not an offset"),
        (r"\ifnum 1>2 ", "lacks its `\\fi`"),
        (r"\fi", "belongs to no conditional"),
        (r"\loop \relax \repeat", "no test to end it"),
        (r"}", "closes no group"),
        (r"\def\a#2{}", "must be #1, #2"),
        (r"\input missing", "cannot read `missing.tex`"),
    ] {
        source(body).fails("events old.tex", &[message, "old.tex:2:"]);
    }
}

#[test]
fn a_fault_in_a_macro_names_the_call() {
    let desk = source("\\def\\party#1{\\event #1 [Party]}\n\\party{1/4}\n\\party{31/4}");
    desk.fails("events old.tex", &["there is no 31 April", "reached from `\\party` at old.tex:4"]);
}

#[test]
fn a_day_beyond_its_month_counts_on_with_a_warning() {
    let desk = source(r"\Day=0 \Month=3 \dayno \evday[A]");
    assert_eq!(desk.lines("old.tex"), ["2027-02-28 A"]);
    desk.fails("events old.tex --strict", &["there is no 0 March in 2027", "taken as 2027-02-28"]);
}

#[test]
fn endless_programs_stop_at_a_stated_limit() {
    let padding = "x".repeat(500);
    for (body, message) in [
        (format!(r"\def\a{{\a {padding}}}\a"), "the limit is 5000000 tokens"),
        (r"\def\a#1{\a{#1#1}}\a x".into(), "the limit is 5000000 tokens"),
        (format!(r"\loop \iffalse {padding}\fi \iftrue \repeat"), "does not seem to end"),
        (r"\def\a{\number\a}\a".into(), "the limit is 100 levels"),
        (r"\def\a{\ifnum\a}\a".into(), "the limit is 100 levels"),
        (r"\def\a{{\a}}\a".into(), "the limit is 255 levels"),
        (r"\input old".into(), "16 deep"),
    ] {
        source(&body).fails("events old.tex", &[message, "old.tex:2:"]);
    }
}

#[test]
fn a_flood_of_warnings_is_cut_short() {
    let desk = Desk::with("old.tex", "\\event 1/1 [\\odd]\n".repeat(1_200));
    let outcome = desk.succeeds("events old.tex --verbose");
    assert_eq!((outcome.stdout.lines().count(), outcome.stderr.matches("warning:").count()), (1_200, 1_001));
}
