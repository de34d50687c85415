mod encodings;
mod sheets;

use std::io::{Cursor, Write};

use flate2::{Compression, write::GzEncoder};
use hushpick_files::{Choice, Choices, Limits, Need, Reader, Source, Sources};
use hushpick_unpack::{UNPACK, unpack};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zip::{ZipWriter, write::SimpleFileOptions};

const READER: Reader = Reader { limits: Limits::PAGE, unpack: Some(UNPACK) };
const MIB: u64 = 1 << 20;
const XLS: &[u8] = include_bytes!("../../../cli/tests/lists/evening.xls");

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn zip(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// One sheet of these rows. Style 1 has this format, and shared string 0 is `shared`.
fn xlsx(rows: &str, format: &str, shared: &str) -> Vec<u8> {
    xlsx_with(rows, format, shared, ["", ""])
}

/// With more XML at the end of the sheet, and of the workbook.
fn xlsx_with(rows: &str, format: &str, shared: &str, [sheet, book]: [&str; 2]) -> Vec<u8> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind, target| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="{TYPES}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let styles = format!(
        r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="{format}"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>"#
    );
    zip(&[
        ("[Content_Types].xml", "<Types/>"),
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "one.xml")),
        (
            "xl/workbook.xml",
            &format!(
                r#"<workbook xmlns:r="{TYPES}"><sheets><sheet name="One" r:id="a"/></sheets>{book}</workbook>"#
            ),
        ),
        ("xl/styles.xml", &styles),
        ("xl/sharedStrings.xml", &format!("<sst><si><t>{shared}</t></si></sst>")),
        ("xl/one.xml", &format!("<worksheet><sheetData>{rows}</sheetData>{sheet}</worksheet>")),
    ])
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        r#"<office:spreadsheet><table:table table:name="One">{rows}</table:table></office:spreadsheet>"#
    );
    zip(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ])
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8(unpack(bytes, MIB).unwrap().remove(0).bytes).unwrap()
}

/// The items as `name=score`, with a `*` if both parties have it, and then the notes.
fn read(bytes: &[u8]) -> Result<(String, String), String> {
    let sources = Sources { main: Source { name: "file", bytes }, lists: [None; 2] };
    let reading =
        READER.read(sources, &Choices { sets: [Need::Optional; 2], ..Choices::default() });
    let (notes, draft) = (reading.lines(), reading.draft.map_err(|error| error.to_string())?);
    let items = draft.catalog.items().enumerate().map(|(item, (name, score))| {
        let is_common = draft.client.contains(&item) && draft.server.contains(&item);
        format!("{name}={score}{}", if is_common { "*" } else { "" })
    });
    Ok((Vec::from_iter(items).join(" "), notes.join("\n")))
}

