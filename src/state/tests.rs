use hushpick::Party;

use super::address::Address;
use super::*;
use crate::presets;

fn after(actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::new(Rc::new(presets::movie()), 0, || 7);
    actions.into_iter().for_each(|action| state.apply(action));
    state
}

fn typed(spot: Spot, text: &str) -> Action {
    Action::Type(spot, text.into())
}

fn pressed(spot: Spot) -> Action {
    Action::Press(spot, String::new())
}

#[test]
fn an_edit_keeps_the_viewer_s_place() {
    let shorter = || typed(Spot::Score(6), "9");
    let at_end = after([shorter(), Action::Seek(Seek::End), Action::Undo]);
    assert!(at_end.playback().unwrap().at_end());
    let through_a_shorter_run = after([Action::Seek(Seek::To(15)), shorter(), Action::Undo]);
    assert_eq!(through_a_shorter_run.playback().unwrap().step(), 15);
}

#[test]
fn typing_in_one_field_is_one_undo_step_and_each_press_is_its_own() {
    let toggle = || pressed(Spot::Toggle(Party::Client, 1));
    let state = after([
        typed(Spot::Name(0), ""),
        typed(Spot::Name(0), "U"),
        typed(Spot::Name(0), "Up"),
        toggle(),
        toggle(),
    ]);
    assert_eq!((state.undo.len(), state.undo[0].scenario.catalog().name(0)), (3, "A"));
}

#[test]
fn a_refused_edit_keeps_its_text_and_the_last_good_scenario() {
    let state = after([typed(Spot::Name(0), "B")]);
    let typing = state.typing.as_ref().unwrap();
    assert!(typing.error.as_ref().unwrap().contains("repeated"));
    assert_eq!((typing.text.as_str(), state.scenario().catalog().name(0)), ("B", "A"));
}

#[test]
fn removing_an_item_keeps_the_others_in_their_sets() {
    let state = after([pressed(Spot::Remove(2))]);
    assert_eq!(
        (state.scenario().client(), state.scenario().server()),
        (&[0, 2, 5][..], &[1, 2, 5, 6][..])
    );
}

#[test]
fn items_can_be_added_up_to_the_stage_s_limit() {
    let state = after((0..70).map(|_| pressed(Spot::Add)));
    assert_eq!(state.scenario().catalog().len(), MAX_STAGE_ITEMS);
    assert!(state.typing.unwrap().error.unwrap().contains("up to 64"));
}

#[test]
fn addresses_round_trip() {
    for fragment in
        ["#/run", "#/costs?s=abc&step=3", "#/privacy?s=a-_&step=0&view=db12", "#/run?view=client"]
    {
        assert_eq!(Address::parse(fragment).fragment(), fragment);
    }
    assert_eq!(Address::parse("").page, Some(Page::Run));
    assert_eq!(Address::parse("#/nowhere").page, None);
    assert_eq!(Address::parse("#/run?step=-1&view=dbx").fragment(), "#/run");
}
