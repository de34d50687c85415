//! The guesses about a catalogue that could change the winner.

use hushpick::Catalog;

use super::body::{Body, BodyReader};
use crate::account::{Account, Doubt};
use crate::choices::{Choice, Choices};
use crate::sites::{COUNT_WORDS, RANK_WORDS, SCORE_WORDS};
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
    let (name, ranks) = (columns.name(score), columns.ranks(score));
    let is_named =
        columns.by_header(Role::Score).contains(&score) || columns.says(score, SCORE_WORDS);
    let is_unnamed =
        columns.is_open(Role::Score, choices) && !is_named && !columns.says(score, RANK_WORDS);

    let used = 2 + reader.sets.iter().flatten().count();
    let has_more_columns = columns.layout.has_header() && columns.layout.headers.len() > used;
    if is_unnamed
        && (has_more_columns || columns.holds_years(score) || columns.says(score, COUNT_WORDS))
    {
        doubt(
            Choice::Column(Role::Score),
            format!("{name} is taken as the score only because no other column could be"),
        );
    } else if choices.column(Role::Score).is_none() && are_many_unrated(columns, score, body) {
        let rows = text::count(body.unscored.len(), "unrated row");
        doubt(
            Choice::Column(Role::Score),
            format!("{name} is taken as the score, so {rows} cannot win"),
        );
    } else if choices.column(Role::Score).is_none()
        && columns.is_personal(score)
        && catalog.items().any(|(_, score)| score == 0.0)
    {
        doubt(
            Choice::Column(Role::Score),
            format!("{name} is taken as the score, though its zeros may mean unrated"),
        );
    }

    match ranks {
        _ if choices.goal_is_given => {}
        Some(true) if could_be_ranked(catalog) => {
            account.is_ranked = true;
            account.notes.push(format!("{name} is a ranking, so a lower number is better"));
        }
        None if is_named || !are_places(catalog) => {}
        _ => doubt(
            Choice::Goal,
            format!("{name} may be a ranking, in which a lower number is better"),
        ),
    }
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
