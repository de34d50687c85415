//! The Privacy page.

mod audit;
mod broken;
mod candidates;
mod cast;
mod cheating;
mod database_pick;
mod exposure;
mod family;
mod histogram;
mod learned;
mod plan;
mod summary;
mod traffic;

use std::rc::Rc;

use hushpick::Scenario;
use yew::prelude::*;

use super::wording::paragraph;
use crate::state::{Editor, MAX_STAGE_ITEMS, Playback, Spot};
use crate::ui::Card;
use audit::Audit;
use broken::Broken;
use cheating::Cheating;
use histogram::Histogram;
use learned::Learned;
use summary::summary_card;
use traffic::Traffic;

const CAVEAT: &str = "One browser tab plays every party here, with seeded randomness, so anyone who sees this page sees both lists. To keep them apart for real, use Together or the command line.";

pub fn privacy(scenario: &Rc<Scenario>, playback: Option<&Playback>, editor: &Editor) -> Html {
    let limit = format!(
        "These parts count and draw every possible list, so they stop at {MAX_STAGE_ITEMS} items. This scenario is past that limit; pick an example above to see them."
    );
    html! {
        <div class="cards">
            { summary_card(scenario) }
            if let Some(playback) = playback {
                <Learned playback={playback.clone()} />
                <Cheating {scenario} />
                <Histogram {scenario} />
                <Traffic {scenario} onpad={editor.pressed::<bool>(Spot::Padded)} />
                <Broken {scenario} />
            } else {
                <Card id="learned" question="What did each side learn?">
                    { paragraph("limit", limit) }
                </Card>
            }
            <Audit {scenario} />
            { paragraph("muted", CAVEAT) }
        </div>
    }
}
