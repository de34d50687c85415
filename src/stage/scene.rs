use hushpick::{Catalog, Field, Party, Probe, Reading, Settings, theory};
use hushpick_files::text::{count, listed};
use hushpick_recorder::{Delivery, Moment, ShareRound, View, Viewpoint};
use yew::prelude::*;

use super::family::{self, Drawing};
use crate::state::Playback;
use crate::state::presets::{self, Words};
use crate::ui::{Mark, Prose, item_list};

/// The most letters of titles that a sentence takes before it points at the rows instead.
const LETTERS_NAMED: usize = 46;
/// Past this many databases, a tile is narrow unless it needs the room.
const WIDE_TILES: usize = 4;

/// All that the stage may draw: public data and one party's view. The scenario itself is left
/// out, so no component can reach a set that the viewpoint does not hold.
#[derive(PartialEq)]
pub struct Scene {
    pub view: View,
    pub viewpoint: Viewpoint,
    pub catalog: Catalog,
    /// What to call an item.
    pub noun: &'static str,
    /// What to call its score.
    pub measure: &'static str,
    pub field: Field,
    pub settings: Settings,
    pub client_size: usize,
    pub server_size: usize,
    pub naive_download: u64,
}

impl Scene {
    pub fn new(playback: &Playback) -> Self {
        let scenario = playback.scenario();
        let Words { noun, score: measure } = presets::words_for(scenario.catalog());
        Self {
            view: playback.view(),
            viewpoint: playback.viewpoint(),
            catalog: scenario.catalog().clone(),
            noun,
            measure,
            field: scenario.field(),
            settings: scenario.settings().clone(),
            client_size: scenario.client().len(),
            server_size: scenario.server().len(),
            naive_download: theory::naive_download(scenario),
        }
    }

    pub(super) fn drawing(&self) -> &'static Drawing {
        family::drawing(self.settings.method.family())
    }

    pub fn prose(&self, text: impl Into<AttrValue>) -> Html {
        html! { <Prose text={text.into()} catalog={self.catalog.clone()} /> }
    }

    pub(super) fn lines(&self, lines: Vec<String>) -> Html {
        html! { for line in lines { <div class="line">{ self.prose(line) }</div> } }
    }

    /// As plain text.
    pub fn titles(&self, items: &[usize]) -> String {
        Vec::from_iter(items.iter().map(|&item| listed(self.catalog.label(item)))).join(", ")
    }

    /// Markup for the marked rows: their titles if those are short, and else their number.
    pub fn marked_in_words(&self, items: &[usize]) -> String {
        match self.can_name(items) {
            true => item_list(items, items.len()),
            false => format!("the {}", count(items.len(), &format!("marked {}", self.noun))),
        }
    }

    /// Markup for some items: their titles if those are very short, and else so many `things`.
    pub fn few_in_words(&self, items: &[usize], things: &str) -> String {
        match self.titles(items).chars().count() <= LETTERS_NAMED / 2 {
            true => item_list(items, items.len()),
            false => count(items.len(), things),
        }
    }

    pub fn can_name(&self, items: &[usize]) -> bool {
        let letters = items.iter().map(|&item| self.catalog.label(item).chars().count() + 2);
        items.len() <= 1 || letters.sum::<usize>() <= LETTERS_NAMED
    }

    pub fn has_long_numbers(&self) -> bool {
        self.field.order() > 100
    }

    pub fn is_crowded(&self) -> bool {
        self.settings.databases > WIDE_TILES
    }

    /// The probe under way, if the viewpoint knows it.
    pub fn probe(&self) -> Option<&Probe> {
        Some(&self.view.client.as_ref()?.active.as_ref()?.probe)
    }

    /// The round of shares under way.
    pub fn round(&self) -> Option<&ShareRound> {
        self.view.shares.as_ref()?.current()
    }

    /// The probes that the viewpoint has decoded.
    pub fn readings(&self) -> &[Reading] {
        self.view.client.as_ref().map_or(&[], |client| &client.readings)
    }

    /// R, once the viewpoint knows it.
    pub fn rank(&self) -> Option<usize> {
        self.view.client.as_ref()?.rank
    }

    /// The messages of the probe under way.
    pub fn current(&self) -> Vec<&Delivery> {
        self.view.messages.iter().filter(|message| message.current).collect()
    }

    /// The rounds of shares that the viewpoint has begun.
    pub fn rounds(&self) -> &[ShareRound] {
        self.view.shares.as_ref().map_or(&[], |shares| &shares.rounds)
    }

    /// The queries that the viewpoint has sent or received.
    pub fn queries(&self) -> usize {
        let sent = self.rounds().iter().filter(|round| round.sent).flat_map(|round| &round.shares);
        self.view.messages.len() + sent.filter(|share| share.query.is_some()).count()
    }

    /// The symbols that have reached the client.
    pub fn download(&self) -> usize {
        let shared = self.rounds().iter().filter(|round| round.returned);
        self.view.messages.iter().filter(|message| message.returned).count()
            + shared.map(|round| round.items.len() * round.shares.len()).sum::<usize>()
    }

    /// One for each of those symbols.
    pub fn marks(&self) -> Vec<Mark> {
        (self.drawing().marks)(self)
    }

    /// The groups of equal score, once ranked: the client's, or those of all items if they are public.
    pub fn groups(&self) -> &[Vec<usize>] {
        match (&self.view.shares, &self.view.client) {
            _ if self.view.moment == Moment::Start => &[],
            (Some(shares), _) => &shares.classes,
            (None, Some(client)) => &client.classes,
            (None, None) => &[],
        }
    }

    /// The group at this place, counted from 0.
    pub fn group(&self, place: usize) -> Vec<usize> {
        self.groups().get(place).cloned().unwrap_or_default()
    }

    /// Where the result has been reached and nothing else is under way, its rows light up.
    pub fn winners(&self) -> Vec<usize> {
        let resting = matches!(self.view.moment, Moment::Decide(_) | Moment::Announce);
        self.view.solution.clone().filter(|_| resting).unwrap_or_default()
    }

    /// The rows whose answers a seal has turned to static, once the client has read them.
    pub fn scrambled(&self) -> &[usize] {
        let round = self.rounds().last();
        round.and_then(|round| round.items.get(round.clear?..)).unwrap_or_default()
    }

    /// The items from top to bottom, where that is not their own order.
    pub fn order(&self) -> Option<Vec<usize>> {
        (self.drawing().sorts_rows && !self.groups().is_empty()).then(|| self.groups().concat())
    }

    /// The size of a party's list in words, if the viewpoint holds the list or its size is public.
    pub fn size_in_words(&self, party: Party) -> Option<String> {
        let (size, is_held) = match party {
            Party::Client => (self.client_size, self.view.client.is_some()),
            Party::Server => (self.server_size, self.view.server.is_some()),
        };
        (is_held || self.settings.method.facts().uses.sizes).then(|| count(size, self.noun))
    }

    /// The rows that this step is about, as far as the viewpoint knows.
    pub fn marked(&self) -> Vec<usize> {
        (self.drawing().marked)(self)
    }
}

/// Markup for an answer's value.
pub fn answer(message: &Delivery) -> String {
    message.answer.map_or("…".into(), |answer| format!("[={answer}]"))
}
