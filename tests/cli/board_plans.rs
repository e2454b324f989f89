//! Two people carry out the printed plan of a Kakuro or a Numberlink, with decks that look alike. They
//! know only what is on the paper, and a card is only what is on its face.

use std::{collections::HashMap, mem};

use crate::{
    boards::{KAKURO, NUMBERLINK, solved},
    harness::Sandbox,
    printed_plan::{Printed, between, cards},
};

type Pile = Vec<String>;

#[derive(Default)]
struct Players {
    /// The rows of strips, or the line of piles.
    rows: Vec<Pile>,
    aside: Vec<Pile>,
    /// A Numberlink's piles by their cells' names, and the cells that the line came from.
    board: Vec<(String, Pile)>,
    lined_up: Vec<usize>,
    shuffles: usize,
    /// The most cards on the table, and the most of one face.
    peak: [usize; 2],
}

impl Players {
    /// It fails with the step at which the verifier rejects.
    fn play(mut self, plan: &Printed, deals: &HashMap<usize, Pile>) -> Result<Self, usize> {
        for (step, number) in plan.sections.iter().flat_map(|it| &it.steps).zip(1..).skip(4) {
            self.follow(step, deals.get(&number).cloned().unwrap_or_default()).ok_or(number)?;
            self.count(&[]);
        }
        Ok(self)
    }

    fn follow(&mut self, step: &str, dealt: Pile) -> Option<()> {
        let named = |before, after| cards(between(step, before, after));
        let has = |words| step.contains(words);
        let rows = || {
            let [first, last] = numbers(step.split_once("rows ").unwrap().1)[..2] else { panic!() };
            first - 1..last
        };
        if has("Show the digits") {
            self.rows.push(named("digits ", ", and lay"));
        } else if has("face-down in row") && has("Prover: take") {
            self.rows.push(dealt);
        } else if has("in the rest of row") {
            self.rows.last_mut()?.extend(named("Show ", ", and lay"));
        } else if has("without showing them") {
            let strips = between(step, "face-down ", ".").replace(" and ", ", ");
            self.rows
                .extend(strips.split(", ").map(|it| cards(it.split(" in row").next().unwrap())));
        } else if has("Show the tags") {
            let tags = named("tags ", ", and lay");
            self.rows[rows()].iter_mut().zip(tags).for_each(|(row, tag)| row.push(tag));
        } else if has("Arrange rows") {
            let arranged = self.arrange(self.rows[rows()].into(), dealt, named("with ", ", so"))?;
            self.rows.splice(rows(), arranged);
        } else if has("to the columns named") {
            for line in between(step, ": ", ".").split("; ").map(numbers) {
                let (row, set) = (&mut self.rows[line[0] - 1], &line[1..]);
                let columns = set.iter().copied().chain((1..=9).filter(|it| !set.contains(it)));
                columns.zip(row.clone()).for_each(|(column, card)| row[column - 1] = card);
            }
        } else if has("Sort rows") {
            let sorted = self.sort(self.rows[rows()].into(), 9, named("tags, ", "."))?;
            self.rows.splice(rows(), sorted);
        } else if has("away face-down") {
            numbers(step).iter().rev().for_each(|row| drop(self.rows.remove(row - 1)));
            self.rows.iter_mut().for_each(|row| row.truncate(9));
        } else if has("Arrange the nine columns") {
            let columns = transposed(&self.rows);
            self.rows = transposed(&self.arrange(columns, dealt, named("with ", ", so"))?);
        } else if has("Turn over only these") {
            for (column, due) in between(step, ": ", ". ").split("; ").enumerate() {
                for due in due.split_once(", ")?.1.split(" and ") {
                    let (card, row) = due.split_once(" in row ")?;
                    (self.rows[numbers(row)[0] - 1][column] == card).then_some(())?;
                }
            }
        } else if has("Sort the nine columns") {
            self.rows = transposed(&self.sort(transposed(&self.rows), 0, named("row 1, ", "."))?);
        } else {
            return self.follow_links(step, dealt);
        }
        Some(())
    }

