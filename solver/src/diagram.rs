//! A lookup as a decision diagram: a layer for each card, and a path for each way to satisfy it.

use std::collections::{BTreeMap, HashMap};

use twodecks_puzzle::lookup::{Form, Tuple};

/// For each number that a card may hold next, by its place in the card's range, the node that follows.
pub(super) type Node = Vec<(usize, usize)>;

pub(super) struct Layer {
    pub(super) card: usize,
    /// The first layer has one node, or none if nothing satisfies the lookup. Those of the last all
    /// lead to node 0, the end.
    pub(super) nodes: Vec<Node>,
}

/// The diagram over each card's range, or `None` if it needs more edges than are `spare`.
pub(super) fn layers(
    forms: &[Form],
    members: &[Tuple],
    range_of: impl Fn(usize) -> Vec<u8>,
    spare: &mut usize,
) -> Option<Vec<Layer>> {
    let mut weights = BTreeMap::<_, Tuple>::new();
    let mut constants = Tuple::default();
    for (place, form) in forms.iter().enumerate() {
        constants[place] = form.constant;
        form.terms.iter().for_each(|&(card, it)| weights.entry(card).or_default()[place] = it);
    }

    // Forwards, a node is the forms' values so far.
    let (mut layers, mut sums) = (Vec::new(), vec![constants]);
    for (card, weights) in weights {
        let (range, mut places, mut next_sums) = (range_of(card), HashMap::new(), Vec::new());
        *spare = spare.checked_sub(sums.len() * range.len())?;
        let mut follow = |sum: &Tuple, number: u8| {
            let next: Tuple = std::array::from_fn(|k| sum[k] + weights[k] * i32::from(number));
            *places.entry(next).or_insert_with(|| {
                next_sums.push(next);
                next_sums.len() - 1
            })
        };
        let node = |sum| range.iter().map(|&number| follow(sum, number)).enumerate().collect();
        layers.push(Layer { card, nodes: sums.iter().map(node).collect() });
        sums = next_sums;
    }

    // Backwards, dead ends go, and nodes with the same edges become one.
    let mut merged =
        Vec::from_iter(sums.iter().map(|it| members.binary_search(it).ok().map(|_| 0)));
    for Layer { nodes, .. } in layers.iter_mut().rev() {
        let (mut places, mut kept) = (HashMap::new(), Vec::new());
        let merge = |node: &Node| {
            let live = Node::from_iter(node.iter().filter_map(|&(by, to)| Some((by, merged[to]?))));
            (!live.is_empty()).then(|| {
                *places.entry(live).or_insert_with_key(|live| {
                    kept.push(live.clone());
                    kept.len() - 1
                })
            })
        };
        merged = nodes.iter().map(merge).collect();
        *spare = spare.checked_sub(4 * kept.iter().map(Vec::len).sum::<usize>())?;
        *nodes = kept;
    }
    Some(layers)
}
