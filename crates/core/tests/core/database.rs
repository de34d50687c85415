use hushpick::{Database, Query, Refusal};

use crate::*;

fn databases() -> Vec<Database> {
    Database::replicate(&movie(0, |settings| settings.databases = 3), &mut ChaCha::from_seed(3))
}

#[test]
fn malformed_queries_are_refused_and_spend_no_mask() {
    let mut database = databases().remove(0);
    let mut ask = |mask, symbols| database.answer(&Query::new(mask, symbols));
    assert_eq!(ask(1, vec![0; 7]), Err(Refusal::WrongLength { found: 7, expected: 8 }));
    assert_eq!(ask(1, vec![0; 9]), Err(Refusal::WrongLength { found: 9, expected: 8 }));
    assert_eq!(ask(0, vec![0; 8]), Err(Refusal::NoSuchMask { mask: 0, masks: 2 }));
    assert_eq!(ask(3, vec![0; 8]), Err(Refusal::NoSuchMask { mask: 3, masks: 2 }));
    // The server does not hold item A, yet its symbol is checked too.
    assert_eq!(
        ask(1, vec![5, 0, 0, 0, 0, 0, 0, 0]),
        Err(Refusal::SymbolTooLarge { symbol: 5, order: 5 })
    );
    assert!(ask(1, vec![4; 8]).is_ok());
}

#[test]
fn each_database_uses_a_mask_once() {
    let mut databases = databases();
    let (zeros, ones) = (Query::new(2, vec![0; 8]), Query::new(2, vec![1, 1, 1, 1, 0, 0, 0, 0]));
    let mask = databases[0].answer(&zeros).unwrap();
    assert_eq!(databases[0].answer(&ones), Err(Refusal::MaskSpent { mask: 2 }));
    assert_eq!(databases[1].answer(&ones), Ok((mask + 3) % 5));
}

#[test]
fn debug_output_holds_no_secret() {
    assert_eq!(format!("{:?}", databases()[0]), "Database { .. }");
    assert_eq!(format!("{:?}", ChaCha::from_seed(3)), "ChaCha { .. }");
    assert_eq!(format!("{:?}", Query::new(1, vec![4])), "Query { mask: 1, .. }");
    let mut items = CatalogBuilder::default();
    items.push_captioned("tt1", Some("A title from a private list"), 2.0);
    assert_eq!(format!("{items:?}"), r#"[("tt1", 2.0)]"#);
    assert_eq!(format!("{:?}", items.build().unwrap()), r#"[("tt1", 2.0)]"#);
}

#[test]
fn a_log_of_a_whole_run_holds_no_question_and_no_list() {
    for &method in Method::ALL {
        let scenario =
            movie(0, |settings| (settings.method, settings.threshold) = (method, Some(1)));
        let (mut run, mut log) = (Run::new(&scenario, ChaCha::from_seed(3)), String::new());
        while let Some(event) = run.step() {
            log += &format!("{event:?}");
        }
        let mut client = crate::apart::client(&scenario);
        log += &format!("{:?} {:?}", client.step(), run.finish());
        // Every field that is printed at all. Each is known to the database that gets the query.
        let public = ["round", "database", "mask", "cost", "download", "upload", "rounds"];
        let holders = ["query", "probe", "answer"];
        for (before, after) in log.split(": ").zip(log.split(": ").skip(1)) {
            let field = before.rsplit(' ').next().unwrap();
            let holds = holders.contains(&field) && after.starts_with(char::is_uppercase);
            assert!(public.contains(&field) || holds, "{field} in {log}");
        }
        assert!(log.contains("Request {") && !log.contains('['), "{log}");
        assert!(!format!("{scenario:?}").contains("0, 2, 3, 6"));
    }
}
