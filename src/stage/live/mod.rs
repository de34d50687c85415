//! The stage of a recorded run, at one step and through one party's eyes.

mod client;
mod scene;
mod server;
mod sweep;

use std::rc::Rc;

use hushpick::Party;
use yew::prelude::*;

pub use scene::{Scene, answer, weights_of};

use super::{Items, Stage, use_toggle};
use crate::state::Editor;
use client::ClientPanel;
use server::ServerPanel;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub editor: Option<Editor>,
    /// Changes with each step that the viewer takes.
    pub beat: u32,
    #[prop_or(1.0)]
    pub pace: f64,
    /// Whether columns carry the paper's symbols, and idle databases their last exchange.
    #[prop_or(true)]
    pub detailed: bool,
}

#[component]
pub fn LiveStage(Props { scene, editor, beat, pace, detailed }: &Props) -> Html {
    let toggle_client = use_toggle(editor.as_ref(), Party::Client);
    let toggle_server = use_toggle(editor.as_ref(), Party::Server);
    html! {
        <Stage
            catalog={scene.catalog.clone()}
            marked={scene.marked()}
            winners={scene.winners()}
            dense={scene.has_long_numbers()}
            crowd={scene.is_crowded().then_some(scene.settings.databases)}
            sweeps={scene.view.shares.is_some()}
            beat={*beat}
            pace={*pace}
        >
            <Items catalog={scene.catalog.clone()} editor={editor.clone()} />
            <ClientPanel {scene} ontoggle={toggle_client} detailed={*detailed} />
            <ServerPanel {scene} ontoggle={toggle_server} detailed={*detailed} />
        </Stage>
    }
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    scene: Rc<Scene>,
    ontoggle: Option<Callback<usize>>,
    detailed: bool,
}

/// One of the three columns in which the client works.
#[derive(Default)]
struct Working {
    name: &'static str,
    symbol: String,
    cells: Vec<super::Cell>,
    from: Option<super::Place>,
}

impl Working {
    fn new(name: &'static str, symbol: impl Into<String>, cells: Vec<super::Cell>) -> Self {
        Self { name, symbol: symbol.into(), cells, from: None }
    }
}
