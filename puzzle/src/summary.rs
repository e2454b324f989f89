//! Rules in words.

use std::fmt::{self, Display};

use crate::{Rules, counted, geometry::windows, list};

impl Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.size();
        let windows = windows(size).filter(|all| all.iter().all(|cells| self.has_extra(cells)));
        let named = self.diagonals() + windows.as_ref().map_or(0, Vec::len);
        let others = self.extra_regions().len() - named;
        let blocks = self.boxes().map(|shape| format!("boxes of {shape}"));
        let is_latin = self.blocks().iter().zip(self.regions()).all(|(a, b)| a.cells == b.cells);
        let other = if is_latin { "no boxes" } else { "jigsaw regions" };
        let mut parts = vec![blocks.unwrap_or(other.into())];
        match self.diagonals() {
            0 => {}
            1 => parts.push("one diagonal".into()),
            _ => parts.push("both diagonals".into()),
        }
        parts.extend(windows.map(|_| "Windoku windows".into()));
        parts.extend((others > 0).then(|| counted(others, "extra region")));
        parts.extend(self.clue_kinds().map(|kind| kind.plural().into()));
        write!(f, "{size}×{size} with {}", list(parts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        BoxShape,
        fixtures::{classic, diagonal, jigsaw},
        geometry::{disjoint_groups, rising_diagonal},
    };

    #[test]
    fn rules_are_put_in_words() {
        assert_eq!(classic(2, 3).to_string(), "6×6 with boxes of 2×3");
        assert_eq!(jigsaw().to_string(), "4×4 with jigsaw regions");
        assert_eq!(diagonal().to_string(), "4×4 with boxes of 2×2 and both diagonals");
        let shape = BoxShape::new(3, 3).unwrap();
        let extras =
            [windows(9).unwrap(), disjoint_groups(&shape.blocks(), 9), vec![rising_diagonal(9)]];
        assert_eq!(
            Rules::new(9, shape.blocks(), extras.concat()).unwrap().to_string(),
            "9×9 with boxes of 3×3, one diagonal, Windoku windows and 9 extra regions"
        );
    }
}
