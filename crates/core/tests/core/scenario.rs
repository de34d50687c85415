use hushpick::{Goal, Method};

use crate::*;

const ITEMS: &str = r#""items": [{"name": "A", "score": 1}, {"name": "B", "score": 1}]"#;

fn error(json: &str) -> String {
    Scenario::from_json(json).unwrap_err().to_string()
}

#[test]
fn bad_settings_name_their_cause() {
    for (extra, cause) in [
        (r#""databases": 1"#, "databases (N₂) must be from 2 to 64, not 1"),
        (r#""databases": 65"#, "not 65"),
        (r#""databases": 2.5"#, "line 2: databases must be a whole number"),
        (r#""field": 9"#, "must be a prime up to 2147483647, and 9 is not"),
        (r#""field": 4294967291"#, "up to 2147483647"),
        (r#""field": 2"#, "q = 2 is too small"),
        (r#""method": "fast""#, "unknown method \"fast\""),
        (r#""goal": "best""#, "unknown goal \"best\""),
        (r#""method": "threshold""#, "needs a threshold"),
        (r#""threshold": 0"#, "at least 1"),
        (r#""seed": -1"#, "seed must be a whole number from 0 to 4294967295"),
        (r#""seed": 4294967296"#, "seed must be"),
        (r#""padded": "yes""#, "padded must be true or false"),
        (r#""assume_overlap": true"#, "no common item"),
        (r#""colour": 1"#, "line 2: unknown key \"colour\""),
        (r#""client": []"#, "the key \"client\" is repeated"),
        (r#""colour": 1, "version": 2"#, "version 2"),
        (r#""version": 0"#, "version must be 1"),
    ] {
        let message =
            error(&format!("{{{ITEMS}, \"client\": [\"A\", \"B\"], \"server\": [],\n{extra}}}"));
        assert!(message.contains(cause), "{extra}: {message}");
    }
}

#[test]
fn bad_items_and_sets_name_their_cause() {
    for (items, client, cause) in [
        (
            r#"{"name": "A", "score": "high"}"#,
            "",
            "the score of \"A\" must be a number, not \"high\"",
        ),
        (r#"{"name": "A", "score": 1e999}"#, "", "not a finite number"),
        (r#"{"name": "A"}"#, "", "\"A\" has no \"score\""),
        (r#"{"name": 1917, "score": 1}"#, "", "name must be text in quotes"),
        (r#"{"name": " ", "score": 1}"#, "", "item 1 has no name"),
        (r#"{"name": "A", "score": 1, "year": 2}"#, "", "unknown key \"year\""),
        (
            r#"{"name": "A", "score": 1}, {"name": "A", "score": 2}"#,
            "",
            "\"A\" is repeated, as items 1 and 2",
        ),
        (
            r#"{"name": "A", "score": 1}"#,
            r#""Z\u001b""#,
            r#"unknown name "Z\u{1b}" in the client list"#,
        ),
        (r#"{"name": "A", "score": 1}"#, r#""A", "A""#, "client list holds \"A\" twice"),
    ] {
        let message =
            error(&format!(r#"{{"items": [{items}], "client": [{client}], "server": []}}"#));
        assert!(message.contains(cause), "{items}: {message}");
    }
    assert!(error("{\n\"items\": [,").contains("not valid JSON: expected value at line 2"));
    assert!(error("[]").contains("a scenario must be an object"));
    assert!(error(&format!("{{{ITEMS}, \"client\": []}}")).contains("\"server\" is missing"));
    assert!(draft(&[1], &[1], &[]).validate().unwrap_err().to_string().contains("only 1 items"));
}

#[test]
fn a_scenario_survives_being_written_and_read() {
    let mut catalog = CatalogBuilder::default();
    for (name, score) in [("\"quoted\"\\\n", 0.1 + 0.2), ("🎬 שלום", -1e300), (" 1917", 5e-324)]
    {
        catalog.push(name, score);
    }
    let scenario = with(Draft::new(catalog.build().unwrap(), vec![2, 0], vec![0]), |settings| {
        (settings.title, settings.goal, settings.databases) = (Some("<b>".into()), Goal::Min, 64);
        (settings.method, settings.threshold, settings.field) =
            (Method::Threshold, Some(2), Some(7));
        (settings.padded, settings.assume_overlap, settings.seed) = (true, true, Some(u32::MAX));
    });
    assert_eq!(Scenario::from_json(&scenario.to_json()), Ok(scenario));
}

#[test]
fn scores_are_compared_as_numbers() {
    let json = r#"{"items": [{"name": "A", "score": -0.0}, {"name": "B", "score": 0}, {"name": "C", "score": 1e1},
        {"name": "D", "score": 10.0}, {"name": "E", "score": 9}], "client": ["A", "B", "C", "D", "E"], "server": []}"#;
    assert_eq!(Scenario::from_json(json).unwrap().classes(), [vec![2, 3], vec![4], vec![0, 1]]);
}

#[test]
fn the_default_field_rests_on_public_data() {
    let order = |client: &[usize], method| {
        let scenario = with(draft(&[1, 1, 1, 2, 3, 4, 5, 6], client, &[]), |settings| {
            (settings.method, settings.threshold) = (method, Some(1))
        });
        scenario.field().order()
    };
    assert_eq!(order(&[0, 1, 2, 3, 4], Method::Sequential), 5);
    assert_eq!(order(&[3, 4, 5, 6, 7], Method::Sequential), 5);
    assert_eq!(order(&[3, 4], Method::Packed), 3);
    assert_eq!(order(&[3, 4, 5, 6, 7], Method::Threshold), 7);
    assert_eq!(order(&[3, 4, 5, 6, 7], Method::Naive), 2);
    assert_eq!(order(&[], Method::Sequential), 2);
}

#[test]
fn a_caption_labels_its_item_and_survives_a_file() {
    let json = r#"{"items": [{"name": "A", "score": 1}, {"name": "B", "caption": "\"Up\"", "score": 1},
        {"name": "C", "caption": " ", "score": 1}, {"name": "D", "caption": null, "score": 1},
        {"name": "E", "caption": "Heat", "score": 1}], "client": ["B"], "server": ["E"]}"#;
    let scenario = Scenario::from_json(json).unwrap();
    let catalog = scenario.catalog();
    assert_eq!([0, 1, 2, 3, 4].map(|item| catalog.label(item)), ["A", "\"Up\"", "C", "D", "Heat"]);
    assert_eq!((catalog.name(4), catalog.caption(2)), ("E", None));
    assert_eq!(scenario.to_json().matches("caption").count(), 2);
    assert_eq!(Scenario::from_json(&scenario.to_json()), Ok(scenario));
    assert!(error(&json.replace("null", "7")).contains("line 2: an item's caption must be text"));
}
