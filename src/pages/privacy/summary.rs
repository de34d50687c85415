//! The method's promises in plain words.

use hushpick::method::{CheatLearns, ClientLearns, Collusion, DatabasesLearn};
use hushpick::{Scenario, Settings};
use yew::prelude::*;

use crate::pages::wording::{paragraph, winners};
use crate::state::MAX_STAGE_ITEMS;
use crate::state::presets::noun_for;
use crate::ui::{Card, Face, Mood, Wall, Who, methods};

pub fn summary_card(scenario: &Scenario) -> Html {
    let (settings, noun) = (scenario.settings(), noun_for(scenario.catalog()));
    let facts = settings.method.facts();
    let face = |who, mood| html! { <Face {who} {mood} /> };
    let pair = |mood, fallen: bool| {
        html! { <>{ face(Who::Database, mood) }<Wall {fallen} />{ face(Who::Database, mood) }</> }
    };
    let panel = |look: &'static str, faces: Html, heading: &'static str, text: String| {
        html! {
            <div class={classes!("learner", look)}>
                <h3><span class="faces">{ faces }</span>{ heading }</h3>
                { paragraph("", text) }
            </div>
        }
    };
    html! {
        <Card id="summary" question="Who learns what?">
            if scenario.catalog().len() <= MAX_STAGE_ITEMS { { winners(scenario) } }
            <div class="columns">
                { panel("client", face(Who::Client, Mood::Calm), "An honest client", client(facts.client_learns, noun)) }
                { panel("server", pair(Mood::Asleep, false), "Databases kept apart", database(settings).into()) }
                { panel("client", face(Who::Client, Mood::Sly), "A client that cheats", cheat(facts.cheat_learns).into()) }
                { panel("server", pair(Mood::Sly, true), "Databases that collude", collusion(settings)) }
            </div>
            if let Some(text) = methods::caveat(settings.method) { { paragraph("limit", text) } }
        </Card>
    }
}

fn client(learns: ClientLearns, noun: &str) -> String {
    let answers = match learns {
        ClientLearns::Best => format!(
            "It learns [!the result], and so that its other {noun}s with the same score, or a better one, are not shared."
        ),
        ClientLearns::Intersection => {
            format!(
                "It learns [!every {noun} that is on both lists], which can be more than the result."
            )
        }
        ClientLearns::CountThenIntersection => format!(
            "It learns [!how many {noun}s are on both lists], and which they are if there are enough. If all of its own are shared, the count alone gives them away."
        ),
    };
    format!(
        "{answers} The answers tell it nothing else, but where the size of the server's list is public, that can settle more."
    )
}

fn database(settings: &Settings) -> &'static str {
    match settings.databases_learn() {
        DatabasesLearn::QueryCount => {
            "Each sees random numbers, and is told the result. But it can [!count its queries]. That can show the size of the client's list, and at worst the whole list."
        }
        DatabasesLearn::ListSize => {
            "Each sees random numbers, and is told the result. The number of its queries shows it [!only the size] of the client's list."
        }
        DatabasesLearn::WinningScore => {
            "Each sees random bits, and is told the result. The number of rounds shows it [!the winning score], which the result shows anyway."
        }
        DatabasesLearn::Nothing => {
            "Each sees one query of random bits, whatever the lists are. It learns [!nothing] until it is told the result."
        }
    }
}

fn cheat(learns: CheatLearns) -> &'static str {
    match learns {
        CheatLearns::Sums => {
            "It gets [!any sums that it likes] over the server's list, until the masks run out. That can be enough to read the whole list."
        }
        CheatLearns::WholeList => "It can read [!the server's whole list].",
        CheatLearns::OneResult => {
            "It gets [!one result], whatever it sends. It can claim a different list, and then gets the result for that list."
        }
    }
}

fn collusion(settings: &Settings) -> String {
    match (settings.method.facts().collusion, settings.databases) {
        (Collusion::All, databases @ 3..) => format!(
            "It takes [!all {databases}] to read the client's questions. One that keeps its queries to itself is enough."
        ),
        (Collusion::All, _) => {
            "If [!both] compare their queries, they read the client's questions. With more databases it would take all of them.".into()
        }
        (Collusion::Two, _) => {
            "As few as [!two] that compare their queries can read the client's questions.".into()
        }
    }
}
