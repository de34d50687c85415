//! How a team of any size shares out the seats.

use crate::Role;

/// One person's place in a team.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sitting {
    /// How many people the team has, up to one for each seat.
    pub people: usize,
    /// The first of the seats that this person plays.
    pub role: Role,
}

impl Sitting {
    /// This seat, in a team that has someone for every seat.
    pub fn in_full_team(role: Role, databases: usize) -> Self {
        Self { people: databases + 2, role }
    }

    /// The places that a team of this size chooses from.
    pub fn all(people: usize, databases: usize) -> Vec<Self> {
        let people = people.clamp(1, databases + 2);
        shares(people, databases).iter().map(|roles| Self { people, role: roles[0] }).collect()
    }

    pub fn is_alone(self) -> bool {
        self.people == 1
    }

    /// The seats that this person plays, or none if the team has no such place.
    pub fn roles(self, databases: usize) -> Vec<Role> {
        let mut shares = shares(self.people, databases).into_iter();
        shares.find(|roles| roles[0] == self.role).unwrap_or_default()
    }

    /// Whether, in this person's team, the server's phone plays this database.
    pub fn is_on_servers_phone(self, database: usize, databases: usize) -> bool {
        Self { role: Role::Server, ..self }.roles(databases).contains(&Role::Database(database))
    }

    /// The place to try next time. If everyone moves on to it, every place is filled again.
    pub fn next(self, databases: usize) -> Self {
        let all = Self::all(self.people, databases);
        let later = all.iter().skip_while(|place| **place != self).nth(1);
        *later.unwrap_or(&all[0])
    }
}

/// The seats of each person. The client never shares a device, since it must not see a deal.
fn shares(people: usize, databases: usize) -> Vec<Vec<Role>> {
    match people {
        2 => vec![vec![Role::Client], Role::all(databases).skip(1).collect()],
        3.. if people < databases + 2 => {
            let first_of = |phone: usize| 2 + phone * (databases - 1) / (people - 2);
            let share =
                |phone| (first_of(phone)..first_of(phone + 1)).map(Role::Database).collect();
            let fixed = [vec![Role::Client], vec![Role::Server, Role::Database(1)]];
            fixed.into_iter().chain((0..people - 2).map(share)).collect()
        }
        _ => Role::all(databases).map(|role| vec![role]).collect(),
    }
}
