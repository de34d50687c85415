//! Modal dialogs.

mod files;
mod import;
mod keys;
mod preview;
mod share;
mod slot;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::state::{Action, App, Dialog, send};
use crate::ui::{Icon, div, element, icon_button};

pub fn dialog(app: &App) -> Html {
    let (title, content) = match &app.dialog {
        None => return Html::default(),
        Some(Dialog::Share) => ("Share", html! { <share::Share app={app.clone()}/> }),
        Some(Dialog::Files) => ("Files", files::files(app)),
        Some(Dialog::Import(uploads)) => (
            "Open your data",
            html! { <import::Import app={app.clone()} uploads={uploads.clone()}/> },
        ),
        Some(Dialog::Keys) => ("Keys and about", keys::keys()),
    };
    html! { <Modal {title} {content} close={send::<()>(app, Action::Dialog(None))}/> }
}

#[derive(PartialEq, Properties)]
struct Props {
    title: &'static str,
    content: Html,
    close: Callback<()>,
}

#[component]
fn Modal(Props { title, content, close }: &Props) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with((), move |()| {
        let dialog = dialog.cast::<HtmlDialogElement>();
        dialog.iter().for_each(|dialog| drop(dialog.show_modal()));
        // Closing it, not just removing it, hands the focus back.
        move || dialog.iter().for_each(HtmlDialogElement::close)
    });
    let head = div(
        "dialog-head",
        [
            element("h2", "", [(*title).into()]),
            icon_button(Icon::CLOSE, "Close", Some(close.reform(drop))),
        ],
    );
    html! { <dialog ref={node} aria-label={*title} onclose={close.reform(drop)}>{head}{content.clone()}</dialog> }
}
