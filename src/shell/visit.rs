//! From an address, and saved work, to what the page opens.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;
use hushpick_files::text::quoted;
use hushpick_recorder::Viewpoint;

use crate::browser::{self, history, storage};
use crate::state::{Action, Address, Notice, State, Visit, address, presets};

pub fn first_state() -> State {
    address::with_fragment_restored(&history::address()).inspect(|whole| history::repair(whole));
    let mut visit = visit_to(&history::fragment());
    let scenario =
        visit.scenario.take().or_else(latest_work).unwrap_or_else(|| Rc::new(presets::movie()));
    let mut state = State::new(scenario, browser::fresh_seed);
    state.apply(Action::Visit(visit));
    state
}

pub fn visit_to(fragment: &str) -> Visit {
    let address = Address::parse(fragment);
    let mut visit = Visit { address, scenario: None, step: None, viewpoint: None, notice: None };
    if visit.address.page.is_some_and(|page| !page.shows_scenario()) {
        return visit;
    }
    let mut problems = Vec::new();
    match visit.address.value("s").map(link::decode) {
        Some(Ok(scenario)) => {
            visit.notice =
                latest_work().filter(|_| is_someone_else_s(&scenario)).map(Notice::WorkKept);
            visit.scenario = Some(Rc::new(scenario));
        }
        Some(Err(error)) => {
            let message =
                format!("This link cannot be opened: {error}. Your own work is unchanged.");
            return Visit { notice: Some(Notice::Problem(message)), ..visit };
        }
        None => {}
    }
    if visit.address.page.is_none() {
        problems.push("This link names no page of Hushpick, so here is the Run page.".into());
    }
    match visit.address.step() {
        Some(Err(text)) => problems.push(format!(
            "This link's step, {}, is not a number, so this is the start.",
            quoted(text)
        )),
        step => visit.step = step.and_then(Result::ok),
    }
    visit.viewpoint = viewpoint_of(&visit, &mut problems);
    if !problems.is_empty() {
        visit.notice = Some(Notice::Problem(problems.join(" ")));
    }
    visit
}

/// Whoever chose a view meant to hide a list, so a damaged one never falls back on everyone's.
fn viewpoint_of(visit: &Visit, problems: &mut Vec<String>) -> Option<Viewpoint> {
    let databases = visit.scenario.as_ref().map_or(usize::MAX, |own| own.settings().databases);
    match visit.address.viewpoint()? {
        Ok(Viewpoint::Database(asked)) if !(1..=databases).contains(&asked) => {
            let nearest = asked.clamp(1, databases);
            problems.push(format!(
                "There is no database {asked}, so this is database {nearest}'s view."
            ));
            Some(Viewpoint::Database(nearest))
        }
        Ok(viewpoint) => Some(viewpoint),
        Err(text) => {
            let (viewpoint, whose) = match text.starts_with(['c', 'C']) {
                true => (Viewpoint::Client, "the client's"),
                false => (Viewpoint::Database(1), "database 1's"),
            };
            problems.push(format!(
                "This link's view, {}, is not client, db1, db2, …, so this is {whose} view.",
                quoted(text)
            ));
            Some(viewpoint)
        }
    }
}

fn latest_work() -> Option<Rc<Scenario>> {
    storage::saved_work().iter().find_map(|json| link::parse(json).ok()).map(Rc::new)
}

/// Neither saved here nor an example, either of which is in the address after a reload.
fn is_someone_else_s(scenario: &Scenario) -> bool {
    !storage::saved_work().contains(&scenario.to_json()) && presets::number_of(scenario).is_none()
}
