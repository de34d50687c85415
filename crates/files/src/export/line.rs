//! A transcript's messages, in one form for every method.

use hushpick::Purpose;
use hushpick::recording::{Message, Share, SweepRound, View};

pub struct Line<'a> {
    pub round: usize,
    pub database: usize,
    pub mask: usize,
    pub asks: Asks<'a>,
    pub query: &'a [u32],
    /// The items that the query's symbols stand for, unless it has one for every item.
    pub class: Option<&'a [usize]>,
    /// One symbol, or one for each item of the class; none until it has come.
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
    let rounds = view.sweep.iter().flat_map(|sweep| &sweep.rounds).filter(|round| round.sent);
    let swept =
        rounds.flat_map(|round| round.shares.iter().filter_map(|share| of_share(round, share)));
    view.messages.iter().map(of_probe).chain(swept)
}

fn of_probe(message: &Message) -> Line<'_> {
    let asks = match &message.probe {
        None => Asks::Unknown,
        Some(probe) if probe.purpose == Purpose::Pad => Asks::Padding,
        Some(probe) => Asks::Items(&probe.items),
    };
    let Message { round, database, mask, .. } = *message;
    Line {
        round,
        database,
        mask,
        asks,
        query: &message.query,
        class: None,
        answer: message.answer.as_slice(),
    }
}

fn of_share<'a>(round: &'a SweepRound, share: &'a Share) -> Option<Line<'a>> {
    Some(Line {
        round: round.round,
        database: share.database,
        mask: round.round,
        asks: Asks::Items(&round.items),
        query: share.query.as_deref()?,
        class: Some(&round.items),
        answer: share.answer.as_deref().unwrap_or_default(),
    })
}
