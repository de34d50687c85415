//! The frame of the pages that are read from top to bottom, with the scenario beside them.

use std::rc::Rc;

use hushpick::{Party, Scenario};
use hushpick_files::text::grouped;
use yew::prelude::*;

use crate::stage::{Items, Panel, Stage, Ticks, use_toggle};
use crate::state::{Editor, MAX_STAGE_ITEMS};
use crate::ui::figure;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub editor: Option<Editor>,
    pub toolbar: Html,
    pub children: Html,
}

#[component]
pub fn Reading(Props { scenario, editor, toolbar, children }: &Props) -> Html {
    let toggle_client = use_toggle(editor.as_ref(), Party::Client);
    let toggle_server = use_toggle(editor.as_ref(), Party::Server);
    let catalog = scenario.catalog();
    let fits = catalog.len() <= MAX_STAGE_ITEMS;
    let list = |party, set: &[usize], ontoggle: Option<Callback<usize>>| {
        html! {
            <Panel {party}>
                <Ticks {party} catalog={catalog.clone()} set={set.to_vec()} {ontoggle} />
            </Panel>
        }
    };
    let size = |id, size: usize, meaning: &'static str| figure(id, grouped(size as u64), meaning);
    html! {
        <div class={classes!("reading", fits.then_some("beside-lists"))}>
            { toolbar.clone() }
            if fits {
                <Stage catalog={catalog.clone()} with_sums=false>
                    <Items catalog={catalog.clone()} editor={editor.clone()} />
                    { list(Party::Client, scenario.client(), toggle_client) }
                    { list(Party::Server, scenario.server(), toggle_server) }
                </Stage>
            } else {
                <div class="figures">
                    { size("item-count", catalog.len(), "items, [K]") }
                    { size("client-size", scenario.client().len(), "the client's, [P_1]") }
                    { size("server-size", scenario.server().len(), "the server's, [P_2]") }
                </div>
            }
            { children.clone() }
        </div>
    }
}
