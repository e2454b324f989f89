//! The boxes that a grid's borders draw.

use twodecks_puzzle::BoxShape;

use crate::{
    draft::Boxes,
    format::row::{Border, Row},
};

pub(super) fn boxes(rows: &[Row]) -> Boxes {
    let size = rows.len();
    let bars = &rows[0].bars;
    if rows.iter().any(|row| row.bars != *bars) {
        return Boxes::Irregular;
    }
    let above =
        |least| (1..size).filter(|&i| rows[i].border_above >= Some(least)).collect::<Vec<_>>();
    // Lines between all the cells say nothing, but heavier ones among them do.
    let lines =
        [above(Border::Thin), above(Border::Heavy)].into_iter().find(|all| all.len() < size - 1);
    // Nor does the line that a Markdown table has under its first row.
    let lines = lines.filter(|lines| *lines != [1]).unwrap_or_default();
    let (height, width) = (spacing(&lines, size), spacing(bars, size));
    let (height, width) = match (height, width) {
        (Some(height), Some(width)) if height == size && width == size => {
            return rows[0].group.map_or(Boxes::Unsaid, Boxes::Grouped);
        }
        (Some(height), Some(width)) if width == size => (height, size / height),
        (Some(height), Some(width)) if height == size => (size / width, width),
        (Some(height), Some(width)) => (height, width),
        _ => return Boxes::Irregular,
    };
    let shape = BoxShape::new(height, width).ok().filter(|shape| shape.size() == size);
    shape.map_or(Boxes::Irregular, Boxes::Drawn)
}

/// The distance between lines, if they part the grid evenly. It is `size` if they say nothing.
fn spacing(lines: &[usize], size: usize) -> Option<usize> {
    let step = lines.first().copied().unwrap_or(size).max(1);
    let is_even = size.is_multiple_of(step) && lines.iter().copied().eq((step..size).step_by(step));
    is_even.then_some(if step == 1 { size } else { step })
}
