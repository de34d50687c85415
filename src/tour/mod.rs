//! The walkthrough: the movie example on the live stage, a stop at a time.

mod stops;

use hushpick_lab::variant;
use yew::prelude::*;

use crate::presets;
use crate::state::{Action, App, Playback, Seek, send};
use crate::ui::{Icon, WithAttribute, button, div, element, icon_button, prose_about, span, when};
use stops::{Place, STOPS, Stop};

#[derive(Clone)]
pub struct Tour {
    pub stop: usize,
    pub seed: u32,
    pub playback: Playback,
    guess: Option<usize>,
}

impl Tour {
    pub fn at(stop: usize, seed: u32) -> Self {
        let stop = stop.min(STOPS.len() - 1);
        Self { stop, seed, playback: staged(STOPS[stop].place, seed), guess: None }
    }

    /// Moves the stage on to the step that settles the question.
    pub fn after_guess(&self, guess: usize) -> Self {
        let place = self
            .details()
            .question
            .as_ref()
            .map_or(self.details().place, |question| question.settled_at);
        Self { guess: Some(guess), playback: staged(place, self.seed), ..*self }
    }

    /// The part of the stage that this stop points at.
    pub fn focus(&self) -> &'static str {
        self.details().focus
    }

    fn details(&self) -> &'static Stop {
        &STOPS[self.stop]
    }
}

fn staged(place: Place, seed: u32) -> Playback {
    let movie = variant(&presets::movie(), |settings| {
        (settings.seed, settings.databases) = (Some(seed), place.databases)
    });
    let mut playback =
        movie.as_ref().and_then(Playback::new).expect("the movie example fits the stage");
    let timeline = playback.recording.timeline(hushpick::recording::Viewpoint::Everyone);
    let step = timeline.iter().filter(|step| (place.moment)(step.1)).nth(place.nth);
    playback.seek(step.map_or(Seek::End, |step| Seek::To(step.0)));
    playback.watch_as(place.viewpoint);
    playback
}

/// During the walkthrough the stepping keys go from stop to stop.
pub fn action_for(tour: &Tour, seek: Seek) -> Action {
    Action::TourTo(match seek {
        Seek::Next => tour.stop + 1,
        Seek::Previous => tour.stop.saturating_sub(1),
        Seek::To(stop) => stop,
        Seek::End => STOPS.len(),
    })
}

pub fn card(app: &App, tour: &Tour) -> Html {
    let (stop, catalog) = (tour.details(), tour.playback.scenario().catalog());
    // The words follow the stop's own step, wherever the viewer has scrubbed to since.
    let mut text = (stop.text)(&staged(stop.place, tour.seed));
    let mut choices = Vec::new();
    if let Some(question) = &stop.question {
        let (truth, explanation) = (question.settle)(&staged(question.settled_at, tour.seed));
        match tour.guess {
            Some(guess) if question.choices[guess] == truth => {
                text = format!("[!Right: {truth}.] {explanation}")
            }
            Some(guess) => {
                text = format!(
                    "[!You said {}, but the run gives {truth}.] {explanation}",
                    question.choices[guess]
                )
            }
            None => {}
        }
        let choice = |(place, &label): (usize, &&'static str)| {
            button("", label, send(app, Action::TourGuess(place)))
                .with("aria-pressed", (tour.guess == Some(place)).to_string())
        };
        choices = question.choices.iter().enumerate().map(choice).collect();
    }
    let forward = match tour.stop + 1 {
        next if next < STOPS.len() => {
            button("primary", "Continue", send(app, Action::TourTo(next)))
        }
        _ => button("primary", "Finish", send(app, Action::TourLeave { finished: true })),
    };
    let title = element(
        "h2",
        "",
        [
            span("muted", format!("{} of {}", tour.stop + 1, STOPS.len())),
            " ".into(),
            stop.title.into(),
        ],
    );
    let words = div("tour-words", [title, element("p", "", [prose_about(catalog, &text)])])
        .with("aria-live", "polite");
    let guesses = when(!choices.is_empty(), || {
        div("controls guesses", choices).with("role", "group").with("aria-label", "Your prediction")
    });
    let back = when(tour.stop > 0, || {
        button("", "Back", send(app, Action::TourTo(tour.stop.saturating_sub(1))))
    });
    let leave = icon_button(
        Icon::CLOSE,
        "Leave walkthrough",
        Some(send(app, Action::TourLeave { finished: false })),
    );
    let pointer =
        element("style", "", [format!("{} {{ outline: var(--pointer) }}", stop.focus).into()]);
    element(
        "section",
        "tour",
        [pointer, words, div("tour-actions", [guesses, div("controls", [back, forward, leave])])],
    )
    .with("aria-label", "Walkthrough")
    .with("tabindex", "-1")
}
