//! The columns of a sweep, whose queries and answers are bits on one group's rows.

use hushpick_recorder::{Moment, Row, Share, ShareRound};
use yew::prelude::*;

use super::{Scene, Working};
use crate::stage::{Cell, Place, Tile, TileState, Tone};

/// A column that is blank but for the round's rows. `cell` gets a place among those.
fn on_rows(scene: &Scene, round: &ShareRound, cell: impl Fn(usize) -> Cell) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); scene.catalog.len()];
    round.items.iter().enumerate().for_each(|(place, &item)| cells[item] = cell(place));
    cells
}

pub fn workings(scene: &Scene, round: &ShareRound) -> [Working; 3] {
    let Some((last, random)) = round.shares.split_last() else { return Default::default() };
    // One bit from each database's row, side by side.
    let side_by_side = |shares: &[Share], row: fn(&Share) -> &Option<Row>| {
        on_rows(scene, round, |place| {
            let bits =
                shares.iter().filter_map(|share| Some(row(share).as_ref()?[place].to_string()));
            Cell::new(bits.collect::<String>(), Tone::Plain)
        })
    };
    let bits = |name, symbol: String, row: &Option<Row>| match row {
        Some(row) => {
            let tone = |place: usize| if row[place] == 1 { Tone::Strong } else { Tone::Plain };
            Working::new(
                name,
                symbol,
                on_rows(scene, round, |place| Cell::new(row[place], tone(place))),
            )
        }
        None => Working::default(),
    };
    let question = match last.query {
        Some(_) => bits("question", "[w]".into(), &round.wanted),
        None => Working::default(),
    };
    if round.returned {
        let mut answers =
            Working::new("answers", "", side_by_side(&round.shares, |share| &share.answer));
        answers.from = (scene.view.moment == Moment::Answer).then_some(Place::Server);
        return [answers, question, bits("XOR", String::new(), &round.sum)];
    }
    let noise = Working::new("noise", "", side_by_side(random, |share| &share.query));
    [noise, question, bits("query", format!("[Q_{}]", last.database), &last.query)]
}

pub fn tile(scene: &Scene, number: usize, narrow: bool) -> Html {
    let moment = scene.view.moment;
    let round = scene.round().filter(|round| round.sent && !matches!(moment, Moment::Decide(_)));
    let Some((round, Share { query: Some(query), answer, .. })) =
        round.and_then(|round| Some((round, round.shares.get(number - 1)?)))
    else {
        return html! { <Tile {number} state={TileState::Idle} status="idle" {narrow} /> };
    };
    let cells = on_rows(scene, round, |place| match answer {
        Some(answer) if narrow => Cell::new(answer[place], Tone::Strong),
        Some(answer) => Cell::new(format!("{}→{}", query[place], answer[place]), Tone::Strong),
        None => Cell::new(query[place], Tone::Plain),
    });
    let state = if moment == Moment::Subtract { TileState::Busy } else { TileState::Acting };
    let source = if number == round.shares.len() { Place::Query } else { Place::Noise };
    let status = if answer.is_some() { "answer" } else { "query" };
    html! {
        <Tile
            {number}
            {state}
            {status}
            {cells}
            {narrow}
            from={(moment == Moment::Send).then_some(source)}
        />
    }
}
