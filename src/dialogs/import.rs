//! Reads the user's files in a worker, and changes nothing until they accept what it understood.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::count;
use hushpick_files::{Choices, Decimal, Role};
use yew::prelude::*;

use super::preview::preview;
use super::slot::{SLOTS, slot};
use crate::browser::jobs::{Job, Output, Request, use_job};
use crate::browser::{Upload, lower_case};
use crate::ui::{
    WithAttribute, button, div, element, field, job_status, paragraph, problem, select, when,
};

#[derive(Clone, Default, PartialEq)]
struct Form {
    uploads: [Option<Upload>; 3],
    choices: Choices,
}

enum Change {
    Uploads(usize, Vec<Upload>),
    Column(Role, Option<String>),
    Decimal(Option<Decimal>),
    SwapLists,
}

impl Form {
    fn swap_lists(&mut self) {
        self.uploads.swap(1, 2);
        self.choices.columns.swap(Role::Client as usize, Role::Server as usize);
    }

    /// Fills the slots from `first` on, or empties that one, and forgets their columns.
    fn fill(&mut self, first: usize, uploads: Vec<Upload>) {
        let uploads: Vec<_> =
            if uploads.is_empty() { vec![None] } else { uploads.into_iter().map(Some).collect() };
        for (slot, upload) in (first..SLOTS.len()).zip(uploads) {
            self.uploads[slot] = upload;
            match slot {
                0 => self.choices = Choices::default(),
                list => self.choices.columns[list + 1] = None,
            }
        }
    }
}

impl Reducible for Form {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut form = (*self).clone();
        match change {
            Change::Uploads(slot, uploads) => form.fill(slot, uploads),
            Change::Column(role, column) => form.choices.columns[role as usize] = column,
            Change::SwapLists => form.swap_lists(),
            Change::Decimal(decimal) => form.choices.decimal = decimal,
        }
        Rc::new(form)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The scenario in use, whose settings a table keeps.
    pub current: Rc<Scenario>,
    pub onopen: Callback<Rc<Scenario>>,
    pub oncancel: Callback<()>,
    pub uploads: Vec<Upload>,
}

#[component]
pub fn Import(Props { uploads, onopen, oncancel, .. }: &Props) -> Html {
    let form = use_reducer(|| {
        let (mut form, mut uploads) = (Form::default(), uploads.clone());
        // Of several files, the catalogue is the largest.
        let largest = (0..uploads.len()).max_by_key(|&place| uploads[place].blob.size() as u64);
        largest.into_iter().for_each(|largest| uploads[..=largest].rotate_right(1));
        // Lists that say whose they are go to that party.
        let says = |place: usize, party| lower_case(&uploads[place].name).contains(party);
        let swap = uploads.len() > 2 && (says(1, "server") || says(2, "client"))
            || uploads.len() == 2 && says(1, "server");
        form.fill(0, uploads);
        if swap {
            form.swap_lists();
        }
        form
    });
    let status = use_job(form.uploads[0].as_ref().map(|_| {
        Request {
            job: Job::Import {
                names: form
                    .uploads
                    .each_ref()
                    .map(|upload| upload.as_ref().map(|upload| upload.name.clone())),
                choices: form.choices.clone(),
            },
            files: form.uploads.iter().flatten().map(|upload| upload.blob.clone()).collect(),
        }
    }));
    // The previews stay while a new choice is tried, so that the control in use keeps its focus.
    let previews = use_mut_ref(<[_; 3]>::default);
    let result = match status.output() {
        Some(Output::Import { previews: new, result }) => {
            previews.borrow_mut().clone_from(new);
            Some(result)
        }
        _ => None,
    };
    let open = result.and_then(|result| result.as_ref().ok()).map(|read| {
        let scenario = read.0.0.clone();
        onopen.reform(move |()| scenario.clone())
    });
    // A scenario file leaves nothing to choose.
    let at_once = open.clone().filter(|_| {
        previews.borrow()[0].is_none() && form.uploads[1..].iter().all(Option::is_none)
    });
    use_effect_with(at_once.is_some(), move |_| at_once.into_iter().for_each(|open| open.emit(())));

    let change = {
        let dispatcher = form.dispatcher();
        Callback::from(move |change| dispatcher.dispatch(change))
    };
    let slot = |place: usize| {
        let roles: Vec<Role> = match place {
            0 => Role::ALL
                .into_iter()
                .filter(|&role| (role as usize) < 2 || form.uploads[role as usize - 1].is_none())
                .collect(),
            list => vec![Role::ALL[list + 1]],
        };
        let choose = change.reform(|(role, column)| Change::Column(role, column));
        let shown = previews.borrow()[place]
            .as_ref()
            .filter(|shown| {
                form.uploads[place].is_some() && (place == 0 || shown.layout.is_table())
            })
            .map(|shown| preview(shown, &roles, place > 0, &form.choices, &choose));
        slot(
            place,
            form.uploads[place].as_ref(),
            change.reform(move |uploads| Change::Uploads(place, uploads)),
            shown.unwrap_or_default(),
        )
    };
    let verdict =
        match result {
            Some(Ok((scenario, notes))) => {
                let scenario = &scenario.0;
                let summary = format!(
                    "Understood: [!{}]; the client has {} and the server {}.",
                    count(scenario.catalog().len(), "item"),
                    count(scenario.client().len(), "item"),
                    count(scenario.server().len(), "item")
                );
                div(
                    "",
                    Vec::from_iter(std::iter::once(paragraph("", &summary)).chain(
                        notes.iter().map(|note| element("p", "muted", [note.as_str().into()])),
                    )),
                )
                .with("role", "status")
            }
            Some(Err(message)) => problem(message),
            None => job_status(&status, None),
        };
    let accept =
        open.map(|open| button("primary", "Use this data", open.reform(drop))).unwrap_or_default();
    // Pasted text stays in its own box, so only files can change places.
    let lists = || form.uploads[1..].iter().flatten();
    let can_swap = lists().count() > 0 && lists().all(|list| list.name != Upload::PASTED);
    let actions = div(
        "controls",
        [
            accept,
            button("", "Cancel", oncancel.reform(drop)),
            when(can_swap, || button("", "Swap the lists", change.reform(|_| Change::SwapLists))),
            when(form.uploads[0].is_some(), || decimal_choice(form.choices.decimal, &change)),
        ],
    );
    let limits = paragraph(
        "muted",
        "Up to three files, 1,000,000 items and 256 MiB a file. Drop each on its box. Files are read in this tab and sent nowhere.",
    );
    div(
        "stack import",
        [
            slot(0),
            div("columns", [slot(1), slot(2)]),
            limits,
            div("stack outcome", [verdict, actions]),
        ],
    )
}

fn decimal_choice(chosen: Option<Decimal>, change: &Callback<Change>) -> Html {
    const MARKS: [(&str, Option<Decimal>); 3] =
        [("detect", None), ("point", Some(Decimal::Point)), ("comma", Some(Decimal::Comma))];
    let chosen = MARKS.iter().find(|mark| mark.1 == chosen).map_or("", |mark| mark.0);
    let onchange = change.reform(|name: String| {
        Change::Decimal(MARKS.iter().find(|mark| mark.0 == name).and_then(|mark| mark.1))
    });
    field(
        "Decimal mark",
        select(
            "Decimal mark",
            MARKS.map(|mark| (mark.0.into(), mark.0.into())).to_vec(),
            chosen,
            onchange,
        ),
    )
}
