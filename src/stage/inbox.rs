use yew::prelude::*;

use super::Place;

/// An answer that has reached the client.
#[derive(Clone, PartialEq)]
pub struct Token {
    pub database: usize,
    pub answer: u32,
    /// Whether it came for an earlier question.
    pub kept: bool,
    /// Whether it is just arriving.
    pub landing: bool,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tokens: Vec<Token>,
}

/// For the foot of the client's panel.
#[component]
pub fn Inbox(Props { tokens }: &Props) -> Html {
    html! {
        <div class="inbox">
            for &Token { database, answer, kept, landing } in tokens {
                <span key={database} class="token">
                    <span>
                        <span class="source">{ if kept { "kept from " } else { "from " } }</span>
                        <span translate="no">{ format!("DB\u{a0}{database}") }</span>
                    </span>
                    // Only the number travels, so two answers keep their distance all the way.
                    <span
                        class={classes!("answer-value", landing.then_some("packet"))}
                        data-from={landing.then(|| Place::Database(database).id())}
                        translate="no"
                    >
                        { answer }
                    </span>
                </span>
            }
        </div>
    }
}
