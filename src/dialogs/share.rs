use yew::prelude::*;

use crate::ui::phone_address::{self, phone_address};
use crate::ui::{CopyLink, Prose, QrCode};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` if the scenario is too large for a link.
    pub address: Option<String>,
    pub holds_lists: bool,
}

#[component]
pub fn Share(Props { address, holds_lists }: &Props) -> Html {
    let typed = use_state(phone_address::remembered);
    let Some(address) = address.as_ref().map(|own| phone_address::for_phones(own, &typed)) else {
        return html! {
            <p class="limit">
                { "This scenario is over 1 MiB, the limit for a link. Save it under Files and share the file." }
            </p>
        };
    };
    html! {
        <div class="share">
            <div class="stack">
                if *holds_lists {
                    <p class="limit">
                        <Prose
                            text="[!The link contains both sets], with the scores, the seed, and this page, step and viewpoint. Anyone who has it can see them all. For a run in which each person keeps a secret, use Together."
                        />
                    </p>
                }
                <CopyLink
                    address={&address}
                />
                { phone_address("link", &typed) }
            </div>
            <QrCode {address} />
        </div>
    }
}
