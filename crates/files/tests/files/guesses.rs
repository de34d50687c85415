//! A guess is safe, or it is a question.

use hushpick::Goal;

use crate::*;

fn scored_by(table: &str, column: Option<&str>, goal_is_given: bool) -> Import {
    let columns = [None, column.map(String::from), None, None];
    let choices =
        Choices { columns, goal_is_given, sets: [Need::Optional; 2], ..Choices::default() };
    import(table.as_bytes(), [None; 2], &choices).unwrap_or_else(|error| panic!("{table}: {error}"))
}

#[test]
fn a_lower_rank_is_better_unless_a_goal_is_given() {
    for header in [
        "Position",
        "Rank",
        "Chart position",
        "worldRank",
        "Platz",
        "Место",
        "順位",
        "#",
        "Nr.",
        "Rating rank",
    ] {
        let table = format!("Title,{header}\nUp,3\nM,1\nZ,2");
        let ranked = scored_by(&table, Some("2"), false);
        assert!(
            ranked.draft.settings.goal == Goal::Min && ranked.says("a lower number is better"),
            "{header}"
        );
        assert!(
            ranked.doubts.is_empty() && !scored_by(&table, Some("2"), true).says("lower"),
            "{header}"
        );
    }
    assert_eq!(scored_by("Järjestys,Title\n1,Up\n2,M", None, false).draft.settings.goal, Goal::Min);
    for (table, doubts) in [
        ("Title,Ranking points\nUp,1\nM,2\nZ,3", &[][..]),
        ("score,item\n1,Up\n2,M\n3,Z", &[]),
        ("Title,Ranking\nUp,4.5\nM,3.5\nZ,2.5", &[Choice::Goal]),
        ("Titel,Listenplatz\nUp,1\nM,20\nZ,15", &[Choice::Goal]),
        ("Title,Chart position\nUp,1\nM,0\nZ,2", &[Choice::Goal]),
        ("Name,Price\nTea,2\nCake,4.5", &[Choice::Goal]),
        ("Title,Priority\nUp,2\nM,1\nZ,3", &[Choice::Goal]),
    ] {
        let read = scored_by(table, None, false);
        assert_eq!((read.draft.settings.goal, &read.doubts[..]), (Goal::Max, doubts), "{table}");
    }
    for table in ["Titel;Rang\nUp;1.200\nM;15\nZ;1.000.001", "Title,Place\nUp,1\nM,=2\nZ,=2"] {
        assert_eq!(scored_by(table, None, false).draft.settings.goal, Goal::Min, "{table}");
    }
    let votes = scored_by("Votes,Title\n1,Up\n2,M\n3,Z", Some("Votes"), false);
    assert_eq!((votes.draft.settings.goal, votes.doubts), (Goal::Max, vec![Choice::Goal]));
    let unranked =
        scored_by("objectname,objectid,rank\nGo,1,12\nNew,2,0\nHex,3,40", Some("rank"), false);
    assert_eq!(unranked.draft.catalog.len(), 2);
}

#[test]
fn counts_are_not_lists_and_guessed_lists_are_a_question() {
    for header in [
        "Disc Number,Disc Count",
        "CD-Nummer,Anzahl CDs",
        "Levyn järjestys,Levyjen määrä",
        "Season,Copies",
    ] {
        let error = read(format!("Name,{header},Rating\nHum,1,1,80\nBuzz,,,60")).unwrap_err();
        assert!(error.contains("the table has no lists"), "{header}: {error}");
    }
    for rows in ["Up,1,1,1\nM,2,1,", "Up,1,yes,no\nM,2,no,yes"] {
        let read = scored_by(&format!("Film,Score,Ana Ruiz,Ben\n{rows}"), None, false);
        assert_eq!(read.doubts, [Choice::Column(Role::Client)]);
    }
    let alike = read("Title,Rating,Ann wants,Bob wants\nUp,2,1,1\nM,9,,").unwrap();
    assert_eq!((alike.client, alike.server), (vec![0], vec![0]));
    let crossed = Choices { columns: [None, None, Some("Ben".into()), None], ..Choices::default() };
    let error = import(b"Film,Score,Ana,Ben\nUp,1,x,x\nM,2,,x", [None; 2], &crossed).unwrap_err();
    assert_eq!(error.needs, Some(Choice::Column(Role::Server)));
}

