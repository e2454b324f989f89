//! Cells inside the walls of their blocks.

use twodecks_puzzle::wall_joint;

/// `blocks` says which block each cell is in. Unless `evenly` spaced, there is room only where a
/// wall runs.
pub(super) fn walled(cells: &[String], blocks: &[u8], evenly: bool) -> String {
    let (n, width) = (cells.len().isqrt(), cells[0].chars().count());
    // Rows and columns are counted from 1, so that the outside lies all around them.
    let inside = |at: usize| (1..=n).contains(&at);
    let block =
        |row, column| (inside(row) && inside(column)).then(|| blocks[(row - 1) * n + column - 1]);
    let wall_right = |row, column| block(row, column) != block(row, column + 1);
    let wall_below = |row, column| block(row, column) != block(row + 1, column);
    let has_room = |column| evenly || wall_right(1, column);

    let cell_line = |row: usize| {
        let mut line = String::from("│ ");
        for column in 1..=n {
            line += &format!("{} ", cells[(row - 1) * n + column - 1]);
            if has_room(column) {
                line += if wall_right(row, column) { "│ " } else { "  " };
            }
        }
        line.trim_end().to_owned()
    };
    let wall_line = |row: usize| {
        let mut line = String::new();
        for column in 0..=n {
            let (left, right) = (wall_below(row, column), wall_below(row, column + 1));
            let stroke = |is_wall| if is_wall { "─" } else { " " };
            if column > 0 {
                line += &stroke(left).repeat(width + 1);
            }
            if has_room(column) {
                let walls = [wall_right(row, column), wall_right(row + 1, column), left, right];
                line.push(wall_joint(walls));
                line += stroke(right);
            }
        }
        line.trim_end().to_owned()
    };

    let mut lines = vec![wall_line(0)];
    for row in 1..=n {
        lines.push(cell_line(row));
        lines.extend((evenly || wall_below(row, 1)).then(|| wall_line(row)));
    }
    lines.join("\n")
}
