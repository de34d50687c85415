use hushpick_files::link;
use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

use crate::browser::{history, host};
use crate::shell::fragment_of;
use crate::state::App;
use crate::ui::{WithAttribute, button, div, element, field, paragraph, span, when};

const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
}

#[component]
pub fn Share(Props { app }: &Props) -> Html {
    let outcome = use_state(|| "");
    let Some(json) = link::json(app.scenario()) else {
        return paragraph(
            "limit",
            "This scenario is over 1 MiB, the limit for a link. Save it under Files and share the file.",
        );
    };
    let address = history::address_with(&fragment_of(app, Some(&link::encode(&json))));
    let setter = outcome.setter();
    let copy = Callback::from(move |_| {
        let setter = setter.clone();
        host::copy_field(
            "link",
            Closure::once_into_js(move |copied| {
                setter.set(if copied { "Copied." } else { "Selected: copy it with Ctrl+C." })
            }),
        );
    });
    let input = element("input", "", [])
        .with("id", "link")
        .with("readonly", "")
        .with("value", address.clone());
    div(
        "stack",
        [
            paragraph(
                "limit",
                "[!The link contains both sets], with the scores, the seed, and this page, step and viewpoint. Anyone who has it can see them all.",
            ),
            field("Link", input),
            div(
                "controls",
                [
                    button("primary", "Copy link", copy),
                    span("muted", *outcome).with("role", "status"),
                ],
            ),
            when(address.starts_with("file:"), || {
                paragraph(
                    "muted",
                    "This link points at a file on this computer. Elsewhere, put the part from # on after the address of any copy of Hushpick.",
                )
            }),
            qr_code(&address)
                .unwrap_or_else(|| paragraph("muted", "This link is too long for a QR code.")),
        ],
    )
}

fn qr_code(text: &str) -> Option<Html> {
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let dark = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let outline: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    let picture = element("svg", "qr", [element("path", "", []).with("d", outline)]);
    Some(
        picture
            .with("viewBox", format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}"))
            .with("role", "img")
            .with("aria-label", "QR code of the link"),
    )
}
