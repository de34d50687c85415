//! The columns and the map of a method that splits its question into one share for each database.
//! Its queries and answers are bits on the rows of a round.

use hushpick_recorder::{Moment, Row, Share, ShareRound};

use super::Working;
use crate::stage::{Cell, Place, Scene, TileProps, Tone};
use crate::ui::{MapRow, Mark, When};

/// A column that is blank but for the round's rows. `cell` gets a place among those.
fn on_rows(scene: &Scene, round: &ShareRound, cell: impl Fn(usize) -> Cell) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); scene.catalog.len()];
    round.items.iter().enumerate().for_each(|(place, &item)| cells[item] = cell(place));
    cells
}

pub fn workings(scene: &Scene) -> Option<[Working; 3]> {
    let round = scene.round()?;
    let (last, random) = round.shares.split_last()?;
    // One bit from each database's row, side by side.
    let side_by_side = |shares: &[Share], row: fn(&Share) -> &Option<Row>, tone| {
        on_rows(scene, round, |place| {
            let bits =
                shares.iter().filter_map(|share| Some(row(share).as_ref()?[place].to_string()));
            Cell::new(bits.collect::<String>(), tone)
        })
    };
    let bits = |name, symbol: String, row: &Option<Row>, one: Tone| {
        let cell = |bit: u32| Cell::new(bit, if bit == 1 { one } else { Tone::Plain });
        let cells = row.as_ref().map(|row| on_rows(scene, round, |place| cell(row[place])));
        cells.map(|cells| Working::new(name, symbol, cells)).unwrap_or_default()
    };
    let question = match last.query {
        Some(_) => bits("question", "[w]".into(), &round.wanted, Tone::Strong),
        None => Working::default(),
    };
    if round.returned {
        let answers = side_by_side(&round.shares, |share| &share.answer, Tone::Plain);
        let from = (scene.view.moment == Moment::Answer).then_some(Place::Databases);
        let mut sum = bits("XOR", String::new(), &round.sum, Tone::Strong);
        scene.scrambled().iter().for_each(|&item| sum.cells[item].tone = Tone::Static);
        return Some([Working { from, ..Working::new("answers", "", answers) }, question, sum]);
    }
    let noise = Working::new("noise", "", side_by_side(random, |share| &share.query, Tone::Faint));
    let query = bits("query", format!("[Q_{}]", last.database), &last.query, Tone::Plain);
    Some([noise, question, query])
}

pub fn tile(scene: &Scene, number: usize, _detailed: bool) -> TileProps {
    let (moment, narrow) = (scene.view.moment, scene.is_crowded());
    let round = scene.round().filter(|round| round.sent && !matches!(moment, Moment::Decide(_)));
    let Some((round, Share { query: Some(query), mask, sealed, answer, .. })) =
        round.and_then(|round| Some((round, round.shares.get(number - 1)?)))
    else {
        let answered = |own: &Share| own.database == number && own.answer.is_some();
        let is_done = scene.rounds().iter().any(|round| round.shares.iter().any(answered));
        return TileProps::idle(number, if is_done { "done" } else { "idle" }, narrow);
    };
    let adding =
        scene.view.server.as_ref().zip(mask.as_ref()).filter(|_| moment == Moment::Compute);
    let cells = on_rows(scene, round, |place| match (answer, adding) {
        (Some(answer), _) if narrow => Cell::new(answer[place], Tone::Strong),
        (_, Some((server, mask))) => {
            let tone = Tone::of_term(server.set.contains(&round.items[place]));
            let sealed = sealed.as_ref().map(|sealed| Cell::new(sealed[place], Tone::Plain));
            sealed.unwrap_or_else(|| Cell::new(query[place], tone)).masked_by(mask[place])
        }
        (Some(answer), _) => Cell::new(format!("{}→{}", query[place], answer[place]), Tone::Plain),
        (None, _) => Cell::new(query[place], Tone::Plain),
    });
    let source = if number == round.shares.len() { Place::Query } else { Place::Noise };
    let status = match (adding, answer) {
        (Some(_), _) if sealed.is_some() => "sealed",
        (Some(_), _) => "[@mask]",
        (None, Some(_)) => "answer",
        (None, None) => "query",
    };
    TileProps { status: status.into(), cells, narrow, ..TileProps::at_work(number, moment, source) }
}

/// Every item of a round has a row, since each database sends a bit for it.
pub fn exchanges(scene: &Scene) -> Vec<Vec<MapRow>> {
    let scrambled = scene.scrambled();
    let note = |item| if scrambled.contains(&item) { " (static)" } else { "" };
    let rows = |round: &ShareRound| {
        let seen = |share: &&Share| scene.view.client.is_some() || share.query.is_some();
        let databases = Vec::from_iter(round.shares.iter().filter(seen).map(|own| own.database));
        let row = |&item: &usize| MapRow {
            round: round.round,
            label: format!("{}?{}", scene.catalog.label(item), note(item)).into(),
            mask: item,
            noise_only: !databases.contains(&round.shares.len()),
            databases: databases.clone(),
            when: When::Past,
            step: 0,
        };
        round.items.iter().map(row).collect()
    };
    scene.rounds().iter().map(rows).collect()
}

pub fn marks(scene: &Scene) -> Vec<Mark> {
    let databases = scene.settings.databases;
    Mark::for_bits(scene.download() / databases, databases)
}
