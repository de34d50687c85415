//! Rows that share a title or an id: repeats are dropped, editions are joined, and
//! different works get longer names.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};
use hushpick::{Catalog, CatalogBuilder, ScenarioError};

use super::body::Body;
use super::editions;
use crate::choices::Order;
use crate::error::{ReadError, line_at};
use crate::work::{Field, Work, Works};
use crate::{text, title};

/// The catalogue of these rows. The body is left with one row for each of its items.
pub fn settle(
    body: &mut Body,
    file: &str,
    by_order: Option<Order>,
    notes: &mut Vec<String>,
) -> Result<Catalog, ReadError> {
    let scores =
        Vec::from_iter(body.details.iter().flat_map(|_| body.items.items().map(|item| item.1)));
    let mut same = Vec::new();
    if let Some(details) = &body.details {
        same = editions::of_one_id(details, &scores, by_order.is_none());
        same.extend(editions::of_one_author(details, &scores));
    }
    if by_order.is_none() && same.is_empty() {
        match body.items.build() {
            Err(ScenarioError::RepeatedName { .. }) => {}
            built => return Ok(built?),
        }
    }
    let (items, nothing) = (Vec::from_iter(body.items.items()), Works::default());
    let work = |row: usize| body.details.as_ref().unwrap_or(&nothing).titled(row, items[row].0);
    let titles: HashSet<&str> = items.iter().map(|item| item.0).collect();
    let mut shared = BTreeMap::<usize, Vec<usize>>::new();
    for (row, first) in editions::later_rows(0..items.len(), |row| Some(items[row].0)) {
        shared.entry(first).or_insert_with(|| vec![first]).push(row);
    }

    let mut dropped = vec![false; items.len()];
    for rows in shared.values() {
        for (row, first) in repeats(rows, &work) {
            check_repeat(body, file, &items, row, first)?;
            dropped[row] = true;
        }
    }
    same.retain(|&(row, first)| !dropped[row] && !dropped[first]);
    let repeated = dropped.iter().filter(|&&is| is).count();
    let joined = editions::join(same);
    for (&row, &first) in &joined {
        dropped[row] = true;
        body.held[first] = [0, 1].map(|party| body.held[first][party] || body.held[row][party]);
    }

    let (mut longer, mut taken) = (BTreeMap::new(), HashSet::default());
    for rows in shared.values() {
        let works =
            Vec::from_iter(rows.iter().filter(|&&row| !dropped[row]).map(|&row| (row, work(row))));
        for (row, details) in telling_details(&works, 0) {
            let mut name = format!("{} ({})", items[row].0, details.join(", "));
            // Another row may be called just that.
            while titles.contains(name.as_str()) || !taken.insert(name.clone()) {
                name += &format!(" (item {})", row + 1);
            }
            longer.insert(row, name);
        }
    }

    let kept: Vec<usize> = (0..items.len()).filter(|&row| !dropped[row]).collect();
    let mut builder = CatalogBuilder::default();
    for (place, &row) in kept.iter().enumerate() {
        let score = match by_order {
            None => items[row].1,
            Some(Order::Falling) => (kept.len() - place) as f64,
            Some(Order::Rising) => (place + 1) as f64,
        };
        let name = longer.get(&row).map_or(items[row].0, String::as_str);
        builder.push_captioned(name, Some(work(row).get(Field::Caption)), score);
    }
    notes.extend(
        (repeated > 0).then(|| format!("dropped {}", text::count(repeated, "repeated row"))),
    );
    notes.extend(joined.first_key_value().map(|(&row, &first)| {
        let (rows, line) =
            (text::count(joined.len(), "row"), line_at(file, body.offsets[row] as usize));
        format!(
            "read {rows} as another edition or name of an earlier item, such as row {line} for {}",
            work(first).describe()
        )
    }));
    if !longer.is_empty() {
        let shown: Vec<String> = longer.values().take(2).map(|name| text::quoted(name)).collect();
        let (count, shown) =
            (text::count(longer.len(), "item"), text::examples(&shown, longer.len()));
        notes.push(format!("gave a longer name to {count} whose title is shared: {shown}"));
    }
    (body.held, body.offsets) = kept.iter().map(|&row| (body.held[row], body.offsets[row])).unzip();
    if let Some(details) = &mut body.details {
        let item = |first: &usize| kept.partition_point(|row| row < first);
        body.editions =
            (details.select(joined.keys().copied()), joined.values().map(item).collect());
        *details = details.select(kept);
    }
    Ok(builder.build()?)
}

