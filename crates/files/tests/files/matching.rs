use crate::*;

const FILMS: &str = "Const,Title,Original Title,Year,Directors,IMDb Rating\n\
    tt0000001,The Postman,Il postino,1994,Michael Radford,7.8\ntt0000002,The Postman,,1997,Kevin Costner,6.1\n\
    tt0000003,Se7en,,1995,,8.6\ntt0000004,8½,,1963,,8\ntt0000005,\"Paris, Texas\",,1984,,8.1\n\
    tt0000006,Paris,,2008,,6.8\ntt0000007,Twin,,2000,,5\ntt0000008,Twin,,2002,,5\n\
    tt0000009,WALL·E,,2008,,8.4\ntt0000010,L'Avventura,,1960,,7.8\ntt0000011,Anchor,,1950,,1\n";

#[test]
fn a_row_finds_its_film_by_the_surest_thing_that_both_files_have() {
    for (list, expected) in [
        (
            "Const,Title,Year\ntt0000002,Paris,2008\ntt0000099,Se7en,1995\n,8½,1963",
            "The Postman (1997)|8½",
        ),
        ("Name,Link\nx,https://www.imdb.com/title/tt0000003/?ref=a", "Se7en"),
        ("movieId,imdbId,tmdbId\n1,0000003,807", "Se7en"),
        ("tt0000003\nParis", "Se7en|Paris"),
        ("Name,Year\nThe Postman,1995\nSe7en,1997\nTwin,2001", "The Postman (1994)"),
        ("Name,Year\nIl Postino,1994\nThe Postman,\nParis,", "The Postman (1994)|Paris"),
        ("Name,Director\nThe Postman,K. Costner\nParis,Anyone", "The Postman (1997)|Paris"),
        ("Name,Release Date\nTwin,2002-05-01", "Twin (2002)"),
        (
            "8 1/2\nwall-e\nAvventura, L'\nthe postman (1997)",
            "The Postman (1997)|8½|WALL·E|L'Avventura",
        ),
        ("paris, texas", "Paris, Texas"),
        ("Se7en,1995\nTwin,2000", "Se7en|Twin (2000)"),
        ("Who,What\nAna,Se7en\nBen,Paris", "Se7en|Paris"),
        (
            "movieId,title,genres\n1,\"Postman, The (Postino, Il) (1994)\",Drama\n2,Seven (a.k.a. Se7en) (1995),Crime",
            "The Postman (1994)|Se7en",
        ),
        (
            "1::Postman, The (1997)::Drama\n2::Paris (2008)::Drama|Comedy\n3::Nowhere (1997)::Drama",
            "The Postman (1997)|Paris",
        ),
    ] {
        assert_eq!(found(FILMS, list), expected, "{list}");
    }
    let movie_lens = "title,rating\n\"Postman, The (Postino, Il) (1994)\",4\n\"Postman, The (1997)\",3\nM (1931),4";
    assert_eq!(
        found(movie_lens, "Name,Year\nThe Postman,1994\nM,1951"),
        "Postman, The (Postino, Il) (1994)"
    );
}

#[test]
fn loose_matching_keeps_different_things_apart() {
    let catalogue = "item,score\nC,1\nBatman,1\n15,1\nHeat,1\nHEAT,1\n?,1\nカラス,1\nHum (Live) (1999),1\nAnchor,1";
    for stray in ["C++", "The Batman", "1.5", "heat", "!", "ガラス", "Buzz (Live) (1999)"] {
        assert_eq!(found(catalogue, &format!("Name,Note\n{stray},\nAnchor,")), "Anchor", "{stray}");
    }
    assert_eq!(found(catalogue, "Name,Year\nHum (Live) (1999),2004"), "Hum (Live) (1999)");
    assert_eq!(found(catalogue, "HEAT\n?"), "HEAT|?");
}

#[test]
fn authors_and_artists_tell_works_apart() {
    let shelf = "Book Id,Title,Author,My Rating,Average Rating\n1,Poems,John Keats,0,4\n\
        2,\"Mort (Discworld, #4)\",Terry Pratchett,0,4\n3,Demons,Fyodor Dostoevsky,0,4\n4,Intro,Band One,0,4";
    let list = "Title,Author\nPoems,William Blake\nMort,\"Pratchett, T.\"\nDemons,Fyodor Dostoyevsky\nIntro,Band Two";
    assert_eq!(found(shelf, list), "Mort (Discworld, #4)|Demons");
    let other_editions =
        "Book Id,Title,Author,My Rating\n8,Poems,John Keats,0\n9,Demons,Someone Else,0";
    assert_eq!(found(shelf, other_editions), "Poems");
}