    fn follow_links(&mut self, step: &str, dealt: Pile) -> Option<()> {
        let named = |before, after| cards(between(step, before, after));
        let has = |words| step.contains(words);
        if has("take the pointer") {
            self.board.iter_mut().zip(&dealt).for_each(|((_, pile), it)| pile.push(it.clone()));
        } else if has("Line up") {
            let cells = if has("all the piles") { Vec::new() } else { named("lies on ", ". ") };
            let is_named = |&it: &usize| cells.is_empty() || cells.contains(&self.board[it].0);
            self.lined_up = (0..self.board.len()).filter(is_named).collect();
            self.rows = self.lined_up.iter().map(|&it| mem::take(&mut self.board[it].1)).collect();
        } else if has("top card") && has("reject") {
            let due =
                if has("it is") { named("it is ", ".") } else { named("they are ", ", in that") };
            let piles = if self.aside.is_empty() { &self.rows } else { &self.aside };
            piles.iter().zip(due).all(|(pile, card)| pile[1] == card).then_some(())?;
            self.aside.clear();
            if has("Put the line back") {
                self.rows
                    .drain(..)
                    .zip(&self.lined_up)
                    .for_each(|(pile, &it)| self.board[it].1 = pile);
            }
        } else if has("Sort all the piles") {
            let piles = self.board.iter_mut().map(|(_, pile)| mem::take(pile)).collect();
            let sorted = self.sort(piles, 0, named("cards, ", ". "))?;
            self.board.iter_mut().zip(sorted).for_each(|((_, pile), sorted)| *pile = sorted);
        } else if has("exchange the two top cards") {
            for first in 0..numbers(step).first().map_or(1, |&pairs| pairs) {
                let mut second = self.rows.remove(first + 1);
                mem::swap(&mut self.rows[first][1], &mut second[1]);
                self.aside.push(second);
            }
        } else if has("were put aside") {
            self.aside = self.sort(self.aside.clone(), 0, named("cards, ", "."))?;
        } else if has("that are left") {
            self.rows = self.sort(self.rows.clone(), 0, named("cards, ", "."))?;
        } else {
            assert!(has("Arrange") || has("Show the name of each cell"), "{step}");
        }
        if has("Arrange") {
            self.rows = self.arrange(self.rows.clone(), dealt, named("with ", ", so"))?;
        }
        Some(())
    }

    fn arrange(&mut self, mut piles: Vec<Pile>, dealt: Pile, helping: Pile) -> Option<Vec<Pile>> {
        assert_eq!(piles.len(), helping.len());
        self.count(&dealt);
        piles.iter_mut().zip(dealt).for_each(|(pile, card)| pile.push(card));
        let depth = piles[0].len() - 1;
        let mut piles = self.sort(piles, depth, helping)?;
        piles.iter_mut().for_each(|pile| pile.truncate(depth));
        Some(piles)
    }

    fn sort(&mut self, mut piles: Vec<Pile>, depth: usize, named: Pile) -> Option<Vec<Pile>> {
        self.shuffles += 1;
        piles.reverse();
        let take = |card| Some(piles.remove(piles.iter().position(|pile| pile[depth] == card)?));
        named.into_iter().map(take).collect()
    }

    fn count(&mut self, helping: &[String]) {
        let piles = self.rows.iter().chain(&self.aside).chain(self.board.iter().map(|it| &it.1));
        let all = Vec::from_iter(piles.flatten().chain(helping));
        let copies = all.iter().map(|card| all.iter().filter(|it| *it == card).count()).max();
        self.peak = [self.peak[0].max(all.len()), self.peak[1].max(copies.unwrap_or(0))];
    }
}

fn numbers(text: &str) -> Vec<usize> {
    text.split([' ', ',', '.']).filter_map(|word| word.parse().ok()).collect()
}

fn transposed(piles: &[Pile]) -> Vec<Pile> {
    (0..piles[0].len()).map(|at| piles.iter().map(|pile| pile[at].clone()).collect()).collect()
}

