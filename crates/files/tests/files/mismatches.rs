//! A row that has an item's title may still be another thing.

use crate::*;

fn matched(catalogue: &str, list: &str, keep_mismatches: Option<bool>) -> Import {
    let choices = Choices { keep_mismatches, sets: [Need::Optional; 2], ..Choices::default() };
    import(catalogue.as_bytes(), [Some(list), None], &choices).unwrap()
}

#[test]
fn a_row_that_differs_in_another_column_is_a_question() {
    // The headers, then the catalogue's and the list's cells for A, which differ, and for B.
    for (headers, a, b) in [
        (["Group", "group"], ["Paper Owls", "Grey Harbour"], ["Tin Choir", "The Tin Choir"]),
        (["Group", "Artist"], ["Owls", "Others"], ["Nora Vale", "\"Vale, N.\""]),
        (["Group", "Act"], ["Owls", "Others"], ["Duo", "Duo"]),
        (["Address", "Address"], ["1 Elm St", "9 Elm St"], ["2 River Rd", "2 River Road"]),
        (["Address", "Where"], ["1 Elm St", "1 Oak St"], ["2 Mill Rd", "\"2 Mill Road, Leeds\""]),
        (["Town", "Town"], ["\"Salem, MA\"", "\"Salem, OR\""], ["Lyon", ""]),
        (["Season", "Season"], ["1", "3"], ["1", "1"]),
        (["Came out", "Year"], ["1996", "2004"], ["2009", "2009"]),
    ] {
        // The rows are in another order, and a repeat is dropped above them.
        let catalogue =
            format!("Title,{},Rating\nZ,,1\nZ,,1\nA,{},9\nB,{},8", headers[0], a[0], b[0]);
        let list = format!("Title,{}\nB,{}\nA,{}", headers[1], b[1], a[1]);
        for (keep, doubts, items) in [
            (None, &[Choice::Mismatches][..], &[1, 2][..]),
            (Some(true), &[], &[1, 2]),
            (Some(false), &[], &[2]),
        ] {
            let read = matched(&catalogue, &list, keep);
            assert_eq!((&*read.doubts, &*read.draft.client), (doubts, items), "{list}");
        }
    }
    let headless = matched("Title,Group,Rating\nA,Owls,9\nB,Duo,8", "A,Others\nB,Duo", Some(false));
    assert_eq!(headless.draft.client, [1]);
}

#[test]
fn what_two_people_may_write_differently_is_no_question() {
    for (header, here, there) in [
        ("Stars", "2", "5"),
        ("Comment", "fine", "dull"),
        ("Added", "2025-03-01", "2026-01-09"),
        ("Seen", "yes", "no"),
        ("Artist,Format", "Duo,LP", "Duo,CD"),
        ("Const,Format", "tt0000001,DVD", "tt0000001,VHS"),
    ] {
        let (catalogue, list) =
            (format!("Score,Title,{header}\n9,A,{there}"), format!("Title,{header}\nA,{here}"));
        let read = matched(&catalogue, &list, None);
        assert!(read.doubts.is_empty() && !read.says("did not compare"), "{header}");
        assert_eq!(matched(&catalogue, &list, Some(false)).draft.client, [0], "{header}");
    }
}

#[test]
fn columns_that_were_not_used_get_a_note() {
    let albums = "Title,Artist,Rating\nHits,Owls,9\nDusk,Duo,8";
    let unpaired = matched(albums, "Title,Group\nHits,Others", None);
    assert!(unpaired.says(r#"did not compare "Group" with the catalogue's "Artist""#));
    let ticked = matched(albums, "Title,Want\nHits,no\nDusk,yes", None);
    assert!(ticked.says(r#"every row counts, whatever "Want" says"#));
    assert!(matched(albums, "- ~~Hits~~\n- Dusk", None).says("struck-out lines count"));
}
