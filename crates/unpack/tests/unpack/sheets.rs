//! A number is its value, however the sheet shows it.

use crate::{ods, read, xlsx_with};

const UNSAVED: &str = "row 3: the formula in column 2 has no saved value; open the file";

/// Rows of cells parted by commas. A cell is a number in the one format, a formula such as `=7`
/// with its saved value, or text. A row that starts with `!` is hidden.
fn excel(table: &str, format: &str, more: [&str; 2]) -> Result<(String, String), String> {
    let cell = |cell: &str| match cell.strip_prefix('=') {
        Some(saved) => format!("<c><f>A1</f><v>{saved}</v></c>"),
        None if cell.parse::<f64>().is_ok() => format!(r#"<c s="1"><v>{cell}</v></c>"#),
        None => format!(r#"<c t="inlineStr"><is><t>{cell}</t></is></c>"#),
    };
    let rows = table.lines().map(|row| {
        let cells = String::from_iter(row.trim_start_matches('!').split(',').map(cell));
        format!(r#"<row hidden="{}">{cells}</row>"#, row.starts_with('!'))
    });
    read(&xlsx_with(&String::from_iter(rows), &format.replace('"', "&quot;"), "", more))
}

/// Rows of cells, each as its attributes and its text.
fn open(rows: &[&[(&str, &str)]]) -> Result<(String, String), String> {
    let cell = |(attributes, text): &(&str, &str)| {
        let text = if text.is_empty() { String::new() } else { format!("<text:p>{text}</text:p>") };
        format!("<table:table-cell {attributes}>{text}</table:table-cell>")
    };
    let rows = rows.iter().map(|row| {
        let shown = if row[0].1 == "Hidden" { "filter" } else { "visible" };
        let cells = String::from_iter(row.iter().map(cell));
        format!(r#"<table:table-row table:visibility="{shown}">{cells}</table:table-row>"#)
    });
    read(&ods(&String::from_iter(rows)))
}

#[test]
fn no_format_changes_the_order_of_scores() {
    for format in [
        "0.00;[Red]0.00",
        r#"_-* #,##0.00\ "€"_-;\-* #,##0.00\ "€"_-"#,
        r#"_("$"* #,##0.00_);_("$"* \(#,##0.00\)"#,
        r#"[$CHF]\ 0.00"#,
        r#""Score: "0.00"#,
        r#"0.00 "CR";0.00 "DR""#,
        "▲0.0;▼0.0",
        "# ?/?",
        "0",
        r#"0.0,"k""#,
        r#""up";"down""#,
    ] {
        let read = excel("Shop,Margin\nA,2.25\nB,-7.5\nC,2.375", format, [""; 2]);
        let items = read.unwrap_or_else(|error| panic!("{format}: {error}")).0;
        assert_eq!(items.replace("2.38", "2.375"), "A=2.25 B=-7.5 C=2.375", "{format}");
    }
    let (laps, notes) = excel("item,score\nA,0.5\nB,0.25", "h:mm", [""; 2]).unwrap();
    assert!(laps == "A=0.5 B=0.25" && notes.contains("row 3 holds 0.25"), "{laps} {notes}");
}

#[test]
fn figures_that_rank_as_their_values_do_are_kept() {
    for (values, format, items) in [
        ("8.26\nB,7", "0.0", "A=8.3 B=7"),
        ("8.26\nB,8.31", "0.0", "A=8.26 B=8.31"),
        ("0.85\nB,90%", "0%", "A=85 B=90"),
        ("1200\nB,800", "#,##0", "A=1200 B=800"),
    ] {
        assert_eq!(excel(&format!("item,score\nA,{values}"), format, [""; 2]).unwrap().0, items);
    }
    let mixed = excel("item,score\nA,0.851\nB,0.852\nC,10%", "0%", [""; 2]).unwrap_err();
    assert!(mixed.contains("not in the same unit"), "{mixed}");
}

#[test]
fn an_open_document_gives_its_values_too() {
    let value = |value: &str| format!(r#"office:value="{value}""#);
    let time = |time: &str| format!(r#"office:time-value="{time}""#);
    let date = |date: &str| format!(r#"office:date-value="{date}""#);
    for (first, second, items) in [
        ((value("2"), "2,00"), (value("-7.5"), "7,50"), Ok("A=2 B=-7.5")),
        ((value("1200"), "1.200 €"), (value("1.2"), "1,200 €"), Ok("A=1200 B=1.2")),
        (
            (time("PT36H00M00S"), "36:00"),
            (date("2026-03-08T06:00:00"), "8 March"),
            Ok("A=1.5 B=46089.25"),
        ),
        ((value("5"), "$5"), (value("4"), "4 €"), Err("not in the same unit")),
        ((value("5"), "5"), (r#"table:formula="of:=1""#.into(), ""), Err(UNSAVED)),
    ] {
        let read = open(&[
            &[("", "item"), ("", "score")],
            &[("", "A"), (&first.0, first.1)],
            &[("", "B"), (&second.0, second.1)],
        ]);
        match items {
            Ok(items) => assert_eq!(read.unwrap().0, items),
            Err(cause) => assert!(read.unwrap_err().contains(cause), "{cause}"),
        }
    }
}

#[test]
fn a_formula_needs_a_saved_value_where_it_is_used() {
    let recalculate = ["", r#"<calcPr fullCalcOnLoad="1"/>"#];
    for (table, more) in [
        ("item,score\nA,1\nB,=", [""; 2]),
        ("item,score\nA,1\nB,=0", recalculate),
        ("item,Total\nA,\nB,=", [""; 2]),
        ("item,client,score\nA,1,1\nB,=,2", [""; 2]),
    ] {
        assert!(excel(table, "", more).unwrap_err().contains(UNSAVED), "{table}");
    }
    for (table, more) in [
        ("item,score\nA,1\nB,=0", [""; 2]),
        ("item,score\nA,=1\nB,=0", recalculate),
        ("=\nitem,score,double\nA,1,=\nB,0,=", recalculate),
    ] {
        assert_eq!(excel(table, "", more).unwrap().0, "A=1 B=0", "{table}");
    }
}

#[test]
fn a_merged_cell_holds_for_all_its_rows_and_hidden_rows_get_a_note() {
    let areas = ["A1:D1", "A2:A3", "B2:B3", "C2:C3", "D2:D3", "B4:B5", "D4:D6", "C7:D7"];
    let areas = String::from_iter(areas.map(|area| format!(r#"<mergeCell ref="{area}"/>"#)));
    let table =
        "Our films\nitem,score,client,server,seen\n,,,,when\nA,2.5,x,x\n!B,,x\nC,1,,0\nD,1,x";
    let (items, notes) =
        excel(table, "", [&format!("<mergeCells>{areas}</mergeCells>"), ""]).unwrap();
    assert!(items == "A=2.5* B=2.5* C=1 D=1*" && notes.contains("1 row hidden"), "{items} {notes}");

    let (items, notes) = open(&[
        &[("", "item"), ("", "score"), ("", "client"), ("", "server")],
        &[("", "A"), ("", "1"), (r#"table:number-rows-spanned="2""#, "x"), ("", "x")],
        &[("", "Hidden"), ("", "2"), ("", ""), ("", "x")],
        &[("", "C"), ("", "3"), ("", ""), ("", "x")],
    ])
    .unwrap();
    assert!(items == "A=1* Hidden=2* C=3" && notes.contains("1 row hidden"), "{items} {notes}");
}

#[test]
fn the_old_format_follows_the_same_rules() {
    let (items, notes) = read(include_bytes!("../../../cli/tests/lists/margins.xls")).unwrap();
    assert!(
        items == "Bakery=2.25* Garage=-7.5* Kiosk=4.5*" && notes.contains("1 row hidden"),
        "{items} {notes}"
    );
    assert!(read(include_bytes!("unsaved.xls")).unwrap_err().contains(UNSAVED));
}

#[test]
fn a_first_row_that_holds_a_number_is_no_header() {
    for format in [r#""Score "0.0"#, r#"0.0" kg""#] {
        assert_eq!(excel("A,9\nB,2.5", format, [""; 2]).unwrap().0, "A=9 B=2.5", "{format}");
    }
    let date = (r#"office:date-value="2026-03-08""#, "8 March 2026");
    let prices = open(&[&[("", "Shop"), date], &[("", "A"), (r#"office:value="2.5""#, "2.5")]]);
    assert_eq!(prices.unwrap().0, "A=2.5");
}
