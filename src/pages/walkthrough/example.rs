//! The second chapter: the paper's movie example, on the stage.

use hushpick::{Method, theory};
use hushpick_lab::{attacks, costs, variant};
use hushpick_recorder::Moment::{Announce, Answer, Build, Rank, Send, Start, Subtract};
use hushpick_recorder::Viewpoint::{Client, Database, Everyone};

use super::invent::subtraction;
use super::screen::{Question, Screen, Turn};
use super::staged::Staged;
use crate::state::presets;
use crate::ui::item_list;

fn movie(turn: Turn, databases: usize) -> Staged {
    let scenario = variant(&presets::movie(), |settings| settings.databases = databases);
    Staged::new(&scenario.expect("the example takes any number of databases"), turn.seed)
}

fn list(items: &[usize]) -> String {
    item_list(items, items.len())
}

/// R and α_R.
fn rank_and_size(run: &Staged) -> (usize, usize) {
    let rank = run.outcome().rank.unwrap_or(1);
    (rank, run.scenario().classes()[rank - 1].len())
}

/// R, α_R and D, of which the first `earned` have been named by now.
fn with_figures(run: &Staged, earned: usize, screen: Screen) -> Screen {
    let (rank, size) = rank_and_size(run);
    let all = [
        ("First group with a match, [R]", rank.to_string()),
        ("Size of that group, [α_R]", size.to_string()),
        ("Numbers downloaded, [D]", run.outcome().cost.download.to_string()),
    ];
    Screen { figures: all.into_iter().take(earned).collect(), ..screen }
}

pub fn best_first(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let classes = run.scenario().classes();
    Question {
        prompt: "This idea is from a research paper, and here is the paper's example. Each film has a public score. The aim is to learn the [!best-scoring films on both lists], ties included, and no more. Which of the client's films can wait till last?".into(),
        choices: run.scenario().client().iter().map(|film| format!("[#{film}]")).collect(),
        right: list(&classes[classes.len() - 1]),
        reason: "It has the lowest score, so it matters only if none of the others is shared. The client sorts its films into [!groups] of equal score, and starts with the best.".into(),
    }
    .put(turn, run.at(turn.either(Start, Rank), 0, Client))
}

pub fn count(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let reading = &run.readings()[0];
    let size = reading.probe.items.len() as u64;
    Question::number(
        format!("One private question can cover the whole group: add 1 in all {size} rows. You can see both lists here. [!What will the difference of the two answers be?]"),
        0..=size,
        reading.value.into(),
        "Noise and mask cancel, and a 1 is left for each marked film that the server has. The client learns [!how many] are shared, but not which.".into(),
    )
    .put(turn, run.at(turn.either(Build, Subtract), 0, Everyone))
}

pub fn rank(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let ((rank, size), classes) = (rank_and_size(&run), run.scenario().classes());
    let later = &classes[classes.len() - 1];
    Question::yes_or_no(
        format!("The count in the best group is {}, not 0. Will the client ever have to ask about {}?", run.readings()[0].value, list(later)),
        run.readings().iter().any(|reading| reading.probe.items.contains(&later[0])),
        format!(
            "The winners are in this group, so the search stops here. Two numbers set the work: how far down it went, to group {rank}, and that group's size, {size}. The paper calls them [R] and [α_R]."
        ),
    )
    .put(turn, with_figures(&run, turn.either(0, 2), run.at(Rank, 0, Client)))
}

pub fn find(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let reading = &run.readings()[1];
    let [first, second] =
        run.messages_of(reading).map(|message| message.answer.unwrap_or_default());
    let film = list(&reading.probe.items);
    Question::yes_or_no(
        format!("Which films are they? The client asks about {film} alone, with fresh noise and a fresh mask. The answers are [={first}] and [={second}]. [!Does the server have it?]"),
        reading.value == 1,
        format!(
            "{}, and only a difference of 1 means yes. The client goes on through the group, one film at a time.",
            subtraction(second, first, run.scenario().field().order())
        ),
    )
    .put(turn, run.at(turn.either(Answer, Subtract), 1, Client))
}

