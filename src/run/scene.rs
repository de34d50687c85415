use hushpick::recording::{Message, Moment, View, Viewpoint};
use hushpick::{Catalog, Field, Probe, Reading, Settings, theory};
use yew::Html;

use crate::state::Playback;
use crate::ui::{prose_about, vector};

/// All that the stage may draw: public data and one party's view. The scenario itself is left
/// out, so no component can reach a set that the viewpoint does not hold.
pub struct Scene<'a> {
    pub view: View,
    pub viewpoint: Viewpoint,
    pub catalog: &'a Catalog,
    pub field: Field,
    pub settings: &'a Settings,
    pub client_size: usize,
    pub server_size: usize,
    pub naive_download: u64,
    pub cell_width: f64,
    pub sizing: String,
}

impl<'a> Scene<'a> {
    pub fn new(playback: &'a Playback) -> Self {
        let scenario = playback.scenario();
        Self {
            view: playback.view(),
            viewpoint: playback.viewpoint(),
            catalog: scenario.catalog(),
            field: scenario.field(),
            settings: scenario.settings(),
            client_size: scenario.client().len(),
            server_size: scenario.server().len(),
            naive_download: theory::naive_download(scenario),
            cell_width: vector::cell_width(scenario),
            sizing: vector::sizing(scenario),
        }
    }

    pub fn prose(&self, text: &str) -> Html {
        prose_about(self.catalog, text)
    }

    /// The probe under way, if the viewpoint knows it.
    pub fn probe(&self) -> Option<&Probe> {
        Some(&self.view.client.as_ref()?.active.as_ref()?.probe)
    }

    pub fn last_reading(&self) -> Option<&Reading> {
        self.view.client.as_ref()?.readings.last()
    }

    /// The messages of the probe under way.
    pub fn current(&self) -> Vec<&Message> {
        self.view.messages.iter().filter(|message| message.current).collect()
    }

    /// A₁ and A_n while they are being subtracted.
    pub fn subtraction(&self) -> Option<(&Message, &Message)> {
        let probe = self.probe().filter(|_| self.view.moment == Moment::Subtract)?;
        self.view.message(1, probe.mask).zip(self.view.message(probe.database, probe.mask))
    }

    /// The answers that have reached the client.
    pub fn download(&self) -> usize {
        self.view.messages.iter().filter(|message| message.returned).count()
    }

    /// The rank of the class that a probe asks about.
    pub fn class_of(&self, probe: &Probe) -> Option<usize> {
        let item = probe.items.first()?;
        Some(self.view.client.as_ref()?.classes.iter().position(|class| class.contains(item))? + 1)
    }
}

/// w, with its zeros.
pub fn weights_of(probe: &Probe, items: usize) -> Vec<u32> {
    let mut weights = vec![0; items];
    probe.weights().for_each(|(item, weight)| weights[item] = weight);
    weights
}

/// Markup for an answer's value.
pub fn answer(message: &Message) -> String {
    message.answer.map_or("…".into(), |answer| format!("[={answer}]"))
}
