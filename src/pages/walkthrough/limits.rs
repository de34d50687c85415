//! What the protocol does not hide.

use hushpick::Method;
use hushpick_files::text::count;
use hushpick_lab::sets::subsets;
use hushpick_recorder::Viewpoint;
use yew::prelude::*;

use super::choices::setting_buttons;
use super::example::movie;
use super::invent::model::{FILMS, FRIEND, ORDER, lists_like_the_friend_s, scenario_of};
use super::invent::{catalog, screen};
use super::pictures::{Actor, Card, Column, Fit, cells, possible_lists};
use super::screen::{Question, Screen, Turn};
use super::staged::Staged;
use crate::pages::wording::in_full;
use crate::ui::{Mood, Wall, Who};

pub fn sizes(turn: &Turn) -> Screen {
    let (winner, size, largest) = (FRIEND[0], turn.work.setting, FILMS.len() as u32);
    let card = |films: Vec<usize>| Card {
        fit: size.map_or(Fit::Possible, |size| Fit::only_if(films.len() == size as usize)),
        notes: vec![count(films.len(), "film")],
        films,
    };
    let cards = Vec::from_iter(lists_like_the_friend_s(winner).into_iter().map(card));
    let left = cards.iter().filter(|card| card.fit != Fit::RuledOut).count();
    let verdict = match left {
        1 => "Only 1 list is left, so you know your friend's [!whole list]. No answer leaked it: the result and the public size did that together.".into(),
        _ => format!(
            "That leaves {left} of the {} lists. The size has told you something that the result alone did not. Is there a size that tells you everything?",
            cards.len()
        ),
    };
    let caption = match size {
        None => format!("[!The result alone] leaves the {} lists with [#{winner}].", cards.len()),
        Some(size) => format!("[!The result and a size of {size}] leave {}.", count(left, "list")),
    };
    Screen {
        text: format!(
            "The paper makes the size of each list public. Suppose that there are four films, that [#{winner}] is the best one on your list, and that it turns out to be the [@result]."
        ),
        question: "Try some sizes for your friend's list. What do they give away?".into(),
        controls: setting_buttons(
            "Size of the list",
            Vec::from_iter(1..=largest),
            size,
            turn.on_setting(),
        ),
        verdict: size.map(|_| verdict).unwrap_or_default(),
        owed: match size {
            None => turn.offer("Try a size", |work| work.setting = Some(2)),
            Some(_) if left > 1 => turn.offer("Try another", |work| work.setting = Some(largest)),
            Some(_) => None,
        },
        ..screen(possible_lists("server", catalog(), caption, &cards, None))
    }
}

pub fn collude(turn: &Turn) -> Screen {
    let run = movie(turn, 2, Method::Sequential);
    let (catalog, field) = (run.scenario().catalog(), run.scenario().field());
    let [first, second] = run.messages_of(&run.readings()[0]).map(|message| message.query);
    let difference = |film: usize| field.subtract(second[film], first[film]);
    let exposed = Vec::from_iter((0..catalog.len()).filter(|&film| difference(film) != 0));
    let worked = |film: usize| {
        let class = if difference(film) == 0 { "worked faint" } else { "worked asked" };
        cells::cell(class, format!("{} − {} → {}", second[film], first[film], difference(film)))
    };
    let mut columns = vec![cells::numbers("query", &second)];
    columns
        .extend(turn.replied().then(|| Column::new("subtracted", (0..catalog.len()).map(worked))));
    let mood = turn.either(Mood::Calm, Mood::Sly);
    let picture = html! {
        <div class="actors pair">
            <Actor
                who={Who::Database}
                name="Database 1"
                {mood}
                catalog={catalog.clone()}
                titled=true
                columns={vec![cells::numbers("query", &first)]}
            />
            <Wall fallen={turn.replied()} />
            <Actor
                who={Who::Database}
                name="Database 2"
                {mood}
                catalog={catalog.clone()}
                {columns}
            />
        </div>
    };
    let verdict = format!(
        "They subtract one query from the other, wrapping round at {}. The [@noise] cancels and leaves the [@question]: the client wants {}. [!The client's privacy rests on that wall.]",
        field.order(),
        in_full(&exposed)
    );
    Screen {
        catalog: Some(catalog.clone()),
        picture,
        text: "Here are the first two queries of the paper's example. Each is random on its own, and the databases have promised not to compare notes.".into(),
        question: "Break that promise. What do they learn?".into(),
        verdict: turn.either(String::new(), verdict),
        owed: turn.reveal("Knock the wall down"),
        ..Screen::default()
    }
}

pub fn traffic(turn: &Turn) -> Screen {
    const CLIENT: [usize; 3] = [0, 1, 2];
    const SERVER: [usize; 1] = [2];
    let seen_with = |client: &[usize]| {
        let mut draft = scenario_of(catalog(), client, &SERVER).to_draft();
        draft.settings.field = Some(ORDER);
        let scenario = draft.validate().expect("a count of one film fits any dial");
        Staged::new(&scenario, turn.seed).view_at_end(Viewpoint::Database(1))
    };
    let seen = seen_with(&CLIENT);
    let (queries, result) = (seen.messages.len(), seen.solution.clone().unwrap_or_default());
    let card = |films: Vec<usize>| {
        let other = seen_with(&films);
        (other.solution == seen.solution).then(|| Card {
            notes: turn.either(Vec::new(), vec![format!("{} queries", other.messages.len())]),
            fit: turn.either(Fit::Possible, Fit::only_if(other.messages.len() == queries)),
            films,
        })
    };
    let cards = Vec::from_iter(subsets(FILMS.len(), CLIENT.len()).filter_map(card));
    let mut columns = vec![cells::scores(&catalog())];
    columns.extend(seen.messages.iter().map(|message| cells::numbers("query", &message.query)));
    let caption = format!(
        "[!The client's list] is one of these: {} films, with {}.",
        CLIENT.len(),
        in_full(&result)
    );
    let picture = html! {
        <>
            <div class="actors">
                <Actor
                    who={Who::Database}
                    name="You"
                    mood={turn.either(Mood::Busy, Mood::Sly)}
                    catalog={catalog()}
                    titled=true
                    {columns}
                />
            </div>
            { possible_lists("client", catalog(), caption, &cards, None) }
        </>
    };
    let (better, worse) = (in_full(&CLIENT[..queries - 1]), in_full(&[FILMS.len() - 1]));
    let slip = match turn.choice() {
        Some(0) => "Each query is random, but their number is not. ",
        Some(2) => "A film below the result is never asked about. ",
        _ => "",
    };
    let text = format!(
        "You are database\u{a0}1, and every promise is kept. All scores differ, so each count covers one film. The client has {} films, and the [@result] was {}.",
        CLIENT.len(),
        in_full(&result)
    );
    Question {
        prompt: "Count your queries. What does their number reveal?".into(),
        choices: vec!["Nothing".into(), format!("It wants {better}"), format!("It wants {worse}")],
        right: 1,
        reason: format!(
            "{slip}You got {queries} queries, so {} better films were tried first. Here that is the client's [!whole list]. Sending dummy queries hides their number.",
            queries - 1
        ),
    }
    .put(turn, Screen { text, ..screen(picture) })
}
