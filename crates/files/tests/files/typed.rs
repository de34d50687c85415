//! Lists as people type and save them.

use hushpick_files::{Order, unmarked};

use crate::*;

const FILMS: &str = "item,score\nUp,1\n1917,2\n2001: A Space Odyssey,3\n300: Rise,4\nRise,5\n\
    \"Paris, Texas\",6\n1. Mai,7\nMai,8\nDrama,9\n*batteries,10\n12 Monkeys,11\nMonkeys,12";

#[test]
fn marks_and_headings_are_not_part_of_a_title() {
    for marks in [
        ["- ", "- ", "- ", "- "],
        ["* ", "  + ", "• ", "◦\t"],
        ["1. ", "2. ", "9) ", "(10) "],
        ["#1 ", "2: ", "3 - ", "４．"],
        ["1 ", "2 ", "3 ", "4 "],
        ["a) ", "(b) ", "③", "1000. "],
        ["a. ", "ii. ", "(iv) ", "[4] "],
        ["🎬 ", "★ ", "❤\u{fe0f} ", "\u{f0b7}\t"],
        ["- [x] ", "- [ ] ", "☐ ", "1. [X] "],
        ["## ", "## ", "## ", "## "],
    ] {
        let titles = ["Up", "1917", "2001: A Space Odyssey", "Paris, Texas"];
        let list = String::from_iter(
            marks.iter().zip(titles).flat_map(|(mark, title)| [mark, title, "\r\n"]),
        );
        assert_eq!(found(FILMS, &list), titles.join("|"), "{list}");
        assert_eq!(unmarked(&list), Some(titles.join("\n") + "\n"), "{list}");
    }
    for list in [
        "# Drama\n\n- **Up**\n\n## Later\n- [Rise](https://films.test/rise)\n",
        "---\ntags: films\n---\nUp\nRise",
        "To watch\n========\nUp\nRise\n-----",
        "For Friday\n- up\n\nDrama:\n- rise\n- [ ]",
    ] {
        assert_eq!(found(FILMS, list), "Up|Rise", "{list}");
    }
    let checked = against(FILMS, Some("# Ours\n[x] Up\n[ ] Rise")).unwrap();
    assert!(
        checked.says("ticked and unticked lines both count")
            && checked.says("skipped 1 heading: \"Ours\"")
    );
    let slip = against(FILMS, Some("# Ours\n1. Up\n2. Rize")).unwrap_err().to_string();
    assert_eq!(slip, "list: row 3: \"Rize\" is not in the catalogue; did you mean \"Rise\"?");
}

#[test]
fn a_typed_line_may_give_a_year_or_an_author() {
    let albums =
        "Title,Artist,Year,Rating\nDusk,Duo,1979,9\nDusk,Trio,1990,8\nStand by Me,King,1961,7";
    for list in [
        "- Duo - Dusk\n- King – Stand by Me",
        "Dusk by Duo\nStand by Me by King",
        "Dusk, 1979\nStand by Me - 1961",
    ] {
        assert_eq!(found(albums, list), "Dusk (Duo)|Stand by Me", "{list}");
    }
    for (catalogue, stray) in [(albums, "Solo - Dusk"), (FILMS, "Up - Down"), (FILMS, "Up, 2009")] {
        assert_eq!(against(catalogue, Some(stray)).unwrap_err().needs, Some(Choice::SkipUnknown));
    }
}

#[test]
fn a_title_that_looks_marked_stays_whole() {
    let whole = "1917\n2001: a space odyssey\n300: rise\n1. mai\n*batteries\n12 Monkeys\nUp\nDrama";
    assert_eq!(
        found(FILMS, whole),
        "Up|1917|2001: A Space Odyssey|300: Rise|1. Mai|Drama|*batteries|12 Monkeys"
    );
    assert_eq!(unmarked(whole), None);
    assert_eq!(found(FILMS, "1. Mai\n2. 300: Rise\n3. Up"), "Up|300: Rise|1. Mai");
}

#[test]
fn a_typed_list_scored_by_order_keeps_its_first_line() {
    let choices = Choices { by_order: Some(Order::Falling), ..Choices::default() };
    for list in [
        "Up\nParis, Texas\nM",
        "# Best\n1. Up\n2. Paris, Texas\n3. M",
        "Title\nUp\n\"Paris, Texas\"\nM",
        "Films\n1. Up\n1. Paris, Texas\n1. M",
        "# Best\nUp\nParis, Texas\nLater:\nM",
    ] {
        let draft = import(list.as_bytes(), [Some(list), Some("M")], &choices).unwrap().draft;
        assert_eq!(
            Vec::from_iter(draft.catalog.items()),
            [("Up", 3.0), ("Paris, Texas", 2.0), ("M", 1.0)]
        );
        assert_eq!(draft.client, [0, 1, 2]);
    }
    assert_eq!(items("| Title | Rating |\n|:--|--:|\n| Up | 8 |"), "Up=8");
}

