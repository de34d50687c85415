use hushpick::Party;
use yew::prelude::*;

use super::Place;
use crate::ui::{Face, Mood, Who};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub party: Party,
    /// What to call it, if not "Client" or "Server".
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub mood: Mood,
    /// For a panel with only its ticks: the face stands above the name.
    #[prop_or_default]
    pub slim: bool,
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
pub fn Panel(Props { party, name, mood, slim, note, foot, children }: &Props) -> Html {
    let (usual, class, place, who) = match party {
        Party::Client => ("Client", "panel client", Place::Client, Who::Client),
        Party::Server => ("Server", "panel server", Place::Server, Who::Server),
    };
    let name = name.clone().unwrap_or(usual.into());
    html! {
        <section
            class={classes!(class, slim.then_some("slim"))}
            id={place.id()}
            aria-label={&name}
        >
            <div class="ends">
                <div class="head">
                    <Face {who} mood={*mood} />
                    <h2>{ &name }</h2>
                    <span class="muted">{ note }</span>
                </div>
                <div class="foot">{ foot.clone() }</div>
            </div>
            { children.clone() }
        </section>
    }
}
