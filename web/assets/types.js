// The daemon's JSON, for the type checker. The browser never loads this file.

/**
 * @typedef {object} Puzzle
 * @property {string} title
 * @property {string} [author]
 * @property {number} size
 * @property {number[]} cells The givens, row by row, with 0 for an empty cell.
 * @property {number[][]} blocks The cells of each block.
 * @property {number[][]} extra_regions
 * @property {Clue[]} [clues]
 * @property {{kind: string, words: string}[]} [kinds] Those of the clues, each once.
 * @property {string} [ruleset] The setter's words.
 * @property {boolean} [unproven_rules] Whether it may have rules that change its answer.
 *
 * @typedef {object} Board A pencil puzzle.
 * @property {string} title
 * @property {string} [author]
 * @property {string} kind
 * @property {number} rows
 * @property {number} columns
 * @property {string[]} cells What is printed in each, with # for a black one.
 * @property {string} rules In two or three sentences.
 * @property {string} svg Its picture.
 * @property {number[]} bounds The picture's left, top, width and height, in cells from the first.
 * @property {boolean} [unproven_rules]
 *
 * @typedef {object} Clue
 * @property {string} kind
 * @property {number[]} cells
 * @property {number[]} values
 * @property {string} words
 *
 * @typedef {object} PuzzleSummary
 * @property {number} number
 * @property {string} title
 * @property {number} size
 * @property {number} [givens] Of a Sudoku.
 * @property {string} [description] Of any other kind, such as "5×6 Masyu".
 *
 * @typedef {object} Run
 * @property {number} id
 * @property {"accepted" | "rejected" | "inconclusive"} verdict
 * @property {string} [reason]
 * @property {string | null} prover
 * @property {string} protocol
 * @property {string} title
 * @property {boolean} authenticated
 * @property {boolean} [full_grid] Whether the puzzle has no empty cell.
 * @property {boolean} [unproven_rules]
 * @property {string[]} [clue_kinds]
 * @property {string} [kind] Of any puzzle but a Sudoku.
 * @property {string} finished
 *
 * @typedef {object} Outline
 * @property {Run} run
 * @property {Puzzle | Board} puzzle
 * @property {number} frames
 * @property {{title: string, first_frame: number}[]} phases
 * @property {Front[]} deck The game's cards, if playing cards stand for them.
 *
 * @typedef {object} Offer
 * @property {string[]} protocols
 * @property {{name: string, description: string}[]} provers
 * @property {boolean} pasting
 *
 * @typedef {object} Order
 * @property {number} [puzzle]
 * @property {string} [text]
 * @property {string} [grid]
 * @property {string} [protocol]
 * @property {string} prover
 *
 * @typedef {object} Front
 * @property {number} value
 * @property {string} label
 * @property {string} meaning
 * @property {{deck: number, rank: string, suit: string}} [playing_card]
 * @property {number} [cell] The cell that it stands for.
 *
 * @typedef {object} Card
 * @property {number} id
 * @property {"grid" | "line" | "matrix" | "piles" | "strips"} zone
 * @property {number} row
 * @property {number} column
 * @property {number} layer
 * @property {Front} [front]
 * @property {string} [commitment]
 * @property {string} [blinding]
 * @property {number} [pile]
 * @property {boolean} [singled_out]
 * @property {boolean} [offending]
 *
 * @typedef {object} Frame
 * @property {number} index
 * @property {string} action
 * @property {string} phase
 * @property {string} sentence
 * @property {boolean} rejected
 * @property {number} moves
 * @property {number} shuffles
 * @property {number} cards_used
 * @property {number} cards_turned
 * @property {Card[]} cards
 * @property {Label[]} [labels]
 *
 * @typedef {object} Label Words that tie some cards beside a board to its cells.
 * @property {string} text
 * @property {number} row
 * @property {number} [column] Without it, the label names the whole row.
 * @property {number[]} cells
 * @property {number} colour
 */

export {};
