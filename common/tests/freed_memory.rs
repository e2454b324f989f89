//! A run leaves nothing on the prover's heap that depends on a secret, in our buffers or a library's.
//!
//! The allocator here never uses a block twice, so all that was freed can be read afterwards. A word
//! in it is public if the verifier's heap has it too, or that of a prover with another solution.

#![cfg(test)]
#![cfg(all(target_os = "linux", target_pointer_width = "64"))]

use std::{collections::HashSet, fs::File, os::unix::fs::FileExt, ptr};

use static_alloc::Bump;
use twodecks_common::{
    Game, Move, Protocol, Rejection, SecureRng,
    crypto::{self, Answer, Requests, Statement},
};
use twodecks_puzzle::{
    Board, BoxShape, Cell, Clue, ClueKind, Grid, KindName, Pencil, Rules, Sudoku, Witness,
};

#[global_allocator]
static HEAP: Bump<[u8; 1 << 28]> = Bump::uninit();

/// The pointers and lengths of any two runs differ, but none is this large.
const ABOVE_ADDRESSES: u64 = 1 << 48;

/// Two solutions, in which different cells share a number.
const SMALL: [&str; 2] = ["1234341221434321", "1243341243212134"];
const LARGE: [&str; 2] = [
    "123456789456789123789123456234567891567891234891234567345678912678912345912345678",
    "853649271264178359917253648349765812186492735572831964798516423621384597435927186",
];

/// A run's answers, on the stack. In a vector, the unused bytes of a short one would carry whatever
/// lay on the stack into the heap.
struct Kept([Option<Answer>; 512]);

impl Requests for Kept {
    type Stop = Rejection;

    fn await_request(&mut self, _: Move) -> Result<(), Rejection> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Rejection> {
        *self.0.iter_mut().find(|it| it.is_none()).unwrap() = Some(answer);
        Ok(())
    }
}

/// Every byte that was allocated while `work` ran, as it was left.
fn heap_of(work: impl FnOnce()) -> Vec<u8> {
    let top = || ptr::from_ref(Box::leak(Box::new(0_u64))).addr();
    let start = top();
    work();
    let mut heap = vec![0; top() - start];
    File::open("/proc/self/mem").unwrap().read_exact_at(&mut heap, start as u64).unwrap();
    heap
}

fn words(heap: &[u8], step: usize) -> impl Iterator<Item = u64> {
    heap.windows(8).step_by(step).map(|word| u64::from_ne_bytes(word.try_into().unwrap()))
}

fn assert_nothing_is_left(protocol: Protocol, solutions: [&str; 2], clues: &[Clue]) {
    let n = solutions[0].len().isqrt();
    let rules = Rules::classic(BoxShape::new(n.isqrt(), n.isqrt()).unwrap());
    let rules = rules.with_clues(clues.into()).unwrap();
    let game = &Game::new(protocol, Sudoku::new(rules, vec![0; n * n]).unwrap()).unwrap();
    assert_clean(game, solutions.map(|text| Grid::new(n, digits(text)).unwrap()));
}

fn digits(text: &str) -> Vec<u8> {
    text.bytes().map(|digit| digit - b'0').collect()
}

