//! What opens over the page.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::{Icon, IconButton, use_window_event};
use crate::browser::screen;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: &'static str,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Modal(ModalProps { title, onclose, children }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>();
        dialog.iter().for_each(|dialog| drop(dialog.show_modal()));
        // Closing it, not just removing it, hands the focus back.
        move || dialog.iter().for_each(HtmlDialogElement::close)
    });
    html! {
        <dialog ref={node} aria-label={*title} onclose={onclose.reform(drop)}>
            <div class="dialog-head">
                <h2>{ *title }</h2>
                <IconButton icon={Icon::CLOSE} label="Close" onclick={onclose.reform(drop)} />
            </div>
            { children.clone() }
        </dialog>
    }
}

#[derive(PartialEq, Properties)]
pub struct PopoverProps {
    pub label: &'static str,
    pub children: Html,
}

/// A button and its panel. The panel covers part of the page, so Escape or a click elsewhere
/// puts it away.
#[component]
pub fn Popover(PopoverProps { label, children }: &PopoverProps) -> Html {
    let (open, whole, button) = (use_state_eq(|| false), use_node_ref(), use_node_ref());
    let is_inside = {
        let whole = whole.clone();
        move |event: &Event| {
            whole.get().is_some_and(|whole| event.composed_path().includes(&whole, 0))
        }
    };
    use_window_event("click", {
        let (open, is_inside) = (open.setter(), is_inside.clone());
        move |event| {
            if !is_inside(event) {
                open.set(false);
            }
        }
    });
    use_window_event("keydown", {
        let (open, button) = (open.setter(), button.clone());
        move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|press| press.key() == "Escape") {
                open.set(false);
                button.cast::<HtmlElement>().filter(|_| is_inside(event)).inspect(screen::focus);
            }
        }
    });
    let toggle = {
        let open = open.clone();
        move |_| open.set(!*open)
    };
    html! {
        <div class="popover" ref={whole}>
            <button
                type="button"
                class="opens"
                ref={button}
                aria-expanded={open.to_string()}
                onclick={toggle}
            >
                { *label }
            </button>
            if *open { <div class="popover-panel">{ children.clone() }</div> }
        </div>
    }
}
