use hushpick::Catalog;
use yew::prelude::*;

use super::both;
use crate::ui::{Scroller, Stat, whole_title};

/// More letters than this are set in smaller type, under the figure's name.
const LETTERS_IN_LINE: usize = 24;
/// More letters than this get a box that scrolls.
const LETTERS_IN_VIEW: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: String,
    pub catalog: Catalog,
    pub winners: Option<Vec<usize>>,
    pub in_words: String,
    /// The winners' names at this step, and at the end.
    pub so_far: String,
    pub whole: Option<String>,
    /// Whether the viewpoint has the result by now.
    pub is_found: bool,
    pub was: Option<AttrValue>,
}

/// Every winner in full.
#[component]
pub fn ResultStat(props: &Props) -> Html {
    let Props { name, catalog, winners, in_words, so_far, whole, is_found, was } = props;
    let (winners, letters) = (winners.as_deref().unwrap_or_default(), in_words.chars().count());
    let titles = html! {
        <span class="winners">
            if winners.is_empty() { { in_words } }
            <>
                for (place, &item) in winners.iter().enumerate() {
                    <>
                        if place > 0 { { " " } }
                        <span class="winner">
                            { whole_title(catalog.label(item)) }
                            if place + 1 < winners.len() { { "," } }
                        </span>
                    </>
                }
            </>
        </span>
    };
    let class = classes!(
        "figure-solution",
        is_found.then_some("result"),
        winners.is_empty().then_some("none"),
        (letters > LETTERS_IN_LINE).then_some("many")
    );
    html! {
        <Stat name={name.clone()} {class} was={was.clone()}>
            <span class="unseen" translate="no">
                { both("solution", so_far, whole.as_deref()) }
            </span>
            if letters > LETTERS_IN_VIEW {
                <Scroller label="The result">{ titles }</Scroller>
            } else {
                { titles }
            }
        </Stat>
    }
}
