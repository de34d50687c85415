use hushpick::{Purpose, Reading};
use hushpick_recorder::{Delivery, Moment};
use yew::prelude::*;

use crate::stage::Scene;
use crate::ui::{Prose, Scroller, answer_value};

/// The two answers one above the other, with their equal terms struck out.
pub fn view(scene: &Scene) -> Option<Html> {
    let reading = scene.readings().last().filter(|_| scene.view.moment == Moment::Subtract)?;
    let reference = scene.view.message(1, reading.probe.mask)?;
    let blinded = scene.view.message(reading.probe.database, reading.probe.mask)?;
    let packs = reading.probe.purpose == Purpose::Read && reading.probe.items.len() > 1;
    let wanted = if packs { "digits" } else { "count" };
    let noise = html! { <span><s class="cancelled thing noise">{ "noise" }</s></span> };
    let mask = html! { <span>{ "+ " }<s class="cancelled thing mask">{ "mask" }</s></span> };
    let equals = |message: &Delivery| {
        let value = answer_value(&message.answer.unwrap_or_default().to_string());
        html! { <span class="equals">{ "= " }{ value }</span> }
    };
    Some(html! {
        <>
            <div class={classes!("terms", scene.has_long_numbers().then_some("long"))}>
                <span translate="no">{ format!("DB\u{a0}{}", blinded.database) }</span>
                { noise.clone() }
                <Prose text={format!("+ [@question:{wanted}]")} />
                { mask.clone() }
                { equals(blinded) }
                <span translate="no">{ "− DB\u{a0}1" }</span>
                { noise }
                <span />
                { mask }
                { equals(reference) }
                <span class="total">
                    <Prose text={format!("[mod] {}, the {wanted}", scene.field.order())} />
                </span>
                <strong class="total">{ format!("= {}", reading.value) }</strong>
            </div>
            if packs { { digits(scene, reading) } }
        </>
    })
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
