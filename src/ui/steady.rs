use yew::prelude::*;

use crate::state::App;

/// A part that does not depend on the step, and so is not drawn again for one.
pub fn steady(app: &App, draw: fn(&App) -> Html) -> Html {
    html! { <Steady app={app.clone()} changes={app.changes} {draw}/> }
}

#[derive(Properties)]
struct Props {
    app: App,
    /// Copied, because an old handle reads the newest state.
    changes: u32,
    draw: fn(&App) -> Html,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.changes == other.changes
    }
}

#[component]
fn Steady(Props { app, draw, .. }: &Props) -> Html {
    draw(app)
}
