//! Teams of seats that share nothing but the links and codes passed between them.

mod codes;
mod formats;
mod masks;
mod released;
mod runs;
mod strays;

use hushpick::{Method, Scenario, Settings};
use hushpick_together::{
    Action, Carried, ClientScreen, DatabaseScreen, Desk, Invitation, Link, Message, Problem, Role,
    Screen, ServerScreen, Sum,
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

#[derive(Clone)]
struct Table {
    invitation: Invitation,
    desks: Vec<Desk>,
    random: u64,
}

impl Table {
    /// Everyone is seated, and both lists are fixed.
    fn new(scenario: &Scenario, seed: u64) -> Self {
        let invitation = Invitation::new(scenario).unwrap();
        let desks = vec![Desk::default(); invitation.databases() + 2];
        let mut table = Self { invitation, desks, random: seed };
        Role::all(table.invitation.databases()).for_each(|role| table.sit(role));
        table.fix(Role::Client, scenario.client());
        table.fix(Role::Server, scenario.server());
        table
    }

    /// The same, and everyone has what the server shows.
    fn dealt(scenario: &Scenario, seed: u64, by: By) -> Self {
        let mut table = Self::new(scenario, seed);
        table.deal(by);
        table
    }

    fn sit(&mut self, role: Role) {
        self.act(role, Action::Take(role, self.invitation.clone())).unwrap();
    }

    fn fix(&mut self, role: Role, list: &[usize]) {
        list.iter().for_each(|&item| self.act(role, Action::Tick(item)).unwrap());
        self.act(role, Action::Fix).unwrap();
    }

    fn place(&self, role: Role) -> usize {
        Role::all(64).position(|seat| seat == role).unwrap()
    }

    fn stored(&self, role: Role) -> String {
        serde_json::to_string(&self.desks[self.place(role)]).unwrap()
    }

    /// Goes through storage, as if the page were reloaded before every action.
    fn act(&mut self, role: Role, action: Action) -> Result<(), Problem> {
        let (desk, place): (Desk, _) =
            (serde_json::from_str(&self.stored(role)).unwrap(), self.place(role));
        let mut entropy = |bytes: &mut [u8]| {
            bytes.fill_with(|| {
                self.random = self.random.wrapping_mul(6364136223846793005).wrapping_add(1);
                (self.random >> 56) as u8
            });
        };
        self.desks[place] = desk.after(&action, &mut entropy)?.0;
        Ok(())
    }

    fn screen(&self, role: Role) -> Screen {
        self.desks[self.place(role)].seat().unwrap().screen().unwrap()
    }

    fn shown(&self, role: Role) -> Link {
        match self.screen(role) {
            Screen::Server(ServerScreen::Deal { message, .. })
            | Screen::Client(ClientScreen::Ask { message, .. })
            | Screen::Client(ClientScreen::Announce { message, .. })
            | Screen::Database(DatabaseScreen::Answer { message, .. }) => self.link(message),
            other => panic!("{role} shows no message: {other:?}"),
        }
    }

    fn link(&self, message: Message) -> Link {
        Link::new(&self.invitation, message)
    }

    fn hand(&mut self, link: &Link, to: Role, by: By) -> Result<(), Problem> {
        self.act(to, Action::Receive(carried(link, by)))
    }

    fn dealt_to(&mut self, role: Role) -> Link {
        let page = if let Role::Database(number) = role { number } else { 0 };
        self.act(Role::Server, Action::Turn(page)).unwrap();
        self.shown(Role::Server)
    }

    fn deal(&mut self, by: By) {
        for role in Role::all(self.invitation.databases()).filter(|&role| role != Role::Server) {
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
    fn ask(&mut self, by: By) -> (Link, Link) {
        let query = self.shown(Role::Client);
        let database = Role::Database(query.message.database());
        self.hand(&query, database, by).unwrap();
        let work = Action::Work { query: self.sum(database).query, attempt: None };
        self.act(database, work).unwrap();
        (query, self.shown(database))
    }

    /// Runs to the end, and gives every query and answer, and last the result.
    fn finish(&mut self, by: By) -> Vec<Link> {
        let mut links = Vec::new();
        loop {
            match self.screen(Role::Client) {
                Screen::Client(ClientScreen::Review(progress)) => {
                    self.act(Role::Client, Action::Turn(progress.rounds.len())).unwrap();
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
        for role in Role::all(self.invitation.databases()).skip(1) {
            self.hand(&result, role, by).unwrap();
        }
        links.push(result);
        links
    }
}

fn carried(link: &Link, by: By) -> Carried {
    match by {
        By::Link => Carried::Link(Link::read(&link.code, &link.data()).unwrap().into()),
        By::Code => Carried::Code(link.code.clone()),
    }
}
