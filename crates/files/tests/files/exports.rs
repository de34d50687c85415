use hushpick::{ChaCha, Method, Scenario};
use hushpick_files::{export, link};
use hushpick_recorder::{Recording, Viewpoint};

use crate::*;

fn awkward() -> Scenario {
    let mut catalog = CatalogBuilder::default();
    for name in ["=1+1", "'=1", "50% & $x_1$", "a,\"b\"\nc", "\\end{x}", "🎬 שלום", "'tis", "-"]
    {
        catalog.push(name, 1.234);
    }
    Draft::new(catalog.build().unwrap(), (0..8).collect(), vec![0]).validate().unwrap()
}

#[test]
fn names_stay_text_in_exports() {
    let scenario = awkward();
    let table = export::scenario_table(&scenario);
    assert!(table.contains("\n'=1+1,"));
    assert_eq!(read(table), Ok(scenario.to_draft()));

    let view =
        Recording::new(&scenario, &mut ChaCha::from_seed(1)).view(usize::MAX, Viewpoint::Everyone);
    assert!(
        export::transcript_csv(&scenario, &view)
            .contains("answer,'=1+1,''=1,50% & $x_1$,\"a,\"\"b\"\"\nc\",")
    );
    let latex = export::transcript_latex(&scenario, &view);
    assert!(latex.contains(r#"50\% \& \$x\_1\$, a,"b" c, \textbackslash{}end\{x\}"#), "{latex}");
}

#[test]
fn links() {
    let data = link::encode(&link::json(&awkward()).unwrap());
    assert_eq!(link::decode(&data), Ok(awkward()));
    for cut in 0..data.len() {
        assert!(link::decode(&data[..cut]).is_err(), "cut at {cut}");
    }
    let padded_to = |size: usize| {
        let json = awkward().to_json();
        link::decode(&link::encode(&(" ".repeat(size - json.len()) + &json)))
    };
    assert_eq!(padded_to(1 << 20), Ok(awkward()));
    assert!(padded_to((1 << 20) + 1).unwrap_err().to_string().contains("1 MiB"));
}

#[test]
fn what_a_spreadsheet_would_convert_is_guarded() {
    for text in [
        "3/8",
        "1-2",
        "04:00",
        "007",
        "1e5",
        "50%",
        "8.1",
        "May 5",
        "Mon May 5",
        "3 mars",
        "TRUE",
        "＝1+1",
        " @x",
    ] {
        assert_eq!(export::csv_text(text), format!("'{text}"));
    }
    for text in ["1917", "Apollo 13", "Marathon 2", "'71", "E", "T2", "Se7en", "Tue 09:00"] {
        assert_eq!(export::csv_text(text), text);
    }
    assert_eq!(export::csv_text("a;=1+1;"), "\"a;'=1+1;\"");
    assert_eq!(export::csv_text("a\t\"=1\n-2"), "\"a\t'\"\"=1\n'-2\"");
}

fn captioned(method: Method) -> Scenario {
    let mut catalog = CatalogBuilder::default();
    for (name, caption, score) in
        [("A", Some("Wałęsa «3/8» 字"), 2.0), ("B", None, 1.0), ("C", Some("9/11"), 2.0)]
    {
        catalog.push_captioned(name, caption, score);
    }
    let mut draft = Draft::new(catalog.build().unwrap(), vec![0, 1], vec![1, 2]);
    draft.settings.method = method;
    draft.validate().unwrap()
}

#[test]
fn captions_read_back_and_label_a_transcript() {
    let scenario = captioned(Method::Sequential);
    assert_eq!(read(export::scenario_table(&scenario)), Ok(scenario.to_draft()));
    let view =
        Recording::new(&scenario, &mut ChaCha::from_seed(1)).view(usize::MAX, Viewpoint::Everyone);
    assert!(export::transcript_csv(&scenario, &view).contains("answer,Wałęsa «3/8» 字,B,'9/11\n"));
    assert!(
        export::transcript_latex(&scenario, &view)
            .contains(r"{Wałęsa «3/8» \hushpickchar{字}{5B57}}")
    );
}

#[test]
fn a_sweep_has_bits_under_the_items_of_each_class() {
    let scenario = captioned(Method::Sweep);
    let recording = Recording::new(&scenario, &mut ChaCha::from_seed(1));
    let view = recording.view(usize::MAX, Viewpoint::Everyone);
    let csv = export::transcript_csv(&scenario, &view);
    let rows: Vec<Vec<&str>> = csv.lines().skip(1).map(|row| row.split(',').collect()).collect();
    let differ =
        |round: usize, column: usize| rows[2 * round][column] != rows[2 * round + 1][column];
    assert_eq!(rows.len(), 4);
    assert_eq!((rows[0][5], rows[2][4], rows[0][3].len(), rows[2][3].len()), ("", "", 5, 3));
    // The two queries differ where the client has an item, and the answers where both have it.
    assert_eq!(
        [(0, 4), (0, 6), (1, 5)].map(|(round, item)| differ(round, item)),
        [true, false, true]
    );
    assert_eq!([differ(0, 3), differ(1, 3)], [false, true]);
    assert_eq!(export::transcript_latex(&scenario, &view).matches("{$Q_{2}$}").count(), 2);
    let own =
        export::transcript_csv(&scenario, &recording.view(usize::MAX, Viewpoint::Database(2)));
    assert_eq!(Vec::from_iter(own.lines().skip(1)), [rows[1].join(","), rows[3].join(",")]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::with_cases(400) })]

    #[test]
    fn any_name_reads_back(name in "['=＝3/8a;\"-]['=3/8a;,\"\t\n -]{0,6}['=3a;\"]") {
        let mut catalog = CatalogBuilder::default();
        catalog.push(&name, 1.0);
        let scenario = Draft::new(catalog.build().unwrap(), vec![0], vec![]).validate().unwrap();
        let table = export::scenario_table(&scenario);
        let mut cells = table.split([';', '\t', '\n']);
        prop_assert!(!cells.any(|cell| cell.trim_start_matches(['"', ' ']).starts_with(['=', '＝', '-'])), "{table}");
        prop_assert_eq!(read(table), Ok(scenario.to_draft()));
    }
}

#[test]
fn a_sealed_answer_lists_its_bits_in_the_order_of_the_columns() {
    let scenario = captioned(Method::Sealed);
    let recording = Recording::new(&scenario, &mut ChaCha::from_seed(1));
    let view = recording.view(usize::MAX, Viewpoint::Everyone);
    let csv = export::transcript_csv(&scenario, &view);
    let shares = &view.shares.as_ref().unwrap().rounds[0].shares;
    assert_eq!(csv.lines().count(), 3);
    for (line, share) in csv.lines().skip(1).zip(shares) {
        // The rank order is A, C, B.
        let [query, answer] = [&share.query, &share.answer].map(|row| row.as_ref().unwrap());
        let [query, answer] = [query, answer].map(|row| [0, 2, 1].map(|at| row[at].to_string()));
        assert_eq!(
            line,
            format!("1,{},1,[{}],{}", share.database, answer.join(" "), query.join(","))
        );
    }
    assert_eq!(export::transcript_latex(&scenario, &view).matches(", 9/11, B}").count(), 2);
}
