//! Secrets, kept off the screen until their owner asks for them.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::Handle;
use crate::browser::screen;
use crate::ui::TapShield;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    /// What is hidden, to go within a sentence.
    pub label: &'static str,
    pub children: Html,
}

/// A drawer on a screen that is held up for someone else to scan. It starts shut, except for someone
/// who plays alone.
#[component]
pub fn Private(Props { handle, label, children }: &Props) -> Html {
    let open = use_state(|| false);
    if handle.desk.is_alone() {
        return children.clone();
    }
    let onclick = {
        let open = open.clone();
        move |_| open.set(!*open)
    };
    html! {
        <div class="private stack">
            <button type="button" class="opens" aria-expanded={open.to_string()} {onclick}>
                { format!("Private: {label}") }
            </button>
            if *open {
                <p class="muted">{ "Shut this before you show your screen to anyone." }</p>
                { children.clone() }
            }
        </div>
    }
}

/// A cover over a screen that a scan brings up, when the sender is still standing there.
#[component]
pub fn Cover(Props { handle, label, children }: &Props) -> Html {
    let (open, inside) = (use_state(|| false), use_node_ref());
    use_effect_with(*open, {
        let inside = inside.clone();
        move |&open| _ = inside.cast::<HtmlElement>().filter(|_| open).inspect(screen::focus)
    });
    let uncover = {
        let open = open.setter();
        move |_| open.set(true)
    };
    html! {
        if *open || handle.desk.is_alone() {
            <div class="stack" ref={inside} tabindex="-1">
                { children.clone() }
                if *open { <TapShield /> }
            </div>
        } else {
            <button type="button" class="cover" onclick={uncover}>
                <strong>{ "Tap to uncover" }</strong>
                { " " }
                <span>
                    { format!("First turn your screen away from the others. It will show {label}.") }
                </span>
            </button>
        }
    }
}