/// The plan, and the cards that its secret sheet deals in each step.
fn printed(puzzle: &str) -> (Printed, HashMap<usize, Pile>) {
    let plan = Printed::read(&solved(puzzle).run("plan p.txt --solution s.txt --html").stdout);
    let (mut deals, mut step) = (HashMap::<_, Pile>::new(), 0);
    for line in &plan.secret[0][1..] {
        step = line[0].parse().unwrap_or(step);
        deals
            .entry(step)
            .or_default()
            .extend(line[1..].iter().filter(|it| !it.is_empty()).cloned());
    }
    (plan, deals)
}

/// With the names of the example's cells laid out. Its first table has each cell's card.
fn for_the_numberlink(plan: &Printed) -> Players {
    let name = |cell: usize| format!("r{}c{}", cell / 5 + 1, cell % 5 + 1);
    let cells = (0..20).filter(|cell| ![11, 14, 19].contains(cell));
    let board = cells.map(|cell| (name(cell), vec![plan.givens[cell].clone()])).collect();
    Players { board, ..Players::default() }
}

#[test]
fn two_decks_play_each_example_and_catch_any_two_cards_that_are_exchanged() {
    for (puzzle, counts) in [(KAKURO, [60, 2, 11]), (NUMBERLINK, [51, 2, 24])] {
        let (plan, deals) = printed(puzzle);
        let players =
            || if puzzle == KAKURO { Players::default() } else { for_the_numberlink(&plan) };
        let Players { peak: [cards, decks], shuffles, .. } = players().play(&plan, &deals).unwrap();
        assert_eq!([cards, decks, shuffles], counts);

        // Each has one solution, so the first deal is forced.
        let first = *deals.keys().min().unwrap();
        for (a, b) in (0..deals[&first].len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let mut deals = deals.clone();
            deals.get_mut(&first).unwrap().swap(a, b);
            assert!(players().play(&plan, &deals).is_err_and(|step| step > first));
        }
    }
}

#[test]
fn a_run_of_twelve_sets_and_one_with_no_sum_can_be_played() {
    const TWELVE_SETS: &str = "pzprv3/kakuro/2/4/0 3 -1 -1 -1/20 . . . ./-1 . . . .";
    let (plan, deals) = printed(TWELVE_SETS);
    let Players { peak: [cards, decks], .. } = Players::default().play(&plan, &deals).unwrap();
    assert_eq!((cards, decks), (141, 4));
    let listed = solved(TWELVE_SETS).run("plan p.txt").stdout;
    assert!(listed.contains("deck 1  t1=10♣") && listed.contains("deck 2  t5=10♠"), "{listed}");
}

#[test]
fn a_plan_says_which_decks_to_fetch_and_holds_no_solution() {
    let rows = |side: usize| {
        let row = |row| format!("{row} {}{row}/", ". ".repeat(side - 2));
        let no_lines = "0 ".repeat(side - 1) + "/";
        let lines = no_lines.repeat(side) + &("0 ".repeat(side) + "/").repeat(side - 1);
        format!("pzprv3/numlin/{side}/{side}/{}{lines}", String::from_iter((1..=side).map(row)))
    };
    for (puzzle, words) in [
        (KAKURO, "2 standard decks with the same back"),
        (NUMBERLINK, "51 cards of 2 standard decks; the decks' backs may differ"),
        (&rows(7), "126 cards of 3 standard decks"),
        (&rows(8), "168 cards with the same back, labelled as below"),
    ] {
        let sandbox = solved(puzzle);
        let public = sandbox.run("plan p.txt").stdout;
        assert!(public.contains(words), "{public}");
        let with_sheet = sandbox.run("plan p.txt --solution s.txt").stdout;
        assert!(with_sheet.strip_prefix(public.trim_end()).unwrap().contains("SECRET"));
    }
    Sandbox::new(&rows(14), "").run("plan p.txt").assert_refused("546 cards at once");
}
