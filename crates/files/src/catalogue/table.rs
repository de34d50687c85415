//! A table of items and scores, and perhaps of who has what.

use super::Catalogue;
use super::body::{Body, BodyReader};
use super::{doubts, names, order};
use crate::account::{Account, Doubt};
use crate::choices::{Choice, Choices, Need};
use crate::document::Document;
use crate::error::{ReadError, line_at};
use crate::table::number::{Scores, Verdict};
use crate::table::{Clue, Columns, Role, Values};
use crate::text;

pub struct Table {
    pub catalogue: Catalogue,
    /// Each party's items, which are none unless a column gives them.
    pub sets: [Vec<usize>; 2],
    pub clues: Vec<Clue>,
    /// Where each item's row starts.
    pub offsets: Vec<u32>,
}

/// `needs` says, per party, whether its set is to come from a column of this table.
pub fn read(
    document: &Document<'_>,
    columns: &Columns<'_>,
    choices: &Choices,
    needs: [Need; 2],
    max_items: usize,
    account: &mut Account,
) -> Result<Table, ReadError> {
    let file = &*document.text;
    if file.trim().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    if columns.layout.headers.is_empty() {
        return Err(ReadError::new("the file has no rows"));
    }
    let column = |role| columns.find(role, choices.column(role));
    let set_column = |role: Role, need| match need {
        Need::Ignored => Ok(None),
        Need::Optional if columns.is_open(role, choices) => Ok(column(role).ok()),
        _ => column(role).map(Some),
    };
    let item = column(Role::Item)?;
    let score = choices.by_order.is_none().then(|| column(Role::Score)).transpose()?;
    let values = document
        .sheet
        .as_ref()
        .zip(score)
        .map(|(sheet, score)| sheet.values(file, columns.layout, score));
    let Values { scores: values, unit, note } = values.unwrap_or_default();
    let reader = BodyReader {
        file,
        layout: columns.layout,
        item,
        score,
        values,
        zero_is_unrated: score.is_some_and(|score| columns.zero_is_unrated(score)),
        details: columns.details(item),
        sets: [set_column(Role::Client, needs[0])?, set_column(Role::Server, needs[1])?],
        skip_unknown: choices.skip_unknown,
        max_items,
    };
    let details =
        reader.details.iter().filter(|detail| detail.0.is_decisive()).map(|detail| Some(detail.1));
    let used = Vec::from_iter(details.chain([Some(item), score]).chain(reader.sets));
    document.check_cells(columns.layout, |column| used.contains(&Some(column)))?;
    account
        .notes
        .extend(columns.layout.notes().chain(guesses(columns, choices, &reader)).chain(note));

    let mut scores = Scores::new(choices.decimal, unit.clone());
    let mut body = reader.read(&mut scores)?;
    match scores.verdict(columns.layout.delimiter) {
        Verdict::Keep => {}
        Verdict::Doubt { offset, cell } => {
            let (row, thousands) = (line_at(file, offset), cell.replace('.', ""));
            let fraction = cell.trim_end_matches('0').trim_end_matches('.');
            let guess = format!(
                "row {row}: the score {} may be {fraction} or {thousands}, and is read as the first",
                text::quoted(&cell)
            );
            account.doubts.push(Doubt { guess, settled_by: Choice::Decimal });
        }
        Verdict::ReadAgain(decimal) => body = reader.read(&mut Scores::new(Some(decimal), unit))?,
        Verdict::Ask { offset, cell } => {
            let cause = format!(
                "the score {} could be a fraction or thousands; choose the decimal mark",
                text::quoted(&cell)
            );
            return Err(ReadError::at(file, offset, cause).needing(Choice::Decimal));
        }
    }
    let order =
        choices.by_order.map(|asked| order::settle(columns, item, asked, &mut account.notes));
    let catalog = names::settle(&mut body, file, order, &mut account.notes)?;
    account.notes.extend(left_out(&body, &reader));
    account.left_out = body.nameless + body.unscored.len();
    doubts::record(columns, choices, &reader, (&body, &catalog), account);
    let sets = [0, 1]
        .map(|party| Vec::from_iter((0..body.held.len()).filter(|&item| body.held[item][party])));
    let (clues, offsets) =
        (columns.clues(&reader.details, &[Some(item), score]), std::mem::take(&mut body.offsets));
    Ok(Table { catalogue: Catalogue::new(catalog, body), sets, clues, offsets })
}

/// The columns that the user did not choose, and that their headers do not name outright.
fn guesses(columns: &Columns<'_>, choices: &Choices, reader: &BodyReader<'_>) -> Option<String> {
    let used = [Some(reader.item), reader.score, reader.sets[0], reader.sets[1]];
    let words = ["names", "scores", "the client's items", "the server's items"];
    let guess = |role: Role| {
        let column = used[role as usize].filter(|_| choices.column(role).is_none())?;
        if columns.layout.headers[column].eq_ignore_ascii_case(role.name()) {
            return None;
        }
        let personal = columns.passed_over(column).filter(|_| role == Role::Score);
        let why = personal.map(|other| format!(", the public score, not {}", columns.name(other)));
        Some(format!(
            "{} from {}{}",
            words[role as usize],
            columns.name(column),
            why.unwrap_or_default()
        ))
    };
    let guesses: Vec<String> = Role::ALL.into_iter().filter_map(guess).collect();
    let site = columns.site.map(|site| format!("read as {}; ", site.name));
    (!guesses.is_empty())
        .then(|| format!("{}took {}", site.unwrap_or_default(), guesses.join("; ")))
}

fn left_out(body: &Body, reader: &BodyReader<'_>) -> impl Iterator<Item = String> {
    let short = body.first_short_row.map(|offset| {
        let row = line_at(reader.file, offset);
        format!("row {row} is the first to end before the client or server column; a missing cell counts as no")
    });
    let nameless = (body.nameless > 0)
        .then(|| format!("left out {} with no name", text::count(body.nameless, "row")));
    let unscored = (body.unscored.len() > 0).then(|| {
        let zero = if reader.zero_is_unrated { " (here 0 means unrated)" } else { "" };
        let examples: Vec<String> =
            body.unscored.iter().take(3).map(|work| work.describe()).collect();
        let (rows, examples) =
            (body.unscored.len(), text::examples(&examples, body.unscored.len()));
        format!("left out {} with no score{zero}: {examples}", text::count(rows, "row"))
    });
    [short, nameless, unscored].into_iter().flatten()
}
