//! The scenarios kept in this browser.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;
use hushpick_files::text::count;
use yew::prelude::*;

use crate::browser::storage;
use crate::state::saved::distinct_names;
use crate::ui::button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub onopen: Callback<Rc<Scenario>>,
}

#[component]
pub fn Saved(Props { onopen }: &Props) -> Html {
    let redraw = use_force_update();
    let readable = |json: String| Some((Rc::new(link::parse(&json).ok()?), json));
    let (scenarios, files): (Vec<_>, Vec<_>) =
        storage::saved_work().into_iter().filter_map(readable).unzip();
    let names = distinct_names(&scenarios);
    let entry = |((scenario, json), name): ((Rc<Scenario>, String), String)| {
        let detail = format!(
            "{}, lists of {} and {}, {}, {} databases",
            count(scenario.catalog().len(), "item"),
            scenario.client().len(),
            scenario.server().len(),
            scenario.settings().method.name(),
            scenario.settings().databases
        );
        let redraw = redraw.clone();
        let forget = Callback::from(move |_| {
            if storage::forget_work(&json).is_ok() {
                redraw.force_update();
            }
        });
        html! {
            <li>
                <button type="button" onclick={onopen.reform(move |_| scenario.clone())}>
                    <bdi translate="no">{ name }</bdi>
                </button>
                <span class="muted">{ detail }</span>
                { button("small", "Remove", forget) }
            </li>
        }
    };
    html! {
        if !scenarios.is_empty() {
            <h3>{ "Kept in this browser" }</h3>
            <p class="muted">
                { "What you edited or opened from a file, newest first. This is no backup: there is room for about 5 MiB, other sites at the same host name share it and can read it, and Safari clears it after seven days without a visit. Save what matters as a file." }
            </p>
            <ul class="saved">{ for scenarios.into_iter().zip(files).zip(names).map(entry) }</ul>
        }
    }
}
