//! A transcript's messages, in one form for every method.

use hushpick::Purpose;
use hushpick_recorder::{Delivery, Share, ShareRound, View};

pub struct Line<'a> {
    pub round: usize,
    pub database: usize,
    pub mask: usize,
    pub asks: Asks<'a>,
    pub query: &'a [u32],
    /// The items that the query's symbols stand for, unless it has one for every item in order.
    pub items: Option<&'a [usize]>,
    /// One symbol, or one for each of those items; none until it has come.
    pub answer: &'a [u32],
}

pub enum Asks<'a> {
    /// A blinding vector alone, or a probe as a database sees it.
    Unknown,
    Padding,
    Items(&'a [usize]),
}

/// Those that a party has sent or received, in sending order.
pub fn lines(view: &View) -> impl Iterator<Item = Line<'_>> {
    let rounds = view.shares.iter().flat_map(|shares| &shares.rounds).filter(|round| round.sent);
    let shared =
        rounds.flat_map(|round| round.shares.iter().filter_map(|share| of_share(round, share)));
    view.messages.iter().map(of_probe).chain(shared)
}

fn of_probe(message: &Delivery) -> Line<'_> {
    let asks = match &message.probe {
        None => Asks::Unknown,
        Some(probe) if probe.purpose == Purpose::Pad => Asks::Padding,
        Some(probe) => Asks::Items(&probe.items),
    };
    let Delivery { round, database, mask, .. } = *message;
    Line {
        round,
        database,
        mask,
        asks,
        query: &message.query,
        items: None,
        answer: message.answer.as_slice(),
    }
}

fn of_share<'a>(round: &'a ShareRound, share: &'a Share) -> Option<Line<'a>> {
    Some(Line {
        round: round.round,
        database: share.database,
        mask: round.round,
        asks: Asks::Items(&round.items),
        query: share.query.as_deref()?,
        items: Some(&round.items),
        answer: share.answer.as_deref().unwrap_or_default(),
    })
}
