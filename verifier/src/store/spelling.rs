//! When a name could give a solution away. No puzzle has a say, or a refusal would tell of it.

use twodecks_puzzle::SIZES;
use unicode_normalization::UnicodeNormalization;

/// The cells of the smallest grid.
const MIN_CELLS: usize = SIZES.start().pow(2);
/// So many rows in a Latin square's pattern do not come about in a name.
const ROWS: usize = 3;

/// Whether it has a grid's worth of numerals, or rows of letters that stand for them.
pub(super) fn may_spell_a_grid(name: &str) -> bool {
    let symbols = name.nfkc().flat_map(char::to_lowercase).filter(|c| c.is_alphanumeric());
    let symbols = Vec::from_iter(symbols);
    let has_rows = |size| symbols.windows(ROWS * size).any(|cells| is_latin(cells, size));
    symbols.iter().filter(|c| c.is_numeric()).count() >= MIN_CELLS
        || (*SIZES.start()..=symbols.len() / ROWS).any(has_rows)
}

/// Whether each row has the first row's symbols once, and no column has one twice.
fn is_latin(cells: &[char], size: usize) -> bool {
    cells.iter().enumerate().all(|(i, symbol)| {
        let (row, column) = (i / size, i % size);
        cells[..size].contains(symbol)
            && !cells[row * size..i].contains(symbol)
            && (0..row).all(|above| cells[above * size + column] != *symbol)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_is_seen_in_any_symbols_and_among_other_words() {
        for name in [
            "1234341221434321",
            "see 1234 3412 2143 4321!",
            "１２３４/３４１２/２１４３/４３２１",
            "١٢٣٤٣٤١٢٢١٤٣٤٣٢١",
            "Eve ABCD cdab BADC dcba",
            "一二三四三四一二二一四三四三二一",
            "fbgecaihd hacfdibeg eidhbgfac",
        ] {
            assert!(may_spell_a_grid(name), "{name}");
        }
    }

    #[test]
    fn names_with_numbers_or_repeats_are_names() {
        for name in [
            "team 7",
            "Class 9b, 2027-01-09",
            "student 202700123456",
            "Martin Martin Martin",
            "Maria del Carmen Fernández de la Cruz y García",
        ] {
            assert!(!may_spell_a_grid(name), "{name}");
        }
    }
}
