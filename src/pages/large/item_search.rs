//! Finds items by title among millions.

use std::rc::Rc;

use hushpick::{Party, Scenario};
use hushpick_files::text;
use hushpick_worker::large::LargeRun;
use yew::prelude::*;

use crate::browser::lower_case;
use crate::stage::use_toggle;
use crate::state::Editor;
use crate::ui::{Card, Field, Select, Table, text_of, whole_title};

const ROWS_SHOWN: usize = 15;
const SCOPES: [(&str, &str); 4] = [
    ("all", "all items"),
    ("client", "the client's"),
    ("server", "the server's"),
    ("result", "the result"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub editor: Option<Editor>,
    pub run: Option<Rc<LargeRun>>,
    /// Runs again with every query's window at this item.
    pub onlook: Callback<usize>,
}

/// `wanted` is in lower case.
fn holds(name: &str, wanted: &str) -> bool {
    if wanted.is_empty() {
        return true;
    }
    if !name.is_ascii() {
        return lower_case(name).contains(wanted);
    }
    name.as_bytes().windows(wanted.len()).any(|part| part.eq_ignore_ascii_case(wanted.as_bytes()))
}

#[component]
pub fn ItemSearch(Props { scenario, editor, run, onlook }: &Props) -> Html {
    let (typed, scope) = (use_state(String::new), use_state(|| String::from("all")));
    let toggle_client = use_toggle(editor.as_ref(), Party::Client);
    let toggle_server = use_toggle(editor.as_ref(), Party::Server);
    let (catalog, result) = (scenario.catalog(), run.as_ref().map(|run| run.solution.as_slice()));
    let found =
        use_memo((scenario.clone(), run.clone(), (*typed).clone(), (*scope).clone()), |_| {
            let wanted = lower_case(&text::composed(typed.trim()));
            let among: Box<dyn Iterator<Item = usize>> = match scope.as_str() {
                "client" => Box::new(scenario.client().iter().copied()),
                "server" => Box::new(scenario.server().iter().copied()),
                "result" => Box::new(result.unwrap_or_default().iter().copied()),
                _ => Box::new(0..catalog.len()),
            };
            let fits = |&item: &usize| {
                holds(catalog.name(item), &wanted)
                    || catalog.caption(item).is_some_and(|caption| holds(caption, &wanted))
            };
            among.filter(fits).take(ROWS_SHOWN + 1).collect::<Vec<_>>()
        });
    let answer = |set: &[usize], item| if set.binary_search(&item).is_ok() { "yes" } else { "no" };
    let tick = |party: Party, set: &[usize], ontoggle: &Option<Callback<usize>>, item: usize| {
        html! {
            <label class="check">
                if let Some(ontoggle) = ontoggle {
                    <input
                        type="checkbox"
                        aria-label={format!("The {party} has {}", catalog.label(item))}
                        checked={set.binary_search(&item).is_ok()}
                        onchange={ontoggle.reform(move |_| item)}
                    />
                }
                { answer(set, item) }
            </label>
        }
    };
    let tally = match found.len() {
        0 => "No item matches.".into(),
        matches if matches > ROWS_SHOWN => format!("The first {ROWS_SHOWN} matches."),
        matches => format!("{}.", text::count(matches, "item")),
    };
    let (value, chosen) = ((*typed).clone(), (*scope).clone());
    html! {
        <Card id="items" question="Items">
            <div class="controls">
                <Field label="Search items">
                    <input
                        type="search"
                        dir="auto"
                        aria-label="Search items"
                        {value}
                        oninput={move |event: InputEvent| typed.set(text_of(&event))}
                    />
                </Field>
                <Field label="Among">
                    <Select
                        label="Among"
                        options={SCOPES.map(|(key, name)| (key.into(), name.into())).to_vec()}
                        {chosen}
                        onchange={move |key| scope.set(key)}
                    />
                </Field>
            </div>
            <Table
                label="Items"
                head={["Item", "Score", "Client", "Server", "Result", "Queries"].map(String::from).to_vec()}
            >
                for &item in found.iter().take(ROWS_SHOWN) {
                    <tr key={item}>
                        <th scope="row">{ whole_title(catalog.label(item)) }</th>
                        <td>{ text::score(catalog.score(item)) }</td>
                        <td>{ tick(Party::Client, scenario.client(), &toggle_client, item) }</td>
                        <td>{ tick(Party::Server, scenario.server(), &toggle_server, item) }</td>
                        <td>{ result.map_or("?", |result| answer(result, item)) }</td>
                        <td>
                            <button
                                type="button"
                                class="small"
                                aria-label={format!("Move window to {}", catalog.label(item))}
                                onclick={onlook.reform(move |_| item)}
                            >
                                { "Move window" }
                            </button>
                        </td>
                    </tr>
                }
            </Table>
            <p class="muted" role="status">{ tally }</p>
            <p class="muted">
                { "Whole queries are too large to keep, so moving the window runs the protocol again. Set a seed under Settings to get the very same queries." }
            </p>
        </Card>
    }
}
