//! Events in columns of hours.

use super::checks::*;
use super::*;

const WEEK: &str = "style=week from=2027-03-15 to=2027-03-21";

fn meeting(text: &str, start: &str, end: &str) -> String {
    event_table("2027-03-16", text, &format!("time = '{start}'; end_time = '{end}'"))
}

fn box_of(page: &Page, text: &str) -> Rect {
    ground_of(page, &find(page, text)).unwrap().0
}

#[test]
fn timed_events_stand_in_their_slots_and_overlaps_side_by_side() {
    let event = |text: &str, start: &str, end: &str| {
        format!("[[event]]\ndate = 2027-03-16\ntext = '{text}'\ntime = '{start}'\nend_time = '{end}'\n")
    };
    let file = [
        event("Yoga", "10:00", "12:00"),
        event("Call", "11:00", "12:00"),
        event("Tea", "15:00", "16:00"),
        event("Early", "6:00", "7:00"),
    ];
    let pages = lay_out(&file.concat(), "style=week from=2027-03-15 to=2027-03-21 hours=9-17");
    let page = &pages.document.pages[1];
    let place = |role, text: &str| {
        in_role(&pages, page, role).into_iter().find(|ink| ink.says() == text).map(|ink| ink.rect)
    };
    let [yoga, call, tea, early] = ["Yoga", "Call", "Tea", "Early"].map(|text| place("event", text).unwrap());
    let hour = |hour: u8| place("detail", &format!("{hour:02}:00")).unwrap().y - 3.0;
    assert!(
        (hour(10)..hour(11)).contains(&yoga.y)
            && (hour(11)..hour(12)).contains(&call.y)
            && (hour(15)..hour(16)).contains(&tea.y)
    );
    assert!(yoga.right() < call.x);
    assert!(early.y < hour(9), "an event outside the hours stands above them");
    assert!(place("detail", "08:00").is_none() && place("detail", "17:00").is_none());
}

#[test]
fn a_shift_that_starts_before_the_hours_still_fills_its_slot() {
    let shift = "[[event]]\ndate = 2027-03-16\ntime = '6:30'\nend_time = '15:00'\ntext = 'Shift'";
    let pages = lay_out(shift, "style=week from=2027-03-15 to=2027-03-21 hours=7-21");
    let inks = inks(&pages.document.pages[1]);
    let top = |text: &str| inks.iter().find(|ink| ink.says() == text).unwrap().rect.y;
    assert!((top("Shift") - top("07:00")).abs() < 3.0);
}

#[test]
fn back_to_back_events_stack_with_a_gap_and_their_text_clears_the_edge() {
    let quarters = [("One", "9:00", "9:15"), ("Two", "9:15", "9:30"), ("Three", "9:30", "9:45")];
    let pages = lay_out(&quarters.map(|(text, start, end)| meeting(text, start, end)).concat(), WEEK);
    let page = &pages.document.pages[1];
    let boxes = quarters.map(|(text, ..)| box_of(page, text));
    for (pair, (text, ..)) in boxes.windows(2).zip(quarters) {
        assert_eq!((pair[0].x, pair[0].width), (pair[1].x, pair[1].width));
        assert!(pair[1].y - pair[0].bottom() > 1.0);
        assert!(holds(pair[0].shrunk(0.8), find(page, text).rect), "{text}");
    }
    assert_holds_text(page, "9–9:15");
}

#[test]
fn an_event_whose_text_fits_no_box_gets_none() {
    let empty_boxes = |file: &str| {
        let pages = lay_out(file, WEEK);
        let page = &pages.document.pages[1];
        let (top, inks) = (find(page, "07:00").rect.y, inks(page));
        let is_box = |rect: &Rect| rect.y > top && rect.width > 5.0;
        let boxes: Vec<Rect> = fills(page).into_iter().map(|(rect, _)| rect).filter(is_box).collect();
        (boxes.len(), boxes.iter().filter(|rect| !inks.iter().any(|ink| holds(**rect, ink.rect))).count())
    };
    let crowd: String = (1..=6).map(|number| meeting(&format!("Talk {number}"), "10:00", "11:00")).collect();
    assert_eq!(empty_boxes(&crowd), (3, 0));
    assert_eq!(empty_boxes(&meeting(&"word ".repeat(80), "10:00", "10:15")), (0, 0));
}

#[test]
fn where_three_are_too_narrow_two_fill_the_column_and_the_page_keeps_its_type() {
    let file =
        ["Strengths", "Stretches", "Schwartzschild"].map(|text| meeting(text, "14:00", "15:00")).concat();
    let pages = lay_out(&file, WEEK);
    let page = &pages.document.pages[1];
    let alone = lay_out(&meeting("Strengths", "14:00", "15:00"), WEEK);
    let column = box_of(&alone.document.pages[1], "Strengths");
    assert!((box_of(page, "Stretches").right() - column.right()).abs() < 0.01);
    assert_eq!(event_sizes(&pages, page), [700]);
}

#[test]
fn a_night_goes_on_in_the_next_mornings_column() {
    let pages = lay_out(&meeting("Ward", "20:00", "8:30"), WEEK);
    let page = &pages.document.pages[1];
    let (evening, morning) = (box_of(page, "20–8:30"), box_of(page, "–8:30"));
    assert!(morning.x > evening.right());
    assert!((morning.y - find(page, "07:00").rect.y).abs() < 4.0);
    assert!((find(page, "08:00").rect.y..find(page, "09:00").rect.y).contains(&morning.bottom()));

    // Also from before the first page, and where it ends before the hours begin.
    let pages = lay_out(&event_table("2027-03-14", "Ward", "time = '22:00'; end_time = '6:00'"), WEEK);
    let page = &pages.document.pages[1];
    assert!(find(page, "–6:00").rect.y < find(page, "07:00").rect.y);
}

#[test]
fn a_box_stands_out_from_a_shaded_day() {
    let file =
        event_table("2027-03-15 to 2027-03-19", "Break", "holy = true") + &meeting("Tea", "15:00", "16:00");
    let pages = lay_out(&file, &format!("{WEEK} theme=mono"));
    let page = &pages.document.pages[1];
    assert_ne!(ground_of(page, &find(page, "Break")).unwrap().1, Color::WHITE);
    assert_eq!(ground_of(page, &find(page, "Tea")).unwrap().1, Color::WHITE);
}

#[test]
fn a_box_that_drops_its_end_time_keeps_the_short_form_of_its_start() {
    let pages = lay_out(&meeting("Weekly catch-up call", "9:15", "9:30"), WEEK);
    assert_holds_text(&pages.document.pages[1], "9:15");
}

#[test]
fn half_hours_are_marked() {
    let pages = lay_out("", &format!("{WEEK} hours=9-12"));
    let line_count = |item: &Item| match item {
        Item::Stamp { stamp, .. } => {
            stamp.items.iter().filter(|item| matches!(item, Item::Line { .. })).count()
        }
        _ => 0,
    };
    assert_eq!(pages.document.pages[2].items.iter().map(line_count).sum::<usize>(), 6);
}