#[test]
fn scoring_by_order_follows_a_countdown_and_points_out_any_other_numbering() {
    let by = |order, text: &str| {
        let choices =
            Choices { by_order: Some(order), sets: [Need::Optional; 2], ..Choices::default() };
        let read = import(text.as_bytes(), [None; 2], &choices).unwrap();
        let items = read.draft.catalog.items().map(|(name, score)| format!("{name}={score}"));
        (Vec::from_iter(items).join("|"), read.notes.join("\n"))
    };
    for countdown in [
        "3. Z\n2. M\n1. Up",
        "My top three\n\n#3 Z\n#2 M\n#1 Up",
        "9. Z\n4. M\n1. Up",
        "3 Z\n2 M\n1 Up",
        "Title,Rank\nZ,13\nM,12\nUp,11",
        "#,Title\n3,Z\n2,M\n1,Up",
        "3,Z\n2,M\n1,Up",
    ] {
        let (items, notes) = by(Order::Falling, countdown);
        assert!(items == "Z=1|M=2|Up=3" && notes.contains("count down"), "{countdown}: {items}");
        assert_eq!(by(Order::Rising, countdown).0, "Z=3|M=2|Up=1");
    }
    for (text, is_noted) in [
        ("Position,Title\n2,Z\n1,M\n3,Up", true),
        ("4. Z\n2. M\n2. Up", true),
        ("Shelf,Title\n3,Z\n2,M\n1,Up", true),
        ("9,Z\n8,M\n7,Up", true),
        ("Points,Title\n3,Z\n2,M\n1,Up", false),
        ("Position,Title\n1,Z\n2,M\n5,Up", false),
    ] {
        let (items, notes) = by(Order::Falling, text);
        assert_eq!(
            (&*items, notes.contains("another order")),
            ("Z=3|M=2|Up=1", is_noted),
            "{text}"
        );
    }
    assert_eq!(by(Order::Falling, "Title,Who\n2. M,Lang\n1. Up,Docter").0, "2. M=1|1. Up=2");
    assert_eq!(by(Order::Falling, "Title,Who\n1918,Ana\n1917,Ben").0, "1918=2|1917=1");
    assert_eq!(by(Order::Falling, "1. Your Name\n2. M").0, "Your Name=2|M=1");
    assert!(by(Order::Falling, "Your Name\nM").1.contains("read \"Your Name\" as a header"));
}

#[test]
fn a_stray_byte_matters_only_in_a_column_that_is_used() {
    let table =
        |last: &[u8]| ["item,score,client,server,note\nLéon,4,1,1,\n".as_bytes(), last].concat();
    let read = import(&table(b"Up,5,1,1,d\xe9j"), [None; 2], &Choices::default()).unwrap();
    assert!(read.draft.catalog.name(0) == "Léon" && read.says("columns that are not used"));
    assert!(
        crate::read(table(b"\xc9t,5,1,1,")).unwrap_err().contains("row 3: this row is not UTF-8")
    );
}

#[test]
fn other_documents_are_refused_by_their_kind() {
    for (text, kind) in [
        ("\u{feff}<?xml version=\"1.0\"?>\n<list/>", "XML"),
        ("<films>\n<film>Up</film>\n</films>", "XML or HTML"),
        ("\n<!DOCTYPE html><p>Up, 8", "a web page"),
        ("{\\rtf1\\ansi Up}", "rich text (RTF)"),
        ("%PDF-1.7\n", "a PDF"),
    ] {
        for error in [read(text).unwrap_err(), against(FILMS, Some(text)).unwrap_err().to_string()]
        {
            assert!(error.contains(&format!("this is {kind}; Hushpick reads CSV")), "{error}");
        }
    }
}

#[test]
fn two_lists_may_have_nothing_in_common() {
    let [mine, yours] = ["Up,2009,https://boxd.it/a", "M,1931,https://boxd.it/b"]
        .map(|row| format!("Name,Year,Letterboxd URI\n{row}"));
    let choices = Choices { by_order: Some(Order::Falling), ..Choices::default() };
    for client in [Some(&*mine), None] {
        let read = import(mine.as_bytes(), [client, Some(&yours)], &choices).unwrap();
        assert!(read.says("none of its rows is in the catalogue"));
        assert_eq!((read.draft.client, read.draft.server), (vec![0], vec![]));
    }
}
