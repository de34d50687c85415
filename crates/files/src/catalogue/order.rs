//! Scoring by order, where the table itself may say that another order is meant.

use crate::choices::Order;
use crate::table::Columns;
use crate::table::number::is_missing;
use crate::{marks, text};

enum Numbering {
    Rising,
    Countdown,
    Other,
}

/// How the scores run down the rows. It is the reverse of `asked` if the rows are a countdown.
pub fn settle(columns: &Columns<'_>, item: usize, asked: Order, notes: &mut Vec<String>) -> Order {
    let layout = columns.layout;
    // Where every cell is text, nothing but a known word shows that the top row is a header.
    let is_all_text = (0..layout.headers.len()).all(|column| columns.holds_text(column));
    if is_all_text && layout.has_header() && !columns.has_known_header() {
        notes.push(format!(
            "read {} as a header; if it is an item, put a line that says \"Title\" above it",
            text::quoted(&layout.headers[item])
        ));
    }
    match (0..layout.headers.len()).find_map(|column| Some((column, numbering(columns, column, item)?))) {
        Some((_, Numbering::Countdown)) => {
            notes.push("scored by order: the numbers count down, so a later row is better".into());
            return if asked == Order::Falling { Order::Rising } else { Order::Falling };
        }
        Some((column, Numbering::Other)) => notes.push(format!(
            "{} numbers the rows in another order; to follow it, sort the rows by it or choose it as the score column",
            columns.name(column)
        )),
        Some((_, Numbering::Rising)) | None => {}
    }
    notes.push("scored by order: an earlier row is better".into());
    asked
}

/// How a column numbers the first rows, if it does. In the column of names, a number must be
/// written as in a typed list.
fn numbering(columns: &Columns<'_>, column: usize, item: usize) -> Option<Numbering> {
    let number = |cell: &str| {
        let digits = if column == item { marks::read(cell).first()?.number() } else { cell };
        digits.trim_matches(['#', '=', '.', ')']).parse::<u64>().ok()
    };
    let filled = columns.cells(column).filter(|cell| !is_missing(cell));
    let numbers: Vec<u64> = filled.map(number).collect::<Option<_>>()?;
    let [first, .., last] = numbers[..] else { return None };
    let falls = first > last && numbers.iter().rev().is_sorted();
    let falls_by_one = numbers.windows(2).all(|pair| pair[0].checked_sub(1) == Some(pair[1]));
    let is_countdown = if column == item || columns.ranks(column) == Some(true) {
        // A few ranks may fall by chance.
        falls_by_one || falls && (last == 1 || numbers.len() >= 5)
    } else if column == 0 && falls_by_one && !columns.says_score(column) {
        last == 1 && !columns.layout.has_header()
    } else {
        return None;
    };
    Some(match (is_countdown, numbers.is_sorted()) {
        (true, _) => Numbering::Countdown,
        (_, true) => Numbering::Rising,
        _ => Numbering::Other,
    })
}
