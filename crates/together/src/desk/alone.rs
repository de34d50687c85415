//! The device as the rest of the team, for someone who plays alone. Its seats are ordinary seats.

use super::Desk;
use crate::{ClientScreen, DatabaseScreen, Entropy, Note, Problem, Role, Screen, ServerScreen};

impl Desk {
    /// Once the run is over, the list that the device hid from the person who played alone.
    pub fn hidden_list(&self) -> Option<Vec<usize>> {
        let own = self.seat().filter(|_| self.is_alone() && self.is_over())?.role();
        self.seats().skip(1).find_map(|seat| match seat.screen().ok()? {
            Screen::Client(ClientScreen::End(inquiry)) => Some(inquiry.list),
            Screen::Server(ServerScreen::End { list, .. }) if own == Role::Client => Some(list),
            _ => None,
        })
    }

    /// Each item is on a hidden list with a chance of one half, and no list is empty.
    pub(super) fn draw_hidden_lists(&mut self, entropy: Entropy<'_>) -> Result<(), Problem> {
        let holders = |role| matches!(role, Role::Client | Role::Server);
        for seat in self.seats_mut().skip(1).filter(|seat| holders(seat.role())) {
            let mut coins = vec![0; seat.invitation().catalog().len() + 1];
            entropy(&mut coins);
            let spare = usize::from(coins.pop().unwrap_or(0)) % coins.len();
            let mut list = Vec::from_iter((0..coins.len()).filter(|&item| coins[item] >= 128));
            if list.is_empty() {
                list.push(spare);
            }
            list.into_iter().try_for_each(|item| seat.tick(item))?;
            seat.fix(entropy)?;
        }
        if holders(self.own()?.role()) { Ok(()) } else { self.deal_within() }
    }

    /// Plays until the person has something to do, and gives the message that they were handed.
    pub(super) fn play_on(&mut self) -> Result<Option<Note>, Problem> {
        let own = self.own()?.role();
        loop {
            let Screen::Client(screen) = self.seat_of(Role::Client)?.screen()? else {
                return Err(Problem::Moved);
            };
            match screen {
                ClientScreen::Review(inquiry) if own != Role::Client => {
                    self.seat_of(Role::Client)?.turn(inquiry.rounds.len())?;
                }
                ClientScreen::Ask { note: query, .. } => {
                    let Some(answer) = self.answer_to(&query)? else { return Ok(Some(query)) };
                    self.seat_of(Role::Client)?.accept(&answer)?;
                    if own == Role::Client {
                        return Ok(Some(answer));
                    }
                }
                ClientScreen::Announce { note, inquiry } => {
                    let mut readers = self.seats_mut().filter(|seat| note.is_for(seat.role()));
                    readers.try_for_each(|seat| seat.accept(&note))?;
                    drop(readers);
                    self.seat_of(Role::Client)?.turn(inquiry.rounds.len() + 1)?;
                    return Ok(Some(note).filter(|_| own != Role::Client));
                }
                _ => return Err(Problem::Moved),
            }
        }
    }

    /// Gives `None` where the query is for the person, who has yet to work it.
    fn answer_to(&mut self, query: &Note) -> Result<Option<Note>, Problem> {
        let role = Role::Database(query.database());
        let is_device = self.own()?.role() != role;
        let database = self.seat_of(role)?;
        match database.accept(query) {
            Ok(()) | Err(Problem::Repeated(_)) => {}
            Err(problem) => return Err(problem),
        }
        if is_device && let Screen::Database(DatabaseScreen::Work(sum)) = database.screen()? {
            database.work(&sum.query, None)?;
        }
        Ok(match database.screen()? {
            Screen::Database(DatabaseScreen::Answer { note, .. }) => Some(note),
            _ => None,
        })
    }
}
