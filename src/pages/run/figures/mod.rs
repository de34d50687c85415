//! The run's figures. Where the viewer may know the ending they are the finished run's, and
//! otherwise they are what the viewpoint has learned so far.

mod outcome;
mod tally;
mod values;

use std::rc::Rc;

use hushpick_recorder::Moment;
use yew::prelude::*;

pub use values::Ending;

use crate::stage::Scene;
use crate::ui::{Stat, Stats};
use outcome::ResultStat;
use tally::Tally;
use values::{Earlier, Values};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub ending: Option<Rc<Ending>>,
    /// Whether to say what an edit changed.
    pub compares: bool,
}

#[component]
pub fn Figures(Props { scene, ending, compares }: &Props) -> Html {
    let (now, whole) = (Values::of(scene), ending.as_ref().map(|ending| &ending.values));
    let unchanged = Earlier::default();
    let earlier = ending.as_ref().filter(|_| *compares).and_then(|own| own.earlier.as_ref());
    let earlier = earlier.unwrap_or(&unchanged);
    let was = |value: &Option<String>| value.clone().map(AttrValue::from);
    // The first screen has no notation.
    let named = |name: &str, symbol: &str| match scene.view.moment {
        moment if moment == Moment::Start || symbol.is_empty() => name.to_owned(),
        _ => format!("{name}, {symbol}"),
    };
    let name = match scene.settings.method.facts().uses.threshold {
        true => "Shared".to_owned(),
        false => named("Best shared", "[P*]"),
    };
    let result = html! {
        <ResultStat
            {name}
            catalog={scene.catalog.clone()}
            winners={ending.as_ref().map(|own| own.solution.clone()).or(scene.view.solution.clone())}
            in_words={whole.unwrap_or(&now).result.clone()}
            so_far={now.names.clone()}
            whole={whole.map(|whole| whole.names.clone())}
            is_found={scene.view.solution.is_some()}
            was={was(&earlier.result)}
        />
    };
    if scene.view.client.is_none() {
        return html! {
            <div class="run-figures">
                <Stats>
                    { result }
                    <Stat name="Queries received" id="received">{ scene.queries() }</Stat>
                </Stats>
            </div>
        };
    }
    let figure =
        |id: &'static str, name: String, value: fn(&Values) -> &String, before, applies: bool| {
            let class = classes!(
                format!("figure-{id}"),
                (id == "rank").then_some(id),
                (!applies).then_some("unseen")
            );
            html! {
                <Stat {name} {class} was={was(before)}>
                    { both(id, value(&now), whole.map(value).map(String::as_str)) }
                </Stat>
            }
        };
    let ranks = scene.settings.method.ranks_classes();
    let has_search = ranks || now.search.0 != "alpha";
    // A hidden symbol must not take the focus.
    let symbol = |symbol| if ranks { symbol } else { "" };
    let (search, search_name, search_symbol, _) = &now.search;
    let unit = if now.unit == "bit" { "Bits" } else { "Numbers" };
    html! {
        <div class="run-figures">
            <Stats>
                { result }
                { figure(search, named(search_name, if has_search { search_symbol } else { "" }), |own| &own.search.3, &earlier.search, has_search) }
                { figure("rank", named("First group with a match", symbol("[R]")), |own| &own.rank, &earlier.rank, ranks) }
                { figure("alpha-r", named("Size of that group", symbol("[α_R]")), |own| &own.size, &earlier.size, ranks) }
                <Stat
                    name={named(&format!("{unit} downloaded"), "[D]")}
                    was={was(&earlier.download)}
                >
                    <span class="so-far">
                        <span data-testid="download">{ now.download }</span>
                        { " of " }
                    </span>
                    <span data-testid="whole-download">
                        { whole.map_or("?".into(), |whole| whole.download.to_string()) }
                    </span>
                </Stat>
            </Stats>
            <Tally {scene} ending={ending.clone()} was={was(&earlier.naive)} />
        </div>
    }
}

/// A figure's value in the finished run if that may be known, and otherwise its value so far. The
/// other one is there for screen readers and scripts.
fn both(id: &'static str, so_far: &str, whole: Option<&str>) -> Html {
    let now = html! { <span data-testid={id}>{ so_far }</span> };
    let end = html! { <span data-testid={format!("whole-{id}")}>{ whole.unwrap_or("?") }</span> };
    let (shown, words, other) =
        if whole.is_some() { (end, ", and so far ", now) } else { (now, ", and in the end ", end) };
    html! { <>{ shown }<span class="unseen">{ words }{ other }</span></> }
}
