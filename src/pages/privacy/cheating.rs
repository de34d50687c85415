//! The reader plays a client that asks whatever it likes.

use hushpick_files::text;
use hushpick_lab::public_classes;
use yew::prelude::*;

use super::family;
use super::plan::{Change, Plan, Steering};
use crate::pages::wording::ScenarioProps;
use crate::state::presets::noun_for;
use crate::state::sentence;
use crate::ui::{Card, Face, Mood, Problem, Who, pick, toggle_button};

#[component]
pub fn Cheating(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (state, catalog) = (use_state(Plan::default), scenario.catalog());
    let steering = Steering {
        plan: (*state).clone(),
        onchange: {
            let scenario = scenario.clone();
            Callback::from(move |change| state.set(state.after(change, &scenario)))
        },
    };
    let (targets, classes) = (steering.targets(scenario), public_classes(scenario));
    let preset = |label: String, items: Vec<usize>| {
        let is_pressed = items == targets;
        toggle_button(
            label,
            is_pressed,
            steering.onchange.reform(move |_| Change::AimOnlyAt(items.clone())),
        )
    };
    // The menu's first entry stands for every score.
    let aims = [vec![classes.concat()], classes.clone()].concat();
    let scores = classes.iter().map(|class| text::score(catalog.score(class[0])));
    let by_score = pick(
        "One score only",
        ["choose".into()].into_iter().chain(scores).collect(),
        classes.iter().position(|class| *class == targets).map_or(0, |place| place + 1),
        steering.onchange.reform(move |place: usize| Change::AimOnlyAt(aims[place].clone())),
    );
    let controls = html! {
        <div class="controls cheat" role="group" aria-label="What to ask about">
            <Face who={Who::Client} mood={Mood::Sly} />
            { preset(format!("Every {}", noun_for(catalog)), (0..catalog.len()).collect()) }
            { preset("Your real list".into(), scenario.client().to_vec()) }
            { by_score }
        </div>
    };
    let outcome = match (family::of(scenario).cheat)(scenario, &steering) {
        Ok(exposure) => exposure.view("haul", catalog, Some(classes.concat()), Some(controls)),
        Err(refusal) => html! { <Problem message={sentence(refusal)} /> },
    };
    html! {
        <Card id="cheating" question="You are the client. What can you get by cheating?">
            { outcome }
        </Card>
    }
}
