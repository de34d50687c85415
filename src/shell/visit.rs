//! From an address, and saved work, to what the page opens.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;

use crate::browser::{self, history, storage};
use crate::presets;
use crate::state::address::Address;
use crate::state::{Action, Notice, Page, State, Visit};

pub fn first_state() -> State {
    let mut visit = visit_to(&history::fragment());
    let scenario =
        visit.scenario.take().or_else(latest_work).unwrap_or_else(|| Rc::new(presets::movie()));
    let mut state = State::new(scenario, storage::tour_stop(), browser::fresh_seed);
    state.apply(Action::Visit(visit));
    state
}

pub fn visit_to(fragment: &str) -> Visit {
    let Address { page, data, step, viewpoint } = Address::parse(fragment);
    let mut visit =
        Visit { page: page.unwrap_or(Page::Run), scenario: None, step, viewpoint, notice: None };
    match data.map(link::decode) {
        Some(Ok(scenario)) => {
            visit.notice =
                latest_work().filter(|_| is_someone_else_s(&scenario)).map(Notice::WorkKept);
            visit.scenario = Some(Rc::new(scenario));
        }
        Some(Err(error)) => {
            (visit.step, visit.viewpoint) = (None, None);
            visit.notice = Some(Notice::Problem(format!(
                "This link cannot be opened: {error}. Your own work is unchanged."
            )));
        }
        None if page.is_none() => {
            visit.notice = Some(Notice::Problem(
                "This link names no page of Hushpick, so here is the Run page.".into(),
            ))
        }
        None => {}
    }
    if viewpoint.is_none() && ["?view=", "&view="].iter().any(|key| fragment.contains(key)) {
        let message = "This link's view is not client, db1, db2, …, so this is everyone's view.";
        visit.notice.get_or_insert(Notice::Problem(message.into()));
    }
    visit
}

fn latest_work() -> Option<Rc<Scenario>> {
    storage::saved_work().iter().find_map(|json| link::parse(json).ok()).map(Rc::new)
}

/// Neither saved here nor an example, either of which is in the address after a reload.
fn is_someone_else_s(scenario: &Scenario) -> bool {
    !storage::saved_work().contains(&scenario.to_json()) && presets::number_of(scenario).is_none()
}
