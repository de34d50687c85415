//! The run's figures. Where the viewer may know the ending they are the finished run's, and
//! otherwise they are what the viewpoint has learned so far.

mod ending;
mod outcome;
mod tally;
mod values;

use std::rc::Rc;

use hushpick::Catalog;
use yew::prelude::*;

pub use ending::Ending;
pub use values::Values;

use crate::ui::{Prose, Stat, Stats};
use ending::Earlier;
use outcome::ResultStat;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub catalog: Catalog,
    pub now: Values,
    pub ending: Option<Rc<Ending>>,
    /// Whether to say what an edit changed.
    pub compares: bool,
}

#[component]
pub fn Figures(Props { catalog, now, ending, compares }: &Props) -> Html {
    let whole = ending.as_ref().map(|ending| &ending.values);
    let shown = whole.unwrap_or(now);
    let unchanged = Earlier::default();
    let earlier = ending.as_ref().filter(|_| *compares).and_then(|own| own.earlier.as_ref());
    let earlier = earlier.unwrap_or(&unchanged);
    let was = |value: &Option<String>| value.clone().map(AttrValue::from);
    // The first screen has no notation.
    let named = |name: &str, symbol: &str| match now.has_started && !symbol.is_empty() {
        true => format!("{name}, {symbol}"),
        false => name.to_owned(),
    };
    let name = match now.method.facts().uses.threshold {
        true => "Shared".to_owned(),
        false => named("Best shared", "[P*]"),
    };
    let result = html! {
        <ResultStat
            {name}
            catalog={catalog.clone()}
            winners={shown.solution.clone()}
            in_words={shown.result.clone()}
            so_far={now.names.clone()}
            whole={whole.map(|whole| whole.names.clone())}
            is_found={now.solution.is_some()}
            was={was(&earlier.result)}
        />
    };
    if let Some(received) = now.received {
        return html! {
            <div class="run-figures">
                <Stats>
                    { result }
                    <Stat name="Queries received" id="received">{ received }</Stat>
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
                    { both(id, value(now), whole.map(value).map(String::as_str)) }
                </Stat>
            }
        };
    let ranks = now.method.ranks_classes();
    let has_search = ranks || now.search.0 != "alpha";
    // A hidden symbol must not take the focus.
    let symbol = |symbol| if ranks { symbol } else { "" };
    let (search, search_name, search_symbol, _) = &now.search;
    let given_away = match ending {
        Some(ending) => ending.given_away.clone(),
        None => format!("That would give away every shared {}.", now.noun),
    };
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
            { tally::view(shown, now.download, was(&earlier.naive)) }
            <p class="given-away" data-testid="given-away">
                <Prose text={given_away} catalog={catalog.clone()} />
            </p>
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
