use hushpick::Party;

use super::*;

fn after(actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::new(Rc::new(presets::movie()), || 7);
    actions.into_iter().for_each(|action| state.apply(action));
    state
}

fn typed(spot: Spot, text: &str) -> Action {
    Action::Edit(Edit { spot, text: text.into(), typed: true })
}

fn pressed(spot: Spot, text: &str) -> Action {
    Action::Edit(Edit { spot, text: text.into(), typed: false })
}

fn seek(seek: Seek) -> Action {
    Action::Control(Control::Seek(seek))
}

fn refusal(state: &State) -> &str {
    state.typing.as_ref().unwrap().refusal.as_ref().unwrap()
}

#[test]
fn an_edit_keeps_the_viewer_s_place() {
    let shorter = || typed(Spot::Score(6), "9");
    let at_end = after([shorter(), seek(Seek::End), Action::Undo]);
    assert!(at_end.playback.unwrap().at_end());
    let through_a_shorter_run = after([seek(Seek::To(15)), shorter(), Action::Undo]);
    assert_eq!(through_a_shorter_run.playback.unwrap().step(), 15);
}

#[test]
fn typing_in_one_field_is_one_undo_step_and_each_press_is_its_own() {
    let toggle = || pressed(Spot::Toggle(Party::Client, 1), "");
    let typing = ["", "U", "Up"].map(|text| typed(Spot::Name(0), text));
    let state = after(typing.into_iter().chain([toggle(), toggle()]));
    assert_eq!((state.undo.len(), state.undo[0].scenario.catalog().label(0)), (3, "Amélie"));
}

#[test]
fn a_new_title_changes_the_caption_and_keeps_the_name() {
    let state = after([typed(Spot::Name(0), "Up")]);
    let catalog = state.scenario().catalog();
    assert_eq!((catalog.name(0), catalog.label(0)), ("A", "Up"));
}

#[test]
fn a_refused_edit_keeps_its_text_and_the_last_good_scenario() {
    let state = after([typed(Spot::Name(0), "Brazil")]);
    assert!(refusal(&state).contains("repeated"));
    assert_eq!(state.typing.as_ref().unwrap().text, "Brazil");
    assert_eq!(state.scenario().catalog().label(0), "Amélie");
}

#[test]
fn removing_or_inserting_rows_keeps_the_others_in_their_sets() {
    let sets =
        |state: &State| [state.scenario().client(), state.scenario().server()].map(Vec::from);
    let removed = after([pressed(Spot::Remove(2), ""), pressed(Spot::Remove(7), "")]);
    assert_eq!(sets(&removed), [vec![0, 2, 5], vec![1, 2, 5, 6]]);
    let inserted = after([pressed(Spot::Insert(1), "Up\t9\nHeat\nB")]);
    assert_eq!(sets(&inserted), [vec![0, 4, 5, 8], vec![3, 4, 5, 8, 9]]);
    let catalog = inserted.scenario().catalog();
    assert_eq!(
        [1, 2].map(|row| (catalog.label(row), catalog.score(row))),
        [("Up", 9.0), ("B", 9.0)]
    );
}

#[test]
fn rows_are_refused_past_the_stage_s_limit_or_as_repeats() {
    let state = after((0..70).map(|row| pressed(Spot::Insert(99), &format!("row {row}"))));
    assert_eq!(state.scenario().catalog().len(), MAX_STAGE_ITEMS);
    assert!(refusal(&state).contains("up to 64"));
    assert!(refusal(&after([pressed(Spot::Insert(8), "Heat")])).contains("already"));
    assert!(refusal(&after([pressed(Spot::Insert(8), "Up\t1\nUp\t2")])).contains("two scores"));
}

#[test]
fn own_work_is_set_aside_while_an_example_is_open() {
    let example = || Action::Open { scenario: Rc::new(presets::preset(5)), worth_saving: false };
    let mut state = after([typed(Spot::Name(0), "Up"), example(), example()]);
    let own = state.set_aside.clone().unwrap();
    assert_eq!(own.catalog().label(0), "Up");
    state.apply(Action::Open { scenario: own, worth_saving: true });
    assert!(state.set_aside.is_none());
}

#[test]
fn items_are_called_films_only_where_they_are() {
    let noun = |state: State| presets::noun_for(state.scenario().catalog());
    assert_eq!(noun(after([pressed(Spot::Insert(8), "Up")])), "film");
    assert_eq!(noun(after([Action::OpenLines("Tea\nHeat\nMilk".into())])), "item");
    assert_eq!(presets::noun_for(presets::preset(5).catalog()), "slot");
}

#[test]
fn each_example_has_its_own_story_which_outlasts_an_edit() {
    let stories = (0..presets::PRESETS.len()).map(|own| presets::story_of(&presets::preset(own)));
    let stories = std::collections::BTreeSet::from_iter(stories.flatten());
    assert_eq!(stories.len(), presets::PRESETS.len());
    let story = |action| presets::story_of(after([action]).scenario());
    assert_eq!(story(typed(Spot::Score(0), "1")), presets::story_of(&presets::movie()));
    assert_eq!(story(typed(Spot::Title, "Mine")), None);
}

#[test]
fn an_edit_is_compared_with_the_run_before_its_first_key_until_the_next_step() {
    let before = |state: State| {
        state.playback.unwrap().before_edit().map(|run| run.scenario().catalog().score(0))
    };
    let keys = || ["1", "12"].map(|text| typed(Spot::Score(0), text)).into_iter();
    assert_eq!(before(after([])), None);
    assert_eq!(before(after(keys())), Some(4.0));
    assert_eq!(before(after(keys().chain([Action::Undo]))), Some(12.0));
    assert_eq!(before(after(keys().chain([seek(Seek::Next)]))), None);
}

#[test]
fn saved_scenarios_with_one_title_get_different_names() {
    let edits = [
        typed(Spot::Name(2), "Up"),
        typed(Spot::Databases, "4"),
        typed(Spot::Score(1), "2"),
        typed(Spot::Seed, "1"),
        typed(Spot::Seed, "2"),
        typed(Spot::Title, "Other"),
    ];
    assert_eq!(
        saved::distinct_names(&edits.map(|edit| after([edit]).scenario().clone())),
        [
            "Movie night · with Up",
            "Movie night · with Casablanca · 4 databases",
            "Movie night · with Casablanca · 3 databases · Brazil at 2",
            "Movie night · with Casablanca · 3 databases · Brazil at 5",
            "Movie night · with Casablanca · 3 databases · Brazil at 5 · older copy 1",
            "Other",
        ]
    );
}
