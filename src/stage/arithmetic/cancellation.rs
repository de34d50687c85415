use hushpick::{Purpose, Reading};
use yew::prelude::*;

use super::Props;
use crate::stage::{Scene, answer};
use crate::ui::{Prose, Scroller};

/// The two answers one above the other, with their equal terms struck out.
#[component]
pub fn Cancellation(Props { scene }: &Props) -> Html {
    let (Some((reference, blinded)), Some(reading)) = (scene.subtraction(), scene.last_reading())
    else {
        return Html::default();
    };
    let packs = reading.probe.purpose == Purpose::Read && reading.probe.items.len() > 1;
    let wanted = if packs { "digits" } else { "count" };
    html! {
        <>
            <div class={classes!("terms", scene.has_long_numbers().then_some("long"))}>
                <span translate="no">{ format!("DB\u{a0}{}", blinded.database) }</span>
                <span class="cancelled">{ "noise" }</span>
                <span>{ format!("+ {wanted}") }</span>
                <span class="cancelled">{ "+ mask" }</span>
                <Prose text={format!("= {}", answer(blinded))} />
                <span translate="no">{ "− DB\u{a0}1" }</span>
                <span class="cancelled">{ "noise" }</span>
                <span />
                <span class="cancelled">{ "+ mask" }</span>
                <Prose text={format!("= {}", answer(reference))} />
                <span class="total">
                    <Prose text={format!("[mod] {}, the {wanted}", scene.field.order())} />
                </span>
                <strong class="total">{ format!("= {}", reading.value) }</strong>
            </div>
            if packs { { digits(scene, reading) } }
        </>
    }
}

/// The value opening into binary digits.
fn digits(scene: &Scene, reading: &Reading) -> Html {
    html! {
        <Scroller class="bits" label="The answer's binary digits">
            for ((item, weight), (_, present)) in reading.probe.weights().zip(reading.settled()) {
                <div class={classes!("bit", present.then_some("on"))}>
                    { scene.prose(format!("[!{}] × {weight} [#{item}]", u8::from(present))) }
                </div>
            }
        </Scroller>
    }
}
