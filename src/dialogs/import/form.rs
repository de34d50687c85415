//! The files that the user has given, and what they have settled about them.

use hushpick::Goal;
use hushpick_files::{Choices, Decimal, Limits, Need, Role};
use hushpick_worker::import::Import;

use crate::browser::Upload;
use crate::browser::jobs::{Job, Request};

#[derive(Clone, PartialEq)]
pub struct Form {
    /// The catalogue, the client's list and the server's.
    pub slots: [Option<Upload>; 3],
    /// Whether each file is in its own slot. If not, they are as they came, and the worker sorts them.
    is_placed: bool,
    pub choices: Choices,
    pub goal: Goal,
    /// Why the last files were not taken.
    pub refusal: Option<String>,
}

#[derive(Clone)]
pub enum Change {
    /// Files for whichever slots suit them.
    Add(Vec<Upload>),
    Fill(usize, Option<Upload>),
    Swap(usize, usize),
    Sheet(usize, String),
    Column(Role, Option<String>),
    ByOrder,
    /// The catalogue's columns that are the two lists, or none.
    Lists(Option<[String; 2]>),
    Decimal(Option<Decimal>),
    SkipUnknown,
    KeepMismatches(bool),
    Goal(Goal),
}

fn no_choices() -> Choices {
    Choices { sets: [Need::Optional; 2], ..Choices::default() }
}

impl Form {
    pub fn new(uploads: Vec<Upload>, goal: Goal) -> Self {
        let slots = Default::default();
        Self { slots, is_placed: true, choices: no_choices(), goal, refusal: None }
            .changed(Change::Add(uploads))
    }

    pub fn request(&self) -> Option<Request> {
        self.slots[0].as_ref()?;
        let uploads = || self.slots.iter().flatten();
        let place = |slot: usize| {
            self.slots[slot].as_ref().map(|_| self.slots[..slot].iter().flatten().count())
        };
        let import = Import {
            names: uploads().map(|upload| upload.name.clone()).collect(),
            places: self.is_placed.then(|| [0, 1, 2].map(place)),
            choices: self.choices.clone(),
        };
        Some(Request {
            job: Job::Import(import.into()),
            files: uploads().map(|upload| upload.blob.clone()).collect(),
        })
    }

    /// The form with its files where the worker put them.
    pub fn placed(&self, places: [Option<usize>; 3]) -> Self {
        let slots = places.map(|place| self.slots.iter().flatten().nth(place?).cloned());
        Self { slots, is_placed: true, ..self.clone() }
    }

    /// Pasted text stays in its own box.
    pub fn can_move(&self, slot: usize) -> bool {
        self.slots[slot].as_ref().is_none_or(|upload| upload.name != Upload::PASTED)
    }

    pub fn changed(mut self, change: Change) -> Self {
        self.refusal = self.refusal_of(&change);
        match change {
            _ if self.refusal.is_some() => {}
            Change::Add(uploads) => self.add(uploads),
            Change::Fill(slot, upload) => {
                self.slots[slot] = upload;
                self.forget(slot);
            }
            Change::Swap(0, list) => {
                self.slots.swap(0, list);
                self.choices = no_choices();
            }
            Change::Swap(one, other) => {
                self.slots.swap(one, other);
                self.choices.sheets.swap(one, other);
                self.choices.columns.swap(one + 1, other + 1);
            }
            Change::Sheet(slot, name) => {
                self.forget(slot);
                self.choices.sheets[slot] = Some(name);
            }
            Change::Column(role, column) => {
                self.choices.by_order = self.choices.by_order.filter(|_| role != Role::Score);
                self.choices.columns[role as usize] = column;
                if matches!(role, Role::Client | Role::Server) {
                    self.choices.sets = no_choices().sets;
                }
            }
            Change::Lists(None) => self.choices.sets = [Need::Ignored; 2],
            Change::Lists(Some(columns)) => {
                self.choices.columns[2..].clone_from_slice(&columns.map(Some))
            }
            Change::ByOrder => {
                self.choices.columns[Role::Score as usize] = None;
                self.choices.by_order = Some(self.goal.into());
            }
            Change::Decimal(decimal) => self.choices.decimal = decimal,
            Change::SkipUnknown => self.choices.skip_unknown = true,
            Change::KeepMismatches(keep) => self.choices.keep_mismatches = Some(keep),
            Change::Goal(goal) => {
                (self.goal, self.choices.goal_is_given) = (goal, true);
                self.choices.by_order = self.choices.by_order.map(|_| goal.into());
            }
        }
        self
    }

    /// A file that is too large is refused before any of it is read.
    fn refusal_of(&self, change: &Change) -> Option<String> {
        let uploads = match change {
            Change::Add(uploads)
                if uploads.len() != 3
                    && uploads.len() + self.slots.iter().flatten().count() > 3 =>
            {
                return Some("There is room for three files: a catalogue and two lists. To replace one, drop the new file on its box.".into());
            }
            Change::Add(uploads) => uploads.as_slice(),
            Change::Fill(_, upload) => upload.as_slice(),
            _ => &[],
        };
        let too_large = |upload: &Upload| {
            Limits::PAGE.check_size(&upload.name, upload.blob.size() as u64).err()
        };
        uploads.iter().find_map(too_large).map(|error| error.to_string())
    }

    fn add(&mut self, uploads: Vec<Upload>) {
        if uploads.len() == self.slots.len() {
            self.slots = Default::default();
        }
        if (0..3).all(|slot| self.can_move(slot)) && !uploads.is_empty() {
            let mut all = std::mem::take(&mut self.slots).into_iter().flatten().chain(uploads);
            (self.slots, self.is_placed, self.choices) =
                ([(); 3].map(|()| all.next()), false, no_choices());
        } else {
            self.choices.sets = no_choices().sets;
            let empty = self.slots.iter_mut().filter(|slot| slot.is_none());
            empty.zip(uploads).for_each(|(slot, upload)| *slot = Some(upload));
        }
    }

    /// What was chosen for one file does not hold for another.
    fn forget(&mut self, slot: usize) {
        let choices = &mut self.choices;
        (choices.sheets[slot], choices.keep_mismatches, choices.sets) =
            (None, None, no_choices().sets);
        if slot == 0 {
            (choices.decimal, choices.by_order, choices.goal_is_given) = (None, None, false);
        } else {
            choices.skip_unknown = false;
        }
        for role in Role::ALL {
            if role as usize == slot + 1 || slot == 0 && Self::is_in_catalogue(&self.slots, role) {
                choices.columns[role as usize] = None;
            }
        }
    }

    fn is_in_catalogue(slots: &[Option<Upload>; 3], role: Role) -> bool {
        matches!(role, Role::Item | Role::Score) || slots[role as usize - 1].is_none()
    }

    /// The roles whose columns are in this slot's file.
    pub fn roles(&self, slot: usize) -> Vec<Role> {
        match slot {
            0 => Role::ALL
                .into_iter()
                .filter(|&role| Self::is_in_catalogue(&self.slots, role))
                .collect(),
            list => vec![Role::ALL[list + 1]],
        }
    }
}
