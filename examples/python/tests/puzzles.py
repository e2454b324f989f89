FOUR = "..3........3...1"
FOUR_SOLVED = "2134341212434321"
# It agrees with the givens, and its rows and blocks are right, but two columns are not.
FOUR_WRONG = "1234431212434321"
SIX = "1.......2.......3..4.......5.......6"
NINE = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79"
