use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub children: Html,
}

/// A seat's secrets, on a screen that is held up for someone else to scan. It starts shut.
#[component]
pub fn Private(Props { label, children }: &Props) -> Html {
    let open = use_state(|| false);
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
