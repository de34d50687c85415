//! The reader plays a client that asks whatever it likes.

use hushpick_lab::public_classes;
use yew::prelude::*;

use super::exposure::Exposed;
use super::family;
use super::plan::{Change, Plan, Steering};
use crate::pages::wording::ScenarioProps;
use crate::state::presets::noun_for;
use crate::state::sentence;
use crate::ui::{Card, Face, Mood, Pick, Problem, Who};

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
        let pressed = (items == targets).to_string();
        let onclick = steering.onchange.reform(move |_| Change::AimOnlyAt(items.clone()));
        html! { <button type="button" aria-pressed={pressed} {onclick}>{ label }</button> }
    };
    let score =
        |(place, class): (usize, &Vec<usize>)| (Some(place), catalog.score(class[0]).to_string());
    let options = Vec::from_iter(
        [(None, "choose".into())].into_iter().chain(classes.iter().enumerate().map(score)),
    );
    let chosen = classes.iter().position(|class| *class == targets);
    let onscore = {
        let classes = classes.clone();
        steering.onchange.reform(move |place: Option<usize>| {
            Change::AimOnlyAt(
                place.map_or_else(|| classes.concat(), |place| classes[place].clone()),
            )
        })
    };
    let controls = html! {
        <div class="controls cheat" role="group" aria-label="What to ask about">
            <Face who={Who::Client} mood={Mood::Sly} />
            { preset(format!("Every {}", noun_for(catalog)), (0..catalog.len()).collect()) }
            { preset("Your real list".into(), scenario.client().to_vec()) }
            <Pick<Option<usize>> label="One score only" {options} {chosen} onchange={onscore} />
        </div>
    };
    let outcome = match (family::of(scenario).cheat)(scenario, &steering) {
        Ok(exposure) => html! {
            <Exposed id="haul" catalog={catalog.clone()} {exposure} rows={classes.concat()}>
                { controls }
            </Exposed>
        },
        Err(refusal) => html! { <Problem message={sentence(refusal)} /> },
    };
    html! {
        <Card id="cheating" question="You are the client. What can you get by cheating?">
            { outcome }
        </Card>
    }
}