/// Among rows of one title, each row that repeats another, paired with the row that it repeats.
fn repeats<'a>(rows: &[usize], work: &impl Fn(usize) -> Work<'a>) -> Vec<(usize, usize)> {
    let identity = |row: usize| {
        let work = work(row);
        match work.any_id() {
            "" => [Field::OwnId, Field::Link, Field::Year, Field::Author, Field::Director].map(
                |field| match field {
                    Field::OwnId | Field::Link => work.get(field).into(),
                    _ => title::folded(work.get(field)),
                },
            ),
            id => ["", "", "", "", id].map(String::from),
        }
    };
    let is_blank = |row: usize| identity(row).iter().all(String::is_empty);
    // A row with no details repeats the first row that has some.
    let described = rows.iter().copied().find(|&row| !is_blank(row)).unwrap_or(rows[0]);
    let mut firsts = HashMap::default();
    let first_like = |&row: &usize| {
        let first =
            if is_blank(row) { described } else { *firsts.entry(identity(row)).or_insert(row) };
        (first != row).then_some((row, first))
    };
    rows.iter().filter_map(first_like).collect()
}

/// A repeat may only say again what the first row said.
fn check_repeat(
    body: &Body,
    file: &str,
    items: &[(&str, f64)],
    row: usize,
    first: usize,
) -> Result<(), ReadError> {
    let ((name, score), first_score) = (items[row], items[first].1);
    let conflict = if score != first_score {
        format!("has two scores: {} here and {}", text::score(score), text::score(first_score))
    } else if body.held[row] != body.held[first] {
        "is on different lists here and".into()
    } else {
        return Ok(());
    };
    let cause = format!(
        "{} {conflict} in row {}, and no id, link, year, author or artist tells the two apart; rename or remove one, or take the names from another column",
        text::quoted(name),
        line_at(file, body.offsets[first] as usize)
    );
    Err(ReadError::at(file, body.offsets[row] as usize, cause))
}

/// The details that can go into a longer name, best first. A credit comes late, so that names stay
/// as they were in releases that did not find it.
fn details(work: Work<'_>) -> [&str; 7] {
    let [author, credit, year, director, own_id, link] =
        [Field::Author, Field::Credit, Field::Year, Field::Director, Field::OwnId, Field::Link]
            .map(|field| work.get(field));
    [
        if credit.is_empty() { author } else { "" },
        year,
        director,
        work.any_id(),
        own_id,
        credit,
        link,
    ]
}

/// For rows of different works, the fewest details from number `from` on that set each apart.
fn telling_details<'a>(works: &[(usize, Work<'a>)], from: usize) -> Vec<(usize, Vec<&'a str>)> {
    let mut groups = BTreeMap::<&str, Vec<_>>::new();
    for &(row, work) in works {
        match details(work).get(from) {
            Some(detail) if works.len() > 1 => groups.entry(detail).or_default().push((row, work)),
            _ => return Vec::new(),
        }
    }
    if groups.len() == 1 {
        return telling_details(works, from + 1);
    }
    let mut told = Vec::new();
    for (detail, group) in groups {
        let mut further: HashMap<_, _> = telling_details(&group, from + 1).into_iter().collect();
        for (row, work) in group {
            let mut parts = Vec::from_iter(Some(detail).filter(|detail| !detail.is_empty()));
            parts.extend(further.remove(&row).unwrap_or_default());
            if parts.is_empty() {
                parts.extend(details(work)[from..].iter().find(|detail| !detail.is_empty()));
            }
            told.extend((!parts.is_empty()).then_some((row, parts)));
        }
    }
    told
}
