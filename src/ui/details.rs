use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub summary: AttrValue,
    pub children: Html,
}

/// Detail on demand.
#[component]
pub fn Details(Props { summary, children }: &Props) -> Html {
    html! {
        <details class="detail">
            <summary>{ summary }</summary>
            <div class="stack">{ children.clone() }</div>
        </details>
    }
}
