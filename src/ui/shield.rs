use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Longer than the gap in a double tap, and shorter than it takes to read a new screen.
const MILLISECONDS: u32 = 400;

/// A clear sheet that covers the window for a moment after it appears, so that the second half of a
/// double tap presses nothing on a new screen. Give it a new key to raise it again.
#[component]
pub fn TapShield() -> Html {
    let is_raised = use_state(|| true);
    use_effect_with((), {
        let is_raised = is_raised.setter();
        move |()| {
            let timer = Timeout::new(MILLISECONDS, move || is_raised.set(false));
            move || drop(timer)
        }
    });
    html! { if *is_raised { <div class="tap-shield" /> } }
}