#[test]
fn a_sites_id_is_known_in_each_of_its_forms() {
    let tracks =
        "Track ID,Track Name,Artist Name(s),Popularity\na1,Hum,Duo,5\nb2,Hum,Duo,6\n,Demo,Me,1";
    let list =
        "URI du titre,Nom,Artiste\nspotify:track:b2,Hum - Live,Duo\nspotify:local:::Demo,Demo,Me";
    assert_eq!(found(tracks, list), "Hum (b2)|Demo");
    let ratings = "Date,Name,Year,Letterboxd URI,Rating\n2020,Up,2009,https://boxd.it/a,4\n2020,M,1931,https://boxd.it/b,5";
    assert_eq!(
        found(ratings, "Date,Name,Year,Letterboxd URI\n2020,Oben,2009,https://boxd.it/a"),
        "Up"
    );
    assert_eq!(
        found(ratings, "Date,Name,Year,Letterboxd URI,Rewatch\n2020,M,1931,https://boxd.it/a,"),
        "M"
    );
    assert_eq!(
        found(ratings, "Date,Name,Year,Letterboxd URI\n2014,M,1931,http://letterboxd.com/film/m/"),
        "M"
    );
    // The ids of two unknown tables have nothing to do with each other.
    assert_eq!(
        found("id,title,score\n1,Up,4\n2,M,5\n3,M,6", "id,title\n1,M\n3,M\n2,Up"),
        "Up|M (3)"
    );
}

#[test]
fn a_title_that_hundreds_share_is_still_found() {
    let rows = (0..300).map(|row| format!("Intro,Band {row},{},1\n", 1200 + 5 * row));
    let catalogue = format!("Title,Artist,Year,Rating\n{}", String::from_iter(rows));
    assert_eq!(
        found(&catalogue, "Title,Artist\nintro,Band 7\nIntro,Band 300\nIntro,"),
        "Intro (Band 7)"
    );
    assert_eq!(found(&catalogue, "Title,Year\nIntro,1211\nIntro,1222"), "Intro (Band 2)");
}

#[test]
fn what_was_left_out_is_counted_by_its_cause() {
    let catalogue = format!("{FILMS}tt0000012,Soon,,2030,,\n");
    let list = "Name,Year\nSe7en,1995\nse7en,1995\nTwin,\nSoon,2030\n,1999\nJaws,1975\nRan,1985";
    let notes = against(&catalogue, Some(list)).unwrap().notes;
    assert_eq!(
        Vec::from_iter(notes.iter().filter_map(|note| note.strip_prefix("list: "))),
        [
            "matched 2 of 7 rows; 1 by title and year; 1 loosely, despite case, accents or punctuation (\"se7en (1995)\" as \"Se7en (1995)\")",
            "left out 2 rows not in the catalogue: \"Jaws (1975)\", \"Ran (1985)\"",
            "left out 1 row that could be any of several items: \"Twin\"",
            "left out 1 row with no name",
            "left out 1 row with no score in the catalogue: \"Soon (2030)\"",
            "dropped 1 repeated name",
        ]
    );
    let foreign = against(FILMS, Some("Const,Title\ntt0000099,Se7en")).unwrap_err();
    assert!(foreign.to_string().contains("compared the IMDb id of each"), "{foreign}");
    assert_eq!(
        against(FILMS, Some("Title\nSe7en\nJaws")).unwrap_err().needs,
        Some(Choice::SkipUnknown)
    );
}

#[test]
fn captions_come_from_the_client_first_and_tell_remakes_apart() {
    let ids = "tconst\taverageRating\ntt0000001\t7\ntt0000002\t6\ntt0000003\t8\ntt0000004\t8";
    let client = "Const,Title,Year\ntt0000001,M,1931\ntt0000003,Up,2009";
    let server = "Const,Title,Year\ntt0000002,M,1951\ntt0000003,Oben,2009";
    let catalog = import(ids.as_bytes(), [Some(client), Some(server)], &Choices::default())
        .unwrap()
        .draft
        .catalog;
    assert_eq!(
        [0, 1, 2, 3].map(|item| catalog.label(item)),
        ["M (1931)", "M (1951)", "Up", "tt0000004"]
    );
}
