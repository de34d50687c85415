//! The game's score, and its record of questions.

use hushpick::Catalog;
use hushpick_files::text::count;
use yew::prelude::*;

use super::knowledge::{Count, Excess};
use super::model::FILMS;
use crate::pages::wording::in_full;
use crate::ui::{Mark, Marks, Prose, Stat, Stats, When};

pub fn question_list(heading: &'static str, catalog: &Catalog, counts: &[Count]) -> Html {
    html! {
        <div class="slate" role="group" aria-label={heading}>
            <h3>{ heading }</h3>
            if counts.is_empty() { <p class="muted">{ "You have asked nothing yet." }</p> }
            <ol class="counts">
                for Count { films, shared } in counts {
                    <li>
                        <Marks marks={Mark::for_probes(1, 2)} />
                        <Prose text={format!("{}?", in_full(films))} catalog={catalog.clone()} />
                        <b translate="no">{ shared }</b>
                    </li>
                }
            </ol>
        </div>
    }
}

pub struct Score {
    pub questions: usize,
    /// How many questions the paper asks, once the game is over.
    pub by_paper: Option<usize>,
    /// How many lists the friend could still have, and how many at the start.
    pub possible: (usize, usize),
    pub excess: Excess,
    /// Whether the result is known. Until then the excess can only be bounded.
    pub settled: bool,
}

pub fn scoreboard(Score { questions, by_paper, possible, excess, settled }: Score) -> Html {
    let bill = |name: &'static str, questions: usize, when: When| {
        let marks = Mark::for_probes(questions, 2).into_iter().map(|mark| Mark { when, ..mark });
        let marks = Vec::from_iter(marks);
        html! {
            <li>
                <span>{ name }</span>
                <Marks marks={marks.clone()} />
                <b translate="no">{ marks.len() }</b>
            </li>
        }
    };
    let learned = match (excess.ruled_out, settled) {
        (0, true) => "Nothing.".into(),
        (0, false) => "Nothing for certain, so far.".into(),
        (ruled_out, true) => format!(
            "The result alone leaves {} open, and you ruled out {ruled_out} of them.",
            count(excess.open, "list")
        ),
        (ruled_out, false) => {
            format!(
                "Whatever the result, you have ruled out at least {} too many.",
                count(ruled_out, "list")
            )
        }
    };
    html! {
        <div class="scoreboard">
            <h3>{ "Numbers downloaded" }</h3>
            <ul aria-label="Numbers downloaded">
                { bill("you", questions, When::Past) }
                if let Some(by_paper) = by_paper { { bill("the paper", by_paper, When::Past) } }
                { bill("film by film", FILMS, When::Future) }
            </ul>
            <Stats>
                <Stat name="Lists still possible" id="lists-possible">
                    { format!("{} of {}", possible.0, possible.1) }
                </Stat>
            </Stats>
            <h3>{ "Learned beyond the result" }</h3>
            <p class={classes!((excess.ruled_out > 0).then_some("leaked"))} data-testid="excess">
                { learned }
            </p>
        </div>
    }
}
