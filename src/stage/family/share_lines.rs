//! The arithmetic of a round of shares, worked for one of its rows.

use hushpick_files::text::count;
use hushpick_recorder::{Moment, Row, Share, ShareRound};

use crate::stage::Scene;

const DATABASES_WORKED: usize = 3;

/// The place of the first row that the client wants, which says the most, if the viewpoint knows one.
pub fn first_wanted(round: &ShareRound) -> usize {
    round.wanted.iter().flat_map(|wanted| wanted.iter()).position(|&bit| bit == 1).unwrap_or(0)
}

/// What sealing added to a row, if there is a seal and the viewpoint knows it.
pub fn seal_bit(share: &Share, place: usize) -> Option<u32> {
    Some(share.sealed.as_ref()?[place] ^ share.product.as_ref()?[place])
}

pub fn lines(scene: &Scene, round: &ShareRound, place: usize) -> Vec<String> {
    let databases = round.shares.len();
    let bit = |row: &Option<Row>| row.as_ref().map(|row| row[place]);
    let bits = |shares: &[Share], row: fn(&Share) -> &Option<Row>| {
        Vec::from_iter(shares.iter().filter_map(|share| Some(format!("[={}]", bit(row(share))?))))
    };
    let (size, item) = (round.items.len(), round.items[place]);
    let heading = format!("For [#{item}]:");
    match scene.view.moment {
        Moment::Draw => vec![format!("{} × {} of [@noise]", databases - 1, count(size, "bit"))],
        Moment::Build => vec![
            heading,
            format!(
                "[@noise] {} [XOR] [@question:question {}] = query [!{}]",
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
                let held = u32::from(held);
                let kept = match seal_bit(share, place) {
                    Some(seal) => format!("kept {} ⊕ seal {seal}", query & held),
                    None => format!("({query} AND has {held})"),
                };
                Some(format!("DB {}: {kept} ⊕ [@mask:mask {mask}] = [={answer}]", share.database))
            });
            [heading].into_iter().chain(worked.take(DATABASES_WORKED)).collect()
        }
        Moment::Compute if scene.settings.method.family().seals() => {
            vec!["answer = seal(query AND has) [XOR] [@mask]".into()]
        }
        Moment::Compute => vec!["answer = (query AND has) [XOR] [@mask]".into()],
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