#[test]
fn a_number_reads_as_the_sheet_shows_it() {
    for (value, style, format, shown) in [
        ("1917", 0, "", "1917"),
        ("0.30000000000000004", 0, "", "0.3"),
        ("9780000000002", 0, "", "9780000000002"),
        ("46089", 2, "", "2026-03-08"),
        ("46089", 1, "dd.mm.yyyy", "08.03.2026"),
        ("46089", 1, "dddd", "Sunday"),
        ("0.375", 1, "h:mm", "9:00"),
        ("0.375", 1, "# ?/?", "3/8"),
        ("0.85", 1, "0%", "85%"),
        ("7", 1, "000", "007"),
        ("0", 1, "0;-0;&quot;-&quot;", "0"),
        ("1e300", 1, "yyyy", "1e300"),
    ] {
        let row = format!(r#"<row r="3"><c r="B3" s="{style}"><v>{value}</v></c></row>"#);
        assert_eq!(text(&xlsx(&row, format, "")), format!("\n\n,{shown}"));
    }
}

#[test]
fn the_limit_applies_after_unpacking() {
    const SIZE: u64 = 1 << 16;
    let letters = "a".repeat(SIZE as usize);
    let members = gzip(letters.as_bytes()).repeat(2);
    assert_eq!(unpack(&members, 2 * SIZE).unwrap()[0].bytes.len() as u64, 2 * SIZE);
    let cell = r#"<table:table-cell table:number-columns-repeated="16000"><text:p>a</text:p></table:table-cell>"#;
    let shared = r#"<row><c t="s"><v>0</v></c></row>"#.repeat(100);
    for (bomb, limit) in [
        (members, 2 * SIZE - 1),
        (zip(&[("a.csv", &letters), ("b.csv", "b")]), SIZE),
        (
            ods(&format!(
                r#"<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>"#
            )),
            1 << 30,
        ),
        (xlsx(&shared, "", &letters[..20_000]), SIZE),
        (XLS.into(), 50),
    ] {
        assert!(unpack(&bomb, limit).unwrap_err().starts_with("unpacked, the file is larger than"));
    }
    let empty = r#"<table:table-row table:number-rows-repeated="4000000000"><table:table-cell/></table:table-row>"#;
    assert_eq!(text(&ods(empty)), "");
}

#[test]
fn a_file_that_is_cut_off_is_refused() {
    for whole in [gzip(b"item,score\nA,1\nB,2\n"), ods(""), XLS.into()] {
        for cut in [whole.len() / 2, whole.len() * 3 / 4] {
            assert!(unpack(&whole[..cut], MIB).unwrap_err().contains("cut off or damaged"));
        }
    }
}

#[test]
fn an_archive_gives_its_watchlist_or_the_file_that_is_named() {
    let archive = zip(&[
        ("a.csv", "item,score\nUp,1\nM,2"),
        ("b.csv", "item,score\nM,2"),
        ("watchlist.csv", "Up"),
    ]);
    let read = |sheets: [Option<&str>; 3]| {
        let source = Source { name: "export.zip", bytes: &archive };
        let choices =
            Choices { sheets: sheets.map(|name| name.map(String::from)), ..Choices::default() };
        let catalogue = Source {
            bytes: if sheets[0].is_some() { &archive } else { b"item,score\nUp,1\nM,2" },
            ..source
        };
        let draft =
            READER.read(Sources { main: catalogue, lists: [Some(source); 2] }, &choices).draft;
        draft.map(|draft| (draft.client, draft.server)).map_err(|error| error.needs)
    };
    assert_eq!(read([None, None, Some("B.csv")]), Ok((vec![0], vec![1])));
    assert_eq!(read([Some("a.csv"), Some("watchlist.csv"), None]), Ok((vec![0], vec![0, 1])));
    assert_eq!(read([None, Some("c.csv"), None]), Err(Some(Choice::Sheet(1))));
}

#[test]
fn an_archive_offers_its_files_that_have_rows_and_its_watchlist_first() {
    let rated = "Name,Rating\nUp,4";
    let archive = zip(&[
        ("diary.csv", rated),
        ("reviews.csv", "Name,Rating\n"),
        ("comments.csv", ""),
        ("ratings.csv", rated),
        ("watchlist.csv", "Name,Year\nM,1931"),
    ]);
    let error = read(&archive).unwrap_err();
    assert!(
        error.ends_with(r#"choose one of "watchlist.csv", "diary.csv", "ratings.csv""#),
        "{error}"
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..ProptestConfig::with_cases(500) })]

    #[test]
    fn a_damaged_workbook_gives_text_or_a_printable_message(edits in prop::collection::vec((4..XLS.len(), any::<u8>()), 1..8)) {
        let mut bytes = XLS.to_vec();
        edits.into_iter().for_each(|(place, byte)| bytes[place] = byte);
        if let Err(message) = unpack(&bytes, MIB) {
            prop_assert!(!message.contains(char::is_control), "{message}");
        }
    }

    #[test]
    fn any_format_shows_something(format in "[0#?.,%/ eEdmyhs;@_*\\\\\\[\\]é$-]{1,12}", value in prop::sample::select(vec![0.0, -1.5, 0.375, 46089.5, 1e14, 1e-9])) {
        let row = format!(r#"<row><c s="1"><v>{value}</v></c></row>"#);
        prop_assert!(!text(&xlsx(&row, &format, "")).is_empty());
    }
}
