//! The stage of a recorded run, at one step and through one party's eyes.

mod client;
mod server;

use std::rc::Rc;

use hushpick::Party;
use yew::prelude::*;

use super::{Items, Scene, Stage, use_toggle};
use crate::state::Editor;
use client::ClientPanel;
use server::{Databases, ServerPanel};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub editor: Option<Editor>,
    /// Changes with each step that the viewer takes.
    pub beat: u32,
    #[prop_or(1.0)]
    pub pace: f64,
    /// Whether columns carry the paper's symbols, idle databases their last exchange, and the
    /// client's items their groups from the start.
    #[prop_or(true)]
    pub detailed: bool,
}

#[component]
pub fn LiveStage(Props { scene, editor, beat, pace, detailed }: &Props) -> Html {
    let toggle_client = use_toggle(editor.as_ref(), Party::Client);
    let toggle_server = use_toggle(editor.as_ref(), Party::Server);
    let detailed = *detailed;
    html! {
        <Stage
            catalog={scene.catalog.clone()}
            marked={scene.marked()}
            winners={scene.winners()}
            scrambled={scene.scrambled().to_vec()}
            order={scene.order()}
            dense={scene.has_long_numbers()}
            crowd={scene.is_crowded().then_some(scene.settings.databases)}
            bitwise={scene.settings.method.family().splits()}
            beat={*beat}
            pace={*pace}
        >
            <Items catalog={scene.catalog.clone()} editor={editor.clone()} />
            <ClientPanel {scene} ontoggle={toggle_client} {detailed} />
            <ServerPanel {scene} ontoggle={toggle_server} {detailed} />
            <Databases {scene} {detailed} />
        </Stage>
    }
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    scene: Rc<Scene>,
    #[prop_or_default]
    ontoggle: Option<Callback<usize>>,
    detailed: bool,
}
