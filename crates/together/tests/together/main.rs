//! Teams of seats that share nothing but the links and codes passed between them.

mod alone;
mod browser;
mod by_hand;
mod codes;
mod formats;
mod masks;
mod released;
mod runs;
mod strays;
mod teams;

use std::collections::BTreeMap;

use hushpick::{Method, Scenario, Settings};
use hushpick_together::{
    Action, Carried, ClientScreen, DatabaseScreen, Desk, Device, Invitation, Note, NoteLink,
    Problem, Role, Screen, ServerScreen, Sitting, Sum,
};

const DB1: Role = Role::Database(1);
const DB2: Role = Role::Database(2);

#[derive(Clone, Copy, Debug, PartialEq)]
enum By {
    Link,
    Code,
}

const WAYS: [By; 2] = [By::Link, By::Code];

fn movie(adjust: impl Fn(&mut Settings)) -> Scenario {
    let json = r#"{"title": "Movie night", "databases": 3, "items": [
        {"name": "A", "caption": "Amélie", "score": 4}, {"name": "B", "score": 5},
        {"name": "C", "score": 4}, {"name": "D", "score": 3}, {"name": "E", "score": 5},
        {"name": "F", "score": 2}, {"name": "G", "score": 4}, {"name": "H", "score": 5}],
        "client": ["A", "C", "D", "G"], "server": ["B", "C", "D", "G", "H"]}"#;
    let mut draft = Scenario::from_json(json).unwrap().to_draft();
    adjust(&mut draft.settings);
    draft.validate().unwrap()
}

fn movie_by(method: Method, databases: usize) -> Scenario {
    movie(|settings| {
        (settings.method, settings.databases, settings.threshold) = (method, databases, Some(2));
    })
}

fn invite(scenario: &Scenario) -> Invitation {
    Invitation::new(scenario, scenario.settings().databases).unwrap()
}

/// One browser. It goes through storage, as if the page were reloaded before every action.
#[derive(Clone, Default)]
struct Phone {
    storage: BTreeMap<Role, String>,
    random: u64,
}

impl Phone {
    fn device(&self) -> Device {
        self.storage
            .iter()
            .map(|(role, json)| (*role, serde_json::from_str(json).unwrap()))
            .collect()
    }

    fn desk(&self, role: Role) -> Desk {
        self.device().desk(role).unwrap().clone()
    }

    fn screen(&self, role: Role) -> Screen {
        self.desk(role).front().unwrap().screen().unwrap()
    }

    fn act(&mut self, role: Role, action: Action) -> Result<(), Problem> {
        let before = self.device();
        let mut entropy = |bytes: &mut [u8]| {
            bytes.fill_with(|| {
                self.random = self.random.wrapping_mul(6364136223846793005).wrapping_add(1);
                (self.random >> 56) as u8
            });
        };
        let after = before.clone().after(role, &action, &mut entropy)?.device;
        for (role, desk) in after.changes_since(&before) {
            match desk {
                Some(desk) => self.storage.insert(role, serde_json::to_string(&desk).unwrap()),
                None => self.storage.remove(&role),
            };
        }
        Ok(())
    }
}

/// A team. Its methods name a seat, and act on the phone that plays it.
#[derive(Clone)]
struct Table {
    invitation: Invitation,
    phones: Vec<(Sitting, Phone)>,
    random: u64,
}

impl Table {
    /// Everyone is seated, and has ticked nothing.
    fn seated(invitation: Invitation, people: usize, seed: u64) -> Self {
        let places = Sitting::all(people, invitation.databases());
        let phones = places.iter().map(|&sitting| (sitting, Phone::default())).collect();
        let mut table = Self { invitation, phones, random: seed };
        places.iter().for_each(|sitting| table.sit(sitting.role));
        table
    }

    /// Everyone is seated, and both lists are fixed.
    fn of(people: usize, scenario: &Scenario, seed: u64) -> Self {
        let mut table = Self::seated(invite(scenario), people, seed);
        table.fix(Role::Client, scenario.client());
        table.fix(Role::Server, scenario.server());
        table
    }

    /// The same, with a phone for each seat.
    fn new(scenario: &Scenario, seed: u64) -> Self {
        Self::of(usize::MAX, scenario, seed)
    }

    /// The same, and everyone has what the server shows.
    fn dealt(scenario: &Scenario, seed: u64, by: By) -> Self {
        let mut table = Self::new(scenario, seed);
        table.deal(by);
        table
    }

