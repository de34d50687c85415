//! The server guesses the client's list, and finds out how little it can check.

use hushpick::Party;
use hushpick_together::{Action, shown_by_result};
use yew::prelude::*;

use super::Handle;
use super::boards::{ListBoard, yes_or_no};
use super::tick_list::tick_list;
use crate::stage::{Cell, Column, Tone};

pub fn form(handle: &Handle, guess: &[usize]) -> Html {
    html! {
        <div class="client">
            { tick_list(handle.invitation.catalog(), "I guess that the client wants", guess, &handle.onpress.reform(Action::Guess)) }
        </div>
    }
}

/// The server's list, with its guess marked wherever the truth is known.
pub fn marked(handle: &Handle, list: &[usize], result: &[usize], guess: &[usize]) -> Html {
    let (catalog, hidden) = (handle.invitation.catalog().clone(), handle.desk.hidden_list());
    let (items, shown) = (catalog.len(), shown_by_result(&handle.invitation, list, result));
    let truth = |item: usize| hidden.as_ref().map(|own| own.contains(&item)).or(shown[item]);
    let marks = Vec::from_iter((0..items).map(|item| Some(truth(item)? == guess.contains(&item))));
    let right = marks.iter().filter(|mark| **mark == Some(true)).count();
    let settled = shown.iter().flatten().count();
    let text = match (guess.is_empty(), &hidden) {
        (true, None) => {
            format!("You made no guess. The result settles {settled} of the {items} rows.")
        }
        (true, Some(_)) => format!(
            "You made no guess. The last column is the client's hidden list, of which the result settles {settled} of the {items} rows."
        ),
        (false, Some(_)) => format!(
            "Against the client's hidden list, you guessed {right} of the {items} rows right. In a real run you could check only the {settled} that the result settles."
        ),
        (false, None) if settled == items => {
            format!("You guessed {right} of the {items} rows right.")
        }
        (false, None) => format!(
            "The result settles {settled} of the {items} rows, and you guessed {right} of those right. For the rest you must ask the client, who need not tell you."
        ),
    };
    let cell = |mark: &Option<bool>| match mark {
        Some(true) => Cell::new("right", Tone::Strong),
        Some(false) => Cell::new("wrong", Tone::Plain),
        None => Cell::new("?", Tone::Faint),
    };
    html! {
        <>
            <p data-testid="guessed"><strong>{ text }</strong></p>
            <ListBoard
                catalog={catalog.clone()}
                party={Party::Server}
                list={list.to_vec()}
                winners={result.to_vec()}
                with_scores={guess.is_empty()}
            >
                if !guess.is_empty() {
                    <Column name="guess" cells={yes_or_no(&catalog, guess)} />
                    <Column name="verdict" cells={Vec::from_iter(marks.iter().map(cell))} />
                } else if let Some(hidden) = &hidden {
                    <Column name="client" cells={yes_or_no(&catalog, hidden)} />
                }
            </ListBoard>
        </>
    }
}
