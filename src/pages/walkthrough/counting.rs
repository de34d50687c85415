//! One question can count several films, if the dial is large enough.

use yew::prelude::*;

use super::choices::setting_buttons;
use super::invent::model::{self, Dice, FILMS, FRIEND, ORDER};
use super::invent::{answering, board, catalog, screen, subtracted, working, you};
use super::pictures::{Actor, Dial, cells};
use super::screen::{Screen, Turn};
use crate::ui::Who;

const MASKED: [&str; 2] = ["+ [@mask]"; 2];
const SIZES: [u32; 3] = [2, 3, ORDER];
/// A friend with enough films for their count to go right round a small dial.
const FILM_LOVER: [usize; 3] = [0, 1, 3];

pub fn count(turn: &Turn) -> Screen {
    let films = turn.work.ticked.clone().unwrap_or(vec![turn.film]);
    // Each question gets noise and a mask of its own.
    let mut dice = Dice::new(turn.seed.wrapping_add(films.iter().map(|film| 4 << film).sum()));
    let noise = dice.noise();
    let exchange = model::count(ORDER, &films, noise, &FRIEND, dice.mask());
    let (shared, several) = (exchange.difference() as usize, films.len() > 1);
    let ticking = html! {
        <Actor
            who={Who::Client}
            name="You"
            catalog={catalog()}
            titled=true
            columns={working(&noise, &films)}
            ticked={films.clone()}
            ontick={turn.on_tick(&films)}
        />
    };
    let picture = html! {
        <>
            { board(ticking, answering(&exchange, Some("a hidden mask"))) }
            { subtracted(&exchange, MASKED, "The count") }
        </>
    };
    let meaning = match shared {
        0 => "A count of 0 rules them all out at once.",
        _ if shared == films.len() => "A full count settles them all at once.",
        _ => "You learn [!how many], but not which.",
    };
    let verdict = format!(
        "Each 1 is added in only if your friend has that film. So your friend has {shared} of these {} films. {meaning}",
        films.len()
    );
    Screen {
        text: "You have invented a private question: [@noise] hides it from the databases, and a [@mask] hides the list from you. It can have a 1 beside several films, and you still download just two numbers.".into(),
        question: "Tick more films. What does the difference tell you now?".into(),
        verdict: if several { verdict } else { String::new() },
        owed: match several {
            true => None,
            false => turn.offer("Tick three for me", |work| work.ticked = Some(vec![0, 1, 2])),
        },
        ..screen(picture)
    }
}

pub fn modulus(turn: &Turn) -> Screen {
    let (size, all) = (turn.work.setting.unwrap_or(ORDER), Vec::from_iter(0..FILMS.len()));
    let mut dice = Dice::new(turn.seed);
    // A small dial often rolls a row of zeros, which would look like a fault.
    let (noise, exchange) = loop {
        let noise = dice.noise().map(|number| number % size);
        let exchange = model::count(size, &all, noise, &FILM_LOVER, dice.mask());
        if noise.iter().any(|&number| number != noise[0]) && exchange.answers[0] != 0 {
            break (noise, exchange);
        }
    };
    let (read, truth) = (exchange.difference(), FILM_LOVER.len() as u32);
    let list = cells::known("list", all.iter().map(|film| Some(FILM_LOVER.contains(film))));
    let picture = html! {
        <>
            <div class="actors pair">
                { you(working(&noise, &all)) }
                <Actor
                    who={Who::Server}
                    name="Another friend"
                    catalog={catalog()}
                    columns={vec![list]}
                />
            </div>
            { subtracted(&exchange, MASKED, if read == truth { "The count" } else { "[!A wrong count]" }) }
        </>
    };
    let verdict = match read == truth {
        true => format!(
            "With {size} places, no count of {} films can go right round. The paper calls the dial's size, or modulus, [q].",
            all.len()
        ),
        false => format!(
            "[!The count reads {read}, and should be {truth}.] It went right round. A dial needs more places than the largest possible count. Its size is called the modulus, [q]."
        ),
    };
    Screen {
        text: format!(
            "You count all {} films. This time you can see the list, to check: the count should be {truth}.",
            all.len()
        ),
        question: "Make the dial smaller. Is the count still right?".into(),
        controls: html! {
            <>
                { setting_buttons("Places on the dial", SIZES.to_vec(), Some(size), turn.on_setting()) }
                <Dial
                    {size}
                    start={exchange.answers[0]}
                    steps={truth}
                    adding="question"
                    middle={[format!("[@question:{truth} steps]"), format!("read as {read}")]}
                />
            </>
        },
        verdict: turn.work.setting.map(|_| verdict).unwrap_or_default(),
        owed: match turn.work.setting {
            None => turn.offer("Shrink the dial", |work| work.setting = Some(truth)),
            Some(_) => None,
        },
        ..screen(picture)
    }
}
