//! The parts of a console that say where a run stands.

use yew::prelude::*;

use super::Prose;

#[derive(PartialEq, Properties)]
pub struct PhasesProps {
    pub label: &'static str,
    pub names: Vec<&'static str>,
    /// The place of the one under way.
    pub current: Option<usize>,
}

#[component]
pub fn Phases(PhasesProps { label, names, current }: &PhasesProps) -> Html {
    html! {
        <ol class="phases" aria-label={*label}>
            for (place, name) in names.iter().enumerate() {
                <li aria-current={(Some(place) == *current).then_some("step")}>{ *name }</li>
            }
        </ol>
    }
}

#[derive(PartialEq, Properties)]
pub struct StatsProps {
    pub children: Html,
}

/// A list of figures, each a [`Stat`].
#[component]
pub fn Stats(StatsProps { children }: &StatsProps) -> Html {
    html! { <dl class="stats">{ children.clone() }</dl> }
}

#[derive(PartialEq, Properties)]
pub struct StatProps {
    /// [`Prose`] markup.
    pub name: AttrValue,
    /// The test id of its value.
    #[prop_or_default]
    pub id: Option<&'static str>,
    /// What it was before the last edit, if that changed it. Plain text.
    #[prop_or_default]
    pub was: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    /// Its value.
    pub children: Html,
}

#[component]
pub fn Stat(StatProps { name, id, was, class, children }: &StatProps) -> Html {
    html! {
        <div class={classes!("stat", class.clone())}>
            <dt><Prose text={name} /></dt>
            if let Some(was) = was { <dd class="was" title={was}>{ "was " }<bdi>{ was }</bdi></dd> }
            <dd data-testid={*id}>{ children.clone() }</dd>
        </div>
    }
}