pub fn free(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let (readings, solution) = (run.readings(), &run.outcome().solution);
    let last = readings[0].probe.items[readings[0].probe.items.len() - 1];
    let found: u32 = readings[1..].iter().map(|reading| reading.value).sum();
    let asked = Screen { arithmetic: None, ..run.at(Subtract, readings.len() - 1, Client) };
    Question::yes_or_no(
        format!(
            "The count was {}. The client has asked about {} films, and marked what it learned. [!Without asking:] does the server have [#{last}]?",
            readings[0].value,
            readings.len() - 1
        ),
        solution.contains(&last),
        format!(
            "The count was {} and only {found} has turned up, so the last film is shared. A group's last film always comes free like this. The client announces the result: {}.",
            readings[0].value,
            list(solution)
        ),
    )
    .put(turn, turn.either(asked, run.at_conclusion(Client)))
}

pub fn download(turn: Turn) -> Screen {
    let run = movie(turn, 2);
    let questions = run.readings().len() as u64;
    Question::number(
        format!("The client counted once, then asked about {} films. Each time, both databases answered. [!How many numbers did it receive in all?]", questions - 1),
        [questions, questions + 1, 2 * questions + 2],
        run.outcome().cost.download,
        format!("That is {questions} questions, with two answers each. The paper measures cost by this [!download], and calls it [D]. It does not count the queries sent, which are far longer."),
    )
    .put(turn, with_figures(&run, turn.either(2, 3), run.at(Announce, 0, Everyone)))
}

pub fn more(turn: Turn) -> Screen {
    let run = movie(turn, 3);
    let (questions, download) = (run.readings().len() as u64, run.outcome().cost.download);
    Question::number(
        format!("Add a third database. Now one noise and mask, and so [!one answer from database 1, serve two questions]: one at database 2 and one at 3. A third question needs a new answer from database 1. What is [D] for the {questions} questions?"),
        questions..=2 * questions,
        download,
        format!(
            "Each question needs an answer of its own, {questions} in all. Database 1 adds {}: one for each noise. With four databases one noise would do, and [D] would be {}.",
            download - questions,
            movie(turn, 4).outcome().cost.download
        ),
    )
    .put(turn, with_figures(&run, turn.either(0, 3), run.at(turn.either(Send, Answer), 1, Everyone)))
}

pub fn naive(turn: Turn) -> Screen {
    let clever = movie(turn, 3);
    let run = Staged::new(&costs::under_method(clever.scenario(), Method::Naive), turn.seed);
    let (questions, download) = (run.readings().len() as u64, run.outcome().cost.download);
    let mut extra = theory::intersection(run.scenario());
    extra.retain(|film| !run.outcome().solution.contains(film));
    Question::number(
        format!("The naive way skips the groups: ask privately about each of the client's {questions} films, then pick the best. With the same three databases, what is [D]?"),
        questions..=download + 1,
        download,
        format!(
            "That is {questions} questions, plus {} answers from database 1. Best first took {}. Worse, the client [!learns too much]: that the server has {}, which is not in the result.",
            download - questions,
            clever.outcome().cost.download,
            list(&extra)
        ),
    )
    .put(turn, run.at(turn.either(Start, Announce), 0, Client))
}

pub fn collude(turn: Turn) -> Screen {
    let run = movie(turn, 3);
    let [first, second] = [1, 2].map(|database| run.view_at_end(Database(database)));
    let differences = attacks::collude(&first, &second, run.scenario().field());
    let exposed = attacks::exposed_items(&differences[..1]);
    let outcomes = ["Nothing", "Films that the client wants"].map(String::from);
    Question {
        prompt: "Here are the first two queries again. Suppose that databases 1 and 2 break their promise and [!compare notes]. What do they learn?".into(),
        right: outcomes[usize::from(!exposed.is_empty())].clone(),
        choices: outcomes.into(),
        reason: format!(
            "They subtract the columns, and the noise is gone: {}. The client's privacy rests on that promise. And even an honest database can count its queries, which tells it a little.",
            list(&exposed)
        ),
    }
    .put(turn, run.at(Send, 0, Everyone))
}
