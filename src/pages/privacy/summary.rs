//! The method's promises in plain words.

use hushpick::{Method, Settings};
use yew::prelude::*;

use crate::pages::wording::{Paragraph, ScenarioProps, Winners};
use crate::state::MAX_STAGE_ITEMS;
use crate::state::presets::noun_for;
use crate::ui::Card;
use crate::ui::methods::caveat;

#[component]
pub fn Summary(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (settings, noun) = (scenario.settings(), noun_for(scenario.catalog()));
    html! {
        <Card id="summary" question="Who learns what?">
            if scenario.catalog().len() <= MAX_STAGE_ITEMS { <Winners {scenario} /> }
            <Paragraph class="lead" text={client(settings.method, noun)} />
            <Paragraph class="lead" text={database(settings)} />
            <Paragraph class="lead" text={trust(settings)} />
            if let Some(text) = caveat(settings.method) { <Paragraph class="limit" {text} /> }
        </Card>
    }
}

fn client(method: Method, noun: &str) -> String {
    match method {
        Method::Naive => format!(
            "[!The client] learns every {noun} that is on both lists, which can be more than the result."
        ),
        Method::Threshold => format!(
            "[!The client] learns how many {noun}s are on both lists, and which they are only if there are enough."
        ),
        _ => format!(
            "[!The client] learns the result. That also tells it that its other {noun}s with the same score, or a better one, are not shared. It learns nothing else."
        ),
    }
}

fn database(settings: &Settings) -> &'static str {
    match settings.method {
        Method::Sweep => {
            "[!Each database] sees random bits, and is told the result. The number of rounds shows it the winning score, which the result shows anyway."
        }
        method if method == Method::Naive || settings.padded => {
            "[!Each database] sees random numbers, as many whichever list of this size the client has, and is told the result. It learns nothing else."
        }
        _ => {
            "[!Each database] sees random numbers, and is told the result. But it can count its queries, and that can say a little more about the client's list."
        }
    }
}

fn trust(settings: &Settings) -> String {
    let apart = match settings.method {
        Method::Sweep if settings.databases > 2 => {
            format!(
                "at least one of the {} databases keeps its queries to itself",
                settings.databases
            )
        }
        _ => "no two databases compare their queries".into(),
    };
    format!("[!This holds only if] the client asks honestly, and {apart}.")
}
