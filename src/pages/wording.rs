//! What Costs, Privacy and the worksheet say alike.

use std::rc::Rc;

use hushpick::{Catalog, Scenario, theory};
use yew::prelude::*;

use crate::state::presets::noun_for;
use crate::ui::{Prose, Scroller, item_list};

/// More winners than this get a box that scrolls.
const WINNERS_IN_LINE: usize = 24;

/// Markup that names every one of these items.
pub fn in_full(items: &[usize]) -> String {
    item_list(items, items.len())
}

/// Markup for the result, whatever it is.
pub fn result_of(scenario: &Scenario) -> String {
    let (winners, noun) = (theory::solution(scenario), noun_for(scenario.catalog()));
    let (client, common) = (scenario.client().len(), theory::intersection(scenario).len());
    if !winners.is_empty() {
        in_full(&winners)
    } else if !scenario.settings().method.facts().uses.threshold {
        format!("no {noun} is on both lists")
    } else if common == client && common > 0 {
        format!(
            "too few {noun}s are shared, though the count shows the client that all of its own are"
        )
    } else {
        format!("too few {noun}s are shared to reveal them")
    }
}

#[derive(PartialEq, Properties)]
pub struct ParagraphProps {
    /// [`Prose`] markup.
    pub text: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub catalog: Option<Catalog>,
}

#[component]
pub fn Paragraph(ParagraphProps { text, class, catalog }: &ParagraphProps) -> Html {
    html! { <p class={class.clone()}><Prose {text} catalog={catalog.clone()} /></p> }
}

#[derive(Clone, PartialEq, Properties)]
pub struct ScenarioProps {
    pub scenario: Rc<Scenario>,
}

#[component]
pub fn Winners(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let text = format!("[!The result:] {}.", result_of(scenario));
    let sentence = html! {
        <p class="the-result" data-testid="winners">
            <Prose {text} catalog={scenario.catalog().clone()} />
        </p>
    };
    html! {
        if theory::solution(scenario).len() > WINNERS_IN_LINE {
            <Scroller class="many-winners" label="The result">{ sentence }</Scroller>
        } else {
            { sentence }
        }
    }
}