#[test]
fn a_score_that_may_not_be_meant_is_a_question() {
    for (table, is_asked) in [
        ("Book Id,Title,My Rating,Exclusive Shelf\n1,Kim,0,to-read\n2,Emma,3,read", true),
        ("Title,Read Status,Star Rating\nKim,to-read,\nEmma,read,3\nShe,read,4", true),
        ("Titel,Künstler,Dauer\nHum,Duo,215\nBuzz,Trio,180", true),
        ("Title,Author,My Rating\nKim,Kipling,0\nEmma,Austen,3", true),
        ("Title,Julkaistu\nUp,2009\nM,1931", true),
        ("Flat,Rent\nSmall,950\nLarge,1200", true),
        ("Name,Zip,client,server\nCafe,90210,1,1\nMill,10001,1,1", true),
        ("Name,Number of ratings\nCafe,120\nMill,40", true),
        ("Name,Ratings,Avg\nCafe,120,3.1\nMill,40,4.9", true),
        ("Title,Age Rating,Points\nUp,18,3\nM,12,9", true),
        ("Title,Critic Score,Budget\nUp,88,175\nM,97,1", false),
        ("Team,Total points\nReds,12\nBlues,30", false),
        ("Up,8\nM,9", false),
        ("Restaurant,Cuisine,Points\nLuigi,Italian,4\nMario,Italian,3", false),
        ("Const,Title,IMDb Rating\ntt0000001,Soon,\ntt0000002,Up,8", false),
        ("item,score\nUp,\nM,1", false),
    ] {
        let doubts = scored_by(table, None, false).doubts;
        assert_eq!(
            doubts,
            Vec::from_iter(is_asked.then_some(Choice::Column(Role::Score))),
            "{table}"
        );
    }
    let unread = against("Book Id,Title,My Rating\n1,Kim,0", None).unwrap_err();
    assert_eq!(unread.needs, Some(Choice::Column(Role::Score)));
}

#[test]
fn a_row_of_totals_is_pointed_out() {
    for (rows, is_total) in [
        ("A,0.1\nB,0.2\nTotal,0.3", true),
        ("A,4\nB,3\nC,1\nSumme,8", true),
        ("A,1\nB,2\nC,3", false),
        ("A,4\nB,3\nTotal Recall,6", false),
    ] {
        let read = scored_by(&format!("item,score\n{rows}"), None, false);
        assert_eq!(read.says("has the sum of the scores"), is_total, "{rows}");
    }
}

#[test]
fn a_score_may_be_written_as_a_sheet_shows_it() {
    for (cells, expected) in [
        (["$ 3.50", "$ (9.25)", "$ -"], "A=3.5|B=-9.25|C=0"),
        (["CHF 1'200.50", "CHF -2", "-CHF 3"], "A=1200.5|B=-2|C=-3"),
        (["R$ 3,50", "(R$ 4)", "-R$ 5"], "A=3.5|B=-4|C=-5"),
        (["3 1/2", "4½", "-1 1/4"], "A=3.5|B=4.5|C=-1.25"),
        (["8/10", "7.5/10", "10 / 10"], "A=8|B=7.5|C=10"),
    ] {
        let [a, b, c] = cells;
        assert_eq!(items(&format!("Title;Rating\nA;{a}\nB;{b}\nC;{c}")), expected);
    }
    for cell in ["4/5", "8 (120)", "Room 7", "- Up"] {
        assert!(against(&format!("item;score\nA;8/10\nB;{cell}"), None).is_err(), "{cell}");
    }
    assert_eq!(items("Work,Points\n8½,1\n3/8,9007199254740993"), "8½=1|3/8=9007199254740992");
    assert_eq!(items("Small,$950\nLarge,$990"), "Small=950|Large=990");
}

#[test]
fn a_first_row_in_the_unit_of_the_next_is_no_header() {
    for table in ["A,9 pts\nB,1 pt", "A,9 min\nB,1 min"] {
        assert_eq!(items(table), "A=9|B=1", "{table}");
    }
    for header in ["2024 points", "1st", "3/8"] {
        assert_eq!(items(&format!("Team,{header}\nA,9\nB,1")), "A=9|B=1", "{header}");
    }
}
