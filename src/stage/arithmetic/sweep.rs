//! A sweep's arithmetic, worked for one row of the round.

use hushpick_files::text::count;
use hushpick_recorder::{Moment, Row, Share, ShareRound};

use crate::stage::Scene;

const DATABASES_WORKED: usize = 3;

pub fn lines(scene: &Scene, round: &ShareRound) -> Vec<String> {
    // The first row that the client wants says the most, where the viewpoint knows one.
    let wanted = round.wanted.as_ref().and_then(|wanted| wanted.iter().position(|&bit| bit == 1));
    let (place, databases) = (wanted.unwrap_or(0), round.shares.len());
    let bit = |row: &Option<Row>| row.as_ref().map(|row| row[place]);
    let bits = |shares: &[Share], row: fn(&Share) -> &Option<Row>| {
        Vec::from_iter(shares.iter().filter_map(|share| Some(format!("[={}]", bit(row(share))?))))
    };
    let (size, item) = (round.items.len(), round.items[place]);
    let heading = format!("For [#{item}]:");
    match scene.view.moment {
        Moment::Draw => vec![format!("{} × {} of noise", databases - 1, count(size, "bit"))],
        Moment::Build => vec![
            heading,
            format!(
                "noise {} [XOR] question {} = query [!{}]",
                bits(&round.shares[..databases - 1], |share| &share.query).join(" ⊕ "),
                bit(&round.wanted).unwrap_or(0),
                bit(&round.shares[databases - 1].query).unwrap_or(0)
            ),
        ],
        Moment::Compute if scene.view.server.is_some() => {
            let held = scene.view.server.iter().any(|server| server.set.contains(&item));
            let worked = round.shares.iter().filter_map(|share| {
                let (query, mask, answer) =
                    (bit(&share.query)?, bit(&share.mask)?, bit(&share.answer)?);
                let held = u8::from(held);
                Some(format!(
                    "DB {}: ({query} AND has {held}) ⊕ mask {mask} = [={answer}]",
                    share.database
                ))
            });
            [heading].into_iter().chain(worked.take(DATABASES_WORKED)).collect()
        }
        Moment::Compute => vec!["answer = (query AND has) [XOR] mask".into()],
        Moment::Subtract => vec![
            heading,
            format!(
                "[XOR] of the answers: {} = [!{}]",
                bits(&round.shares, |share| &share.answer).join(" ⊕ "),
                bit(&round.sum).unwrap_or(0)
            ),
        ],
        Moment::Decide(_) => {
            let shared: u32 = round.sum.iter().flat_map(|sum| sum.iter()).sum();
            vec![format!("shared in group {}: {shared}", round.round)]
        }
        _ => vec![format!(
            "{} × {} = {}",
            count(databases, "database"),
            count(size, "bit"),
            count(databases * size, "bit")
        )],
    }
}
