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
    /// Whether the columns carry the paper's symbols under their names.
    #[prop_or(true)]
    pub symbols: bool,
}

#[component]
pub fn LiveStage(Props { scene, editor, beat, pace, symbols }: &Props) -> Html {
    let toggle_client = use_toggle(editor.as_ref(), Party::Client);
    let toggle_server = use_toggle(editor.as_ref(), Party::Server);
    html! {
        <Stage catalog={scene.catalog.clone()} marked={scene.marked()} winners={scene.winners()} beat={*beat} pace={*pace}>
            <Items catalog={scene.catalog.clone()} editor={editor.clone()} />
            <ClientPanel {scene} ontoggle={toggle_client} symbols={*symbols} />
            <ServerPanel {scene} ontoggle={toggle_server} symbols={*symbols} />
        </Stage>
    }
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    scene: Rc<Scene>,
    ontoggle: Option<Callback<usize>>,
    symbols: bool,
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
