use yew::prelude::*;

use crate::ui::Table;

const KEYS: [(&str, &str); 8] = [
    ("→, Space, Page Down", "Next step, or next stop of the walkthrough"),
    ("←, Page Up", "Previous step or stop"),
    ("↓, ↑", "Next and previous, while presenting"),
    ("Home, End", "First and last step"),
    ("Enter", "In a title or score: on to the next row"),
    ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
    ("Esc", "Close, or stop presenting"),
    ("?", "This list"),
];

pub fn keys_dialog() -> Html {
    html! {
        <div class="stack">
            <Table label="Keys" head={vec!["Keys".to_owned(), "What they do".to_owned()]}>
                for (keys, effect) in KEYS {
                    <tr><th scope="row">{ keys }</th><td>{ effect }</td></tr>
                }
            </Table>
            <p class="muted">
                { "The other keys do nothing while you type in a field. Hover over, focus or tap anything with a dotted line to see what it means." }
            </p>
            <p>
                { "Hushpick runs the protocol of Shreya Meel and Sennur Ulukus, " }
                <a href="https://arxiv.org/abs/2312.02112" rel="noreferrer">
                    { "Distributed Optimization with Feasible Set Privacy" }
                </a>
                { ". Padding, and each method marked as our extension, are Hushpick's additions. Everything runs in this tab; nothing is sent anywhere." }
            </p>
        </div>
    }
}
