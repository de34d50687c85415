use gloo::utils::document;
use hushpick_together::Role;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::screen;
use crate::ui::TapShield;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What to do now.
    pub title: AttrValue,
    pub children: Html,
}

/// One screenful. Give each its own key, so that it starts afresh: at the top, with its fields
/// empty and its secrets covered.
#[component]
pub fn Step(Props { title, children }: &Props) -> Html {
    let heading = use_node_ref();
    use_effect_with(heading.clone(), |heading| {
        heading.cast::<HtmlElement>().inspect(screen::focus);
        screen::scroll_to_top();
    });
    let seat = use_context::<Role>().map(|role| format!("{}: ", role.title()));
    use_tab_title(format!("{}{title}", seat.unwrap_or_default()));
    html! {
        <section class="step">
            <h2 ref={heading} tabindex="-1" data-testid="task">
                { title.replace("Database ", "Database\u{a0}") }
            </h2>
            { children.clone() }
            <TapShield />
        </section>
    }
}

/// A phone gathers many tabs in a run, and only their titles tell them apart.
#[hook]
pub fn use_tab_title(title: String) {
    use_effect_with(title, |title| document().set_title(&format!("{title} · Hushpick")));
}
