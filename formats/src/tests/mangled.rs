//! No text causes a panic, or an error that quotes it.

use super::{forms::*, round_trips::*, *};

const SAMPLES: [&str; 9] = [
    "id;puzzle;solution\n1;\"1..4.4....4.4..1\";1234341221434321\n",
    "A title\n+--+--+\n|1.|.4|\n|.4|..|\n+--+--+\n|..|4.|\n|4.|.1|\n\n1112\n1222\n3334\n3444",
    ",A,B,C,D\n1,1,,,4\n2,,4,,\n3,,,,\n4,4,,,1\n,,,,\n",
    "║ 1 │   ║   │ 4 ║\n╟───┼───╫───┼───╢\n║   │ 4 ║   │   ║\n║   │   ║ 4 │   ║\n║ 4 │   ║   │ 1 ║",
    "g = [[1,0,0,4],\n[0,4,0,0],[0,0,4,0],\n[4,0,0,1]]\n:0000:x:1+2.4.4....4.4..1:::",
    "[{\"cells\":\"1..4.4....4.4..1\",\"box\":[2,2],\"boxrows\":2,\"extra_regions\":[[0,1,6,7]]}]",
    "{\"size\":4,\"grid\":[[{},{},{},{}],[{},{},{},{\"region\":1}],[{},{},{},{}],[{},{},{},{}]],\
     \"extraregion\":[{\"cells\":[\"R1C1\",\"R1C2\",\"R4C3\",\"R4C4\"]}],\"disjointgroups\":true}",
    "<opensudoku><name>x</name><game data=\"1004040000404001\"/></opensudoku>",
    "https://example.org/?load=N4IgzglgXgpiBcAWANCA5gJwgEwQbT2AF8BdZIkUgFvqrKyA",
];

const PIECES: [&str; 24] = [
    "0", "1", "9", "100", ".", "-", "x", "G", " ", "\n", "\n\n", ",", "\t", "|", "\"", "[", "]",
    "{", "#", ":", "é", "║", "----\n", ",,,\n",
];

/// The rounds after these mangle a game in each form that other programs write.
const SAMPLE_ROUNDS: usize = 3_600;

#[test]
fn no_mangled_text_causes_a_panic_or_is_quoted() {
    let game = Game::random(&mut Rng::with_seed(7), (3, 3));
    let laid_out = LAYOUTS.iter().map(|layout| layout.write(game.givens())).collect();
    let forms = [laid_out, saved_games(&game), one_liners(&game)].concat();
    let (mut rng, mut refused, rounds) = (Rng::with_seed(7), 0, SAMPLE_ROUNDS + 60 * forms.len());
    for round in 0..rounds {
        let mut text = match SAMPLES.get(round % 12) {
            _ if round >= SAMPLE_ROUNDS => forms[round % forms.len()].as_bytes().into(),
            Some(sample) => sample.as_bytes().into(),
            None => {
                let (puzzle, numbers) = random_puzzle(&mut rng);
                random_text(&mut rng, &[puzzle.givens(), &numbers]).into_bytes()
            }
        };
        for _ in 0..=rng.usize(..4) {
            let start = rng.usize(..=text.len());
            let length = [0, 1, rng.usize(..30)][rng.usize(..3)];
            let piece = PIECES.get(rng.usize(..30)).copied().unwrap_or_default();
            text.splice(start..text.len().min(start + length), piece.bytes());
        }
        let boxes = BoxShape::new(2, 2).ok().filter(|_| round % 5 == 0);
        let errors = [
            read_puzzles(&text, boxes).err(),
            read_grids(&text).err(),
            RegionMap::read(&text[..]).err(),
        ];
        refused += usize::from(errors[0].is_some());
        for error in errors.into_iter().flatten() {
            assert!(!error.to_string().contains(&SOLUTION[..6]), "{error}");
        }
    }
    assert!((1..rounds).contains(&refused), "{refused}");
}
