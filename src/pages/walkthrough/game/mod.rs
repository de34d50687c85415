//! The student is the client: a hidden list, any questions, and a price for each.

mod knowledge;
mod model;
mod score;
#[cfg(test)]
mod tests;

use hushpick::theory::download_for;
use hushpick_files::text::count;
use yew::prelude::*;

use super::pictures::{Actor, cells};
use super::screen::{Screen, Turn, Work};
use crate::pages::wording::in_full;
use crate::ui::{Mood, Wall, Who};
use knowledge::{Count, Knowledge};
use model::{FILMS, Game};
use score::{Score, question_list, scoreboard};

pub fn play(turn: &Turn) -> Screen {
    let game = Game::deal(turn.seed, turn.work.deal);
    let (counts, by_paper) = (game.answer(&turn.work.asked), game.paper_counts());
    let knowledge = Knowledge::new(&game.scenario.classes(), &counts);
    let (result, excess) = (knowledge.result(), knowledge.excess());
    let over = result.is_some() || counts.len() == game.most_questions();
    let (catalog, ticked) = (game.scenario.catalog(), turn.work.ticked.clone().unwrap_or_default());

    let asking = |films: &[usize]| {
        let films = films.to_vec();
        move |work: &mut Work| {
            work.asked.push(films.clone());
            work.ticked = None;
        }
    };
    // A remote cannot tick, so it is given the paper's next question that is still open.
    let open = by_paper.iter().find(|count| !knowledge.settles(&count.films));
    let owed = match (over, ticked.is_empty()) {
        (true, _) => None,
        (false, true) => open.and_then(|count| turn.offer("Ask one for me", asking(&count.films))),
        (false, false) => turn.offer("Ask", asking(&ticked)),
    };
    let (label, ask) = match ticked.len() {
        0 => ("Tick some films to ask about".into(), None),
        1 => ("Ask about this film".into(), Some(asking(&ticked))),
        several => (format!("Ask: how many of these {several}?"), Some(asking(&ticked))),
    };
    let onclick = ask.map(|ask| turn.on(move |work, _: MouseEvent| ask(work)));

    let mut columns = vec![cells::known("shared?", knowledge.statuses())];
    columns.extend(result.iter().map(|result| cells::outcome(result, &excess.films, FILMS)));
    let database = |number: usize| {
        let mood = if counts.is_empty() { Mood::Asleep } else { Mood::Busy };
        html! {
            <Actor who={Who::Database} name={format!("Database {number}")} {mood}>
                <p>{ count(counts.len(), "answer") }</p>
            </Actor>
        }
    };
    let picture = html! {
        <div class="halves">
            <Actor
                who={Who::Client}
                name="You"
                mood={if result.is_some() { Mood::Glad } else { Mood::Calm }}
                catalog={catalog.clone()}
                titled=true
                groups={cells::groups(&game.scenario, |_| String::new())}
                {columns}
                ontick={(!over).then(|| turn.on_tick(&ticked))}
                {ticked}
            >
                if !over {
                    <button
                        type="button"
                        class={classes!("ask", onclick.is_none().then_some("off"))}
                        aria-disabled={onclick.is_none().to_string()}
                        {onclick}
                    >
                        { label }
                    </button>
                }
            </Actor>
            <div class="beside">
                if !over {
                    <div class="actors">
                        <Actor
                            who={Who::Server}
                            name="Your friend"
                            mood={if excess.ruled_out > 0 { Mood::Worried } else { Mood::Calm }}
                        >
                            <p>{ "hides a list" }</p>
                        </Actor>
                        { database(1) }
                        <Wall />
                        { database(2) }
                    </div>
                }
                { question_list("Your questions", catalog, &counts) }
                if over {
                    { question_list("The paper's questions", catalog, &by_paper) }
                }
            </div>
        </div>
    };
    Screen {
        catalog: Some(catalog.clone()),
        picture,
        text: "Your friend's list is hidden. Tick any of your films, and ask [@question:how many] are on it. Each count costs two numbers.".into(),
        question: "Find all the best-scoring shared films, and learn as little else as you can.".into(),
        controls: scoreboard(Score { questions: counts.len(), by_paper: over.then_some(by_paper.len()), possible: (knowledge.lists_possible(), knowledge.lists_in_all()), excess: excess.clone(), settled: result.is_some() }),
        verdict: match (&result, counts.last()) {
            (Some(result), _) => summary(result, counts.len(), by_paper.len(), excess.ruled_out),
            (None, _) if over => format!(
                "The result is still open, but the databases have spent all {} of their masks, and will not answer again. Try fresh lists.",
                counts.len()
            ),
            (None, Some(last)) => format!("{} The result is still open.", told(last)),
            (None, None) => String::new(),
        },
        owed,
        deals: true,
        ..Screen::default()
    }
}

fn told(Count { films, shared }: &Count) -> String {
    match (&films[..], shared) {
        ([film], 0) => format!("Your friend does not have [#{film}]."),
        ([film], _) => format!("Your friend has [#{film}]."),
        _ => format!("Your friend has [={shared}] of those {} films.", films.len()),
    }
}

fn summary(result: &[usize], questions: usize, by_paper: usize, ruled_out: usize) -> String {
    let found = match result {
        [] => "The [@result] is that no film is shared.".into(),
        films => format!("The [@result] is {}.", in_full(films)),
    };
    let [own, theirs] = [questions, by_paper].map(|questions| download_for(questions, 2));
    let lesson = match (ruled_out > 0, own < theirs) {
        (true, _) => "But you learned more than the result, which its method never does.",
        (false, true) => {
            "You beat it this time, and learned nothing extra. Its method plans ahead, so that it waits for fewer answers."
        }
        (false, false) => "Like the paper, you learned nothing but the result.",
    };
    format!("{found} You downloaded {own} numbers, and the paper {theirs}. {lesson}")
}
