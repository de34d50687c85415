//! Exercises on the Run page's own stage, each checked against a real run.

pub mod exercise;

use hushpick::Party;
use hushpick_files::text::count;
use hushpick_recorder::Moment::{Announce, Answer, Compute, Rank, Send, Subtract};
use hushpick_recorder::Viewpoint::{Client, Database, Everyone};

use super::exchange::subtraction;
use super::screen::{Question, Screen, Turn};
use crate::pages::wording::in_full;
use crate::ui::pick;

/// Each exercise has a name for links, and all are at one stop.
pub const NAMES: [&str; 5] = ["answer", "decode", "predict-r", "predict-d", "who-knows"];
type Setter = fn(&Turn, u32) -> Screen;
const EXERCISES: [(&str, Setter); NAMES.len()] = [
    ("Answer as a database", answer),
    ("Decode as the client", decode),
    ("Predict where it stops", rank),
    ("Predict the download", download),
    ("Who knows what?", who_knows),
];

pub fn exercise(turn: &Turn) -> Screen {
    let kind = NAMES.iter().position(|name| *name == turn.name).unwrap_or(0);
    let seed = turn.seed.wrapping_add(turn.work.deal << 16).wrapping_add((kind as u32) << 8);
    let titles = Vec::from(EXERCISES.map(|exercise| exercise.0.to_owned()));
    let onchange = turn.onstop.reform(|kind: usize| NAMES[kind]);
    let controls = pick("Choose from five exercises", titles, kind, onchange);
    Screen { controls, deals: true, ..EXERCISES[kind].1(turn, seed) }
}

/// Each slip is a wrong answer and its hint. This gives the hint for the chosen one, if any.
fn slip<const N: usize>(turn: &Turn, truth: u32, slips: [(u32, &str); N]) -> String {
    let made = |slip: &&(u32, &str)| slip.0 != truth && turn.choice() == Some(slip.0 as usize);
    slips.iter().find(made).map(|slip| format!("{} ", slip.1)).unwrap_or_default()
}

fn answer(turn: &Turn, seed: u32) -> Screen {
    let run = exercise::deal(seed, 2);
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
    let text = format!(
        "You are database\u{a0}2, and a query has arrived. Your secret [@mask:mask is {mask}], and numbers wrap round at {order}."
    );
    Question::number(
        "What do you answer?",
        0..order.into(),
        truth.into(),
        format!(
            "{}Add the query at the server's films: {} = {sum}. With the mask that is {}, whose remainder on dividing by {order} is {truth}.",
            slip(turn, truth, slips),
            terms.join(" + "),
            sum + u64::from(mask)
        ),
    )
    .put(turn, Screen { text, ..run.at(turn.either(Send, Compute), Database(2)) })
}

fn decode(turn: &Turn, seed: u32) -> Screen {
    let run = exercise::deal(seed, 2);
    let (reading, field) = (&run.readings()[0], run.scenario().field());
    let [first, second] =
        run.messages_of(reading).map(|message| message.answer.unwrap_or_default());
    let slips = [
        (field.subtract(first, second), "Did you subtract the other way?"),
        (field.add(first, second), "Did you add them?"),
    ];
    let text = format!(
        "You are the client, and have asked about {}. Database\u{a0}1 answers [={first}] and database\u{a0}2 answers [={second}]. Numbers wrap round at {}.",
        in_full(&reading.probe.items),
        field.order()
    );
    Question::number(
        "What count do the two answers give?",
        0..field.order().into(),
        reading.value.into(),
        format!(
            "{}Take database 1's answer from database 2's, so that [@noise] and [@mask] cancel: {}.",
            slip(turn, reading.value, slips),
            subtraction([first, second], field)
        ),
    )
    .put(turn, Screen { text, ..run.at(turn.either(Answer, Subtract), Client) })
}

fn rank(turn: &Turn, seed: u32) -> Screen {
    let run = exercise::deal(seed, 2);
    let rank = run.outcome().rank.unwrap_or(1);
    let before = match rank {
        1 => "Group 1 already has a match".into(),
        2 => "The server has nothing from group 1, but group 2 has a match".into(),
        _ => format!(
            "The server has nothing from groups 1 to {}, but group {rank} has a match",
            rank - 1
        ),
    };
    let text =
        "You can see both lists. The client has sorted its films into groups, best first.".into();
    Question::number(
        "At which group, [R], will the search stop?",
        1..=run.scenario().classes().len() as u64,
        rank as u64,
        format!("{before}: {}.", in_full(&run.outcome().solution)),
    )
    .put(turn, Screen { text, ..run.at(turn.either(Rank, Announce), Everyone) })
}

fn download(turn: &Turn, seed: u32) -> Screen {
    let databases = 2 + seed.count_ones() as usize % 2;
    let run = exercise::deal(seed, databases);
    let rank = run.outcome().rank.unwrap_or(1);
    let (questions, download) = (run.readings().len(), run.outcome().cost.download);
    let finding = match questions - rank {
        0 => "That whole group is shared, so nothing is left to find".into(),
        finds => {
            format!("It then asks about {}, and the group's last comes free", count(finds, "film"))
        }
    };
    let text = format!(
        "The client counts group by group. If only part of a group is shared, it then asks about each film there but the last. With {databases} databases, one answer from database\u{a0}1 serves {}.",
        count(databases - 1, "question")
    );
    Question::number(
        "How many numbers, [D], does it download?",
        2..=8,
        download,
        format!(
            "The client counts up to group {rank}. {finding}. That takes {} from database\u{a0}1 and {questions} more, so [D] is {download}.",
            count(download - questions as u64, "answer")
        ),
    )
    .put(turn, Screen { text, ..run.at(turn.either(Rank, Announce), Everyone) })
}

fn who_knows(turn: &Turn, seed: u32) -> Screen {
    // Facts that the other side could deduce from sizes or traffic are passed over, since they
    // would take too long to explain.
    let (run, party, film, announced) = (0..)
        .find_map(|offset| {
            let seed = seed.wrapping_add(offset);
            let run = exercise::deal(seed, 2);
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
        .expect("some seed gives a fact that cannot be deduced");
    let (fact, side, other_side, why_not) = match party {
        Party::Client => (
            "the client wants",
            0,
            Database(1),
            "Only the client knows. Each query was noise to its database, and lists without that film would have given it as many queries and the same result.",
        ),
        Party::Server => (
            "the server has",
            1,
            Client,
            "Only the server's side knows. The masks hid everything but the differences, and the client asked nothing that settles this film.",
        ),
    };
    let text = format!(
        "This run is over, and everyone kept their promises. The [@result] was {}. It is a fact that {fact} [#{film}].",
        in_full(&run.outcome().solution)
    );
    Question {
        prompt: "Who can be sure of that?".into(),
        choices: ["Only the client", "Only the server's side", "Both sides"]
            .map(String::from)
            .into(),
        right: if announced { 2 } else { side },
        reason: format!(
            "{} The picture now shows only what the other side saw.",
            if announced {
                "Both sides know, since a film in the result is on both lists."
            } else {
                why_not
            }
        ),
    }
    .put(turn, Screen { text, ..run.at(Announce, turn.either(Everyone, other_side)) })
}
