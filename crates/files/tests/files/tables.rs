use crate::*;

const CLEAN: &str = "item,score,client,server\nAmélie,4.5,1,1\n1917,3,1,0\nNA,-2,0,1\n";

fn clean() -> Draft {
    let mut catalog = CatalogBuilder::default();
    for (name, score) in [("Amélie", 4.5), ("1917", 3.0), ("NA", -2.0)] {
        catalog.push(name, score);
    }
    Draft::new(catalog.build().unwrap(), vec![0, 1], vec![0, 2])
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    vec![
        text.into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|character| character as u8).collect(),
        text.replace('é', "e\u{301}").into(),
    ]
}

#[test]
fn every_encoding_gives_the_clean_result() {
    let json = clean().validate().unwrap().to_json();
    for bytes in encodings(CLEAN).into_iter().chain(encodings(&json)) {
        assert_eq!(read(&bytes), Ok(clean()), "{bytes:?}");
    }
    assert_eq!(read(json.replacen('é', "e\\u0301", 1)), Ok(clean()));
    assert_eq!(read(b"item,score,client,server\n\x80\x92,1,1,1").unwrap().catalog.name(0), "€’");
}

#[test]
fn tables_as_people_save_them_give_the_clean_result() {
    let semicolons = CLEAN.replace(',', ";").replace('.', ",");
    for table in [
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().into(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace("4.5", "\"4,5\""),
        CLEAN.replace('\n', ",,\n\n,,,\n"),
        CLEAN.replace("-2", "−2"),
        CLEAN.replace("4.5", "４．５"),
        format!("Our films, 2026\n\n{CLEAN}"),
        format!("sep=;\r\n{semicolons}"),
        format!("{CLEAN}1917,3,1,0\nUnseen,,0,0\n"),
        semicolons,
        " SERVER ,Item,Client , Score\nx,Amélie,YES,4.5\n,1917,true,3\nX,NA,No,-2".into(),
        "\"item\", \"score\", \"client\", \"server\"\n\"Amélie\", \"4.5\", \"1\", \"1\"\n1917,3,x\nNA,-2,,x".into(),
    ] {
        assert_eq!(read(&table), Ok(clean()), "{table}");
    }
}

#[test]
fn what_is_ambiguous_gets_its_row_and_cause() {
    for (row, cause) in [
        ("1917,4,1,0", "row 6: \"1917\" has two scores: 4 here and 3 in row 3"),
        ("1917,3,0,1", "row 6: \"1917\" is on different lists here and in row 3"),
        ("Up,,1,0", "row 6: \"Up\" is on a list, but has no score"),
        ("Up,good,1,0", "row 6: the score of \"Up\" is \"good\", which is not a number"),
        ("Up,inf,1,0", "not a number"),
        ("Up,4,maybe,0", "row 6: the client column holds \"maybe\""),
        ("Up,4,5,1,0", "row 6: it has 5 cells, but the table has 4 columns"),
        ("\"Up,4,1,0\nDown,1,1,1", "row 6: a quotation mark opens here"),
        (",4,1,0", "row 6: this row has no item name"),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            let message = read(format!("{CLEAN}\n{row}\n").replace('\n', line_end)).unwrap_err();
            assert!(message.starts_with("main: ") && message.contains(cause), "{message}");
        }
    }
    assert!(read(b"PK\x03\x04rest").unwrap_err().contains("a workbook or an archive"));
    assert!(read("").unwrap_err().contains("empty"));
    assert!(read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").unwrap_err().contains("not text"));
    assert!(
        read([CLEAN.as_bytes(), b"Caf\xe9,1,1,1"].concat())
            .unwrap_err()
            .contains("row 5: this row is not UTF-8")
    );
}

#[test]
fn thousands_or_a_fraction_is_never_guessed() {
    let scores = |cells: [&str; 2], decimal| {
        let table = format!("item;score;client;server\nA;{};1;1\nB;{};1;1", cells[0], cells[1]);
        let draft = import(table.as_bytes(), [None; 2], &Choices { decimal, ..Choices::default() })
            .map_err(|error| error.needs)?
            .draft;
        Ok([draft.catalog.score(0), draft.catalog.score(1)])
    };
    assert_eq!(scores(["1,234", "7"], None), Err(Some(Choice::Decimal)));
    assert_eq!(scores(["1.234", "7"], None), Err(Some(Choice::Decimal)));
    assert_eq!(scores(["1,234", "7"], Some(Decimal::Point)), Ok([1234.0, 7.0]));
    assert_eq!(scores(["1,234", "7,5"], None), Ok([1.234, 7.5]));
    assert_eq!(scores(["1.234", "7,5"], None), Ok([1234.0, 7.5]));
    assert_eq!(scores(["1,234", "1,000.5"], None), Ok([1234.0, 1000.5]));
    assert_eq!(scores(["1 234,5", "0,125"], None), Ok([1234.5, 0.125]));
    assert_eq!(read("item,score,client,server\nA,1.234,1,1").unwrap().catalog.score(0), 1.234);
}

const RATINGS: &str = "Const,Your Rating,Title,Original Title,Site Rating\n\
    t1,9,\"Crouching Tiger, Hidden Dragon\",Wo hu,7.9\nt2,8,Heat,Heat,8.3\nt3,,Unseen,Unseen,5\nt4,7,Film,Film,6\n";

fn lists(client: &str, column: Option<&str>) -> Result<Import, ReadError> {
    let columns = [None, Some("your rating".into()), column.map(String::from), None];
    import(
        RATINGS.as_bytes(),
        [Some(client), Some("Heat")],
        &Choices { columns, ..Choices::default() },
    )
}

#[test]
fn a_catalogue_and_two_lists() {
    for list in [
        "Crouching Tiger, Hidden Dragon\nHeat\n",
        "\r\nHeat\r\n\"Crouching Tiger, Hidden Dragon\"\r\nHeat",
        "My list\n\nTitle\nHeat\nCrouching Tiger, Hidden Dragon",
        "Date;Name;Year\n2026;Heat;1995\n2026;Crouching Tiger, Hidden Dragon;2000",
    ] {
        let Import { draft, notes, .. } =
            lists(list, None).unwrap_or_else(|error| panic!("{list}: {error}"));
        assert_eq!(
            (draft.client, draft.server, draft.catalog.score(0)),
            (vec![0, 1], vec![1], 9.0),
            "{list}"
        );
        let left_out = "main: left out 1 row with no score (here 0 means unrated): \"Unseen\"";
        assert!(notes.contains(&left_out.into()), "{notes:?}");
    }
    assert_eq!(lists("Seen,When\nHeat,May", Some("seen")).unwrap().draft.client, [1]);
    assert_eq!(lists("Heat\nFilm", None).unwrap().draft.client, [1, 2]);
    assert_eq!(lists("Film\nHeat", Some("film")).unwrap().draft.client, [1]);
    assert!(lists("", None).unwrap().draft.client.is_empty());
}

#[test]
fn a_list_that_does_not_fit_the_catalogue_is_explained() {
    let error = |list| lists(list, None).unwrap_err();
    assert_eq!(
        error("Heat\n\nheet").to_string(),
        "list: row 3: \"heet\" is not in the catalogue; did you mean \"Heat\"?"
    );
    assert_eq!(
        error("Unseen").to_string(),
        "list: row 1: \"Unseen\" is listed, but has no score in the catalogue"
    );
    assert!(
        error("Up\nHeat\nJaws\nRan")
            .to_string()
            .ends_with(r#"2 names further down: "Jaws", "Ran")"#)
    );
    assert_eq!(error("Seen,Next\nHeat,Film").needs, Some(Choice::Column(Role::Client)));
    assert!(error("Film\nHeat").to_string().contains("could be a header or an item"));

    let two_ratings =
        import(RATINGS.replace("Your", "Press").as_bytes(), [Some("Heat"); 2], &Choices::default())
            .unwrap_err();
    assert_eq!(two_ratings.needs, Some(Choice::Column(Role::Score)));
    assert!(
        two_ratings.to_string().contains(r#""Press Rating" (column 2), "Site Rating" (column 5)"#)
    );
}

#[test]
fn a_table_with_no_header_keeps_its_first_row() {
    let choices = Choices {
        columns: ["1", "2", "3", "4"].map(|column| Some(column.into())),
        ..Choices::default()
    };
    let body = CLEAN.split_once('\n').unwrap().1;
    assert_eq!(import(body.as_bytes(), [None; 2], &choices).unwrap().draft, clean());
}

#[test]
fn input_past_a_limit_is_refused() {
    let json = clean().validate().unwrap().to_json();
    for text in [CLEAN, &json] {
        let read = |bytes, items| {
            let sources =
                Sources { main: Source { name: "main", bytes: text.as_bytes() }, lists: [None; 2] };
            Reader { limits: Limits { bytes, items }, unpack: None }
                .read(sources, &Choices::default())
                .draft
                .map_err(|error| error.to_string())
        };
        assert!(read(text.len() as u64, 3).is_ok());
        assert!(read(1000, 2).unwrap_err().contains("more than 2 items"));
        assert!(read(10, 3).unwrap_err().contains("larger than 10 bytes"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::with_cases(600) })]

    #[test]
    fn damage_gives_a_scenario_or_a_printable_message(
        edits in prop::collection::vec((0..CLEAN.len(), prop::sample::select(b"\",;\t\r\n\0\x1b\xff\xc3 {.'".to_vec())), 1..6),
    ) {
        let mut bytes = CLEAN.as_bytes().to_vec();
        for (place, byte) in edits {
            bytes[place] = byte;
        }
        let list = String::from_utf8_lossy(&bytes);
        for result in [import(&bytes, [None; 2], &Choices::default()), import(CLEAN.as_bytes(), [Some(&list), None], &Choices::default())] {
            match result {
                Ok(import) => prop_assert!(import.draft.validate().is_ok()),
                Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error:?}"),
            }
        }
    }
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let read = |lines: usize| {
        let list = "NA\r\n".repeat(lines);
        let [main, list] =
            [CLEAN, &list].map(|text| Source { name: "file", bytes: text.as_bytes() });
        let reader = Reader { limits: Limits { bytes: 1000, items: 3 }, unpack: None };
        reader.read(Sources { main, lists: [Some(list), None] }, &Choices::default()).draft
    };
    assert_eq!(read(4).unwrap().client, [2]);
    assert!(read(5).unwrap_err().to_string().contains("more than 3 lines"));
}

#[test]
fn an_empty_list_is_pointed_out() {
    let read = import(CLEAN.as_bytes(), [None, Some("")], &Choices::default()).unwrap();
    assert!(read.draft.server.is_empty());
    assert_eq!(read.notes, ["the server has no items"]);
}

#[test]
fn a_stray_quote_never_swallows_the_rows_below() {
    let table = |note: &str, later: &str| {
        read(format!("item,score,client,server,note\nA,1,1,1,{note}\nB,9,1,1,{later}\n"))
    };
    for later in ["fine", "\"fine\""] {
        assert!(table("\"great", later).unwrap_err().contains("row 2: a quotation mark opens"));
    }
    assert_eq!(table("\"two,\n\"\"lines\"\"\"", "12\" record").unwrap().catalog.len(), 2);
}

#[test]
fn rows_that_could_be_read_another_way_get_a_note() {
    let headless = lists("Heat,good\nFilm,bad", Some("1")).unwrap();
    assert_eq!(headless.draft.client, [1, 2]);
    assert!(headless.says("read as a name"));
    assert!(lists("Haet\nTitle\nHeat", None).unwrap().says("skipped 1 row"));
    assert!(lists("Heat", Some("Nope")).unwrap_err().to_string().contains("no header \"Nope\""));
    let cut_off = format!("{CLEAN}Up,5,1");
    assert!(import(cut_off.as_bytes(), [None; 2], &Choices::default()).unwrap().says("row 5"));
}
