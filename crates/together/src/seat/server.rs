//! The server's seat: it deals, and then guesses the client's list until the result comes.

use hushpick::{ChaCha, Replica};
use serde::{Deserialize, Serialize};

use crate::role::RunId;
use crate::{Body, Entropy, Invitation, Note, Problem, Team};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ServerSeat {
    pub list: Vec<usize>,
    /// The team, and the key that the masks are drawn from.
    deal: Option<(Team, [u8; 32])>,
    page: usize,
    result: Option<Vec<usize>>,
    /// What it thinks the client wants.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub guess: Vec<usize>,
}

#[derive(Clone, PartialEq)]
pub enum ServerScreen {
    /// Page 0 is for the client, and page n for database n.
    Deal {
        page: usize,
        note: Note,
        list: Vec<usize>,
    },
    Wait {
        list: Vec<usize>,
        guess: Vec<usize>,
    },
    End {
        list: Vec<usize>,
        result: Vec<usize>,
        guess: Vec<usize>,
    },
}

secret!(ServerSeat, ServerScreen);

impl ServerSeat {
    pub fn with(list: Vec<usize>) -> Self {
        Self { list, ..Self::default() }
    }

    pub fn run(&self) -> Option<RunId> {
        self.deal.map(|(team, _)| RunId { team, client: 0 })
    }

    pub fn has_result(&self) -> bool {
        self.result.is_some()
    }

    pub fn fix(&mut self, entropy: Entropy<'_>) {
        let (mut team, mut key) = ([0; 4], [0; 32]);
        entropy(&mut team);
        entropy(&mut key);
        self.deal = Some((Team::from_random(team), key));
    }

    /// The team code and then each database's deal, or nothing until the list is fixed.
    pub fn deals(&self, invitation: &Invitation) -> Result<Vec<Note>, Problem> {
        let Some((team, key)) = self.deal else { return Ok(Vec::new()) };
        let (terms, catalog) = (invitation.terms(), invitation.catalog());
        let replicas =
            Replica::deal(terms, catalog, &self.list, team.0.into(), &mut ChaCha::from_key(key));
        let deals = replicas.map_err(|_| Problem::Unfit)?.into_iter().map(Body::Deal);
        Ok([Body::Welcome].into_iter().chain(deals).map(|body| Note { team, body }).collect())
    }

    /// `None` until the list is fixed.
    pub fn screen(&self, invitation: &Invitation) -> Result<Option<ServerScreen>, Problem> {
        let note = self.deals(invitation)?.into_iter().nth(self.page);
        let (list, guess) = (self.list.clone(), self.guess.clone());
        Ok(self.deal.map(|_| match (self.result.clone(), note) {
            (Some(result), _) => ServerScreen::End { list, result, guess },
            (None, Some(note)) => ServerScreen::Deal { page: self.page, note, list },
            (None, None) => ServerScreen::Wait { list, guess },
        }))
    }

    pub fn turn(&mut self, page: usize) -> Result<(), Problem> {
        self.page = self.deal.map(|_| page).ok_or(Problem::Moved)?;
        Ok(())
    }

    pub fn accept(&mut self, note: &Note) -> Result<(), Problem> {
        take_result(&mut self.result, &self.list, note)
    }
}

/// Whoever holds the server's list can tell that a result lies within it.
pub fn take_result(
    held: &mut Option<Vec<usize>>,
    list: &[usize],
    note: &Note,
) -> Result<(), Problem> {
    let Body::Result(items) = &note.body else { return Err(Problem::Unfit) };
    match held {
        Some(result) if result == items => Err(Problem::Repeated(note.name())),
        None if items.iter().all(|item| list.contains(item)) => {
            *held = Some(items.clone());
            Ok(())
        }
        _ => Err(Problem::FalseResult),
    }
}

/// For each item, whether the client wants it, as far as the server's list and the result show that.
pub fn shown_by_result(
    invitation: &Invitation,
    list: &[usize],
    result: &[usize],
) -> Vec<Option<bool>> {
    let (catalog, settings) = (invitation.catalog(), invitation.settings());
    let classes = match settings.threshold {
        Some(2..) if result.is_empty() => Vec::new(),
        Some(_) => vec![list.to_vec()],
        None => catalog.classes(settings.goal, list.iter().copied()),
    };
    let mut shown = vec![None; catalog.len()];
    for class in classes {
        class.iter().for_each(|&item| shown[item] = Some(result.contains(&item)));
        if class.iter().any(|item| result.contains(item)) {
            break;
        }
    }
    shown
}
