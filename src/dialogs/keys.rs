use yew::prelude::*;

use crate::ui::{WithAttribute, div, element, headings, paragraph, table};

const KEYS: [(&str, &str); 7] = [
    ("→, Space, Page Down", "Next step, or next stop of the walkthrough"),
    ("←, Page Up", "Previous step or stop"),
    ("↓, ↑", "Next and previous, while presenting"),
    ("Home, End", "First and last step"),
    ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
    ("Esc", "Close, or stop presenting"),
    ("?", "This list"),
];

pub fn keys() -> Html {
    let rows = KEYS.iter().map(|(keys, effect)| vec![(*keys).into(), (*effect).into()]).collect();
    let paper = element("a", "", ["Distributed Optimization with Feasible Set Privacy".into()])
        .with("href", "https://arxiv.org/abs/2312.02112")
        .with("rel", "noreferrer");
    div("stack", [
        table("Keys", headings(&["Keys", "What they do"]), rows),
        paragraph("muted", "Keys do nothing while you type in a field. Hover over, focus or tap any symbol to see what it means."),
        element("p", "", [
            "Hushpick runs the protocol of Shreya Meel and Sennur Ulukus, ".into(),
            paper,
            ". Packing and padding are Hushpick's additions. Everything runs in this tab; nothing is sent anywhere.".into(),
        ]),
    ])
}
