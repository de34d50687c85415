//! One tooltip for every `data-tip` on the page, on hover, focus or tap.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser;

const MAX_WIDTH: f64 = 320.0;

#[component]
pub fn Tooltip() -> Html {
    let owner = use_state_eq(|| None::<Element>);
    let (setter, redraw) = (owner.setter(), use_force_update());
    use_effect_with((), move |()| {
        let listeners = ["mouseover", "focusin", "click", "keydown"].map(|name| {
            let setter = setter.clone();
            browser::listen(name, move |event| {
                if name == "keydown" {
                    // Any key but Tab may step the run and change the symbol beneath.
                    if event.unchecked_ref::<KeyboardEvent>().key() != "Tab" {
                        setter.set(None);
                    }
                } else if browser::target_within(event, "#tooltip").is_none() {
                    setter.set(browser::target_within(event, "[data-tip]"));
                }
            })
        });
        let follow = browser::listen("scroll", move |_| redraw.force_update());
        move || drop((listeners, follow))
    });
    use_effect_with((*owner).clone(), |owner| {
        let owner = owner.clone();
        owner.iter().for_each(|owner| drop(owner.set_attribute("aria-describedby", "tooltip")));
        move || owner.iter().for_each(|owner| drop(owner.remove_attribute("aria-describedby")))
    });

    let Some(owner) = owner.as_ref().filter(|owner| owner.is_connected()) else {
        return Html::default();
    };
    let page = gloo::utils::document_element();
    let (anchor, page_width) = (owner.get_bounding_client_rect(), f64::from(page.client_width()));
    let width = MAX_WIDTH.min(page_width - 16.0);
    let left = (anchor.left() - 24.0).min(page_width - width - 8.0).max(8.0);
    let (top, shift) =
        if anchor.top() > 170.0 { (anchor.top(), -100) } else { (anchor.bottom(), 0) };
    let style = format!("left:{left}px;top:{top}px;max-width:{width}px;translate:0 {shift}%");
    html! {
        <div class="tooltip" id="tooltip" role="tooltip" {style}>
            { owner.get_attribute("data-tip").unwrap_or_default() }
        </div>
    }
}