    fn sit(&mut self, role: Role) {
        let sitting = self.phones[self.place(role)].0;
        self.act(role, Action::Take(sitting, self.invitation.clone())).unwrap();
    }

    fn fix(&mut self, role: Role, list: &[usize]) {
        list.iter().for_each(|&item| self.act(role, Action::Tick(item)).unwrap());
        self.act(role, Action::Fix).unwrap();
    }

    fn place(&self, role: Role) -> usize {
        let databases = self.invitation.databases();
        self.phones.iter().position(|(own, _)| own.roles(databases).contains(&role)).unwrap()
    }

    fn phone(&self, role: Role) -> &Phone {
        &self.phones[self.place(role)].1
    }

    fn desk(&self, role: Role) -> Desk {
        let (sitting, phone) = &self.phones[self.place(role)];
        phone.desk(sitting.role)
    }

    fn stored(&self, role: Role) -> String {
        self.phone(role).storage[&role].clone()
    }

    fn act(&mut self, role: Role, action: Action) -> Result<(), Problem> {
        let place = self.place(role);
        let (sitting, phone) = &mut self.phones[place];
        phone.random = self.random;
        let result = phone.act(sitting.role, action);
        self.random = phone.random;
        result
    }

    fn screen(&self, role: Role) -> Screen {
        self.desk(role).played().find(|seat| seat.role() == role).unwrap().screen().unwrap()
    }

    fn shown(&self, role: Role) -> NoteLink {
        match self.screen(role) {
            Screen::Server(ServerScreen::Deal { note, .. })
            | Screen::Client(ClientScreen::Ask { note, .. })
            | Screen::Client(ClientScreen::Announce { note, .. })
            | Screen::Database(DatabaseScreen::Answer { note, .. }) => self.link(note),
            other => panic!("{role} shows no message: {other:?}"),
        }
    }

    fn link(&self, note: Note) -> NoteLink {
        NoteLink::new(&self.invitation, note)
    }

    fn hand(&mut self, link: &NoteLink, to: Role, by: By) -> Result<(), Problem> {
        self.act(to, Action::Receive(carried(link, by)))
    }

    fn dealt_to(&mut self, role: Role) -> NoteLink {
        let page = if let Role::Database(number) = role { number } else { 0 };
        self.act(Role::Server, Action::Turn(page)).unwrap();
        self.shown(Role::Server)
    }

    fn deal(&mut self, by: By) {
        let server = self.desk(Role::Server);
        for role in Role::all(self.invitation.databases()).filter(|&role| !server.holds(role)) {
            let link = self.dealt_to(role);
            self.hand(&link, role, by).unwrap();
        }
    }

    fn sum(&self, role: Role) -> Sum {
        let Screen::Database(DatabaseScreen::Work(sum)) = self.screen(role) else {
            panic!("{role} has no sum to do")
        };
        sum
    }

    /// The client's query and its database's answer, which the client has not been handed yet.
    fn ask(&mut self, by: By) -> (NoteLink, NoteLink) {
        let query = self.shown(Role::Client);
        let database = Role::Database(query.note.database());
        self.hand(&query, database, by).unwrap();
        let work = Action::Work { query: self.sum(database).query, attempt: None };
        self.act(database, work).unwrap();
        (query, self.shown(database))
    }

    /// Runs to the end, and gives every query and answer, and last the result.
    fn finish(&mut self, by: By) -> Vec<NoteLink> {
        let mut links = Vec::new();
        loop {
            match self.screen(Role::Client) {
                Screen::Client(ClientScreen::Review(inquiry)) => {
                    self.act(Role::Client, Action::Turn(inquiry.rounds.len())).unwrap();
                }
                Screen::Client(ClientScreen::Ask { .. }) => {
                    let (query, answer) = self.ask(by);
                    self.hand(&answer, Role::Client, by).unwrap();
                    links.extend([query, answer]);
                }
                _ => break,
            }
        }
        let result = self.shown(Role::Client);
        for place in 1..self.phones.len() {
            self.hand(&result, self.phones[place].0.role, by).unwrap();
        }
        links.push(result);
        links
    }
}

fn carried(link: &NoteLink, by: By) -> Carried {
    match by {
        By::Link => Carried::Link(NoteLink::read(&link.code, &link.data()).unwrap().into()),
        By::Code => Carried::Code(link.code.clone()),
    }
}
