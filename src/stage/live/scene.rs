use hushpick::{Catalog, Decision, Field, Probe, Reading, Settings, theory};
use hushpick_files::text::count;
use hushpick_recorder::{Delivery, Moment, ShareRound, View, Viewpoint};
use yew::prelude::*;

use crate::state::{Playback, presets};
use crate::ui::{Prose, item_list};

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
    pub field: Field,
    pub settings: Settings,
    pub client_size: usize,
    pub server_size: usize,
    pub naive_download: u64,
}

impl Scene {
    pub fn new(playback: &Playback) -> Self {
        let scenario = playback.scenario();
        Self {
            view: playback.view(),
            viewpoint: playback.viewpoint(),
            catalog: scenario.catalog().clone(),
            noun: presets::noun_for(scenario.catalog()),
            field: scenario.field(),
            settings: scenario.settings().clone(),
            client_size: scenario.client().len(),
            server_size: scenario.server().len(),
            naive_download: theory::naive_download(scenario),
        }
    }

    pub fn prose(&self, text: impl Into<AttrValue>) -> Html {
        html! { <Prose text={text.into()} catalog={self.catalog.clone()} /> }
    }

    /// Markup for the marked rows: their titles if those are short, and else their number.
    pub fn marked_in_words(&self, items: &[usize]) -> String {
        match self.can_name(items) {
            true => item_list(items, items.len()),
            false => format!("the {}", count(items.len(), &format!("marked {}", self.noun))),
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

    /// The round of `sweep` under way.
    pub fn round(&self) -> Option<&ShareRound> {
        self.view.shares.as_ref()?.current()
    }

    pub fn last_reading(&self) -> Option<&Reading> {
        self.view.client.as_ref()?.readings.last()
    }

    /// The messages of the probe under way.
    pub fn current(&self) -> Vec<&Delivery> {
        self.view.messages.iter().filter(|message| message.current).collect()
    }

    /// A₁ and A_n while they are being subtracted.
    pub fn subtraction(&self) -> Option<(&Delivery, &Delivery)> {
        let probe = self.probe().filter(|_| self.view.moment == Moment::Subtract)?;
        self.view.message(1, probe.mask).zip(self.view.message(probe.database, probe.mask))
    }

    fn rounds(&self) -> impl Iterator<Item = &ShareRound> {
        self.view.shares.iter().flat_map(|sweep| &sweep.rounds)
    }

    /// The queries that the viewpoint has sent or received.
    pub fn queries(&self) -> usize {
        let sent = self.rounds().filter(|round| round.sent).flat_map(|round| &round.shares);
        self.view.messages.len() + sent.filter(|share| share.query.is_some()).count()
    }

    /// The symbols that have reached the client.
    pub fn download(&self) -> usize {
        let swept = self.rounds().filter(|round| round.returned);
        self.view.messages.iter().filter(|message| message.returned).count()
            + swept.map(|round| round.items.len() * round.shares.len()).sum::<usize>()
    }

    /// The groups of equal score, once ranked: the client's, or under `sweep` those of all items.
    pub fn groups(&self) -> &[Vec<usize>] {
        match (&self.view.shares, &self.view.client) {
            _ if self.view.moment == Moment::Start => &[],
            (Some(sweep), _) => &sweep.classes,
            (None, Some(client)) => &client.classes,
            (None, None) => &[],
        }
    }

    /// Where the result has been reached and nothing else is under way, its rows light up.
    pub fn winners(&self) -> Vec<usize> {
        let resting = matches!(self.view.moment, Moment::Decide(_) | Moment::Announce);
        self.view.solution.clone().filter(|_| resting).unwrap_or_default()
    }

    /// The rows that this step is about, as far as the viewpoint knows.
    pub fn marked(&self) -> Vec<usize> {
        let group = |place: usize| self.groups().get(place).cloned().unwrap_or_default();
        let last_asked = || self.last_reading().map(|reading| reading.probe.items.clone());
        match self.view.moment {
            Moment::Rank => group(0),
            Moment::Decide(Decision::ClassEmpty { rank }) => group(rank),
            Moment::Decide(Decision::Find { .. }) => last_asked().unwrap_or_default(),
            Moment::Decide(Decision::Deduce { item, common: false }) => vec![item],
            Moment::Start | Moment::Decide(_) | Moment::Announce => Vec::new(),
            _ => (self.probe().map(|probe| probe.items.clone()))
                .or_else(|| self.round().map(|round| round.items.clone()))
                .unwrap_or_default(),
        }
    }
}

/// w, with its zeros.
pub fn weights_of(probe: &Probe, items: usize) -> Vec<u32> {
    let mut weights = vec![0; items];
    probe.weights().for_each(|(item, weight)| weights[item] = weight);
    weights
}

/// Markup for an answer's value.
pub fn answer(message: &Delivery) -> String {
    message.answer.map_or("…".into(), |answer| format!("[={answer}]"))
}