fn assert_clean(game: &Game, solutions: [Grid; 2]) {
    let protocol = game.protocol();
    let witnesses = solutions.map(|grid| Witness::new(game.puzzle(), grid).unwrap());
    let statement = Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() };
    let prove = |witness: &Witness, answers: &mut Kept| {
        crypto::prove(statement, witness, None, SecureRng::from_os().unwrap(), answers).0.unwrap();
    };

    let [mut answers, mut others] = [(); 2].map(|()| Kept([const { None }; 512]));
    let other_provers = heap_of(|| prove(&witnesses[1], &mut others));
    let provers = heap_of(|| prove(&witnesses[0], &mut answers));
    let answers = Vec::from_iter(answers.0.into_iter().flatten());
    let verifiers = heap_of(|| {
        let answers = &mut answers.clone().into_iter();
        crypto::verify(statement, SecureRng::from_os().unwrap(), answers).0.unwrap();
    });

    // From `β` on, `short` works only on vectors that it could publish, and the verifier does not.
    let mut provers = &provers[..];
    if let [Answer::Matched(only)] = &answers[..] {
        let beta = only.argument.chunks(32).nth(10).unwrap();
        provers = &provers[..provers.windows(32).position(|it| it == beta).unwrap()];
    }

    let mut secret: HashSet<_> = words(provers, 8).filter(|&it| it >= ABOVE_ADDRESSES).collect();
    assert!(secret.len() > 100, "{protocol}: the heap was not read");
    for public in words(&other_provers, 1).chain(words(&verifiers, 1)) {
        if public >= ABOVE_ADDRESSES {
            secret.remove(&public);
        }
    }
    // A scalar or a coordinate fills three words. One alone is where two public blocks meet.
    let is_secret = Vec::from_iter(words(provers, 8).map(|word| secret.contains(&word)));
    let left = is_secret.windows(3).filter(|three| !three.contains(&false)).count();
    assert_eq!(left, 0, "{protocol}: words that only this prover has");

    // The values of lookups' cards are as wide as faces, so this finds them too.
    let numbers = witnesses[0].grid().expose_numbers();
    let faces = Vec::from_iter(numbers.iter().flat_map(|&it| u32::from(it).to_ne_bytes()));
    assert!(!provers.windows(faces.len()).any(|it| it == faces), "{protocol}: the dealt faces");
    assert!(!provers.windows(numbers.len()).any(|it| it == numbers), "{protocol}: the answer");
}

/// One test, since two at once would share the heap.
#[test]
fn a_run_leaves_no_secret_in_freed_memory() {
    // Long arguments are shared among the cores, and short ones are not.
    assert_nothing_is_left(Protocol::Fast, LARGE, &[]);
    assert_nothing_is_left(Protocol::Short, LARGE, &[]);
    // Both solutions keep these, with other extra cards and other counts.
    let sandwich = Clue::new(ClueKind::Sandwich, (18..27).collect(), vec![0]);
    let whisper = Clue::new(ClueKind::Whisper, (0..81).step_by(9).collect(), vec![1]);
    for protocol in [Protocol::Fast, Protocol::Short] {
        assert_nothing_is_left(protocol, LARGE, &[sandwich.clone(), whisper.clone()]);
    }
    for protocol in
        [Protocol::Fast, Protocol::Sasaki, Protocol::MethodB, Protocol::Piles, Protocol::PilesBasic]
    {
        assert_nothing_is_left(protocol, SMALL, &[]);
    }

    let lists = vec![vec![15], vec![15], vec![10], vec![10], vec![10]];
    let kakuro = Board { lists, ..Board::blank(KindName::Kakuro, 2, 3).unwrap() };
    let strips = &Game::new(Protocol::Strips, Pencil::new(kakuro).unwrap()).unwrap();
    assert_clean(strips, ["168942", "924186"].map(|text| Grid::of_slots(digits(text))));
    // Two paths from the ends of two long rows, which meet near one end or the other.
    let mut numberlink = Board::blank(KindName::Numberlink, 2, 30).unwrap();
    for (cell, label) in [(0, 1), (30, 1), (29, 2), (59, 2)] {
        numberlink.cells[cell] = Cell::Number(label);
    }
    let paths = |gap: usize| {
        let turns = (0..30).map(|column| u8::from(column == gap || column == gap + 1));
        Grid::of_slots((0..58).map(|edge| u8::from(edge % 29 != gap)).chain(turns).collect())
    };
    let links = &Game::new(Protocol::Links, Pencil::new(numberlink).unwrap()).unwrap();
    assert_clean(links, [3, 20].map(paths));
}
