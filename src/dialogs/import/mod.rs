//! Reads the user's files in a worker, and changes nothing until they accept what it understood.

mod findings;
mod form;
mod outcome;
mod preview;
mod slot;

use std::rc::Rc;

use hushpick::{Goal, Scenario};
use hushpick_files::{Account, Choice, Doubt, Limits, could_be_ranked, text};
use hushpick_worker::import::Imported;
use yew::prelude::*;

use crate::browser::jobs::{Output, use_job};
use crate::browser::{Upload, target_within};
use crate::ui::{JobStatus, Problem, file_picker, use_window_event};
use findings::findings;
use form::{Change, Form};
use outcome::{understood, with_settings};
use preview::table_preview;
use slot::{SLOTS, dropped, file_slot};

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// The scenario in use, whose settings a table keeps.
    pub current: Rc<Scenario>,
    pub onopen: Callback<Rc<Scenario>>,
    pub oncancel: Callback<()>,
    pub uploads: Vec<Upload>,
}

fn imported(output: Option<&Output>) -> Option<&Imported> {
    if let Output::Import(imported) = output? { Some(imported) } else { None }
}

fn is_asking(file: &Account) -> bool {
    file.error.is_some() || !file.doubts.is_empty()
}

/// A table keeps the goal in use, but a ranking's "lowest is best" says nothing about other scores.
fn ask_for_goal(main: &mut Account, form: &Form, follows_ranking: bool) {
    let is_settled = form.choices.goal_is_given
        || form.choices.by_order.is_some()
        || main.is_ranked
        || main.is_scenario;
    if follows_ranking && form.goal == Goal::Min && !is_settled && !is_asking(main) {
        let guess = "the lowest score was best in your last data, but may not be here".into();
        main.doubts.push(Doubt { guess, settled_by: Choice::Goal });
    }
}

#[component]
pub fn Import(Props { current, onopen, oncancel, uploads }: &Props) -> Html {
    let given = use_state(|| Form::new(uploads.clone(), current.settings().goal));
    let status = use_job(given.request());
    let fresh = imported(status.output());
    let form = fresh.map_or_else(|| (*given).clone(), |fresh| given.placed(fresh.places));
    let onchange = {
        let form = form.clone();
        Callback::from(move |change| given.set(form.clone().changed(change)))
    };
    use_window_event("drop", {
        let onchange = onchange.clone();
        move |event| {
            if let (Some(uploads), None) = (dropped(event), target_within(event, ".slot")) {
                onchange.emit(Change::Add(uploads));
            }
        }
    });
    // These stay while a new choice is tried, so that the control in use keeps its focus.
    let accounts = use_mut_ref(<[_; 3]>::default);
    fresh.inspect(|fresh| accounts.borrow_mut().clone_from(&fresh.accounts));
    let mut accounts = accounts.borrow().clone();
    let follows_ranking = *use_memo((), |()| could_be_ranked(current.catalog()));
    if let Some(main) = &mut accounts[0] {
        ask_for_goal(main, &form, follows_ranking);
    }

    let main = fresh.and_then(|fresh| fresh.accounts[0].as_ref());
    let is_scenario = main.is_some_and(|main| main.is_scenario);
    let read = fresh.and_then(|fresh| Some(fresh.scenario.as_ref().ok()?.0.clone()));
    let is_ranked = accounts[0].as_ref().is_some_and(|main: &Account| main.is_ranked);
    let goal = if is_ranked { Goal::Min } else { form.goal };
    let ready = use_memo((read, goal), |(read, goal)| match (read.clone()?, main?) {
        (read, main) if main.is_scenario => Some((read, None)),
        (read, main) => Some(with_settings(&read, current.settings(), *goal, &main.name)),
    });
    let asks = |slot: &usize| accounts[*slot].as_ref().is_some_and(is_asking);
    let first_to_ask = (0..3).find(asks);
    let open = (*ready)
        .clone()
        .filter(|_| first_to_ask.is_none())
        .map(|ready| onopen.reform(move |()| ready.0.clone()));
    // A scenario file leaves nothing to choose.
    let at_once =
        open.clone().filter(|_| is_scenario && form.slots[1..].iter().all(Option::is_none));
    use_effect_with(at_once.is_some(), move |_| at_once.into_iter().for_each(|open| open.emit(())));

    let slot = |place: usize| {
        let upload = form.slots[place].clone();
        let account = accounts[place]
            .clone()
            .filter(|file| upload.as_ref().is_some_and(|upload| upload.name == file.name));
        let can_lead = place > 0
            && form.can_move(0)
            && form.can_move(place)
            && account.as_ref().is_some_and(|file| file.preview.is_some());
        let read = html! {
            if let Some(account) = account.map(Rc::new) {
                { findings(&account, first_to_ask == Some(place), &onchange) }
                { table_preview(place, &account, &form.roles(place), &form.choices, goal, &onchange) }
            }
        };
        file_slot(place, &upload, can_lead, &onchange, read)
    };
    let can_swap =
        form.slots[1..].iter().any(Option::is_some) && form.can_move(1) && form.can_move(2);
    html! {
        <div class="stack import">
            <div class="controls">
                { file_picker("Add files", None, &onchange.reform(Change::Add)) }
                <p class="muted">
                    { "Drop a catalogue and two exports, in any order. They are read in this tab and sent nowhere." }
                </p>
            </div>
            if let Some(message) = form.refusal.clone() { <Problem {message} /> }
            { slot(0) }
            <div class="columns">{ slot(1) }{ slot(2) }</div>
            <p class="muted">
                { format!(
                    "CSV, TSV, text, xlsx, xls, ods, gzip or zip; up to {} items, and {} a file once unpacked.",
                    text::grouped(Limits::PAGE.items as u64),
                    text::bytes(Limits::PAGE.bytes as f64),
                ) }
            </p>
            <div class="stack outcome">
                { match (fresh, first_to_ask, &*ready) {
                    (None, ..) => html! { <JobStatus status={status.clone()} /> },
                    (_, Some(place), _) => html! {
                        <p>{ format!("Something under “{}” needs your answer.", SLOTS[place].0) }</p>
                    },
                    (Some(fresh), _, Some((scenario, unkept))) => understood(scenario, &fresh.accounts, &Vec::from_iter(fresh.notes.iter().chain(unkept).cloned())),
                    (Some(fresh), ..) => html! { <Problem message={fresh.scenario.clone().err().unwrap_or_default()} /> },
                } }
                <div class="controls">
                    if let Some(open) = open {
                        <button type="button" class="primary" onclick={open.reform(drop)}>
                            { "Use this data" }
                        </button>
                    }
                    <button
                        type="button"
                        onclick={oncancel.reform(drop)}
                    >
                        { "Cancel" }
                    </button>
                    if can_swap {
                        <button type="button" onclick={onchange.reform(|_| Change::Swap(1, 2))}>
                            { "Swap the lists" }
                        </button>
                    }
                </div>
            </div>
        </div>
    }
}
