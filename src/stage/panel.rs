use hushpick::Party;
use yew::prelude::*;

use super::Place;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub party: Party,
    /// A few words beside its name.
    #[prop_or_default]
    pub note: AttrValue,
    /// What stands under its columns.
    #[prop_or_default]
    pub foot: Html,
    /// Its columns.
    pub children: Html,
}

/// One party's side of the stage.
#[component]
pub fn Panel(Props { party, note, foot, children }: &Props) -> Html {
    let (name, class, place) = match party {
        Party::Client => ("Client", "panel client", Place::Client),
        Party::Server => ("Server", "panel server", Place::Server),
    };
    html! {
        <section {class} id={place.id()} aria-label={name}>
            <div class="ends">
                <div class="head"><h2>{ name }</h2><span class="muted">{ note }</span></div>
                <div class="foot">{ foot.clone() }</div>
            </div>
            { children.clone() }
        </section>
    }
}
