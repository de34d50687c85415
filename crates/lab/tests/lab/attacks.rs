use hushpick_lab::attacks::*;
use hushpick_lab::flaws::{self, Flaw};
use hushpick_lab::leak::Evidence;

use crate::*;

#[test]
fn colluding_databases_read_the_weights() {
    let scenario = movie(|_| {});
    let [first, second] =
        [1, 2].map(|database| final_view(&scenario, Viewpoint::Database(database)));
    let differences = collude(&first, &second, scenario.field());
    assert_eq!(differences[0].symbols, [1, 0, 1, 0, 0, 0, 1, 0]);
    assert_eq!(exposed_items(&differences), [0, 2, 6]);
}

#[test]
fn a_reused_blinding_vector_shows_client_items_to_one_database() {
    let scenario = movie(|_| {});
    let view =
        flaws::record(&scenario, 1, Flaw::ReusedBlinding).view(usize::MAX, Viewpoint::Database(2));
    assert_eq!(exposed_items(&compare_own_queries(&view, scenario.field())), [0, 2, 6]);
}

#[test]
fn bad_masks_narrow_the_server_s_set_to_the_true_one() {
    let scenario = movie(|settings| settings.field = Some(10_007));
    let fitting = |recording: Recording, equations: &dyn Fn(&View) -> Vec<Equation>| {
        let view = recording.view(usize::MAX, Viewpoint::Client);
        let evidence = Evidence::prior(&scenario).after(view.client.as_ref().unwrap());
        sets_that_fit(&evidence, &equations(&view), scenario.field()).unwrap()
    };
    let one_mask = |view: &View| equations_with_one_mask(view, scenario.field());
    assert_eq!(
        fitting(flaws::record(&scenario, 1, Flaw::NoMask), &equations_without_mask),
        [SERVER]
    );
    assert_eq!(fitting(flaws::record(&scenario, 1, Flaw::ReusedMask), &one_mask), [SERVER]);
    // Against sound masks the same equations are false, and fit no set.
    assert!(fitting(Recording::new(&scenario, &mut ChaCha::from_seed(1)), &one_mask).is_empty());
}

#[test]
fn a_cheating_client_reads_any_items_until_the_masks_run_out() {
    let read = |scenario: &Scenario| -> Vec<(usize, bool)> {
        stage_cheat(scenario, 1, &[7, 6, 5, 4, 3, 2, 1, 0])
            .unwrap()
            .into_iter()
            .flat_map(|theft| theft.read)
            .collect()
    };
    let truth: Vec<_> = (0..8).rev().map(|item| (item, SERVER.contains(&item))).collect();
    assert_eq!(read(&movie(|settings| settings.databases = 3)), truth);
    assert_eq!(read(&movie(|settings| settings.method = Method::Naive)), truth[..4]);
}
