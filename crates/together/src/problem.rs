//! Why something was not done, and what to do about it. No text here gives a secret away.

use crate::{Kind, Role, Team};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Problem {
    #[error("An invitation takes from 1 to {most} items, and this scenario has {found}.")]
    ItemCount { found: usize, most: usize },
    #[error("The titles come to more than 64 KiB, which is the limit for an invitation.")]
    TitlesTooLong,
    #[error("This link is cut off or damaged. Scan it again, or ask for the whole link.")]
    DamagedLink,
    #[error("This link was made by another version of Hushpick. Reload the page on both devices.")]
    OtherVersion,
    #[error("That is the invitation, and you already have a seat. Enter a teammate's code here.")]
    NotAMessage,

    #[error("Codes have only letters and digits, and no {0:?}.")]
    Character(char),
    #[error("The code of {} has {wanted} characters, and you typed {found}.", expected.noun())]
    Length { found: usize, expected: Kind, wanted: usize },
    #[error(
        "There is a slip in {}: a character is wrong, or two are swapped. Compare it with their screen.",
        line.map_or("this code".into(), |line| format!("line {line} of this code"))
    )]
    Slip { line: Option<usize> },
    #[error("{}", foreign_code(*expected))]
    ForeignCode { expected: Kind },
    #[error("That looks like the code of {}, and you are waiting for {}. Or a character is missing or added.", found.noun(), expected.noun())]
    OtherKind { found: Kind, expected: Kind },

    #[error(
        "You and your teammate sat down under different invitations. Compare the invitation numbers at the foot of your screens. If yours differs from the lecturer's, scan the lecturer's invitation again and take your seat there."
    )]
    OtherInvitation,
    #[error(
        "You are playing alone, so this seat takes no messages. To join a team, leave it and choose the team's size."
    )]
    Alone,
    #[error("This browser holds the client's seat, and the client must not see a deal.")]
    OwnDeal,
    #[error("This is from another team or another run: it is {theirs}'s, and you are in {ours}.")]
    OtherTeam {
        theirs: Team,
        ours: Team,
        /// Whether the message would bring this seat into their team.
        invites: bool,
    },
    #[error(
        "This is an old message, from your earlier run as {0}. Ask for the one on their screen now."
    )]
    EarlierRun(Team),
    #[error(
        "This is for another seat: it is {name} for {reader}, and you are {you}. Nothing of it was kept."
    )]
    OtherSeat { name: String, reader: String, you: Role },
    #[error("This has come too early. First get {} from the server, then try this again.", .0.noun())]
    NotJoined(Kind),
    #[error("You already have {0}. Carry on below.")]
    Repeated(String),
    #[error(
        "This is an old message: {0} from earlier in this run. Ask for the one on their screen now."
    )]
    Old(String),
    #[error("This is out of turn: it belongs to a later step of the run. Do the step below first.")]
    OutOfTurn,
    #[error(
        "Refused: you have already taken a different query under mask {0}. Two answers under one mask would give away part of the server's list. To start again, the server must deal again."
    )]
    MaskSpent(usize),
    #[error(
        "This device has already played in {0}'s run and has left it. A mask must never be used twice, so ask the server to start again and deal anew."
    )]
    DealSpent(Team),
    #[error(
        "This belongs to a second client, or to one who has started again. A deal serves one client once, so ask the server to start again and deal anew."
    )]
    OtherClient,
    #[error(
        "This run is over, so no more queries are answered. For another, the server must deal again."
    )]
    RunOver,
    #[error("Comparing is for after the run. First get the result from the client.")]
    RunNotOver,
    #[error(
        "You had no query under mask {0}, so there is nothing to compare this one with. Ask for another."
    )]
    NothingToCompare(usize),
    #[error(
        "No list of the server's could give these answers. Try this one again; if that fails too, the server must deal again."
    )]
    Impossible,
    #[error(
        "This result cannot be right: it does not agree with the server's list, or with the result that you have."
    )]
    FalseResult,
    #[error("This does not fit the invitation, so it cannot be used.")]
    Unfit,

    #[error("Tick at least one row first.")]
    EmptyList,
    #[error(transparent)]
    Mistake(#[from] Mistake),
    #[error("This seat has moved on in another tab. Here is where it stands now.")]
    Moved,
    #[error(
        "This browser would not store your seat, so nothing was done. Its storage is blocked or full: allow it, make room, or use another browser."
    )]
    NotStored,
}

fn foreign_code(expected: Kind) -> &'static str {
    match expected {
        Kind::Welcome | Kind::Deal => {
            "If that is the server's code, typed in full, then you and the server sat down under different invitations. Compare the invitation numbers at the foot of your screens. If yours differs from the lecturer's, scan the lecturer's invitation again."
        }
        _ => {
            "This code is from another team or another run, unless it has several slips. Check that their screen shows your team's number."
        }
    }
}

/// What went wrong in a sum worked by hand.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Mistake {
    #[error("Type your answer as a whole number, such as 0.")]
    NotANumber,
    #[error("Nearly: now divide by {0}, and keep only the remainder.")]
    NotReduced(u32),
    #[error(
        "Not yet: that leaves out the mask. Without it, the client could read the server's list."
    )]
    NoMask,
    #[error("Not yet: add only the numbers in the ticked rows.")]
    AllRows,
    #[error(
        "Not yet. The ticked rows add up to {total}. Add the mask, then take the remainder after dividing by {order}."
    )]
    Sum { total: u64, order: u32 },
    #[error("Nearly: that is below zero, so add {0} to wrap around.")]
    Negative(u32),
    #[error(
        "Not yet: that is the other way round. Take Database 1's answer away from the other one."
    )]
    Backwards,
    #[error(
        "Not yet: that adds the answers. Subtract them, so that the noise and the mask cancel."
    )]
    Added,
    #[error("Not yet. Take {noise} away from {asked}. If that is below zero, add {order}.")]
    Difference { asked: u32, noise: u32, order: u32 },
    #[error("Type one digit for each row, each 0 or 1: {0} in all.")]
    NotBits(usize),
    #[error("Not yet: look again at row {0}.")]
    Row(usize),
}
