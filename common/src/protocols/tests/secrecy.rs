use std::collections::HashMap;

use super::*;
use crate::{
    card::Set,
    fixtures::{blank, classic, grid},
};

#[test]
fn the_other_helping_cards_are_dealt_in_a_fresh_uniform_order() {
    let (puzzle, solution) = (blank(classic(2, 2)), grid("1234 3412 2143 4321"));
    for protocol in METHODS {
        // The order of x2, x3 and x4 in the first round and in the second, taken together.
        let mut counts = HashMap::<_, f64>::new();
        for seed in 0..1800 {
            let mut orders = Vec::new();
            let player = Plain::new(&solution, seed).cheating(|_, faces| {
                let others = faces.iter().filter(|face| face.set() == Some(Set::Helping(0)));
                orders.extend(others.map(|face| face.index()).filter(|&index| index > 1));
            });
            play(protocol, &puzzle, player).unwrap();
            *counts.entry(orders[..6].to_vec()).or_default() += 1.0;
        }
        assert_eq!(counts.len(), 36, "{protocol}");
        let chi_squared: f64 = counts.values().map(|count| (count - 50.0).powi(2) / 50.0).sum();
        // With 35 degrees of freedom, chance exceeds 66.6 once in a thousand.
        assert!(chi_squared < 66.6, "{protocol}: {chi_squared}");
    }
}
