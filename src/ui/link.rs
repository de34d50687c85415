//! A link as text to copy, and as a picture to scan.

use qrcodegen::QrCodeEcc;
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser;

const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub address: AttrValue,
}

#[component]
pub fn CopyLink(Props { address }: &Props) -> Html {
    let (field, outcome) = (use_node_ref(), use_state(|| ""));
    let copy = {
        let (field, outcome) = (field.clone(), outcome.setter());
        move |_| {
            let Some(field) = field.cast::<HtmlInputElement>() else { return };
            field.select();
            let outcome = outcome.clone();
            spawn_local(async move {
                let copied = browser::copy(&field.value()).await;
                outcome.set(if copied { "Copied." } else { "Selected: copy it with Ctrl+C." });
            });
        }
    };
    html! {
        <div class="controls copy-link">
            <input ref={field} aria-label="Link" readonly=true value={address} />
            <button type="button" onclick={copy}>{ "Copy link" }</button>
            <span class="muted" role="status">{ *outcome }</span>
        </div>
    }
}

/// Its white is drawn, since a browser's forced dark mode darkens a background but not a picture.
#[component]
pub fn QrCode(Props { address }: &Props) -> Html {
    let Ok(code) = qrcodegen::QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low) else {
        return html! { <p class="limit">{ "This link is too long for a QR code." }</p> };
    };
    let dark = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let outline: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    html! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox={format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}")}
        >
            <path fill="#fff" d={format!("M-{QUIET_ZONE} -{QUIET_ZONE}h{side}v{side}h-{side}z")} />
            <path fill="#000" d={outline} />
        </svg>
    }
}
