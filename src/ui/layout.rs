//! Boxes that pages are made of.

use yew::prelude::*;

use super::Prose;
use crate::browser::jobs::Status;

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub id: &'static str,
    /// [`Prose`] markup.
    pub question: AttrValue,
    pub children: Html,
}

/// One part of a page: a question, and what answers it.
#[component]
pub fn Card(CardProps { id, question, children }: &CardProps) -> Html {
    html! {
        <section class="card" data-testid={*id}>
            <h2><Prose text={question} /></h2>
            { children.clone() }
        </section>
    }
}

/// A large number with what it means beneath. `meaning` is [`Prose`] markup.
pub fn figure(id: &'static str, value: String, meaning: impl Into<AttrValue>) -> Html {
    html! {
        <div class="figure">
            <span class="figure-value" translate="no" data-testid={id}>{ value }</span>
            <span class="muted"><Prose text={meaning.into()} /></span>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ScrollerProps {
    #[prop_or_default]
    pub class: Classes,
    pub label: AttrValue,
    pub children: Html,
}

/// A box that scrolls on its own, and can be scrolled by keyboard.
#[component]
pub fn Scroller(ScrollerProps { class, label, children }: &ScrollerProps) -> Html {
    html! {
        <div
            class={classes!("scroll", class.clone())}
            tabindex="0"
            role="group"
            aria-label={label}
        >
            { children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub label: AttrValue,
    /// The columns' headings, as [`Prose`] markup.
    pub head: Vec<String>,
    /// The rows.
    pub children: Html,
}

#[component]
pub fn Table(TableProps { label, head, children }: &TableProps) -> Html {
    html! {
        <Scroller class="table" {label}>
            <table>
                <thead>
                    <tr>
                        for heading in head { <th scope="col"><Prose text={heading.clone()} /></th> }
                    </tr>
                </thead>
                <tbody>{ children.clone() }</tbody>
            </table>
        </Scroller>
    }
}

#[derive(PartialEq, Properties)]
pub struct ProblemProps {
    /// Plain text, so it may quote the user's.
    pub message: AttrValue,
    #[prop_or_default]
    pub id: Option<AttrValue>,
}

#[component]
pub fn Problem(ProblemProps { message, id }: &ProblemProps) -> Html {
    html! { <p class="problem" role="alert" id={id.clone()}>{ message }</p> }
}

#[derive(PartialEq, Properties)]
pub struct JobStatusProps {
    pub status: Status,
    #[prop_or_default]
    pub oncancel: Option<Callback<MouseEvent>>,
}

/// Progress while a job runs, or why it failed.
#[component]
pub fn JobStatus(JobStatusProps { status, oncancel }: &JobStatusProps) -> Html {
    match status {
        Status::Running(share) => html! {
            <div class="controls working">
                <span class="muted">{ "Working…" }</span>
                <progress aria-label="Progress" value={(*share > 0.0).then(|| share.to_string())} />
                if let Some(onclick) = oncancel {
                    <button type="button" {onclick}>{ "Cancel" }</button>
                }
            </div>
        },
        Status::Failed(reason) => html! { <Problem message={reason.clone()} /> },
        Status::Idle | Status::Done(_) => Html::default(),
    }
}
