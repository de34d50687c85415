//! Why anyone would want this run, and where a newcomer should start.

use yew::prelude::*;

use crate::browser::storage;
use crate::editor::PageLink;
use crate::state::Page;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Option<&'static str>,
    /// Without it the walkthrough is not offered.
    pub ongo: Option<Callback<Page>>,
}

#[component]
pub fn Story(Props { text, ongo }: &Props) -> Html {
    // Read once, so that the first edit does not move the stage from under the pointer.
    let is_new = use_memo((), |()| storage::is_untouched());
    let offer = ongo.clone().filter(|_| *is_new);
    html! {
        if text.is_some() || offer.is_some() {
            <p class="story" data-testid="story">
                { text.map(|text| format!("{text} ")).unwrap_or_default() }
                if let Some(ongo) = offer {
                    <PageLink page={Page::Walkthrough} text="New? Start the walkthrough." {ongo} />
                }
            </p>
        }
    }
}
