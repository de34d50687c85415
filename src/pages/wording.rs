//! Sentences and paragraphs that several pages share.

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
    let (solution, noun) = (theory::solution(scenario), noun_for(scenario.catalog()));
    let (client, common) = (scenario.client().len(), theory::intersection(scenario).len());
    if !solution.is_empty() {
        in_full(&solution)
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

/// A paragraph of [`Prose`] markup. `class` is empty for an ordinary one.
pub fn paragraph(class: &'static str, text: impl Into<AttrValue>) -> Html {
    html! { <p class={classes!(class)}><Prose text={text.into()} /></p> }
}

/// The same, for markup that names items of this catalogue.
pub fn paragraph_naming(catalog: &Catalog, class: &'static str, text: String) -> Html {
    html! { <p class={classes!(class)}><Prose {text} catalog={catalog.clone()} /></p> }
}

#[derive(Clone, PartialEq, Properties)]
pub struct ScenarioProps {
    pub scenario: Rc<Scenario>,
}

/// The result, as a sentence.
pub fn winners(scenario: &Scenario) -> Html {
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
