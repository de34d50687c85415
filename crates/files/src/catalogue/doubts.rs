//! The guesses about a catalogue that could change the winner.

use hushpick::Catalog;

use super::body::{Body, BodyReader};
use crate::account::{Account, Doubt};
use crate::choices::{Choice, Choices};
use crate::sites::{PRICE_WORDS, RANK_WORDS};
use crate::table::{Columns, Role};
use crate::text;

pub fn record(
    columns: &Columns<'_>,
    choices: &Choices,
    reader: &BodyReader<'_>,
    (body, catalog): (&Body, &Catalog),
    account: &mut Account,
) {
    let mut doubt = |settled_by, guess| account.doubts.push(Doubt { guess, settled_by });
    if let [Some(client), Some(server)] = reader.sets
        && columns.is_open(Role::Client, choices)
        && columns.is_open(Role::Server, choices)
    {
        let (client, server) = (columns.name(client), columns.name(server));
        doubt(
            Choice::Column(Role::Client),
            format!(
                "{client} and {server} hold only yes and no, so they are taken as the client's list and the server's"
            ),
        );
    }
    let Some(score) = reader.score else { return };
    account.notes.extend(total(catalog).map(|name| {
        format!(
            "{} has the sum of the scores above it; if it is no item, delete its row",
            text::quoted(name)
        )
    }));
    let name = columns.name(score);
    let is_named = columns.by_header(Role::Score).contains(&score) || columns.says_score(score);
    let ranks = columns.ranks(score).or((!is_named && are_places(catalog)).then_some(false));

    // A possible ranking that stands alone beside the names is asked about below, by its goal.
    let is_alone = columns.layout.headers.len() <= 2 + reader.sets.iter().flatten().count();
    let is_explained = is_named || columns.says(score, RANK_WORDS) || is_alone && ranks.is_some();
    let may_be_other = columns.layout.has_header() || columns.holds_years(score);
    let why = if choices.column(Role::Score).is_some() {
        None
    } else if !is_explained && may_be_other {
        Some(" only because no other column could be".into())
    } else if columns.says_count(score) && ranks != Some(true) {
        Some(", though it may be a count".into())
    } else if are_many_unrated(columns, score, body) {
        Some(format!(", so {} cannot win", text::count(body.unscored.len(), "unrated row")))
    } else if columns.is_personal(score) && catalog.items().any(|(_, score)| score == 0.0) {
        Some(", though its zeros may mean unrated".into())
    } else {
        columns.rival_score(score).map(|other| format!(", though {} could be", columns.name(other)))
    };
    if let Some(why) = why {
        doubt(Choice::Column(Role::Score), format!("{name} is taken as the score{why}"));
    }

    let why = match ranks {
        _ if choices.goal_is_given => return,
        Some(true) if could_be_ranked(catalog) => {
            account.is_ranked = true;
            account.notes.push(format!("{name} is a ranking, so a lower number is better"));
            return;
        }
        Some(_) => "may be a ranking, in which a lower number is better",
        None if columns.says(score, PRICE_WORDS) => "is a price, so the lowest may be best",
        None => return,
    };
    doubt(Choice::Goal, format!("{name} {why}"));
}

/// The last item's name, if it looks like a spreadsheet's row of totals.
fn total(catalog: &Catalog) -> Option<&str> {
    let last = catalog.len().checked_sub(1)?;
    let sum: f64 = (0..last).map(|item| catalog.score(item)).sum();
    let is_sum = (catalog.score(last) - sum).abs() < 1e-9 * sum.abs();
    // Among very few scores, one is often the sum of the others by chance.
    let name = catalog.name(last);
    (is_sum && (last > 2 || name.to_lowercase().contains("total"))).then_some(name)
}

/// Whether the scores look like places in a ranking: they are whole, from 1 up, and have few ties.
pub fn could_be_ranked(catalog: &Catalog) -> bool {
    const SCORES_JUDGED: usize = 100;
    let scores = Vec::from_iter(catalog.items().take(SCORES_JUDGED).map(|item| item.1));
    let whole = scores.iter().filter(|score| score.fract() == 0.0).count();
    let distinct: foldhash::HashSet<u64> = scores.iter().map(|score| score.to_bits()).collect();
    10 * whole >= 9 * scores.len()
        && 2 * distinct.len() > scores.len()
        && catalog.items().all(|(_, score)| score >= 1.0)
}

/// Whether the scores are 1, 2, 3 and so on, in any order.
fn are_places(catalog: &Catalog) -> bool {
    let mut is_taken = vec![false; catalog.len()];
    let takes_place = |(_, score): (&str, f64)| {
        let place = (score as usize).checked_sub(1).filter(|_| score.fract() == 0.0);
        place
            .and_then(|place| is_taken.get_mut(place))
            .is_some_and(|is| !std::mem::replace(is, true))
    };
    catalog.len() > 2 && catalog.items().all(takes_place)
}

/// People rate only what they have seen, and it is the rest that they want to choose from.
fn are_many_unrated(columns: &Columns<'_>, score: usize, body: &Body) -> bool {
    let is_meant =
        columns.site.is_some() || columns.layout.headers[score].eq_ignore_ascii_case("score");
    let unrated = body.unscored.len();
    unrated > 0 && (columns.is_personal(score) || !is_meant && 3 * unrated >= body.held.len())
}
