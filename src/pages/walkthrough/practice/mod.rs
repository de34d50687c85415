//! The third chapter: exercises, each checked against a real run.

pub mod exercise;

use hushpick::Party;
use hushpick_files::text::count;
use hushpick_recorder::Moment::{Announce, Answer, Compute, Rank, Send, Subtract};
use hushpick_recorder::Viewpoint::{Client, Database, Everyone};

use super::invent::subtraction;
use super::screen::{Question, Screen, Turn};
use crate::ui::item_list;

/// The hint for the slip, if any, that gives the number that the learner chose from 0 up.
fn slip<const N: usize>(turn: Turn, truth: u32, slips: [(u32, &str); N]) -> String {
    let made = |slip: &&(u32, &str)| slip.0 != truth && turn.choice() == Some(slip.0 as usize);
    slips.iter().find(made).map(|slip| format!("{} ", slip.1)).unwrap_or_default()
}

pub fn answer(turn: Turn) -> Screen {
    let run = exercise::deal(turn.seed);
    let ([_, message], field) = (run.messages_of(&run.readings()[0]), run.scenario().field());
    let (mask, order) = (run.masks()[0], field.order());
    let (sum, truth) = (message.product.unwrap_or_default(), message.answer.unwrap_or_default());
    let whole: u32 = message.query.iter().sum();
    let slips = [
        (field.reduce(sum), "Did you leave out the mask?"),
        (field.add(whole, mask), "Did you add every row?"),
    ];
    let terms =
        Vec::from_iter(run.scenario().server().iter().map(|&film| message.query[film].to_string()));
    Question::number(
        format!("You are database 2, and a query has arrived. Your secret mask is [!{mask}], and numbers wrap round at {order}. [!What do you answer?]"),
        0..order.into(),
        truth.into(),
        format!(
            "{}Add the query at the server's films: {} = {sum}. With the mask that is {}, whose remainder on dividing by {order} is {truth}.",
            slip(turn, truth, slips),
            terms.join(" + "),
            sum + u64::from(mask)
        ),
    )
    .put(turn, Screen { arithmetic: None, ..run.at(turn.either(Send, Compute), 0, Database(2)) })
}

pub fn decode(turn: Turn) -> Screen {
    let run = exercise::deal(turn.seed.wrapping_add(1));
    let (reading, field) = (&run.readings()[0], run.scenario().field());
    let [first, second] =
        run.messages_of(reading).map(|message| message.answer.unwrap_or_default());
    let slips = [
        (field.subtract(first, second), "Did you subtract the other way?"),
        (field.add(first, second), "Did you add them?"),
    ];
    Question::number(
        format!(
            "You are the client, and have asked about {}. Database 1 answers [={first}] and database 2 answers [={second}]; numbers wrap round at {}. [!How many does the server have?]",
            item_list(&reading.probe.items, 4),
            field.order()
        ),
        0..field.order().into(),
        reading.value.into(),
        format!(
            "{}Take database 1's answer from database 2's, so that noise and mask cancel: {}.",
            slip(turn, reading.value, slips),
            subtraction(second, first, field.order())
        ),
    )
    .put(turn, run.at(turn.either(Answer, Subtract), 0, Client))
}

pub fn rank(turn: Turn) -> Screen {
    let run = exercise::deal(turn.seed.wrapping_add(2));
    let rank = run.outcome().rank.unwrap_or(1);
    let before = match rank {
        1 => "The best group already has a match".into(),
        2 => "The server has nothing from group 1, but group 2 has a match".into(),
        _ => format!(
            "The server has nothing from groups 1 to {}, but group {rank} has a match",
            rank - 1
        ),
    };
    Question::number(
        "New lists, and you can see both. The client has sorted its films into groups, best first. [!At which group will the search stop?] That is [R].".into(),
        1..=run.scenario().classes().len() as u64,
        rank as u64,
        format!("{before}: {}.", item_list(&run.outcome().solution, 4)),
    )
    .put(turn, run.at(turn.either(Rank, Announce), 0, Everyone))
}

pub fn download(turn: Turn) -> Screen {
    let run = exercise::deal(turn.seed.wrapping_add(2));
    let (rank, databases) = (run.outcome().rank.unwrap_or(1), run.scenario().settings().databases);
    let (questions, download) = (run.readings().len(), run.outcome().cost.download);
    let finding = match questions - rank {
        0 => {
            "The last count shows that the whole group is shared, so nothing is left to find".into()
        }
        finds => {
            format!("It then asks about {}, and the group's last comes free", count(finds, "film"))
        }
    };
    Question::number(
        format!(
            "The same lists, with {databases} databases, so one noise serves {}. The client counts group by group. If only part of a group is shared, it then asks about each film there but the last. [!What is the download,] [D]?",
            count(databases - 1, "question")
        ),
        2..=8,
        download,
        format!(
            "The client counts {}. {finding}. That is {} with an answer each, and {} from database 1.",
            count(rank, "group"),
            count(questions, "question"),
            count(download - questions as u64, "answer")
        ),
    )
    .put(turn, run.at(turn.either(Rank, Announce), 0, Everyone))
}

pub fn who_knows(turn: Turn) -> Screen {
    // A fact that the other side could work out by other means would need a longer lesson.
    let (run, party, film, announced) = (3..)
        .find_map(|offset| {
            let seed = turn.seed.wrapping_add(offset);
            let run = exercise::deal(seed);
            let (party, list) = match seed % 2 {
                0 => (Party::Client, run.scenario().client()),
                _ => (Party::Server, run.scenario().server()),
            };
            let film = list[seed as usize / 2 % list.len()];
            let other_knows = match party {
                Party::Client => exercise::a_database_knows_client_wants(&run, film),
                Party::Server => exercise::client_knows_server_has(&run, film),
            };
            let announced = run.outcome().solution.contains(&film);
            (other_knows == announced).then_some((run, party, film, announced))
        })
        .expect("most facts are plain");
    let sides = ["Only the client", "Only the server's side", "Both sides"].map(String::from);
    let (fact, side, why_not) = match party {
        Party::Client => (
            "the client wants",
            0,
            "The queries were noise to each database, and other lists without that film would have given it the same traffic and result.",
        ),
        Party::Server => (
            "the server has",
            1,
            "The masks hid everything but the differences, and the client asked nothing that settles this film.",
        ),
    };
    Question {
        prompt: format!("This run is over, and everyone kept their promises. You can see that {fact} [#{film}]. [!Who can be sure of that?]"),
        right: sides[if announced { 2 } else { side }].clone(),
        choices: sides.into(),
        reason: match announced {
            true => "It is in the result, which is announced, and a film in the result is on both lists.".into(),
            false => format!("It is not in the result. {why_not}"),
        },
    }
    .put(turn, run.at(Announce, 0, Everyone))
}
