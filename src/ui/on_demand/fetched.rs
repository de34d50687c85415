//! What stands in for a component until its code arrives.

use wasm_bindgen::prelude::*;
use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

use crate::ui::Problem;

#[wasm_bindgen]
extern "C" {
    /// From `static/parts.js`.
    #[wasm_bindgen(js_namespace = hushpickParts, js_name = whyNotLoaded)]
    fn why_not_loaded() -> String;
}

/// How to draw a component, once its code is here.
pub type Arrival<C> = Result<fn(<C as BaseComponent>::Properties) -> Html, SplitLoaderError>;

pub trait Fetched: BaseComponent<Properties: Clone> {
    async fn fetch() -> Arrival<Self>;
}

#[component]
pub fn OnDemand<C: Fetched>(props: &C::Properties) -> Html {
    let (arrival, tries) = (use_state(|| None), use_state(|| 0_u32));
    use_effect_with(*tries, {
        let arrival = arrival.setter();
        move |_| yew::platform::spawn_local(async move { arrival.set(Some(C::fetch().await)) })
    });
    match *arrival {
        Some(Ok(draw)) => draw(props.clone()),
        Some(Err(_)) => failure(Callback::from(move |_| {
            arrival.set(None);
            tries.set(*tries + 1);
        })),
        None => html! { <p class="awaited muted" role="status">{ "Loading…" }</p> },
    }
}

fn failure(onclick: Callback<MouseEvent>) -> Html {
    html! {
        <div class="awaited">
            <Problem message={format!("This part of Hushpick did not load. {}", why_not_loaded())} />
            <button type="button" {onclick}>{ "Try again" }</button>
        </div>
    }
}
