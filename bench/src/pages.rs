//! The size of a page for each kind of puzzle, and a large Nonogram in Chromium.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use twodecks_common::{Game, Protocol};
use twodecks_formats::read_puzzle;
use twodecks_puzzle::{KindName, Puzzle};

use crate::{
    case::Case,
    chromium,
    daemons::Daemon,
    measure::{bytes, middle, time},
    pencil::{KINDS, solved},
    report::{Fallible, heading, row},
    room::ask,
};

const EXAMPLES: &str = include_str!("../../examples/puzzles/pencil.txt");
const SIDE: usize = 30;

/// In each frame the pointer reaches one more cell. Each run of the answer is one drag, so the board
/// fills up, and the worker's judgements are painted in between. Then it presses Prove.
const SCRIPT: &str = r##"
const find = (selector) => document.querySelector(selector);
const frame = () => new Promise(requestAnimationFrame);
// A message from a frame's callback arrives when the frame has been painted.
const painted = () => new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = resolve;
  port2.postMessage(0);
});
await loadedWorker;
await new Promise((resolve) => setTimeout(resolve, 1000));
const boxes = [...document.querySelectorAll("[role=gridcell]")].map((it) => it.getBoundingClientRect());
const send = (type, { x, y, width, height }) => find("#paper").dispatchEvent(new PointerEvent(type,
  { bubbles: true, isPrimary: true, pointerType: "mouse", clientX: x + width / 2, clientY: y + height / 2 }));
const [answer, repaints, frames] = [NUMBERS, [], []];
for (const [cell, box] of boxes.entries()) {
  if (!answer[cell]) continue;
  frames.push(await frame());
  const start = performance.now();
  send(cell % SIDE > 0 && answer[cell - 1] ? "pointermove" : "pointerdown", box);
  if ((cell + 1) % SIDE === 0 || !answer[cell + 1]) send("pointerup", box);
  await painted();
  repaints.push((performance.now() - start) / 1000);
}
find("#name").value = "bench";
find("#prove").click();
const whileProving = [await frame()];
while (!find("#outcome").textContent.includes("Proven")) {
  whileProving.push(await frame());
  if (find(".inconclusive")) console.log("times: failed ");
}
const gaps = (times) => times.slice(1).map((it, i) => (it - times[i]) / 1000);
console.log(`times: ${JSON.stringify([repaints, gaps(frames), gaps(whileProving)])} `);
"##;

pub(crate) async fn report() -> Fallible {
    heading(&["With gzip, and a target of 550 KB", "Measured"])?;
    let sudoku = &Case::of_size(9)?;
    let (_room, link) = Daemon::room(sudoku, Protocol::Piles)?;
    let load = ask("GET", &link, 0, &[]).await?;
    row(&["A room's first load, which is one request", &bytes(load.len() as u64)])?;
    let mut puzzles = vec![sudoku.puzzle.clone()];
    for line in EXAMPLES.lines() {
        puzzles.push(read_puzzle(line)?);
    }
    for side in [SIDE, 100] {
        for kind in KINDS {
            puzzles.push(solved(kind, [side, side])?.puzzle);
        }
    }
    for puzzle in &puzzles {
        let (page, mut compressed) =
            (page_of(puzzle)?, GzEncoder::new(Vec::new(), Compression::default()));
        compressed.write_all(page.as_bytes())?;
        let [compressed, plain] =
            [compressed.finish()?.len(), page.len()].map(|it| bytes(it as u64));
        let title = puzzle.pencil().map_or("9×9 Sudoku".into(), ToString::to_string);
        row(&[&title, &format!("{compressed}, and {plain} on disk")])?;
    }
    nonogram()
}

fn nonogram() -> Fallible {
    let case = solved(KindName::Nonogram, [SIDE, SIDE])?;
    let script = SCRIPT.replace("NUMBERS", &format!("{:?}", case.grid.expose_numbers()));
    let script = script.replace("SIDE", &SIDE.to_string());
    let [repaints, frames, while_proving]: [Vec<f64>; 3] =
        serde_json::from_str(&chromium::run(&page_of(&case.puzzle)?, &script)?)?;
    let proving = time(while_proving.iter().sum());
    heading(&[
        "A 30×30 Nonogram, with a frame of 16.7 ms",
        "Count",
        "Median",
        "99 in 100",
        "Worst",
    ])?;
    for (what, mut times) in [
        ("From the pointer's event to the paint", repaints),
        ("Between frames, in a drag", frames),
        (&format!("Between frames, in a proof of {proving}"), while_proving),
    ] {
        times.sort_by(f64::total_cmp);
        let [most, worst] = [99, 100].map(|it| time(times[(times.len() - 1) * it / 100]));
        row(&[what, &times.len().to_string(), &time(middle(times)), &most, &worst])?;
    }
    Ok(())
}

fn page_of(puzzle: &Puzzle) -> Fallible<String> {
    let game = Game::new(Protocol::default_in_browser(puzzle), puzzle.clone())?;
    Ok(twodecks_web::one_file_page(&puzzle.kind_title(), &game)?)
}
